//! Mouse, pen, fingers and wheel: tells taps, double taps, drags and pinches apart.

use web_sys::{Element, MouseEvent, PointerEvent, WheelEvent};
use yew::TargetCast;

use super::gesture::{Drag, Gesture};
use super::hit::Target;
use super::{Command, Editor, Selection};
use crate::model::{Point, Problem};
use crate::ui::canvas::geometry::point;
use crate::ui::canvas::sheet::ROW;
use crate::ui::settled::choose_value;
use crate::ui::state::Mode;

const DOUBLE_TAP_MS: f64 = 450.0;
/// How many pixels a mouse and a finger may stray in a tap.
const SLACK: [f64; 2] = [4.0, 10.0];

#[derive(Default)]
pub(in crate::ui::canvas) struct Pointing {
    /// The pointers that are down, with their pixels.
    down: Vec<(i32, Point)>,
    pub(super) gesture: Option<Gesture>,
    /// The problem with everything where it was when the gesture began to move something.
    pub(super) pinned: Option<Problem>,
    /// The time and the pixel of a tap that nothing has followed yet.
    last_tap: Option<(f64, Point)>,
    /// The part of a wheel's travel that has not yet scrolled a table.
    unscrolled: Point,
    /// The cell or the unknown under a mouse that is not pressed.
    pub hovered: Option<Selection>,
    pub is_space_down: bool,
    /// Whether a pointer came after the last key, so that no keyboard hints are needed.
    pub is_in_use: bool,
    /// Whether the last pointer was a finger.
    pub is_touch: bool,
}

impl Pointing {
    pub fn is_down(&self) -> bool {
        !self.down.is_empty()
    }

    /// Keeps the next tap from pairing with the last, since something came between them.
    pub(super) fn forget_tap(&mut self) {
        self.last_tap = None;
    }

    /// Ends the gesture without effect, and tells whether it was moving something.
    pub(super) fn drop_gesture(&mut self) -> bool {
        self.gesture.take().is_some_and(|it| it.has_moved && matches!(it.drag, Drag::Move(..)))
    }

    /// The node that is being dragged.
    pub(super) fn carried(&self) -> Option<usize> {
        match self.gesture.as_ref()?.drag {
            Drag::Move(Selection::Variable(x), _) => Some(x),
            _ => None,
        }
    }
}

impl Editor {
    fn pixel(&self, event: &MouseEvent) -> Point {
        let frame = self.elements.surface.cast::<Element>().map(|it| it.get_bounding_client_rect());
        let corner = frame.map_or_else(Point::default, |frame| point(frame.x(), frame.y()));
        point(event.client_x().into(), event.client_y().into()) - corner
    }

    /// The cell that a passing mouse would give the handles to.
    pub fn cell_under(&self, event: &PointerEvent) -> Option<Selection> {
        let place = self.camera.to_drawing(self.pixel(event));
        let item =
            self.handle_at(place).map_or_else(|| self.hit(place, false).selection(), |it| it.0);
        let is_mouse = event.pointer_type() != "touch" && self.state.scenario.is_none();
        item.cursor().filter(|_| is_mouse).map(|_| item)
    }

    pub fn hover(&mut self, item: Option<Selection>) {
        self.pointing.hovered = item;
    }

    pub fn pointer_down(&mut self, event: PointerEvent) {
        self.begin_gesture(event, None);
    }

    /// A press on a handle in the strip. The surface takes the pointer over.
    pub fn grab_end(&mut self, (event, is_upper): (PointerEvent, bool)) {
        let track = event.target_unchecked_into::<Element>().parent_element();
        let drag = track.map(|it| Drag::End(is_upper, it.client_width().into()));
        event.prevent_default();
        self.begin_gesture(event, self.grip.as_ref().map(|it| it.item).zip(drag));
    }

    fn begin_gesture(&mut self, event: PointerEvent, handle: Option<(Selection, Drag)>) {
        let (pixel, is_touch) = (self.pixel(&event), event.pointer_type() == "touch");
        let is_double = self.pointing.last_tap.take().is_some_and(|(then, there)| {
            event.time_stamp() - then < DOUBLE_TAP_MS && (pixel - there).length() < 2.0 * SLACK[1]
        });
        if event.button() > 1 {
            return;
        }
        // The element under the pointer may be drawn anew at any moment; the surface stays.
        self.elements
            .surface
            .cast::<Element>()
            .map(|it| it.set_pointer_capture(event.pointer_id()));
        let place = self.camera.to_drawing(pixel);
        // Handles are where they were drawn, which depends on the last kind of pointer.
        let handle = handle.or_else(|| self.handle_at(place)).filter(|_| !event.shift_key());
        self.end_pull(!self.pointing.is_down());
        (self.pointing.is_in_use, self.pointing.is_touch) = (true, is_touch);
        self.pointing.down.retain(|other| other.0 != event.pointer_id() && !event.is_primary());
        self.pointing.down.push((event.pointer_id(), pixel));
        if self.pointing.drop_gesture() {
            self.end_preview();
        }
        if self.pointing.down.len() > 1 {
            return;
        }
        let is_panning = self.pointing.is_space_down || event.button() == 1;
        if let Some((item, drag)) = handle.filter(|_| !is_panning) {
            self.leave_line();
            let gesture = Gesture::new(Target::End(item), drag, pixel, false);
            self.pointing.gesture = Some(Gesture { is_double, ..gesture });
            return;
        }
        // Finishing an entry may move things, so what the user aimed at is settled first.
        let target = if is_panning { Target::Nothing } else { self.hit(place, is_touch) };
        if is_panning || (self.finish_entry() && target.selection().exists_in(&self.state.problem))
        {
            self.leave_line();
            let is_lasso = event.shift_key() && target == Target::Nothing && !is_panning;
            let drag = if is_lasso { Drag::Lasso } else { self.drag_for(target, place, is_touch) };
            let gesture = Gesture::new(target, drag, pixel, is_panning);
            self.pointing.gesture = Some(Gesture { is_double, ..gesture });
        }
    }

    pub fn pointer_move(&mut self, event: PointerEvent) {
        let pixel = self.pixel(&event);
        let down = &mut self.pointing.down;
        let Some(index) = down.iter().position(|it| it.0 == event.pointer_id()) else { return };
        let before = std::mem::replace(&mut down[index].1, pixel);
        if let [first, second] = down[..] {
            let other = if index == 0 { second.1 } else { first.1 };
            self.pan((pixel - before) * 0.5);
            let spread = |finger: Point| (finger - other).length().max(10.0);
            return self.zoom(spread(pixel) / spread(before), (pixel + other) * 0.5);
        }
        let Some(gesture) = &mut self.pointing.gesture else { return };
        let slack = SLACK[usize::from(event.pointer_type() == "touch")];
        gesture.has_moved |= (pixel - gesture.start).length() > slack;
        if gesture.has_moved {
            self.drag_to(pixel);
        }
    }

    pub fn pointer_up(&mut self, event: PointerEvent) {
        self.pointing.down.retain(|other| other.0 != event.pointer_id());
        let Some(gesture) = self.pointing.gesture else { return };
        let is_touch = event.pointer_type() == "touch";
        if gesture.has_moved {
            return self.release(gesture, is_touch);
        }
        let (pixel, is_double) = (gesture.start, gesture.is_double);
        self.pointing.last_tap = (!is_double).then_some((event.time_stamp(), pixel));
        if matches!(gesture.drag, Drag::Slide(..) | Drag::Thumb(..)) {
            self.drag_to(pixel);
            return self.release(gesture, is_touch);
        }
        self.pointing.gesture = None;
        let place = self.camera.to_drawing(pixel);
        // A handle takes only drags. A tap goes to what lies under it.
        let is_on_handle = matches!(gesture.target, Target::End(item) if !item.is_in_strip());
        let target = if is_on_handle { self.hit(place, is_touch) } else { gesture.target };
        self.tap(target, place, is_double, event.shift_key());
    }

    pub fn pointer_cancel(&mut self, event: PointerEvent) {
        self.pointing.down.retain(|other| other.0 != event.pointer_id());
        self.end_pull(false);
        if self.pointing.drop_gesture() {
            self.end_preview();
        }
    }

    fn tap(&mut self, target: Target, place: Point, is_double: bool, shift: bool) {
        let is_again = target.selection() == self.selection;
        match (target, self.selection) {
            (Target::Node(x) | Target::Value(x, _) | Target::Handle(x), _)
                if self.joining().is_some() =>
            {
                self.pick(x);
            }
            _ if self.joining().is_some() => self.wants_focus = true,
            (Target::Node(x) | Target::Value(x, _), _) if shift => {
                let mut group = self.selected_variables();
                match group.iter().position(|&other| other == x) {
                    Some(place) => _ = group.remove(place),
                    None => group.push(x),
                }
                self.select_variables(group);
            }
            (Target::Value(x, value), _) if self.values().is_some() => self.choose_value(x, value),
            (Target::Handle(x), _) => {
                self.select(Selection::Variable(x));
                self.run(Command::Connect);
            }
            (Target::Cell(c, cursor), Selection::Cells { table, anchor, .. })
                if shift && c == table =>
            {
                self.select(Selection::Cells { table, cursor, anchor });
            }
            (Target::Cell(..), _) if is_again && is_double => {
                self.select(self.selection);
                self.edit_cell();
            }
            (Target::Node(_) | Target::Table(_) | Target::Link(_), _) if is_again && is_double => {
                self.run(Command::Describe)
            }
            (Target::Node(x), _) => self.visit(x),
            (Target::Nothing, _) if is_double => {
                self.is_fitting = false;
                self.add_variable(Some(place));
            }
            _ => self.select(target.selection()),
        }
    }

    /// Pins a value, frees it, or asks why it is ruled out.
    pub(super) fn choose_value(&mut self, x: usize, value: usize) {
        if let Some(&standing) = self.figure().standings(x).get(value) {
            choose_value(&self.app, (x, value), standing);
            self.sync();
        }
    }

    /// Scrolls a long table under the pointer, and otherwise zooms.
    pub fn wheel(&mut self, event: &WheelEvent) {
        // A reader who scrolls past an embedded page must not be caught in it.
        if self.state.mode != Mode::Full && !event.ctrl_key() && !self.has_focus() {
            return;
        }
        event.prevent_default();
        self.pointing.forget_tap();
        let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { ROW };
        let (pixel, delta) = (self.pixel(event), point(event.delta_x(), event.delta_y()) * unit);
        let delta = if event.shift_key() { point(delta.x + delta.y, 0.0) } else { delta };
        let target = self.hit(self.camera.to_drawing(pixel), false);
        let table = target.selection().table().filter(|&c| target != Target::Link(c));
        let panel = table.and_then(|c| self.panel(c)).filter(|it| it.sheet.is_windowed());
        // A pinch on a touchpad arrives as a wheel with Ctrl.
        if let Some(panel) = panel.filter(|_| !event.ctrl_key() && !self.is_typing()) {
            let (sheet, travel) = (&panel.sheet, self.pointing.unscrolled + delta);
            let (rows, columns) = ((travel.y / ROW).trunc(), (travel.x / sheet.cell_width).trunc());
            self.pointing.unscrolled = travel - point(columns * sheet.cell_width, rows * ROW);
            self.scroll(panel.constraint, sheet.step(sheet.first, rows as isize, columns as isize));
        } else if delta.x.abs() > delta.y.abs() {
            self.pan(point(-delta.x, 0.0));
        } else {
            let speed = if event.ctrl_key() { 0.01 } else { 0.002 };
            self.zoom((-delta.y * speed).clamp(-0.4, 0.4).exp(), pixel);
        }
    }
}
