//! Exports one scenario of a weighted problem for toulbar2.

use std::rc::Rc;

use yew::prelude::*;

use super::panels::{form, setter};
use super::save;
use crate::formats::Format;
use crate::model::{Cell, End, Problem, Value};
use crate::ui::state::{Action, LoadedScenario, Notice, State, use_app};
use crate::ui::widgets::{Select, assignment_name, assignment_text};

const FORMATS: [(Format, &str); 2] =
    [(Format::Cfn, "cfn: keeps names and decimals"), (Format::Wcsp, "wcsp: numbers only")];
const NO_DECIMAL: &str = "toulbar2 takes decimals, and this scenario has fractions. \
                          In the Scenario tab, move its unknowns to round values.";

#[derive(Clone, Copy)]
enum Choice {
    Whole(End),
    ForSelected(End),
    Shown,
}

/// The scenarios on offer, each with its description and its part of a file name.
fn choices(state: &State) -> Vec<(Choice, String, &'static str)> {
    let shown = state
        .scenario
        .iter()
        .map(|it| (Choice::Shown, format!("On show: {}", it.caption), "-scenario"));
    let mut choices: Vec<_> = shown.collect();
    // With unknowns, no scenario need have every cost at one end, or favour one assignment most.
    if state.problem.has_unknowns() {
        let ends = [(End::Worst, "-worst"), (End::Best, "-best")];
        let whole = ends.map(|(end, suffix)| (Choice::Whole(end), suffix));
        let own = ends.map(|(end, suffix)| (Choice::ForSelected(end), suffix));
        for (choice, suffix) in whole.into_iter().chain(own) {
            choices.extend(chosen(state, choice).map(|it| (choice, it.caption, suffix)));
        }
        return choices;
    }
    choices.push((Choice::Whole(End::Worst), "Worst: every cost at its highest".into(), "-worst"));
    choices.push((Choice::Whole(End::Best), "Best: every cost at its lowest".into(), "-best"));
    if let Some(s) = &state.focus.selected {
        let is_short = assignment_text(&state.problem, s).len() < 30;
        let name =
            if is_short { assignment_name(&state.problem, s) } else { "the selection".into() };
        choices.push((
            Choice::ForSelected(End::Best),
            format!("Most favourable to {name}"),
            "-favourable",
        ));
        choices.push((
            Choice::ForSelected(End::Worst),
            format!("Least favourable to {name}"),
            "-unfavourable",
        ));
    }
    choices
}

fn chosen(state: &State, choice: Choice) -> Option<LoadedScenario> {
    let (problem, selected) = (&state.problem, state.focus.selected.as_ref());
    Some(match choice {
        Choice::Whole(end) => LoadedScenario::extreme(problem, end),
        Choice::ForSelected(end) => {
            LoadedScenario::partial(problem, selected?, "the selection", end)
        }
        Choice::Shown => state.scenario.as_deref()?.clone(),
    })
}

/// A scenario as plain numbers, unless one of them has no decimal.
fn plain(scenario: Problem) -> Option<Problem> {
    let values = scenario.known_values().filter(|it| !it.is_empty());
    let plain = values.map(|values| scenario.at(&values)).unwrap_or(scenario);
    let has_fraction = plain.distinct_cells().flat_map(Cell::ends).any(Value::is_fraction);
    (!has_fraction).then_some(plain)
}

#[component]
pub(super) fn ScenarioForm() -> Html {
    let (app, scenario, format) = (use_app(), use_state(|| 0), use_state(|| 0));
    let semiring = &app.problem.semiring;
    if !semiring.is_sum() {
        let text = format!(
            "toulbar2 adds costs, so it takes costs or gains. This one is {}.",
            semiring.name()
        );
        return html! { <p class="prose">{ text }</p> };
    }
    let choices = choices(&app);
    let options: Vec<AttrValue> = choices.iter().map(|it| it.1.clone().into()).collect();
    let content = html! {
        <>
            <p class="prose">{ "toulbar2 takes one cost for each tuple. Choose which." }</p>
            <Select label="Scenario" {options} current={*scenario} onselect={setter(&scenario)} />
            <Select label="Format" options={FORMATS.map(|it| AttrValue::from(it.1)).to_vec()}
                current={*format} onselect={setter(&format)} />
        </>
    };
    let submit = move |()| {
        if let (Some((choice, _, suffix)), Some((format, _))) =
            (choices.get(*scenario), FORMATS.get(*format))
            && let Some(scenario) = chosen(&app, *choice)
        {
            match plain(scenario.problem) {
                Some(problem) => save::download_as(&app, &Rc::new(problem), suffix, *format),
                None => app.dispatch(Action::Notify(Notice::error(NO_DECIMAL))),
            }
        }
        app.dispatch(Action::SetPanel(None));
    };
    form(content, "Download", submit.into())
}
