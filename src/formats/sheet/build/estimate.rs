//! Reads the range that a measure has in a row.

use rustc_hash::FxHashMap;

use super::super::cells::unit::Unit;
use super::super::cells::{
    self, Amount, Cells, Content, Field, Place, Result, Row, at, is_relative,
};
use super::super::orders::Role;
use super::super::reading::{Column, Measure, Source, Table};
use super::Notes;
use super::units::Conversion;
use crate::formats::error::quoted;
use crate::formats::positions::fold;
use crate::model::{Cell, Value};

/// What the owner's words stand for, by their folded spelling.
pub(super) type Words = FxHashMap<String, Content>;

/// What a sheet says about one option or pair.
#[derive(Debug, Clone)]
pub(super) struct Estimate {
    /// `None` where it says `?`.
    pub cell: Option<Cell>,
    pub place: Place,
}

/// Reads the estimates of measures that are compared with each other.
pub(super) struct Estimator<'a> {
    words: &'a Words,
    conversion: Conversion,
    headings: FxHashMap<u32, Unit>,
}

impl<'a> Estimator<'a> {
    pub fn new(
        measures: &[&Measure],
        table: &Table,
        (cells, words): (&'a Cells<'a>, &'a Words),
        notes: &mut Notes,
    ) -> Result<Estimator<'a>> {
        let mut headings = FxHashMap::default();
        for source in measures.iter().map(|it| &it.source) {
            for column in source.columns() {
                // The headings of a grid are names.
                let heading = if measures.len() > 1 { "" } else { &column.heading };
                let is_an_end = matches!(source, Source::Ends(..));
                headings.insert(column.number, Unit::of_heading(heading, is_an_end));
            }
        }
        let is_margin = |column| {
            measures.iter().any(
                |it| matches!(&it.source, Source::Around(_, margin) if margin.number == column),
            )
        };
        let fields = table.data(cells).flatten().filter_map(|field| {
            let is_share =
                field.amount().is_some_and(|it| &*it.unit.name == "%") && is_margin(field.column());
            Some((headings.get(&field.column()).filter(|_| !is_share)?, field))
        });
        let conversion = Conversion::of(fields, cells)?;
        notes.units.extend(conversion.target);
        notes.totals.extend(
            measures.first().filter(|it| it.role == Role::Use).map(|_| conversion.unit.clone()),
        );
        Ok(Estimator { words, conversion, headings })
    }

    fn content(&self, field: &'a Field) -> &'a Content {
        let own =
            Some(self.words).filter(|it| !it.is_empty()).and_then(|it| it.get(&fold(field.text)));
        own.unwrap_or(&field.content)
    }

    /// Nothing if the entry is empty or barred.
    pub fn read(
        &self,
        source: &Source,
        row: Row<'a>,
        notes: &mut Notes,
    ) -> Result<Option<Estimate>> {
        let is_barred = |it: &&'a Field| matches!(self.content(it), Content::Barred);
        let mut fields = source.fields(row).filter(|it| !is_barred(it));
        let (Some(first), second) = (fields.next(), fields.next()) else { return Ok(None) };
        if [first].into_iter().chain(second).all(|it| matches!(self.content(it), Content::Unknown))
        {
            return Ok(Some(Estimate { cell: None, place: first.place }));
        }
        let (cell, amount) = self.amount(first)?;
        let cell = match (source, second) {
            (Source::Ends(..), Some(second)) => {
                let (high, _) = self.amount(second)?;
                if cell.low() > high.high() {
                    let (low, high) = (quoted(first.text), quoted(second.text));
                    return Err(first
                        .place
                        .fault(format!("the low end {low} is above the high end {high}")));
                }
                Cell::between(cell.low().clone(), high.high().clone())
            }
            (Source::Around(centre, column), Some(margin)) => {
                self.around([first, margin], [centre, column])?
            }
            (Source::Around(_, margin), None) if margin.number == first.column() => {
                return Err(first.place.fault("this margin has no number beside it"));
            }
            (Source::Ends(..), None) if !amount.is_range => {
                if let Some(other) = source
                    .fields(row)
                    .find(|it| is_barred(it) && !it.text.contains(char::is_alphabetic))
                {
                    return Err(other.place.fault(
                        "a dash at one end of a range may mean 0, or nothing; type 0, or clear it",
                    ));
                }
                notes.lone_ends.push(first.place);
                cell
            }
            _ => cell,
        };
        Ok(Some(Estimate { cell: Some(cell), place: first.place }))
    }

    /// The one finite range of a cell, such as a capacity.
    pub fn finite(&self, row: Row<'a>, column: u32) -> Result<Option<Cell>> {
        at(row, column).map(|it| Ok(self.amount(it)?.0)).transpose()
    }

    fn around(&self, [centre, margin]: [&'a Field; 2], columns: [&Column; 2]) -> Result<Cell> {
        let ((middle, own), (reach, given)) = (self.amount(centre)?, self.amount(margin)?);
        let in_percent = columns.map(|it| it.heading.contains('%')) == [false, true];
        let is_bare_percentage = in_percent && given.unit.name.is_empty();
        let reach = if is_bare_percentage {
            given.cell.high().times(&Value::decimal(1, 2))
        } else {
            reach.high().clone()
        };
        let cell = cells::around(
            middle.low(),
            &reach,
            is_bare_percentage || is_relative(&own.unit, &given.unit),
        );
        cell.filter(|_| !own.is_range && !given.is_range)
            .ok_or_else(|| centre.place.fault("a value and its margin must be two finite numbers"))
    }

    fn amount(&self, field: &'a Field) -> Result<(Cell, &'a Amount)> {
        let text = || quoted(field.text);
        let cause = match self.content(field) {
            Content::Amount(amount) => {
                let heading = self.headings.get(&field.column());
                return Ok((heading.map_or_else(|| amount.cell.clone(), |it| self.conversion.apply(amount, it)), amount));
            }
            Content::Date => format!(
                "{} is a date. The spreadsheet probably made it out of a range such as 3-5: \
                 type that again as “3 to 5”", text()
            ),
            Content::Broken if field.text.starts_with('=') => {
                "this formula was saved without its value; open the file in a spreadsheet and save it again".to_owned()
            }
            Content::Broken => format!("{} is a formula's error, not a number", text()),
            _ => format!("expected a number or a range such as “3 to 5”, found {}", text()),
        };
        Err(field.place.fault(cause))
    }
}
