//! The five-meeting example of section 10.1.

use super::Plan;
use crate::model::Semiring;

/// The example's title.
pub const EXAMPLE_TITLE: &str = "The paper’s five meetings";
/// The schedule that the paper gives as feasible: t3, t1, t5, t2, t5.
pub const EXAMPLE_SCHEDULE: [usize; 5] = [2, 0, 4, 1, 4];

/// The paper prints no preferences, so they are drawn as it describes. With this seed the
/// pessimist and the optimist disagree.
const PREFERENCE_SEED: u64 = 21;

/// Three agents, five meetings and five slots, with the distances of Table 4.
pub fn example() -> Plan {
    let attendance = vec![vec![0, 1], vec![3, 4], vec![1, 2]];
    let distances = vec![vec![], vec![1], vec![2, 2], vec![1, 1, 1], vec![2, 2, 1, 2]];
    let mut plan = Plan::numbered(1, 5, attendance, distances);
    plan.title = EXAMPLE_TITLE.to_owned();
    plan.draw_preferences(Semiring::Fuzzy, 30, PREFERENCE_SEED);
    plan
}
