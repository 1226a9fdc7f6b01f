//! The tour and the lessons that come with the page, and which of them this browser has finished.

use crate::ui::state::{Action, ActiveLesson, App, Concern, Mode, Notice};
use crate::ui::{site, storage};

/// A file in `static/lessons`, with its title and summary for the menu.
pub(super) struct Entry {
    file: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
}

const fn entry(file: &'static str, title: &'static str, summary: &'static str) -> Entry {
    Entry { file, title, summary }
}

/// The tour, and then the lessons in their order.
pub(super) static COURSE: [Entry; 14] = [
    entry("0-tour", "The one-minute tour", "What this page is for"),
    entry(
        "1-soft-constraints",
        "Soft constraints",
        "Choices that are not just allowed or forbidden",
    ),
    entry("2-scenarios", "Intervals and scenarios", "What to do with numbers that you do not know"),
    entry(
        "3-necessary-and-possible",
        "Necessary and possible",
        "Optimal in every scenario, or in at least one",
    ),
    entry(
        "4-pessimism-and-optimism",
        "Pessimism and optimism",
        "Choosing by the worst case, or by the best",
    ),
    entry("5-dominance", "Dominance", "Comparing two assignments across all scenarios"),
    entry(
        "6-costs-against-fuzzy",
        "Costs against fuzzy",
        "Why a sum and a minimum choose differently",
    ),
    entry(
        "7-several-intervals",
        "Several intervals",
        "When a value is low or high, but not between",
    ),
    entry(
        "8-where-theorems-need-care",
        "Where the theorems need care",
        "What an infinite cost does to a proof",
    ),
    entry("9-deciding", "Deciding", "What to choose when nothing is necessarily optimal"),
    entry("10-rules", "Modelling with rules", "Saying what is allowed, without filling in a table"),
    entry("11-settled", "What is settled", "Reading many best plans at a glance"),
    entry(
        "12-shared-prices",
        "One price in many cells",
        "When two intervals are the same uncertainty",
    ),
    entry("13-compromise", "A compromise", "Undominated, safest, and never best"),
];
/// Followed by a lesson's title, it marks that lesson as finished.
const FINISHED_KEY: &str = "ivscsp.finished.1.";
const WELCOMED_KEY: &str = "ivscsp.welcomed";

impl Entry {
    /// Fetches the lesson and starts it.
    pub(super) fn start(&'static self, app: &App) {
        let (app, fetching) =
            (app.clone(), site::fetch_text(&format!("lessons/{}.json", self.file)));
        yew::platform::spawn_local(async move {
            match fetching.await.and_then(|text| ActiveLesson::read(&text).ok()) {
                Some(lesson) => {
                    let welcome = (app.mode == Mode::Full).then(end_welcome);
                    app.dispatch_all(welcome.into_iter().chain([Action::StartLesson(lesson)]));
                }
                None => {
                    let text = format!("“{}” could not be fetched. {}", self.title, site::ADVICE);
                    app.dispatch(Action::Notify(Notice::error(text).about(Concern::Document)));
                }
            }
        });
    }

    pub(super) fn is_finished(&self) -> bool {
        is_marked(&format!("{FINISHED_KEY}{}", self.title))
    }
}

/// The lesson that follows the one with this title.
pub(super) fn after(title: &str) -> Option<&'static Entry> {
    COURSE.iter().skip_while(|it| it.title != title).nth(1)
}

pub(super) fn mark_finished(title: &str) {
    mark(&format!("{FINISHED_KEY}{title}"));
}

/// Offers the tour, unless it was taken or dismissed on an earlier visit.
pub fn offer_tour() -> Action {
    Action::Welcome(!is_marked(WELCOMED_KEY))
}

/// Stops offering the tour, for good.
pub(super) fn end_welcome() -> Action {
    mark(WELCOMED_KEY);
    Action::Welcome(false)
}

/// Without storage only the mark is lost.
fn mark(key: &str) {
    storage::lasting().map(|storage| storage.set_item(key, ""));
}

fn is_marked(key: &str) -> bool {
    storage::lasting().is_some_and(|storage| matches!(storage.get_item(key), Ok(Some(_))))
}
