//! The assignments on show, which the list and the tabs under it share.

use std::rc::Rc;

use yew::prelude::*;

use super::browse::use_browse;
use crate::api::{Memberships, Page, Row, Rows, Test};
use crate::model::Problem;
use crate::notions::Notion;
use crate::ui::state::use_app;
use crate::ui::widgets::{Scale, assignment_name};
use crate::ui::worker::{Answer, use_answer};

/// A longer name does not fit in a diagram.
const LONGEST_SHORT_NAME: usize = 14;

/// One page of assignments, as the user has filtered and sorted it.
#[derive(Clone, PartialEq)]
pub struct Listing {
    /// The question behind `rows`; it says whether they are a blink out of date.
    pub page: Answer<Page>,
    /// The rows in the order shown.
    pub rows: Rc<Vec<Row>>,
    /// The selected assignment, if it is not among them.
    pub unlisted: Option<Row>,
    /// The notions whose memberships the rows carry.
    pub notions: Vec<Notion>,
    /// An axis with room for them all.
    pub scale: Scale,
    /// Whether the rows are all the assignments that the problem has.
    pub is_whole: bool,
    pub(super) test: Answer<Memberships>,
    offset: usize,
    /// Whether some row needs a number, in which case all have one.
    is_numbered: bool,
}

/// The assignments on show. For components inside [`super::Results`].
#[hook]
pub fn use_listing() -> Listing {
    use_context().expect("the tabs are inside the results")
}

/// Asks for the page that the user has chosen; nothing without `notions`. The page's question comes
/// back beside the listing, which leaves its progress out.
#[hook]
pub fn use_rows(notions: &[Notion]) -> (Listing, Answer<Page>) {
    let browse = use_browse();
    let (app, notions, is_asked) = (use_app(), notions.to_vec(), !notions.is_empty());
    let alpha = notions.iter().any(|notion| notion.takes_alpha()).then(|| app.alpha());
    let question = use_answer(is_asked.then(|| Rows {
        notion: browse.filter,
        notions: notions.clone(),
        alpha: alpha.clone(),
        pins: app.pins.clone(),
        offset: browse.offset,
        limit: browse.limit,
    }));
    let page = question.without_progress();
    let rows = use_memo((page.clone(), browse.order, app.focus.notion), |(page, order, notion)| {
        let rows = page.shown().map_or(&[][..], |page| &page.rows);
        order
            .sorted(rows, &app.problem, *notion)
            .into_iter()
            .map(|at| rows[at].clone())
            .collect::<Vec<_>>()
    });
    let is_whole =
        browse.filter.is_none() && app.pins.is_empty() && browse.total <= browse.limit.into();
    let is_listed = |s: &Vec<usize>| is_whole || rows.iter().any(|row| row.assignment == *s);
    let outsider = app.focus.selected.clone().filter(|s| is_asked && !is_listed(s));
    let test = use_answer(outsider.clone().map(|assignment| Test {
        assignment,
        notions: notions.clone(),
        alpha,
    }));
    let unlisted = outsider.zip(test.shown()).map(|(assignment, memberships)| Row {
        assignment,
        memberships: Memberships::clone(memberships),
    });
    let ends = rows
        .iter()
        .chain(&unlisted)
        .flat_map(|row| [&row.memberships.worst, &row.memberships.best]);
    let scale = Scale::of(&app.problem.semiring, ends);
    let is_numbered = *use_memo(page.clone(), |_| {
        rows.iter().any(|row| !is_short(&assignment_name(&app.problem, &row.assignment)))
    });
    let (test, offset) = (test.without_progress(), browse.offset);
    (
        Listing { page, rows, unlisted, notions, scale, is_whole, test, offset, is_numbered },
        question,
    )
}

fn is_short(name: &str) -> bool {
    name.chars().count() <= LONGEST_SHORT_NAME
}

impl Listing {
    /// A name that fits in a diagram: the label, the values if they are few, or the place in the
    /// list before sorting, as in `#3`. `None` for a long one that is not listed.
    pub fn short_name(&self, problem: &Problem, s: &[usize]) -> Option<String> {
        let name = Some(assignment_name(problem, s)).filter(|name| is_short(name));
        let label = name.clone().filter(|_| problem.label_of(s).is_some());
        label.or_else(|| self.number(s)).or(name)
    }

    /// The number that the list gives an assignment.
    pub(super) fn number(&self, s: &[usize]) -> Option<String> {
        let page = self.page.shown().filter(|_| self.is_numbered)?;
        let place = page.rows.iter().position(|row| row.assignment == s)?;
        Some(format!("#{}", self.offset + place + 1))
    }

    pub(super) fn retries(&self) -> [Callback<()>; 2] {
        [self.page.retry.clone(), self.test.retry.clone()]
    }
}
