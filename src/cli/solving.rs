//! What all solving commands share: the file, the time limit, the progress bar and `--json`.

use std::cell::Cell;
use std::path::PathBuf;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;

use super::{Failure, input, output};
use crate::api::advice::FindConflict;
use crate::api::{Ask, Session, time_limit};
use crate::model::{Assignment, Problem, assignment_text};
use crate::notions::Pin;
use crate::solver::{Budget, Progress};

/// Work that ends sooner than this shows no progress bar.
const QUIET: Duration = Duration::from_millis(400);
/// How long to look for the reason why nothing is feasible.
const EXPLAINING: Duration = Duration::from_secs(3);

#[derive(clap::Args)]
pub(super) struct Solving {
    /// The problem: .json, a spreadsheet, .wcsp, .cfn or .uai, possibly compressed; - is standard input
    file: PathBuf,
    /// Print JSON instead of text
    #[arg(long)]
    pub json: bool,
    /// Stop after this long, marking whatever is not proved
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub timeout: Option<Duration>,
    /// Whether the text is CSV, and so for programs, as JSON is.
    #[arg(skip)]
    is_tabular: bool,
    #[arg(skip)]
    has_told_of_conflict: Cell<bool>,
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.trim().parse().ok().and_then(time_limit).ok_or("expected a number of seconds, 0 or more")
}

/// Reads an assignment given as an argument.
pub(super) fn assignment(problem: &Problem, text: &str) -> Result<Assignment, Failure> {
    assignment_text::parse(problem, text)
        .map_err(|cause| format!("assignment “{text}”: {cause}").into())
}

/// Reads the `X=a,Y=b` given with a flag.
pub(super) fn pins(problem: &Problem, flag: &str, text: &str) -> Result<Vec<Pin>, Failure> {
    assignment_text::parse_pins(problem, text).map_err(|cause| format!("{flag}: {cause}").into())
}

impl Solving {
    /// Reads the file, puts the request that `make` builds, and prints the answer.
    pub fn run<A: Ask<Answer: Serialize>>(
        &self,
        make: impl FnOnce(&Problem) -> Result<A, Failure>,
        describe: impl FnOnce(&Problem, &A::Answer) -> String,
    ) -> Result<(), Failure> {
        let mut session = self.open()?;
        let request = make(session.problem())?;
        let answer = self.ask(&mut session, request)?;
        self.print(&answer, || describe(session.problem(), &answer))
    }

    pub fn open(&self) -> Result<Session, Failure> {
        Ok(Session::new(match self.is_for_people() {
            true => input::problem(&self.file)?.in_own_terms(),
            false => input::problem_for_programs(&self.file)?,
        }))
    }

    pub fn tabular(self) -> Solving {
        Solving { is_tabular: true, ..self }
    }

    fn is_for_people(&self) -> bool {
        !self.json && !self.is_tabular
    }

    /// Puts one request, with a progress bar if it takes long and standard error is a terminal.
    /// If nothing is feasible, that is printed here, ahead of the answer.
    pub fn ask<A: Ask>(&self, session: &mut Session, request: A) -> Result<A::Answer, Failure> {
        let (bar, template) = match self.timeout {
            Some(limit) => (ProgressBar::new(limit.as_millis() as u64), "{bar:24} {elapsed} {msg}"),
            None => (ProgressBar::no_length(), "{spinner} {elapsed} {msg}"),
        };
        bar.set_style(ProgressStyle::with_template(template)?);
        let shown = bar.clone();
        let budget = Budget::reporting(move |progress| show(&shown, progress));
        let budget = budget.for_time(self.timeout.unwrap_or(Duration::MAX));
        let answer = session.ask(request, &budget);
        // Asked afterwards, when the optima have usually settled it.
        let conflict = (answer.is_ok() && self.is_for_people() && !self.has_told_of_conflict.get())
            .then(|| session.ask(FindConflict, &budget.for_time(EXPLAINING)));
        bar.finish_and_clear();
        if let Some(Ok(Some(report))) = conflict {
            self.has_told_of_conflict.set(true);
            output::print(&output::printable(&report.text))?;
        }
        Ok(answer?)
    }

    pub fn print(
        &self,
        answer: &impl Serialize,
        describe: impl FnOnce() -> String,
    ) -> Result<(), Failure> {
        output::print(&if self.json { one_line(answer)? } else { output::printable(&describe()) })
    }
}

/// An embedded problem comes laid out as in a file. JSON has line breaks only between tokens.
fn one_line(answer: &impl Serialize) -> Result<String, Failure> {
    Ok(serde_json::to_string(answer)?.split('\n').map(str::trim_start).collect())
}

fn show(bar: &ProgressBar, progress: &Progress) {
    if bar.elapsed() < QUIET {
        return;
    }
    let mut message = format!("{} steps", progress.work);
    for (label, value) in [("best so far", &progress.found), ("bound", &progress.bound)] {
        message.extend(value.iter().map(|value| format!(", {label} {:.12}", value.pretty())));
    }
    bar.set_position(bar.elapsed().as_millis() as u64);
    bar.set_message(message);
}
