//! The few assignments that a picture shows.

use yew::prelude::*;

use super::Listing;
use crate::api::{Page, Row, Sample};
use crate::model::{Assignment, Problem};
use crate::notions::Notion;
use crate::ui::state::use_app;
use crate::ui::svg::text_width;
use crate::ui::widgets::{Scale, assignment_text, count_text};
use crate::ui::worker::{Answer, use_answer};

/// Every assignment or, past `limit`, some telling ones and the selected one.
#[hook]
pub fn use_sample(listing: &Listing, notions: Vec<Notion>, limit: usize) -> Answer<Page> {
    let app = use_app();
    let (included, shown) = (use_mut_ref(|| None), use_mut_ref(Vec::new));
    // Selecting what is on show already leaves the picture as it is.
    if let Some(s) = app.focus.selected.as_ref().filter(|s| !shown.borrow().contains(*s)) {
        included.replace(Some((app.revision, s.clone())));
    }
    included.borrow_mut().take_if(|(revision, _)| *revision != app.revision);
    let is_partial = app.problem.assignment_count() > limit.into();
    let include = included.borrow().clone().filter(|_| is_partial).map(|(_, s)| s);
    let prefer = if is_partial { leading(listing, limit / 2) } else { vec![] };
    let answer =
        use_answer(Some(Sample { notions, alpha: Some(app.alpha()), include, prefer, limit }));
    let rows = answer.current().into_iter().flat_map(|page| &page.rows);
    shown.replace(rows.map(|row| row.assignment.clone()).collect());
    answer
}

/// The first assignments in the list of results.
fn leading(listing: &Listing, count: usize) -> Vec<Assignment> {
    let rows = listing.page.shown().into_iter().flat_map(|page| &page.rows);
    rows.take(count).map(|row| row.assignment.clone()).collect()
}

/// Says that a picture shows only some of the assignments.
pub fn selection_note(problem: &Problem, shown: usize) -> String {
    format!(
        "A selection of {shown} of the {} assignments.",
        count_text(&problem.assignment_count())
    )
}

/// An axis with room for the intervals of some rows.
pub fn scale_of(problem: &Problem, rows: &[Row]) -> Scale {
    let ends = rows.iter().flat_map(|row| [&row.memberships.worst, &row.memberships.best]);
    Scale::of(&problem.semiring, ends)
}

/// Whether a row is in a set, if that is proved.
pub fn membership(row: &Row, notion: Notion) -> Option<bool> {
    row.memberships.sets.get(&notion).copied().flatten()
}

/// The room that the widest of these assignments needs on one line, in rem.
pub fn name_room<'a>(problem: &Problem, assignments: impl Iterator<Item = &'a Assignment>) -> f64 {
    let width = |s: &Assignment| {
        let label = problem.label_of(s).map_or(0.0, |label| text_width(label, 1.05) + 0.5);
        label + text_width(&assignment_text(problem, s), 0.875)
    };
    assignments.map(width).fold(0.0, f64::max)
}
