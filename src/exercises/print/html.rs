//! The frame of a printed document. Whatever a user wrote enters through [`escape`] or [`text`].

use crate::exercises::{Class, Exercise};
use crate::notions::Notion;

pub(super) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// An element around markup. `tag` may have attributes.
pub(super) fn element(tag: &str, markup: &str) -> String {
    format!("<{tag}>{markup}</{}>", tag.split(' ').next().unwrap_or(tag))
}

/// An element around text.
pub(super) fn text(tag: &str, text: &str) -> String {
    element(tag, &escape(text))
}

/// A table from the markup of its header cells and of each row's cells.
pub(super) fn table(
    class: &str,
    caption: &str,
    head: &str,
    rows: impl Iterator<Item = String>,
) -> String {
    let caption = if caption.is_empty() { String::new() } else { text("caption", caption) };
    let rows: String = rows.map(|row| element("tr", &row) + "\n").collect();
    format!(
        "<table class=\"{class}\">{caption}<thead><tr>{head}</tr></thead>\n<tbody>{rows}</tbody></table>\n"
    )
}

/// A number or a cell, with true minus signs.
pub(super) fn number(written: &str) -> String {
    text("td class=\"number\"", &written.replace('-', "−"))
}

/// A set's abbreviation and name, with its α.
pub(super) fn set_name(notion: Notion, exercise: &Exercise) -> String {
    let semiring = &exercise.problem.semiring;
    let alpha = exercise.alpha.as_ref().filter(|_| notion.takes_alpha());
    let alpha = alpha.map(|it| format!(" = {}", it.pretty())).unwrap_or_default();
    format!("{} {}{alpha}", text("b", notion.code()), escape(notion.name_in(semiring)))
}

/// One student's part, which starts a page.
pub(super) fn part(class: &Class, exercise: &Exercise, kind: &str, markup: &str) -> String {
    let (title, student) = (text("h2", &class.title), text("b", &exercise.student));
    let kind = escape(&format!("{kind} {}", class.seed));
    format!("<article>\n<header>{title}<p>{kind} · {student}</p></header>\n{markup}</article>\n")
}

/// A whole file, which loads nothing and runs nothing. `advice` shows on a screen only.
pub(super) fn document(title: &str, advice: &str, parts: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n{}\n\
         <style>\n{}</style>\n</head>\n<body>\n<main>\n<div class=\"advice\">{}{}</div>\n{parts}\
         </main>\n</body>\n</html>\n",
        text("title", title),
        include_str!("style.css"),
        text("h1", title),
        text("p", advice),
    )
}
