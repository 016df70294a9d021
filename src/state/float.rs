//! The two floats in which matrices calculate.
//!
//! A state can hold any `Real`, and generic code knows no more about its number than that. nalgebra
//! needs bounds of its own, so each calculation first casts its numbers to `f32` or `f64`. They are
//! of that type already, and the optimizer removes the casts.

use nalgebra::RealField;

use crate::Real;

/// `f32` or `f64`.
pub trait Float: Real + RealField {
    const EPSILON: Self;

    /// The largest power of two that does not exceed this positive, normal number.
    fn power_of_two(self) -> Self;
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl Float for $float {
            const EPSILON: Self = $float::EPSILON;

            #[inline]
            fn power_of_two(self) -> Self {
                // Infinity has every bit of the exponent set, and no other.
                Self::from_bits(self.to_bits() & Self::INFINITY.to_bits())
            }
        }
    )*};
}

floats!(f32 f64);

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
