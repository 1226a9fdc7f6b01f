//! Finds a cell among the columns of a table's row, by their headings.

use super::grid::{cell, is_cell_heading};
use super::numbers::Numbers;
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, Result};
use crate::formats::sheet::{self, Part};
use crate::model::Cell;

/// Where a cell lies among the columns after the scope.
#[derive(Clone, Copy)]
pub(super) enum Columns {
    /// In the first few. Further pieces may run on, unless other columns follow.
    First(usize),
    /// In two that are headed as its ends.
    Ends([usize; 2]),
    /// In a value and the margin after it.
    Around(usize),
}

impl Columns {
    pub fn of(headings: &[&str]) -> Columns {
        let parts: Vec<_> = headings.iter().map(|heading| sheet::part(heading)).collect();
        let only = |part| {
            let mut columns = (0..parts.len()).filter(|&column| parts[column] == Some(part));
            columns.next().filter(|_| columns.next().is_none())
        };
        let ends =
            Part::ENDS.into_iter().find_map(|(first, second)| Some([only(first)?, only(second)?]));
        match (headings, ends, only(Part::Margin)) {
            ([_, _], Some([0, 1]), _) => Columns::First(usize::MAX),
            (_, Some(ends), _) => Columns::Ends(ends),
            (_, _, Some(margin @ 1..)) => Columns::Around(margin - 1),
            _ => match headings.iter().take_while(|heading| is_cell_heading(heading)).count() {
                count if count == headings.len() => Columns::First(usize::MAX),
                count => Columns::First(count),
            },
        }
    }

    pub fn includes(self, column: usize) -> bool {
        match self {
            Columns::First(width) => column < width,
            Columns::Ends(ends) => ends.contains(&column),
            Columns::Around(centre) => column == centre || column == centre + 1,
        }
    }

    pub fn read(self, row: &[&str], numbers: &Numbers, builder: &Builder) -> Result<Cell> {
        let field = |column: usize| row.get(column).copied().unwrap_or_default();
        match self {
            Columns::First(width) => cell(row, width, numbers, builder),
            Columns::Ends(_) if row.len() == 1 => cell(row, 1, numbers, builder),
            Columns::Ends(ends) => cell(&ends.map(field), 2, numbers, builder),
            Columns::Around(centre) => match [centre, centre + 1].map(field) {
                [value, ""] => cell(&[value], 1, numbers, builder),
                [value, margin] => {
                    let (value, reach) = (numbers.read(value)?, numbers.read(margin)?);
                    let is_relative = margin.ends_with('%') && !field(centre).ends_with('%');
                    let cell = sheet::around(&value, &reach, is_relative);
                    let cell =
                        cell.ok_or_else(|| FormatError::expected("finite numbers", margin))?;
                    cell.check(&builder.problem.semiring)?;
                    Ok(cell)
                }
            },
        }
    }
}
