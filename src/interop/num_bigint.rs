//! `BigInt` and `BigRational` as the number of a quantity.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::Number;
use crate::generic::BigNumber;

#[diagnostic::do_not_recommend]
impl Number for BigInt {}

impl BigNumber for BigInt {
    type Fraction = BigRational;

    #[inline]
    fn into_fraction(self) -> BigRational {
        self.into()
    }

    #[inline]
    fn from_fraction(fraction: BigRational) -> Option<Self> {
        fraction.is_integer().then(|| fraction.into_raw().0)
    }
}

#[diagnostic::do_not_recommend]
impl Number for BigRational {}

impl BigNumber for BigRational {
    type Fraction = Self;

    #[inline]
    fn into_fraction(self) -> Self {
        self
    }

    #[inline]
    fn from_fraction(fraction: Self) -> Option<Self> {
        Some(fraction)
    }
}

crate::impl_number!(BigInt: BigNumber, mixes with i64);
crate::impl_number!(BigRational: BigNumber, mixes with BigInt, i64 as BigInt);
right_of!(i64: [] BigInt);
right_of!(i64: [] BigRational);
