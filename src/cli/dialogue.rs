//! `ask`: one suggestion, or a dialogue that narrows the problem answer by answer.

use std::io;
use std::path::Path;

use super::advice::{describe_regret, with_assignments};
use super::solving::Solving;
use super::{Failure, output};
use crate::api::Session;
use crate::api::advice::{FindSafest, NextQuestion, QuestionReport, Suggestion};
use crate::formats::json;
use crate::model::{Problem, Subject, Value, cell_text};

const HELP: &str =
    "Answer with a value or a narrower interval, ? if you don't know, undo, or stop.";

/// Reads each `--skip`.
fn subjects(problem: &Problem, texts: &[String]) -> Result<Vec<Subject>, Failure> {
    let subject =
        |text: &String| problem.subject_named(text).map_err(|it| format!("--skip {text}: {it}"));
    Ok(texts.iter().map(subject).collect::<Result<_, String>>()?)
}

fn describe(problem: &Problem, report: &QuestionReport) -> String {
    let contender = report.question.as_ref().map(|it| &it.contender);
    with_assignments(
        problem,
        &report.text,
        [("Contender", contender), ("Assignment", report.necessarily_optimal.as_ref())],
    )
}

pub(super) fn suggest(solving: &Solving, skip: &[String]) -> Result<(), Failure> {
    let request =
        |problem: &Problem| Ok(NextQuestion { skipped: subjects(problem, skip)?, pins: vec![] });
    solving.run(request, describe)
}

/// What is known after some answers.
#[derive(Clone)]
struct Knowledge {
    problem: Problem,
    skipped: Vec<Subject>,
}

impl Knowledge {
    fn with_answer(mut self, question: &Suggestion, answer: &str) -> Result<Knowledge, Failure> {
        let mut subject = question.subject();
        if !["?", ""].contains(&answer) {
            let cell = cell_text::parse(answer, &question.values_in(&self.problem))?;
            if !cell.is_within(&question.cell) {
                return Err(format!("{cell} does not lie within {}", question.cell).into());
            }
            subject = question.answer(&mut self.problem, cell)?;
        }
        // Whoever gives an interval has said all they know.
        self.skipped.push(subject);
        Ok(self)
    }
}

pub(super) fn converse(
    solving: &Solving,
    skip: &[String],
    path: &Path,
    until: Option<Value>,
) -> Result<(), Failure> {
    let problem = Problem::clone(solving.open()?.problem());
    let mut known = Knowledge { skipped: subjects(&problem, skip)?, problem };
    let (mut earlier, mut answers) = (vec![], io::stdin().lines());
    output::print(HELP)?;
    loop {
        std::fs::write(path, json::write(&known.problem))
            .map_err(|cause| format!("{}: {cause}", path.display()))?;
        let mut session = Session::new(known.problem.clone());
        if let Some(enough) = &until {
            let safest = solving.ask(&mut session, FindSafest::default())?;
            if safest.is_within(enough) {
                return output::print(&output::printable(&describe_regret(
                    &known.problem,
                    &safest,
                )));
            }
        }
        let request = NextQuestion { skipped: known.skipped.clone(), pins: vec![] };
        let report = solving.ask(&mut session, request)?;
        output::print(&output::printable(&format!("\n{}", describe(&known.problem, &report))))?;
        let Some(question) = report.question else { return Ok(()) };
        match answers.next().transpose()?.as_deref().map(str::trim) {
            None | Some("stop") => return Ok(()),
            Some("undo") => known = earlier.pop().unwrap_or(known),
            Some(answer) => match known.clone().with_answer(&question, answer) {
                Ok(next) => earlier.push(std::mem::replace(&mut known, next)),
                Err(fault) => output::note(&format!("{fault}\n{HELP}")),
            },
        }
    }
}
