//! The list's columns: one for each variable, but for those that fold into a line above.

use yew::prelude::*;

use super::Listing;
use crate::model::{Decision, Problem};
use crate::ui::settled::Values;
use crate::ui::svg::text_width;
use crate::ui::widgets::count_text;
use crate::wording::Phrases;

/// With more columns than this, those in which all the rows agree fold too.
const MOST_UNFOLDED: usize = 12;
/// With more columns than this, values that differ from the usual one are marked.
const MOST_UNMARKED: usize = 6;
/// Columns that would wrap onto more lines than this keep to those that tell the rows apart.
const MOST_LINES: usize = 2;
/// A folded line names this many variables, and opens for the rest.
const MOST_IN_LINE: usize = 4;
/// The sizes of type and the gap after a column, in rem.
const TYPE: f64 = 0.8125;
const HEADING_TYPE: f64 = 0.88;
const GAP: f64 = 0.6;

/// Which variables have a column.
#[derive(Default, PartialEq)]
pub(super) struct Columns {
    pub open: Vec<Column>,
    /// Those that all members and all rows give one value, with that value.
    settled: Vec<(usize, usize)>,
    /// Those that all rows give one value, though other members do not.
    alike: Vec<(usize, usize)>,
    /// How many more have no room, and are not needed to tell the rows apart.
    dropped: usize,
    /// Whether one column has the whole assignment in words instead.
    is_worded: bool,
}

#[derive(PartialEq)]
pub(super) struct Column {
    variable: usize,
    /// The value that most rows have.
    usual: usize,
    /// In rem.
    pub width: f64,
}

impl Columns {
    /// The columns for lines that are `room` rem wide.
    pub(super) fn of(
        problem: &Problem,
        listing: &Listing,
        values: Option<&Values>,
        room: f64,
    ) -> Columns {
        let rows: Vec<&[usize]> =
            listing.rows.iter().chain(&listing.unlisted).map(|row| &row.assignment[..]).collect();
        let mut columns = Columns::default();
        let Some(first) = rows.first() else { return columns };
        for (x, variable) in problem.variables.iter().enumerate() {
            let is_alike = rows.iter().all(|s| s[x] == first[x]);
            // A lone row with nothing but its number would not look like an answer.
            let may_fold = is_alike && (rows.len() > 1 || first.len() > MOST_UNFOLDED);
            if may_fold && values.is_some_and(|values| values.settled(x) == Some(first[x])) {
                columns.settled.push((x, first[x]));
            } else if may_fold && first.len() > MOST_UNFOLDED {
                columns.alike.push((x, first[x]));
            } else {
                let mut uses = vec![0; variable.domain.len()];
                rows.iter().for_each(|s| uses[s[x]] += 1);
                let used = || (0..uses.len()).filter(|&value| uses[value] > 0);
                let widths = used().map(|value| text_width(&variable.domain[value], TYPE));
                let width = widths.fold(text_width(&variable.name, HEADING_TYPE), f64::max) + GAP;
                // In eighths, which add up exactly, so that the browser wraps where `lines` does.
                let width = (width * 8.0).ceil() / 8.0;
                let usual = used().max_by_key(|&value| (uses[value], value == first[x]));
                columns.open.push(Column { variable: x, usual: usual.unwrap_or(first[x]), width });
            }
        }
        let is_better_in_words = match problem.decision() {
            Decision::Picks(_) => true,
            Decision::Roster => columns.lines(room) > 1,
            _ => false,
        };
        let width = |s: &&[usize]| text_width(&Phrases(problem).worded(s), TYPE) + GAP;
        // Words leave the end of a line empty.
        let longest = room * (MOST_LINES as f64 - 0.25);
        let widest = |most: f64, s| Some(most.max(width(s))).filter(|&it| it <= longest);
        if let Some(width) = is_better_in_words.then(|| rows.iter().try_fold(0.0, widest)).flatten()
        {
            let open = vec![Column { variable: 0, usual: 0, width: width.ceil() }];
            return Columns { open, is_worded: true, ..Columns::default() };
        }
        if columns.lines(room) > MOST_LINES {
            columns.keep_telling(&rows, room);
        }
        columns
    }

    /// Keeps each column that parts two rows which those before it do not, and the first of the
    /// others that there is room for.
    fn keep_telling(&mut self, rows: &[&[usize]], room: f64) {
        // For each row, the first one that looks the same so far.
        let mut twins = vec![0; rows.len()];
        let (mut spare, all) = (vec![], std::mem::take(&mut self.open));
        for column in all {
            let (x, before) = (column.variable, twins.clone());
            for (at, s) in rows.iter().enumerate() {
                let is_twin =
                    |&other: &usize| before[other] == before[at] && rows[other][x] == s[x];
                twins[at] = (before[at]..at).find(is_twin).unwrap_or(at);
            }
            if twins == before { spare.push(column) } else { self.open.push(column) }
        }
        let most = self.lines(room).max(1);
        for column in spare {
            let at = self.open.partition_point(|it| it.variable < column.variable);
            self.open.insert(at, column);
            if self.lines(room) > most {
                self.open.remove(at);
                self.dropped += 1;
            }
        }
    }

    /// The lines that they wrap onto. One that is wider than a line takes several to itself.
    pub(super) fn lines(&self, room: f64) -> usize {
        let (mut lines, mut left) = (0, 0.0);
        for column in &self.open {
            if column.width > left {
                lines += (column.width / room).ceil() as usize;
                left = room;
            }
            left -= column.width;
        }
        lines
    }

    /// Their width together, in rem.
    pub(super) fn width(&self) -> f64 {
        self.open.iter().map(|column| column.width).sum()
    }

    pub(super) fn headings(&self, problem: &Problem) -> Html {
        self.line(&|column| {
            (
                if self.is_worded { "Choice" } else { &problem.variables[column.variable].name },
                false,
            )
        })
    }

    /// The values of `s`. Among many, the unusual ones stand out.
    pub(super) fn cells(&self, problem: &Problem, s: &[usize]) -> Html {
        if self.is_worded {
            let words = Phrases(problem).worded(s);
            return self.line(&|_| (&words, false));
        }
        let is_marking = self.open.len() > MOST_UNMARKED;
        self.line(&|&Column { variable: x, usual, .. }| {
            (&problem.variables[x].domain[s[x]], is_marking && s[x] != usual)
        })
    }

    fn line<'a>(&self, cell: &dyn Fn(&Column) -> (&'a str, bool)) -> Html {
        let cell = |column: &Column| {
            let (text, differs) = cell(column);
            let class = if differs { "figure2-value differs" } else { "figure2-value" };
            html! { <span {class} style={format!("width:{}rem", column.width)}>{ text }</span> }
        };
        html! { <span class="figure2-values">{ for self.open.iter().map(cell) }</span> }
    }

    /// The variables that have no column, with their values.
    pub(super) fn folded(&self, problem: &Problem) -> Html {
        let (settled, alike) = (self.settled.len(), self.alike.len());
        let lines = html! {<>
            for (label, pins) in [("Settled", &self.settled), ("The same in these rows", &self.alike)] {
                if !pins.is_empty() { <p><span class="hint">{ label }</span>{ " " }{ problem.pins_text(pins.iter().copied()) }</p> }
            }
            if self.dropped > 0 { <p class="hint">{ "Select a row to see all its values under the list." }</p> }
        </>};
        let counts = [
            (settled, "settled"),
            (alike, "the same in these rows"),
            (self.dropped, "for lack of room"),
        ];
        let counts =
            counts.iter().filter(|it| it.0 > 0).map(|it| format!("{} {}", count_text(&it.0), it.1));
        html! {
            if settled + alike > MOST_IN_LINE || self.dropped > 0 {
                <details class="figure2-folded">
                    <summary class="hint">{ "Without a column: " }{ counts.collect::<Vec<_>>().join(", ") }</summary>
                    <div tabindex="0" role="group" aria-label="Variables without a column">{ lines }</div>
                </details>
            } else if settled + alike > 0 {
                <div class="figure2-folded">{ lines }</div>
            }
        }
    }
}
