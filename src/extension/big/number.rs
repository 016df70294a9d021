//! The trait of the big numbers.

use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

use crate::number::Number;

/// An integer or a fraction without a limit on its size.
///
/// Implement it for both types, and call [`impl_number!`](crate::impl_number) for each. Their
/// quantities follow the [rules for integers](crate::guide::conversion): a whole factor keeps the
/// type, a rational one gives a [`Fraction`](Self::Fraction), and an irrational one gives an `f64`.
/// Nothing overflows.
///
/// ```
/// # #[cfg(feature = "num-bigint")] {
/// use num_bigint::BigInt;
/// use num_rational::BigRational;
/// use unitful::generic::BigNumber;
///
/// let third = BigRational::new(1.into(), 3.into());
/// assert_eq!(BigInt::from_fraction(third), None);
/// assert_eq!(BigInt::from(3).into_fraction(), BigRational::from_integer(3.into()));
/// # }
/// ```
pub trait BigNumber: Number + Zero + num_traits::One {
    /// The type of a fraction of such numbers. For a fraction it is `Self`.
    type Fraction: BigNumber<Fraction = Self::Fraction> + Signed + Ord + FromPrimitive + ToPrimitive;

    /// This number as a fraction.
    fn into_fraction(self) -> Self::Fraction;

    /// The number that equals `fraction`, or `None` if `Self` is an integer and there is none.
    fn from_fraction(fraction: Self::Fraction) -> Option<Self>;
}
