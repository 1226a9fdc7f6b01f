use ivscsp::api::{CheckTask, Judgement};
use ivscsp::formats::lesson::{self, Means, Solution, Step};
use ivscsp::model::edit::Edit;
use ivscsp::model::{Assignment, End, Problem, Value, cell_text};

use crate::{ask, files_in};

pub fn tasks() -> Vec<(String, Step)> {
    let mut tasks = vec![];
    for (name, text) in files_in("lessons") {
        let steps = lesson::read(&text).unwrap_or_else(|error| panic!("{name}: {error}")).steps;
        assert!(steps.iter().any(|step| step.task.is_some()), "{name} has no task");
        let numbered = steps.into_iter().zip(1..).filter(|(step, _)| step.task.is_some());
        tasks.extend(numbered.map(|(step, number)| (format!("{name} {number}"), step)));
    }
    tasks
}

fn step(name: &str) -> Step {
    tasks().into_iter().find(|task| task.0 == name).unwrap().1
}

pub fn judge(step: &Step, attempt: &Problem, selected: Option<Assignment>) -> Judgement {
    ask(attempt, CheckTask::of(step, selected).unwrap())
}

fn with_cell(problem: &Problem, table: usize, tuple: usize, text: &str) -> Problem {
    let cell = cell_text::parse(text, &problem.semiring).unwrap();
    problem.edited(Edit::SetCells(table, vec![(tuple, cell)])).unwrap()
}

#[track_caller]
fn assert_foul(step: &Step, attempt: &Problem, reason: &str) {
    match judge(step, attempt, step.problem.assignments().next()) {
        Judgement::Foul(text) => assert!(text.contains(reason), "{text}"),
        other => panic!("{other:?}"),
    }
}

#[test]
fn each_task_is_open_at_the_start_and_done_by_its_solution() {
    assert!(files_in("lessons").len() >= 8);
    for (name, step) in tasks() {
        let (start, task) = (&step.problem, step.task.as_ref().unwrap());
        assert_ne!(judge(&step, start, step.show.select.clone()), Judgement::Solved, "{name}");
        if task.means == Means::Scenario {
            let shown = start.fixed_to(&start.scenario(step.show.scenario.unwrap_or(End::Worst)));
            assert!(matches!(judge(&step, &shown, None), Judgement::Missed(_)), "{name}");
        }
        let verdict = match task.solution.clone().expect(&name) {
            Solution::Select(s) => judge(&step, start, Some(s)),
            Solution::Scenario(attempt) | Solution::Edited(attempt) => judge(&step, &attempt, None),
        };
        assert_eq!(verdict, Judgement::Solved, "{name}");
    }
}

#[test]
fn the_goal_of_an_edit_does_not_hold_before_it() {
    for (name, mut step) in tasks() {
        let task = step.task.as_mut().unwrap();
        if matches!(task.means, Means::Edit { .. }) {
            task.means = Means::Select;
            assert!(matches!(judge(&step, &step.problem, None), Judgement::Missed(_)), "{name}");
        }
    }
}

#[test]
fn a_task_to_select_the_assignment_has_one_answer() {
    for (name, step) in tasks() {
        if step.task.as_ref().unwrap().means == Means::Select {
            let solves =
                |s: &Assignment| judge(&step, &step.problem, Some(s.clone())) == Judgement::Solved;
            assert_eq!(step.problem.assignments().filter(solves).count(), 1, "{name}");
        }
    }
}

#[test]
fn no_task_is_done_by_changing_the_problem_itself() {
    for (_, step) in tasks() {
        let last = step.problem.variables.len() - 1;
        let mut domain = step.problem.variables[last].domain.clone();
        let reversed = domain.iter().rev().cloned().collect();
        domain.pop();
        for edit in [
            Edit::SetDomains(vec![last], domain),
            Edit::SetDomains(vec![last], reversed),
            Edit::DeleteConstraint(0),
            Edit::AddConstraint(vec![last]),
            Edit::DeleteVariable(last),
        ] {
            assert_foul(&step, &step.problem.edited(edit).unwrap(), "have to stay");
        }
    }
}

#[test]
fn narrowing_keeps_to_one_cell_and_to_its_interval() {
    let step = step("3-necessary-and-possible 3");
    let start = &step.problem;
    assert_foul(&step, &with_cell(start, 4, 1, "0"), "0 does not lie inside [0.5, 0.9]");
    let twice = with_cell(&with_cell(start, 4, 1, "0.5"), 4, 0, "1");
    assert_foul(&step, &twice, "2 cells have changed, but only 1 may");
    assert_eq!(judge(&step, &with_cell(start, 4, 1, "0.5"), None), Judgement::Solved);
    let Judgement::Missed(text) = judge(&step, &with_cell(start, 4, 1, "0.5 0.81"), None) else {
        panic!()
    };
    assert!(text.starts_with("s1 is not in NO. s2 can beat s1"), "{text}");
}

#[test]
fn the_other_means_keep_to_their_rules() {
    let widen = step("6-costs-against-fuzzy 2");
    assert_foul(&widen, &with_cell(&widen.problem, 1, 1, "0"), "0 does not cover [4, 5]");
    let confined = step("6-costs-against-fuzzy 1");
    assert_foul(&confined, &with_cell(&confined.problem, 1, 1, "0"), "“hotel” has to stay");
    let split = step("7-several-intervals 2");
    assert_foul(&split, &with_cell(&split.problem, 0, 0, "0.1"), "does not keep the two ends");
    let select = step("7-several-intervals 3");
    assert_foul(&select, &with_cell(&select.problem, 0, 1, "0.3"), "as it was given");
}

#[test]
fn a_scenario_stays_inside_the_intervals_and_out_of_their_gaps() {
    let mut step = step("7-several-intervals 1");
    assert_foul(&step, &with_cell(&step.problem, 0, 0, "0.4 0.5"), "sliders");
    assert_foul(&step, &with_cell(&step.problem, 0, 0, "1"), "does not lie inside");
    step.problem = with_cell(&step.problem, 0, 0, "[0.1, 0.2] [0.8, 0.9]");
    assert_foul(&step, &with_cell(&step.problem, 0, 0, "0.5"), "does not lie inside");
}

#[test]
fn a_top_is_part_of_the_semiring() {
    let step = step("8-where-theorems-need-care 3");
    let capped = step.problem.edited(Edit::SetTop(Some(Value::ONE))).unwrap();
    assert_foul(&step, &capped, "semiring");
}

#[test]
fn the_safest_plan_is_judged_by_its_regret() {
    let step = step("9-deciding 2");
    let text = "(train, hotel) has a maximum regret of 45, and another is safer.";
    assert_eq!(judge(&step, &step.problem, Some(vec![0, 0])), Judgement::Missed(text.to_owned()));
}

#[test]
fn a_rule_is_judged_by_what_it_allows() {
    let step = step("10-rules 2");
    let judged = |rule: &str| {
        judge(&step, &step.problem.edited(Edit::SetRule(3, rule.to_owned())).unwrap(), None)
    };
    for rule in ["alldifferent(Cy, Bo, Ann)", "Cy != Ann and Bo != Ann and Cy != Bo"] {
        assert_eq!(judged(rule), Judgement::Solved, "{rule}");
    }
    assert_eq!(judged("Cy != Bo and Bo != Ann"), Judgement::Untouched);
    for (rule, miss) in [
        ("Ann != Bo and Ann != Cy", "Ann = wash, Bo = shop, Cy = shop is still allowed."),
        ("Cy != Ann", "Ann = wash, Bo = wash, Cy = shop is still allowed."),
        (
            "alldifferent(Ann, Bo, Cy) and Ann != cook",
            "Ann = cook, Bo = wash, Cy = shop is forbidden, but should be allowed.",
        ),
    ] {
        assert_eq!(judged(rule), Judgement::Missed(miss.to_owned()));
    }
}

#[test]
fn a_rule_may_not_reach_for_other_variables() {
    let step = step("10-rules 3");
    let wider = step.problem.edited(Edit::SetRule(4, "Ann != wash and Bo != wash".into()));
    assert_foul(&step, &wider.unwrap(), "have to stay");
}

#[test]
fn a_wrong_selection_is_not_told_the_right_one() {
    for (name, step) in tasks() {
        let Some(Solution::Select(right)) = &step.task.as_ref().unwrap().solution else { continue };
        let values = step.problem.names_of(right).join(", ");
        let answer = step.problem.label_of(right).unwrap_or(&values);
        for s in step.problem.assignments().filter(|s| s != right) {
            let Judgement::Missed(text) = judge(&step, &step.problem, Some(s)) else { panic!() };
            assert!(!text.contains(answer), "{name}: {text}");
        }
    }
}

#[test]
fn only_an_edit_with_a_solution_can_ask_for_an_equivalent() {
    let (_, text) = files_in("lessons").into_iter().find(|it| it.0 == "10-rules").unwrap();
    let text = text.replace(r#""by": "select","#, r#""by": "select", "accepts": "equivalent","#);
    let error = lesson::read(&text).unwrap_err().to_string();
    assert!(error.contains("step 1") && error.contains("edits and has a solution"), "{error}");
}
