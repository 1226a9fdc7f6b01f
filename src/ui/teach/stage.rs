//! Sets the page up as a lesson or an example asks.

use super::scenario::extreme;
use crate::formats::lesson::Show;
use crate::model::Problem;
use crate::ui::decide::{Settings, Topic};
use crate::ui::state::{Action, App, Focus, Tab, View};

/// Opens a problem as a new document, in a given view.
pub(super) fn open(app: &App, problem: Problem, show: &Show) {
    app.dispatch(Action::Open(problem));
    stage(app, show);
}

pub(super) fn stage(app: &App, show: &Show) {
    let tab = match show.tab {
        None => Tab::Why,
        Some("Plane") => Tab::Map,
        Some(name) => Tab::ALL.into_iter().find(|tab| tab.name() == name).unwrap_or(Tab::Decide),
    };
    app.dispatch(Action::SetFocus(Focus {
        selected: show.select.clone(),
        compared: show.compare.clone(),
        notion: show.notion.unwrap_or(app.latest().focus.notion),
        alpha: show.alpha.clone(),
        view: View::Editor,
        tab,
    }));
    app.dispatch(Action::ClearPins);
    let scenario = show.scenario.map(|end| extreme(&app.latest(), end));
    app.dispatch(scenario.unwrap_or(Action::LoadScenario(None)));
    super::map::turn_to(show.tab);
    if let Some(topic) = Topic::ALL.into_iter().find(|topic| Some(topic.name()) == show.tab) {
        app.dispatch(Action::SetDeciding(Settings { topic, ..Settings::default() }));
    }
}
