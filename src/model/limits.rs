//! Sizes past which input is refused. All lie well above real use.
//!
//! Readers check them as they go, before they allocate, and `Problem::validate` makes the same
//! checks, so that no edit can make a problem that could not be opened again.

use super::ProblemError;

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
/// Tuples times numbers, names and operations, for the tables of one formula.
pub const FORMULA_STEPS: usize = 10_000_000;
/// Exceptions to one rule.
pub const RULE_EXCEPTIONS: usize = 10_000;
/// Unknowns in a problem. The corners of their box double with each.
pub const UNKNOWNS: usize = 12;
/// Assumptions in a problem.
pub const ASSUMPTIONS: usize = 64;
/// Characters in an assumption, or in a cell with unknowns.
pub const SUM_LENGTH: usize = 25_000;

/// Refuses an amount of something that is more than its limit.
fn check(amount: usize, limit: usize, what: &str) -> Result<(), ProblemError> {
    if amount <= limit { Ok(()) } else { Err(passed(limit, what)) }
}

/// The refusal of more than `limit` of something.
pub fn passed(limit: usize, what: &str) -> ProblemError {
    ProblemError(format!("this passes the limit of {limit} {what}"))
}

/// The variables so far, counted against their limits.
#[derive(Default)]
pub struct VariableCount {
    variables: usize,
    values: usize,
}

impl VariableCount {
    /// Counts one more, with a domain of this size.
    pub fn add(&mut self, size: usize) -> Result<(), ProblemError> {
        self.variables += 1;
        self.values = self.values.saturating_add(size);
        check(self.variables, VARIABLES, "variables")?;
        check(size, DOMAIN_VALUES, "values in a domain")?;
        check(self.values, VALUES, "values in all domains")
    }
}
