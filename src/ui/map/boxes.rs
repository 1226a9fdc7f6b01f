//! Draws an inclusion diagram, with each assignment inside exactly the sets that it is in.

use super::charts::{Band, Chart};
use super::painter::{LINE, Painter, token_width};
use crate::api::Row;
use crate::notions::{Notion, inclusions_in};
use crate::ui::results::membership;
use crate::ui::svg::{Figure, Pen, text_width};
use crate::ui::widgets::value_text;

/// The room between one outline and the next, sideways and upwards.
const INDENT: f64 = 6.0;
const RIM: f64 = 3.0;
const GAP: f64 = 4.0;
/// Among many assignments, a band names as many as fit on this many lines and counts the rest.
const MOST_LINES: f64 = 2.0;
const ROOM_FOR_COUNT: f64 = 68.0;

/// The figure, and a remark on each inclusion that fails in it.
pub(super) fn figure(painter: &Painter, chart: &Chart) -> (Figure, Vec<String>) {
    let is_veiled = painter.state.is_veiled();
    let place = |row: &Row| chart.band_of(|notion| membership(row, notion)).filter(|_| !is_veiled);
    let lying_in = |band| painter.rows.iter().filter(|row| place(row) == band).collect::<Vec<_>>();
    let deepest = chart.sets.iter().map(|set| set.depth.0).max().unwrap_or(0);
    let mut sheet =
        Sheet { painter, margin: f64::from(deepest + 2) * INDENT, y: 1.0, pen: Pen::default() };
    let mut spans = vec![(0.0, 0.0); chart.sets.len()];
    let mut remarks = Vec::from_iter(chart.remark.map(str::to_owned));
    for (index, band) in chart.bands.iter().enumerate() {
        let members = lying_in(Some(index));
        for (set, span) in
            chart.sets.iter().zip(&mut spans).filter(|it| *it.0.bands.start() == index)
        {
            span.0 = sheet.y;
            sheet.y +=
                if matches!(band, Band::Named(named) if *named == set.notion) { 0.5 } else { RIM };
        }
        match *band {
            Band::Named(notion) => sheet.named_band(notion, &members),
            Band::Breach(..) if members.is_empty() => {}
            Band::Breach(inner, outer) => {
                sheet.band(None, &format!("In {inner} but not in {outer}"), &members);
                remarks.extend(breach(painter, inner, outer));
            }
            Band::Outside => sheet.band(None, "In none of these", &members),
        }
        let ending = chart.sets.iter().zip(&mut spans).filter(|it| *it.0.bands.end() == index);
        // With nothing in the breach, the outermost box closes after the one that could stick out.
        let waits =
            |next: &Band| matches!(next, Band::Breach(..)) && lying_in(Some(index + 1)).is_empty();
        let is_deferred = chart.bands.get(index + 1).is_some_and(waits);
        for (set, span) in ending.rev() {
            let is_outer = is_deferred && set.depth.0 == 0;
            span.1 = sheet.y + if is_outer { RIM } else { 0.0 };
            sheet.y += if is_outer { 0.0 } else { RIM };
        }
    }
    let unplaced = lying_in(None);
    if !unplaced.is_empty() {
        let gloss = if is_veiled { "Placed once the task is done" } else { "Not placed yet" };
        sheet.band(None, gloss, &unplaced);
    }
    let mut pen = Pen::default();
    for (set, (top, bottom)) in chart.sets.iter().zip(spans) {
        let (left, right) =
            (f64::from(set.depth.0) * INDENT + 1.0, f64::from(set.depth.1) * INDENT + 1.0);
        let bounds = [left, top, painter.width - left - right, bottom - top];
        pen.rectangle(&painter.class("map-set", set.notion), bounds, 6.0);
    }
    pen.0 += &sheet.pen.0;
    (painter.finish(chart.title, sheet.y + 1.0, pen), remarks)
}

fn breach(painter: &Painter, inner: Notion, outer: Notion) -> Option<String> {
    let all = inclusions_in(&painter.state.problem);
    let broken = all.iter().find(|it| it.inner == inner && it.outer == outer)?;
    let (source, provided) = (broken.source, broken.provided?);
    Some(format!(
        "Here {inner} sticks out of {outer}. The inclusion of {source} is only sure if {provided}."
    ))
}

/// The bands written so far, down to `y`.
struct Sheet<'a> {
    painter: &'a Painter<'a>,
    margin: f64,
    y: f64,
    pen: Pen,
}

impl Sheet<'_> {
    fn named_band(&mut self, notion: Notion, members: &[&Row]) {
        let state = self.painter.state;
        let gloss = match notion {
            Notion::Psdtop => "the same set as NO".to_owned(),
            _ if notion.takes_alpha() => {
                format!(
                    "{} = {}",
                    notion.name_in(&state.problem.semiring),
                    value_text(&state.alpha())
                )
            }
            _ => notion.name().to_owned(),
        };
        self.band(Some(notion), &gloss, members);
    }

    /// A set's code, its size and a gloss, then the members in a column of their own.
    fn band(&mut self, notion: Option<Notion>, gloss: &str, members: &[&Row]) {
        let (painter, first_line) = (self.painter, self.y + LINE / 2.0 + 0.5);
        let (mut x, mut y) = (self.margin, first_line);
        let name = notion.map_or(gloss.to_owned(), |notion| format!("Innermost in {notion}"));
        self.pen.group("", &name);
        if let Some(notion) = notion {
            let (code, size) = (notion.code(), (painter.sizes)(notion));
            self.pen.label(&painter.class("map-code", notion), x, y, code);
            x += text_width(code, 13.5).max(30.0) + GAP;
            self.pen.label("map-size", x, y, &size);
            x += text_width(&size, 13.0).max(16.0) + 2.0 * GAP;
        }
        self.pen.label("map-aside", x, y, gloss);
        let column = if painter.is_narrow() { self.margin } else { painter.width * 0.45 };
        x = (x + text_width(gloss, 11.0) + 2.0 * GAP).max(column);
        let (right, selected) =
            (painter.width - self.margin, painter.state.focus.selected.as_ref());
        let is_crowded = !painter.state.is_list_short();
        let (ahead, others): (Vec<&Row>, _) =
            members.iter().partition(|row| is_crowded && Some(&row.assignment) == selected);
        for (place, row) in ahead.into_iter().chain(others).enumerate() {
            let width = token_width(&painter.name(&row.assignment));
            if x + width > right {
                (x, y) = (column.min(right - width), y + LINE);
            }
            let is_last_line = is_crowded && y - first_line >= (MOST_LINES - 1.0) * LINE;
            if is_last_line && place + 1 < members.len() && x + width + ROOM_FOR_COUNT > right {
                self.pen.label("map-aside", x, y, &format!("+ {} more", members.len() - place));
                break;
            }
            painter.token(&mut self.pen, &row.assignment, x, y);
            x += width + GAP;
        }
        self.y = y + LINE / 2.0 + 1.5;
        self.pen.end();
    }
}
