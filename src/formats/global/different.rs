//! Soft all-different as rules whose violations add up to exactly its own measure.

use super::codes::Codes;
use super::terms::Terms;
use crate::formats::error::{FormatError, Result};
use crate::model::{Value, limits};

/// What each unit of cost is paid for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Measure {
    /// Any repeat is forbidden.
    Hard,
    /// A variable that must change: one that equals an earlier one.
    Variables,
    /// A pair of equal variables.
    Pairs,
    /// A value that is taken more than once.
    Values,
    /// The square of the number of times too often that a value is taken.
    Squares,
}

/// Each rule with the cost of violating it.
pub(super) fn rules(
    terms: &Terms,
    codes: &Codes,
    (measure, cost): (Measure, &Value),
    excepted: &[usize],
) -> Result<Vec<(String, Value)>> {
    let (count, values) = (codes.0.len(), codes.count());
    let mentions = match measure {
        Measure::Hard if excepted.is_empty() => count,
        Measure::Variables | Measure::Pairs => count.saturating_mul(count),
        Measure::Hard | Measure::Values => count.saturating_mul(values),
        Measure::Squares => count.saturating_mul(count).saturating_mul(values),
    };
    if mentions.saturating_mul(values) > limits::CELLS {
        return Err(FormatError::past_limit(limits::CELLS, "cells"));
    }
    let names = terms.comparable(codes);
    let differs =
        |i: usize| names[..i].iter().map(|it| format!("{it} != {}", names[i])).collect::<Vec<_>>();
    let at_most = |value, most| format!("{} <= {}", terms.count(codes, value), terms.whole(most));
    let counted = || (0..values).filter(|value| !excepted.contains(value));
    Ok(match measure {
        _ if count < 2 => Vec::new(),
        Measure::Hard if excepted.is_empty() => {
            vec![(format!("alldifferent({})", names.join(", ")), Value::INFINITY)]
        }
        Measure::Hard => counted().map(|value| (at_most(value, 1), Value::INFINITY)).collect(),
        Measure::Variables => {
            (1..count).map(|i| (differs(i).join(" and "), cost.clone())).collect()
        }
        Measure::Pairs => (1..count).flat_map(differs).map(|rule| (rule, cost.clone())).collect(),
        Measure::Values => counted().map(|value| (at_most(value, 1), cost.clone())).collect(),
        // k² is the sum of the first k odd numbers.
        Measure::Squares => counted()
            .flat_map(|value| (1..count).map(move |k| (value, k)))
            .map(|(value, k)| (at_most(value, k), cost.times(&Value::integer(2 * k as u64 - 1))))
            .collect(),
    })
}
