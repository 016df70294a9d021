//! The types behind units: each way to one product gives one type, and that type is readable.

#![deny(clippy::type_complexity)]

use std::any::type_name;

use unitful::prelude::*;

use crate::assertions::assert_same;

/// The name of a type without its paths.
fn shown<T>(_: T) -> String {
    let words = type_name::<T>().split_inclusive(['<', ' ']);
    words.map(|word| word.rsplit("::").next().unwrap()).collect()
}

#[test]
fn a_list_reads_as_the_units_are_written() {
    for (shown, list) in [
        (shown(u!("km/hr")), "Pwr<Kilo<Meter>, 1, Pwr<Hour, -1"),
        (shown(u!("m^2 kg/s^2")), "Pwr<Kilogram, 1, Pwr<Meter, 2, Pwr<Second, -2"),
        (shown(u!("J/(K kg)")), "Pwr<Joule, 1, Pwr<Kilogram, -1, Pwr<Kelvin, -1"),
        (shown(u!("mol/L")), "Pwr<Mole, 1, Pwr<Liter, -1"),
        (shown(u!("Hz^(-1/2)")), "Pwr<Root<Hertz, 2>, -1"),
    ] {
        assert!(shown.starts_with(&format!("FreeUnits<{list}")), "{shown}");
    }
}

/// Clippy checks these fields.
#[expect(dead_code)]
struct Material {
    heat_capacity: Qty<u!("J/(kg K)")>,
    in_kilojoules: Qty<u!("kJ/(kg K)"), f32>,
    conductivity: Qty<u!("W/(m K)")>,
    transfer: Qty<u!("W/(m^2 K)")>,
    voltage: Qty<u!("kg m^2/(s^3 A)")>,
    limit: Option<Qty<u!("km/hr")>>,
    history: Vec<Qty<u!("m/s^2")>>,
}

/// Checks that the product of two units, from either side, is the type that the macro gives, and
/// that a quotient undoes it.
macro_rules! products {
    ($($left:literal * $right:literal = $product:literal;)*) => {$(
        assert_same(u!($left) * u!($right), u!($product));
        assert_same(u!($right) * u!($left), u!($product));
        assert_same(u!($product) / u!($right), u!($left));
    )*};
}

#[test]
fn each_pair_of_small_exponents_adds_and_compares() {
    macro_rules! pairs {
        ($unit:literal: $($exponent:literal)*) => {
            pairs!(@ $unit [$($exponent)*] $($exponent)*)
        };
        (@ $unit:literal $all:tt $($left:literal)*) => {$(pairs!(@row $unit $left $all);)*};
        (@row $unit:literal $left:literal [$($right:literal)*]) => {$(
            let (left, right) = (u!($unit).powi::<$left>(), u!($unit).powi::<$right>());
            assert_same(left * right, u!($unit).powi::<{ $left + $right }>());
            assert_same(left / right, u!($unit).powi::<{ $left - $right }>());
            assert_eq!(left == right, $left == $right);
        )*};
    }
    // One has shortcuts, and the other does not.
    pairs!("m": -5 -4 -3 -2 -1 1 2 3 4 5);
    pairs!("ft": -5 -4 -1 1 4);
}

#[test]
fn base_units_merge_with_each_other_and_with_the_rest() {
    products! {
        "kg A s" * "m K" = "kg m A K s";
        "kg K" * "m A s^-1" = "kg m A K s^-1";
        "kg m" * "g km mol" = "kg g mol m km";
        "cd s" * "bit K ms" = "cd bit K s ms";
        "kg^2 m^-3 s^100" * "kg^-2 m s^27" = "m^-2 s^127";
    }
}

#[test]
fn roots_reduce_to_lowest_terms() {
    products! {
        "m^(1/2)" * "m^(1/2)" = "m";
        "kg m^(1/4)" * "m^(1/4) s" = "kg m^(1/2) s";
        "m^(-3/4)" * "m^(1/12)" = "m^(-2/3)";
        "m^(1/6)" * "m^(1/2)" = "m^(2/3)";
        "m^(5/6)" * "m^(-1/3)" = "m^(1/2)";
        "V Hz^(-1/2)" * "Hz^(1/2)" = "V";
        "s^(7/2)" * "kg s^-4" = "kg s^(-1/2)";
    }
    assert_same(u!("m^6 s^-9").powr::<4, 24>(), u!("m s^(-3/2)"));
    assert_ne!(u!("m^(1/2)"), u!("m^(1/3)"));
    assert_ne!(u!("m^(1/2)"), u!("m^(3/2)"));
    assert_ne!(u!("m^(1/2)"), u!("s^(1/2)"));
    assert_ne!(u!("m^(1/2)"), u!("m"));
}

#[test]
fn a_prefix_on_braces_gives_the_built_in_unit() {
    type Gram = u!("g");
    type Meter = u!("m");
    assert_same(u!("k{Gram}"), u!("kg"));
    assert_same(u!("m{Gram}"), u!("mg"));
    assert_same(u!("k{Meter}/k{Gram}"), u!("km/kg"));
}

#[test]
fn radices_that_cancel_leave_no_trace() {
    unit! { Right = "{Half}^2/{Half}", symbol = "right" }
    unit! { Half = "π/2 rad", symbol = "half" }
    unit! { Plain = "2/π {Half}", symbol = "plain" }
    assert_same((3 * Right).value_in(u!("°")), 270i64);
    assert_same((3 * Plain).value_in(u!("rad")), 3i64);
    assert_eq!((3.0 * Plain).value_in(u!("rad")), 3.0);
}

#[test]
fn strings_take_the_escapes_of_rust() {
    unit! { Escaped = r#"2 m"#, symbol = "\u{3_b5}\x78" }
    assert_eq!(Escaped.to_string(), "εx");
    assert_same(u!("\u{3bc}m\t/\x73"), u!("μm/s"));
    assert_same(
        u!(r"N m"),
        u!("N \
                                m"),
    );
}

/// The class of a conversion comes from a sum of logarithms. These factors are powers of several
/// primes on either side of each limit.
#[test]
fn factors_of_several_primes_fit_up_to_the_limit() {
    macro_rules! limits {
        ($($size:literal = $value:literal: $($fits:ident)*, not $($unfit:ident)*;)*) => {$({
            unit! { Own = $size, symbol = "own" }
            $(
                let one: $fits = 1;
                assert_same((Own * one).value_in(NoUnits), $fits::try_from($value).unwrap());
                assert_same((NoUnits * one).value_in(Own), Ratio::new(one, $value as $fits));
            )*
            $(
                assert!($unfit::try_from($value).is_err());
                assert_same((Own * (1 as $unfit)).value_in(NoUnits), $value as f64);
            )*
        })*};
    }
    limits! {
        "3^4" = 81u64: i8, not;
        "3^5" = 243u64: u8, not i8;
        "3 * 7 * 13" = 273u64: i16, not i8 u8;
        "3^3 * 5 * 11 * 23" = 34_155u64: u16, not u8 i16;
        "3^19" = 1_162_261_467u64: i32, not u16;
        "3^20" = 3_486_784_401u64: u32, not i32;
        "3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29" = 3_234_846_615u64: u32, not i32;
        "2^5 * 7^3 * 127^3" = 22_483_051_808u64: i64, not i32 u32;
        "3^39" = 4_052_555_153_018_976_267u64: i64, not u32;
        "3^40" = 12_157_665_459_056_928_801u64: , not i64;
    }
}
