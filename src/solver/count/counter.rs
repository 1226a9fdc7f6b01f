//! Counting by component caching (Sang, Bacchus, Beame, Kautz and Pitassi, "Combining component
//! caching and clause learning for effective model counting", 2004), with a histogram for each
//! count.
//!
//! A subproblem's histogram is a sum over the values of one variable, of a product over the
//! subproblems that each value leaves. A component's costs are relative to the search's lower
//! bounds, and a subtree's are reduced costs.

use std::ops::Range;
use std::rc::Rc;

use super::Halt;
use super::exact::{Tags, UNIT};
use super::frame::{Frame, Queue};
use super::globals::count_global;
use super::histogram::{Costs, Histogram, MOST_CFNS, is_within, zip_with};
use super::number::Number;
use super::subproblems::{Subproblem, Subproblems};
use crate::model::tuple_index;
use crate::solver::compile::{Compiled, Cost};
use crate::solver::search::{Cache, SearchState};
use crate::solver::{Budget, Stopped};

const FREE: Costs = [0; MOST_CFNS];

/// A histogram that is whole up to some caps, in costs that leave out `projected`.
#[derive(Clone)]
struct Counted {
    histogram: Rc<Histogram>,
    caps: Costs,
    projected: Costs,
}

enum Opened<'a> {
    /// A histogram, and what to add to its costs.
    Known(Rc<Histogram>, Costs),
    Unknown(Frame<'a>),
}

pub struct Counter<'a> {
    pub tags: Tags<'a>,
    pub(super) compiled: &'a Compiled,
    pub(super) state: SearchState<'a>,
    pub(super) subproblems: Subproblems<'a>,
    cache: Cache<Counted>,
    pub(super) values: Vec<usize>,
    /// What the limits leave above the bounds at the root. No subproblem is asked for more.
    room: Costs,
    pub(super) budget: &'a Budget,
}

impl<'a> Counter<'a> {
    pub fn new(
        compiled: &'a Compiled,
        mut state: SearchState<'a>,
        subproblems: Subproblems<'a>,
        budget: &'a Budget,
    ) -> Counter<'a> {
        subproblems.hooks.iter().for_each(|hook| state.graph.link(&hook.scope, true));
        let room = per_cfn(compiled, |it| compiled.cfns[it].limit - state.edacs[it].bound());
        let values = vec![0; compiled.layout.sizes().len()];
        let tags = Tags::new(&compiled.sums);
        Counter {
            tags,
            compiled,
            state,
            subproblems,
            cache: Cache::new(budget.memory()),
            values,
            room,
            budget,
        }
    }

    pub fn bounds(&self) -> Costs {
        per_cfn(self.compiled, |cfn| self.state.edacs[cfn].bound())
    }

    /// The subproblems of the whole problem; `None` if they cost too much.
    pub fn roots(&mut self) -> Result<Option<Queue<'a>>, Stopped> {
        let mut queue = self.split(self.compiled.layout.searched(), self.room[0])?;
        let unattached = self.subproblems.hooks.iter().filter(|hook| hook.scope.is_empty());
        if let Some(queue) = &mut queue {
            queue.extend(unattached.map(|hook| (hook.subproblem.clone(), 0)));
        }
        Ok(queue)
    }

    /// The histogram of a subproblem, whole up to `caps`, and what to add to its costs.
    pub fn count(
        &mut self,
        subproblem: Subproblem<'a>,
        caps: Costs,
    ) -> Result<(Rc<Histogram>, Costs), Halt> {
        let mut frames: Vec<Frame> = vec![];
        let mut opened = self.open(subproblem, caps)?;
        loop {
            let mut frame = match opened {
                Opened::Unknown(frame) => frame,
                Opened::Known(histogram, shift) => {
                    let Some(mut frame) = frames.pop() else { return Ok((histogram, shift)) };
                    let caps = frame.caps_so_far();
                    frame.product = frame.product.times(
                        &histogram,
                        &shift,
                        &caps,
                        &mut self.tags,
                        self.budget,
                    )?;
                    frame
                }
            };
            opened = match self.next_subproblem(&mut frame)? {
                Some((subproblem, caps)) => {
                    frames.push(frame);
                    self.open(subproblem, caps)?
                }
                None => self.close(frame)?,
            };
        }
    }

    fn open(&mut self, subproblem: Subproblem<'a>, mut caps: Costs) -> Result<Opened<'a>, Halt> {
        self.budget.step(64 + std::mem::take(&mut self.state.graph.steps))?;
        let (layout, domains) = (&self.compiled.layout, &self.state.network.domains);
        let (key, projected) = match &subproblem {
            Subproblem::Entry(sum, factor) => {
                let sizes = &self.compiled.sums[*sum].condition.scenario.sizes;
                let value_of = |&x: &usize| (layout.views.value_of(x, &self.values), sizes[x]);
                let value = factor.table.get(tuple_index(factor.scope.iter().map(value_of)));
                let tag = self.tags.single(*sum, value, self.budget)?;
                return Ok(Opened::Known(Rc::new(Histogram::single(FREE, tag)), FREE));
            }
            Subproblem::Subtree(x) => {
                // The key of a component never starts with 0.
                (vec![0, layout.cell(&layout.bucket(*x).message, &self.values) as u64], FREE)
            }
            Subproblem::Component(part) => {
                if let [x] = *self.state.graph.variables(part)
                    && !self.subproblems.has_hooks(x)
                {
                    return self.count_values(x);
                }
                let key = self.state.graph.key(part, &self.state.network);
                let variables = self.state.graph.variables(part);
                (
                    key,
                    per_cfn(self.compiled, |it| {
                        self.state.edacs[it].projected_from(variables, domains)
                    }),
                )
            }
        };
        if let Some(known) = self.cache.get(&key) {
            let shift = zip_with(&known.projected, &projected, |then, now| then - now);
            if is_within(&caps, &zip_with(&known.caps, &shift, |cap, shift| cap + shift)) {
                return Ok(Opened::Known(known.histogram.clone(), shift));
            }
            // Rather than count it again for each larger cap.
            caps = zip_with(&caps, &self.room, Cost::max);
        }
        if let Subproblem::Component(part) = &subproblem
            && let Some(count) = self.count_directly(part)?
        {
            let mut frame = Frame::new(subproblem, key, caps, projected, 0, vec![]);
            frame.total = Histogram::free(count);
            return self.close(frame);
        }
        let (variable, untried) = match &subproblem {
            Subproblem::Component(part) => {
                let x = self.state.choose_along_tree(part);
                (x, domains.values(x).collect())
            }
            Subproblem::Subtree(x) | Subproblem::Entry(x, _) => {
                (*x, (0..layout.sizes()[*x]).collect())
            }
        };
        Ok(Opened::Unknown(Frame::new(subproblem, key, caps, projected, variable, untried)))
    }

    /// The assignments of a component, if it is one global constraint and nothing in it has a cost.
    fn count_directly(&self, part: &Range<usize>) -> Result<Option<Number>, Stopped> {
        let SearchState { network, edacs, graph, .. } = &self.state;
        let variables = graph.variables(part);
        let is_free = |&x: &usize| {
            let is_free = |a| edacs.iter().all(|edac| edac.cost_of(x, a) == 0);
            !self.subproblems.has_hooks(x) && network.domains.values(x).all(is_free)
        };
        if network.globals.is_empty()
            || !variables.iter().all(is_free)
            || !graph.has_no_tables(part, network)
        {
            return Ok(None);
        }
        let Some(index) = network.only_global(variables) else { return Ok(None) };
        Ok(count_global(index, variables, network, self.budget)?.map(Number::from))
    }

    /// The histogram of a searched variable that is on its own.
    fn count_values(&self, x: usize) -> Result<Opened<'a>, Halt> {
        let domains = &self.state.network.domains;
        let mut histogram = Histogram::single(FREE, UNIT);
        if self.compiled.sums.is_empty() {
            histogram.terms[0].count = Number::Small(domains.size(x) as u64);
        } else {
            let costs = |a| per_cfn(self.compiled, |cfn| self.state.edacs[cfn].cost_of(x, a));
            histogram.terms =
                domains.values(x).flat_map(|a| Histogram::single(costs(a), UNIT).terms).collect();
            histogram.tidy(self.budget)?;
        }
        Ok(Opened::Known(Rc::new(histogram), FREE))
    }

    fn close(&mut self, frame: Frame<'a>) -> Result<Opened<'a>, Halt> {
        let Frame { key, caps, projected, mut total, .. } = frame;
        total.tidy(self.budget)?;
        total.terms.shrink_to_fit();
        let (bytes, histogram) = (total.bytes(), Rc::new(total));
        self.cache.insert(
            key,
            Counted { histogram: histogram.clone(), caps, projected },
            128 + bytes,
        );
        Ok(Opened::Known(histogram, FREE))
    }
}

pub fn per_cfn(compiled: &Compiled, cost: impl Fn(usize) -> Cost) -> Costs {
    std::array::from_fn(|cfn| if cfn < compiled.cfns.len() { cost(cfn) } else { 0 })
}
