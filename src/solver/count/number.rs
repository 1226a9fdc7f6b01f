//! A count that is a machine word until it must be more.

use std::rc::Rc;

use num_bigint::BigUint;

#[derive(Clone)]
pub enum Number {
    Small(u64),
    Big(Rc<BigUint>),
}

impl From<BigUint> for Number {
    fn from(big: BigUint) -> Number {
        u64::try_from(&big).map_or_else(|_| Number::Big(Rc::new(big)), Number::Small)
    }
}

impl Number {
    pub const ZERO: Number = Number::Small(0);
    pub const ONE: Number = Number::Small(1);

    pub fn is_zero(&self) -> bool {
        matches!(self, Number::Small(0))
    }

    /// The words that it owns, which also measures the work of adding it.
    pub fn words(&self) -> usize {
        match self {
            Number::Small(_) => 0,
            Number::Big(big) => 6 + big.bits() as usize / 64,
        }
    }

    pub fn to_big(&self) -> BigUint {
        match self {
            Number::Small(small) => BigUint::from(*small),
            Number::Big(big) => BigUint::clone(big),
        }
    }

    /// Adds `a × b`, where neither is zero.
    #[inline(always)]
    pub fn add_product(&mut self, a: &Number, b: &Number) {
        if let (Number::Small(sum), Number::Small(a), Number::Small(b)) = (&mut *self, a, b)
            && let Some(total) = a.checked_mul(*b).and_then(|product| product.checked_add(*sum))
        {
            *sum = total;
        } else {
            self.add_big_product(a, b);
        }
    }

    fn add_big_product(&mut self, a: &Number, b: &Number) {
        let product = match (a, b) {
            (Number::Big(a), Number::Big(b)) => &**a * &**b,
            (Number::Big(big), Number::Small(small)) | (Number::Small(small), Number::Big(big)) => {
                &**big * *small
            }
            (Number::Small(a), Number::Small(b)) => BigUint::from(u128::from(*a) * u128::from(*b)),
        };
        match self {
            Number::Small(sum) => *self = Number::Big(Rc::new(product + *sum)),
            Number::Big(sum) => *Rc::make_mut(sum) += product,
        }
    }

    #[inline(always)]
    pub fn times(&self, other: &Number) -> Number {
        let mut product = Number::ZERO;
        product.add_product(self, other);
        product
    }
}
