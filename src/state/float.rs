//! The two floats in which matrices calculate.
//!
//! A state can hold any `Real`, and generic code knows no more about its number than that. nalgebra
//! needs bounds of its own, so each calculation first borrows its numbers as the `f32`s or `f64`s that
//! they are.

use nalgebra::RealField;

use crate::Real;
use crate::number::Floats;

/// `f32` or `f64`.
pub trait Float: Real + RealField {
    const EPSILON: Self;

    /// About the fourth root of the largest number.
    const FOURTH_ROOT_OF_MAX: Self;

    /// The largest power of two that does not exceed this positive, normal number.
    fn power_of_two(self) -> Self;

    /// The same slice. `Matrix::new` has made sure that `T` is this type.
    fn slice_of<T: Real>(numbers: &[T]) -> &[Self];

    fn slice_of_mut<T: Real>(numbers: &mut [T]) -> &mut [Self];
}

macro_rules! floats {
    ($($float:ident: $variant:ident, $root:literal;)*) => {$(
        impl Float for $float {
            const EPSILON: Self = $float::EPSILON;
            const FOURTH_ROOT_OF_MAX: Self = $root;

            #[inline]
            fn power_of_two(self) -> Self {
                // Infinity has every bit of the exponent set, and no other.
                Self::from_bits(self.to_bits() & Self::INFINITY.to_bits())
            }

            #[inline(always)]
            fn slice_of<T: Real>(numbers: &[T]) -> &[Self] {
                let Some(Floats::$variant(numbers)) = T::real_as_floats(numbers) else {
                    unreachable!()
                };
                numbers
            }

            #[inline(always)]
            fn slice_of_mut<T: Real>(numbers: &mut [T]) -> &mut [Self] {
                let Some(Floats::$variant(numbers)) = T::real_as_floats_mut(numbers) else {
                    unreachable!()
                };
                numbers
            }
        }
    )*};
}

floats! {
    f32: Single, 1e9;
    f64: Double, 1e76;
}

/// Evaluates `$body` with `$float` as the float that the `Real` `$number` is.
macro_rules! with_float {
    ($float:ident = $number:ty => $body:expr) => {
        if const { <$number as $crate::Real>::IS_SINGLE } {
            type $float = f32;
            $body
        } else {
            type $float = f64;
            $body
        }
    };
}

pub(super) use with_float;

/// Converts between `f32` and `f64`. Any other type fails the build, since a dual number, for
/// example, would lose its derivative here.
#[inline(always)]
pub fn cast<From: Real, To: Real>(number: From) -> To {
    const {
        assert!(
            From::IS_PRIMITIVE && To::IS_PRIMITIVE,
            "a `state::Matrix` calculates only with `f32` or `f64`"
        );
    }
    To::literal(number.nearest_f64())
}
