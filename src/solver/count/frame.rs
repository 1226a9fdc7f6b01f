//! One subproblem in the middle of being counted: its values in turn, and the subproblems that each
//! leaves.

use std::ops::Range;

use super::Halt;
use super::counter::{Counter, per_cfn};
use super::exact::UNIT;
use super::histogram::{Costs, Histogram, is_within, zip_with};
use super::subproblems::Subproblem;
use crate::solver::Stopped;
use crate::solver::compile::{Compiled, Cost};
use crate::solver::search::Goal;

/// Independent subproblems, each with the least that it costs in the leading network. The next is
/// last.
pub type Queue<'a> = Vec<(Subproblem<'a>, Cost)>;

pub struct Frame<'a> {
    pub key: Vec<u64>,
    pub caps: Costs,
    pub projected: Costs,
    /// The sum over the values that are done.
    pub total: Histogram,
    /// For the value being tried, the product over the subproblems that are done.
    pub product: Histogram,
    queue: Queue<'a>,
    /// The least that the subproblems in the queue cost.
    reserved: Cost,
    subproblem: Subproblem<'a>,
    variable: usize,
    untried: Vec<usize>,
    has_saved: bool,
}

impl<'a> Frame<'a> {
    pub fn new(
        subproblem: Subproblem<'a>,
        key: Vec<u64>,
        caps: Costs,
        projected: Costs,
        variable: usize,
        untried: Vec<usize>,
    ) -> Frame<'a> {
        let (total, product, queue, reserved, has_saved) = Default::default();
        Frame {
            key,
            caps,
            projected,
            total,
            product,
            queue,
            reserved,
            subproblem,
            variable,
            untried,
            has_saved,
        }
    }

    /// The caps on the product, which must leave enough for the subproblems to come.
    pub fn caps_so_far(&self) -> Costs {
        let mut caps = self.caps;
        caps[0] -= self.reserved;
        caps
    }
}

impl<'a> Counter<'a> {
    /// Goes on to the next subproblem that a frame needs, with its caps; `None` when it is
    /// complete.
    pub(super) fn next_subproblem(
        &mut self,
        frame: &mut Frame<'a>,
    ) -> Result<Option<(Subproblem<'a>, Costs)>, Halt> {
        loop {
            if let Some((subproblem, least)) = frame.queue.pop() {
                frame.reserved -= least;
                if let Some(caps) = frame.product.leaves(&frame.caps_so_far()) {
                    return Ok(Some((subproblem, caps)));
                }
                frame.queue.clear();
            }
            frame.total.absorb(std::mem::take(&mut frame.product), self.budget)?;
            if std::mem::take(&mut frame.has_saved) {
                self.state.restore();
            }
            let Some(value) = frame.untried.pop() else { return Ok(None) };
            if let Some((costs, queue)) = self.branch(frame, value)? {
                frame.product = Histogram::single(costs, UNIT);
                frame.reserved = queue.iter().map(|(_, least)| least).sum();
                frame.queue = queue;
            }
        }
    }

    /// Gives a frame's variable a value. Returns what that costs and the subproblems that it
    /// leaves.
    fn branch(
        &mut self,
        frame: &mut Frame<'a>,
        value: usize,
    ) -> Result<Option<(Costs, Queue<'a>)>, Stopped> {
        let (x, Compiled { layout, cfns, .. }) = (frame.variable, self.compiled);
        let Subproblem::Component(part) = &frame.subproblem else {
            self.budget.step(32)?;
            self.values[x] = value;
            let costs =
                per_cfn(self.compiled, |it| layout.reduced_cost(&cfns[it].costs, x, &self.values));
            let below = self.subproblems.below[x].iter().map(|subproblem| (subproblem.clone(), 0));
            return Ok(is_within(&costs, &frame.caps).then(|| (costs, below.collect())));
        };
        self.budget.step(256)?;
        let before = self.bounds();
        let ceilings = zip_with(&before, &frame.caps, |bound, cap| bound + cap);
        frame.has_saved = true;
        self.state.save();
        self.state.network.domains.assign(x, value);
        if !self.state.propagate(part.clone(), &ceilings, self.budget)? {
            return Ok(None);
        }
        let costs = zip_with(&self.bounds(), &before, |after, before| after - before);
        Ok(self.split(part.clone(), frame.caps[0] - costs[0])?.map(|queue| (costs, queue)))
    }

    /// The subproblems of a propagated part; `None` if in the leading network they need more than
    /// `room`.
    pub(super) fn split(
        &mut self,
        part: Range<usize>,
        mut room: Cost,
    ) -> Result<Option<Queue<'a>>, Stopped> {
        let split = self.state.graph.split(&part, &self.state.network);
        let (closed, domains) =
            (self.state.graph.variables(&split.closed), &self.state.network.domains);
        closed.iter().for_each(|&x| self.values[x] = domains.first(x));
        let mut queue: Queue =
            self.subproblems.loosened(closed, domains).into_iter().map(|it| (it, 0)).collect();
        let bound = self.state.edacs[0].bound();
        for part in split.components {
            let mut least = 0;
            if !self.state.edacs[0].is_flat && part.len() > 2 {
                let goal = Goal { ceiling: bound + room, enough: -1 };
                let cheapest =
                    self.state.minimise(part.clone(), goal, &mut |_, _| {}, self.budget)?;
                let Some(total) = cheapest else { return Ok(None) };
                least = total - bound;
            }
            room -= least;
            queue.push((Subproblem::Component(part), least));
        }
        queue.reverse();
        Ok(Some(queue))
    }
}
