//! toulbar2's cfn format: relaxed JSON with names, decimals, negative costs and maximising.

mod item;
mod names;
mod read;
mod table;
mod write;

pub(super) use item::starts_like_cfn;
pub(super) use read::read;
pub(super) use write::write;

/// What our exports call the unnamed constraint at a position.
fn stand_in_name(position: usize) -> String {
    format!("_{}", position + 1)
}
