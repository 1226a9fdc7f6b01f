//! Requests about files, so that reading and writing large ones never holds up the page.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::advice::FindSafest;
use super::{Context, Error, Rows, Session, results};
use crate::formats::sheet::{self, Order, Preview};
use crate::formats::{self, Format, Opened, Written};
use crate::meetings::Plan;
use crate::solver::Budget;

/// A file that the user gave.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct File {
    /// Its name, which hints at its format.
    pub name: String,
    /// Its content.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

/// A request about files.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum FilesRequest {
    /// Reads a file of any format; the session's problem plays no part.
    Open {
        /// The file.
        file: File,
        /// The `.evid` file that came with a network.
        evidence: Option<File>,
        /// What its owner says of a spreadsheet.
        orders: Vec<Order>,
    },
    /// Writes the session's problem.
    Write(Format),
    /// Tabulates assignments with their intervals and sets, for a spreadsheet.
    Results {
        /// Which assignments and sets.
        rows: Rows,
        /// What is not proved after this long is marked as unknown.
        time: Duration,
        /// Whether to write cells for a workbook, as text, rather than CSV.
        for_workbook: bool,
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
    /// How an ordinary spreadsheet was understood.
    Sheet(Box<Reading>),
}

/// A spreadsheet as it was understood, and what follows from that.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The reading, and the controls that change it.
    pub preview: Preview,
    /// The safest choice in words, if it is quickly proved.
    pub answer: String,
}

/// The owner waits for this after each click on the preview.
const TIME_FOR_FIRST_ANSWER: Duration = Duration::from_millis(150);

impl FilesRequest {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<FilesResponse, Error> {
        let problem = context.problem();
        Ok(match self {
            FilesRequest::Open { file, evidence, orders } => {
                open(file, evidence.as_ref(), orders, context.budget)?
            }
            FilesRequest::Write(format) => {
                FilesResponse::Written(formats::write(&problem, *format)?)
            }
            FilesRequest::Results { rows, time, for_workbook } => {
                let budget = context.budget.for_time(*time);
                let write = if *for_workbook { results::workbook } else { results::listed_csv };
                FilesResponse::Written(write(&mut Session::new(problem), rows, &budget)?)
            }
        })
    }
}

fn open(
    file: &File,
    evidence: Option<&File>,
    orders: &[Order],
    budget: &Budget,
) -> Result<FilesResponse, Error> {
    let File { name, bytes } = file;
    formats::check_name(name)?;
    let mut remarks = Vec::new();
    let text = formats::decode(bytes, &mut remarks)?;
    Ok(match Format::detect(name, &text) {
        Some(Format::Csplib) => FilesResponse::Meetings(text),
        _ if Plan::is_record(&text) => FilesResponse::Meetings(text),
        Some(Format::Sheet) => {
            let mut preview = sheet::preview(&text, orders)?;
            preview.remarks.extend(remarks);
            let budget = budget.for_time(TIME_FOR_FIRST_ANSWER);
            let safest = preview
                .problem
                .clone()
                .and_then(|it| Session::new(it).ask(FindSafest::default(), &budget).ok());
            let answer = safest.filter(|it| it.exact).map(|it| it.text).unwrap_or_default();
            FilesResponse::Sheet(Box::new(Reading { preview, answer }))
        }
        format => match formats::read_text(format, &text, &mut remarks) {
            Err(_) if text.contains("\"ivscsp-lesson\"") => FilesResponse::Lesson(text),
            problem => {
                let mut opened = Opened { problem: problem?, remarks };
                if let Some(File { name, bytes }) = evidence {
                    formats::observe(&mut opened, name, bytes)?;
                }
                FilesResponse::Opened(Box::new(opened.in_own_terms()))
            }
        },
    })
}
