//! Projection and extension on tables of three or more variables.

use super::{Conflict, Edac};
use crate::solver::compile::Cost;
use crate::solver::domains::Domains;
use crate::solver::tuning::MOST_SOFT_TUPLES;

#[derive(Default)]
pub struct Nary {
    pub table: usize,
    pub scope: Vec<usize>,
    pub strides: Vec<usize>,
    /// Per variable, the first index of what has moved from the table to its values.
    pub moved: Vec<usize>,
}

impl Edac {
    /// Gives the values of each open variable supports; `full` ones to those of the first.
    pub(super) fn revise_nary(
        &mut self,
        which: usize,
        full: bool,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let scope = &self.naries[which].scope;
        let open = scope.iter().filter(|&&x| domains.is_open(x)).count();
        if open > 1 && domains.tuples(scope) > MOST_SOFT_TUPLES {
            return Ok(());
        }
        let nary = std::mem::take(&mut self.naries[which]);
        let first = nary.scope.iter().position(|&x| domains.is_open(x)).unwrap_or(0);
        let outcome = (first..nary.scope.len()).try_for_each(|place| {
            if place > first && !domains.is_open(nary.scope[place]) {
                return Ok(());
            }
            self.project_nary(&nary, place, full && place == first, domains)
        });
        self.naries[which] = nary;
        outcome
    }

    /// Moves all it can from a table to the variable at `place`, and if `full` from the values of
    /// the later variables too.
    fn project_nary(
        &mut self,
        nary: &Nary,
        place: usize,
        full: bool,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let x = nary.scope[place];
        let extended = if full { place + 1 } else { nary.scope.len() }..nary.scope.len();
        let mut tuples = std::mem::take(&mut self.partners);
        // The tuples of the other variables, one variable at a time.
        tuples.clear();
        tuples.push((0, 0));
        for (other, &y) in nary.scope.iter().enumerate().rev().filter(|&(other, _)| other != place)
        {
            let shorter = tuples.len();
            for b in domains.values(y) {
                let extension = if extended.contains(&other) { self.cost_of(y, b) } else { 0 };
                let (step, change) =
                    (b * nary.strides[other], extension - self.costs[nary.moved[other] + b]);
                (0..shorter)
                    .for_each(|it| tuples.push((tuples[it].0 + step, tuples[it].1 + change)));
            }
            tuples.drain(..shorter);
        }
        self.steps += 48 + tuples.len() * (2 + domains.size(x));
        self.gains.clear();
        for a in domains.values(x) {
            let row = &self.tables[nary.table][a * nary.strides[place]..];
            let least = tuples
                .iter()
                .map(|&(index, change)| row[index] + change)
                .fold(Cost::MAX, Cost::min);
            match least - self.costs[nary.moved[place] + a] {
                0 => {}
                gain if gain > self.ceiling - self.bound() - self.cost_of(x, a) => {
                    self.pruned.push(a)
                }
                gain => self.gains.push((a, gain)),
            }
        }
        self.partners = tuples;
        if self.gains.is_empty() && self.pruned.is_empty() {
            return Ok(());
        }
        for other in if self.gains.is_empty() { 0..0 } else { extended } {
            let y = nary.scope[other];
            domains
                .values(y)
                .for_each(|b| self.project(y, nary.moved[other], b, -self.cost_of(y, b)));
        }
        self.collect_gains(x, nary.moved[place], domains)
    }
}
