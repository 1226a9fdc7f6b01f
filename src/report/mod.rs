//! One page to hand over: what to choose and why, in words that need no theory.

mod html;
mod inputs;
mod words;

use serde::{Deserialize, Serialize};

pub use html::{document, fragment};

use crate::model::{Assignment, Cell, Pin, Problem, Subject, Value};
use crate::notions::ValuesInUse;
use crate::regions::Slice;

/// What was found out in the time allowed. Whatever is missing was not proved.
pub struct Findings<'a> {
    /// The problem.
    pub problem: &'a Problem,
    /// The values that are taken as decided.
    pub pins: &'a [Pin],
    /// The assignment of least regret that was found, and that regret.
    pub safest: Option<(Assignment, Value)>,
    /// No regret is less than this.
    pub floor: Value,
    /// The best in the worst case, and in the best.
    pub extremes: [Option<Assignment>; 2],
    /// The values that PO uses.
    pub values: Option<ValuesInUse>,
    /// Where the winner changes, and where the other numbers stand meanwhile.
    pub slice: Option<(Slice, &'static str)>,
    /// What to find out next, with the interval that it lies in.
    pub question: Option<(Subject, Cell)>,
}

/// A recommendation in words.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The problem's title.
    pub title: String,
    /// The value names of the recommended assignment, if there is one.
    pub assignment: Option<Vec<String>>,
    /// Whether all that it says is proved.
    pub exact: bool,
    /// The text, for people; its wording may change.
    pub sections: Vec<Section>,
}

/// A part of a report.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Section {
    /// What it answers.
    pub heading: String,
    /// Its paragraphs.
    pub lines: Vec<String>,
}

impl Report {
    /// As plain text.
    pub fn text(&self) -> String {
        let section = |it: &Section| format!("\n\n{}\n  {}", it.heading, it.lines.join("\n  "));
        self.title.clone() + &String::from_iter(self.sections.iter().map(section))
    }
}
