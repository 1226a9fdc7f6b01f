//! Under min, how far each tuple can fall behind a rival. This makes NO one CSP, and minimax
//! regret one fuzzy problem.

use std::sync::Arc;

use super::Analysis;
use crate::model::{End, Factor, Scenario, Value, tuple_at};
use crate::solver::{Budget, Solution, Stopped};

impl Analysis {
    /// The fuzzy tables in which an assignment is worth 1 minus its maximum regret.
    pub(crate) fn margins(&mut self, budget: &Budget) -> Result<Arc<Scenario>, Stopped> {
        if let Some(known) = &self.margins {
            return Ok(known.clone());
        }
        let champion = self.optimum(End::Best, budget)?;
        let without = self.best_without_each_value(&champion, budget)?;
        // The best U of an assignment in which x is not `value`.
        let rival = |x: usize, value: usize| {
            if value == champion.assignment[x] { &without[x] } else { &champion.value }
        };
        let mut factors = vec![];
        for constraint in &self.problem.constraints {
            budget.spend(1 + constraint.table.size() as u64 / 16)?;
            let sizes = self.problem.scope_sizes(&constraint.scope);
            let table = constraint.table.iter().enumerate().map(|(index, cell)| {
                let tuple = constraint.scope.iter().zip(tuple_at(index, &sizes));
                let strongest = tuple.map(|(&x, value)| rival(x, value)).max();
                Value::ONE
                    .excess_over(&strongest.map_or(Value::ZERO, |it| it.excess_over(cell.low())))
            });
            factors.push(Factor { scope: constraint.scope.clone(), table: table.collect() });
        }
        let (semiring, sizes) = (self.semiring().clone(), self.problem.domain_sizes());
        let name = (
            "the table of margins",
            "1 for a tuple whose lower bound no rival without it can pass, and otherwise 1 minus the shortfall",
        );
        let margins = self.named(Scenario { semiring, sizes, factors }, name);
        Ok(self.margins.insert(margins).clone())
    }

    /// For each variable, the best U of an assignment that differs from the champion there.
    fn best_without_each_value(
        &mut self,
        champion: &Solution,
        budget: &Budget,
    ) -> Result<Vec<Value>, Stopped> {
        let (s, best) = (&champion.assignment, self.scenario(End::Best));
        let mut without = vec![Value::ZERO; s.len()];
        let mut flipped = s.clone();
        for x in 0..s.len() {
            for value in (0..best.sizes[x]).filter(|&value| value != s[x]) {
                budget.spend(1)?;
                flipped[x] = value;
                let [_, own] = self.span_at(&flipped, x);
                without[x] = own.min(champion.value.clone()).max(without[x].clone());
            }
            flipped[x] = s[x];
            if without[x] == champion.value {
                continue;
            }
            let query = self.everything().near(s).without(x, s[x]).better_than(&best, &without[x]);
            if let Some(found) = self.optimise(&best, &query, budget)? {
                // One rival serves every variable in which it differs.
                for y in (0..s.len()).filter(|&y| found.assignment[y] != s[y]) {
                    without[y] = found.value.clone().max(without[y].clone());
                }
            }
        }
        Ok(without)
    }
}
