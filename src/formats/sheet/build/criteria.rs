//! Columns that count at an unknown rate: criteria with a worth, and amounts with a price.

use super::super::cells::{self, Content, Result};
use super::super::orders::Role;
use super::super::reading::Purpose;
use super::grid::Frame;
use super::variables::Tie;
use super::{Assembly, is_barred};
use crate::formats::error::{FormatError, quoted};
use crate::formats::positions::fold;
use crate::model::{Cell, Semiring, Term, Unknown, Value};

impl Assembly<'_> {
    pub(super) fn add_criteria(&mut self, frame: &Frame, tie: &Tie) -> Result<()> {
        for measure in &frame.table.measures {
            let within =
                |error: FormatError| error.within(&format!("column {}", quoted(&measure.name)));
            let (name, rate) = match &measure.role {
                Role::Worth(text) => match cells::typed(Role::negated_rate(text).unwrap_or(text)) {
                    Content::Amount(amount) => {
                        let rate = amount.cell.hull().map_ends(|it| {
                            it.clone().negated_if(Role::negated_rate(text).is_some())
                        });
                        (format!("worth of {}", measure.name), rate)
                    }
                    _ => {
                        return Err(within(FormatError::expected(
                            "what one unit of it adds, as in 5..12",
                            text,
                        ))
                        .into());
                    }
                },
                Role::Times(price) => self.price(price)?,
                _ => continue,
            };
            if frame.table.has_axis_across() {
                return Err(within(FormatError::new(
                    "beside criteria only one column can be the number that counts",
                ))
                .into());
            }
            // An interval may only multiply an unknown that cannot be negative.
            let is_negated = rate.low().is_negative() && rate.high() <= &Value::ZERO;
            let range = if is_negated { rate.map_ends(Value::negated) } else { rate };
            let mut entries = frame.entries(&[measure], (self.cells, self.words), self.notes)?;
            let mut is_signed = range.low().is_negative();
            for (_, estimate) in &mut entries {
                let amount = estimate.cell.as_ref().ok_or_else(|| {
                    estimate.place.fault("give the widest range that you believe")
                })?;
                if !is_barred(amount) {
                    let factor = if is_negated {
                        amount.hull().map_ends(Value::negated)
                    } else {
                        amount.hull()
                    };
                    is_signed |= factor.low().is_negative();
                    estimate.cell = Some(
                        Cell::single(Value::ZERO)
                            .with_terms([Term { unknown: name.as_str().into(), factor }]),
                    );
                }
            }
            if is_signed && self.builder.problem.semiring == Semiring::WEIGHTED {
                self.builder.problem.semiring = Semiring::NET_COSTS;
            }
            if self.builder.problem.unknown_named(&name).is_none() {
                self.builder.add_unknown(Unknown { name, range }).map_err(within)?;
            }
            self.add_tables(frame, tie, &entries, &measure.name)?;
        }
        Ok(())
    }

    /// The name and the range of a row of prices.
    fn price(&mut self, name: &str) -> Result<(String, Cell)> {
        for table in self.reading.tables.iter().filter(|it| it.purpose == Purpose::Prices) {
            let frame = Frame::of(table, self.cells)?;
            let entries = frame.entries(
                &Vec::from_iter(table.counted()),
                (self.cells, self.words),
                self.notes,
            )?;
            for ((key, _), estimate) in entries {
                let own = &frame.axes[0].values[key[0] as usize];
                if let Some(range) = estimate.cell.filter(|_| fold(own) == fold(name)) {
                    return Ok((own.clone(), range.hull()));
                }
            }
        }
        Err(FormatError::new(format!("no list of prices has a range for {}", quoted(name))).into())
    }
}
