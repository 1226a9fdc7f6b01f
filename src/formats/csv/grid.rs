//! Reads one constraint's table from a sheet: a header, rows, and perhaps a default.

use super::columns::Columns;
use super::numbers::Numbers;
use crate::formats::builder::Builder;
use crate::formats::draft::Draft;
use crate::formats::error::{FormatError, Result, listed};
use crate::formats::fields;
use crate::formats::sheet::{self, Part};
use crate::model::{Cell, Constraint};

const CELL_HEADINGS: [&str; 6] = ["low", "high", "value", "cost", "gain", "preference"];

pub(super) struct Grid {
    pub name: String,
    place: String,
    draft: Draft<Cell>,
    default: Option<Cell>,
    columns: Columns,
}

pub(super) fn is_cell_heading(heading: &str) -> bool {
    CELL_HEADINGS.iter().any(|it| it.eq_ignore_ascii_case(heading))
}

impl Grid {
    /// The header has the scope, then the cell's columns, then any others, which go to `ignored`.
    pub fn start(
        builder: &mut Builder,
        header: &[&str],
        ignored: &mut Vec<String>,
    ) -> Result<Grid> {
        let is_heading = |field: &&&str| {
            is_cell_heading(field) || sheet::part(field).is_some_and(Part::is_of_range)
        };
        let is_variable = |field: &&&str| builder.find_variable(field).is_some();
        let arity = match header {
            // Our own header, which must hold for variables named like headings too.
            [scope @ .., "low", "high"] if scope.iter().all(|it| is_variable(&it)) => scope.len(),
            _ => header.iter().take_while(|it| is_variable(it) || !is_heading(it)).count(),
        };
        let (scope, rest) = header.split_at(arity);
        let columns = Columns::of(rest);
        let others = rest.iter().enumerate().filter(|&(column, _)| !columns.includes(column));
        ignored.extend(others.map(|(_, heading)| format!("column {heading}")));
        let place = builder.constraint_place(scope);
        let variables = scope.iter().map(|name| builder.variable(name)).collect::<Result<_>>();
        let draft = variables.and_then(|scope| builder.start_table(scope));
        let draft = draft.map_err(|error| error.within(&place))?;
        Ok(Grid { name: String::new(), place, draft, default: None, columns })
    }

    /// Whether `field` is a value of the first variable, in a row that lacks its empty first field.
    pub fn can_start_row(&self, builder: &Builder, field: &str) -> bool {
        self.draft.scope.first().is_some_and(|&x| builder.find_value(x, field).is_some())
    }

    pub fn add_row(&mut self, builder: &Builder, numbers: &Numbers, row: &[&str]) -> Result<()> {
        let columns = self.columns;
        match row.split_at_checked(self.draft.scope.len()) {
            Some((names, rest)) => {
                builder.add_row(&mut self.draft, names, &|| columns.read(rest, numbers, builder))
            }
            None => {
                Err(FormatError::expected("a value for each variable, then a cell", &listed(row)))
            }
        }
        .map_err(|error| error.within(&self.place))
    }

    pub fn set_default(
        &mut self,
        builder: &Builder,
        numbers: &Numbers,
        row: &[&str],
    ) -> Result<()> {
        let blanks = row.iter().take(self.draft.scope.len()).take_while(|it| it.is_empty()).count();
        let default = match self.default {
            Some(_) => Err(FormatError::new("the row “default” is there twice")),
            None => self.columns.read(&row[blanks..], numbers, builder),
        };
        self.default = Some(default.map_err(|error| error.within(&self.place))?);
        Ok(())
    }

    pub fn finish(self, builder: &mut Builder) -> Result<()> {
        let constraint = builder.finish_table(self.draft, self.default);
        let constraint = constraint.map_err(|error| error.within(&self.place))?;
        builder.problem.constraints.push(Constraint { name: self.name, ..constraint });
        Ok(())
    }
}

/// One number, a cell as typed in the page, or the low and high ends of each piece.
pub(super) fn cell(
    columns: &[&str],
    width: usize,
    numbers: &Numbers,
    builder: &Builder,
) -> Result<Cell> {
    let semiring = &builder.problem.semiring;
    let last = columns.iter().take(width).rposition(|field| !field.is_empty());
    let columns = &columns[..last.map_or(0, |last| last + 1)];
    let piece = |ends: &[&str]| Ok((numbers.read(ends[0])?, numbers.read(ends[ends.len() - 1])?));
    match columns {
        [] => Err(FormatError::new("missing cell; expected a number, or a low and a high one")),
        [text] if !Numbers::is_one(text) => builder.typed_cell(text),
        [_, _, ..] if columns.len() % 2 == 1 => Err(FormatError::expected(
            "a low and a high end for each piece (a decimal comma needs quotes)",
            &listed(columns),
        )),
        _ => fields::cell(columns.chunks(2).map(piece).collect::<Result<_>>()?, semiring),
    }
}
