//! Exact Lagrangian bounds. Any multipliers that are not negative give a true bound, so those of
//! the simplex are rounded to whole numbers, and its errors can only make the bound weaker.

use fixedbitset::FixedBitSet;

use super::simplex::{Multipliers, Objective};
use crate::sums::Columns;

/// The largest multiplier after rounding. The terms of a row add up to less than 2^48, so with
/// at most 2^15 rows every total fits in 128 bits.
const PRECISION: f64 = (1u64 << 62) as f64;

/// Adds up `weight` times the objective and the multiples of some rows, and minimises that over the
/// `open` columns. Closes each column with which the objective must pass `limit`, and returns a
/// lower bound on it; `None` if it must pass `limit` in any case.
pub fn narrow(
    columns: &Columns,
    (objective, weight): (&Objective, f64),
    multipliers: &Multipliers,
    limit: i64,
    open: &mut FixedBitSet,
) -> Option<i64> {
    // A power of two leaves the objective's weight exact.
    let (_, exponent) = libm::frexp(multipliers.iter().map(|it| it.1).fold(weight, f64::max));
    let scale = libm::ldexp(PRECISION, -exponent);
    let whole =
        |multiplier: f64| i128::from(((multiplier * scale) as i64).clamp(0, PRECISION as i64));
    let weight = whole(weight);
    let mut costs: Vec<i128> = objective.costs.iter().map(|&it| weight * i128::from(it)).collect();
    let mut total = 0;
    for (row, multiplier) in multipliers.iter().take(1 << 15) {
        let multiplier = whole(*multiplier);
        total -= multiplier * i128::from(row.most);
        row.terms.iter().for_each(|&(at, it)| costs[at] += multiplier * i128::from(it));
    }
    for (&cost, &range) in costs[columns.count()..].iter().zip(&objective.ranges) {
        total += cost.min(0) * i128::from(range);
    }
    let mut least = vec![i128::MAX; columns.variables().len()];
    for column in open.ones() {
        let least = &mut least[columns.pin(column).0];
        *least = costs[column].min(*least);
    }
    total += least.iter().map(|&it| (it < i128::MAX).then_some(it)).sum::<Option<i128>>()?;
    let slack = Some(weight * i128::from(limit) - total).filter(|&slack| slack >= 0)?;
    let is_dear = |&column: &usize| costs[column] - least[columns.pin(column).0] > slack;
    open.ones().filter(is_dear).collect::<Vec<_>>().into_iter().for_each(|it| open.remove(it));
    let below_limit = slack.checked_div(weight).and_then(|it| i64::try_from(it).ok());
    Some(below_limit.map_or(i64::MIN, |it| limit.saturating_sub(it)))
}
