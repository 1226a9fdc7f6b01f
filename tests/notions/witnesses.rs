//! Every rival and scenario offered as evidence really is evidence.

use ivscsp::api::{Explain, ExplainRelation, IfAsked, Reasons, Session};
use ivscsp::model::{Problem, assignment_text};
use ivscsp::notions::{Notion, Relation};
use ivscsp::solver::Budget;
use proptest::prelude::*;

use crate::oracle::Oracle;
use crate::problems::{problems, seeded};
use crate::rules::spelt_out;

/// The oracle of a scenario that has come through JSON, once it is known to be one of `problem`.
pub fn checked_scenario(problem: &Problem, scenario: &Problem) -> Oracle {
    assert_eq!((&scenario.semiring, &scenario.variables), (&problem.semiring, &problem.variables));
    assert_eq!(scenario.constraints.len(), problem.constraints.len());
    for (fixed, open) in spelt_out(scenario).constraints.iter().zip(&spelt_out(problem).constraints)
    {
        assert_eq!(fixed.scope, open.scope);
        for (value, cell) in fixed.table.iter().zip(open.table.iter()) {
            let inside =
                cell.pieces().any(|(low, high)| low <= value.low() && value.high() <= high);
            assert!(value.is_single() && inside, "{value} in {cell}");
        }
    }
    Oracle::new(scenario)
}

fn through_json(reasons: &Reasons) -> Reasons {
    serde_json::from_str(&serde_json::to_string(reasons).unwrap()).unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn witnesses_of_notions_hold((problem, alpha) in problems()) {
        let (oracle, mut session) = (Oracle::new(&problem), Session::new(problem.clone()));
        for &notion in Notion::ALL {
            let members = oracle.set(notion, &alpha);
            for (s, assignment) in oracle.assignments.iter().enumerate() {
                let request = Explain { assignment: assignment.clone(), notion, alpha: Some(alpha.clone()), with_scenario: true };
                let reasons = through_json(&session.ask(request, &Budget::unlimited())?);
                prop_assert_eq!(reasons.member, members.contains(assignment));
                prop_assert_eq!(reasons.rival.is_some(), !reasons.member && !notion.takes_alpha());
                let rival = reasons.rival.map(|names| oracle.position(&assignment_text::from_names(&problem, &names).unwrap()));
                if let Some(t) = rival.filter(|_| !matches!(notion, Notion::No | Notion::Po)) {
                    prop_assert!(oracle.excludes(notion, t, s), "{} of {:?}", notion, assignment);
                }
                let Some(IfAsked(Some(scenario))) = reasons.scenario else {
                    prop_assert!(matches!(notion, Notion::Id | Notion::Wid | Notion::Io | Notion::Nsdtop));
                    continue;
                };
                let there = checked_scenario(&problem, &scenario.0);
                let q = &there.scenarios[0];
                let shows_it = match rival {
                    Some(t) if notion == Notion::Pdtop => there.at_least(q[t], q[s]),
                    Some(t) => !there.at_least(q[s], q[t]),
                    None if notion.takes_alpha() => there.set(notion, &alpha).contains(assignment) == reasons.member,
                    None => there.is_optimal_in(q, s),
                };
                prop_assert!(shows_it, "{} of {:?}: {}", notion, assignment, reasons.text);
            }
        }
    }

    #[test]
    fn the_deciding_scenario_of_a_relation_shows_its_verdict((problem, _) in problems(), picks: [usize; 2]) {
        let (oracle, mut session) = (Oracle::new(&problem), Session::new(problem.clone()));
        let [s, t] = picks.map(|pick| pick % oracle.assignments.len());
        for relation in Relation::ALL {
            let (first, second) = (oracle.assignments[s].clone(), oracle.assignments[t].clone());
            let reasons = session.ask(ExplainRelation { first, second, relation, with_scenario: true }, &Budget::unlimited())?;
            prop_assert_eq!(reasons.member, oracle.dominates(relation, s, t));
            let there = checked_scenario(&problem, &reasons.scenario.unwrap().0.unwrap().0);
            prop_assert_eq!(there.dominates(relation, s, t), reasons.member);
        }
    }
}
