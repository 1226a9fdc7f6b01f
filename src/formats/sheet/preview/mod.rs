//! How a sheet was understood, as plain data for the page. Each control holds the orders that it gives.

mod excerpt;
mod roles;
mod settings;

use serde::{Deserialize, Serialize};

pub use excerpt::{Excerpt, Look};
pub use settings::Blank;

use super::cells::{Book, Cells};
use super::guess::{self, Answer, Doubt, Weight};
use super::orders::Order;
use crate::formats::error::Result;
use crate::model::Problem;

/// A sheet with its reading.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The problem, once nothing is open and nothing is at fault.
    pub problem: Option<Problem>,
    /// What is at fault.
    pub fault: Option<String>,
    /// The reading in words; empty without a problem.
    pub sentence: String,
    /// What was converted or left out.
    pub remarks: Vec<String>,
    /// What must be answered first.
    pub doubts: Vec<Doubt>,
    /// What to pick, and what the numbers are.
    pub menus: Vec<Menu>,
    /// The rates, budgets and worths that the reading needs.
    pub blanks: Vec<Blank>,
    /// The cells.
    pub excerpts: Vec<Excerpt>,
}

/// A choice, of which one option holds.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Menu {
    /// What is chosen.
    pub label: String,
    /// At least one.
    pub options: Vec<Answer>,
    /// The position of the one that holds.
    pub current: usize,
}

/// Reads a decoded CSV file or workbook, and tells how. Only a file without cells is an error.
pub fn preview(text: &str, orders: &[Order]) -> Result<Preview> {
    let book = Book::read(text, orders.contains(&Order::Transpose))?;
    let (cells, mut preview) = (Cells::of(&book), Preview::default());
    let (proposal, mut fault) = match guess::propose(&cells, orders) {
        Ok(proposal) => (Some(proposal), None),
        Err(fault) => (None, Some(fault)),
    };
    if let Some(proposal) = &proposal {
        // Whatever else is in doubt has its likeliest answer on show in a control.
        let is_asked = |it: &&Doubt| {
            it.weight == Weight::Open || matches!(it.answers[0].orders[..], [Order::As(_)])
        };
        preview.doubts = proposal.doubts.iter().filter(is_asked).cloned().collect();
        preview.menus = settings::menus(proposal, &preview.doubts);
        preview.blanks = settings::blanks(&proposal.reading);
        let is_filled = preview.blanks.iter().all(|it| !it.is_needed || !it.text.trim().is_empty());
        match is_filled.then(|| super::understand(proposal, &cells)) {
            Some(Ok((problem, mut said))) if preview.doubts.is_empty() => {
                preview.remarks = said.split_off(1);
                (preview.problem, preview.sentence) = (Some(problem), said.concat());
            }
            Some(Err(own)) if !preview.doubts.iter().any(|it| it.weight == Weight::Open) => {
                fault = Some(own)
            }
            _ => {}
        }
    }
    let place = fault.as_ref().and_then(|it| it.place);
    preview.excerpts = excerpt::excerpts(proposal.as_ref().map(|it| &it.reading), &cells, place);
    preview.fault = fault.map(|it| book.locate(it).to_string());
    Ok(preview)
}
