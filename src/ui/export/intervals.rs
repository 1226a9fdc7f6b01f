//! The assignments' intervals over one axis, as in the paper's Figure 2.

use super::Figure;
use super::drawing::{Drawing, FAINT, INK, MUTED, widest};
use crate::api::Row;
use crate::formats::latex;
use crate::notions::Notion;
use crate::ui::results::{Listing, selection_note};
use crate::ui::state::State;
use crate::ui::widgets::{Scale, assignment_text, interval_text};

const TITLE: &str = "The assignments’ intervals";
/// Longer assignments go by their number in the list alone.
const LONGEST_VALUES: usize = 60;
const ROW: f64 = 24.0;
const GAP: f64 = 16.0;
const AXIS: f64 = 300.0;

/// The list as it is filtered and sorted on the page.
pub(super) fn figure(state: &State, listing: &Listing) -> Option<Figure> {
    let Listing { page, rows, notions, scale, is_whole, .. } = listing;
    page.current().filter(|_| !rows.is_empty() && !state.predicting)?;
    let problem = &state.problem;
    let note = (!is_whole).then(|| selection_note(problem, rows.len()));
    let name = |row: &Row| {
        let values = assignment_text(problem, &row.assignment);
        match listing.short_name(problem, &row.assignment).filter(|name| *name != values) {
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
    let svg = draw(scale, rows, &lines, note.as_ref())?;
    let header = ["assignment", "L (worst)", "U (best)", "sets"].map(str::to_owned);
    let latex =
        note.map(|note| format!("% {note}\n")).unwrap_or_default() + &latex::table(&header, &lines);
    Some(Figure { title: TITLE.into(), svg: svg.into(), latex: Some(latex.into()) })
}

/// `lines` has each row's name first and its sets last.
fn draw(
    scale: &Scale,
    rows: &[Row],
    lines: &[Vec<String>],
    note: Option<&String>,
) -> Option<String> {
    let drawing = Drawing::new()?;
    let intervals: Vec<String> = rows
        .iter()
        .map(|row| interval_text(&row.memberships.worst, &row.memberships.best))
        .collect();
    let left = 2.0 * GAP + widest(lines.iter().filter_map(|line| line.first()));
    let sets_left = left + AXIS + GAP + widest(intervals.iter()) + GAP / 2.0;
    let mut bottom = GAP + rows.len() as f64 * ROW;
    for (position, label) in scale.ticks() {
        let x = left + position * AXIS;
        drawing.line((x, GAP), (x, bottom + 4.0), FAINT, "1");
        drawing.text((x, bottom + GAP), "middle", MUTED, &label);
    }
    drawing.line((left, bottom), (left + AXIS, bottom), MUTED, "1");
    for (index, ((row, line), interval)) in rows.iter().zip(lines).zip(&intervals).enumerate() {
        let y = GAP + (index as f64 + 0.5) * ROW;
        let ends = [&row.memberships.worst, &row.memberships.best];
        let [from, to] = ends.map(|end| left + scale.position(end) * AXIS);
        drawing.line((from, y), (to, y), INK, "2");
        for x in [from, to] {
            drawing.line((x, y - 5.0), (x, y + 5.0), INK, "2");
        }
        drawing.text((GAP, y), "start", INK, line.first()?);
        drawing.text((left + AXIS + GAP, y), "start", MUTED, interval);
        drawing.text((sets_left, y), "start", INK, line.last()?);
    }
    if let Some(note) = note {
        bottom += ROW;
        drawing.text((GAP, bottom + GAP), "start", MUTED, note);
    }
    let right = sets_left + widest(lines.iter().filter_map(|line| line.last()));
    drawing.finish(TITLE, right.max(widest(note.into_iter())) + GAP, bottom + 2.0 * GAP)
}
