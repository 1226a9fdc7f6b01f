//! Requests about files, so that reading and writing large ones never holds up the page.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Context, Error, Page, Row, Rows, Session};
use crate::formats::{self, Format, Opened, Written};
use crate::meetings::Plan;
use crate::model::Problem;

/// A request about files.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum FilesRequest {
    /// Reads a file of any format; the session's problem plays no part.
    Open {
        /// Its name, which hints at its format.
        name: String,
        /// Its content.
        #[serde(with = "serde_bytes")]
        bytes: Vec<u8>,
    },
    /// Writes the session's problem.
    Write(Format),
    /// Tabulates assignments with their intervals and sets, for a spreadsheet.
    Results {
        /// Which assignments and sets.
        rows: Rows,
        /// What is not proved after this long is marked as unknown.
        time: Duration,
    },
}

/// The answer to a [`FilesRequest`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum FilesResponse {
    /// The problem in a file.
    Opened(Box<Opened>),
    /// The text of a saved meeting plan, or of instances among which the user must choose.
    Meetings(String),
    /// The text of a lesson.
    Lesson(String),
    /// The content of a file.
    Written(Written),
}

impl FilesRequest {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<FilesResponse, Error> {
        let problem = context.problem();
        Ok(match self {
            FilesRequest::Open { name, bytes } => open(name, bytes)?,
            FilesRequest::Write(format) => {
                FilesResponse::Written(formats::write(&problem, *format)?)
            }
            FilesRequest::Results { rows, time } => {
                let budget = context.budget.for_time(*time);
                let page = Session::new(problem.clone()).ask(rows.clone(), &budget)?;
                FilesResponse::Written(results_csv(&problem, &page))
            }
        })
    }
}

fn open(name: &str, bytes: &[u8]) -> Result<FilesResponse, Error> {
    let mut remarks = Vec::new();
    let text = formats::decode(bytes, &mut remarks)?;
    Ok(match Format::detect(name, &text) {
        Some(Format::Csplib) => FilesResponse::Meetings(text),
        _ if Plan::is_record(&text) => FilesResponse::Meetings(text),
        format => match formats::read_text(format, &text, &mut remarks) {
            Err(_) if text.contains("\"ivscsp-lesson\"") => FilesResponse::Lesson(text),
            problem => FilesResponse::Opened(Box::new(
                Opened { problem: problem?, remarks }.in_own_terms(),
            )),
        },
    })
}

/// One row for each assignment: its values, its interval, and yes, no or unknown for each set.
pub fn results_csv(problem: &Problem, page: &Page) -> Written {
    let has_labels = !problem.about.labels.is_empty();
    let notions = page.rows.first().into_iter().flat_map(|row| row.memberships.sets.keys());
    let mut header: Vec<String> = has_labels.then(|| "label".to_owned()).into_iter().collect();
    header.extend(problem.variables.iter().map(|variable| variable.name.clone()));
    header.extend(["worst", "best"].map(String::from));
    header.extend(
        problem.about.source.iter().flat_map(|_| ["source worst", "source best"].map(String::from)),
    );
    header.extend(notions.map(|notion| notion.code().to_owned()));
    let line = |Row { assignment, memberships }: &Row| {
        let label = has_labels.then(|| problem.label_of(assignment).unwrap_or_default().to_owned());
        let ends = [&memberships.worst, &memberships.best];
        let mut line: Vec<String> = label.into_iter().chain(problem.names_of(assignment)).collect();
        line.extend(ends.map(ToString::to_string));
        line.extend(
            problem.about.source.iter().flat_map(|source| ends.map(|end| source.value_of(end))),
        );
        line.extend(memberships.sets.values().map(|member| match member {
            Some(true) => "yes".to_owned(),
            Some(false) => "no".to_owned(),
            None => "unknown".to_owned(),
        }));
        line
    };
    let count = page.rows.len();
    let more = match page.has_more {
        Some(false) => None,
        Some(true) => Some(format!("Only the first {count} assignments are listed.")),
        None => Some(format!("Time ran out after {count} assignments; there may be more.")),
    };
    let is_exact = page.rows.iter().all(|row| row.memberships.exact);
    let unknown = (!is_exact).then(|| "Time ran out where a set says “unknown”.".to_owned());
    Written {
        text: formats::csv::table([header].into_iter().chain(page.rows.iter().map(line))),
        remarks: more.into_iter().chain(unknown).collect(),
    }
}
