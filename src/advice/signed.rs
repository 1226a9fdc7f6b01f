//! Minimax regret for signed sums, by way of costs.

use super::{Minimax, minimax_regret};
use crate::model::Problem;
use crate::notions::Analysis;
use crate::solver::Budget;

/// Regret is a difference, which a shift leaves alone; only the scenario has to be brought back.
pub(super) fn minimax_as_costs(
    problem: &Problem,
    budget: &Budget,
    listener: &mut dyn FnMut(&Minimax),
) -> Minimax {
    let (costs, shift) = problem.as_costs();
    let own = |mut state: Minimax| {
        state.safest.iter_mut().for_each(|it| it.scenario = shift.own_scenario(&it.scenario));
        state
    };
    own(minimax_regret(&mut Analysis::new(costs), budget, &mut |it| listener(&own(it.clone()))))
}
