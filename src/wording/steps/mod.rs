//! What the solver really did for one question, as steps that a student can follow.
//!
//! All of this starts from [`tell`], so a binary that never calls it carries none.

mod answer;
mod cuts;
mod duels;
mod effort;
mod necessary;
mod optima;
mod remarks;
mod rivals;
mod teller;

use serde::{Deserialize, Serialize};

pub use effort::Effort;
use teller::Teller;

use crate::model::{Assignment, Problem};
use crate::notions::{Run, Solves};

/// The steps taken for one question.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    /// What is asked.
    pub question: String,
    /// In order. In a long trace, one step stands for most of the repetitions.
    pub steps: Vec<Step>,
    /// The answer and its reason.
    pub conclusion: String,
    /// The member found, or the assignment tested if it is one.
    pub member: Option<Assignment>,
}

/// One search or check, with the comparisons that follow from it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// Its purpose in a few words.
    pub title: String,
    /// The result of the paper that it rests on, if any, and what it solves.
    pub source: String,
    /// Why it is needed.
    pub why: String,
    /// What is done, and to what.
    pub what: String,
    /// What came of it.
    pub result: String,
    /// What it takes.
    pub solves: Solves,
    /// The one scenario that it works in, as a problem with single values.
    pub scenario: Option<Problem>,
    /// The tuples ruled out, per constraint; empty if none are, or too many to show.
    pub greyed: Vec<Vec<usize>>,
    /// What the solver found.
    pub assignment: Option<Assignment>,
}

/// Words a run, and counts what it took.
pub fn tell(run: &Run) -> (Trace, Effort) {
    let teller = Teller::new(run);
    let (steps, reason) = teller.steps();
    let (question, conclusion) = (teller.question(), teller.conclusion(reason));
    let member = run.answer.clone().ok().flatten();
    (Trace { question, steps, conclusion, member }, teller.effort())
}
