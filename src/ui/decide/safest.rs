//! Which assignment is safest, and how does the selected one compare?

use yew::prelude::*;

use super::choice::{choice, named};
use super::regret::{bar_length, bounds_text, regret_text};
use super::top::offer_to_lift;
use super::{candidate, glossed, regret_of, verdict, work};
use crate::api::advice::{FindSafest, RegretReport};
use crate::model::{Assignment, Semiring, Value};
use crate::notions::agrees;
use crate::ui::state::{Action, App, LoadedScenario, Panel, use_app};
use crate::ui::widgets::link;
use crate::ui::worker::{Answer, Status, use_answer};

const CAPTION: &str = "The scenario of greatest regret";

#[component]
pub(super) fn Safest() -> Html {
    let app = use_app();
    let least = use_answer(Some(regret_of(&app, None)));
    let safest = least.shown().and_then(|it| named(&app.problem, it.assignment.as_ref()));
    let current = least.current().filter(|it| !it.lower_bound.is_infinite());
    use_selection(&app, current.and(safest.clone()));
    let other = candidate(&app).filter(|s| Some(s) != safest.as_ref());
    let request = other.clone().map(|s| regret_of(&app, Some(s)));
    let measured = use_answer(request);
    let (loading, load) = use_scenario_loader(&app);

    let selected = measured.shown().filter(|_| other.is_some());
    let reports = [least.shown(), selected].into_iter().flatten();
    let regrets: Vec<&Value> = reports.filter_map(|it| it.regret.as_ref()).collect();
    let rows = Rows { app: &app, safest: safest.as_deref(), regrets: &regrets, load: &load };
    let is_hopeless = least.shown().is_some_and(|it| it.lower_bound.is_infinite());
    let title = match least.shown().is_some_and(|it| it.exact) {
        _ if is_hopeless => "For instance",
        true => "Safest",
        false => "Safest found",
    };
    let bounds = least.current().map(|it| bounds_text(&app.problem.semiring, it));
    let searching = bounds.map_or("Looking for the least regret".to_owned(), |bounds| {
        format!("The least regret is {bounds}. Narrowing")
    });
    html! {
        <>
            <div class="decide-answer" aria-busy={least.busy()}>
                { verdict(glossed(least.shown().map_or("", |it| &it.text))) }
                if is_hopeless {
                    { offer_to_lift(&app) }
                }
                if !regrets.is_empty() {
                    <div class="decide-regrets">
                        <span class="hint decide-heading">{ "Maximum regret" }</span>
                        { rows.row(title, &least) }
                        if other.is_some() {
                            { rows.row("Selected", &measured) }
                        }
                    </div>
                }
            </div>
            <p class="hint">
                { glossed(definition(&app.problem.semiring)) }
                { other.is_none().then_some(" Select another to compare.") }
                if app.has_report() { { " " }{ link("Put it all on one page", app.on(|_| Action::SetPanel(Some(Panel::Report)))) } }
            </p>
            if let Some(remark) = least.shown().and_then(|it| it.independence(&app.problem)) {
                <p class="hint">{ remark }</p>
            }
            if loading.status != Status::Idle {
                { work(&loading, "Building the scenario") }
            } else if least.status == Status::Done {
                { work(&measured, "Measuring the selected assignment") }
            } else {
                { work(&least, &searching) }
            }
        </>
    }
}

/// Selects the safest assignment, so that the tables show whose each value is, and follows it as it
/// changes. The user's own selection stays, and a task is left for the student to do.
#[hook]
fn use_selection(app: &App, safest: Option<Assignment>) {
    let (app, lit) = (app.clone(), use_mut_ref(|| None));
    let is_free = app.focus.selected.is_none() || app.focus.selected == *lit.borrow();
    let wanted = safest.filter(|_| is_free && app.open_task().is_none());
    use_effect(move || {
        if wanted.is_some() && wanted != app.focus.selected {
            lit.replace(wanted.clone());
            app.dispatch(Action::Select(wanted));
        }
    });
}

fn definition(semiring: &Semiring) -> &'static str {
    match semiring {
        Semiring::Probabilistic => {
            "An assignment’s regret is how many times likelier the best one turns out to be."
        }
        _ => "An assignment’s regret is how far it falls behind the best one in a scenario.",
    }
}

/// The callback puts the scenario of an assignment's greatest regret into the tables. A scenario
/// is as large as the problem, so it is fetched only then.
#[hook]
fn use_scenario_loader(app: &App) -> (Answer<RegretReport>, Callback<Assignment>) {
    let wanted = use_state(|| None::<(u64, Assignment)>);
    let assignment = (*wanted).clone().filter(|it| it.0 == app.revision).map(|it| it.1);
    let assignment = assignment.filter(|s| agrees(s, &app.pins));
    let request = FindSafest { with_scenario: true, ..regret_of(app, assignment.clone()) };
    let answer = use_answer(assignment.is_some().then_some(request));
    let (store, setter, report) = (app.clone(), wanted.setter(), answer.current().cloned());
    use_effect(move || {
        let Some(report) = report else { return };
        setter.set(None);
        let rival = named(&store.problem, report.rival.as_ref());
        let scenario = report.scenario.clone();
        let loaded = |problem| LoadedScenario { problem, caption: CAPTION.to_owned(), rival };
        store.dispatch(Action::Select(assignment));
        store.dispatch(Action::LoadScenario(scenario.map(|it| it.0).map(loaded)));
    });
    let revision = app.revision;
    (answer, Callback::from(move |s| wanted.set(Some((revision, s)))))
}

/// What the rows of the comparison share.
struct Rows<'a> {
    app: &'a App,
    safest: Option<&'a [usize]>,
    regrets: &'a [&'a Value],
    load: &'a Callback<Assignment>,
}

impl Rows<'_> {
    fn row(&self, title: &'static str, answer: &Answer<RegretReport>) -> Option<Html> {
        let (app, report) = (self.app, answer.shown()?);
        let (s, regret) =
            (named(&app.problem, report.assignment.as_ref())?, report.regret.as_ref()?);
        let semiring = &app.problem.semiring;
        let width = |regret| format!("width:{:.1}%", bar_length(semiring, regret, self.regrets));
        Some(html! {
            <div role="group" aria-label={title} aria-busy={answer.busy()}>
                <span class="hint">{ title }</span>
                { choice(app, &s, self.safest) }
                <span class="decide-measure">
                    <b class="decide-regret">{ regret_text(semiring, regret) }</b>
                    // A bar needs something to be compared with: another row, or the lower bound.
                    if self.regrets.len() > 1 || !report.exact {
                        <span class="decide-bar" aria-hidden="true">
                            <span style={width(regret)} />
                            <span class="solid" style={width(&report.lower_bound)} />
                        </span>
                    }
                </span>
                if let Some(rival) = named(&app.problem, report.rival.as_ref()) {
                    <p class="decide-rival">
                        <span class="hint">{ "behind its rival" }</span>
                        { choice(app, &rival, Some(&s)) }
                        { self.scenario_button(s) }
                    </p>
                }
            </div>
        })
    }

    fn scenario_button(&self, s: Assignment) -> Html {
        let app = self.app;
        let is_loaded = app.scenario.as_ref().is_some_and(|it| it.caption == CAPTION);
        let (text, onclick) = match is_loaded && app.focus.selected.as_ref() == Some(&s) {
            true => ("Show the intervals", app.on(|_| Action::LoadScenario(None))),
            false => ("Show the scenario", self.load.reform(move |_| s.clone())),
        };
        html! { <button type="button" class="button small" {onclick}>{ text }</button> }
    }
}
