//! Reads the range that a measure has in a row.

use super::columns::{Column, Measure};
use super::content::{self, Amount, Content};
use super::field::{Field, Place, Result, Row, at};
use super::words::Part;
use crate::formats::error::quoted;
use crate::model::{Cell, Value};

/// What a sheet says about one option or pair.
#[derive(Debug, Clone)]
pub(super) struct Estimate {
    /// `None` where it says `?`.
    pub cell: Option<Cell>,
    pub place: Place,
}

/// Reads the estimates of one table, and keeps what they have in common.
#[derive(Default)]
pub(super) struct Estimator<'a> {
    /// Fields whose units differ from each other's, though they agree.
    units: Vec<(&'a Field<'a>, &'a Amount)>,
    /// Whether the best end is the larger one, where headings name the best and the worst.
    pub best_is_larger: Option<bool>,
    /// The ranges of which only one end is given.
    pub lone_ends: Vec<Place>,
}

impl<'a> Estimator<'a> {
    /// Nothing if the entry is empty or barred.
    pub fn read(&mut self, measure: &Measure, row: Row<'a>) -> Result<Option<Estimate>> {
        let columns = measure.columns();
        let fields = columns.iter().filter_map(|column| at(row, column.number));
        let fields: Vec<&Field> =
            fields.filter(|it| !matches!(it.content, Content::Barred)).collect();
        let Some(first) = fields.first() else { return Ok(None) };
        if fields.iter().all(|field| matches!(field.content, Content::Unknown)) {
            return Ok(Some(Estimate { cell: None, place: first.place }));
        }
        let amount = self.amount(first)?;
        let cell = match (measure, fields.get(1)) {
            (Measure::Ends(column, _), Some(second)) => self.between(column, first, second)?,
            (Measure::Around(centre, column), Some(margin)) => self.around(
                first,
                margin,
                column.heading.contains('%') && !centre.heading.contains('%'),
            )?,
            (Measure::Around(_, margin), None) if margin.number == first.column() => {
                return Err(first.place.fault("this margin has no number beside it"));
            }
            (Measure::Ends(..), None) if !amount.is_range => {
                self.lone_ends.push(first.place);
                amount.cell.clone()
            }
            _ => amount.cell.clone(),
        };
        Ok(Some(Estimate { cell: Some(cell), place: first.place }))
    }

    fn between(&mut self, column: &Column, first: &'a Field, second: &'a Field) -> Result<Cell> {
        let (a, b) = (&self.amount(first)?.cell, &self.amount(second)?.cell);
        let (text, other) = (quoted(first.text), quoted(second.text));
        if column.part != Some(Part::Best) {
            return match a.low() <= b.high() {
                true => Ok(Cell::between(a.low().clone(), b.high().clone())),
                false => Err(first
                    .place
                    .fault(format!("the low end {text} is above the high end {other}"))),
            };
        }
        let is_larger = a.low() > b.low();
        if a != b && *self.best_is_larger.get_or_insert(is_larger) != is_larger {
            let cause =
                format!("the best {text} and the worst {other} are the other way round above");
            return Err(first.place.fault(cause));
        }
        Ok(Cell::between(a.low().min(b.low()).clone(), a.high().max(b.high()).clone()))
    }

    fn around(&mut self, centre: &'a Field, margin: &'a Field, in_percent: bool) -> Result<Cell> {
        let (middle, reach) = (self.amount(centre)?, self.amount(margin)?);
        let is_bare_percentage = in_percent && reach.unit.name.is_empty();
        let scale = if is_bare_percentage { Value::decimal(1, 2) } else { Value::ONE };
        let is_relative = is_bare_percentage || content::is_relative(&middle.unit, &reach.unit);
        let cell =
            content::around(middle.cell.low(), &reach.cell.high().times(&scale), is_relative);
        cell.filter(|_| !middle.is_range && !reach.is_range)
            .ok_or_else(|| centre.place.fault("a value and its margin must be two finite numbers"))
    }

    fn amount(&mut self, field: &'a Field) -> Result<&'a Amount> {
        /// More spellings of a unit than this are not compared with each other.
        const MOST_UNITS: usize = 16;
        let text = quoted(field.text);
        let cause = match &field.content {
            Content::Amount(amount) => {
                match self.units.iter().find(|(_, other)| !amount.unit.agrees_with(&other.unit)) {
                    Some((other, _)) => format!(
                        "{text} has another unit than {} in {}; give all numbers in one unit",
                        quoted(other.text),
                        other.place.name()
                    ),
                    None => {
                        let is_new = self.units.iter().all(|(_, other)| other.unit != amount.unit);
                        if is_new && self.units.len() < MOST_UNITS {
                            self.units.push((field, amount));
                        }
                        return Ok(amount);
                    }
                }
            }
            Content::Date => format!(
                "{text} is a date. The spreadsheet probably made it out of a range such as 3-5: \
                 type that again as “3 to 5”"
            ),
            Content::Broken if field.text.starts_with('=') => {
                "this formula was saved without its value; open the file in a spreadsheet and save it again".to_owned()
            }
            Content::Broken => format!("{text} is a formula's error, not a number"),
            _ => format!("expected a number or a range such as “3 to 5”, found {text}"),
        };
        Err(field.place.fault(cause))
    }
}
