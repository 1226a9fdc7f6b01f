//! Sizes past which input is refused. All lie well above real use.

/// Bytes in a file, after decompression.
pub const FILE_BYTES: usize = 64 << 20;
/// Variables in a problem.
pub const VARIABLES: usize = 10_000;
/// Values in one domain.
pub const DOMAIN_VALUES: usize = 100_000;
/// Cells in all tables together, those covered by a default included.
pub const CELLS: usize = 20_000_000;
/// Digits of a number that is read, on each side of the decimal point.
pub const DIGITS: u32 = 400;
/// Values in all domains together.
pub const VALUES: usize = 2_000_000;
/// Brackets open at once in a file or a rule.
pub const NESTING: usize = 32;
/// Powers of ten by which a problem may be scaled to fit a semiring.
pub const SCALING: u32 = 100_000;
/// Characters in a rule.
pub const RULE_LENGTH: usize = 500_000;
/// Digits of all factors of a product in a rule.
pub const RULE_DIGITS: usize = 2_000;
/// Tuples times terms, for the parts of one rule that must be tabulated.
pub const RULE_STEPS: usize = 200_000_000;
