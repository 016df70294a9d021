//! The number type that a conversion gives, for each number type and each class of factor.

use std::f64::consts::PI;

use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same, ratio};

#[test]
fn floats_stay_what_they_are() {
    assert_same((u!("m") * 1f32).value_in(u!("cm")), 100f32);
    assert_same((u!("min") * 30f32).value_in(u!("hr")), 0.5f32);
    assert_same((u!("°") * 180f32).value_in(u!("rad")), std::f32::consts::PI);
    assert_same((180.0 * u!("°")).value_in(u!("rad")), PI);
    assert_same((1.0 * u!("Ym")).value_in(u!("ym")), 1e48);
}

#[test]
fn exact_numbers_follow_the_factor() {
    unit! { Huge = "2^64 m", symbol = "huge" }
    macro_rules! check {
        ($($integer:ident)*) => {$({
            let (one, half): ($integer, Ratio<$integer>) = (1, Ratio::new(1, 2));
            assert_same((u!("m") * one).value_in(u!("cm")), 100 * one);
            assert_same((u!("min") * (30 * one)).value_in(u!("hr")), half);
            assert_same((u!("in") * one).value_in(u!("cm")), Ratio::new(127 * one, 50));
            assert_same((u!("turn") * one).value_in(u!("rad")), 2.0 * PI);
            assert_same((Huge * one).value_in(u!("m")), 18_446_744_073_709_551_616f64);
            assert_same((u!("m") * half).value_in(u!("cm")), Ratio::from(50 * one));
            assert_same((u!("turn") * half).value_in(u!("rad")), PI);
        })*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    assert_same((180 * u!("°")).to(u!("rad")), PI * u!("rad"));
    assert_same((1 * u!("Ym")).to(u!("ym")), 1e48 * u!("ym"));
    assert_same((u!("km") * 1u8).to(u!("m")), 1000.0 * u!("m"));
}

#[test]
fn the_factor_counts_and_not_the_units() {
    assert_same((1 * u!("turn")).value_in(u!("°")), 360i64);
    assert_same((1 * u!("Qm")).value_in(u!("Rm")), 1000i64);
    assert_same((1 * u!("m^(1/2)")).value_in(u!("cm^(1/2)")), 10i64);
    assert_near((1 * u!("km^(1/2)")).value_in(u!("m^(1/2)")), 1000f64.sqrt());
    assert_same((u!("kW hr") * 7u8).value_in(u!("kWh")), 7u8);
}

/// Checks that a factor of `$largest` fits each integer type, and that `$next` does not.
macro_rules! bound {
    ($name:ident: $largest:literal, $next:literal, $value:literal => $($integer:ident)*) => {
        #[test]
        fn $name() {
            unit! { Largest = $largest, symbol = "largest" }
            unit! { Next = $next, symbol = "next" }
            let next = ($value as u128 + 1) as f64;
            $(
                let (one, largest): ($integer, $integer) = (1, $value);
                assert_same((Largest * one).value_in(u!("m")), largest);
                assert_same((u!("m") * one).value_in(Largest), Ratio::new(one, largest));
                assert_same((Next * one).value_in(u!("m")), next);
                assert_same((u!("m") * one).value_in(Next), 1.0 / next);
            )*
        }
    };
}

bound!(bound_of_i8: "127 m", "128 m", 127 => i8);
bound!(bound_of_u8: "255 m", "256 m", 255 => u8);
bound!(bound_of_i16: "32767 m", "32768 m", 32767 => i16);
bound!(bound_of_u16: "65535 m", "65536 m", 65535 => u16);
bound!(bound_of_i32: "2147483647 m", "2^31 m", 2147483647 => i32);
bound!(bound_of_u32: "4294967295 m", "2^32 m", 4294967295 => u32);
bound!(bound_of_wider_integers:
    "9223372036854775807 m", "2^63 m", 9223372036854775807 => i64 u64 i128 u128);

#[test]
fn both_terms_of_a_factor_must_fit() {
    unit! { Both = "127/126 m", symbol = "both" }
    unit! { Top = "129/127 m", symbol = "top" }
    assert_same((Both * 1i8).value_in(u!("m")), Ratio::new(127i8, 126));
    assert_same((Top * 1i8).value_in(u!("m")), 129.0 / 127.0);
    assert_same((u!("m") * Ratio::from(1i8)).value_in(Top), 127.0 / 129.0);
    assert_same((Top * 1u8).value_in(u!("m")), Ratio::new(129u8, 127));
}

#[test]
fn powers_of_ten_fit_up_to_the_eighteenth() {
    assert_same((1 * u!("Em")).value_in(u!("m")), 1_000_000_000_000_000_000i64);
    assert_same((1 * u!("Em")).value_in(u!("dm")), 1e19);
    assert_same((u!("Em") * 1u128).value_in(u!("dm")), 1e19);
}

#[test]
fn huge_factors_stay_within_the_recursion_limit() {
    assert_same((1 * u!("Qm^5")).value_in(u!("qm^5")), 1e300);
    assert_same((1 * u!("barn^12")).value_in(u!("kbarn^12")), 1e-36);
    assert_same((1 * u!("km^100")).value_in(u!("m^100")), 1e300);
    assert_same((1 * u!("Qm^127")).value_in(u!("qm^127")), f64::INFINITY);
    assert_near((1 * u!("lb^32")).value_in(u!("kg^32")), 0.45359237f64.powi(32));
    // An electronvolt is 1.602176634e-19 J, and a light year 9,460,730,472,580,800 m.
    let joule_meters = 1.602176634e-19 * 9_460_730_472_580_800.0;
    assert_near((1 * u!("eV ly")).value_in(u!("J m")), joule_meters);
}

#[test]
fn large_primes_stay_within_the_recursion_limit() {
    // The two largest primes below 2^63, and the largest below 10^19.
    unit! { First = "9223372036854775783 m", symbol = "first" }
    unit! { Second = "9223372036854775643 m", symbol = "second" }
    unit! { Wide = "9999999999999999961 m", symbol = "wide" }
    let (first, second) = (9_223_372_036_854_775_783i64, 9_223_372_036_854_775_643);
    assert_same((1 * First).value_in(u!("m")), first);
    assert_same((1 * First).value_in(Second), ratio(first, second));
    assert_same((1 * First).value_in(u!("dm")), 1e1 * first as f64);
    assert_same((1 * u!("{First}^2")).value_in(u!("m^2")), first as f64 * first as f64);
    assert_same((Wide * 1u64).value_in(u!("m")), 1e19);
    assert_same((1 * u!("{Wide} km")).value_in(u!("{Wide} m")), 1000i64);
}

#[test]
fn between_different_zeros_no_factor_is_whole() {
    assert_same((0 * u!("°C")).value_in(u!("K")), ratio(5463, 20));
    assert_same((0 * u!("°C")).value_in(u!("mK")), ratio(273_150, 1));
    assert_same((5 * u!("°C")).value_in(u!("°C")), 5i64);
    assert_same((5 * u!("K")).value_in(u!("mK")), 5000i64);
}
