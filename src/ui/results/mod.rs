//! The notions with their counts, and the assignments with their intervals and memberships.

mod alpha;
mod browse;
mod census;
mod chips;
mod list;
mod listing;
mod order;
mod probe;
mod row;
mod summary;

use yew::prelude::*;

pub use listing::{Listing, use_listing};
pub(super) use row::pick;

use super::state::use_app;
use super::teach::ResultsTools;
use super::widgets::{notion_class, work};
use super::worker::Answer;
use crate::api::Page;
use crate::notions::Notion;
use alpha::AlphaSlider;
use browse::use_browse;
use census::{Census, use_census};
use list::AssignmentList;
use probe::Probe;

/// The notions on show until the user asks for all.
const FIRST_NOTIONS: [Notion; 5] = [Notion::No, Notion::Po, Notion::Lo, Notion::Uo, Notion::Io];

/// What [`Results`] takes.
#[derive(PartialEq, Properties)]
pub struct ResultsProps {
    /// What stands under the list, and may call [`use_listing`].
    #[prop_or_default]
    pub children: Html,
}

/// The right pane.
#[component]
pub fn Results(props: &ResultsProps) -> Html {
    let (app, shows_all) = (use_app(), use_state(|| false));
    let selected = app.focus.notion;
    let others = Notion::ALL.iter().filter(|it| !FIRST_NOTIONS.contains(it));
    let others = others.copied().filter(|&it| *shows_all || it == selected);
    let notions: Vec<Notion> = FIRST_NOTIONS.into_iter().chain(others).collect();
    let has_variables = !app.problem.variables.is_empty();
    let asked = if has_variables && !app.predicting { notions.as_slice() } else { &[] };

    let census = use_census(asked);
    let browse = use_browse();
    let (listing, page) = listing::use_rows(asked, &browse);
    if !has_variables {
        return html! { <p class="prose muted results-empty">{ summary::NO_VARIABLES }</p> };
    }
    let toggle = {
        let shows_all = shows_all.clone();
        Callback::from(move |_| shows_all.set(!*shows_all))
    };
    html! {
        <ContextProvider<Listing> context={listing.clone()}>
            <div class={classes!("results", notion_class(selected))}>
                { chips::chips(&app, &notions, &census, toggle) }
                { summary::definition(selected, (!app.predicting).then(|| browse::filter(&app, &browse))) }
                if notions.iter().any(|notion| notion.takes_alpha()) {
                    <AlphaSlider overview={census.overview()} />
                }
                if !app.predicting {
                    { summary::infeasibility(&app, &census) }
                    <div class="assignments"><Probe /><AssignmentList browse={browse.clone()} /></div>
                    <div class="row results-footer">
                        { browse::pages(&browse, &listing, &census) }
                        <div class="row push results-work">
                            { summary::hard_count(selected, &census) }
                            { progress(&census, &listing, &page) }
                        </div>
                        <ResultsTools />
                    </div>
                    <p class="visually-hidden" role="status">{ summary::spoken(&census, asked) }</p>
                }
            </div>
            { props.children.clone() }
        </ContextProvider<Listing>>
    }
}

/// One line for all the pane's questions, and one button to take them all up again.
fn progress(census: &Census, listing: &Listing, page: &Answer<Page>) -> Option<Html> {
    let retries = [census.retries(), listing.retries()].concat();
    let retry = Callback::from(move |()| retries.iter().for_each(|retry| retry.emit(())));
    if let Some(answer) = census.unfinished() {
        let has_optima = answer.current().is_some_and(|it| it.best_optimum.is_some());
        Some(work(&answer.with_retry(retry), if has_optima { "Counting" } else { "Solving" }))
    } else if page.is_unfinished() {
        Some(work(&page.with_retry(retry), "Listing"))
    } else {
        listing.test.is_unfinished().then(|| work(&listing.test.with_retry(retry), "Testing"))
    }
}
