//! toulbar2's cfn format: relaxed JSON with names, decimals, negative costs and maximising.

mod global;
mod item;
mod lookup;
mod names;
mod read;
mod table;
mod write;

pub(super) use item::starts_like_cfn;
pub(super) use read::read;
pub(super) use write::write;

use crate::model::Value;

/// Ends a problem's name, before its true bound, when that was [`widened`].
const BOUND_MARK: &str = "@bound";

/// toulbar2 loses the sign of a bound between −1 and 0, so it gets the next looser whole number.
fn widened(bound: &Value, maximise: bool) -> Option<Value> {
    let looser = if maximise { Value::ONE.negated() } else { Value::ZERO };
    (bound.is_negative() && bound.abs() < Value::ONE).then_some(looser)
}

/// What our exports call the unnamed constraint at a position.
fn stand_in_name(position: usize) -> String {
    format!("_{}", position + 1)
}
