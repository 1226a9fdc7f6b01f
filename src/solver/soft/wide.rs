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
    #[inline]
    pub(super) fn wide_cost(&self, wide: &Wide, index: usize, tuple: &[usize]) -> Cost {
        let moved = wide.moved.iter().zip(tuple).map(|(first, a)| self.ledger[first + a]);
        self.tables[wide.table][index] - moved.sum::<Cost>()
    }

    /// Gives the values of each open variable supports; `full` ones to those of the first.
    pub(super) fn revise_wide(
        &mut self,
        which: usize,
        full: bool,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let scope = &self.wides[which].scope;
        let mut open: Vec<usize> =
            (0..scope.len()).filter(|&it| domains.is_open(scope[it])).collect();
        if open.len() > 1 && domains.tuples(scope) > MOST_TUPLES_SCANNED {
            return Ok(());
        }
        if open.is_empty() {
            open.push(0);
        }
        let wide = std::mem::take(&mut self.wides[which]);
        let outcome = open.iter().enumerate().try_for_each(|(turn, &place)| {
            let lenders = if full && turn == 0 { &open[1..] } else { &[] };
            self.project(&wide, place, lenders, domains)
        });
        self.wides[which] = wide;
        outcome
    }

    /// Moves all it can to the variable at `place`, from the table and the values of `lenders`.
    fn project(
        &mut self,
        wide: &Wide,
        place: usize,
        lenders: &[usize],
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let x = wide.scope[place];
        self.steps += 64 + 2 * domains.tuples(&wide.scope) * wide.scope.len();
        let mut least = vec![Cost::MAX; domains.values(x).last().map_or(0, |last| last + 1)];
        domains.for_each_tuple(&wide.scope, &wide.strides, |index, tuple| {
            let least = &mut least[tuple[place]];
            if *least > 0 {
                let loans = lenders.iter().map(|&it| self.cost_of(wide.scope[it], tuple[it]));
                *least = loans.fold(self.wide_cost(wide, index, tuple), |a, b| a + b).min(*least);
            }
        });
        self.gains.clear();
        domains.values(x).for_each(|a| self.plan_gain(x, a, least[a]));
        if self.gains.is_empty() && self.doomed.is_empty() {
            return Ok(());
        }
        for &lender in lenders.iter().take(if self.gains.is_empty() { 0 } else { usize::MAX }) {
            let y = wide.scope[lender];
            for b in domains.values(y) {
                self.shift(y, wide.moved[lender], b, -self.cost_of(y, b));
            }
        }
        self.collect_gains(x, wide.moved[place], domains)
    }
}
