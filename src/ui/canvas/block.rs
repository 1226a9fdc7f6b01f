//! Blocks of cells to and from spreadsheets.

use rustc_hash::FxHashMap;

use super::sheet::{Sheet, Spot};
use super::text::value_heading;
use crate::model::cell_text::{self, CellTextError};
use crate::model::edit::fields_under_headings;
use crate::model::{Cell, Constraint, Problem, tuple_index};

/// A rectangle of cells in one table.
pub(super) struct Block<'a> {
    pub problem: &'a Problem,
    pub constraint: &'a Constraint,
    pub sheet: &'a Sheet,
    /// The top left cell.
    pub first: Spot,
    /// The bottom right cell.
    pub last: Spot,
}

/// A tuple, and the row and column of the pasted field that is meant for it.
type Placing = (usize, Spot);

impl Block<'_> {
    pub fn tuples(&self) -> impl Iterator<Item = usize> {
        (self.first.row..=self.last.row).flat_map(|row| self.row_tuples(row))
    }

    fn row_tuples(&self, row: usize) -> impl Iterator<Item = usize> {
        (self.first.column..=self.last.column)
            .map(move |column| self.sheet.tuple_at(Spot { row, column }))
    }

    /// The cells as text; `with_names` adds the headings, by which a paste finds its tuples again.
    pub fn copied(&self, with_names: bool) -> Vec<Vec<String>> {
        let variable = |axis: usize| &self.problem.variables[self.constraint.scope[axis]];
        let labels = if with_names { self.label_count() } else { 0 };
        let mut heading: Vec<String> =
            (0..labels).map(|axis| variable(axis).name.clone()).collect();
        if self.sheet.is_grid {
            heading.extend_from_slice(&variable(1).domain);
        } else {
            heading.push(value_heading(&self.problem.semiring).to_owned());
        }
        let row = |row| {
            let start = self.sheet.tuple_at(Spot { row, column: 0 });
            let names = self.problem.tuple_names(self.constraint, start).into_iter().take(labels);
            let cells = self.row_tuples(row).map(|it| self.constraint.table.get(it).to_string());
            names.map(str::to_owned).chain(cells).collect()
        };
        let rows = (self.first.row..=self.last.row).map(row);
        with_names.then_some(heading).into_iter().chain(rows).collect()
    }

    fn label_count(&self) -> usize {
        if self.sheet.is_grid { 1 } else { self.constraint.scope.len() }
    }

    /// The cells that pasting these fields sets. An empty field leaves its cell alone.
    pub fn pasted(&self, fields: &[Vec<String>]) -> Result<Vec<(usize, Cell)>, String> {
        let is_single = matches!(fields, [row] if row.len() == 1);
        let placings = if is_single {
            self.tuples().map(|tuple| (tuple, Spot::default())).collect()
        } else {
            let named = self.by_names(fields).or_else(|| self.under_other_names(fields));
            named.map_or_else(|| self.by_position(fields), Ok)?
        };
        let cell = |(tuple, Spot { row, column }): Placing| {
            let text = fields[row].get(column).filter(|text| !text.is_empty())?;
            Some(match cell_text::parse(text, &self.problem.semiring) {
                Ok(cell) => Ok((tuple, cell)),
                Err(CellTextError::Ambiguous { mut readings, .. })
                    if !is_single && has_decimal_comma(text) =>
                {
                    Ok((tuple, readings.swap_remove(0)))
                }
                Err(_) => match self.problem.known_cell(text) {
                    Ok(cell) => Ok((tuple, cell)),
                    Err(error) if is_single => Err(error.0),
                    Err(error) => {
                        Err(format!("row {}, column {} of the paste: {error}", row + 1, column + 1))
                    }
                },
            })
        };
        placings.into_iter().filter_map(cell).collect()
    }

    /// For fields that name their tuples, as a grid with headings or as a list of rows.
    fn by_names(&self, fields: &[Vec<String>]) -> Option<Vec<Placing>> {
        let domain = |&x: &usize| self.problem.variables[x].domain.iter().zip(0..).collect();
        let domains: Vec<FxHashMap<&String, usize>> =
            self.constraint.scope.iter().map(domain).collect();
        // `order` says which of the names is that of each variable of the scope.
        let tuple = |names: &[&String], order: &[usize]| {
            let value = |(&at, domain): (&usize, &FxHashMap<&String, usize>)| {
                Some((*domain.get(names[at])?, domain.len()))
            };
            order.iter().zip(&domains).map(value).collect::<Option<Vec<_>>>().map(tuple_index)
        };
        // Values may be numbers too. Bare cells are told from names by their first field.
        let corner = fields.first()?.first()?;
        let has_heading = self.problem.known_cell(corner).is_err();
        let grid = |order: &Vec<usize>| {
            let spots = (1..fields.len())
                .flat_map(|row| (1..fields[row].len()).map(move |column| Spot { row, column }));
            let placing = |at: Spot| {
                Some((tuple(&[&fields[at.row][0], fields[0].get(at.column)?], order)?, at))
            };
            spots.map(placing).collect::<Option<Vec<_>>>().filter(|it| !it.is_empty())
        };
        let list = |start: usize, order: &Vec<usize>| {
            let placing = |row: usize| {
                let names = fields[row].split_last()?.1;
                let names: Vec<&String> =
                    (names.len() == domains.len()).then_some(names)?.iter().collect();
                Some((tuple(&names, order)?, Spot { row, column: names.len() }))
            };
            (start..fields.len())
                .map(placing)
                .collect::<Option<Vec<_>>>()
                .filter(|it| !it.is_empty())
        };
        if !has_heading && self.by_position(fields).is_ok() {
            return None;
        }
        let in_order = |order: &Vec<usize>| {
            let grid = (has_heading && domains.len() == 2).then(|| grid(order)).flatten();
            list(0, order).or(grid).or_else(|| has_heading.then(|| list(1, order))?)
        };
        self.orders(&fields[0]).iter().find_map(in_order)
    }

    /// Where each variable may stand in a paste with this first row, the likeliest order first.
    fn orders(&self, heading: &[String]) -> Vec<Vec<usize>> {
        let scope = &self.constraint.scope;
        let name = |place: usize| self.problem.variables[scope[place]].name.to_lowercase();
        let column = |place| {
            heading.iter().take(scope.len()).position(|it| it.trim().to_lowercase() == name(place))
        };
        let named = (0..scope.len()).map(column).collect::<Option<Vec<_>>>();
        // Two names may differ only in their letter case.
        if let Some(named) = named.filter(|it| (0..scope.len()).all(|at| it.contains(&at))) {
            return vec![named];
        }
        if scope.len() != 2 {
            return vec![(0..scope.len()).collect()];
        }
        // A grid's corner names the variable of its rows, and perhaps the other one after a stroke.
        let corner = heading[0].to_lowercase();
        let rows = corner.split(['\\', '/', '–']).next().unwrap_or_default().trim();
        let is_grid =
            heading.get(1).is_some_and(|it| self.problem.variables[scope[0]].domain.contains(it));
        let mut orders = vec![vec![0, 1], vec![1, 0]];
        if is_grid && [corner.trim(), rows].contains(&&*name(1)) {
            orders.reverse();
        }
        orders
    }

    /// For a whole table of the same size, whose headings name other values.
    fn under_other_names(&self, fields: &[Vec<String>]) -> Option<Vec<Placing>> {
        let sizes = self.problem.scope_sizes(&self.constraint.scope);
        let spots = fields_under_headings(fields, &sizes, self.problem)?;
        Some(spots.into_iter().map(|(row, column)| Spot { row, column }).enumerate().collect())
    }

    /// From the first cell rightwards and downwards. A list also takes a row, or its whole grid.
    fn by_position(&self, fields: &[Vec<String>]) -> Result<Vec<Placing>, String> {
        let (rows, columns) = (fields.len(), fields.iter().map(Vec::len).max().unwrap_or(0));
        let spots = (0..rows)
            .flat_map(|row| (0..fields[row].len()).map(move |column| Spot { row, column }));
        let (sheet, start) = (self.sheet, self.sheet.tuple_at(self.first));
        let room = Spot {
            row: sheet.count.row - self.first.row,
            column: sheet.count.column - self.first.column,
        };
        let is_matrix = self.problem.scope_sizes(&self.constraint.scope) == [rows, columns];
        let stride = if rows <= room.row && columns <= room.column {
            sheet.count.column
        } else if !sheet.is_grid && (rows == 1 || is_matrix) && rows * columns <= room.row {
            columns
        } else {
            return Err(format!(
                "the paste is {rows} × {columns} cells, but from here the table has {} × {}",
                room.row, room.column
            ));
        };
        Ok(spots.map(|at| (start + at.row * stride + at.column, at)).collect())
    }
}

/// In a block from a spreadsheet, `2,5` is a number. `2,500` could still be either of two.
fn has_decimal_comma(text: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let parts = text.split_once(',');
    parts.is_some_and(|(whole, rest)| is_digits(whole) && is_digits(rest) && rest.len() != 3)
}
