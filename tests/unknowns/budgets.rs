//! Running out of budget loses precision, never truth.

use ivscsp::api::advice::FindSafest;
use ivscsp::api::{Analyze, Find, FindValues, Test};
use ivscsp::notions::{Notion, Usage};

use crate::asking::{all_named, named, sessions};
use crate::generate::cases;
use crate::ratio::Ratio;

#[test]
fn whatever_is_claimed_under_a_budget_is_true() {
    let mut unproved = 0;
    for case in cases(12) {
        let (oracle, alpha) = (&case.oracle, || Some(case.alpha.value()));
        let (s, work) = (&oracle.assignments[0], case.seed * case.seed * 7 % 97);
        let sets = Vec::from_iter(Notion::ALL.iter().map(|&it| oracle.set(it, case.alpha)));
        for (mut session, whole) in sessions(&case.spec) {
            // The last round shows that being stopped left nothing wrong behind.
            for limit in [work, 8 * work, u64::MAX] {
                let (budget, may_stop) = (|| whole.for_work(limit), limit != u64::MAX);
                let test = Test { assignment: s.clone(), notions: vec![], alpha: alpha() };
                let tested = session.ask(test, &budget()).unwrap();
                let request = Analyze { alpha: alpha(), limit: 2, ..Analyze::default() };
                let overview = session.ask(request, &budget()).unwrap();
                let (worst, best) = oracle.optima();
                assert!(overview.worst_optimum.is_none_or(|it| Ratio::of(&it) == worst));
                assert!(overview.best_optimum.is_none_or(|it| Ratio::of(&it) == best));
                for (notion, set) in overview.sets {
                    let (members, count) =
                        (&sets[notion as usize], set.count.parse::<usize>().unwrap());
                    assert!(
                        if set.exact {
                            count == members.len()
                        } else {
                            may_stop && count <= members.len()
                        },
                        "{notion}"
                    );
                    unproved += usize::from(!set.exact);
                    assert!(
                        all_named(&set.members).iter().all(|it| members.contains(it)),
                        "{notion}"
                    );
                    assert!(
                        tested.sets[&notion].map_or(may_stop, |it| it == members.contains(s)),
                        "{notion}"
                    );
                    let found = session.ask(Find { notion, alpha: alpha() }, &budget()).unwrap();
                    let is_right = found
                        .assignment
                        .map_or(members.is_empty(), |it| members.contains(&named(&it)));
                    assert!(if found.exact { is_right } else { may_stop }, "{notion}");
                    let request =
                        FindValues { notion, alpha: alpha(), pins: vec![], with_shares: false };
                    let values = session.ask(request, &budget()).unwrap().values;
                    for value in 0..case.spec.sizes[0] {
                        let is = |usage| values.values(0, usage).any(|it| it == value);
                        let is_used = members.iter().any(|s| s[0] == value);
                        assert!(
                            if is(Usage::Undecided) {
                                may_stop
                            } else {
                                is(Usage::Used) == is_used
                            },
                            "{notion}"
                        );
                    }
                }
                let safest = session.ask(FindSafest::default(), &budget()).unwrap();
                assert!(Ratio::of(&safest.lower_bound) <= oracle.least_regret());
                let regret = safest.regret.as_ref().map(Ratio::of);
                assert_eq!(
                    regret,
                    safest.assignment.map(|it| oracle.regret(oracle.position(&named(&it))))
                );
                assert!(if safest.exact {
                    regret == Some(oracle.least_regret())
                } else {
                    may_stop
                });
            }
        }
    }
    assert!(unproved > 0);
}
