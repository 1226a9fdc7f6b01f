//! One cell: its highlights, and its interval or its slider.

use super::table::BASELINE;
use super::{Figure, Pen};
use crate::model::{Assignment, Cell, Place, Problem, Value};
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::lights::Lights;
use crate::ui::canvas::sheet::{Panel, ROW, Spot, cell_text};
use crate::ui::canvas::slider::Slider;
use crate::ui::canvas::text::{self, tuple_text};
use crate::ui::widgets::value_text;

impl Figure<'_> {
    pub(super) fn cell(self, pen: &mut Pen, panel: &Panel, spot: Spot) {
        let (problem, c, sheet) = (&self.state.problem, panel.constraint, &panel.sheet);
        let (constraint, tuple) = (&problem.constraints[c], sheet.tuple_at(spot));
        let (cell, rect) = (constraint.table.get(tuple), sheet.cell_rect(spot));
        let uses = |s: &Option<Assignment>| {
            s.as_ref().is_some_and(|s| problem.tuple_of(constraint, s) == tuple)
        };
        let row = Rect::new(point(4.0, rect.min.y), point(sheet.size.x - 8.0, ROW));
        let band = if sheet.is_grid { rect } else { row }.grown(-1.0);
        pen.group("cell", &tuple_text(problem, c, tuple));
        let is_selected = uses(&self.lights.selected);
        if is_selected {
            pen.rect("selected-tuple", band, 4.0);
        }
        if uses(&self.lights.rival) {
            pen.rect(if is_selected { "rival-tuple shared" } else { "rival-tuple" }, band, 4.0);
        }
        if self.lights.asked == Some(Place { constraint: c, tuple }) {
            pen.rect("asked", band, 4.0);
        }
        if self.unknowns.iter().any(|it| cell.uses(it)) {
            pen.rect("dependent", rect.grown(-2.0), 4.0);
        }
        if self.is_live && cell.has_terms() {
            pen.title(&cell.to_string());
        }
        if self.is_live
            && !problem.semiring.is_signed()
            && *cell == Cell::unknown(&problem.semiring)
        {
            pen.rect("unknown", rect.grown(-2.0), 4.0);
        }
        pen.rect("cell-area", rect.grown(-1.0), 4.0);
        let is_cut = self.state.is_greyed(c, tuple);
        let middle = point(rect.centre().x, rect.min.y + BASELINE);
        match self.state.scenario.as_ref().filter(|_| !cell.is_single()) {
            Some(loaded) => {
                let (scenario, class) =
                    (&loaded.problem, if is_cut { "value chosen cut" } else { "value chosen" });
                let fixed = scenario.constraints[c].table.get(tuple);
                if cell.is_sharp() {
                    pen.text(class, middle, &value_text(scenario.worth_of(fixed).low()));
                } else {
                    let marks =
                        self.marks.of(&cell.leading_subject(Place { constraint: c, tuple }));
                    self.slider(pen, rect, scenario, [cell, fixed], marks, class);
                }
            }
            None => {
                let class = if is_cut { "value cut" } else { "value" };
                pen.text(class, middle, &cell_text(cell, sheet.fullness));
            }
        }
        if is_selected {
            bound_marks(
                pen,
                rect,
                sheet.is_grid,
                Lights::bound_letters(&problem.semiring),
                self.lights.bounds_set_by(cell, problem),
            );
        }
        pen.end();
    }

    /// The chosen value between the interval's ends, over a track that shows any gaps.
    fn slider(
        self,
        pen: &mut Pen,
        rect: Rect,
        scenario: &Problem,
        [cell, fixed]: [&Cell; 2],
        marks: &[Value],
        class: &'static str,
    ) {
        let (interval, thumb) = (cell.leading_interval(), cell.leading_part_of(fixed));
        let slider = Slider::new(&interval, &scenario.semiring);
        let Segment(start, end) = Slider::track(rect);
        let at = |value| start + (end - start) * slider.share(value);
        let pieces: Vec<_> =
            interval.pieces().map(|(low, high)| Segment(at(low), at(high))).collect();
        pen.lines("track", &pieces);
        pen.ticks(marks.iter().map(at));
        pen.lozenge("thumb", Rect::at(at(thumb.low())).grown(4.0));
        let [range, value] = [cell, fixed].map(|it| scenario.worth_of(it));
        let [low, chosen, high] = [range.low(), value.low(), range.high()].map(value_text);
        let baseline = rect.min.y + 15.0;
        pen.text(class, point(rect.centre().x, baseline), &chosen);
        let ends = 2.0 * text::width(&low, 11.0).max(text::width(&high, 11.0));
        if ends + text::width(&chosen, 14.0) + 10.0 <= rect.size().x {
            pen.text("end low", point(start.x - 3.0, baseline), &low);
            pen.text("end high", point(end.x + 3.0, baseline), &high);
        }
    }
}

/// The letters L and U: beside a row of a list, at the edge of a cell of a grid.
fn bound_marks(pen: &mut Pen, rect: Rect, is_grid: bool, letters: [&str; 2], sets: [bool; 2]) {
    let places = if is_grid {
        [point(rect.max.x - 2.0, rect.min.y + 13.0), point(rect.max.x - 2.0, rect.min.y + 26.0)]
    } else {
        [point(rect.max.x - 1.0, rect.min.y + 18.0), point(rect.max.x + 13.0, rect.min.y + 18.0)]
    };
    for ((letter, place), _) in letters.into_iter().zip(places).zip(sets).filter(|it| it.1) {
        pen.text("bound", place, letter);
    }
}
