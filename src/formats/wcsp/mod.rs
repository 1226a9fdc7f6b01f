//! toulbar2's wcsp format: whole costs, and numbers in place of names.

mod read;
mod write;

pub(super) use read::{find_header, read};
pub(super) use write::write;

/// Ends a problem's name, before the exponent, when its costs were scaled to whole numbers.
const SCALE_MARK: &str = "@x1e";
