//! What the user is looking at, as the named texts that links and stored records hold.

use super::open::start_lesson;
use crate::formats::Settings;
use crate::model::Value;
use crate::notions::Notion;
use crate::ui::meetings::record_of;
use crate::ui::state::{Action, Deciding, Focus, Mode, Prediction, Shown, State, Tab, View};

/// Settings that only links carry, each while its part of the page is on show.
const DECIDE: &str = "part.decide";
const LESSON: &str = "part.lesson";
const MEETINGS: &str = "part.meetings";
const EXPERIMENTS: &str = "part.experiments";

fn joined(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// The names whose bits are set.
fn chosen(names: &[&str], bits: u16) -> String {
    let names = names.iter().enumerate().filter(|(at, _)| bits >> at & 1 == 1);
    names.map(|(_, &name)| name).collect::<Vec<_>>().join(",")
}

/// The reverse. Names that are not known are skipped.
fn bits(names: &[&str], text: Option<&String>) -> Option<u16> {
    let place = |word: &str| names.iter().position(|it| it.eq_ignore_ascii_case(word.trim()));
    text?.split(',').filter_map(place).map(|at| 1 << at).reduce(|a, b| a | b)
}

fn codes() -> Vec<&'static str> {
    Notion::ALL.iter().map(|it| it.code()).collect()
}

/// The selection, α, the view, the chosen notions and tabs, and the rows and marks of predict mode.
pub(super) fn of(state: &State) -> Settings {
    let focus = &state.focus;
    let pins: Vec<usize> = state.pins.iter().flat_map(|&(x, value)| [x, value]).collect();
    let against = Vec::from_iter(state.against.iter().map(ToString::to_string));
    let Prediction { rows, guesses } = &*state.prediction;
    // What a reader of an embedded page has chosen must not come back as a limit.
    let usual = Shown::default();
    let shown = if state.mode == Mode::Full || state.shown.is_given { state.shown } else { usual };
    let mut settings = Settings::new();
    for (name, text) in [
        ("view", Some(focus.view.name().to_lowercase())),
        ("tab", Some(focus.tab.name().to_lowercase())),
        ("notion", Some(focus.notion.code().to_owned())),
        ("notions", (shown.notions != usual.notions).then(|| chosen(&codes(), shown.notions))),
        (
            "tabs",
            (shown.tabs != usual.tabs)
                .then(|| chosen(&Tab::ALL.map(Tab::name), shown.tabs).to_lowercase()),
        ),
        ("alpha", focus.alpha.as_ref().map(ToString::to_string)),
        ("selected", focus.selected.as_deref().map(joined)),
        ("compared", focus.compared.as_deref().map(joined)),
        ("against", serde_json::to_string(&against).ok().filter(|_| !against.is_empty())),
        ("pins", (!pins.is_empty()).then(|| joined(&pins))),
        ("predict", state.predicting.then(|| "on".to_owned())),
        ("rows", serde_json::to_string(rows).ok().filter(|_| !rows.is_empty())),
        ("marks", serde_json::to_string(guesses).ok().filter(|_| !guesses.is_empty())),
    ] {
        settings.extend(text.map(|text| (name.to_owned(), text)));
    }
    settings
}

/// As [`of`], with what the view on show needs besides.
pub(super) fn for_link(state: &State) -> Settings {
    let mut settings = of(state);
    let mut add = |name: &str, text| settings.extend(Option::map(text, |it| (name.to_owned(), it)));
    match state.focus.view {
        View::Editor => {
            add(DECIDE, (state.focus.tab == Tab::Decide).then(|| state.deciding.write()));
            add(LESSON, state.lesson_file().map(|(_, source)| source));
        }
        View::Meetings => add(MEETINGS, state.planning.as_ref().and_then(|it| record_of(&it.plan))),
        View::Experiments => {
            let [instances, seed] = &state.experiment.typed;
            add(EXPERIMENTS, Some(format!("{} {}", instances.trim(), seed.trim())));
        }
    }
    settings
}

/// The actions that restore settings. The reducer drops whatever does not fit the problem.
pub(super) fn restore(settings: &Settings) -> Vec<Action> {
    let is =
        |name: &str, word: &str| settings.get(name).is_some_and(|it| it.eq_ignore_ascii_case(word));
    let numbers = |name: &str| -> Option<Vec<usize>> {
        settings.get(name)?.split_terminator(',').map(|number| number.parse().ok()).collect()
    };
    let notions = bits(&codes(), settings.get("notions"));
    let tabs = bits(&Tab::ALL.map(Tab::name), settings.get("tabs"));
    let shown = Shown {
        notions: notions.unwrap_or(Shown::default().notions),
        tabs: tabs.unwrap_or(Shown::default().tabs),
        is_given: notions.or(tabs).is_some(),
    };
    let usual = Focus::default();
    let focus = Focus {
        selected: numbers("selected"),
        compared: numbers("compared"),
        notion: Notion::ALL
            .iter()
            .copied()
            .find(|it| is("notion", it.code()))
            .unwrap_or(shown.notion_for(usual.notion)),
        alpha: settings.get("alpha").and_then(|alpha| Value::parse_signed(alpha).ok()),
        view: View::ALL.into_iter().find(|view| is("view", view.name())).unwrap_or(usual.view),
        tab: Tab::ALL
            .into_iter()
            .find(|tab| is("tab", tab.name()))
            .unwrap_or(shown.tab_for(usual.tab)),
    };
    let pins = numbers("pins").unwrap_or_default();
    let pins = pins.as_chunks().0.iter().map(|&[x, value]| Action::Pin(x, Some(value)));
    let typed = settings.get(EXPERIMENTS).and_then(|text| text.split_once(' '));
    let parts = [
        settings.get(DECIDE).and_then(|text| Deciding::read(text)).map(Action::SetDeciding),
        settings.get(LESSON).map(|text| start_lesson("The link’s lesson", text)),
        settings.get(MEETINGS).map(|text| Action::OfferPlan(Some(text.as_str().into()))),
        typed.map(|(count, seed)| {
            Action::TypeExperiment([count, seed].map(|it| it.to_owned().into()))
        }),
    ];
    let json = |name: &str| settings.get(name).map_or("", String::as_str);
    let prediction = Prediction {
        rows: serde_json::from_str(json("rows")).unwrap_or_default(),
        guesses: serde_json::from_str(json("marks")).unwrap_or_default(),
    };
    let against: Vec<String> = serde_json::from_str(json("against")).unwrap_or_default();
    [
        Action::SetShown(shown),
        Action::SetAgainst(against.iter().map(|it| it.as_str().into()).collect()),
        Action::SetFocus(focus),
        Action::SetPredicting(is("predict", "on")),
        Action::SetPrediction(prediction),
    ]
    .into_iter()
    .chain(pins)
    .chain(parts.into_iter().flatten())
    .collect()
}
