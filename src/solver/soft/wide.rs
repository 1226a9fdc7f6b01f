//! Moves costs through tables on three or more variables.

use super::{Conflict, Soft};
use crate::solver::compile::Cost;
use crate::solver::hard::Domains;

/// A table with more tuples left than this waits until domains have shrunk.
const MOST_TUPLES_SCANNED: usize = 1 << 12;

#[derive(Default)]
pub struct Wide {
    pub table: usize,
    pub scope: Vec<usize>,
    pub strides: Vec<usize>,
    /// Per variable, the first account of what has moved from the table to its values.
    pub moved: Vec<usize>,
}

impl Soft {
    /// Gives the values of each open variable supports; `full` ones to those of the first.
    pub(super) fn revise_wide(
        &mut self,
        which: usize,
        full: bool,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let scope = &self.wides[which].scope;
        let open = scope.iter().filter(|&&x| domains.is_open(x)).count();
        if open > 1 && domains.tuples(scope) > MOST_TUPLES_SCANNED {
            return Ok(());
        }
        let wide = std::mem::take(&mut self.wides[which]);
        let first = wide.scope.iter().position(|&x| domains.is_open(x)).unwrap_or(0);
        let outcome = (first..wide.scope.len()).try_for_each(|place| {
            if place > first && !domains.is_open(wide.scope[place]) {
                return Ok(());
            }
            self.project(&wide, place, full && place == first, domains)
        });
        self.wides[which] = wide;
        outcome
    }

    /// Moves all it can from a table to the variable at `place`, and if `full` from the values of
    /// the later variables too.
    fn project(
        &mut self,
        wide: &Wide,
        place: usize,
        full: bool,

        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let x = wide.scope[place];
        let lenders = if full { place + 1 } else { wide.scope.len() }..wide.scope.len();
        let mut tuples = std::mem::take(&mut self.partners);
        // The tuples of the other variables, one variable at a time.
        tuples.clear();
        tuples.push((0, 0));
        for (other, &y) in wide.scope.iter().enumerate().rev().filter(|&(other, _)| other != place)
        {
            let shorter = tuples.len();
            for b in domains.values(y) {
                let loan = if lenders.contains(&other) { self.cost_of(y, b) } else { 0 };
                let (step, change) =
                    (b * wide.strides[other], loan - self.ledger[wide.moved[other] + b]);
                (0..shorter)
                    .for_each(|it| tuples.push((tuples[it].0 + step, tuples[it].1 + change)));
            }
            tuples.drain(..shorter);
        }
        self.steps += 48 + tuples.len() * (2 + domains.size(x));
        self.gains.clear();
        for a in domains.values(x) {
            let row = &self.tables[wide.table][a * wide.strides[place]..];
            let least = tuples
                .iter()
                .map(|&(index, change)| row[index] + change)
                .fold(Cost::MAX, Cost::min);
            match least - self.ledger[wide.moved[place] + a] {
                0 => {}
                gain if gain > self.ceiling - self.bound() - self.cost_of(x, a) => {
                    self.doomed.push(a)
                }
                gain => self.gains.push((a, gain)),
            }
        }
        self.partners = tuples;
        if self.gains.is_empty() && self.doomed.is_empty() {
            return Ok(());
        }
        for lender in if self.gains.is_empty() { 0..0 } else { lenders } {
            let y = wide.scope[lender];
            domains
                .values(y)
                .for_each(|b| self.shift(y, wide.moved[lender], b, -self.cost_of(y, b)));
        }
        self.collect_gains(x, wide.moved[place], domains)
    }
}
