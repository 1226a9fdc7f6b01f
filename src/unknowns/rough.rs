//! Totals in floats, by which most pairs need no exact comparison. They only ever rule out.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// Far more than the rounding of a sum, as a share of the size of its terms.
pub(super) const MARGIN: f64 = 1e-10;

/// The numerators of a total, or the coordinates of a setting.
#[derive(Clone)]
pub(super) struct Rough(Vec<f64>);

impl Rough {
    pub fn of(exact: &[BigInt]) -> Rough {
        Rough(exact.iter().map(|it| it.to_f64().unwrap_or(f64::NAN)).collect())
    }

    /// A total at a setting, up to a factor that is the same for all totals.
    pub fn at(&self, setting: &Rough) -> f64 {
        self.0.iter().zip(&setting.0).map(|(factor, coordinate)| factor * coordinate).sum()
    }

    /// Whether a total is surely more than another. It is not if the floats overflow.
    pub fn exceeds(&self, other: &Rough, setting: &Rough) -> bool {
        let (mut excess, mut size) = (0.0, 0.0);
        for ((own, other), coordinate) in self.0.iter().zip(&other.0).zip(&setting.0) {
            excess += (own - other) * coordinate;
            size += (own.abs() + other.abs()) * coordinate.abs();
        }
        excess > MARGIN * size
    }
}
