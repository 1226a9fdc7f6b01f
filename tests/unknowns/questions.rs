//! What to find out next.

use ivscsp::api::advice::NextQuestion;
use ivscsp::api::{ListMembers, Session};
use ivscsp::formats::json;
use ivscsp::model::{Cell, Place, Problem, Subject};
use ivscsp::notions::{Notion, agrees};
use ivscsp::solver::Budget;

use crate::asking::{all_named, named, one_choice, sessions};
use crate::generate::cases;
use crate::linear::corners;
use crate::oracle::Oracle;
use crate::ratio::{Ratio, ZERO, whole};
use crate::spec::{Interval, Spec};

fn reach(spec: &Spec, u: usize) -> Interval {
    let values = Vec::from_iter(corners(&spec.sides()).into_iter().map(|it| it[u]));
    (*values.iter().min().unwrap(), *values.iter().max().unwrap())
}

/// The intervals in the cells of `s` that can change its total.
fn open_in(spec: &Spec, problem: &Problem, s: &[usize]) -> Vec<Subject> {
    let mut open = vec![];
    for (constraint, table) in spec.tables.iter().enumerate() {
        let entry = &table.entries[spec.tuple_of(table, s)];
        let place =
            Place { constraint, tuple: problem.tuple_of(&problem.constraints[constraint], s) };
        open.extend(
            (entry.pieces[0].0 != entry.pieces.last().unwrap().1).then_some(Subject::Cell(place)),
        );
        let factors = entry
            .factors
            .iter()
            .enumerate()
            .filter(|(u, it)| it.0 != it.1 && reach(spec, *u).1 != ZERO);
        open.extend(factors.map(|(u, _)| Subject::Factor(place, format!("u{u}"))));
    }
    open
}

#[test]
fn questions_go_on_until_something_is_always_best_or_all_is_passed_over() {
    let (mut kinds, mut exhausted) = ([0; 3], 0);
    for case in cases(60) {
        let pins = if case.seed % 3 == 0 { case.pins.clone() } else { vec![] };
        let (mut spec, mut problem, mut skipped) = (case.spec.clone(), case.spec.problem(), vec![]);
        let budget = &sessions(&spec)[case.seed as usize % 2].1;
        for turn in case.seed.. {
            let (oracle, request) = (
                Oracle::among(&spec, &pins),
                NextQuestion { skipped: skipped.clone(), pins: pins.clone() },
            );
            let (winners, possible) = (oracle.set(Notion::No, ZERO), oracle.set(Notion::Po, ZERO));
            let report = Session::new(problem.clone()).ask(request, budget).unwrap();
            let winner = report.necessarily_optimal.as_deref().map(named);
            assert!(winner.as_ref().map_or(winners.is_empty(), |s| winners.contains(s)));
            let Some(question) = report.question else {
                let mut open = possible.iter().flat_map(|s| open_in(&spec, &problem, s));
                assert!(
                    winner.is_some()
                        || (!skipped.is_empty() && open.all(|it| skipped.contains(&it)))
                );
                exhausted += usize::from(winner.is_none());
                break;
            };
            let (subject, s) = (question.subject(), named(&question.contender));
            assert!(agrees(&s, &pins) && possible.contains(&s) && !skipped.contains(&subject));
            assert!(question.place.is_none() || open_in(&spec, &problem, &s).contains(&subject));
            let (low, high) = (Ratio::of(question.cell.low()), Ratio::of(question.cell.high()));
            let u = subject.unknown().map(|name| name[1..].parse::<usize>().unwrap());
            let value = match (question.place, u) {
                (None, Some(u)) => {
                    assert!(low < high && (low, high) == reach(&spec, u));
                    let middle = (low + high) * whole(50);
                    Ratio::new(middle.above / middle.below, 100)
                }
                _ => [low, high][turn as usize % 2],
            };
            if (case.seed % 5 < 2 && turn % 4 > 0) || value < low || value > high {
                skipped.push(subject);
                continue;
            }
            question.answer(&mut problem, Cell::single(value.value())).unwrap();
            let tuple = question
                .place
                .map(|it| (it.constraint, spec.tuple_of(&spec.tables[it.constraint], &s)));
            let (kind, interval) =
                match (tuple.map(|(c, tuple)| &mut spec.tables[c].entries[tuple]), u) {
                    (None, u) => (0, &mut spec.ranges[u.unwrap()]),
                    (Some(entry), Some(u)) => (1, &mut entry.factors[u]),
                    (Some(entry), None) => {
                        entry.pieces.truncate(1);
                        (2, &mut entry.pieces[0])
                    }
                };
            (*interval, kinds[kind]) = ((value, value), kinds[kind] + 1);
        }
        // The answers are all in the file that is saved, and nothing else has changed.
        let mut saved = Session::new(json::read(&json::write(&problem)).unwrap());
        let listed = saved.ask(ListMembers { notion: Notion::Po, alpha: None, limit: 100 }, budget);
        assert_eq!(all_named(&listed.unwrap()), Oracle::new(&spec).set(Notion::Po, ZERO));
    }
    assert!(kinds.iter().all(|&count| count >= 3) && exhausted >= 3, "{kinds:?} {exhausted}");
}

#[test]
fn an_unknown_that_the_contenders_pay_for_alike_is_not_the_first_question() {
    let text = one_choice(&["[0, 1000]", "[0, 2]"], &[], &["u0 + u1", "u0 + 1"]);
    let report =
        Session::new(json::read(&text).unwrap()).ask(NextQuestion::default(), &Budget::unlimited());
    assert_eq!(report.unwrap().question.unwrap().prompt, "What is u1?");
}
