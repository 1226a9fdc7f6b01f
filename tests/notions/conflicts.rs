//! When nothing is feasible, the constraints named are infeasible together and feasible apart.

use ivscsp::advice::find_conflict;
use ivscsp::model::{End, Problem};
use ivscsp::notions::Analysis;
use ivscsp::solver::Budget;
use proptest::prelude::*;

use crate::problems::{problems, seeded};

fn is_feasible(problem: &Problem) -> bool {
    problem.assignments().any(|s| !problem.semiring.is_bottom(&problem.bound(&s, End::Best)))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_conflict_is_infeasible_and_minimal((problem, _) in problems(), work in 0..12u64) {
        // The worst scenario is infeasible far more often than the best.
        let problem = problem.fixed_to(&problem.scenario(End::Worst));
        let costs = if problem.semiring.is_signed() { problem.as_costs().0 } else { problem.clone() };
        let only = |members: &[usize]| {
            let kept = members.iter().copied().chain(problem.constraints.len()..costs.constraints.len());
            Problem { constraints: kept.map(|c| costs.constraints[c].clone()).collect(), ..costs.clone() }
        };
        for limit in [work, u64::MAX] {
            let budget = Budget::unlimited().for_work(limit);
            let Ok(found) = find_conflict(&mut Analysis::new(problem.clone()), &budget, &mut drop) else {
                prop_assert_eq!(limit, work);
                continue;
            };
            prop_assert_eq!(found.is_none(), is_feasible(&problem));
            let Some(conflict) = found else { continue };
            prop_assert!(!is_feasible(&only(&conflict.members)) && (conflict.is_minimal || limit == work));
            for spared in (0..conflict.members.len()).filter(|_| conflict.is_minimal) {
                let mut rest = conflict.members.clone();
                rest.remove(spared);
                prop_assert!(is_feasible(&only(&rest)));
            }
        }
    }
}
