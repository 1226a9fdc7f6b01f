//! Minimises the leading gauge: component by component, in rounds of growing length.

use std::ops::Range;

use super::Core;
use super::descent::{Descent, Style};
use crate::solver::compile::{Cost, FORBIDDEN, Gauge, Layout, plus};
use crate::solver::{Budget, Stopped};

/// The work of a component's first round, beyond some for each variable.
const FIRST_ROUND: u64 = 2_000;

/// What to look for, in totals that include the bound.
#[derive(Clone, Copy)]
pub struct Goal {
    /// A solution costs at most this.
    pub ceiling: Cost,
    /// One that costs at most this need not be improved.
    pub enough: Cost,
}

/// Hears of a lower bound, and of the best values so far if there are any.
type Listener<'a> = &'a mut dyn FnMut(Cost, Option<&[usize]>);

/// A component, with what it adds to the bound.
struct Task {
    part: Range<usize>,
    least: Cost,
    /// The cost of the witness, possibly forbidden.
    upper: Cost,
}

impl Core<'_> {
    /// Puts the cheapest values of `part`, a union of components, in the witness and returns their
    /// total; `None` if that is above the ceiling.
    pub fn minimise(
        &mut self,
        part: Range<usize>,
        goal: Goal,
        listener: Listener,
        budget: &Budget,
    ) -> Result<Option<Cost>, Stopped> {
        let split = self.parts.split(&part, &self.network);
        let (domains, soft) = (&self.network.domains, &self.softs[0]);
        self.parts
            .variables(&split.closed)
            .iter()
            .for_each(|&x| self.witness[x] = domains.first(x));
        let task = |part: Range<usize>| {
            let upper = soft.cost_on(self.parts.variables(&part), &self.witness, domains);
            Task { part, least: 0, upper }
        };
        let mut tasks: Vec<Task> = split.components.into_iter().map(task).collect();
        let (bound, mut best) = (soft.bound(), self.witness.clone());
        let totals = |tasks: &[Task]| {
            tasks.iter().fold((bound, bound), |(least, upper), it| {
                (least + it.least, plus(upper, it.upper))
            })
        };
        let mut scratch = vec![0; best.len()];
        for round in 0.. {
            for place in 0..tasks.len() {
                if tasks[place].least == tasks[place].upper {
                    continue;
                }
                budget.step(tasks.len())?;
                let (least, upper) = totals(&tasks);
                if least > goal.ceiling || upper <= goal.enough {
                    break;
                }
                let others = totals(&tasks[..place]).1 - bound;
                let others = plus(others, totals(&tasks[place + 1..]).1 - bound);
                let task = &mut tasks[place];
                let room = (task.upper - 1).min(goal.ceiling - least + task.least);
                let style = Style { by_tree: round % 2 == 0, follows_witness: round % 4 == 1 };
                let mut descent = Descent::new(task.part.clone(), bound + room, style);
                let enough = (goal.enough - others).max(-1);
                let work = (FIRST_ROUND + 50 * task.part.len() as u64) << round.min(40);
                let outcome =
                    budget.attempt(work, |it| descent.run(self, enough, &mut scratch, it));
                if let Some(found) = descent.found {
                    task.upper = found - bound;
                    self.parts.variables(&task.part).iter().for_each(|&x| best[x] = scratch[x]);
                }
                self.parts.variables(&task.part).iter().for_each(|&x| self.witness[x] = best[x]);
                if outcome == Ok(Some(())) && descent.found.is_none_or(|found| found > enough) {
                    task.least = task.upper.min(room + 1);
                } else {
                    let (least, upper) = totals(&tasks);
                    listener(least, (upper < FORBIDDEN).then_some(&best));
                    outcome?;
                }
            }
            let (least, upper) = totals(&tasks);
            if least > goal.ceiling {
                break;
            }
            if least == upper || upper <= goal.enough {
                return Ok(Some(upper));
            }
        }
        Ok(None)
    }

    /// Puts in the witness some allowed values for the whole core, near those it has.
    pub fn satisfy(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        self.network.solve(0..self.witness.len(), &mut self.witness, budget)
    }
}

/// The values of all variables that are cheapest in one gauge, if they are within its limit.
pub fn cheapest(
    layout: &Layout,
    gauge: &Gauge,
    hint: Option<&[usize]>,
    listener: Listener,
    budget: &Budget,
) -> Result<Option<Vec<usize>>, Stopped> {
    let Some(mut core) = Core::new(layout, std::slice::from_ref(gauge), hint, budget)? else {
        return Ok(None);
    };
    listener(core.softs[0].bound(), None);
    let complete = |values: &[usize]| layout.complete(&gauge.costs, values);
    let mut listener =
        |least, best: Option<&[usize]>| listener(least, best.map(complete).as_deref());
    let goal = Goal { ceiling: gauge.limit, enough: -1 };
    let is_found = core.satisfy(budget)?
        && (core.softs[0].is_flat
            || core.minimise(layout.core(), goal, &mut listener, budget)?.is_some());
    Ok(is_found.then(|| complete(&core.witness)))
}
