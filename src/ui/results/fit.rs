//! How a row shares the list's width, so that its bar gets at least a third. Lengths are in rem.

use super::columns::Columns;
use super::{Listing, name_room};
use crate::model::number_text::grouped;
use crate::ui::state::{State, Tab};
use crate::ui::widgets::value_text;

/// With more notions than this, memberships are dots under a heading.
const MOST_NAMED_SETS: usize = 6;
const MOST_MEASURED: usize = 64;
/// The room for each character of a short name.
const NAME_LETTER: f64 = 0.54;
/// The room for the heading "Assignment".
const LEAST_NAME: f64 = 5.5;
/// The room for "optimal".
const TAGS: f64 = 3.1;
/// What the scroll bar and the row's padding take, and then Dominance's marks.
const EDGES: f64 = 1.25;
const MARK: f64 = 0.75;

/// The widths of a row's parts.
pub(super) struct Fit {
    room: f64,
    name: f64,
    mark: f64,
    number: f64,
    gap: f64,
    sets: f64,
    /// Whether memberships are dots.
    pub is_dotted: bool,
    /// Whether the name and the values stand above the bar.
    pub is_stacked: bool,
}

impl Fit {
    /// The roomiest layout, before the columns are known.
    pub(super) fn of(state: &State, listing: &Listing, room: f64) -> Fit {
        let rows = || listing.rows.iter().take(MOST_MEASURED).chain(&listing.unlisted);
        let ends = rows().flat_map(|row| [&row.memberships.worst, &row.memberships.best]);
        let digits =
            ends.map(|value| grouped(value_text(value)).chars().count()).max().unwrap_or(0);
        let last = listing.rows.iter().map(|row| &row.assignment).max();
        let named = rows().map(|row| &row.assignment).chain(last);
        let (name, gap, between) = match state.is_list_plain() {
            true => ((name_room(&state.problem, named) + 0.75).max(LEAST_NAME), 0.625, 0.5),
            // Not by their letters: any change here restyles every row.
            false => {
                let lengths = named.map(|s| listing.short_name(&state.problem, s).chars().count());
                (lengths.max().unwrap_or(0) as f64 * NAME_LETTER + 1.0, 0.4, 0.3)
            }
        };
        let sets = listing.notions.iter().map(|it| it.code().len() as f64 * 0.55 + between);
        let (number, sets) = ((digits as f64 * 0.5).max(2.25), sets.sum::<f64>().max(4.25));
        let mark = if state.focus.tab == Tab::Dominance { MARK } else { 0.0 };
        Fit { room, name, mark, number, gap, sets, is_dotted: false, is_stacked: false }
    }

    /// The width of a line of values above the bar.
    pub(super) fn line(&self) -> f64 {
        (self.room - self.name - EDGES - MARK).floor().max(4.0)
    }

    /// Gives up the names of the sets, and then the single line, until the bar has its third.
    pub(super) fn around(mut self, columns: &Columns, notions: usize, is_ranked: bool) -> Fit {
        let left = self.room * 2.0 / 3.0 - EDGES - 2.0 * self.number;
        let beside = self.name + self.mark + columns.width();
        let dots = notions as f64 * 0.7;
        if is_ranked {
            self.sets = TAGS;
        }
        if beside + self.sets + 3.0 * self.gap > left {
            self.gap = 0.3;
        }
        let left = left - 3.0 * self.gap;
        self.is_stacked = beside + if is_ranked { TAGS } else { dots.min(self.sets) } > left;
        let left = if self.is_stacked { left } else { left - beside };
        self.is_dotted = !is_ranked && (notions > MOST_NAMED_SETS || self.sets > left);
        if self.is_dotted {
            self.sets = left.clamp(dots * 0.9, dots * 1.25);
        }
        self
    }

    /// As the styles read it.
    pub(super) fn style(&self, columns: &Columns) -> String {
        let Fit { name, number, gap, sets, .. } = self;
        let values = if self.is_stacked { self.line() } else { columns.width() };
        format!(
            "--name:{name:.2}rem;--values:{values}rem;--number:{number}rem;--gap:{gap}rem;\
             --sets:{sets:.2}rem;--value-lines:{};",
            columns.lines(self.line()).max(1)
        )
    }
}
