//! Exercises: their sets against the definitions, and what they keep of a problem.

use std::collections::HashSet;
use std::fs;

use ivscsp::exercises::{Class, Exercise, Failure};
use ivscsp::formats::json;
use ivscsp::model::{Assignment, Cell, End, Problem, Semiring, Value};
use ivscsp::notions::Analysis;
use ivscsp::notions::Notion::{self, *};
use ivscsp::solver::Budget;
use proptest::prelude::*;

use crate::oracle::{Oracle, points};
use crate::problems::{one_choice, problems, seeded, written};

pub const FIVE: [Notion; 5] = [No, Po, Lo, Uo, Io];
/// Scenarios times assignments that the oracle gets through quickly.
const MOST_ORACLE_WORK: usize = 1_500_000;

pub fn example(name: &str) -> Problem {
    json::read(&fs::read_to_string(format!("static/examples/{name}.json")).unwrap()).unwrap()
}

pub fn draw(problem: &Problem, notions: &[Notion], seed: &str, roster: &str) -> Class {
    Class::draw(problem, notions, seed, roster, &Budget::unlimited()).unwrap()
}

fn refusal(problem: &Problem, notions: &[Notion], roster: &str) -> String {
    match Class::draw(problem, notions, "1", roster, &Budget::unlimited()) {
        Err(Failure::Refused(reason)) => reason,
        other => panic!("not refused: {other:?}"),
    }
}

/// The oracle, if it is quick. Only under min can a value inside an interval decide a set.
fn oracle_of(problem: &Problem) -> Option<Oracle> {
    let worst = problem.assignments().map(|s| problem.bound(&s, End::Worst));
    let levels: Vec<Value> = match problem.semiring {
        Semiring::Fuzzy if problem.has_gaps() => {
            problem.distinct_cells().flat_map(Cell::ends).cloned().collect()
        }
        Semiring::Fuzzy => worst.max().into_iter().collect(),
        _ => vec![],
    };
    let tables = problem.constraints.iter().map(|it| problem.tabulated(it, 0).unwrap().table);
    let choices =
        tables.flat_map(|it| it.iter().map(|cell| points(cell, &levels).len()).collect::<Vec<_>>());
    let work = choices.fold(problem.assignments().count(), usize::saturating_mul);
    (work <= MOST_ORACLE_WORK).then(|| Oracle::over(problem, &levels))
}

/// Checks all that is promised of an exercise, and says whether the oracle was the judge.
fn check(original: &Problem, class: &Class, exercise: &Exercise) -> bool {
    let (problem, semiring) = (&exercise.problem, &original.semiring);
    problem.validate().unwrap();
    assert_eq!((&problem.semiring, &problem.variables), (semiring, &original.variables));
    assert_eq!(problem.about.labels, original.about.labels);
    for (new, old) in problem.constraints.iter().zip(&original.constraints) {
        assert_eq!((&new.scope, &new.name, new.position), (&old.scope, &old.name, old.position));
        assert_eq!(new.rule.as_ref().map(|it| it.text()), old.rule.as_ref().map(|it| it.text()));
        for (new, old) in new.table.iter().zip(old.table.iter()) {
            let is_forbidden = |cell: &Cell| semiring.is_bottom(cell.end(End::Best, semiring));
            let may_forbid = *semiring == Semiring::Classical && !is_forbidden(old);
            assert!(may_forbid || is_forbidden(new) == is_forbidden(old), "{old} became {new}");
        }
    }
    let (oracle, alpha) = (oracle_of(problem), exercise.alpha.clone().unwrap_or_default());
    let mut analysis = Analysis::new(problem.clone());
    analysis.set_alpha(alpha.clone());
    let remarks = class.remarks.join(" ");
    for (&notion, set) in class.notions.iter().zip(&exercise.sets) {
        let members: Vec<Assignment> = set.iter().map(|&s| class.allowed[s].clone()).collect();
        let mut expected = match &oracle {
            Some(oracle) => oracle.set(notion, &alpha),
            None => analysis.list(notion, &[], usize::MAX, &Budget::unlimited()).members,
        };
        expected.sort();
        assert_eq!(members, expected, "{notion} of {}", json::write(problem));
        assert_eq!(set.is_empty(), remarks.contains(&format!("{notion} is empty on purpose")));
        assert!(set.len() < class.allowed.len() || remarks.contains("hold every allowed"));
    }
    let set_named =
        |code: &str| &exercise.sets[class.notions.iter().position(|it| it.code() == code).unwrap()];
    for remark in class.remarks.iter().filter(|it| it.ends_with("whatever the numbers.")) {
        let words: Vec<&str> = remark.split([' ', ',']).collect();
        for claim in words.windows(3).filter(|it| it[1] == "=") {
            assert_eq!(set_named(claim[0]), set_named(claim[2]), "{remark}");
        }
    }
    let distinct = exercise.sets.iter().collect::<HashSet<_>>().len();
    assert!(distinct >= class.notions.len().min(2));
    assert!(distinct == class.notions.len() || !remarks.contains("no two are the same"));
    let worst = |s: &Assignment| problem.bound(s, End::Worst);
    assert!(class.allowed.iter().any(|s| !semiring.is_bottom(&worst(s))));
    assert!(class.allowed.iter().any(|s| worst(s) != problem.bound(s, End::Best)));
    oracle.is_some()
}

#[test]
fn every_example_gives_exercises_whose_sets_are_as_defined() {
    let (mut judged, mut refused) = (0, vec![]);
    for file in fs::read_dir("static/examples").unwrap() {
        let name = file.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned();
        let problem = example(&name);
        for notions in [&FIVE[..], &[Id, Po, Nec, Pos, Pdtop], &[Llo, Ulo, Ndtop, Nsdtop]] {
            match Class::draw(&problem, notions, "1", "", &Budget::unlimited()) {
                Ok(class) => judged += usize::from(check(&problem, &class, &class.exercises[0])),
                Err(_) => refused.push(name.clone()),
            }
        }
    }
    refused.sort();
    // Two have unknowns, and one has nothing to draw.
    assert_eq!(refused, [["flats"; 3], ["heating"; 3], ["no-constraints"; 3]].concat());
    assert!(judged >= 50, "the oracle judged only {judged}");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn exercises_like_random_problems_are_as_defined(
        (problem, _) in problems(),
        notions in proptest::sample::subsequence(Notion::ALL, 1..=5),
    ) {
        let class = Class::draw(&problem, &notions, "1", "", &Budget::unlimited());
        prop_assume!(!matches!(class, Err(Failure::Refused(_))));
        let class = class.unwrap();
        prop_assume!(check(&problem, &class, &class.exercises[0]));
    }
}

#[test]
fn the_five_sets_all_differ_where_there_is_room() {
    for name in ["figure-1", "menu", "projects", "timetable", "five-meetings"] {
        let class = draw(&example(name), &FIVE, "1", "3");
        for exercise in &class.exercises {
            assert_eq!(exercise.sets.iter().collect::<HashSet<_>>().len(), 5, "{name}");
            assert!(exercise.sets.iter().all(|set| (1..class.allowed.len()).contains(&set.len())));
        }
    }
}

#[test]
fn an_exercise_follows_from_the_seed_and_the_name_alone() {
    let problem = example("figure-1");
    let tables = |seed, roster| -> Vec<_> {
        let exercises = draw(&problem, &FIVE, seed, roster).exercises;
        exercises.into_iter().map(|it| it.problem.constraints).collect()
    };
    let class = tables("1", "Ann\nBo\n\n Cy \nAnn");
    assert_eq!(tables("1", "Cy, Bo"), [class[2].clone(), class[1].clone()]);
    assert_ne!(tables("2", "Ann")[0], class[0]);
    assert_ne!(class[3], class[0]);
}

/// The browser's test expects the same cells of the page.
#[test]
fn a_seed_keeps_its_exercise() {
    let class = draw(&example("figure-1"), &FIVE, "1", "");
    let cells: Vec<_> =
        class.exercises[0].problem.constraints[3].table.iter().map(Cell::to_string).collect();
    assert_eq!(cells, ["[0.3, 0.4]", "0.6", "0.7", "0.9"]);
}

#[test]
fn no_two_students_get_the_same_even_when_there_are_few_to_draw() {
    let problem = one_choice("classical", &["1", "[0, 1]", "[0, 1]"]);
    let class = draw(&problem, &[Lo, Uo], "1", "8");
    let tables = class.exercises.iter().map(|it| &it.problem).chain([&problem]);
    let tables = tables.map(|it| it.constraints[0].table.iter().collect::<Vec<_>>());
    assert_eq!(tables.collect::<HashSet<_>>().len(), 9);
    // Of the 27 tables, 12 have both a 1 and a [0, 1], and one of those is the problem's own.
    assert!(refusal(&problem, &[Lo, Uo], "30").starts_with("Only 11 different exercises"));
}

#[test]
fn numbers_keep_their_scale_and_neutral_cells_stay() {
    let ends = |problem: &Problem| -> Vec<Value> {
        let exercises = draw(problem, &[Po, Lo], "1", "6").exercises;
        let cells = exercises.iter().flat_map(|it| it.problem.constraints[0].table.iter());
        cells.flat_map(Cell::ends).cloned().collect()
    };
    for (semiring, cells, places, step, range) in [
        ("weighted", ["300", "[450, 900]", "650"], 0, 50, 300..=900),
        ("weighted", ["1e30", "3e30", "[2e30, 8e30]"], -30, 1, 1..=8),
        ("probabilistic", ["0.93", "[0.21, 0.47]", "0.58"], 2, 5, 20..=95),
        ("probabilistic", ["1e-20", "[2e-20, 9e-20]", "4e-20"], 20, 1, 1..=9),
    ] {
        let level = |n: u64| crate::problems::number(&format!("{n}e{}", -places));
        let levels: Vec<Value> = range.step_by(step).map(level).collect();
        let drawn = ends(&one_choice(semiring, &cells));
        assert!(drawn.iter().all(|end| levels.contains(end)), "{cells:?}: {drawn:?}");
    }
    let projects = draw(&example("projects"), &FIVE, "1", "").exercises.remove(0).problem;
    assert!(projects.constraints[..6].iter().all(|it| it.table.get(0).to_string() == "0"));
    assert!(draw(&example("gap-removes-possible"), &FIVE, "1", "").exercises[0].problem.has_gaps());
}

#[test]
fn what_cannot_be_done_is_refused_with_its_cause() {
    let variables = |count: usize| {
        let one = |x| format!(r#"{{"name": "x{x}", "domain": ["a", "b"]}}"#);
        let variables = (0..count).map(one).collect::<Vec<_>>().join(", ");
        written("fuzzy", &format!(r#""variables": [{variables}], "constraints": []"#))
    };
    let (trip, long) = (example("trip"), "x".repeat(61));
    let semiring = trip.semiring.with_top(Some(Value::integer(130)));
    let over_budget = Problem { semiring, ..trip.clone() };
    for (problem, notions, roster, cause) in [
        (&variables(1), &FIVE[..], "", "no numbers to draw"),
        (&variables(0), &FIVE, "", "fewer than two assignments"),
        (&variables(10), &FIVE, "", "at most 1,000 allowed assignments"),
        (&variables(31), &FIVE, "", "at most 30 variables"),
        (&example("free-variable"), &[Pdtop], "", "each assignment has a twin"),
        (&trip, &[No, Wid], "", "NO and WID are the same set"),
        (&over_budget, &[Lo], "", "Move or remove that limit"),
        (&trip, &[], "", "at least one set"),
        (&trip, &FIVE, "0", "from 1 to 200 students"),
        (&trip, &FIVE, "-3", "from 1 to 200 students"),
        (&trip, &FIVE, "99999999999", "from 1 to 200 students"),
        (&trip, &FIVE, &format!("Ann\n{long}"), "Name 2 has more than 60"),
    ] {
        let reason = refusal(problem, notions, roster);
        assert!(reason.contains(cause), "{reason}");
    }
    let spent = Budget::unlimited().for_work(50);
    assert_eq!(Class::draw(&trip, &FIVE, "1", "9", &spent), Err(Failure::Stopped));
}
