//! The assignments on show, which the list and the tabs under it share.

use std::rc::Rc;

use yew::prelude::*;

use super::browse::{Browse, use_browse};
use super::census::{Census, use_census};
use crate::api::{CountRivals, Memberships, Page, Rivals, Row, Rows, Test};
use crate::model::Problem;
use crate::notions::Notion;
use crate::ui::state::{Tab, use_app};
use crate::ui::widgets::Scale;
use crate::ui::worker::{Answer, use_answer};
use crate::wording::Phrases;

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
    /// While the Dominance tab is on show, how each of `rows` stands to the selected assignment.
    pub rivals: Answer<Rivals>,
    pub(super) test: Answer<Memberships>,
    pub(super) browse: Browse,
    /// How many of the page's assignments may fold into a line, and how many have.
    pub(super) infeasible: usize,
    pub(super) folded: usize,
    /// Whether rows go by numbers, rather than by their values.
    pub(super) is_numbered: bool,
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
    let (listing, page, _) = use_counted_rows(notions);
    (listing, page)
}

/// As [`use_rows`], with the sizes of the sets. The two inform each other: a set that proves small
/// is listed whole, and a listed member is counted.
#[hook]
pub(super) fn use_counted_rows(notions: &[Notion]) -> (Listing, Answer<Page>, Census) {
    let census = use_census(notions);
    let browse = use_browse(&census);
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
    if let Some((notion, page)) = browse.filter.zip(page.current()) {
        census.learn(notion, browse.offset, page);
    }
    let all = page.shown().map_or(&[][..], |page| &page.rows);
    let is_infeasible = |row: &Row| app.problem.semiring.is_bottom(&row.memberships.best);
    let infeasible = all.iter().filter(|row| is_infeasible(row)).count();
    let infeasible = if app.is_list_plain() || infeasible == all.len() { 0 } else { infeasible };
    let folded = if app.list.shows_infeasible { 0 } else { infeasible };
    let rows = use_memo((page.clone(), browse.order, app.focus.notion, folded), |_| {
        let sorted = browse.order.sorted(all, &app.problem, app.focus.notion).into_iter();
        let rows = sorted.map(|at| &all[at]).filter(|row| folded == 0 || !is_infeasible(row));
        rows.cloned().collect::<Vec<_>>()
    });
    let is_all = browse.filter.is_none() && app.pins.is_empty() && folded == 0;
    let is_whole = is_all && browse.total <= browse.limit.into();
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
    let is_numbered = !app.is_list_plain();
    let judged = app.focus.selected.clone().filter(|_| is_asked && app.focus.tab == Tab::Dominance);
    let rivals = use_answer(judged.map(|assignment| CountRivals {
        relation: app.relation,
        assignment,
        among: rows.iter().map(|row| row.assignment.clone()).collect(),
    }));
    let (test, rivals) = (test.without_progress(), rivals.without_progress());
    let listing = Listing {
        page,
        rows,
        unlisted,
        notions,
        scale,
        is_whole,
        rivals,
        test,
        browse,
        infeasible,
        folded,
        is_numbered,
    };
    (listing, question, census)
}

impl Listing {
    /// A name that fits in a diagram: the label, the values if they are one word, or the number.
    pub fn short_name(&self, problem: &Problem, s: &[usize]) -> String {
        // Among very many, a row goes by its place in this list.
        let place = || {
            self.rows
                .iter()
                .position(|it| it.assignment == s)
                .map_or("–".to_owned(), |it| format!("#{}", it + 1))
        };
        Phrases(problem).short_name(
            s,
            self.is_numbered.then(|| Phrases(problem).serial(s).unwrap_or_else(place)),
        )
    }

    pub(super) fn retries(&self) -> [Callback<()>; 2] {
        [self.page.retry.clone(), self.test.retry.clone()]
    }
}
