//! Under min, how far each tuple can fall behind a rival. This makes NO one CSP, and minimax
//! regret one fuzzy problem.

use std::sync::Arc;

use super::Analysis;
use super::trace::Aim;
use crate::model::{Cell, End, Scenario, Value};
use crate::solver::{Budget, Solution, Stopped};

impl Analysis {
    /// The fuzzy tables in which an assignment is worth 1 minus its maximum regret.
    pub(crate) fn margins(&mut self, budget: &Budget) -> Result<Arc<Scenario>, Stopped> {
        if let Some(known) = &self.margins {
            return Ok(known.clone());
        }
        let champion = self.optimum(End::Best, budget)?;
        let without = self.best_without_each_value(&champion, budget)?;
        // The champion is the rival of every tuple but its own.
        let margin =
            |rival: &Value, cell: &Cell| Value::ONE.excess_over(&rival.excess_over(cell.low()));
        let (problem, s) = (self.problem.clone(), &champion.assignment);
        budget.spend(1 + problem.cells() as u64 / 16)?;
        let own = problem.constraints.iter().zip(problem.cells_of(s)).map(|(constraint, cell)| {
            margin(
                constraint.scope.iter().map(|&x| &without[x]).max().unwrap_or(&Value::ZERO),
                cell,
            )
        });
        let margins = problem.scenario_by(|cell| margin(&champion.value, cell)).with_tuples(s, own);
        Ok(self.margins.insert(Arc::new(margins)).clone())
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
            self.aim(Aim::BestChanging(x), s);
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
