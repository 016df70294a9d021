//! The numbers and vectors of other crates, under the checks of `added`.

#![cfg(any(feature = "fixed", feature = "glam", feature = "rust_decimal"))]

use unitful::prelude::*;

#[cfg(feature = "rust_decimal")]
#[test]
fn decimals_round_once() {
    use rust_decimal::Decimal;

    for_each!(check_conversions, [Decimal], ["ft" "m", "°F" "°C"]);
    for_each!(check_arithmetic, [Decimal], ["ft" "in", "nm" "ly"]);
}

#[cfg(feature = "fixed")]
#[test]
fn fixed_point_numbers_of_every_width_round_once() {
    use fixed::types::*;

    macro_rules! widths {
        ($($number:ident)*) => {$(
            check_conversions!($number, "in", "cm");
            check_arithmetic!($number, "cm", "in");
        )*};
    }
    widths!(I4F4 U8F0 I1F15 U8F8 I16F16 U0F32 I32F32 U60F4 I64F64 U0F128 I128F0);
    for_each!(check_conversions, [I16F16, I64F64], ["°F" "°C", "mV" "V"]);
    for_each!(check_conversions, [I16F16], ["°" "rad", "psi" "Pa"]);
}

#[cfg(feature = "glam")]
#[test]
fn vectors_give_the_bits_of_their_elements() {
    check_vector!(f32, glam::Vec3A::splat, "in", "ft");
    check_vector!(f32, glam::Vec2::splat, "°F", "°C");
    check_vector!(f64, glam::DVec3::splat, "km", "ft");
}
