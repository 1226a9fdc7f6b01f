//! The assignments' intervals over one axis, as in the paper's Figure 2.

use super::table::{GAP, ROW, widest};
use crate::api::Row;
use crate::formats::latex;
use crate::model::Value;
use crate::notions::Notion;
use crate::ui::results::{Listing, selection_note};
use crate::ui::state::State;
use crate::ui::svg::{Figure, Pen};
use crate::ui::widgets::{Scale, assignment_text, interval_text};

const TITLE: &str = "The assignments’ intervals";
const AXIS: f64 = 300.0;

/// The list as it is filtered and sorted on the page, drawn and as LaTeX.
pub(super) fn figure(state: &State, listing: &Listing) -> Option<(Figure, String)> {
    let Listing { page, rows, notions, scale, is_whole, .. } = listing;
    page.current().filter(|_| !rows.is_empty())?;
    let problem = &state.problem;
    let note = (!is_whole).then(|| selection_note(problem, rows.len()));
    let is_plain = state.is_list_plain();
    let names = |row: &Row| {
        let (name, s) = (listing.short_name(problem, &row.assignment), &row.assignment);
        match assignment_text(problem, s) {
            _ if !is_plain => [vec![name], problem.names_of(s)].concat(),
            values if values == name => vec![name],
            values => vec![format!("{name} = {values}")],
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
        let ends = [&row.memberships.worst, &row.memberships.best].map(Value::pretty);
        [names(row), ends.into(), vec![sets(row)]].concat()
    };
    let lines: Vec<Vec<String>> = rows.iter().map(line).collect();
    let (worst, best) = match state.problem.semiring.is_sum() {
        true => ("worst", "best"),
        false => ("L (worst)", "U (best)"),
    };
    let variables = problem.variables.iter().filter(|_| !is_plain).map(|it| it.name.as_str());
    let header = ["assignment"].into_iter().chain(variables).chain([worst, best, "sets"]);
    let header: Vec<String> = header.map(str::to_owned).collect();
    let figure = draw(scale, rows, &header, &lines, note.as_ref())?;
    let latex =
        note.map(|note| format!("% {note}\n")).unwrap_or_default() + &latex::table(&header, &lines);
    Some((figure, latex))
}

/// Each of `lines` has a name, the values if they have columns, two ends and the sets.
fn draw(
    scale: &Scale,
    rows: &[Row],
    header: &[String],
    lines: &[Vec<String>],
    note: Option<&String>,
) -> Option<Figure> {
    let mut pen = Pen::default();
    let intervals: Vec<String> = rows
        .iter()
        .map(|row| interval_text(&row.memberships.worst, &row.memberships.best))
        .collect();
    let columns = header.len() - 3;
    let (top, mut left) = (if columns > 1 { ROW } else { 0.0 }, 0.0);
    for (column, heading) in header[..columns].iter().enumerate() {
        let heading = (column > 0).then_some(heading);
        heading.iter().for_each(|heading| pen.label("aside", left, ROW / 2.0, heading));
        for (index, line) in lines.iter().enumerate() {
            pen.label("", left, top + (index as f64 + 0.5) * ROW, &line[column]);
        }
        left += widest(lines.iter().map(|line| &line[column]).chain(heading)) + GAP;
    }
    let sets_left = left + AXIS + GAP + widest(intervals.iter()) + GAP / 2.0;
    let mut bottom = top + rows.len() as f64 * ROW;
    for (position, label) in scale.ticks() {
        let x = left + position * AXIS;
        pen.polyline("faint", &[(x, top), (x, bottom + 4.0)]);
        pen.label("aside is-middle", x, bottom + GAP, &label);
    }
    pen.polyline("light", &[(left, bottom), (left + AXIS, bottom)]);
    for (index, ((row, line), interval)) in rows.iter().zip(lines).zip(&intervals).enumerate() {
        let y = top + (index as f64 + 0.5) * ROW;
        let ends = [&row.memberships.worst, &row.memberships.best];
        let [from, to] = ends.map(|end| left + scale.position(end) * AXIS);
        pen.polyline("interval", &[(from, y), (to, y)]);
        for x in [from, to] {
            pen.polyline("interval", &[(x, y - 5.0), (x, y + 5.0)]);
        }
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
