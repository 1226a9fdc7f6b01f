//! A report as markup that loads nothing and runs nothing. Users' text enters only through [`text`].

use base64::prelude::{BASE64_STANDARD, Engine};

use super::words::{CHANGES, INPUTS};
use super::{Findings, Report, Section, inputs};
use crate::figures::Escaped;
use crate::figures::slice::{self, Scene};
use crate::formats::{Settings, link};

const STYLE: &str = include_str!("style.css");
const PICTURE_SIZE: (f64, f64) = (640.0, 160.0);

fn text(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{}>", Escaped(text), tag.split(' ').next().unwrap_or(tag))
}

fn paragraphs(lines: &[String]) -> String {
    let paragraph = |line: &String| match line.split_once(" — ") {
        Some((label, rest)) => format!("<p>{} — {}</p>\n", text("b", label), Escaped(rest)),
        None => text("p", line) + "\n",
    };
    lines.iter().map(paragraph).collect()
}

fn table(rows: &[Vec<String>]) -> String {
    let row = |(at, row): (usize, &Vec<String>)| {
        let tag = |column: usize, cell: &String| {
            if (at == 0 || column == 0) && !cell.is_empty() { "th" } else { "td" }
        };
        format!(
            "<tr>{}</tr>\n",
            String::from_iter(
                row.iter().enumerate().map(|(column, cell)| text(tag(column, cell), cell))
            )
        )
    };
    format!("<table>{}</table>\n", String::from_iter(rows.iter().enumerate().map(row)))
}

/// The report with its styles, to stand in a page. Its link leads to the site at `site`.
pub fn fragment(findings: &Findings, report: &Report, site: &str) -> String {
    let (problem, numbers) = (findings.problem, inputs::table(findings.problem));
    let section = |(at, Section { heading, lines }): (usize, &Section)| {
        let (class, body) = match (heading.as_str(), &findings.slice, &numbers) {
            _ if at == 0 => (
                "report-answer",
                text("p class=\"report-choice\"", &lines[0]) + &paragraphs(&lines[1..]),
            ),
            (CHANGES, Some((own, _)), _) => {
                let (figure, _) = slice::draw(
                    own,
                    &Scene {
                        problem,
                        selected: findings.chosen(),
                        scenario: None,
                        room: PICTURE_SIZE,
                    },
                );
                // As an image, its styles stay its own.
                let source = BASE64_STANDARD.encode(figure.document());
                (
                    "",
                    paragraphs(lines)
                        + &format!(
                            "<img alt=\"A chart of the same\" src=\"data:image/svg+xml;base64,{source}\">"
                        ),
                )
            }
            (INPUTS, _, Some(rows)) => {
                ("report-small", table(rows) + &paragraphs(&inputs::written(problem)))
            }
            (INPUTS, ..) => ("report-small report-columns", paragraphs(lines)),
            _ => ("", paragraphs(lines)),
        };
        format!("<section class=\"{class}\">{}\n{body}</section>\n", text("h2", heading))
    };
    let mut settings = Settings::new();
    settings.insert("tab".to_owned(), "decide".to_owned());
    let footer = match link::write(problem, &settings) {
        Some(link) => format!(
            "<a href=\"{}#{link}\">Open this problem in ivscsp</a> to change its numbers.",
            Escaped(site)
        ),
        None => "Made with ivscsp. The problem is too large for a link.".to_owned(),
    };
    let sections = String::from_iter(report.sections.iter().enumerate().map(section));
    format!(
        "<style>\n{STYLE}</style>\n<article class=\"report\">{}\n{sections}<p class=\"report-link\">{footer}</p></article>\n",
        text("h1", &report.title)
    )
}

/// A whole file around a [`fragment`].
pub fn document(title: &str, fragment: &str) -> String {
    let head = "<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">";
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n{head}\n{}\n</head>\n<body>\n<main>\n{fragment}</main>\n</body>\n</html>\n",
        text("title", title)
    )
}
