//! Exact numbers, as a library user sees them.

use std::fmt;
use std::str::FromStr;

use super::Error;
use crate::model::Value;

/// An exact decimal of any size, or ±∞, written `inf` and `-inf`. In a problem with unknowns,
/// an answer without a finite decimal is an exact fraction, written `7/3`.
///
/// ```
/// # use ivscsp::Decimal;
/// let tenth: Decimal = "1e-1".parse()?;
/// assert_eq!((tenth.to_string(), tenth.to_f64()), ("0.1".to_owned(), 0.1));
/// assert!(tenth < "inf".parse()?);
/// assert_eq!("14/6".parse::<Decimal>()?.to_string(), "7/3");
/// # Ok::<(), ivscsp::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decimal(pub(super) Value);

impl Decimal {
    /// A nearby float.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64()
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Decimal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Decimal, Error> {
        Value::parse_fraction(text).map(Decimal).map_err(Error::invalid)
    }
}
