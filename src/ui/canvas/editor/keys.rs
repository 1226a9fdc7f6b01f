//! The keyboard, on the canvas and in a cell.

use web_sys::{HtmlInputElement, KeyboardEvent};

use super::{Command, Editor, Selection};
use crate::ui::canvas::geometry::point;
use crate::ui::canvas::layout::Extent;
use crate::ui::state::Action;

/// How far Shift and an arrow move a thing, and the view.
const NUDGE: f64 = 20.0;
const PAN: f64 = 60.0;
const PAGE: isize = 10;
const ZOOM: f64 = 1.25;

/// The rows and columns that an arrow key moves by.
fn arrow(key: &str) -> Option<(isize, isize)> {
    match key {
        "ArrowUp" => Some((-1, 0)),
        "ArrowDown" => Some((1, 0)),
        "ArrowLeft" => Some((0, -1)),
        "ArrowRight" => Some((0, 1)),
        _ => None,
    }
}

impl Editor {
    /// A key on the canvas or in a cell. Those that mean nothing here keep their usual effect.
    pub fn key_down(&mut self, event: KeyboardEvent) {
        let (key, shift) = (event.key(), event.shift_key());
        // AltGr, which types brackets on many keyboards, reports both Ctrl and Alt.
        let is_command = (event.ctrl_key() || event.meta_key()) && !event.alt_key();
        self.pointing.is_in_use = false;
        self.pointing.forget_tap();
        self.pointing.hovered = None;
        if self.end_key(&event) {
            return event.prevent_default();
        }
        let is_used = match self.selection.cursor() {
            _ if event.is_composing() => false,
            Some(_) if self.is_typing() => self.typing_key(&key, shift),
            Some((c, _)) if is_command => self.cell_shortcut(c, &key.to_lowercase(), shift),
            None if is_command && key == "a" => {
                self.run(Command::SelectAll);
                true
            }
            _ if is_command || event.alt_key() => false,
            Some((c, tuple)) => self.cell_key(c, tuple, &key, shift),
            None => self.canvas_key(&key, shift),
        };
        if is_used {
            event.prevent_default();
        }
    }

    /// Alt and an upright arrow move an end of an interval. Escape drops such a move or a drag, and
    /// any other key ends it.
    fn end_key(&mut self, event: &KeyboardEvent) -> bool {
        let (key, is_dragging) = (event.key(), self.pointing.is_down());
        match arrow(&key) {
            Some((rows, 0)) if event.alt_key() && !is_dragging => {
                self.step_end(!event.shift_key(), rows < 0)
            }
            _ if key == "Shift" || key == "Alt" => false,
            _ => {
                let has_ended = self.end_pull(key != "Escape");
                self.pointing.gesture.take_if(|_| has_ended);
                has_ended && key == "Escape"
            }
        }
    }

    fn canvas_key(&mut self, key: &str, shift: bool) -> bool {
        if let Some((rows, columns)) = arrow(key) {
            let direction = point(columns as f64, rows as f64);
            match self.movable(self.selection) {
                _ if !shift => self.step_towards(direction),
                Some(from) => {
                    self.put_down(self.selection, from, direction * NUDGE);
                    self.go_to(self.selection);
                }
                None => self.pan(direction * -PAN),
            }
            return true;
        }
        if self.starts_name(key) {
            // The form has the focus by the time the letter arrives.
            self.run(Command::Rename);
            return false;
        }
        let is_joining = self.joining().is_some();
        match (key.to_lowercase().as_str(), self.selection) {
            ("pagedown", _) => self.step_in_order(false),
            ("pageup", _) => self.step_in_order(true),
            (" ", Selection::Variable(x)) if is_joining => self.pick(x),
            (" ", _) => {}
            (digit, Selection::Variable(x)) if digit.parse::<u8>().is_ok_and(|nth| nth > 0) => {
                self.choose_value(x, usize::from(digit.as_bytes()[0] - b'1'));
            }
            ("enter", _) if is_joining => self.run(Command::Join),
            ("enter", Selection::Variable(_) | Selection::Several) | ("f2", _) => {
                self.run(Command::Rename)
            }
            ("enter", item) if item.is_in_strip() => self.run(Command::Describe),
            ("enter", Selection::Table(c)) if self.is_rule(c) => self.run(Command::Describe),
            ("enter", Selection::Table(c)) => self.go_to(Selection::cell(c, 0)),
            ("enter", _) => self.step_towards(point(1.0, 0.0)),
            ("escape", _) if self.pointing.drop_gesture() => self.end_preview(),
            ("escape", _) if self.is_naming() => self.drop_entry(),
            ("escape", _) if is_joining => self.run(Command::Connect),
            ("escape", Selection::Nothing) if matches!(self.layout.extent, Extent::Around(_)) => {
                self.run(Command::Centre(None));
            }
            ("escape", Selection::Nothing) if self.error.is_none() => return false,
            ("escape", _) => self.select(Selection::Nothing),
            ("delete" | "backspace", _) => self.run(Command::Delete),
            ("v", _) => self.run(Command::AddVariable),
            ("w", _) => self.run(Command::Write),
            ("d", _) => self.run(Command::Duplicate),
            ("c", _) => self.run(Command::Connect),
            ("e", Selection::Table(_)) => self.run(Command::Extend),
            ("g", _) => self.run(Command::Flip),
            ("t", _) => self.run(Command::AddTable),
            ("f", _) => self.run(Command::Fit),
            ("+" | "=", _) => self.run(Command::Zoom(ZOOM)),
            ("-", _) => self.run(Command::Zoom(1.0 / ZOOM)),
            _ => return false,
        }
        true
    }

    /// Whether a key is the first letter of a variable's name: any on a new one, else a capital.
    fn starts_name(&self, key: &str) -> bool {
        let is_letter = key == "Dead" || key.parse().is_ok_and(char::is_alphabetic);
        let is_first = is_letter && self.is_naming() || key.parse().is_ok_and(char::is_uppercase);
        let is_on_variable = matches!(self.selection, Selection::Variable(_));
        is_first && is_on_variable && self.joining().is_none()
    }

    /// On a cell. Its text is selected in the input, so that any other key replaces it.
    fn cell_key(&mut self, c: usize, tuple: usize, key: &str, shift: bool) -> bool {
        match (key, arrow(key)) {
            (_, Some((0, columns))) if !shift && self.chosen(c, tuple).is_some() => {
                self.nudge(c, tuple, columns > 0);
            }
            (_, Some((rows, columns))) => self.move_cursor(rows, columns, shift),
            ("PageUp", _) => self.move_cursor(-PAGE, 0, shift),
            ("PageDown", _) => self.move_cursor(PAGE, 0, shift),
            ("Home", _) => self.move_cursor(isize::MIN, isize::MIN, shift),
            ("End", _) => self.move_cursor(isize::MAX, isize::MAX, shift),
            ("Tab", _) => self.tab(shift),
            ("Enter" | "F2", _) => self.edit_cell(),
            ("Escape", _) if self.error.is_some() => self.error = None,
            ("Escape", _) => self.select(Selection::Table(c)),
            ("Delete", _) => self.clear_cells(c),
            (" ", _) => {}
            _ if key.chars().count() == 1 && !self.is_writable(c, tuple) => self.start_typing(),
            _ => {
                self.input().inspect(HtmlInputElement::select);
                return false;
            }
        }
        true
    }

    fn cell_shortcut(&mut self, table: usize, key: &str, shift: bool) -> bool {
        match key {
            "z" if !shift => self.dispatch(Action::Undo),
            "z" | "y" => self.dispatch(Action::Redo),
            "a" => {
                let anchor = self.state.problem.constraints[table].table.size() - 1;
                self.go_to(Selection::Cells { table, cursor: 0, anchor });
            }
            _ => return false,
        }
        true
    }

    /// In a draft, where left and right belong to the caret.
    fn typing_key(&mut self, key: &str, shift: bool) -> bool {
        let gap = self.selection.cursor().filter(|&cell| self.is_new_and_unknown(cell));
        match key {
            "Escape" => self.select(self.selection),
            "Enter" | "Tab" | "ArrowUp" | "ArrowDown" if !self.submit_cell() => {}
            "Tab" => self.tab(shift),
            "ArrowUp" => self.move_cursor(-1, 0, false),
            "Enter" if shift => self.move_cursor(-1, 0, false),
            "Enter" => match gap.and_then(|_| self.next_new_cell(gap)) {
                Some(next) => self.go_to(next),
                None => self.step_down(),
            },
            "ArrowDown" => self.move_cursor(1, 0, false),
            _ => return false,
        }
        true
    }
}
