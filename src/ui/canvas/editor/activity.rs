//! What the user is in the middle of. Starting one thing ends the last.

use super::{Editor, Form, Joining};

/// The line is not among these, since a draft in it stays in view beside any of them.
pub(in crate::ui::canvas) enum Activity {
    /// Keys are shortcuts.
    Choosing,
    /// The selected variable was just made, and a letter starts its name.
    Naming,
    /// The cell's input holds a draft, rather than standing for the cell.
    Typing,
    Describing(Form),
    Joining(Joining),
}

impl Editor {
    pub fn is_naming(&self) -> bool {
        matches!(self.activity, Activity::Naming)
    }

    pub fn is_typing(&self) -> bool {
        matches!(self.activity, Activity::Typing)
    }

    pub fn form(&self) -> Option<&Form> {
        if let Activity::Describing(form) = &self.activity { Some(form) } else { None }
    }

    pub fn joining(&self) -> Option<&Joining> {
        if let Activity::Joining(joining) = &self.activity { Some(joining) } else { None }
    }

    /// Ends the picking of variables, and returns what was picked.
    pub(super) fn take_joining(&mut self) -> Option<Joining> {
        let joining = self.joining()?.clone();
        self.activity = Activity::Choosing;
        Some(joining)
    }

    /// Drops what is being typed in a cell or the form, with its fault. Picking goes on.
    pub(super) fn drop_entry(&mut self) {
        self.error = None;
        if self.joining().is_none() {
            self.activity = Activity::Choosing;
        }
    }

    /// Finishes whatever is being typed, before the user's next action. A faulty cell or form holds
    /// that action up once, to explain itself, and is then dropped. A faulty rule is more work, and
    /// stays until it is mended or closed.
    pub fn finish_entry(&mut self) -> bool {
        if self.error.is_some() {
            self.drop_entry();
        }
        let is_done = self.submit_cell() && self.submit_form();
        self.wants_focus |= !is_done;
        is_done && self.finish_rule()
    }
}
