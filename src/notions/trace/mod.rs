//! What the solver really did for one question, as steps that a student can follow.
//!
//! The analysis only fills a [`Log`]. All wording starts from [`Analysis::trace`], so a binary that
//! never calls it carries none.

mod answer;
mod cuts;
mod duels;
mod effort;
mod log;
mod necessary;
mod optima;
mod remarks;
mod rivals;
mod teller;

use serde::{Deserialize, Serialize};

pub use effort::Effort;
pub use log::Solves;
pub(super) use log::{Aim, Log, Remark, Search};
use teller::Teller;

use super::{Analysis, Notion};
use crate::model::{Assignment, Problem};
use crate::solver::Budget;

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

impl Analysis {
    /// Tests an assignment or, without one, finds a member. It starts afresh, so that nothing comes
    /// from a cache.
    pub fn trace(
        &self,
        notion: Notion,
        tested: Option<&[usize]>,
        budget: &Budget,
    ) -> (Trace, Effort) {
        let mut fresh = self.on(self.problem.clone());
        fresh.alpha = self.alpha.clone();
        fresh.log = Some(Box::default());
        let answer = match tested {
            Some(s) => fresh.test(notion, s, budget).map(|it| it.member.then(|| s.to_vec())),
            None => fresh.find(notion, budget),
        };
        let log = fresh.log.take().unwrap_or_default();
        let teller = Teller::new(&fresh, notion, tested);
        let (steps, reason) = teller.steps(&log);
        let trace = Trace {
            question: teller.question(),
            steps,
            conclusion: teller.conclusion(&answer, reason),
            member: answer.clone().ok().flatten(),
        };
        (trace, teller.effort(log.solves, answer.is_ok()))
    }
}
