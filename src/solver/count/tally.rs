//! Works out the spectra of pieces: a sum over the values of one variable, of a product over the
//! pieces that each value leaves. A piece that comes up again is looked up.
//!
//! The costs of a component are relative to the core's bounds, and those of a subtree are regrets.

use std::rc::Rc;

use super::Halt;
use super::exact::{Tags, UNIT};
use super::frame::{Frame, Queue};
use super::number::Number;
use super::pieces::{Piece, Pieces};
use super::spectrum::{Costs, GAUGES, Spectrum, is_within, zip_with};
use crate::model::tuple_index;
use crate::solver::compile::{Compiled, Cost};
use crate::solver::search::{Core, Memo};
use crate::solver::{Budget, Stopped};

const FREE: Costs = [0; GAUGES];

/// A spectrum that is whole up to some caps, in costs that leave out `drained`.
#[derive(Clone)]
struct Counted {
    spectrum: Rc<Spectrum>,
    caps: Costs,
    drained: Costs,
}

enum Opened<'a> {
    /// A spectrum, and what to add to its costs.
    Known(Rc<Spectrum>, Costs),
    Unknown(Frame<'a>),
}

pub struct Tally<'a> {
    pub tags: Tags<'a>,
    pub(super) compiled: &'a Compiled,
    pub(super) core: Core<'a>,
    pub(super) pieces: Pieces<'a>,
    memo: Memo<Counted>,
    pub(super) values: Vec<usize>,
    /// What the limits leave above the bounds at the root. No piece is asked for more.
    room: Costs,
    pub(super) budget: &'a Budget,
}

impl<'a> Tally<'a> {
    pub fn new(
        compiled: &'a Compiled,
        mut core: Core<'a>,
        pieces: Pieces<'a>,
        budget: &'a Budget,
    ) -> Tally<'a> {
        pieces.hooks.iter().for_each(|hook| core.parts.link(&hook.scope, true));
        let room = per_gauge(compiled, |it| compiled.gauges[it].limit - core.softs[it].bound());
        let values = vec![0; compiled.layout.sizes().len()];
        let tags = Tags::new(&compiled.sums);
        Tally {
            tags,
            compiled,
            core,
            pieces,
            memo: Memo::new(budget.memory()),
            values,
            room,
            budget,
        }
    }

    pub fn bounds(&self) -> Costs {
        per_gauge(self.compiled, |gauge| self.core.softs[gauge].bound())
    }

    /// The pieces of the whole problem; `None` if they cost too much.
    pub fn roots(&mut self) -> Result<Option<Queue<'a>>, Stopped> {
        let mut queue = self.split(self.compiled.layout.core(), self.room[0])?;
        let unattached = self.pieces.hooks.iter().filter(|hook| hook.scope.is_empty());
        if let Some(queue) = &mut queue {
            queue.extend(unattached.map(|hook| (hook.piece.clone(), 0)));
        }
        Ok(queue)
    }

    /// The spectrum of a piece, whole up to `caps`, and what to add to its costs.
    pub fn count(&mut self, piece: Piece<'a>, caps: Costs) -> Result<(Rc<Spectrum>, Costs), Halt> {
        let mut frames: Vec<Frame> = vec![];
        let mut opened = self.open(piece, caps)?;
        loop {
            let mut frame = match opened {
                Opened::Unknown(frame) => frame,
                Opened::Known(spectrum, shift) => {
                    let Some(mut frame) = frames.pop() else { return Ok((spectrum, shift)) };
                    let caps = frame.caps_so_far();
                    frame.product = frame.product.times(
                        &spectrum,
                        &shift,
                        &caps,
                        &mut self.tags,
                        self.budget,
                    )?;
                    frame
                }
            };
            opened = match self.next_piece(&mut frame)? {
                Some((piece, caps)) => {
                    frames.push(frame);
                    self.open(piece, caps)?
                }
                None => self.close(frame)?,
            };
        }
    }

    fn open(&mut self, piece: Piece<'a>, mut caps: Costs) -> Result<Opened<'a>, Halt> {
        self.budget.step(64 + std::mem::take(&mut self.core.parts.steps))?;
        let (layout, domains) = (&self.compiled.layout, &self.core.network.domains);
        let (key, drained) = match &piece {
            Piece::Entry(sum, factor) => {
                let sizes = &self.compiled.sums[*sum].condition.scenario.sizes;
                let value_of = |&x: &usize| (layout.views.value_of(x, &self.values), sizes[x]);
                let value = factor.table.get(tuple_index(factor.scope.iter().map(value_of)));
                let tag = self.tags.single(*sum, value, self.budget)?;
                return Ok(Opened::Known(Rc::new(Spectrum::single(FREE, tag)), FREE));
            }
            Piece::Subtree(x) => {
                // The key of a component never starts with 0.
                (vec![0, layout.cell(&layout.bucket(*x).message, &self.values) as u64], FREE)
            }
            Piece::Component(part) => {
                if let [x] = *self.core.parts.variables(part)
                    && !self.pieces.has_hooks(x)
                {
                    return self.count_values(x);
                }
                let key = self.core.parts.key(part, domains);
                let variables = self.core.parts.variables(part);
                (
                    key,
                    per_gauge(self.compiled, |it| {
                        self.core.softs[it].drained_from(variables, domains)
                    }),
                )
            }
        };
        if let Some(known) = self.memo.get(&key) {
            let shift = zip_with(&known.drained, &drained, |then, now| then - now);
            if is_within(&caps, &zip_with(&known.caps, &shift, |cap, shift| cap + shift)) {
                return Ok(Opened::Known(known.spectrum.clone(), shift));
            }
            // Rather than count it again for each larger cap.
            caps = zip_with(&caps, &self.room, Cost::max);
        }
        let (variable, untried) = match &piece {
            Piece::Component(part) => {
                let x = self.core.choose(part, true);
                (x, domains.values(x).collect())
            }
            Piece::Subtree(x) | Piece::Entry(x, _) => (*x, (0..layout.sizes()[*x]).collect()),
        };
        Ok(Opened::Unknown(Frame::new(piece, key, caps, drained, variable, untried)))
    }

    /// The spectrum of a variable of the core that is on its own.
    fn count_values(&self, x: usize) -> Result<Opened<'a>, Halt> {
        let domains = &self.core.network.domains;
        let mut spectrum = Spectrum::single(FREE, UNIT);
        if self.compiled.sums.is_empty() {
            spectrum.terms[0].count = Number::Small(domains.size(x) as u64);
        } else {
            let costs = |a| per_gauge(self.compiled, |gauge| self.core.softs[gauge].cost_of(x, a));
            spectrum.terms =
                domains.values(x).flat_map(|a| Spectrum::single(costs(a), UNIT).terms).collect();
            spectrum.tidy(self.budget)?;
        }
        Ok(Opened::Known(Rc::new(spectrum), FREE))
    }

    fn close(&mut self, frame: Frame<'a>) -> Result<Opened<'a>, Halt> {
        let Frame { key, caps, drained, mut total, .. } = frame;
        total.tidy(self.budget)?;
        total.terms.shrink_to_fit();
        let (bytes, spectrum) = (total.bytes(), Rc::new(total));
        self.memo.insert(key, Counted { spectrum: spectrum.clone(), caps, drained }, 128 + bytes);
        Ok(Opened::Known(spectrum, FREE))
    }
}

pub fn per_gauge(compiled: &Compiled, cost: impl Fn(usize) -> Cost) -> Costs {
    std::array::from_fn(|gauge| if gauge < compiled.gauges.len() { cost(gauge) } else { 0 })
}
