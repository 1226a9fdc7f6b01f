//! Why a text is not a rule: the place and the cause.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A mistake in a rule, in the user's terms.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{cause}")]
pub struct RuleError {
    /// The bytes at fault: empty where something is missing, and all of them for a limit.
    pub span: Range<usize>,
    /// What is wrong there.
    pub cause: String,
}

pub(super) type Result<T> = std::result::Result<T, RuleError>;

impl RuleError {
    pub(in crate::model) fn new(span: &Range<usize>, cause: impl Into<String>) -> RuleError {
        RuleError { span: span.clone(), cause: cause.into() }
    }

    /// The rule and the place in it, for a message that stands apart from `text`.
    pub fn place_in(&self, text: &str) -> String {
        self.place_in_a("rule", text)
    }

    /// The same for another `kind` of text, such as a formula.
    pub fn place_in_a(&self, kind: &str, text: &str) -> String {
        let rule = format!("{kind} {}", cited(text));
        if self.span == (0..text.len()) {
            return rule;
        }
        let before = text.char_indices().take_while(|(at, _)| *at < self.span.start).count();
        format!("{rule}, character {}", before + 1)
    }
}

/// The start of a user's text, short and printable enough for a message.
pub fn shortened(text: &str) -> String {
    const MOST: usize = 40;
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let mut start: String = text.chars().take(MOST).map(printable).collect();
    start.extend(text.chars().nth(MOST).map(|_| '…'));
    start
}

/// A user's text in a message.
pub fn cited(text: &str) -> String {
    format!("“{}”", shortened(text))
}

/// The name that `word` is most likely a slip for, if any is near.
pub fn nearest<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let folded = shortened(word).to_lowercase();
    let distance = |other: &str| strsim::osa_distance(&folded, &shortened(other).to_lowercase());
    let nearest = known.iter().copied().min_by_key(|other| distance(other));
    nearest.filter(|other| distance(other) * 3 <= folded.chars().count())
}
