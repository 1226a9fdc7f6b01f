//! Draws an inclusion diagram, with each assignment inside exactly the sets that it is in.

use super::charts::{Band, Chart};
use super::painter::{LINE, Painter, text_width, token_width};
use crate::api::Row;
use crate::notions::{Notion, inclusions};
use crate::ui::results::membership;
use crate::ui::svg::{Figure, Pen};
use crate::ui::widgets::value_text;

/// The room between one outline and the next, sideways and upwards.
const INDENT: f64 = 6.0;
const RIM: f64 = 3.0;
const GAP: f64 = 4.0;

/// The figure, and a remark on each inclusion that fails in it.
pub(super) fn figure(painter: &Painter, chart: &Chart) -> (Figure, Vec<String>) {
    let place = |row: &Row| chart.band_of(|notion| membership(row, notion));
    let lying_in = |band| painter.rows.iter().filter(|row| place(row) == band).collect::<Vec<_>>();
    let deepest = chart.sets.iter().map(|set| set.depth.0).max().unwrap_or(0);
    let mut sheet =
        Sheet { painter, margin: f64::from(deepest + 2) * INDENT, y: 1.0, pen: Pen::default() };
    let mut spans = vec![(0.0, 0.0); chart.sets.len()];
    let mut remarks = vec![];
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
        sheet.band(None, "Not placed yet", &unplaced);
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
    let all = inclusions(&painter.state.problem.semiring);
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
                format!("{} = {}", notion.name(), value_text(&state.alpha()))
            }
            _ => notion.name().to_owned(),
        };
        self.band(Some(notion), &gloss, members);
    }

    /// A set's code and a gloss, then the members from the right, on as many lines as they need.
    fn band(&mut self, notion: Option<Notion>, gloss: &str, members: &[&Row]) {
        let (mut x, mut y) = (self.margin, self.y + LINE / 2.0 + 0.5);
        let name = notion.map_or(gloss.to_owned(), |notion| format!("Innermost in {notion}"));
        self.pen.group("", &name);
        if let Some(notion) = notion {
            self.pen.label(&self.painter.class("map-code", notion), x, y, notion.code());
            x += text_width(notion.code()).max(22.0) * 1.3 + 2.0 * GAP;
        }
        self.pen.label("map-aside", x, y, gloss);
        x = (x + text_width(gloss) * 0.9 + 2.0 * GAP).max(self.painter.width * 0.46);
        for row in members {
            let width = token_width(&self.painter.name(&row.assignment));
            if x + width > self.painter.width - self.margin {
                (x, y) = (self.margin, y + LINE);
            }
            self.painter.token(&mut self.pen, &row.assignment, x, y);
            x += width + GAP;
        }
        self.y = y + LINE / 2.0 + 1.5;
        self.pen.end();
    }
}
