//! The assignments' intervals over one axis, as in the paper's Figure 2.

use super::table::{GAP, ROW, widest};
use crate::api::Row;
use crate::formats::latex;
use crate::notions::Notion;
use crate::ui::results::{Listing, selection_note};
use crate::ui::state::State;
use crate::ui::svg::{Figure, Pen};
use crate::ui::widgets::{Scale, assignment_text, interval_text};

const TITLE: &str = "The assignments’ intervals";
/// Longer assignments go by their number in the list alone.
const LONGEST_VALUES: usize = 60;
const AXIS: f64 = 300.0;

/// The list as it is filtered and sorted on the page, drawn and as LaTeX.
pub(super) fn figure(state: &State, listing: &Listing) -> Option<(Figure, String)> {
    let Listing { page, rows, notions, scale, is_whole, .. } = listing;
    page.current().filter(|_| !rows.is_empty())?;
    let problem = &state.problem;
    let note = (!is_whole).then(|| selection_note(problem, rows.len()));
    let name = |row: &Row| {
        let values = assignment_text(problem, &row.assignment);
        match Some(listing.short_name(problem, &row.assignment)).filter(|name| *name != values) {
            Some(name) if values.chars().count() > LONGEST_VALUES => name,
            Some(name) => format!("{name} = {values}"),
            None => values,
        }
    };
    let sets = |row: &Row| {
        let code = |notion: &Notion| {
            let level = notion.takes_alpha().then(|| format!("({})", state.alpha().pretty()));
            let doubt = match row.memberships.sets.get(notion)? {
                Some(member) => member.then_some("")?,
                None => "?",
            };
            Some(format!("{notion}{}{doubt}", level.unwrap_or_default()))
        };
        notions.iter().filter_map(code).collect::<Vec<_>>().join(", ")
    };
    let line = |row: &Row| {
        vec![name(row), row.memberships.worst.pretty(), row.memberships.best.pretty(), sets(row)]
    };
    let lines: Vec<Vec<String>> = rows.iter().map(line).collect();
    let figure = draw(scale, rows, &lines, note.as_ref())?;
    let (worst, best) = match state.problem.semiring.is_sum() {
        true => ("worst", "best"),
        false => ("L (worst)", "U (best)"),
    };
    let header = ["assignment", worst, best, "sets"].map(str::to_owned);
    let latex =
        note.map(|note| format!("% {note}\n")).unwrap_or_default() + &latex::table(&header, &lines);
    Some((figure, latex))
}

/// `lines` has each row's name first and its sets last.
fn draw(
    scale: &Scale,
    rows: &[Row],
    lines: &[Vec<String>],
    note: Option<&String>,
) -> Option<Figure> {
    let mut pen = Pen::default();
    let intervals: Vec<String> = rows
        .iter()
        .map(|row| interval_text(&row.memberships.worst, &row.memberships.best))
        .collect();
    let left = GAP + widest(lines.iter().filter_map(|line| line.first()));
    let sets_left = left + AXIS + GAP + widest(intervals.iter()) + GAP / 2.0;
    let mut bottom = rows.len() as f64 * ROW;
    for (position, label) in scale.ticks() {
        let x = left + position * AXIS;
        pen.polyline("faint", &[(x, 0.0), (x, bottom + 4.0)]);
        pen.label("aside is-middle", x, bottom + GAP, &label);
    }
    pen.polyline("light", &[(left, bottom), (left + AXIS, bottom)]);
    for (index, ((row, line), interval)) in rows.iter().zip(lines).zip(&intervals).enumerate() {
        let y = (index as f64 + 0.5) * ROW;
        let ends = [&row.memberships.worst, &row.memberships.best];
        let [from, to] = ends.map(|end| left + scale.position(end) * AXIS);
        pen.polyline("interval", &[(from, y), (to, y)]);
        for x in [from, to] {
            pen.polyline("interval", &[(x, y - 5.0), (x, y + 5.0)]);
        }
        pen.label("", 0.0, y, line.first()?);
        pen.label("aside", left + AXIS + GAP, y, interval);
        pen.label("", sets_left, y, line.last()?);
    }
    if let Some(note) = note {
        bottom += ROW;
        pen.label("aside", 0.0, bottom + GAP, note);
    }
    let right = sets_left + widest(lines.iter().filter_map(|line| line.last()));
    Some(Figure::new(TITLE, "print", (right.max(widest(note.into_iter())), bottom + ROW), pen))
}
