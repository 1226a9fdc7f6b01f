//! One piece in the middle of being counted: its values in turn, and the pieces that each leaves.

use std::ops::Range;

use super::Halt;
use super::exact::UNIT;
use super::pieces::Piece;
use super::spectrum::{Costs, Spectrum, is_within, zip_with};
use super::tally::{Tally, per_gauge};
use crate::solver::Stopped;
use crate::solver::compile::{Compiled, Cost};
use crate::solver::search::Goal;

/// Independent pieces, each with the least that it costs in the leading gauge. The next is last.
pub type Queue<'a> = Vec<(Piece<'a>, Cost)>;

pub struct Frame<'a> {
    pub key: Vec<u64>,
    pub caps: Costs,
    pub drained: Costs,
    /// The sum over the values that are done.
    pub total: Spectrum,
    /// For the value being tried, the product over the pieces that are done.
    pub product: Spectrum,
    queue: Queue<'a>,
    /// The least that the pieces in the queue cost.
    reserved: Cost,
    piece: Piece<'a>,
    variable: usize,
    untried: Vec<usize>,
    has_saved: bool,
}

impl<'a> Frame<'a> {
    pub fn new(
        piece: Piece<'a>,
        key: Vec<u64>,
        caps: Costs,
        drained: Costs,
        variable: usize,
        untried: Vec<usize>,
    ) -> Frame<'a> {
        let (total, product, queue, reserved, has_saved) = Default::default();
        Frame {
            key,
            caps,
            drained,
            total,
            product,
            queue,
            reserved,
            piece,
            variable,
            untried,
            has_saved,
        }
    }

    /// The caps on the product, which must leave enough for the pieces to come.
    pub fn caps_so_far(&self) -> Costs {
        let mut caps = self.caps;
        caps[0] -= self.reserved;
        caps
    }
}

impl<'a> Tally<'a> {
    /// Goes on to the next piece that a frame needs, with its caps; `None` when it is complete.
    pub(super) fn next_piece(
        &mut self,
        frame: &mut Frame<'a>,
    ) -> Result<Option<(Piece<'a>, Costs)>, Halt> {
        loop {
            if let Some((piece, least)) = frame.queue.pop() {
                frame.reserved -= least;
                if let Some(caps) = frame.product.leaves(&frame.caps_so_far()) {
                    return Ok(Some((piece, caps)));
                }
                frame.queue.clear();
            }
            frame.total.absorb(std::mem::take(&mut frame.product), self.budget)?;
            if std::mem::take(&mut frame.has_saved) {
                self.core.restore();
            }
            let Some(value) = frame.untried.pop() else { return Ok(None) };
            if let Some((costs, queue)) = self.branch(frame, value)? {
                frame.product = Spectrum::single(costs, UNIT);
                frame.reserved = queue.iter().map(|(_, least)| least).sum();
                frame.queue = queue;
            }
        }
    }

    /// Gives a frame's variable a value. Returns what that costs and the pieces that it leaves.
    fn branch(
        &mut self,
        frame: &mut Frame<'a>,
        value: usize,
    ) -> Result<Option<(Costs, Queue<'a>)>, Stopped> {
        let (x, Compiled { layout, gauges, .. }) = (frame.variable, self.compiled);
        let Piece::Component(part) = &frame.piece else {
            self.budget.step(32)?;
            self.values[x] = value;
            let costs =
                per_gauge(self.compiled, |it| layout.regret(&gauges[it].costs, x, &self.values));
            let below = self.pieces.below[x].iter().map(|piece| (piece.clone(), 0));
            return Ok(is_within(&costs, &frame.caps).then(|| (costs, below.collect())));
        };
        self.budget.step(256)?;
        let before = self.bounds();
        let ceilings = zip_with(&before, &frame.caps, |bound, cap| bound + cap);
        frame.has_saved = true;
        self.core.save();
        self.core.network.domains.assign(x, value);
        if !self.core.propagate(part.clone(), &ceilings, self.budget)? {
            return Ok(None);
        }
        let costs = zip_with(&self.bounds(), &before, |after, before| after - before);
        Ok(self.split(part.clone(), frame.caps[0] - costs[0])?.map(|queue| (costs, queue)))
    }

    /// The pieces of a propagated part; `None` if in the leading gauge they need more than `room`.
    pub(super) fn split(
        &mut self,
        part: Range<usize>,
        mut room: Cost,
    ) -> Result<Option<Queue<'a>>, Stopped> {
        let split = self.core.parts.split(&part, &self.core.network);
        let (closed, domains) =
            (self.core.parts.variables(&split.closed), &self.core.network.domains);
        closed.iter().for_each(|&x| self.values[x] = domains.first(x));
        let mut queue: Queue =
            self.pieces.loosened(closed, domains).into_iter().map(|it| (it, 0)).collect();
        let bound = self.core.softs[0].bound();
        for part in split.components {
            let mut least = 0;
            if !self.core.softs[0].is_flat && part.len() > 2 {
                let goal = Goal { ceiling: bound + room, enough: -1 };
                let cheapest =
                    self.core.minimise(part.clone(), goal, &mut |_, _| {}, self.budget)?;
                let Some(total) = cheapest else { return Ok(None) };
                least = total - bound;
            }
            room -= least;
            queue.push((Piece::Component(part), least));
        }
        queue.reverse();
        Ok(Some(queue))
    }
}
