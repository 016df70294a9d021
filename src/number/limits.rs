//! The constants of the number types, which a quantity takes over.

use super::for_each_integer;

/// A primitive number, whose quantities have [`MIN`](crate::Quantity::MIN) and `MAX`. The library
/// alone implements it.
pub trait Limits {
    /// The least finite value.
    const MIN: Self;
    /// The greatest finite value.
    const MAX: Self;
}

/// A primitive float, whose quantities have [`INFINITY`](crate::Quantity::INFINITY) and its kin. The
/// library alone implements it.
pub trait NonFinite {
    /// Positive infinity.
    const INFINITY: Self;
    /// Negative infinity.
    const NEG_INFINITY: Self;
    /// Not a number.
    const NAN: Self;
}

macro_rules! limits {
    ($number:ident) => {
        impl Limits for $number {
            const MIN: Self = $number::MIN;
            const MAX: Self = $number::MAX;
        }
    };
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        limits!($float);

        impl NonFinite for $float {
            const INFINITY: Self = $float::INFINITY;
            const NEG_INFINITY: Self = $float::NEG_INFINITY;
            const NAN: Self = $float::NAN;
        }
    )*};
}

for_each_integer!(limits);
floats!(f32 f64);
