//! Every rival and scenario offered as evidence really is evidence.

use ivscsp::api::{Explain, ExplainRelation, IfAsked};
use ivscsp::formats::json::{self, Embedded};
use ivscsp::model::Cell;
use ivscsp::notions::{Notion, Relation};

use crate::asking::{named, sessions};
use crate::generate::cases;
use crate::linear::at;
use crate::ratio::{Ratio, ZERO};
use crate::spec::{Interval, Spec};

fn only_value(cell: &Cell) -> Ratio {
    assert_eq!(cell.low(), cell.high(), "{cell} is still open");
    Ratio::of(cell.low())
}

/// The loss of each assignment in a scenario that has come through JSON, once it is known to be one
/// of `spec`.
pub fn losses_in(spec: &Spec, scenario: &Embedded) -> Vec<Ratio> {
    let scenario = json::read(&json::write(&scenario.0)).unwrap();
    let point = Vec::from_iter(scenario.unknowns.iter().map(|it| only_value(&it.range)));
    assert_eq!((point.len(), scenario.constraints.len()), (spec.ranges.len(), spec.tables.len()));
    assert!(spec.sides().iter().all(|side| at(side, &point) >= ZERO), "{point:?} is not allowed");
    let loss = |s: &Vec<usize>| {
        let values = scenario.cells_of(s).zip(&spec.tables).map(|(cell, table)| {
            let mut form = vec![ZERO; point.len() + 1];
            form[0] = only_value(cell);
            for term in cell.terms() {
                form[1 + term.unknown[1..].parse::<usize>().unwrap()] = only_value(&term.factor);
            }
            let entry = &table.entries[spec.tuple_of(table, s)];
            let holds = |&(low, high): &Interval, value| low <= value && value <= high;
            let is_within = entry.pieces.iter().any(|it| holds(it, form[0]))
                && entry.factors.iter().zip(&form[1..]).all(|(it, &factor)| holds(it, factor));
            assert!(is_within, "{cell} is not in {entry:?}");
            at(&form, &point)
        });
        spec.loss(values.fold(ZERO, |sum, value| sum + value))
    };
    spec.assignments().iter().map(loss).collect()
}

#[test]
fn witnesses_of_notions_hold() {
    for case in cases(16) {
        let (spec, oracle) = (&case.spec, &case.oracle);
        for (mut session, budget) in sessions(spec) {
            for &notion in Notion::ALL {
                let members = oracle.set(notion, case.alpha);
                let all = oracle.assignments.iter().enumerate();
                let some =
                    all.filter(|it| notion == Notion::Po || it.0 % 3 == case.seed as usize % 3);
                for (s, assignment) in some {
                    let (assignment, alpha) = (assignment.clone(), Some(case.alpha.value()));
                    let is_member = members.contains(&assignment);
                    let request = Explain { assignment, notion, alpha, with_scenario: true };
                    let reasons = session.ask(request, &budget).unwrap();
                    let claim =
                        format!("{notion} of {:?}: {}", oracle.assignments[s], reasons.text);
                    assert_eq!(reasons.member, is_member, "{claim}");
                    let rival = reasons.rival.map(|it| oracle.position(&named(&it)));
                    // It may take several rivals to keep an assignment out of PO.
                    if notion != Notion::Po {
                        assert_eq!(rival.is_some(), !is_member && !notion.takes_alpha(), "{claim}");
                    }
                    if let Some(t) = rival.filter(|_| !matches!(notion, Notion::No | Notion::Po)) {
                        assert!(oracle.excludes(notion, t, s), "{claim}");
                    }
                    let Some(IfAsked(Some(scenario))) = reasons.scenario else {
                        let is_owed = (notion, is_member) == (Notion::Po, true)
                            || (notion, is_member) == (Notion::No, false);
                        assert!(!is_owed, "{claim}");
                        continue;
                    };
                    let q = losses_in(spec, &scenario);
                    let (worst, best) = oracle.interval(s);
                    let shows_it = match (notion, rival) {
                        (Notion::Nec | Notion::Pos, _) => {
                            (q[s] <= spec.loss(case.alpha)) == is_member
                        }
                        // No one scenario is the worst for all, so these show the bound at stake.
                        (Notion::Lo | Notion::Llo, None) => spec.loss(q[s]) == worst,
                        (Notion::Uo | Notion::Ulo, None) => spec.loss(q[s]) == best,
                        (Notion::Pdtop, Some(t)) => q[t] <= q[s],
                        (_, Some(t)) => q[t] < q[s],
                        (_, None) => q.iter().all(|&other| q[s] <= other) == is_member,
                    };
                    assert!(shows_it, "{claim} in {}", json::write(&scenario.0));
                }
            }
        }
    }
}

#[test]
fn the_deciding_scenario_of_a_relation_shows_its_verdict() {
    for case in cases(100) {
        let ([(mut session, budget), _], all) = (sessions(&case.spec), &case.oracle.assignments);
        let [s, t] = [case.seed, case.seed / 7].map(|pick| pick as usize % all.len());
        for relation in Relation::ALL {
            let (first, second) = (all[s].clone(), all[t].clone());
            let request = ExplainRelation { first, second, relation, with_scenario: true };
            let reasons = session.ask(request, &budget).unwrap();
            assert_eq!(reasons.member, case.oracle.dominates(relation, s, t), "{}", reasons.text);
            let q = losses_in(&case.spec, &reasons.scenario.unwrap().0.unwrap());
            let holds_there = q[s] < q[t] || (q[s] == q[t] && !relation.is_strict());
            assert_eq!(holds_there, reasons.member, "{}", reasons.text);
        }
    }
}
