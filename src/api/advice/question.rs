//! What should I find out next?

use serde::{Deserialize, Serialize};

use super::{check, qualified};
use crate::advice::{self, Inquiry, Place};
use crate::api::{Context, Error};
use crate::model::{Cell, End, Problem, ProblemError};
use crate::notions::{Phrases, Pin};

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
        let mut given = context.analysis.given(&self.pins);
        let analysis = given.as_mut().unwrap_or(context.analysis);
        let mut report =
            QuestionReport { question: None, necessarily_optimal: None, text: String::new() };
        match advice::next_question(analysis, &self.skipped, context.budget)? {
            Inquiry::Settled(s) => {
                let name = Phrases(&problem).title(&s);
                let text = match problem.semiring.is_bottom(&problem.bound(&s, End::Best)) {
                    true => {
                        "Nothing is feasible in any scenario, so no answer can change the choice."
                            .to_owned()
                    }
                    false => {
                        format!("{name} is necessarily optimal. There is nothing more to find out.")
                    }
                };
                report.text = qualified(&self.pins, text);
                report.necessarily_optimal = Some(problem.names_of(&s));
            }
            Inquiry::Exhausted => {
                report.text = "Nothing is necessarily optimal yet, but every cell that could settle it has been passed over.".to_owned();
            }
            Inquiry::Ask { place, contender } => {
                let suggestion = suggest(&problem, place, &contender);
                report.text = format!("{} {}", suggestion.prompt, suggestion.reason);
                report.question = Some(suggestion);
            }
        }
        Ok(report)
    }
}

fn suggest(problem: &Problem, place: Place, contender: &[usize]) -> Suggestion {
    let (constraint, phrases) = (&problem.constraints[place.constraint], Phrases(problem));
    let scope: Vec<String> =
        constraint.scope.iter().map(|&x| problem.variables[x].name.clone()).collect();
    let values: Vec<String> = constraint
        .scope
        .iter()
        .map(|&x| problem.variables[x].domain[contender[x]].clone())
        .collect();
    let cell = constraint.table.get(place.tuple).clone();
    let pairs: Vec<String> =
        scope.iter().zip(&values).map(|(name, value)| format!("{name} = {value}")).collect();
    let tuple = if pairs.is_empty() { "the constant".to_owned() } else { pairs.join(", ") };
    let table = match constraint.name.as_str() {
        _ if constraint.rule.is_some() => {
            format!(", which breaks “{}”", problem.constraint_title(constraint))
        }
        "" if problem.constraints.iter().filter(|it| it.scope == constraint.scope).count() == 1 => {
            String::new()
        }
        "" => format!(" in table {}", place.constraint + 1),
        name => format!(" in “{name}”"),
    };
    let quantity = problem.semiring.words().quantity;
    let (name, hope) = (phrases.title(contender), problem.bound(contender, End::Best));
    let reason = format!(
        "It lies in {cell}, and the answer can confirm or bring down {name}, which at best {}.",
        phrases.worth(&hope)
    );
    let prompt = format!("What is the {quantity} of {tuple}{table}?");
    Suggestion {
        place,
        scope,
        values,
        cell,
        contender: problem.names_of(contender),
        prompt,
        reason,
    }
}
