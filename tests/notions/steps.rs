//! The trace shows what was really solved, in numbers that the oracle confirms.

use std::collections::BTreeSet;

use ivscsp::api::{Session, Steps, StepsReport};
use ivscsp::model::{Assignment, End, Problem, Value};
use ivscsp::notions::Notion;
use ivscsp::solver::Budget;
use ivscsp::wording::Step;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::figure_one;
use crate::oracle::Oracle;
use crate::problems::{problems, seeded, written};

fn steps(problem: Problem, notion: Notion, assignment: Option<Assignment>) -> StepsReport {
    Session::new(problem)
        .ask(Steps { notion, alpha: None, assignment }, &Budget::unlimited())
        .unwrap()
}

fn titles(report: &StepsReport) -> Vec<&str> {
    report.trace.steps.iter().map(|step| step.title.as_str()).collect()
}

/// The SCSPs and the CSPs of all steps.
fn total(report: &StepsReport) -> (usize, usize) {
    let solves = report.trace.steps.iter().map(|step| step.solves);
    solves.fold((0, 0), |(scsps, csps), it| (scsps + it.scsps, csps + it.csps))
}

#[test]
fn testing_io_is_two_strict_cuts_and_one_csp() {
    let report = steps(figure_one::problem(), Notion::Io, Some(figure_one::s(3)));
    let [step] = &report.trace.steps[..] else { panic!("{:?}", titles(&report)) };
    assert_eq!(step.source, "Theorem 3 · 1 CSP");
    assert_eq!(
        step.what,
        "Keep only the tuples that are above 0.4 at worst and above 0.7 at best, and look for a rival made of them. \
         Ruled out, in grey: X2 = b; (a, b), (b, b) in X1–X2; (b, a), (b, b) in X2–X3."
    );
    assert_eq!(step.greyed, [vec![], vec![1], vec![], vec![1, 3], vec![2, 3]]);
    assert_eq!(
        report.trace.conclusion,
        "So s3 is not in IO. It has 0.4 at worst and 0.7 at best, and s1 beats both, with 0.6 and 0.9."
    );
    assert_eq!(report.effort.tally, "This took 1 CSP; Table 2 of the paper has 1 CSP.");
    assert_eq!(report.effort.difference, None);
}

#[test]
fn no_is_empty_on_the_weekend_trip_in_four_steps() {
    let trip = ivscsp::formats::json::read(include_str!("../../static/examples/trip.json"));
    let report = steps(trip.unwrap(), Notion::No, None);
    assert_eq!(
        titles(&report),
        [
            "Find the best worst case",
            "Find the best best case",
            "Look for one with both optima",
            "Look for a rival that can win"
        ]
    );
    let results: Vec<_> = report.trace.steps.iter().map(|step| step.result.as_str()).collect();
    assert!(results[0].ends_with("(car, coast): 100 + 130 + 10 = 240."));
    assert!(results[2].starts_with("No search is needed"));
    assert!(results[3].ends_with("(plane, centre), which here costs 50 + 120 + 15 = 185."));
    assert_eq!(report.effort.tally, "This took 3 SCSPs; Table 2 of the paper has 1 SCSP.");
    assert!(report.effort.difference.unwrap().contains("needs a candidate first"));
}

#[test]
fn a_sum_names_no_tuple_that_was_forbidden_anyway() {
    let chores = ivscsp::formats::json::read(include_str!("../../static/examples/chores.json"));
    let report = steps(chores.unwrap(), Notion::No, None);
    let what = "Look for an assignment whose cost is at most 165 at worst and at most 110 at best.";
    assert_eq!(report.trace.steps[2].what, what);
}

#[test]
fn a_long_trace_folds_its_repetitions_and_still_counts_them() {
    let each = |text: &dyn Fn(usize) -> String| (0..40).map(text).collect::<Vec<_>>().join(", ");
    let variables = each(&|x| format!(r#"{{"name": "X{x}", "domain": ["a", "b"]}}"#));
    let tables =
        each(&|x| format!(r#"{{"scope": ["X{x}"], "rows": [["a", [0.5, 0.9]], ["b", 0.2]]}}"#));
    let problem =
        written("fuzzy", &format!(r#""variables": [{variables}], "constraints": [{tables}]"#));
    let report = steps(problem, Notion::No, Some(vec![0; 40]));
    assert_eq!(
        titles(&report)[5..],
        [
            "Look for a rival that changes X3",
            "Go on for 35 more steps",
            "Look for a rival that changes X39"
        ]
    );
    assert_eq!([total(&report), (report.effort.here.scsps, report.effort.here.csps)], [(2, 40); 2]);
    assert!(report.trace.steps[2].what.contains("41 tuples, such as X0 = a or b"));
    assert!(report.effort.difference.unwrap().ends_with("one CSP per variable, here 40."));
}

/// The number with which `text` starts.
fn leading(text: &str) -> Option<Value> {
    let is_numeric = |it: char| it.is_ascii_digit() || "-−.∞".contains(it);
    let word = text.split(|it| !is_numeric(it)).next()?.trim_end_matches('.');
    Value::parse_signed(&word.replace('∞', "inf").replace('−', "-")).ok()
}

/// The numbers that directly follow `phrase`.
fn after(text: &str, phrase: &str) -> Vec<Value> {
    text.split(phrase).skip(1).filter_map(leading).collect()
}

/// Whether a sentence ends a clause on `value`, alone or as the result of a computation.
fn quotes(text: &str, value: &Value) -> bool {
    [": ", "= ", "is ", "at ", "costs ", "gains ", "worth ", "with ", "and "]
        .iter()
        .any(|it| after(text, it).contains(value))
}

fn check_step(problem: &Problem, oracle: &Oracle, step: &Step) {
    assert!(!step.title.is_empty() && !step.source.is_empty());
    for part in [&step.why, &step.what, &step.result] {
        assert!(part.starts_with(char::is_uppercase) && part.ends_with('.'), "{part}");
    }
    let Some(s) = &step.assignment else { return };
    for (constraint, greyed) in problem.constraints.iter().zip(&step.greyed) {
        assert!(!greyed.contains(&problem.tuple_of(constraint, s)), "{step:?}");
    }
    let (worst, best) = oracle.interval(oracle.position(s));
    let quoted = match (&step.scenario, step.title.as_str()) {
        (_, "Find the best worst case" | "Break ties by the worst case") => vec![worst],
        (_, "Find the best best case" | "Break ties by the best case") => vec![best],
        (_, title) if title.contains("both") || title.starts_with("Keep") => vec![worst, best],
        (_, title) if title.contains("changes") => vec![best],
        (Some(scenario), _) => vec![scenario.bound(s, End::Worst)],
        (None, _) => vec![],
    };
    assert!(quoted.iter().all(|it| quotes(&step.result, it)), "{quoted:?} in {}", step.result);
}

/// Holds the numbers of a conclusion about `s` against the oracle.
fn check_conclusion(problem: &Problem, oracle: &Oracle, s: &[usize], text: &str) {
    let (s, verb) = (oracle.position(s), problem.semiring.words().verb);
    let (worst, best) = oracle.interval(s);
    let optimum = |notion| oracle.interval(oracle.position(&oracle.set(notion, &Value::ZERO)[0]));
    let claims = [
        ("ts worst case, ", &worst),
        ("It has ", &worst),
        ("It guarantees ", &worst),
        ("worst case than its ", &worst),
        ("ts best case, ", &best),
        (" at worst and ", &best),
        ("best case than its ", &best),
        ("best worst case, ", &optimum(Notion::Lo).0),
        ("best best case, ", &optimum(Notion::Uo).1),
    ];
    for (phrase, value) in claims {
        assert!(after(text, phrase).iter().all(|it| it == value), "{phrase}{value} in {text}");
    }
    if let [own] = &after(text, &format!(", it {verb} "))[..] {
        let rival = after(text, &format!("{verb} ")).pop().unwrap();
        let shows = |q: &Vec<u128>| {
            oracle.value(q[s]) == *own && q.iter().any(|&it| oracle.value(it) == rival)
        };
        assert!(oracle.scenarios.iter().any(shows), "no scenario has {text}");
    }
}

/// Checks one report, and notes which kinds of step and of excess it has.
fn check(problem: &Problem, oracle: &Oracle, request: Steps, seen: &mut BTreeSet<String>) {
    let report = Session::new(problem.clone()).ask(request.clone(), &Budget::unlimited()).unwrap();
    let (trace, effort, tested) = (&report.trace, &report.effort, request.assignment.as_ref());
    let mut expected = oracle.set(request.notion, request.alpha.as_ref().unwrap());
    expected.retain(|s| tested.is_none_or(|it| it == s));
    assert!(trace.member.as_ref().map_or(expected.is_empty(), |s| expected.contains(s)));

    assert!(!trace.steps.is_empty());
    trace.steps.iter().for_each(|step| check_step(problem, oracle, step));
    let (verdict, reason) = trace.conclusion.split_once(". ").unwrap();
    assert_eq!(verdict.contains(" is in "), trace.member.is_some());
    let has_number = reason.split(' ').any(|word| leading(word).is_some());
    assert!(has_number && reason.ends_with('.'), "{}", trace.conclusion);
    if let Some(s) = trace.member.as_ref().or(tested) {
        check_conclusion(problem, oracle, s, reason);
    }

    assert_eq!(
        total(&report),
        (effort.here.scsps, effort.here.csps),
        "every search is in some step"
    );
    assert_eq!(
        effort.difference.is_none(),
        effort.paper == Some(effort.here),
        "{request:?}: {effort:?}"
    );
    if effort.paper.is_some_and(|it| effort.here.scsps > it.scsps || effort.here.csps > it.csps) {
        let task = if tested.is_some() { "test" } else { "find" };
        let kind = if problem.semiring.is_idempotent() { "min" } else { "sum" };
        let cause = match (request.notion, task, kind) {
            (Notion::Id, _, "min") => "the second SCSP",
            (Notion::Id, ..) => "a third search",
            (Notion::Llo | Notion::Ulo, ..) => "one end after the other",
            (Notion::No, "find", "min") => "the best rival that changes a variable",
            (Notion::No, "find", _) => "needs a candidate first",
            (Notion::No, _, "min") => "one CSP per variable",
            (Notion::No, ..) => "first compares with the two optima",
            (_, "find", _) => "every assignment ties",
            (_, _, "min") => "has a gap",
            _ => "first finds the best worst case",
        };
        assert!(effort.difference.as_ref().unwrap().contains(cause), "{request:?}: {effort:?}");
        seen.insert(format!("excess: {task} {} {kind}", request.notion));
    }
    let kinds =
        trace.steps.iter().map(|it| it.title.trim_end_matches(|it: char| !it.is_lowercase()));
    seen.extend(kinds.map(str::to_owned));
}

#[test]
fn every_trace_is_right_and_whole_and_explains_its_excess() {
    let seen = std::cell::RefCell::new(BTreeSet::new());
    let outcome = TestRunner::new(seeded(300)).run(&problems(), |(problem, alpha)| {
        let oracle = Oracle::new(&problem);
        let likely = [Notion::Lo, Notion::Uo].map(|it| oracle.set(it, &alpha).pop());
        for assignment in BTreeSet::from_iter(
            likely.into_iter().chain([None, oracle.assignments.first().cloned()]),
        ) {
            for &notion in Notion::ALL {
                let request =
                    Steps { notion, alpha: Some(alpha.clone()), assignment: assignment.clone() };
                check(&problem, &oracle, request, &mut seen.borrow_mut());
            }
        }
        Ok(())
    });
    outcome.unwrap();
    let (excesses, kinds): (Vec<_>, Vec<_>) =
        seen.take().into_iter().partition(|it| it.starts_with("excess"));
    // The generator reaches every kind of step, and every way of exceeding the table.
    assert_eq!((kinds.len(), excesses.len()), (20, 16), "{kinds:#?} {excesses:#?}");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_trace_that_runs_out_of_time_claims_no_answer((problem, alpha) in problems(), work in 0..40u64, testing: bool) {
        let assignment = problem.assignments().next().filter(|_| testing);
        for &notion in Notion::ALL {
            let request = Steps { notion, alpha: Some(alpha.clone()), assignment: assignment.clone() };
            let ask = |budget| Session::new(problem.clone()).ask(request.clone(), &budget);
            let (cut, whole) = (ask(Budget::unlimited().for_work(work))?, ask(Budget::unlimited())?);
            if cut.trace.conclusion.starts_with("Time ran out") {
                prop_assert!(cut.trace.member.is_none() && cut.effort.tally.contains("so far"));
                prop_assert_eq!(total(&cut), (cut.effort.here.scsps, cut.effort.here.csps));
            } else {
                prop_assert_eq!(cut.trace.member.is_some(), whole.trace.member.is_some());
            }
        }
    }
}
