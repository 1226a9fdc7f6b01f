//! The sheets and the answer key, each one HTML file to print, and the links as a spreadsheet.

mod html;
mod key;
mod rows;
mod sheet;
mod tables;

pub use key::key;
pub use sheet::sheets;

use super::Class;
use crate::formats::csv;

/// Each student with a link, as CSV.
pub fn links(class: &Class, links: &[String]) -> String {
    let rows = class.exercises.iter().zip(links);
    let rows = rows.map(|(exercise, link)| vec![exercise.student.clone(), link.clone()]);
    csv::table([vec!["student".to_owned(), "link".to_owned()]].into_iter().chain(rows))
}
