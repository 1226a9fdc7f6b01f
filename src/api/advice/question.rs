//! What should I find out next?

use serde::{Deserialize, Serialize};

use super::check;
use crate::advice::{self, Inquiry};
use crate::api::{Context, Error, Kind};
use crate::model::{Cell, Place, Problem, ProblemError};
use crate::notions::Pin;
use crate::wording::advice::{EXHAUSTED, qualified, question_text, settled_text};

/// Asks for the cell whose true value would help most.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct NextQuestion {
    /// Cells not to ask about: those answered "don't know", or already as narrow as they get.
    pub skipped: Vec<Place>,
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

/// One cell to ask about.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// Its constraint and tuple, counted from 0.
    pub place: Place,
    /// The names of the constraint's variables.
    pub scope: Vec<String>,
    /// The names of the tuple's values.
    pub values: Vec<String>,
    /// What is known now, as the ends of its pieces.
    pub cell: Cell,
    /// The value names of an assignment that the answer can confirm or rule out.
    pub contender: Vec<String>,
    /// The question in words.
    pub prompt: String,
    /// Why it is worth asking.
    pub reason: String,
}

impl Suggestion {
    /// Puts the answer into the problem that was asked about, and returns where it now stands.
    pub fn answer(&self, problem: &mut Problem, cell: Cell) -> Result<Place, ProblemError> {
        let constraint = self.place.constraint;
        let position = |(&x, name): (&usize, &String)| {
            problem.variables[x].domain.iter().position(|value| value == name).unwrap_or_default()
        };
        let tuple: Vec<usize> =
            problem.constraints[constraint].scope.iter().zip(&self.values).map(position).collect();
        Ok(Place { constraint, tuple: problem.set_cell(constraint, &tuple, cell)? })
    }
}

impl NextQuestion {
    pub(in crate::api) fn answer(
        &self,
        context: &mut Context<'_>,
    ) -> Result<QuestionReport, Error> {
        let problem = context.problem();
        check(context, &self.pins, &[])?;
        let analysis =
            Kind::of(context.analysis).ordinary("this is not yet answered with unknowns")?;
        let mut given = analysis.given(&self.pins);
        let analysis = given.as_mut().unwrap_or(analysis);
        let inquiry = advice::next_question(analysis, &self.skipped, context.budget)?;
        let (question, necessarily_optimal, text) = match inquiry {
            Inquiry::Settled(s) => {
                let text = qualified(&self.pins, settled_text(&problem, &s));
                (None, Some(problem.names_of(&s)), text)
            }
            Inquiry::Exhausted => (None, None, EXHAUSTED.to_owned()),
            Inquiry::Ask { place, contender } => {
                let suggestion = suggest(&problem, place, &contender);
                let text = format!("{} {}", suggestion.prompt, suggestion.reason);
                (Some(suggestion), None, text)
            }
        };
        Ok(QuestionReport { question, necessarily_optimal, text })
    }
}

fn suggest(problem: &Problem, place: Place, s: &[usize]) -> Suggestion {
    let (constraint, contender) = (&problem.constraints[place.constraint], problem.names_of(s));
    let named = |&x: &usize| (problem.variables[x].name.clone(), contender[x].clone());
    let (scope, values) = constraint.scope.iter().map(named).unzip();
    let cell = constraint.table.get(place.tuple).clone();
    let (prompt, reason) = question_text(problem, place.constraint, &cell, s);
    Suggestion { place, scope, values, cell, contender, prompt, reason }
}
