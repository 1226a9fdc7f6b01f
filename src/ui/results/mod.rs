//! The notions with their counts, and the assignments with their intervals and memberships.

mod alpha;
mod browse;
mod caveats;
mod census;
mod chips;
mod choices;
mod columns;
mod definition;
mod fit;
mod hull;
mod list;
mod listing;
mod probe;
mod ranking;
mod row;
mod sample;
mod summary;

use yew::prelude::*;

pub use census::Size;
pub(super) use choices::checklist;
pub use listing::{Listing, use_listing, use_rows};
pub(super) use ranking::use_scenario_problem;
pub(super) use row::pick;
pub(super) use sample::{membership, name_room, scale_of, selection_note, use_sample};

use super::settled::{Settled, Values, use_values};
use super::state::{MapFigure, Tab, use_app};
use super::widgets::{notion_class, work};
use super::worker::Answer;
use crate::api::Page;
use alpha::{AlphaSlider, use_first_alpha};
use census::Census;
use definition::Definition;
use list::AssignmentList;
use listing::use_counted_rows;
use probe::TestField;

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
    let app = use_app();
    let (selected, notions) = (app.focus.notion, app.notions());
    let has_gaps = use_memo(app.revision, |_| app.problem.has_gaps());
    let has_variables = !app.problem.variables.is_empty();
    let asked = if has_variables && !app.predicting { notions.as_slice() } else { &[] };

    let (listing, page, census) = use_counted_rows(asked);
    let values = use_values();
    let is_levelled =
        selected.takes_alpha() || (app.focus.tab == Tab::Map && app.map == MapFigure::Levels);
    use_first_alpha(census.overview(), is_levelled || notions.iter().any(|it| it.takes_alpha()));
    if !has_variables {
        return html! { <p class="prose muted results-empty">{ summary::NO_VARIABLES }</p> };
    }
    html! {
        <ContextProvider<Listing> context={listing.clone()}>
            <div class={classes!("results", notion_class(selected))}>
                { chips::chips(&app, &notions, &census) }
                <Definition is_empty={census.size(selected) == Size::Empty}
                    tools={(!app.predicting && !app.is_veiled()).then(|| browse::filter(&app, &listing.browse))} />
                if is_levelled {
                    <AlphaSlider overview={census.overview()} />
                }
                if !app.predicting {
                    { summary::infeasibility(&app, &census) }
                    { caveats::shifted(&app) }
                    <Settled />
                    <AssignmentList overview={census.overview()} />
                    <div class="row results-footer">
                        { browse::pages(&app, &listing, &census) }
                        { browse::infeasible(&app, &listing).unwrap_or_default() }
                        if !app.is_list_short() { <TestField /> }
                        <div class="row push results-work">
                            { summary::hard_count(selected, &census) }
                            { progress(&census, &listing, &page, values.as_ref()).unwrap_or_default() }
                        </div>
                        { summary::choice(&app) }
                        if *has_gaps { <hull::HullSwitch /> }
                    </div>
                    <p class="visually-hidden" role="status">{ summary::spoken(&census, asked) }</p>
                }
            </div>
            { props.children.clone() }
        </ContextProvider<Listing>>
    }
}

/// One line for all the pane's questions, and one button to take them all up again.
fn progress(
    census: &Census,
    listing: &Listing,
    page: &Answer<Page>,
    values: Option<&Values>,
) -> Option<Html> {
    let values = values.map(|values| &values.answer);
    let mut retries = [census.retries(), listing.retries()].concat();
    retries.extend(values.map(|answer| answer.retry.clone()));
    let retry = Callback::from(move |()| retries.iter().for_each(|retry| retry.emit(())));
    if let Some(answer) = census.unfinished() {
        let has_optima = answer.current().is_some_and(|it| it.best_optimum.is_some());
        Some(work(&answer.with_retry(retry), if has_optima { "Counting" } else { "Solving" }))
    } else if page.is_unfinished() {
        Some(work(&page.with_retry(retry), "Listing"))
    } else if let Some(values) = values.filter(|answer| answer.is_unfinished()) {
        Some(work(&values.with_retry(retry), "Deciding values"))
    } else {
        listing.test.is_unfinished().then(|| work(&listing.test.with_retry(retry), "Testing"))
    }
}
