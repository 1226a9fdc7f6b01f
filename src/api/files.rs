//! Requests about files, so that reading and writing large ones never holds up the page.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::advice::FindSafest;
use super::{Context, Error, Page, Row, Rows, Session};
use crate::formats::sheet::{self, Order, Preview};
use crate::formats::workbook::{self, Address, Entry, Sheet};
use crate::formats::{self, Format, Opened, Written};
use crate::meetings::Plan;
use crate::model::Problem;
use crate::notions::{Notion, Pin};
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
        /// Whether to write cells for a workbook, as [`workbook::to_text`], rather than CSV.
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
                let mut session = Session::new(problem.clone());
                let mut page = session.ask(rows.clone(), &budget)?;
                let is_empty = page.rows.is_empty() && page.has_more == Some(false);
                let empty = rows.notion.filter(|_| is_empty);
                if empty.is_some() {
                    page = session.ask(Rows { notion: None, ..rows.clone() }, &budget)?;
                }
                let mut written = if *for_workbook {
                    let (sheet, remarks) = results_sheet(&problem, &page);
                    Written { text: workbook::to_text(&[sheet]), remarks }
                } else {
                    results_csv(&problem, &page)
                };
                written.remarks.splice(..0, omissions(&problem, &rows.pins, empty));
                FilesResponse::Written(written)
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

/// What pins leave out of the results, and what stands in for a set that is `empty`.
fn omissions(problem: &Problem, pins: &[Pin], empty: Option<Notion>) -> Vec<String> {
    let text = problem.pins_text(pins.iter().copied());
    let pinned = (!pins.is_empty()).then(|| format!("Only assignments with {text} are listed."));
    let among = if pins.is_empty() { "" } else { " among them" };
    let empty = empty.map(|notion| {
        format!("{notion} has no members{among}, so the most promising assignments are listed.")
    });
    pinned.into_iter().chain(empty).collect()
}

/// The results as CSV.
pub fn results_csv(problem: &Problem, page: &Page) -> Written {
    let (rows, remarks) = results(problem, page);
    Written { text: formats::csv::table(rows), remarks }
}

/// The results as cells for a workbook, with remarks. Names stay text, even if they look like numbers.
pub fn results_sheet(problem: &Problem, page: &Page) -> (Sheet, Vec<String>) {
    let (rows, remarks) = results(problem, page);
    let names = problem.variables.len() + usize::from(!problem.about.labels.is_empty());
    let mut cells = Vec::new();
    for (row, texts) in (0..).zip(rows) {
        for (column, text) in (0..).zip(texts).filter(|(_, text)| !text.is_empty()) {
            let is_number = row > 0
                && column as usize >= names
                && text.ends_with(char::is_numeric)
                && !text.contains('/');
            let entry = if is_number { Entry::Number(text) } else { Entry::Text(text) };
            cells.push((Address { row, column }, entry));
        }
    }
    (Sheet { name: "Results".to_owned(), cells, ..Sheet::default() }, remarks)
}

/// A heading and one row for each assignment: its values, its interval, and yes, no or unknown for
/// each set. Then remarks.
fn results(problem: &Problem, page: &Page) -> (Vec<Vec<String>>, Vec<String>) {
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
        Some(false) => (count == 0).then(|| "The set has no members.".to_owned()),
        Some(true) => Some(format!("Only the first {count} assignments are listed.")),
        None => Some(format!("Time ran out after {count} assignments; there may be more.")),
    };
    let is_exact = page.rows.iter().all(|row| row.memberships.exact);
    let unknown = (!is_exact).then(|| "Time ran out where a set says “unknown”.".to_owned());
    let mut ends = page.rows.iter().flat_map(|it| [&it.memberships.worst, &it.memberships.best]);
    let fraction = ends.find(|end| end.is_fraction()).map(|end| {
        format!(
            "A value without a finite decimal is an exact fraction, such as {end}; it is no date."
        )
    });
    let rows = [header].into_iter().chain(page.rows.iter().map(line));
    (rows.collect(), more.into_iter().chain(unknown).chain(fraction).collect())
}
