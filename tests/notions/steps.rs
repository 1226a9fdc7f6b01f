//! The trace shows what was really solved.

use ivscsp::api::{Session, Steps, StepsReport};
use ivscsp::model::Assignment;
use ivscsp::notions::{Notion, StepKind};
use ivscsp::solver::Budget;
use proptest::prelude::*;

use crate::figure_one;
use crate::oracle::Oracle;
use crate::problems::{problems, seeded};

fn steps(notion: Notion, assignment: Option<Assignment>) -> StepsReport {
    Session::new(figure_one::problem())
        .ask(Steps { notion, alpha: None, assignment }, &Budget::unlimited())
        .unwrap()
}

#[test]
fn testing_io_is_two_strict_cuts_and_one_csp() {
    let report = steps(Notion::Io, Some(figure_one::s(2)));
    let kinds: Vec<_> = report.trace.steps.iter().map(|step| step.kind).collect();
    use StepKind::*;
    assert_eq!(kinds, [Reason, Scenario, Cut, Scenario, Cut, Join, Solve]);
    assert_eq!(
        (report.trace.scsps, report.trace.csps, report.paper_effort.as_deref()),
        (0, 1, Some("1 CSP"))
    );
    let cut = &report.trace.steps[2];
    assert_eq!(cut.theorem, "Theorem 3");
    assert_eq!(
        cut.greyed,
        [vec![], vec![], vec![], vec![1, 3], vec![1, 2, 3]],
        "lower bounds of 0.5 or less"
    );
    assert_eq!(report.conclusion, "So s2 is in IO.");
}

#[test]
fn finding_wid_solves_both_scenarios_and_then_their_join() {
    let report = steps(Notion::Wid, None);
    assert_eq!((report.trace.scsps, report.trace.csps), (2, 1));
    assert_eq!(report.member, Some(figure_one::s(1)));
    assert_eq!(steps(Notion::No, None).conclusion, "So NO is empty.");
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_traced_answer_is_right_and_uses_no_greyed_tuple((problem, alpha) in problems(), testing: bool) {
        let (oracle, mut session) = (Oracle::new(&problem), Session::new(problem.clone()));
        let assignment = oracle.assignments.last().filter(|_| testing).cloned();
        for &notion in Notion::ALL {
            let report = session.ask(Steps { notion, alpha: Some(alpha.clone()), assignment: assignment.clone() }, &Budget::unlimited())?;
            let mut expected = oracle.set(notion, &alpha);
            expected.retain(|s| assignment.as_ref().is_none_or(|tested| tested == s));
            prop_assert!(report.member.map_or(expected.is_empty(), |s| expected.contains(&s)));
            let solves: Vec<_> = report.trace.steps.iter().filter(|step| step.kind == StepKind::Solve).collect();
            prop_assert_eq!(solves.len(), report.trace.scsps + report.trace.csps);
            for (step, s) in solves.iter().filter_map(|step| Some((step, step.assignment.as_ref()?))) {
                prop_assert!(problem.constraints.iter().zip(&step.greyed).all(|(it, greyed)| !greyed.contains(&problem.tuple_of(it, s))));
            }
        }
    }
}
