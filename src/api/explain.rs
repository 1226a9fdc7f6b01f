//! The requests that teach: reasons, the solver's steps, and separating examples.

use serde::{Deserialize, Serialize};

use super::{Context, Error, Kind};
use crate::formats::json::Embedded;
use crate::model::{Assignment, End, Problem, Semiring, Value};
use crate::notions::{self, Example, Notion, Relation};
use crate::wording::{self, Effort, Explanation, Phrases, Trace};

/// What a member of PO needs is said only if it takes some milliseconds at most.
const CONDITION_WORK: u64 = 2_000;

/// Asks why an assignment is or is not in a set.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Explain {
    /// The assignment.
    pub assignment: Assignment,
    /// The set.
    pub notion: Notion,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// Whether to send the witness scenario, which is as large as the problem.
    pub with_scenario: bool,
}

/// Asks why `first` does or does not dominate `second`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ExplainRelation {
    /// The one that may dominate.
    pub first: Assignment,
    /// The one that may be dominated.
    pub second: Assignment,
    /// In which way.
    pub relation: Relation,
    /// Whether to send the deciding scenario.
    pub with_scenario: bool,
}

/// A verdict and its evidence.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reasons {
    /// Whether the assignment is a member, or the relation holds.
    pub member: bool,
    /// Why, in one or two sentences.
    pub text: String,
    /// How the assignment's L comes about.
    pub worst_computation: String,
    /// How its U comes about.
    pub best_computation: String,
    /// The value names of the assignment that keeps it out, or that it is compared with.
    pub rival: Option<Vec<String>>,
    /// A scenario in which to see it, if there is one.
    pub scenario: Option<IfAsked>,
}

/// The problem with single values, or nothing if it was not asked for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct IfAsked(pub Option<Embedded>);

impl Reasons {
    fn new(problem: &Problem, s: &[usize], why: Explanation, with_scenario: bool) -> Reasons {
        let Explanation { member, text, rival, scenario, witness } = why;
        Reasons {
            member,
            text,
            worst_computation: Phrases(problem).computation(s, End::Worst),
            best_computation: Phrases(problem).computation(s, End::Best),
            rival: rival.map(|t| problem.names_of(&t)),
            scenario: scenario.map(|it| {
                IfAsked(
                    with_scenario
                        .then(|| Embedded(witness.unwrap_or_else(|| problem.fixed_to(&it)))),
                )
            }),
        }
    }
}

impl Explain {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Reasons, Error> {
        context.check_assignment(&self.assignment)?;
        context.select(&[self.notion], self.alpha.as_ref())?;
        let evidence = context.analysis.explain(self.notion, &self.assignment, context.budget)?;
        let (problem, s) = (context.problem(), &self.assignment);
        let mut reasons = Reasons::new(&problem, s, evidence.into(), self.with_scenario);
        if self.notion == Notion::Po && reasons.member {
            let needs =
                context.budget.attempt(CONDITION_WORK, |it| context.analysis.needs(s, it))?;
            let condition = needs.and_then(|it| Phrases(&problem).needs(&it));
            reasons.text.extend(condition.map(|it| format!(" {it}")));
        }
        Ok(reasons)
    }
}

impl ExplainRelation {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Reasons, Error> {
        context.check_assignment(&self.first)?;
        context.check_assignment(&self.second)?;
        let problem = context.problem();
        let why =
            Explanation::of_relation(context.analysis, self.relation, &self.first, &self.second);
        Ok(Reasons::new(&problem, &self.first, why, self.with_scenario))
    }
}

/// Asks what the solver does, from scratch, to find a member or to test an assignment.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Steps {
    /// The set.
    pub notion: Notion,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// The assignment to test; without one, a member is found.
    pub assignment: Option<Assignment>,
}

/// The steps, their outcome and their cost.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct StepsReport {
    /// What was done, and the answer.
    pub trace: Trace,
    /// How much was solved, against the paper's Table 2.
    pub effort: Effort,
}

impl Steps {
    /// Why a problem with unknowns has no steps.
    pub const NOT_WITH_UNKNOWNS: &str = "The paper’s procedures, and its Table 2, take each cell to \
        vary on its own. Here unknowns tie cells together, so they do not apply.";

    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<StepsReport, Error> {
        self.assignment.iter().try_for_each(|s| context.check_assignment(s))?;
        context.select(&[self.notion], self.alpha.as_ref())?;
        let analysis = Kind::of(context.analysis).ordinary(Self::NOT_WITH_UNKNOWNS)?;
        let run = analysis.trace(self.notion, self.assignment.as_deref(), context.budget);
        let (trace, effort) = wording::tell(&run);
        Ok(StepsReport { trace, effort })
    }
}

/// Asks for a small problem with an assignment in one set and not in another.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindExample {
    /// The set that it is in.
    pub inside: Notion,
    /// The set that it is not in.
    pub outside: Notion,
    /// The kind of problem.
    pub semiring: Semiring,
    /// Another seed gives another example.
    pub seed: u32,
}

/// Whether two notions can be told apart.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Separation {
    /// They can.
    Example(Box<Example>),
    /// They cannot, and this sentence names the inclusions.
    Forbidden(String),
}

impl FindExample {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Separation, Error> {
        let FindExample { inside, outside, ref semiring, seed } = *self;
        Ok(match notions::separate(inside, outside, semiring, seed.into(), context.budget)? {
            Ok(example) => Separation::Example(Box::new(example)),
            Err(links) => Separation::Forbidden(wording::no_example(inside, &links, semiring)),
        })
    }
}
