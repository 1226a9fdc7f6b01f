//! What a sheet leaves open, and the orders that would settle it.

use serde::{Deserialize, Serialize};

use super::super::orders::Order;

/// A question to the owner. The reading that is proposed meanwhile takes its first answer.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Doubt {
    /// A whole sentence.
    pub question: String,
    /// At least one.
    pub answers: Vec<Answer>,
    /// How far the first answer can be relied on.
    pub weight: Weight,
}

/// One way to settle a doubt, or one role for a row or a column.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    /// In a few words.
    pub label: String,
    /// What it says.
    pub orders: Vec<Order>,
}

/// How much a doubt holds up.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Weight {
    /// The command goes on with this note, as it has since 1.1.
    Noted(String),
    /// The command stops. The page shows the first answer as chosen, beside the others.
    Shown,
    /// Both stop.
    Open,
}

pub(in super::super) fn answer(
    label: impl Into<String>,
    orders: impl IntoIterator<Item = Order>,
) -> Answer {
    Answer { label: label.into(), orders: orders.into_iter().collect() }
}

impl Doubt {
    pub(super) fn open(question: String, answers: impl IntoIterator<Item = Answer>) -> Doubt {
        Doubt { question, answers: answers.into_iter().collect(), weight: Weight::Open }
    }

    /// The question, and a line of flags for each answer.
    pub fn with_flags(&self) -> String {
        let line = |it: &Answer| {
            format!(
                "\n  {}: {}",
                it.label,
                Vec::from_iter(it.orders.iter().map(Order::to_string)).join(" ")
            )
        };
        self.question.clone() + &String::from_iter(self.answers.iter().map(line))
    }
}
