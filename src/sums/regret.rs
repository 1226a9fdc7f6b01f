//! Choosing the method for the least regret.

use super::decomposition::Decomposition;
use super::duel::{Duel, Question};
use super::{Amount, Finding, Program, linear, profiles};
use crate::model::{Assignment, Problem};
use crate::solver::{Budget, Stopped};

type Safest = Result<Option<Assignment>, Stopped>;

/// Whether profiles should be tried before branch and cut.
pub fn is_very_narrow(problem: &Problem, budget: &Budget) -> Result<bool, Stopped> {
    Ok(Decomposition::of(&problem.with_rules_apart(), budget)?.is_some_and(|it| it.is_very_narrow))
}

/// Runs branch and cut to its end, if all costs are on single values.
pub fn safest_by_cuts(
    problem: &Problem,
    budget: &Budget,
    listener: &mut dyn FnMut(Finding),
) -> Result<(), Stopped> {
    let problem = &*problem.with_rules_apart();
    // In a list, two rivals stand for all.
    if problem.variables.len() > 1
        && let Some(duel) = Duel::of_sums(problem, Question::Possible)
        && let Some(program) = Program::new(problem, &duel, budget)?
        && program.suits_the_simplex(budget)?
    {
        linear::least_regret(&program, duel.places, budget, listener)?;
    }
    Ok(())
}

/// An assignment of least regret, the top aside, if the problem is narrow enough.
pub fn safest_by_profiles(problem: &Problem, budget: &Budget) -> Safest {
    let problem = &*problem.with_rules_apart();
    match Duel::of_sums(problem, Question::Regret) {
        Some(duel) => safest(problem, &duel, budget),
        None => Duel::of_products(problem, Question::Regret)
            .map_or(Ok(None), |it| safest(problem, &it, budget)),
    }
}

fn safest<N: Amount>(problem: &Problem, duel: &Duel<N>, budget: &Budget) -> Safest {
    let Some(tree) = Decomposition::of(problem, budget)? else { return Ok(None) };
    let mut safest = None;
    if let Some(diagram) = profiles::diagram(&tree, duel, budget)? {
        diagram.list(budget, &mut |s| safest.replace(s.to_vec()).is_some())?;
    }
    Ok(safest)
}
