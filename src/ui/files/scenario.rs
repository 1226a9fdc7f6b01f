//! Exports one scenario of a weighted problem for toulbar2.

use std::rc::Rc;

use yew::prelude::*;

use super::panels::{form, setter};
use super::save;
use crate::formats::Format;
use crate::model::{End, Problem};
use crate::ui::state::{Action, State, use_app};
use crate::ui::widgets::{Select, assignment_name, assignment_text};

const FORMATS: [(Format, &str); 2] =
    [(Format::Cfn, "cfn: keeps names and decimals"), (Format::Wcsp, "wcsp: numbers only")];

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

fn fixed(state: &State, choice: Choice) -> Option<Problem> {
    let problem = &state.problem;
    Some(problem.fixed_to(&match choice {
        Choice::Whole(end) => problem.scenario(end),
        Choice::ForSelected(end) => problem.scenario_for(state.focus.selected.as_ref()?, end),
        Choice::Shown => state.scenario.as_ref()?.problem.scenario(End::Worst),
    }))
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
            && let Some(problem) = fixed(&app, *choice)
        {
            save::download_as(&app, &Rc::new(problem), suffix, *format);
        }
        app.dispatch(Action::SetPanel(None));
    };
    form(content, "Download", submit.into())
}
