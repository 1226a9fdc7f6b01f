//! The form of a step's task.

use std::mem::discriminant;
use std::rc::Rc;

use yew::prelude::*;

use super::check::Report;
use super::editing::{Editing, start_on_sliders};
use super::goal;
use super::wording::instruction;
use crate::formats::lesson::{Condition, Means, Solution, Step, Task};
use crate::model::ProblemError;
use crate::ui::state::{Aside, State, same_answers, same_shape};
use crate::ui::widgets::{Entry, Field, Select};

/// No task, and then the kinds in the order of [`Means::at`].
const KINDS: [&str; 7] = [
    "None",
    "Select an assignment",
    "Find a scenario",
    "Narrow intervals",
    "Widen intervals",
    "Split intervals",
    "Change cells or rules",
];

pub(super) fn form(editing: &Editing, step: &Step) -> Html {
    let task = step.task.as_ref();
    let options: Vec<AttrValue> = KINDS.map(Into::into).into();
    let current = task.map_or(0, |task| task.means.position() + 1);
    let onselect = editing.on(|it, kind: usize| {
        let state = it.0.latest();
        let change =
            || it.change_with_aside(|step, aside| switch(step, aside, kind.checked_sub(1), &state));
        if kind == 0 {
            return it.with_undo("The task is removed.", &change);
        }
        change();
        it.show();
    });
    html! {
        <>
            <div class="row author-task">
                <Select class="inline" label="Task" {options} {current} {onselect} />
                if let Some(Task { means: Means::Edit { cells, .. }, .. }) = task { { limit(editing, *cells) } }
                if let Some(task) = task { { goal::form(editing, task, &step.problem) } }
            </div>
            if let Some(task) = task {
                <div class="row author-texts">
                    { text(editing, "Instruction", &task.text, |task| &mut task.text) }
                    { text(editing, "Hint", &task.hint, |task| &mut task.hint) }
                    { text(editing, "When done", &task.done, |task| &mut task.done) }
                </div>
                <Report step={step.clone()} onsolve={editing.on(|it, _| it.take_solution())} />
            }
        </>
    }
}

fn text(
    editing: &Editing,
    label: &'static str,
    value: &str,
    of: fn(&mut Task) -> &mut String,
) -> Html {
    let oninput = editing.on(move |it, text| {
        it.change_step(|step| _ = step.task.as_mut().map(|task| *of(task) = text));
    });
    html! { <Field {label} value={value.to_owned()} {oninput} /> }
}

fn limit(editing: &Editing, cells: usize) -> Html {
    let editing = editing.clone();
    let onenter = move |text: String| {
        let most = text.trim().parse().ok().filter(|&most: &usize| most > 0);
        let most = most.ok_or_else(|| ProblemError("expected 1 or more".to_owned()))?;
        editing.change_task(&|task| {
            if let Means::Edit { cells, .. } = &mut task.means {
                *cells = most;
            }
        });
        Ok(())
    };
    html! { <div class="author-number"><Entry label="Cells" placeholder="1" text={cells.to_string()} {onenter} /></div> }
}

/// As [`choose`], but the task that the step had is shelved, and one that was shelved comes back.
fn switch(step: &mut Step, aside: &mut Aside, kind: Option<usize>, state: &State) {
    // The ways to edit share a solution.
    let family = |step: &Step| step.task.as_ref().map(|task| discriminant(&task.means));
    let shelf = &mut aside.shelved;
    shelf.retain(|it| same_shape(&it.problem, &step.problem) && family(it) != family(step));
    if step.task.is_some() {
        shelf.push(Rc::new(step.clone()));
    } else if let Some(last) = shelf.last() {
        step.task.clone_from(&last.task);
    }
    choose(step, kind, state);
    let Some(at) = shelf.iter().position(|it| family(it) == family(step)) else { return };
    let Step { problem, show, task: earlier, .. } = Rc::unwrap_or_clone(shelf.remove(at));
    let Some((task, mut earlier)) = step.task.as_mut().zip(earlier) else { return };
    if let (Means::Edit { way, .. }, Means::Edit { way: chosen, .. }) =
        (&mut earlier.means, &task.means)
    {
        *way = *chosen;
    }
    let is_usual = task.text == instruction(task, &step.problem);
    // Of a solution only the changes are stored, and those belong to the old cells.
    let is_current = task.means == Means::Select || same_answers(&problem, &step.problem);
    (task.means, task.solution) = (earlier.means, earlier.solution.filter(|_| is_current));
    for (condition, earlier) in task.goal.iter_mut().zip(earlier.goal) {
        condition.assignment = earlier.assignment;
    }
    if is_usual {
        task.text = instruction(task, &step.problem);
    }
    step.show = show;
}

/// Gives a step a task of this kind, or none. The goal starts as the set and assignment on show.
fn choose(step: &mut Step, kind: Option<usize>, state: &State) {
    let old = step.task.take();
    // The arrow keys pass through this kind on their way to the others.
    if old.as_ref().is_some_and(|task| task.means == Means::Scenario) {
        (step.show.tab, step.show.scenario, step.show.against) = (None, None, vec![]);
    }
    let Some(means) = kind.map(Means::at) else { return };
    let mut task = old.unwrap_or_else(|| {
        let claim = goal::membership(state.focus.notion, state);
        let goal = vec![Condition { assignment: None, claim, holds: true }];
        let [text, hint, done] = Default::default();
        Task { text, hint, done, means: Means::Select, goal, solution: None, is_exact: false }
    });
    let is_usual = task.text.is_empty() || task.text == instruction(&task, &step.problem);
    if let (Means::Edit { way, .. }, Means::Edit { way: chosen, .. }) = (&mut task.means, &means) {
        *way = *chosen;
    } else {
        if let Some(Solution::Select(s)) = task.solution.take() {
            step.show.select.get_or_insert(s);
        }
        let on_screen =
            state.focus.selected.clone().filter(|_| same_shape(&state.problem, &step.problem));
        let selected = on_screen.or(step.show.select.clone());
        let subject = selected.clone().unwrap_or_else(|| vec![0; step.problem.variables.len()]);
        for condition in &mut task.goal {
            let named = condition.assignment.take().unwrap_or_else(|| subject.clone());
            condition.assignment = (means != Means::Select).then_some(named);
        }
        if means == Means::Select {
            (task.solution, step.show.select) = (selected.map(Solution::Select), None);
        }
        task.means = means;
    }
    if is_usual {
        task.text = instruction(&task, &step.problem);
    }
    step.task = Some(task);
    start_on_sliders(step);
}
