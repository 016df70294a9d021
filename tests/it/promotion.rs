//! Sums of different units, `promote` and `upreferred`, under the default preference.

use std::f64::consts::PI;

use unitful::prelude::*;

use crate::assertions::{assert_same, ratio};

#[test]
fn equal_units_stay() {
    assert_same(1.0 * u!("km") + 2.0 * u!("km"), 3.0 * u!("km"));
    assert_same(1 * u!("lbf ft") - 2 * u!("ft lbf"), -1 * u!("ft lbf"));
    assert_same(promote(1 * u!("km"), 2.5 * u!("km")), (1.0 * u!("km"), 2.5 * u!("km")));
}

#[test]
fn different_units_go_to_si_base_units() {
    assert_same(101.0 * u!("cm") + 1.0 * u!("m"), (1.01 + 1.0) * u!("m"));
    assert_eq!((101.0 * u!("cm") + 1.0 * u!("m")).to_string(), "2.01 m");
    assert_same(101 * u!("cm") + 1 * u!("m"), ratio(201, 100) * u!("m"));
    assert_same(1 * u!("hr") - 1 * u!("min"), 3540 * u!("s"));
    assert_same(1.0 * u!("J") + 1.0 * u!("N m"), 2.0 * u!("kg m^2/s^2"));
    assert_same(500.0 * u!("g") + 1.0 * u!("t"), 1000.5 * u!("kg"));

    let entropy = u!("kg m^2 K^-1 s^-2");
    let pair = promote(1.0 * u!("J/K"), 1.0 * u!("g*cm^2/s^2/K"));
    assert_same(pair, (1.0 * entropy, 1e-7 * entropy));
}

#[test]
fn both_sides_come_to_one_number_type() {
    let m = u!("m");
    assert_same(promote(1 * u!("km"), 1 * m), (1000 * m, 1 * m));
    assert_same(promote(1 * u!("km"), 1 * u!("cm")), (ratio(1000, 1) * m, ratio(1, 100) * m));
    assert_same(promote(1 * u!("cm"), 1.0 * u!("km")), (0.01 * m, 1000.0 * m));
    assert_same(promote(u!("km") * 1u8, m * 5u8), (1000.0 * m, 5.0 * m));
    assert_same(promote(u!("km") * 1f32, m * 5f32), (m * 1000f32, m * 5f32));
    assert_same(promote(180 * u!("°"), 1 * u!("rad")), (PI * NoUnits, 1.0 * NoUnits));
}

#[test]
fn promote_makes_an_array() {
    let m = u!("m");
    assert_same(promote![1.0 * m, 2.0 * u!("cm")], [1.0 * m, 0.02 * m]);
    assert_same(promote![3 * u!("ft")], [3 * u!("ft")]);
    assert_same(promote![1 * u!("km"), 2 * u!("km"), 3 * m,], [1000 * m, 2000 * m, 3 * m]);
    assert_same(promote![1 * u!("km"), 5 * u!("dm"), 0.5 * m], [1000.0 * m, 0.5 * m, 0.5 * m]);
    assert_same(promote![1 * m, 5 * u!("dm")], [ratio(1, 1) * m, ratio(1, 2) * m]);
}

#[test]
fn promote_evaluates_each_argument_once_and_in_order() {
    let mut next = 0;
    let mut count = || {
        next += 1;
        next
    };
    let times = promote![count() * u!("min"), count() * u!("s")];
    assert_same(times, [60 * u!("s"), 2 * u!("s")]);
}

#[test]
fn promote_unit_nests() {
    assert_same(promote_unit(u!("km"), u!("km")), u!("km"));
    assert_same(promote_unit(u!("km"), promote_unit(u!("ft"), u!("in"))), u!("m"));
    assert_same(promote_unit(u!("L"), u!("gal")), u!("m^3"));
}

#[test]
fn upreferred_takes_quantities_units_dimensions_and_numbers() {
    assert_same(upreferred(2.0 * u!("kN")), 2000.0 * u!("kg m/s^2"));
    assert_same(upreferred(36 * u!("km/hr")), ratio(10, 1) * u!("m/s"));
    assert_same(upreferred(50.0 * u!("%")), 0.5 * NoUnits);
    assert_same(upreferred(0.0 * u!("°C")), 273.15 * u!("K"));
    assert_same(upreferred(u!("V")), u!("kg m^2 A^-1 s^-3"));
    assert_same(upreferred(u!("kHz^(1/2)")), u!("s^(-1/2)"));
    assert_same(upreferred(DensityDim), u!("kg/m^3"));
    assert_same((upreferred(2.5), upreferred(3u8)), (2.5, 3u8));
}
