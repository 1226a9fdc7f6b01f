//! Assignments with their intervals and sets, as CSV for programs or as a workbook for people.

use super::{Error, LISTED_IN_ORDER, MakeReport, Page, Row, Rows, Session};
use crate::formats::workbook::{self, Address, Entry, Sheet};
use crate::formats::{Written, csv};
use crate::model::{Pin, Problem};
use crate::notions::Notion;
use crate::report::Report;
use crate::solver::Budget;

/// A page of results as CSV.
pub fn csv(problem: &Problem, page: &Page) -> Written {
    let (rows, remarks) = table(problem, page, |notion, _| notion.code().to_owned());
    Written { text: csv::table(rows), remarks }
}

/// The results as CSV; for an empty set, the most promising assignments.
pub(super) fn listed_csv(
    session: &mut Session,
    rows: &Rows,
    budget: &Budget,
) -> Result<Written, Error> {
    let (page, omissions) = listed(session, rows, budget)?;
    let Written { text, remarks } = csv(session.problem(), &page);
    Ok(Written { text, remarks: [omissions, remarks].concat() })
}

/// The cells of a workbook, as text: the report, and then the allowed assignments, members first.
pub(super) fn workbook(
    session: &mut Session,
    rows: &Rows,
    budget: &Budget,
) -> Result<Written, Error> {
    let time = MakeReport::DEFAULT_TIME.min(budget.time_left() / 2);
    let made =
        session.ask(MakeReport { pins: rows.pins.clone(), site: String::new(), time }, budget)?;
    let problem = session.problem().clone();
    // A short list is in the order of the domains, so its members may come last.
    let is_short = problem.assignment_count() <= LISTED_IN_ORDER.into();
    let limit = if is_short { LISTED_IN_ORDER } else { rows.limit };
    let (mut page, omissions) = listed(session, &Rows { limit, ..rows.clone() }, budget)?;
    page.rows.retain(|it| !problem.semiring.is_bottom(&it.memberships.best));
    let is_chosen =
        |row: &Row| made.report.assignment.as_ref() == Some(&problem.names_of(&row.assignment));
    let rank =
        |row: &Row| (!is_chosen(row), row.memberships.sets.get(&Notion::Po) != Some(&Some(true)));
    page.rows.sort_by(|a, b| {
        let order = a.memberships.worst.cmp(&b.memberships.worst);
        rank(a).cmp(&rank(b)).then(if problem.semiring.is_cost() { order } else { order.reverse() })
    });
    if page.rows.len() > rows.limit {
        page.rows.truncate(rows.limit);
        page.has_more = Some(true);
    }
    let (texts, remarks) = table(&problem, &page, |notion, problem| {
        format!("{} ({notion})", notion.name_in(&problem.semiring))
    });
    let names = problem.variables.len() + usize::from(!problem.about.labels.is_empty());
    let remarks = [omissions, remarks].concat();
    let sheets = [
        sheet("Summary", summary(&made.report, &remarks), usize::MAX),
        sheet("Results", texts, names),
    ];
    Ok(Written { text: workbook::to_text(&sheets), remarks })
}

fn summary(report: &Report, remarks: &[String]) -> Vec<Vec<String>> {
    let sections = report.sections.iter().map(|it| (it.heading.as_str(), &it.lines[..]));
    let mut rows = vec![vec![report.title.clone()]];
    for (heading, lines) in sections.chain([("About the results", remarks)]) {
        let heading = |at| if at == 0 { heading.to_owned() } else { String::new() };
        rows.extend(lines.iter().enumerate().map(|(at, line)| vec![heading(at), line.clone()]));
    }
    rows
}

/// The first columns hold `names`, which stay text even if they look like numbers.
fn sheet(name: &str, rows: Vec<Vec<String>>, names: usize) -> Sheet {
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
    Sheet { name: name.to_owned(), cells, ..Sheet::default() }
}

/// The rows, and remarks on what they leave out.
fn listed(
    session: &mut Session,
    rows: &Rows,
    budget: &Budget,
) -> Result<(Page, Vec<String>), Error> {
    let mut page = session.ask(rows.clone(), budget)?;
    let empty = rows.notion.filter(|_| page.rows.is_empty() && page.has_more == Some(false));
    if empty.is_some() {
        page = session.ask(Rows { notion: None, ..rows.clone() }, budget)?;
    }
    Ok((page, omissions(session.problem(), &rows.pins, empty)))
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

/// A heading and one row for each assignment: its values, its interval, and yes, no or unknown for
/// each set. Then remarks.
fn table(
    problem: &Problem,
    page: &Page,
    heading: fn(Notion, &Problem) -> String,
) -> (Vec<Vec<String>>, Vec<String>) {
    let has_labels = !problem.about.labels.is_empty();
    let notions = page.rows.first().into_iter().flat_map(|row| row.memberships.sets.keys());
    let mut header: Vec<String> = has_labels.then(|| "label".to_owned()).into_iter().collect();
    header.extend(problem.variables.iter().map(|variable| variable.name.clone()));
    header.extend(["worst", "best"].map(String::from));
    header.extend(
        problem.about.source.iter().flat_map(|_| ["source worst", "source best"].map(String::from)),
    );
    header.extend(notions.map(|notion| heading(*notion, problem)));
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
