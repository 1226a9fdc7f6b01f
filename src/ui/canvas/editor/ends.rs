//! Moving an end of an interval, in a cell or an unknown's range, by pointer or by key.

use std::rc::Rc;

use super::gesture::Drag;
use super::{Activity, Editor, Selection};
use crate::model::{Arrange, Cell, Place, Point, Problem, Semiring, Subject, Value, tuple_at};
use crate::ui::canvas::draw::Pen;
use crate::ui::canvas::geometry::{Rect, Segment, cheapest, point};
use crate::ui::canvas::ruler::Ruler;
use crate::ui::state::Action;

/// A narrow cell's track overhangs it, or a pixel would be a whole step.
const LEAST_TRACK: f64 = 72.0;
/// How many pixels a break-even point draws an end from, beyond its fair share.
const MAGNETISM: f64 = 2.0;

/// The interval that has handles. Its ruler stays for as long as nothing else changes the problem.
pub(in crate::ui::canvas) struct Grip {
    /// Its cell, or its unknown.
    pub item: Selection,
    pub subject: Subject,
    pub ruler: Ruler,
    pub interval: Cell,
    /// The problem when it got its handles.
    pub problem: Rc<Problem>,
    /// The revision that `interval` is of.
    revision: u64,
    /// The interval when the move under way began.
    start: Option<Cell>,
}

impl Grip {
    /// Where the lower and the upper end are along the track.
    pub fn shares(&self) -> [f64; 2] {
        [self.interval.low(), self.interval.high()].map(|it| self.ruler.share(it))
    }
}

impl Editor {
    /// Gives the handles to what is pointed at, or else to what is selected.
    pub(super) fn follow_grip(&mut self) {
        let is_free = self.state.is_editable()
            && self.state.scenario.is_none()
            && matches!(self.activity, Activity::Choosing | Activity::Naming);
        let item = match (self.pointing.gesture, self.pointing.hovered) {
            _ if !is_free => Selection::Nothing,
            (Some(it), _) if matches!(it.drag, Drag::End(..)) => it.target.selection(),
            (None, Some(item)) => item,
            _ => self.selection,
        };
        if !self
            .grip
            .as_ref()
            .is_some_and(|it| (it.item, it.revision) == (item, self.state.revision))
        {
            self.end_pull(true);
            self.grip = self.grip_on(item);
        }
    }

    fn grip_on(&self, item: Selection) -> Option<Grip> {
        let problem = Some(self.state.subject()).filter(|it| item.exists_in(it))?;
        let (subject, typical) = match item {
            Selection::Unknown(u) => (Subject::Unknown(problem.unknowns[u].name.clone()), 0.0),
            Selection::Cells { table, cursor, .. } if !item.is_block() && !self.is_rule(table) => {
                let ends = problem.constraints[table].table.palette().iter().flat_map(Cell::ends);
                let sizes = ends.take(100).map(|it| it.to_f64().abs()).filter(|it| it.is_finite());
                let place = Place { constraint: table, tuple: cursor };
                (self.cell(table, cursor).leading_subject(place), sizes.fold(0.0, f64::max))
            }
            _ => return None,
        };
        let interval = problem.interval_of(&subject)?;
        let semiring = if interval.low().is_negative() && !problem.semiring.is_signed() {
            &Semiring::NET_COSTS
        } else {
            &problem.semiring
        };
        let ruler = Ruler::around(&interval, semiring, if typical > 0.0 { typical } else { 10.0 })?;
        let (problem, revision) = (problem.clone(), self.state.revision);
        Some(Grip { item, subject, ruler, interval, problem, revision, start: None })
    }

    /// The track of the cell with the handles, and the scale of its table. A finger would hide the
    /// numbers, so for one it lies below the cell.
    fn grip_track(&self) -> Option<(Segment, f64)> {
        let (c, tuple) = self.grip.as_ref()?.item.cursor()?;
        let panel = self.panel(c)?;
        let (cell, scale) = (panel.cell_rect(tuple), panel.scale);
        let half = (cell.size().x / 2.0 - 7.0 * scale).max(LEAST_TRACK / 2.0 * scale);
        let drop = if self.pointing.is_touch { 13.0 } else { -2.0 };
        let at = |offset: f64| point(cell.centre().x + offset, cell.max.y + drop * scale);
        let is_in_window = panel.sheet.cells_rect().contains(panel.to_sheet(cell.centre()));
        is_in_window.then(|| (Segment(at(-half), at(half)), scale))
    }

    /// The drag of the handle at a place, if one is there.
    pub(super) fn handle_at(&self, place: Point) -> Option<(Selection, Drag)> {
        let (grip, (Segment(start, end), scale)) = self.grip.as_ref().zip(self.grip_track())?;
        let reach = if self.pointing.is_touch { point(22.0, 14.0) } else { point(8.0, 6.0) };
        let [low, high] = grip.shares().map(|it| start + (end - start) * it);
        let is_upper = place.x > (low.x + high.x) / 2.0;
        let handle = Rect::around(if is_upper { high } else { low }, reach * (2.0 * scale));
        let length = (end.x - start.x) * self.camera.zoom;
        handle.contains(place).then_some((grip.item, Drag::End(is_upper, length)))
    }

    pub(super) fn draw_grip(&self, pen: &mut Pen) {
        let Some((grip, (track, scale))) = self.grip.as_ref().zip(self.grip_track()) else {
            return;
        };
        let length = (track.1.x - track.0.x) / scale;
        let at = |share: f64| point(share * length, 0.0);
        pen.frame(track.0, scale);
        let radius = if self.pointing.is_touch { 7.0 } else { 4.0 };
        if self.pointing.is_touch {
            pen.lozenge("grip-ground", Rect::at(at(0.0)).union(Rect::at(at(1.0))).grown(11.0));
        }
        let [low, high] = grip.shares().map(at);
        pen.lines("grip-track", &[Segment(at(0.0), at(1.0))]);
        pen.lines("grip-span", &[Segment(low, high)]);
        pen.ticks(self.marks.of(&grip.subject).iter().map(|it| at(grip.ruler.share(it))));
        for end in [low, high] {
            pen.lozenge("grip-end", Rect::at(end).grown(radius));
        }
        pen.end();
    }

    /// The round numbers and break-even points that an end can be put at.
    fn stops(&self, grip: &Grip) -> Vec<Value> {
        let marks = self.marks.of(&grip.subject).iter().filter(|it| !it.is_fraction());
        let mut stops = Vec::from_iter(grip.ruler.stops.iter().chain(marks).cloned());
        stops.arrange();
        stops.dedup();
        stops
    }

    /// Moves an end by so many pixels from where the drag began, on a track of that `length`.
    pub(super) fn pull(&mut self, is_upper: bool, pixels: f64, length: f64) {
        let Some(grip) = &self.grip else { return };
        let (start, stops) = (grip.start.as_ref().unwrap_or(&grip.interval), self.stops(grip));
        let from = grip.ruler.share(if is_upper { start.high() } else { start.low() });
        let distance = |stop: &Value| {
            let is_mark = self.marks.of(&grip.subject).contains(stop);
            ((grip.ruler.share(stop) - from) * length - pixels).abs()
                - MAGNETISM * f64::from(is_mark)
        };
        let nearest = cheapest(stops.iter().map(distance)).unwrap_or(0);
        // A single number opens to whichever side it is pulled.
        let is_upper = if start.is_single() { stops[nearest] > *start.low() } else { is_upper };
        // Where unknowns forbid that, the end goes as far as it can. Only widening is ever refused.
        let mut fallbacks =
            if is_upper { stops[..=nearest].to_vec() } else { stops[nearest..].to_vec() };
        if is_upper {
            fallbacks.reverse();
        }
        let start = start.clone();
        fallbacks.into_iter().any(|it| self.try_interval(start.with_end(is_upper, it)));
    }

    /// Moves an end of the selected interval to its next stop; `false` if there is no such interval.
    pub(super) fn step_end(&mut self, is_upper: bool, is_upwards: bool) -> bool {
        self.follow_grip();
        let Some(grip) = &self.grip else { return false };
        let (now, stops) = (grip.interval.clone(), self.stops(grip));
        let end = if is_upper { now.high() } else { now.low() };
        let next = match is_upwards {
            true => stops.into_iter().find(|it| it > end),
            false => stops.into_iter().rfind(|it| it < end),
        };
        next.map(|it| self.try_interval(now.with_end(is_upper, it)));
        true
    }

    /// Shows the problem with another interval under the handles, unless that would be invalid.
    fn try_interval(&mut self, interval: Cell) -> bool {
        let Some(mut grip) = self.grip.take() else { return false };
        let mut problem = Problem::clone(&self.state.problem);
        let tuple = grip.subject.place().map_or(vec![], |it| {
            tuple_at(it.tuple, &problem.scope_sizes(&problem.constraints[it.constraint].scope))
        });
        let is_new = interval != grip.interval;
        let is_valid =
            !is_new || problem.set_interval(&grip.subject, &tuple, interval.clone()).is_ok();
        if is_new && is_valid {
            let old = std::mem::replace(&mut grip.interval, interval);
            if grip.start.is_none() {
                // A preview of the uncertainty slider is a step of its own.
                self.app.dispatch(Action::KeepTrial);
                grip.start = Some(old);
            }
            self.dispatch(Action::Try(problem));
            (grip.revision, self.status) = (self.state.revision, grip.interval.to_string());
        }
        self.grip = Some(grip);
        is_valid
    }

    /// Keeps or drops the move under way; `false` if there is none.
    pub fn end_pull(&mut self, is_kept: bool) -> bool {
        let Some(grip) = &mut self.grip else { return false };
        if grip.start.take().is_none() {
            return false;
        }
        // An end that has reached the edge of its ruler needs a longer one.
        let span = &grip.ruler.span;
        if grip.interval.high() == span.high()
            || grip.interval.low() == span.low() && !span.low().is_zero()
        {
            self.grip = None;
        }
        self.dispatch(if is_kept { Action::KeepTrial } else { Action::DropTrial });
        true
    }
}
