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

/// A message. A later one with the same text replaces it.
#[derive(Debug, Clone, PartialEq)]
pub struct Notice {
    /// How much it matters.
    pub severity: Severity,
    /// What it says.
    pub text: AttrValue,
    /// A button's label and effect.
    pub action: Option<(AttrValue, Callback<()>)>,
}

impl Notice {
    /// Something went well.
    pub fn info(text: impl Into<AttrValue>) -> Notice {
        Notice { severity: Severity::Info, text: text.into(), action: None }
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
        self.severity == Severity::Info && self.action.is_none()
    }

    /// This notice with a button.
    pub fn with_action(self, label: impl Into<AttrValue>, effect: Callback<()>) -> Notice {
        Notice { action: Some((label.into(), effect)), ..self }
    }
}
