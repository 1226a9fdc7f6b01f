//! The list's columns: one for each variable, but for those that fold into a line above.

use std::ops::Range;

use yew::prelude::*;

use super::Listing;
use crate::model::Problem;
use crate::ui::settled::Values;
use crate::ui::svg::text_width;
use crate::ui::widgets::count_text;

/// With more columns than this, those in which all the rows agree fold too.
const MOST_UNFOLDED: usize = 12;
/// With more columns than this, values that differ from the usual one are marked.
const MOST_UNMARKED: usize = 6;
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
    pub(super) fn of(problem: &Problem, listing: &Listing, values: Option<&Values>) -> Columns {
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
                let usual = used().max_by_key(|&value| (uses[value], value == first[x]));
                columns.open.push(Column { variable: x, usual: usual.unwrap_or(first[x]), width });
            }
        }
        columns
    }

    /// Their width together, in rem.
    pub(super) fn width(&self) -> f64 {
        self.open.iter().map(|column| column.width).sum()
    }

    /// The columns that lie between two distances from the first, in rem.
    pub(super) fn between(&self, from: f64, to: f64) -> Range<usize> {
        let edges = Vec::from_iter(self.open.iter().scan(0.0, |edge, column| {
            *edge += column.width;
            Some(*edge)
        }));
        let at = |distance: f64| edges.partition_point(|&edge| edge < distance);
        at(from)..edges.len().min(at(to) + 1)
    }

    pub(super) fn headings(&self, problem: &Problem) -> Html {
        html! {
            for column in &self.open {
                <span class="figure2-value">{ &problem.variables[column.variable].name }</span>
            }
        }
    }

    /// The values of `s` in some columns. Among many, the unusual ones stand out.
    pub(super) fn cells(&self, problem: &Problem, s: &[usize], drawn: Range<usize>) -> Html {
        let is_marking = self.open.len() > MOST_UNMARKED;
        // The name has the grid's first column.
        let mut start = (drawn.start > 0).then(|| format!("grid-column:{}", drawn.start + 2));
        html! {
            for &Column { variable: x, usual, .. } in &self.open[drawn] {
                <span class={classes!("figure2-value", (is_marking && s[x] != usual).then_some("differs"))}
                    style={start.take()}>
                    { &problem.variables[x].domain[s[x]] }
                </span>
            }
        }
    }

    /// The variables that have no column, with their values.
    pub(super) fn folded(&self, problem: &Problem) -> Html {
        let (settled, alike) = (self.settled.len(), self.alike.len());
        let lines = html! {
            for (label, pins) in [("Settled", &self.settled), ("The same in these rows", &self.alike)] {
                if !pins.is_empty() { <p><span class="hint">{ label }</span>{ " " }{ problem.pins_text(pins.iter().copied()) }</p> }
            }
        };
        let counts = [(settled, "settled"), (alike, "the same in these rows")];
        let counts =
            counts.iter().filter(|it| it.0 > 0).map(|it| format!("{} {}", count_text(&it.0), it.1));
        html! {
            if settled + alike > MOST_IN_LINE {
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
