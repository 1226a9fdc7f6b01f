//! Choosing the method for the least regret.

use super::amount::Amount;
use super::decomposition::Decomposition;
use super::duel::{Duel, Question};
use super::linear;
use super::profiles;
use super::program::Program;
use crate::model::{Assignment, Problem, Value};
use crate::notions::Analysis;
use crate::solver::{Budget, Stopped};

/// What a search for the least regret has found, among the assignments that are always feasible
/// but for the top.
pub enum Finding {
    /// An assignment that is safer than any before, and its strongest rival.
    Safer(Assignment, Assignment),
    /// No regret is less.
    Floor(Value),
}

impl Analysis {
    /// Whether profiles should be tried before branch and cut.
    pub(crate) fn is_very_narrow(&self, budget: &Budget) -> Result<bool, Stopped> {
        Ok(Decomposition::of(&self.problem, budget)?.is_some_and(|it| it.is_very_narrow))
    }

    /// An assignment of least regret, the top aside, if the problem is narrow enough.
    pub(crate) fn safest_by_profiles(
        &self,
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        let problem = &self.problem;
        if let Some(duel) = Duel::of_sums(problem, Question::Regret) {
            safest(problem, &duel, budget)
        } else {
            Duel::of_products(problem, Question::Regret)
                .map_or(Ok(None), |it| safest(problem, &it, budget))
        }
    }

    /// Runs branch and cut to its end, if all costs are on single values.
    pub(crate) fn safest_by_cuts(
        &self,
        budget: &Budget,
        listener: &mut dyn FnMut(Finding),
    ) -> Result<(), Stopped> {
        let Some(duel) = Duel::of_sums(&self.problem, Question::Possible) else { return Ok(()) };
        let Some(program) = Program::new(&self.problem, &duel, budget)? else { return Ok(()) };
        if !program.suits_the_simplex(budget)? {
            return Ok(());
        }
        linear::least_regret(&program, budget, &mut |finding| {
            listener(match finding {
                linear::Finding::Safer(s, t) => Finding::Safer(s, t),
                linear::Finding::Floor(units) => Finding::Floor(Value::decimal(units, duel.places)),
            });
        })
    }
}

fn safest<N: Amount>(
    problem: &Problem,
    duel: &Duel<N>,
    budget: &Budget,
) -> Result<Option<Assignment>, Stopped> {
    let Some(tree) = Decomposition::of(problem, budget)? else { return Ok(None) };
    let mut safest = None;
    if let Some(diagram) = profiles::diagram(&tree, duel, budget)? {
        diagram.list(budget, &mut |s| safest.replace(s.to_vec()).is_some())?;
    }
    Ok(safest)
}
