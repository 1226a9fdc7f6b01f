//! Brings the numbers that are compared with each other into one unit, or refuses them.

use super::super::cells::unit::{self, CLOCK, Unit};
use super::super::cells::{Amount, Cells, Field, Result};
use crate::formats::error::quoted;
use crate::model::{Cell, Value};

/// More spellings than this cannot agree.
const MOST_UNITS: usize = 16;

/// What to multiply by, for each unit that a column's numbers have under one heading.
#[derive(Default)]
pub(super) struct Conversion {
    factors: Vec<(Unit, Unit, Value)>,
    /// The unit of the results, if it is not that of every number.
    pub target: Option<&'static str>,
    /// The currency or the unit of the results; possibly empty.
    pub unit: String,
}

/// The first number in some unit, and what its heading says.
type Sample<'a> = (&'a Field<'a>, &'a Unit, &'a Unit);

impl Conversion {
    /// Each field comes with the unit of its heading.
    pub fn of<'a>(
        fields: impl Iterator<Item = (&'a Unit, &'a Field<'a>)>,
        cells: &Cells,
    ) -> Result<Conversion> {
        let mut samples: Vec<Sample> = vec![];
        for (heading, field) in fields {
            // Nothing is nothing in any unit.
            let has_size =
                |it: &&Amount| !it.cell.ends().all(|end| end.is_zero() || end.is_infinite());
            let Some(Amount { unit, .. }) = field.amount().filter(has_size) else { continue };
            if samples.len() <= MOST_UNITS
                && !samples.iter().any(|it| (it.1, it.2) == (unit, heading))
            {
                samples.push((field, unit, heading));
            }
        }
        let refusal = |own: &Field, other: Option<&Field>| {
            let other = other
                .map(|it| format!("{} in {}", quoted(it.text), cells.book.cell_name(it.place)));
            let other = other.unwrap_or_else(|| "its heading".to_owned());
            own.place.fault(format!(
                "{} has another unit than {other}; give all numbers in one unit",
                quoted(own.text)
            ))
        };
        let is_large = samples
            .iter()
            .any(|it| it.1.is_scaled || !it.1.currency.is_empty() || !it.2.currency.is_empty());
        let meanings = Vec::from_iter(samples.iter().map(|it| meaning(it, is_large)));
        let is_clash = |a: &str, b: &str| a != b && !a.is_empty() && !b.is_empty();
        let kind = |name: &str| unit::known(name).map(|it| it.0);
        let is_mixed =
            meanings.iter().any(|a| meanings.iter().any(|b| is_clash(&a.0.name, &b.0.name)));
        for (at, ((field, own, heading), (unit, _))) in samples.iter().zip(&meanings).enumerate() {
            let is_foreign = kind(&unit.name).is_some()
                && kind(&heading.name).is_some_and(|it| Some(it) != kind(&unit.name));
            if is_clash(&own.currency, &heading.currency) || is_foreign || at == MOST_UNITS {
                return Err(refusal(field, None));
            }
            let differs = |other: &Unit| {
                let names_agree = match (&*unit.name, &*other.name) {
                    (a, b) if a == b => true,
                    // A number may go without the unit of the others, if that is known and there is only one.
                    ("", name) | (name, "") => name == "%" || kind(name).is_some() && !is_mixed,
                    (a, b) => kind(a).is_some() && kind(a) == kind(b),
                };
                !names_agree
                    || is_clash(&unit.currency, &other.currency)
                    || heading.is_scaled && unit.is_scaled != other.is_scaled
            };
            if let Some(other) = meanings[..at].iter().position(|it| differs(&it.0)) {
                return Err(refusal(field, Some(samples[other].0)));
            }
        }
        let known = || meanings.iter().filter_map(|it| unit::known(&it.0.name));
        let least = known().min_by_key(|it| it.2);
        let has_percent = samples.iter().any(|it| &*it.1.name == "%");
        let factor = |((_, own, heading), (unit, scale)): (&Sample, &(Unit, Value))| {
            let size = unit::known(&unit.name).zip(least).map_or(1, |(own, least)| own.2 / least.2);
            let is_bare_percentage = has_percent && &*heading.name == "%" && own.name.is_empty();
            let size = if is_bare_percentage { Value::decimal(1, 2) } else { Value::integer(size) };
            ((*own).clone(), (*heading).clone(), scale.times(&size))
        };
        let is_converted =
            known().any(|it| Some(it) != least) || samples.iter().any(|it| &*it.1.name == CLOCK);
        let target = least.filter(|_| is_converted).map(|it| it.1);
        let unit = match meanings.first().filter(|_| samples.iter().all(|it| !it.2.is_scaled)) {
            Some((unit, _)) if !unit.currency.is_empty() && unit.name.is_empty() => {
                unit.currency.to_uppercase()
            }
            _ => least.filter(|_| !is_large).map_or("", |it| it.1).to_owned(),
        };
        Ok(Conversion {
            unit,
            factors: samples.iter().zip(&meanings).map(factor).collect(),
            target,
        })
    }

    pub fn apply(&self, amount: &Amount, heading: &Unit) -> Cell {
        match self
            .factors
            .iter()
            .find(|it| it.2 != Value::ONE && it.0 == amount.unit && it.1 == *heading)
        {
            Some((.., factor)) => amount.cell.map_ends(|it| it.times(factor)),
            None => amount.cell.clone(),
        }
    }
}

/// The unit that a number has in its column, and any scale that only the column reveals.
fn meaning((_, own, heading): &Sample, is_large: bool) -> (Unit, Value) {
    let mut unit = (*own).clone();
    if let Some(scale) = unit::scale(&own.name).filter(|_| is_large) {
        return (Unit { name: "".into(), is_scaled: true, ..unit }, scale);
    }
    unit.name = match (&*own.name, &*heading.name) {
        (CLOCK, "minutes" | "seconds") => "seconds",
        (CLOCK, _) => "minutes",
        ("", name) | (name, _) => name,
    }
    .into();
    if unit.currency.is_empty() {
        unit.currency.clone_from(&heading.currency);
    }
    (unit, Value::ONE)
}
