//! Setting the page up as a lesson's step or an example asks, and the reverse.

use super::{Deciding, Focus, LoadedScenario, MapFigure, State, Tab, Topic, View};
use crate::formats::lesson::{Pane, Show};
use crate::model::End;

/// In the order of [`Tab::ALL`].
const TABS: [Pane; 6] =
    [Pane::Why, Pane::Dominance, Pane::Scenario, Pane::Map, Pane::Steps, Pane::Decide];
/// In the order of [`Topic::ALL`].
const TOPICS: [Pane; 4] = [Pane::Safest, Pane::Ask, Pane::Odds, Pane::Robustness];

impl State {
    pub(super) fn stage(&mut self, show: &Show) {
        let pane = show.tab.unwrap_or(Pane::Why);
        let place = |panes: &[Pane]| panes.iter().position(|&it| it == pane);
        let part_of = if pane == Pane::Plane { Tab::Map } else { Tab::Decide };
        self.focus = Focus {
            selected: show.select.clone(),
            compared: show.compare.clone(),
            notion: show.notion.unwrap_or(self.focus.notion),
            alpha: show.alpha.clone(),
            view: View::Editor,
            tab: place(&TABS).map_or(part_of, |index| Tab::ALL[index]),
        };
        self.pins.clear();
        self.against.clone_from(&show.against);
        self.load(show.scenario.map(|end| LoadedScenario::extreme(&self.problem, end)));
        self.map = if pane == Pane::Plane { MapFigure::Plane } else { MapFigure::default() };
        if let Some(index) = place(&TOPICS) {
            self.deciding = Deciding { topic: Topic::ALL[index], ..Deciding::default() };
        }
    }

    /// As much of the screen as a step can hold. The best scenario stays, and any other becomes the
    /// worst.
    pub fn show(&self) -> Show {
        let focus = &self.focus;
        let tab = match focus.tab {
            Tab::Map if self.map == MapFigure::Plane => Pane::Plane,
            Tab::Decide => TOPICS[self.deciding.topic as usize],
            tab => TABS[tab as usize],
        };
        let scenario = self.scenario.as_ref().filter(|_| focus.tab == Tab::Scenario).map(|it| {
            let best = LoadedScenario::extreme(&self.problem, End::Best);
            if it.problem == best.problem { End::Best } else { End::Worst }
        });
        Show {
            notion: Some(focus.notion),
            alpha: focus.alpha.clone(),
            select: focus.selected.clone(),
            compare: focus.compared.clone(),
            tab: Some(tab),
            scenario,
            against: if focus.tab == Tab::Scenario { self.against.clone() } else { vec![] },
        }
    }
}
