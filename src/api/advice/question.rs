//! What should I find out next?

use serde::{Deserialize, Serialize};

use super::check;
use crate::advice::{self, Inquiry};
use crate::api::{Context, Error, Kind};
use crate::model::{Cell, Place, Problem, ProblemError, Semiring, Subject};
use crate::notions::Pin;
use crate::wording::advice::{EXHAUSTED, qualified, question_text, settled_text};

/// Asks for the cell or the unknown whose true value would help most.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct NextQuestion {
    /// What not to ask about: those answered "don't know", or already as narrow as they get.
    pub skipped: Vec<Subject>,
    /// Values that are decided: only assignments that have them are chosen from or compared with.
    pub pins: Vec<Pin>,
}

/// A question, or the reason why there is none.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct QuestionReport {
    /// What to find out.
    pub question: Option<Suggestion>,
    /// The value names of a necessarily optimal assignment, once there is one.
    pub necessarily_optimal: Option<Vec<String>>,
    /// The answer in words.
    pub text: String,
}

/// One interval to ask about: a cell, an unknown, or what multiplies an unknown in a cell.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// Its constraint and tuple, counted from 0, unless it is an unknown.
    pub place: Option<Place>,
    /// The unknown that it is or, with a place, that it multiplies there.
    pub unknown: Option<String>,
    /// The names of the constraint's variables.
    pub scope: Vec<String>,
    /// The names of the tuple's values.
    pub values: Vec<String>,
    /// What is known now, as the ends of its pieces. It has no terms.
    pub cell: Cell,
    /// The value names of an assignment that the answer can confirm or rule out.
    pub contender: Vec<String>,
    /// The question in words.
    pub prompt: String,
    /// Why it is worth asking.
    pub reason: String,
}

impl Suggestion {
    /// What is asked about.
    pub fn subject(&self) -> Subject {
        match (self.place, self.unknown.clone()) {
            (Some(place), None) => Subject::Cell(place),
            (Some(place), Some(name)) => Subject::Factor(place, name),
            (None, name) => Subject::Unknown(name.unwrap_or_default()),
        }
    }

    /// The values that an answer may have. An unknown, or a part of a cell, can have either sign.
    pub fn values_in(&self, problem: &Problem) -> Semiring {
        let cell = self.place.and_then(|place| problem.cell_at(place));
        if cell.is_none_or(Cell::has_terms) {
            Semiring::NET_COSTS
        } else {
            problem.semiring.clone()
        }
    }

    /// Puts the answer into the problem that was asked about, and returns where it now stands.
    pub fn answer(&self, problem: &mut Problem, cell: Cell) -> Result<Subject, ProblemError> {
        if cell == self.cell {
            return Ok(self.subject());
        }
        if cell.has_terms() || (cell.has_gaps() && self.unknown.is_some()) {
            return Err(ProblemError("answer with one number or one interval".to_owned()));
        }
        let scope = self.place.map_or(&[][..], |it| &problem.constraints[it.constraint].scope);
        let position = |(&x, name): (&usize, &String)| {
            problem.variables[x].domain.iter().position(|value| value == name).unwrap_or_default()
        };
        let tuple: Vec<usize> = scope.iter().zip(&self.values).map(position).collect();
        problem.set_interval(&self.subject(), &tuple, cell)
    }
}

impl NextQuestion {
    pub(in crate::api) fn answer(
        &self,
        context: &mut Context<'_>,
    ) -> Result<QuestionReport, Error> {
        let problem = context.problem();
        check(context, &self.pins, &[])?;
        let (skipped, budget) = (&self.skipped, context.budget);
        let inquiry = Kind::of(context.analysis).given(&self.pins, |kind| match kind {
            Kind::Ordinary(analysis) => advice::next_question(analysis, skipped, budget),
            Kind::Parametric(analysis) => analysis.next_question(skipped, budget),
        })?;
        let (question, necessarily_optimal, text) = match inquiry {
            Inquiry::Settled(s) => {
                let text = qualified(&self.pins, settled_text(&problem, &s));
                (None, Some(problem.names_of(&s)), text)
            }
            Inquiry::Exhausted => (None, None, EXHAUSTED.to_owned()),
            Inquiry::Ask { subject, contender } => {
                let suggestion = suggest(&problem, &subject, &contender);
                let text = format!("{} {}", suggestion.prompt, suggestion.reason);
                (Some(suggestion), None, text)
            }
        };
        Ok(QuestionReport { question, necessarily_optimal, text })
    }
}

fn suggest(problem: &Problem, subject: &Subject, s: &[usize]) -> Suggestion {
    let (place, contender) = (subject.place(), problem.names_of(s));
    let scope = place.map_or(&[][..], |it| &problem.constraints[it.constraint].scope);
    let named = |&x: &usize| (problem.variables[x].name.clone(), contender[x].clone());
    let (scope, values) = scope.iter().map(named).unzip();
    let cell = match subject {
        // The assumptions may leave less than its range.
        Subject::Unknown(name) => problem.reach_of(&Cell::named(name)),
        _ => problem.interval_of(subject).expect("the subject is one of the problem's"),
    };
    let (prompt, reason) = question_text(problem, subject, &cell, s);
    let unknown = subject.unknown().map(str::to_owned);
    Suggestion { place, unknown, scope, values, cell, contender, prompt, reason }
}
