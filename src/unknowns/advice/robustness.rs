//! How far cells and the ranges of unknowns can widen before an assignment stops being necessarily
//! optimal. A wider margin only adds scenarios, so the threshold is bracketed as without unknowns.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::advice::{EXTRA_PLACES, Robustness, threshold};
use crate::model::widen::Margin;
use crate::model::{Assignment, Cell, Value};
use crate::notions::{Notion, Relation, Sets};
use crate::solver::{Budget, Stopped};
use crate::unknowns::Parametric;

/// Every number in it.
fn numbers(cell: &Cell) -> impl Iterator<Item = &Value> {
    let factors = cell.terms().iter().flat_map(|it| it.factor.ends());
    cell.ends().chain(factors).filter(|it| !it.is_infinite())
}

fn size<'a>(numbers: impl Iterator<Item = &'a Value>) -> Value {
    numbers.fold(Value::ZERO, |sum, it| sum.plus(&it.abs()))
}

impl Parametric {
    /// The robustness of `s` to a widening by an amount or, if `relative`, by a percentage.
    pub fn robustness(
        &mut self,
        s: &[usize],
        relative: bool,
        budget: &Budget,
    ) -> Result<Robustness, Stopped> {
        if let Some(rival) = self.test(Notion::No, s, budget)?.rival {
            return Ok(Robustness::Beaten(rival));
        }
        let widened = |amount| -> Result<Parametric, Stopped> {
            budget.spend(1 + self.problem.distinct_cells().count() as u64 / 4)?;
            Ok(Parametric::new(Margin::of(amount, relative).widen_in(&self.problem, &|_| true)))
        };
        let rival_at = |amount| {
            let rival = widened(amount)?.max_regret(s, budget)?.rival;
            Ok((rival != s).then_some(rival))
        };
        let wins = |rival: &Assignment| {
            let rival = rival.clone();
            move |amount| Ok(widened(amount)?.relates(Relation::PossiblyStrictly, &rival, s))
        };
        let own_places = self.all_numbers().map(Value::places).max().unwrap_or(0);
        let places = EXTRA_PLACES + if relative { 0 } else { own_places };
        // By then every end that stops at 0 has got there. It is nearly always far enough.
        let far =
            Value::ONE.plus(&if relative { Value::integer(100) } else { self.size_of_totals() });
        match threshold((places, far.clone()), rival_at, wins)? {
            Robustness::Unlimited => {
                threshold((places, self.past_all_thresholds(&far)), rival_at, wins)
            }
            limited => Ok(limited),
        }
    }

    fn all_numbers(&self) -> impl Iterator<Item = &Value> {
        let ranges = self.problem.unknowns.iter().map(|it| &it.range);
        self.problem.distinct_cells().chain(ranges).flat_map(numbers)
    }

    /// No less than the sizes of all the numbers in one total and in the ranges together.
    fn size_of_totals(&self) -> Value {
        let tables = self.problem.constraints.iter().map(|it| it.table.palette());
        let largest = tables.filter_map(|cells| cells.iter().map(|it| size(numbers(it))).max());
        let ranges = size(self.problem.unknowns.iter().flat_map(|it| it.range.ends()));
        largest.fold(ranges, |sum, it| sum.plus(&it))
    }

    /// Past `far` all ends move linearly with the margin. A rival's threshold is then a coordinate
    /// of a corner of a polyhedron in the unknowns and the margin, and so is at most a determinant
    /// of its sides in whole numbers, which Hadamard's inequality bounds.
    fn past_all_thresholds(&self, far: &Value) -> Value {
        let whole = |it: &BigInt| Value::big_decimal(it.magnitude().clone(), 0);
        let unit = self
            .all_numbers()
            .chain([far])
            .fold(BigInt::from(1), |unit, it| unit.lcm(&it.as_fraction().1));
        let count = Value::integer(self.problem.constraints.len() as u64 + 1);
        // A side has the numbers of two totals, and the rates at which they move.
        let lag = far.plus(&count).plus(&self.size_of_totals()).times(&whole(&(unit * 400)));
        let cuts = self.settings.cuts().iter().map(|cut| {
            whole(&cut.factors.iter().map(|it| BigInt::from(it.magnitude().clone())).sum())
        });
        let longest = cuts.fold(lag, Value::max);
        self.problem.unknowns.iter().fold(longest.clone(), |bound, _| bound.times(&longest))
    }
}
