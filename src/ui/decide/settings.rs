//! What the Decide tab keeps while another is open.

use std::ops::RangeInclusive;

use crate::model::Value;

/// One of the four questions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    /// Which assignment is safest?
    Safest,
    /// What should I find out next?
    Ask,
    /// How likely is each one to win?
    Odds,
    /// How robust is my choice?
    Robustness,
}

impl Topic {
    /// Every question, in the page's order.
    pub const ALL: [Topic; 4] = [Topic::Safest, Topic::Ask, Topic::Odds, Topic::Robustness];

    /// Its name in lessons and links.
    pub fn name(self) -> &'static str {
        match self {
            Topic::Safest => "Safest",
            Topic::Ask => "Ask",
            Topic::Odds => "Odds",
            Topic::Robustness => "Robustness",
        }
    }

    pub(super) fn question(self) -> &'static str {
        match self {
            Topic::Safest => "What is safest?",
            Topic::Ask => "What to find out?",
            Topic::Odds => "What are the odds?",
            Topic::Robustness => "How robust is it?",
        }
    }
}

/// The open question, and the user's choices for each.
#[derive(Debug, Clone, PartialEq)]
pub struct Settings {
    /// The open question.
    pub topic: Topic,
    /// The regret at which to stop asking.
    pub enough: Option<Value>,
    /// How many scenarios to draw.
    pub samples: u32,
    /// Which scenarios to draw.
    pub seed: u32,
    /// Whether robustness is a percentage.
    pub percent: bool,
}

impl Settings {
    pub(super) const SAMPLES: RangeInclusive<u32> = 1..=1_000_000;
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { topic: Topic::Safest, enough: None, samples: 2000, seed: 1, percent: false }
    }
}
