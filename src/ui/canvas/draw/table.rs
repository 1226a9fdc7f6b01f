//! A table: its frame, its headings and the window on its cells.

use super::{Figure, Pen};
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::sheet::{PADDING, Panel, ROW, Sheet, Spot};
use crate::ui::canvas::text::{fitted, value_heading};

/// From the top of a row.
pub(super) const BASELINE: f64 = 19.0;

impl Figure<'_> {
    /// Draws a table; one that `is_raised` stands out over the drawing.
    pub fn table(self, pen: &mut Pen, panel: &Panel, is_raised: bool) {
        let (problem, c, sheet) = (&self.state.problem, panel.constraint, &panel.sheet);
        let class = if is_raised { "sheet raised" } else { "sheet" };
        pen.group(class, &format!("Table {}", problem.constraint_title(&problem.constraints[c])));
        pen.frame(panel.origin, panel.scale);
        let card = Rect::new(point(0.0, 0.0), sheet.size);
        if is_raised {
            pen.rect(
                "card-shadow",
                Rect::new(point(-3.0, 0.0), sheet.size + point(6.0, 6.0)),
                10.0,
            );
        }
        pen.rect(if self.lights.conflicts(c) { "card conflicting" } else { "card" }, card, 7.0);
        self.headings(pen, panel);
        for row in sheet.rows() {
            sheet.columns().for_each(|column| self.cell(pen, panel, Spot { row, column }));
            self.row_labels(pen, panel, row);
        }
        if sheet.is_windowed() {
            window_signs(pen, sheet);
        }
        pen.end();
        pen.end();
    }

    fn headings(self, pen: &mut Pen, panel: &Panel) {
        let (problem, sheet) = (&self.state.problem, &panel.sheet);
        let constraint = &problem.constraints[panel.constraint];
        if !constraint.name.is_empty() {
            let name = fitted(&constraint.name, 15.0, sheet.size.x - 12.0);
            pen.text("table-name", point(sheet.size.x / 2.0, 21.0), &name);
        }
        let (rule, baseline) = (sheet.body.y - 1.0, sheet.body.y - ROW + BASELINE - 1.0);
        pen.lines("rule", &[Segment(point(PADDING, rule), point(sheet.size.x - PADDING, rule))]);
        let name = |x: usize| sheet.fullness.name(&problem.variables[x].name);
        let above = |column| point(sheet.cell_rect(Spot { row: 0, column }).centre().x, baseline);
        if let (true, &[x, y]) = (sheet.is_grid, &constraint.scope[..]) {
            let corner = point(PADDING + sheet.labels[0] / 2.0, baseline);
            pen.names("heading", corner, &[&name(x), &name(y)]);
            for column in sheet.columns() {
                pen.text(
                    "label",
                    above(column),
                    &sheet.fullness.name(&problem.variables[y].domain[column]),
                );
            }
        } else {
            for (&x, centre) in constraint.scope.iter().zip(label_centres(sheet)) {
                pen.names("heading", point(centre, baseline), &[&name(x)]);
            }
            let caption = if constraint.scope.is_empty() {
                "constant"
            } else {
                value_heading(&problem.semiring)
            };
            pen.text("caption", above(0), caption);
        }
    }

    fn row_labels(self, pen: &mut Pen, panel: &Panel, row: usize) {
        let (problem, sheet) = (&self.state.problem, &panel.sheet);
        let spot = Spot { row, column: 0 };
        let (tuple, baseline) = (sheet.tuple_at(spot), sheet.cell_rect(spot).min.y + BASELINE);
        let is_cut = !sheet.is_grid && self.state.is_greyed(panel.constraint, tuple);
        let names = problem.tuple_names(&problem.constraints[panel.constraint], tuple);
        for (name, centre) in names.into_iter().zip(label_centres(sheet)) {
            let class = if is_cut { "label cut" } else { "label" };
            pen.text(class, point(centre, baseline), &sheet.fullness.name(name));
        }
    }
}

fn label_centres(sheet: &Sheet) -> impl Iterator<Item = f64> {
    sheet.labels.iter().scan(PADDING, |left, width| {
        *left += width;
        Some(*left - width / 2.0)
    })
}

/// Scroll bars, and words that say how much is in view.
fn window_signs(pen: &mut Pen, sheet: &Sheet) {
    let mut parts = Vec::new();
    for (is_upright, noun, shown, count) in [
        (true, "rows", sheet.rows(), sheet.count.row),
        (false, "columns", sheet.columns(), sheet.count.column),
    ] {
        let Some(track) = sheet.track(is_upright) else { continue };
        let along = if is_upright { point(0.0, 1.0) } else { point(1.0, 0.0) };
        let length = track.size().dot(along);
        let spare = length - (length * shown.len() as f64 / count as f64).max(16.0);
        let before = spare * shown.start as f64 / (count - shown.len()) as f64;
        pen.lozenge("scroll-track", track);
        let thumb = Rect::new(track.min + along * before, track.size() - along * spare);
        pen.lozenge("scroll-thumb", thumb);
        parts.push(format!("{noun} {}–{} of {count}", shown.start + 1, shown.end));
    }
    pen.text("caption", point(sheet.size.x / 2.0, sheet.size.y - 8.0), &parts.join(", "));
}
