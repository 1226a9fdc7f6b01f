//! What each action does to the shared state.

use std::rc::Rc;

use ivscsp::model::edit::Edit;
use ivscsp::model::{Cell, End, Point, Problem, Semiring, Value, Variable};
use ivscsp::ui::running_example;
use ivscsp::ui::state::{Action, Edited, LoadedScenario, Mode, Notice, State};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use wasm_bindgen_test::wasm_bindgen_test;

fn opened(problem: Problem) -> State {
    let mut state = State::default();
    state.apply(Action::Open(problem));
    state
}

fn changed(state: &State, change: impl FnOnce(&mut Problem)) -> Problem {
    let mut problem = Problem::clone(&state.problem);
    change(&mut problem);
    problem
}

fn edit(state: &mut State, edit: Edit) {
    let (problem, effect) = state.problem.edited_with_effect(edit).unwrap();
    state.apply(Action::Edit(Edited { problem, effect }));
}

fn with_first_cell(state: &State, tenths: u64) -> Problem {
    changed(state, |it| it.constraints[0].table.set(0, Cell::single(Value::decimal(tenths, 1))))
}

fn moved(state: &State) -> Problem {
    changed(state, |it| it.variables[0].position = Some(Point { x: 7.0, y: 9.0 }))
}

/// Variables given as `name:values`, each value a letter.
fn unconstrained(variables: &[&str]) -> Problem {
    let variable = |text: &&str| {
        let (name, values) = text.split_once(':').unwrap();
        Variable::new(name, values.chars().map(String::from).collect())
    };
    Problem {
        variables: variables.iter().map(variable).collect(),
        ..Problem::empty(Semiring::Fuzzy)
    }
}

fn worst_scenario(problem: &Problem) -> Action {
    let problem = problem.fixed_to(&problem.scenario(End::Worst));
    Action::LoadScenario(Some(LoadedScenario { problem, caption: "Worst".to_owned(), rival: None }))
}

#[wasm_bindgen_test]
fn only_what_can_change_an_answer_is_a_new_revision() {
    let mut state = opened(running_example());
    let (revision, subject) = (state.revision, state.subject().clone());
    state.apply(Action::Commit(moved(&state)));
    state.apply(Action::Commit(changed(&state, |it| it.about.title = "Mine".to_owned())));
    state.apply(Action::Undo);
    assert_eq!(state.revision, revision);
    assert!(Rc::ptr_eq(state.subject(), &subject));

    state.apply(Action::Commit(with_first_cell(&state, 3)));
    assert_eq!(state.revision, revision + 1);
    // Explanations mention names.
    state.apply(Action::Commit(changed(&state, |it| it.variables[0].name = "Y".to_owned())));
    assert_eq!(state.revision, revision + 2);
    assert_eq!(state.subject(), &state.problem);
}

#[wasm_bindgen_test]
fn undo_and_redo_retrace_the_edits() {
    let mut state = opened(running_example());
    let (first, second) = (with_first_cell(&state, 1), with_first_cell(&state, 2));
    state.apply(Action::Commit(first.clone()));
    state.apply(Action::Commit(first.clone()));
    state.apply(Action::Commit(second.clone()));
    state.apply(Action::Undo);
    assert_eq!(*state.problem, first);
    state.apply(Action::Redo);
    assert_eq!(*state.problem, second);
    state.apply(Action::Undo);
    state.apply(Action::Undo);
    assert_eq!(*state.problem, running_example());
    assert!(!state.can_undo() && state.can_redo());
    state.apply(Action::Commit(second));
    assert!(!state.can_redo());
}

#[wasm_bindgen_test]
fn an_amendment_is_no_step_and_is_work_unless_it_is_layout() {
    let mut state = opened(running_example());
    state.apply(Action::Amend(moved(&state)));
    assert_ne!(*state.problem, running_example());
    assert!(!state.can_undo() && !state.document.is_edited);
    state.apply(Action::Amend(changed(&state, |it| it.about.title = "Mine".to_owned())));
    assert!(!state.can_undo() && state.document.is_edited);
}

#[wasm_bindgen_test]
fn opening_starts_afresh() {
    let mut state = opened(running_example());
    state.apply(Action::Commit(with_first_cell(&state, 1)));
    state.apply(Action::Select(Some(vec![0, 1, 0])));
    state.apply(Action::Pin(0, Some(1)));
    let serial = state.document.serial;
    state.apply(Action::Reopen(running_example(), "key".into()));
    assert_eq!((state.document.serial, state.document.key.as_deref()), (serial + 1, Some("key")));
    assert!(!state.can_undo() && !state.document.is_edited && state.pins.is_empty());
    assert_eq!(state.focus.selected, None);
}

#[wasm_bindgen_test]
fn the_selection_and_pins_follow_names() {
    let mut state = opened(unconstrained(&["X:ab", "Y:abc", "Z:ab"]));
    state.apply(Action::Select(Some(vec![1, 2, 1])));
    state.apply(Action::Pin(0, Some(1)));
    state.apply(Action::Pin(1, Some(2)));
    let mut follow = |variables: &[&str]| {
        state.apply(Action::Commit(unconstrained(variables)));
        (state.focus.selected.clone().unwrap(), state.pins.clone())
    };
    assert_eq!(follow(&["Y:abc", "Z:ab"]), (vec![2, 1], vec![(0, 2)]), "a variable is deleted");
    assert_eq!(follow(&["Y:bc", "Z:ab"]), (vec![1, 1], vec![(0, 1)]), "another value is deleted");
    assert_eq!(follow(&["W:bc", "Z:ax"]), (vec![1, 1], vec![(0, 1)]), "renamed");
    assert_eq!(follow(&["W:b", "Z:ax", "V:ab"]), (vec![0, 1, 0], vec![]), "its value is deleted");
}

#[wasm_bindgen_test]
fn a_pin_goes_where_the_cells_of_its_value_go() {
    let mut state = opened(unconstrained(&["X:abc", "Y:abc"]));
    state.apply(Action::Pin(0, Some(0)));
    state.apply(Action::Pin(1, Some(1)));
    edit(&mut state, Edit::SetDomains(vec![0, 1], ["B", "C", "d"].map(String::from).into()));
    assert_eq!(state.pins, [(1, 0)]);
    state.apply(Action::Undo);
    assert_eq!(state.pins, [(1, 1)]);
}

#[wasm_bindgen_test]
fn a_scenario_survives_a_move_but_not_an_edit() {
    let mut state = opened(running_example());
    state.apply(worst_scenario(&running_example()));
    state.apply(Action::Commit(moved(&state)));
    let shown = &state.scenario.as_ref().unwrap().problem;
    assert_eq!(shown.variables, state.problem.variables);
    assert!(shown.distinct_cells().all(Cell::is_single));
    state.apply(Action::Commit(with_first_cell(&state, 3)));
    assert_eq!(state.scenario, None);
    state.apply(worst_scenario(&unconstrained(&["X:ab"])));
    assert_eq!(state.scenario, None);
}

#[wasm_bindgen_test]
fn a_read_only_page_takes_layout_but_no_edit() {
    let mut state = opened(running_example());
    state.apply(Action::SetMode(Mode::ReadOnly));
    state.apply(Action::Commit(with_first_cell(&state, 3)));
    assert_eq!(*state.problem, running_example());
    let laid_out = moved(&state);
    state.apply(Action::Amend(laid_out.clone()));
    assert_eq!(*state.problem, laid_out);
}

#[wasm_bindgen_test]
fn alpha_is_not_read_as_another_kind_of_value() {
    let mut state = opened(running_example());
    state.apply(Action::SetAlpha(Some(Value::integer(7))));
    assert_eq!(state.alpha(), Value::decimal(5, 1));
    state.apply(Action::SetAlpha(Some(Value::decimal(3, 1))));
    state.apply(Action::Commit(changed(&state, |it| it.semiring = Semiring::WEIGHTED)));
    assert_eq!(state.focus.alpha, None);
}

#[wasm_bindgen_test]
fn a_flood_of_notices_does_not_push_out_a_warning() {
    let mut state = State::default();
    state.apply(Action::Notify(Notice::warning("Storage is full.")));
    for text in ["a", "b", "c", "d", "e", "e"] {
        state.apply(Action::Notify(Notice::info(text)));
    }
    let texts: Vec<_> = state.notices.iter().map(|notice| notice.text.as_str()).collect();
    assert_eq!(texts, ["Storage is full.", "c", "d", "e"]);
}

#[wasm_bindgen_test]
fn whatever_happens_the_selection_and_pins_fit_the_problem() {
    let (mut random, mut state) = (Pcg32::seed_from_u64(1), State::default());
    let mut below = |end: usize| random.random_range(0..end);
    let mut steps_with_both = 0;
    for _ in 0..4000 {
        let action = match below(6) {
            0 => {
                let all =
                    ["X", "Y", "Z"].map(|name| format!("{name}:{}", ["a", "ba", "abc"][below(3)]));
                let kept = all.iter().map(String::as_str).filter(|_| below(4) > 0);
                Action::Commit(unconstrained(&kept.collect::<Vec<_>>()))
            }
            1 => Action::Undo,
            2 => Action::Redo,
            3 => Action::Pin(below(4), Some(below(3))),
            _ => Action::Select(Some((0..2 + below(2)).map(|_| below(2)).collect())),
        };
        state.apply(action);
        let sizes = state.problem.domain_sizes();
        assert!(state.focus.selected.iter().all(|s| state.problem.assignments().any(|t| t == *s)));
        assert!(state.pins.iter().all(|&(x, value)| value < sizes[x]));
        assert!(state.pins.is_sorted_by(|a, b| a.0 < b.0));
        steps_with_both += usize::from(state.focus.selected.is_some() && !state.pins.is_empty());
    }
    assert!(steps_with_both > 200, "only {steps_with_both} steps had a selection and a pin");
}

#[wasm_bindgen_test]
fn a_deletion_is_announced_until_the_next_edit() {
    let mut state = opened(running_example());
    let texts = |state: &State| Vec::from_iter(state.notices.iter().map(|it| it.text.to_string()));
    edit(&mut state, Edit::DeleteVariable(0));
    assert_eq!(texts(&state), ["Deleted X1, and with it the tables X1 and X1–X2."]);
    edit(&mut state, Edit::SetDomains(vec![0], vec!["a".to_owned()]));
    assert_eq!(texts(&state), ["Deleted the value b of X2."]);
    let rules = ["X2 != X3", "X3 = a"].map(|text| Edit::AddRule(text.to_owned(), None));
    edit(&mut state, Edit::All(rules.into()));
    assert!(state.notices.is_empty());
    edit(&mut state, Edit::DeleteVariable(0));
    let text = "Deleted X2, and with it the tables X2 and X2–X3, and the rule X2 != X3.";
    assert_eq!(texts(&state), [text]);
}
