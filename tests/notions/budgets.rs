//! Running out of budget loses precision, never truth.

use ivscsp::api::{Analyze, Find, Session, Test};
use ivscsp::notions::Notion;
use ivscsp::solver::Budget;
use proptest::prelude::*;

use crate::oracle::Oracle;
use crate::problems::{problems, seeded};

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn whatever_is_claimed_under_a_budget_is_true((problem, alpha) in problems(), work in 0..120u64) {
        let (oracle, mut session) = (Oracle::new(&problem), Session::new(problem.clone()));
        let request = Analyze { alpha: Some(alpha.clone()), limit: 2, ..Analyze::default() };
        // The last round shows that being stopped left nothing wrong behind.
        for limit in [work, work, u64::MAX] {
            let budget = || Budget::unlimited().for_work(limit);
            let s = oracle.assignments[0].clone();
            let tested = session.ask(Test { assignment: s.clone(), notions: vec![], alpha: Some(alpha.clone()) }, &budget())?;
            for (notion, set) in session.ask(request.clone(), &budget())?.sets {
                let expected: Vec<_> = oracle.set(notion, &alpha).iter().map(|s| problem.names_of(s)).collect();
                let count: usize = set.count.parse()?;
                prop_assert!(count == expected.len() || (count < expected.len() && !set.exact));
                prop_assert!(set.exact || limit != u64::MAX);
                prop_assert!(set.members.iter().all(|member| expected.contains(member)));
                prop_assert!(limit != u64::MAX || set.members.len() == expected.len().min(2));
                prop_assert!(tested.sets[&notion].is_none_or(|member| member == expected.contains(&problem.names_of(&s))));
                let found = session.ask(Find { notion, alpha: Some(alpha.clone()) }, &budget())?;
                prop_assert!(!found.exact || found.assignment.map_or(expected.is_empty(), |it| expected.contains(&it)));
            }
            prop_assert_eq!(tested.exact, Notion::ALL.iter().all(|notion| tested.sets[notion].is_some()));
        }
    }
}
