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

    /// Its name in links.
    pub fn name(self) -> &'static str {
        match self {
            Topic::Safest => "Safest",
            Topic::Ask => "Ask",
            Topic::Odds => "Odds",
            Topic::Robustness => "Robustness",
        }
    }

    /// The question in words.
    pub fn question(self) -> &'static str {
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
pub struct Deciding {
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

impl Deciding {
    /// How many scenarios may be drawn.
    pub const SAMPLES: RangeInclusive<u32> = 1..=1_000_000;

    /// As in a link: `Odds,2000,1,%,0.1`. Later versions may add fields at the end.
    pub fn write(&self) -> String {
        let Deciding { topic, enough, samples, seed, percent } = self;
        let enough = enough.as_ref().map(Value::to_string).unwrap_or_default();
        format!("{},{samples},{seed},{},{enough}", topic.name(), if *percent { "%" } else { "" })
    }

    /// The reverse of [`Deciding::write`].
    pub fn read(text: &str) -> Option<Deciding> {
        let fields: Vec<&str> = text.split(',').collect();
        let [topic, samples, seed, unit, enough, ..] = fields[..] else { return None };
        Some(Deciding {
            topic: Topic::ALL.into_iter().find(|it| it.name() == topic)?,
            enough: enough.parse().ok(),
            samples: samples.parse().ok().filter(|count| Deciding::SAMPLES.contains(count))?,
            seed: seed.parse().ok()?,
            percent: unit == "%",
        })
    }
}

impl Default for Deciding {
    fn default() -> Deciding {
        Deciding { topic: Topic::Safest, enough: None, samples: 2000, seed: 1, percent: false }
    }
}
