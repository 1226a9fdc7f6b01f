//! Ordinary spreadsheets, which have none of our keywords. One is read in three steps:
//!
//! 1. its `cells`, as the spreadsheet shows them;
//! 2. a `reading`, which gives everything a role. The `guess` proposes one within the owner's
//!    `orders`, and says what is in doubt;
//! 3. `build` makes the problem from those two alone.

mod build;
mod cells;
mod guess;
mod orders;
mod preview;
mod reading;
mod wording;

pub(super) use cells::{around, is_delimited};
pub use guess::{Answer, Doubt};
pub(super) use guess::{Part, part};
pub use orders::{Choose, Kind, Order, Places, Role};
pub use preview::{Blank, Excerpt, Look, Menu, Preview, preview};

use super::error::{FormatError, Result};
use crate::model::Problem;
use build::Notes;
use cells::{Book, Cells};
use guess::{Proposal, Weight};

/// Reads a decoded CSV file or workbook. The first remark says how it was understood. What is in
/// doubt is an error, which has the flags that would settle it.
pub fn read(text: &str, orders: &[Order], remarks: &mut Vec<String>) -> Result<Problem> {
    let book = Book::read(text, orders.contains(&Order::Transpose))?;
    let cells = Cells::of(&book);
    let proposal = guess::propose(&cells, orders).map_err(|it| book.locate(it))?;
    let open = proposal.doubts.iter().filter(|it| !matches!(it.weight, Weight::Noted(_)));
    let open = Vec::from_iter(open.map(Doubt::with_flags));
    let is_open = proposal.doubts.iter().any(|it| it.weight == Weight::Open);
    // A faulty cell is told first, unless an answer may leave it out.
    let understood = (!is_open).then(|| understand(&proposal, &cells));
    let is_told = |it: &cells::Result<_>| {
        open.is_empty()
            || it.as_ref().is_err_and(|it| it.place.is_some() && proposal.reading.words.is_empty())
    };
    let Some(understood) = understood.filter(is_told) else {
        let what = "this sheet can be read in several ways. Say which with “ivscsp convert FILE OUT.json” and these flags";
        return Err(FormatError::new(format!("{what}.\n{}", open.join("\n"))));
    };
    let (problem, mut said) = understood.map_err(|it| book.locate(it))?;
    let noted = proposal
        .doubts
        .into_iter()
        .filter_map(|it| if let Weight::Noted(note) = it.weight { Some(note) } else { None });
    said.splice(1..1, noted);
    remarks.extend(said);
    Ok(problem)
}

/// The problem, and the reading in a sentence that any remarks follow.
fn understand(proposal: &Proposal, cells: &Cells) -> cells::Result<(Problem, Vec<String>)> {
    let (reading, mut notes) = (&proposal.reading, Notes::default());
    if !reading.tables.iter().any(reading::Table::counts) {
        return Err(guess::nothing_found(cells).into());
    }
    let problem = build::problem(reading, cells, &mut notes)?;
    let frames = build::frames(reading, cells)?;
    let mut said = vec![wording::sentence(reading, &frames)];
    said.extend(
        proposal.remarks.iter().cloned().chain(wording::remarks(reading, &frames, cells, &notes)),
    );
    Ok((problem, said))
}
