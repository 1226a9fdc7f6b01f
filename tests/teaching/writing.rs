//! What the page's editor writes is read back as it was.

use ivscsp::formats::lesson::{
    self, Claim, Condition, Lesson, Means, Show, Solution, Step, Task, Way,
};
use ivscsp::model::edit::Edit;
use ivscsp::model::{Problem, cell_text};
use ivscsp::notions::Notion;

use crate::{example, files_in};

fn reread(lesson: &Lesson) -> Lesson {
    let text = lesson::write(lesson);
    lesson::read(&text).unwrap_or_else(|error| panic!("{error} in {text}"))
}

fn editing(problem: &Problem, edit: Edit) -> Lesson {
    let s = problem.assignments().last();
    let task = Task {
        text: "Say \"no\" \\ <b>\n</b>".to_owned(),
        hint: String::new(),
        done: String::new(),
        means: Means::Edit { way: Way::Change, cells: 2, tables: vec![0] },
        goal: vec![Condition {
            assignment: s.clone(),
            claim: Claim::In(Notion::Po, None),
            holds: false,
        }],
        solution: Some(Solution::Edited(problem.edited(edit).unwrap())),
        is_exact: false,
    };
    let show = Show { select: s, ..Show::default() };
    let step = Step { text: String::new(), problem: problem.clone(), show, task: Some(task) };
    Lesson { steps: vec![step], ..Lesson::default() }
}

fn set_cell(problem: &Problem, c: usize, text: &str) -> Edit {
    Edit::SetCells(c, vec![(1, cell_text::parse(text, &problem.semiring).unwrap())])
}

#[test]
fn every_lesson_is_written_as_it_was_read() {
    let released = include_str!("../released/v1_0/files/lesson.json").to_owned();
    for (name, text) in files_in("lessons").into_iter().chain([("released".to_owned(), released)]) {
        let lesson = lesson::read(&text).unwrap();
        assert_eq!(reread(&lesson), lesson, "{name}");
    }
}

#[test]
fn a_problem_is_stated_once_for_the_steps_that_share_it() {
    let trip = example("trip");
    let mut lesson = editing(&trip, set_cell(&trip, 0, "60"));
    lesson.steps = vec![lesson.steps[0].clone(); 3];
    assert_eq!(lesson::write(&lesson).matches("\"variables\"").count(), 1);
    assert_eq!(reread(&lesson), lesson);
}

#[test]
fn odd_names_and_cells_are_read_back() {
    let mut trip = example("trip");
    trip.variables[0].domain = ["a, b", "x=\"y\"", "[1]"].map(String::from).into();
    trip.constraints[0].name = "A–B \"fare\"".to_owned();
    for cell in ["inf", "[1, 2] [3, inf]", "0.000000000000000000001", "1234567"] {
        let lesson = editing(&trip, set_cell(&trip, 0, cell));
        assert_eq!(reread(&lesson), lesson, "{cell}");
    }
    let projects = example("projects");
    let lesson = editing(&projects, set_cell(&projects, 0, "[-inf, -2.5]"));
    assert_eq!(reread(&lesson), lesson);
}

#[test]
fn tables_with_one_title_are_told_apart() {
    let copies = vec![Edit::DuplicateConstraint(0), Edit::DuplicateConstraint(0)];
    let problem = example("figure-1").edited(Edit::All(copies)).unwrap();
    let read = reread(&editing(&problem, set_cell(&problem, 6, "0.75")));
    let Some(Solution::Edited(solved)) = &read.steps[0].task.as_ref().unwrap().solution else {
        panic!()
    };
    let cells = [0, 5, 6].map(|c| solved.constraints[c].table.get(1).to_string());
    assert_eq!(cells, ["[0.7, 0.8]", "[0.7, 0.8]", "0.75"]);
}

#[test]
fn a_solution_may_rewrite_a_rule_and_its_cost() {
    let chores = example("chores");
    let cost = cell_text::parse("[5, 9]", &chores.semiring).ok();
    let edits = vec![Edit::SetRule(4, "Ann != Bo and Cy != Di".into()), Edit::SetViolated(4, cost)];
    let lesson = editing(&chores, Edit::All(edits));
    assert_eq!(reread(&lesson), lesson);
    let text = lesson::write(&lesson);
    assert!(!text.contains("\"tuple\""), "{text}");
    let error = lesson::read(&text.replace("Cy != Di", "Cy != Dj")).unwrap_err().to_string();
    assert!(error.contains("step 1") && error.contains("“Dj”"), "{error}");
}
