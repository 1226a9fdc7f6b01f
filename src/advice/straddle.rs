//! A scenario in which one assignment reaches the top while a rival stays below it.

use crate::model::{Cell, End, Problem, Scenario, Value, tuple_at, tuple_count};
use crate::solver::{Budget, Stopped};

/// Starts from the scenario most favourable to `t` and raises the shared tuples just far enough,
/// trying each choice of their pieces in turn.
pub(super) fn straddle(
    problem: &Problem,
    s: &[usize],
    t: &[usize],
    budget: &Budget,
) -> Result<Option<Scenario>, Stopped> {
    if problem.semiring.is_signed() {
        let (costs, shift) = problem.as_costs();
        return Ok(straddle(&costs, s, t, budget)?.map(|it| shift.own_scenario(&it)));
    }
    let Some(top) = problem.semiring.top() else { return Ok(None) };
    let tuples = problem.constraints.iter().zip(problem.cells_of(s)).zip(problem.cells_of(t));
    let (mut ranges, mut fixed) = (vec![], Value::ZERO);
    for ((constraint, own), rivals) in tuples {
        if constraint.same_tuple(s, t) {
            ranges.push((true, own.clone()));
        } else {
            ranges.push((false, Cell::single(rivals.low().clone())));
            fixed = fixed.plus(own.high());
        }
    }
    let counts: Vec<usize> = ranges.iter().map(|(_, cell)| cell.pieces().count()).collect();
    let favourable = problem.scenario_for(t, End::Best);
    for choice in 0..tuple_count(&counts) {
        budget.spend(1 + ranges.len() as u64 / 8)?;
        let chosen = ranges.iter().zip(tuple_at(choice, &counts));
        let pieces: Vec<_> = chosen
            .filter_map(|((shared, cell), at)| Some((*shared, cell.pieces().nth(at)?)))
            .collect();
        let shared_lows = pieces.iter().filter(|(shared, _)| *shared).map(|(_, (low, _))| *low);
        let mut missing =
            top.excess_over(&shared_lows.fold(fixed.clone(), |sum, low| sum.plus(low)));
        let values = pieces.iter().map(|&(_, (low, high))| {
            let rise = high.excess_over(low).min(missing.clone());
            missing = missing.excess_over(&rise);
            low.plus(&rise)
        });
        let scenario = favourable.clone().with_tuples(t, values);
        if scenario.value_of(s).is_infinite() && !scenario.value_of(t).is_infinite() {
            return Ok(Some(scenario));
        }
    }
    Ok(None)
}
