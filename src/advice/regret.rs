//! The maximum regret of one assignment: its largest gap behind any rival in any scenario.

use super::Gap;
use super::straddle::straddle;
use crate::model::{Assignment, End, Problem, Scenario, Value};
use crate::notions::{Analysis, Notion, Relation};
use crate::solver::{self, Budget, Flow, Stopped};

/// An assignment's maximum regret, with the rival and the scenario that attain it.
#[derive(Debug, Clone, PartialEq)]
pub struct Regret {
    /// The assignment.
    pub assignment: Assignment,
    /// Its regret.
    pub gap: Gap,
    /// The assignment itself if there is no regret.
    pub rival: Assignment,
    /// Where the gap is seen.
    pub scenario: Scenario,
    /// The same with the values of its unknowns, if the problem has any.
    pub witness: Option<Problem>,
}

impl Regret {
    fn seen_in(problem: &Problem, scenario: Scenario, s: &[usize], rival: &[usize]) -> Regret {
        debug_assert!(problem.has_scenario(&scenario), "the witness is no scenario");
        let gap =
            Gap::between(&scenario.semiring, &scenario.value_of(s), &scenario.value_of(rival));
        let rival = if gap == Gap::none(&scenario.semiring) { s } else { rival };
        Regret { assignment: s.to_vec(), gap, rival: rival.to_vec(), scenario, witness: None }
    }

    /// Against one rival, in the scenario most favourable to that rival.
    pub(super) fn against(problem: &Problem, s: &[usize], rival: &[usize]) -> Regret {
        Regret::seen_in(problem, problem.scenario_for(rival, End::Best), s, rival)
    }
}

/// The maximum regret of `s`.
pub fn max_regret(
    analysis: &mut Analysis,
    s: &[usize],
    budget: &Budget,
) -> Result<Regret, Stopped> {
    let problem = analysis.problem().clone();
    if problem.semiring.is_idempotent() {
        return under_min(analysis, s, budget);
    }
    let is_bottom = |value: &Value| problem.semiring.is_bottom(value);
    if problem.semiring.top().is_some() && is_bottom(&problem.bound(s, End::Worst)) {
        return past_the_top(analysis, s, budget);
    }
    if let Some(rival) = rival_avoiding_a_fall(analysis, s, budget)? {
        return Ok(Regret::against(&problem, s, &rival));
    }
    // Every feasible rival now shares the tuples of `s` that can fall to ⊥, so those cancel.
    let own = problem.cells_of(s).map(|cell| match cell.end(End::Worst, &problem.semiring) {
        worst if is_bottom(worst) => cell.end(End::Best, &problem.semiring).clone(),
        worst => worst.clone(),
    });
    let against = Scenario::clone(&analysis.scenario(End::Best)).with_tuples(s, own);
    let best = solver::optimise(&against.into(), &analysis.everything().near(s), budget)?;
    Ok(Regret::against(&problem, s, best.as_ref().map_or(s, |best| &best.assignment)))
}

/// A feasible assignment that avoids some tuple of `s` whose worst value is ⊥.
fn rival_avoiding_a_fall(
    analysis: &mut Analysis,
    s: &[usize],
    budget: &Budget,
) -> Result<Option<Assignment>, Stopped> {
    let problem = analysis.problem().clone();
    let tuples = problem.constraints.iter().zip(problem.cells_of(s));
    let falling = tuples
        .filter(|(_, cell)| problem.semiring.is_bottom(cell.end(End::Worst, &problem.semiring)));
    for x in solver::distinct(falling.flat_map(|(constraint, _)| constraint.scope.clone())) {
        let other = analysis.feasible().near(s).without(x, s[x]);
        if let Some(rival) = solver::find(&other, budget)? {
            return Ok(Some(rival));
        }
    }
    Ok(None)
}

/// The margins give the amount. The rival changes a variable of the tuple with the least margin.
fn under_min(analysis: &mut Analysis, s: &[usize], budget: &Budget) -> Result<Regret, Stopped> {
    let (problem, margins) = (analysis.problem().clone(), analysis.margins(budget)?);
    let amount = Value::ONE.excess_over(&margins.value_of(s));
    let tuples = margins.factors.iter().zip(problem.cells_of(s));
    let weakest = tuples.min_by_key(|(factor, _)| factor.table.get(margins.tuple_of(factor, s)));
    if let Some((factor, cell)) = weakest.filter(|_| !amount.is_zero()) {
        let (best, level) = (analysis.scenario(End::Best), cell.low().plus(&amount));
        for &x in &factor.scope {
            let query = analysis.everything().near(s).without(x, s[x]).at_least(&best, &level);
            if let Some(rival) = solver::find(&query, budget)? {
                return Ok(Regret::against(&problem, s, &rival));
            }
        }
    }
    Ok(Regret::against(&problem, s, s))
}

/// When `s` can reach the top, a rival that can beat it can usually do so just as `s` gets there.
/// Only gaps can prevent that, and then every rival has to be looked at.
fn past_the_top(analysis: &mut Analysis, s: &[usize], budget: &Budget) -> Result<Regret, Stopped> {
    let problem = analysis.problem().clone();
    let attempt = |t: &[usize]| -> Result<Regret, Stopped> {
        let scenario = straddle(&problem, s, t, budget)?;
        let scenario = scenario.unwrap_or_else(|| problem.scenario_for(t, End::Best));
        Ok(Regret::seen_in(&problem, scenario, s, t))
    };
    let Some(first) = analysis.test(Notion::No, s, budget)?.rival else {
        return Ok(Regret::against(&problem, s, s));
    };
    let mut largest = attempt(&first);
    let is_final = |regret: &Result<Regret, Stopped>| {
        regret.as_ref().map_or(true, |it| it.gap.decimal().is_infinite())
    };
    if !is_final(&largest) {
        solver::enumerate(&analysis.feasible(), budget, &mut |t| {
            if Relation::PossiblyStrictly.holds(&problem, t, s) {
                match (attempt(t), &largest) {
                    (Ok(regret), Ok(known)) if !known.gap.is_below(&regret.gap) => {}
                    (outcome, _) => largest = outcome,
                }
            }
            if is_final(&largest) { Flow::Stop } else { Flow::Continue }
        })?;
    }
    largest
}
