//! The Scenario tab: presets for the sliders in the tables, the scenario on show, and its picture.

use gloo::timers::callback::Timeout;
use rand::SeedableRng;
use rand_pcg::Pcg32;
use yew::prelude::*;

use crate::model::End;
use crate::ui::picture::ScenarioPicture;
use crate::ui::state::{Action, LoadedScenario, State, use_app};
use crate::ui::widgets::{focus_first, glossed};
use crate::wording::Phrases;

/// A random value is one of eleven evenly spaced ones, and so stays short.
const RANDOM_DIGITS: u32 = 1;

/// The Scenario tab.
#[component]
pub fn ScenarioTab() -> Html {
    let app = use_app();
    use_effect_with((), {
        let app = app.clone();
        move |()| {
            if app.latest().scenario.is_none() {
                app.dispatch(extreme(&app.latest(), End::Worst));
            }
            move || app.dispatch(Action::LoadScenario(None))
        }
    });
    let preset = |label: &str, load: fn(&State) -> Action| {
        let onclick = app.on({
            let app = app.clone();
            move |_| load(&app.latest())
        });
        html! { <button type="button" class="button small" {onclick}>{ label }</button> }
    };
    let whom =
        app.focus.selected.as_ref().map(|s| format!("For {}", Phrases(&app.problem).title(s)));
    let (favourable, unfavourable) = match app.problem.has_unknowns() {
        true => ("Best case", "Worst case"),
        false => ("Most favourable", "Least favourable"),
    };
    html! {
        <div class="stack scenario">
            <div class="row scenario-presets">
                <span class="row">
                    { preset("Worst", |state| extreme(state, End::Worst)) }
                    { preset("Best", |state| extreme(state, End::Best)) }
                    { preset("Random", random) }
                </span>
                if let Some(whom) = whom {
                    <span class="row" role="group" aria-label={whom.clone()}>
                        <span class="hint">{ whom }</span>
                        { preset(favourable, |state| partial(state, End::Best)) }
                        { preset(unfavourable, |state| partial(state, End::Worst)) }
                    </span>
                }
            </div>
            if let Some(scenario) = &app.scenario {
                <h2 class="scenario-caption" tabindex="-1">{ &scenario.caption }</h2>
                <ScenarioPicture />
            } else {
                <p class="prose">
                    { glossed("A scenario fixes one value inside every interval. Choose one to start from, then move the sliders in the tables.") }
                </p>
            }
        </div>
    }
}

/// Moves the focus to the caption once it is drawn, since the button that led there is gone.
pub(super) fn focus_soon() {
    Timeout::new(0, || focus_first(&gloo::utils::body(), ".scenario-caption")).forget();
}

fn extreme(state: &State, end: End) -> Action {
    Action::LoadScenario(Some(LoadedScenario::extreme(&state.problem, end)))
}

fn random(state: &State) -> Action {
    let mut random = Pcg32::seed_from_u64(js_sys::Math::random().to_bits());
    let problem = &state.problem;
    let drawn = match problem.has_unknowns() {
        true => problem.scenario_by_chance(RANDOM_DIGITS, &mut random),
        false => problem.fixed_to(&problem.random_scenario(RANDOM_DIGITS, &mut random)),
    };
    Action::LoadScenario(Some(LoadedScenario::new(drawn, "A random scenario".to_owned())))
}

/// Puts the selected assignment's tuples at `end`, and all others at the opposite one.
fn partial(state: &State, end: End) -> Action {
    let Some(s) = &state.focus.selected else { return extreme(state, end) };
    let name = Phrases(&state.problem).title(s);
    Action::LoadScenario(Some(LoadedScenario::partial(&state.problem, s, &name, end)))
}
