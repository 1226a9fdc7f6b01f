//! The round numbers from which a table's fresh cells are drawn.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::Signed;
use rand::RngExt;
use rand_pcg::Pcg32;

use crate::model::{Cell, Semiring, Value};

/// Fewer steps from the lowest level to the highest leave too little choice.
const FEWEST_STEPS: u32 = 5;
/// More make ties rare, and sums tiresome.
const MOST_STEPS: u32 = 16;

/// At least one level, evenly spaced and ascending. None is ⊥, unless values are classical.
pub(super) struct Scale(Vec<Value>);

impl Scale {
    /// Levels about as large and as fine as the ends of some cells.
    pub fn of<'a>(cells: impl Iterator<Item = &'a Cell>, semiring: &Semiring) -> Scale {
        if *semiring == Semiring::Classical {
            return Scale(vec![Value::ZERO, Value::ONE]);
        }
        let mut ends: Vec<Value> = cells.flat_map(Cell::ends).cloned().collect();
        ends.retain(|end| !semiring.is_bottom(end));
        if ends.iter().all(|end| *end == semiring.unit()) {
            let other = if semiring.is_sum() { Value::integer(9) } else { Value::decimal(2, 1) };
            ends = vec![semiring.unit(), other];
        }
        let places = ends.iter().map(Value::places).fold(u32::from(!semiring.is_sum()), u32::max);
        let whole = |value: &Value| {
            let size = BigInt::from(value.abs().big_scaled(places).unwrap_or_default());
            if value.is_negative() { -size } else { size }
        };
        let numbers: Vec<BigInt> = ends.iter().map(whole).collect();
        let least = numbers.iter().min().cloned().unwrap_or_default();
        let most = numbers.iter().max().cloned().unwrap_or_default();
        let span = (&most - &least).max(least.abs().max(most.abs()) / 4);
        let step = step_for(&numbers, &span);

        // A table that has no 0 or no negative number gets none.
        let floor = match least.sign() {
            Sign::Minus => None,
            Sign::NoSign => Some(BigInt::ZERO),
            Sign::Plus => Some(step.clone()),
        };
        let ceiling = (!semiring.is_sum()).then(|| whole(&Value::ONE));
        let mut low = least.div_floor(&step) * &step;
        low = floor.iter().cloned().fold(low, BigInt::max);
        let mut high = Integer::div_ceil(&most, &step) * &step;
        let wanted = span.max(&step * FEWEST_STEPS);
        for _ in 0..MOST_STEPS {
            if &high - &low < wanted && ceiling.as_ref().is_none_or(|it| high < *it) {
                high += &step;
            }
            if &high - &low < wanted && floor.as_ref().is_none_or(|it| low > *it) {
                low -= &step;
            }
        }
        let levels = std::iter::successors(Some(low), |level| Some(level + &step));
        let levels = levels.take_while(|level| *level <= high).map(|level| {
            Value::big_decimal(level.magnitude().clone(), places).negated_if(level.is_negative())
        });
        let mut levels: Vec<Value> = levels.collect();
        levels.retain(|level| !semiring.is_bottom(level) && level.is_readable());
        levels.extend(levels.is_empty().then(|| semiring.unit()));
        Scale(levels)
    }

    /// A single value, an interval or, if `has_gap`, two intervals.
    pub fn draw(&self, has_gap: bool, random: &mut Pcg32) -> Cell {
        let levels = &self.0;
        let last = levels.len() - 1;
        let mut between =
            |from: usize, to: usize| random.random_range(from as u32..=to as u32) as usize;
        if has_gap && last >= 3 {
            let below = between(0, last - 2);
            let above = between(below + 2, last);
            let pieces = [(between(0, below), below), (above, between(above, last))];
            let pieces = pieces.map(|(low, high)| (levels[low].clone(), levels[high].clone()));
            return Cell::from_pieces(pieces.into())
                .expect("the pieces ascend, with a gap between");
        }
        // The less of two draws favours narrow intervals, of which fewer overlap.
        let is_single = last == 0 || between(0, 3) == 0;
        let width = if is_single { 0 } else { between(1, last).min(between(1, last)) };
        let low = between(0, last - width);
        Cell::between(levels[low].clone(), levels[low + width].clone())
    }

    /// A cell that shares one end with `old`. Sets that differ need ties, which this keeps.
    pub fn vary(&self, old: &Cell, random: &mut Pcg32) -> Cell {
        let kept = if random.random() { old.low() } else { old.high() };
        let level = &self.0[random.random_range(0..self.0.len() as u32) as usize];
        Cell::between(kept.clone(), if random.random_ratio(1, 4) { kept } else { level }.clone())
    }
}

/// The largest of 1, 2, 5, 10, 20, … that divides all numbers and leaves enough steps in `span`; or
/// a larger one, if that leaves too many.
fn step_for(numbers: &[BigInt], span: &BigInt) -> BigInt {
    let powers = std::iter::successors(Some(BigInt::from(1)), |power| Some(power * 10));
    let mut round = powers.flat_map(|power: BigInt| [1, 2, 5].map(|factor| &power * factor));
    let fitting = round.clone().take_while(|step| step * (FEWEST_STEPS - 1) <= *span);
    let own = fitting.filter(|step| numbers.iter().all(|it| it.is_multiple_of(step))).last();
    let own = own.unwrap_or_default();
    round.find(|step| *step >= own && step * MOST_STEPS >= *span).unwrap_or(own)
}
