//! Maximum and minimax regret.

use ivscsp::api::advice::FindSafest;

use crate::asking::{named, sessions};
use crate::generate::cases;
use crate::oracle::Oracle;
use crate::ratio::{Ratio, ZERO};
use crate::witnesses::losses_in;

#[test]
fn regrets_are_exact_and_their_scenarios_attain_them() {
    for case in cases(50) {
        let pins = if case.seed % 3 == 0 { case.pins.clone() } else { vec![] };
        let (spec, oracle) = (&case.spec, Oracle::among(&case.spec, &pins));
        for (mut session, budget) in sessions(spec) {
            let some = oracle.assignments.iter().step_by(2).cloned().map(Some);
            for assignment in [None].into_iter().chain(some) {
                let (asked, pins) = (assignment.clone(), pins.clone());
                let request = FindSafest { assignment, with_scenario: true, pins };
                let report = session.ask(request, &budget).unwrap();
                let s = named(&report.assignment.unwrap());
                let regret = Ratio::of(&report.regret.unwrap());
                assert_eq!(regret, oracle.regret(oracle.position(&s)), "{}", report.text);
                assert!(
                    asked.map_or(regret == oracle.least_regret(), |it| it == s),
                    "{}",
                    report.text
                );
                assert!(report.exact && Ratio::of(&report.lower_bound) == regret);
                assert_eq!(report.rival.is_none(), regret == ZERO);
                let q = losses_in(spec, &report.scenario.unwrap());
                let Some(t) = report.rival.as_deref().map(named) else { continue };
                assert!(oracle.assignments.contains(&t));
                let [own, rivals] = [s, t].map(|it| q[case.oracle.position(&it)]);
                assert!(rivals.is_finite() && own - rivals == regret, "{}", report.text);
                let values = [report.value, report.rival_value].map(|it| Ratio::of(&it.unwrap()));
                assert_eq!(values.map(|it| spec.loss(it)), [own, rivals]);
            }
        }
    }
}
