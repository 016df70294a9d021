//! The constants of the number types, which a quantity takes over.

use super::for_each_integer;

/// A number with a least and a greatest finite value.
pub trait Limits {
    const MIN: Self;
    const MAX: Self;
}

/// A number with values that are not finite.
pub trait NonFinite {
    const INFINITY: Self;
    const NEG_INFINITY: Self;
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
