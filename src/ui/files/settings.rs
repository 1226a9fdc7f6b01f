//! What the user is looking at, as the named texts that links and stored records hold.

use std::cell::RefCell;

use crate::formats::Settings;
use crate::notions::Notion;
use crate::ui::state::{Action, Focus, State, Tab, View};

/// Starts the names of the settings that belong to another part of the page.
const PART: &str = "part.";

thread_local! {
    static ATTACHED: RefCell<Settings> = RefCell::default();
    static OFFERED: RefCell<Settings> = RefCell::default();
}

/// Sets or removes a part's own state, for links to carry. One that is named after a view, in
/// lower case, goes along only while that view is showing.
pub fn attach(name: &str, text: Option<String>) {
    ATTACHED.with_borrow_mut(|attached| match text {
        Some(text) => attached.insert(name.to_owned(), text),
        None => attached.remove(name),
    });
}

pub(super) fn attached(name: &str) -> Option<String> {
    ATTACHED.with_borrow(|attached| attached.get(name).cloned())
}

/// What a link or a file has just brought for a part, once.
pub fn take_offer(name: &str) -> Option<String> {
    OFFERED.with_borrow_mut(|offered| offered.remove(name))
}

pub(super) fn offer(name: &str, text: String) {
    OFFERED.with_borrow_mut(|offered| offered.insert(name.to_owned(), text));
}

fn joined(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// The selection, α and the view.
pub(super) fn of(state: &State) -> Settings {
    let focus = &state.focus;
    let pins: Vec<usize> = state.pins.iter().flat_map(|&(x, value)| [x, value]).collect();
    let mut settings = Settings::new();
    for (name, text) in [
        ("view", Some(focus.view.name().to_lowercase())),
        ("tab", Some(focus.tab.name().to_lowercase())),
        ("notion", Some(focus.notion.code().to_owned())),
        ("alpha", focus.alpha.as_ref().map(ToString::to_string)),
        ("selected", focus.selected.as_deref().map(joined)),
        ("compared", focus.compared.as_deref().map(joined)),
        ("pins", (!pins.is_empty()).then(|| joined(&pins))),
        ("predict", state.predicting.then(|| "on".to_owned())),
    ] {
        settings.extend(text.map(|text| (name.to_owned(), text)));
    }
    settings
}

/// As [`of`], with what other parts have attached.
pub(super) fn for_link(state: &State) -> Settings {
    let mut settings = of(state);
    let is_hidden = |name: &str| {
        View::ALL
            .iter()
            .any(|&view| view != state.focus.view && view.name().eq_ignore_ascii_case(name))
    };
    ATTACHED.with_borrow(|attached| {
        for (name, text) in attached.iter().filter(|(name, _)| !is_hidden(name)) {
            settings.insert(format!("{PART}{name}"), text.clone());
        }
    });
    settings
}

/// The actions that restore settings. The reducer drops whatever does not fit the problem.
pub(super) fn restore(settings: &Settings) -> Vec<Action> {
    for (name, text) in settings {
        name.strip_prefix(PART).into_iter().for_each(|name| offer(name, text.clone()));
    }
    let is =
        |name: &str, word: &str| settings.get(name).is_some_and(|it| it.eq_ignore_ascii_case(word));
    let numbers = |name: &str| -> Option<Vec<usize>> {
        settings.get(name)?.split_terminator(',').map(|number| number.parse().ok()).collect()
    };
    let usual = Focus::default();
    let focus = Focus {
        selected: numbers("selected"),
        compared: numbers("compared"),
        notion: Notion::ALL
            .iter()
            .copied()
            .find(|it| is("notion", it.code()))
            .unwrap_or(usual.notion),
        alpha: settings.get("alpha").and_then(|alpha| alpha.parse().ok()),
        view: View::ALL.into_iter().find(|view| is("view", view.name())).unwrap_or(usual.view),
        tab: Tab::ALL.into_iter().find(|tab| is("tab", tab.name())).unwrap_or(usual.tab),
    };
    let pins = numbers("pins").unwrap_or_default();
    let pins = pins.as_chunks().0.iter().map(|&[x, value]| Action::Pin(x, Some(value)));
    [Action::SetFocus(focus), Action::SetPredicting(is("predict", "on"))]
        .into_iter()
        .chain(pins)
        .collect()
}
