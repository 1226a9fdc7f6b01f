//! Which assignments are listed: all or the members of a set, in what order, and which page.

use std::cmp::Ordering;

use super::State;
use crate::api::{Memberships, Row};
use crate::model::assignment_text::is_spelt;
use crate::model::{Arrange, Problem, Value, tuple_count};
use crate::notions::Notion;
use crate::wording::LONGEST_SHORT_NAME;

/// Up to this many assignments are listed at once, so that sorting covers them all.
const LISTED_WHOLE: usize = 1024;
/// So few assignments are quicker to scan than to fold or to search.
const MOST_TO_SCAN: usize = 32;
/// A set is listed whole only if that makes no more values than this.
const MOST_LISTED_VALUES: usize = 16_000;
const PAGE_ROWS: usize = 50;

/// The user's choices about the list of assignments.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct List {
    /// Whether only the members of the selected set are listed, once chosen for this document.
    pub is_filtered: Option<bool>,
    /// How the rows are sorted, once chosen.
    pub order: Option<Order>,
    /// Whether the infeasible assignments are listed, rather than folded into a line.
    pub shows_infeasible: bool,
    /// The first row of the page. Another list starts at its first page.
    pub offset: usize,
}

/// What tells one list from another: revision, pins, set and α.
type Identity = (u64, Vec<(usize, usize)>, Option<Notion>, Option<Value>);

impl State {
    /// The number of values that each variable may take, given the pins.
    pub fn pinned_sizes(&self) -> Vec<usize> {
        let mut sizes = self.problem.domain_sizes();
        self.pins.iter().for_each(|&(x, _)| sizes[x] = 1);
        sizes
    }

    fn is_list_long(&self) -> bool {
        tuple_count(&self.pinned_sizes()) > LISTED_WHOLE
    }

    /// Whether the problem has so few assignments that all of them are taken in at a glance.
    pub fn is_list_short(&self) -> bool {
        tuple_count(&self.problem.domain_sizes()) <= MOST_TO_SCAN
    }

    /// Whether each of those few is one word, as the paper's `aab` is, and needs no columns.
    pub fn is_list_plain(&self) -> bool {
        let is_word = |name: &String| name.chars().count() <= LONGEST_SHORT_NAME;
        let is_lone =
            matches!(&self.problem.variables[..], [only] if only.domain.iter().all(is_word));
        self.is_list_short() && (is_lone || is_spelt(&self.problem))
    }

    /// The most rows that one page has, given the size of the listed set if that is known.
    pub fn page_rows(&self, size: Option<usize>) -> usize {
        let most = LISTED_WHOLE.min(MOST_LISTED_VALUES / self.problem.variables.len().max(1));
        match size {
            _ if !self.is_list_long() => LISTED_WHOLE,
            // Not the size itself, or every edit would ask again once its count is there.
            Some(size) if (PAGE_ROWS..=most).contains(&size) => most,
            _ => PAGE_ROWS,
        }
    }

    /// How the rows are sorted. Unless the user has chosen, members come first; but not
    /// under a veil, and a short list whose assignments have labels keeps to their order.
    pub fn order(&self) -> Order {
        let is_labelled = self.is_list_short() && !self.problem.about.labels.is_empty();
        let key = if is_labelled || self.is_veiled() { SortKey::Name } else { SortKey::Membership };
        let is_telling = |it: &Order| it.key == SortKey::Membership && self.is_veiled();
        self.list.order.filter(|it| !is_telling(it)).unwrap_or(Order { key, is_reversed: false })
    }

    /// The set to list, if not all assignments. Among very many, the members are what there is to
    /// see.
    pub fn listed_set(&self) -> Option<Notion> {
        let chosen = self.list.is_filtered.filter(|_| !self.is_veiled());
        chosen.unwrap_or_else(|| self.is_list_long()).then_some(self.focus.notion)
    }

    pub(super) fn list_identity(&self) -> Identity {
        let set = self.listed_set();
        let alpha = set.filter(|notion| notion.takes_alpha()).map(|_| self.alpha());
        (self.revision, self.pins.clone(), set, alpha)
    }
}

/// A column to sort by.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SortKey {
    /// Labelled assignments in the order of their labels, then the rest by their values.
    Name,
    /// L.
    Worst,
    /// U.
    Best,
    /// The members of the selected set, then the rest, each as by `Worst`.
    Membership,
}

/// Unless reversed, the better comes first.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Order {
    /// The column.
    pub key: SortKey,
    /// Whether the worse comes first.
    pub is_reversed: bool,
}

impl Order {
    /// The order after a click on a column's heading.
    pub fn after_choosing(self, key: SortKey) -> Order {
        Order { key, is_reversed: key == self.key && !self.is_reversed }
    }

    /// The positions of `rows`, sorted.
    pub fn sorted(self, rows: &[Row], problem: &Problem, notion: Notion) -> Vec<usize> {
        let labels = &problem.about.labels;
        let rank = |row: &Row| labels.iter().position(|it| it.assignment == row.assignment);
        let ranks: Vec<usize> = rows.iter().map(|row| rank(row).unwrap_or(usize::MAX)).collect();
        let compare = |&a: &usize, &b: &usize| {
            let (of_a, of_b) = (&rows[a].memberships, &rows[b].memberships);
            let worst = || problem.semiring.compare(&of_b.worst, &of_a.worst);
            let best = || problem.semiring.compare(&of_b.best, &of_a.best);
            let by_key = match self.key {
                SortKey::Name => Ordering::Equal,
                SortKey::Worst => worst().then_with(best),
                SortKey::Best => best().then_with(worst),
                SortKey::Membership => {
                    let is_member = |it: &Memberships| it.sets.get(&notion) == Some(&Some(true));
                    is_member(of_b).cmp(&is_member(of_a)).then_with(worst).then_with(best)
                }
            };
            let order =
                by_key.then((ranks[a], &rows[a].assignment).cmp(&(ranks[b], &rows[b].assignment)));
            if self.is_reversed { order.reverse() } else { order }
        };
        let mut positions: Vec<usize> = (0..rows.len()).collect();
        positions.arrange_by(compare);
        positions
    }
}
