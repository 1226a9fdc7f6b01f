//! A message to the user, with something to do about it.

use yew::{AttrValue, Callback};

/// How much a notice matters.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Severity {
    /// Leaves by itself, unless it offers an action.
    Info,
    /// Stays until dismissed.
    Warning,
    /// Stays until dismissed.
    Error,
}

/// What a notice is about, so that it can be withdrawn when it no longer holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Concern {
    /// Nothing that changes.
    General,
    /// The open document; opening another withdraws it.
    Document,
    /// As `Document`: that it has no intervals yet.
    SingleValues,
    /// As `Document`: the link in the address. Moving on from it withdraws the notice too.
    Link,
    /// What the last edit deleted, renamed or rewrote. The notice offers Undo, so the next edit
    /// withdraws it.
    Deletion,
    /// A problem that the browser would not store.
    UnsavedProblem,
    /// A meeting plan likewise.
    UnsavedPlan,
    /// A lesson likewise.
    UnsavedLesson,
    /// The last change to the lesson being written; the next withdraws it.
    Draft,
}

/// A message. A later one with the same text replaces it.
#[derive(Debug, Clone, PartialEq)]
pub struct Notice {
    /// How much it matters.
    pub severity: Severity,
    /// What it is about.
    pub concern: Concern,
    /// What it says.
    pub text: AttrValue,
    /// A button's label and effect.
    pub action: Option<(AttrValue, Callback<()>)>,
}

impl Notice {
    /// Something went well.
    pub fn info(text: impl Into<AttrValue>) -> Notice {
        Notice {
            severity: Severity::Info,
            concern: Concern::General,
            text: text.into(),
            action: None,
        }
    }

    /// Something needs attention.
    pub fn warning(text: impl Into<AttrValue>) -> Notice {
        Notice { severity: Severity::Warning, ..Notice::info(text) }
    }

    /// Something failed.
    pub fn error(text: impl Into<AttrValue>) -> Notice {
        Notice { severity: Severity::Error, ..Notice::info(text) }
    }

    /// Whether it may leave without being dismissed.
    pub fn is_passing(&self) -> bool {
        self.severity == Severity::Info
            && self.action.is_none()
            && self.concern != Concern::Deletion
    }

    /// This notice, to be withdrawn with others about the same thing.
    pub fn about(self, concern: Concern) -> Notice {
        Notice { concern, ..self }
    }

    /// This notice with a button.
    pub fn with_action(self, label: impl Into<AttrValue>, effect: Callback<()>) -> Notice {
        Notice { action: Some((label.into(), effect)), ..self }
    }
}
