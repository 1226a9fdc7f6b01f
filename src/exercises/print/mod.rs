//! The sheets and the answer key, each one HTML file to print, and the links.

mod html;
mod key;
mod rows;
mod sheet;
mod tables;

pub use key::key;
pub use sheet::sheets;

use super::{Class, Exercise};
use crate::formats::{Settings, csv, link};
use rows::Rows;

/// The fragment of a link that opens an exercise in predict mode, at the first set, with the rows of
/// its sheet under the same names.
pub fn fragment(class: &Class, exercise: &Exercise) -> Option<String> {
    let rows = Rows::new(class, exercise);
    let listed: Vec<_> = rows.listed.iter().map(|&s| &class.allowed[s]).collect();
    let mut settings = Settings::new();
    settings.insert("predict".to_owned(), "on".to_owned());
    settings.insert("rows".to_owned(), serde_json::to_string(&listed).ok()?);
    settings.insert("notion".to_owned(), class.notions[0].code().to_owned());
    settings.extend(exercise.alpha.as_ref().map(|it| ("alpha".to_owned(), it.to_string())));
    link::write(&rows.problem, &settings)
}

/// Each student with a link, as CSV.
pub fn links(class: &Class, links: &[String]) -> String {
    let rows = class.exercises.iter().zip(links);
    let rows = rows.map(|(exercise, link)| vec![exercise.student.clone(), link.clone()]);
    csv::table([vec!["student".to_owned(), "link".to_owned()]].into_iter().chain(rows))
}
