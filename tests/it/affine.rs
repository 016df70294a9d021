//! Temperatures and other affine units.

use std::cmp::Ordering::{Equal, Greater, Less};

use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same, ratio};
use crate::comparison::assert_order;

#[test]
fn absolute_scales_behave_like_any_unit() {
    assert_same((1 * u!("Ra")).to(u!("K")), ratio(5, 9) * u!("K"));
    assert_same(-(2 * u!("K") + 3 * u!("K")) * 2, -10 * u!("K"));
    assert_same(1 * u!("K") + 9 * u!("Ra"), ratio(6, 1) * u!("K"));
}

#[test]
fn all_four_scales_are_temperatures() {
    assert_same([u!("degC"), u!("℃")], [u!("°C"); 2]);
    assert_same([u!("degF"), u!("℉")], [u!("°F"); 2]);
    let (absolute, affine) = (dimension(u!("Ra")), dimension(u!("°F")));
    assert_same([dimension(u!("K")), dimension(u!("°C")), absolute, affine], [TemperatureDim; 4]);
}

#[test]
fn exact_readings_convert_exactly() {
    assert_same((32 * u!("°F")).to(u!("°C")), ratio(0, 1) * u!("°C"));
    assert_same((0 * u!("°C")).to(u!("°F")), ratio(32, 1) * u!("°F"));
    assert_same((0 * u!("°F")).to(u!("Ra")), ratio(45_967, 100) * u!("Ra"));
    assert_same((0 * u!("K")).to(u!("°F")), ratio(-45_967, 100) * u!("°F"));
    assert_same((u!("°F") * 212u8).value_in(u!("°C")), Ratio::from(100u8));
    assert!((u!("°F") * 0u8).try_to(u!("°C")).is_err());
}

#[test]
fn whole_float_readings_stay_whole() {
    for fives in -50..=200 {
        let (celsius, fahrenheit) = (f64::from(5 * fives), f64::from(32 + 9 * fives));
        assert_eq!((celsius * u!("°C")).value_in(u!("°F")), fahrenheit);
        assert_eq!((fahrenheit * u!("°F")).value_in(u!("°C")), celsius);
    }
    assert_same((100.0 * u!("°C")).to(u!("°F")), 212.0 * u!("°F"));
    assert_same((122.0 * u!("°F")).to(u!("°C")), 50.0 * u!("°C"));
    assert_same((u!("°F") * 212f32).to(u!("°C")), u!("°C") * 100f32);
}

#[test]
fn two_readings_differ_on_the_absolute_scale() {
    assert_same(100 * u!("°C") - 1 * u!("°C"), 99 * u!("K"));
    assert_same(212 * u!("°F") - 32 * u!("°F"), 180 * u!("Ra"));
    assert_same(100 * u!("°C") - 211 * u!("°F"), ratio(5, 9) * u!("K"));
    assert_same(211 * u!("°F") - 100 * u!("°C"), ratio(-5, 9) * u!("K"));
    assert_same(0 * u!("°C") - 0 * u!("°F"), ratio(160, 9) * u!("K"));
    assert_same(60.0 * u!("°C") - 58.0 * u!("°C"), 2.0 * u!("K"));
    assert_same(100.0 * u!("°C") - 212.0 * u!("°F"), 0.0 * u!("K"));
    assert_same(u!("°C") * 30u8 - u!("°C") * 20u8, u!("K") * 10u8);
}

#[test]
fn a_reading_and_an_interval_promote() {
    let (reading, interval) = (100 * u!("°C"), 1 * u!("K"));
    assert_same([reading + interval, interval + reading], [ratio(7483, 20) * u!("K"); 2]);
    assert_same(reading - 9 * u!("Ra"), ratio(7363, 20) * u!("K"));
    assert_same(promote(0.0 * u!("°C"), 1.0 * u!("K")), (273.15 * u!("K"), 1.0 * u!("K")));
    assert_same(promote_unit(u!("°C"), u!("°C")), u!("°C"));
    assert_same(promote_unit(u!("°C"), u!("°F")), u!("K"));
}

#[test]
fn assigning_keeps_the_scale() {
    let mut celsius = 10 * u!("°C");
    celsius += 5 * u!("K");
    assert_same(celsius, 15 * u!("°C"));

    let mut fahrenheit = 50.0 * u!("°F");
    fahrenheit += 10.0 * u!("K");
    fahrenheit -= 8.0 * u!("Ra");
    assert_same(fahrenheit, 60.0 * u!("°F"));
}

#[test]
fn an_affine_context_applies_to_readings() {
    let celsius = u!("°C").with_context(u!("°C"));
    let (reading, interval) = (10 * celsius, 5 * u!("K"));
    assert_same([reading + interval, interval + reading], [15 * celsius; 2]);
    assert_same(reading - 9 * u!("Ra"), ratio(5, 1) * celsius);
    assert_same(50.0 * u!("°F").with_context(u!("°C")) + 5.0 * u!("K"), 15.0 * celsius);
    assert_same(10 * u!("°C").fixed() + 5 * u!("K"), 15 * u!("°C").fixed());
}

#[test]
fn elsewhere_an_affine_context_is_its_absolute_scale() {
    let (celsius, fahrenheit) = (u!("°C").with_context(u!("°F")), u!("°F").with_context(u!("°F")));
    let (kelvins, rankines) = (u!("K").with_context(u!("°F")), u!("Ra").with_context(u!("Ra")));
    assert_same(100.0 * celsius - 32.0 * fahrenheit, 180.0 * rankines);
    assert_same(5.0 * kelvins + 1.0 * u!("Ra"), 10.0 * rankines);
    assert_same(kelvins * u!("s"), u!("K s").with_context(u!("Ra s")));
    assert_eq!((30 * celsius - 20 * celsius).to_string(), "10 K");
}

#[test]
fn readings_compare() {
    assert_order(100 * u!("°C"), Equal, 212 * u!("°F"));
    assert_order(-40.0 * u!("°C"), Equal, -40.0 * u!("°F"));
    assert_order(0.0 * u!("°C"), Equal, 273.15 * u!("K"));
    assert_order(0 * u!("°C"), Greater, 273 * u!("K"));
    assert_order(u!("°F") * 0u8, Less, u!("°C") * 0u8);
    assert_order(i64::MAX * u!("°F"), Less, i64::MAX * u!("°C"));
}

#[test]
fn readings_have_the_functions_that_need_no_zero() {
    let (reading, cold, hot) = (20.0 * u!("°C"), 50.0 * u!("°F"), 86.0 * u!("°F"));
    assert_same([reading.min(cold), reading.max(hot)], [10.0 * u!("°C"), 30.0 * u!("°C")]);
    assert_same((35.0 * u!("°C")).clamp(cold, hot), 30.0 * u!("°C"));
    assert_same((33.0 * u!("°F")).midpoint(35.0 * u!("°F")), 34.0 * u!("°F"));
    assert_same(cold.lerp(reading, 0.5), 59.0 * u!("°F"));
    assert_same(mean([cold, hot]), Some(68.0 * u!("°F")));
    assert_same(mean([u!("°C") * 120i8, u!("°C") * 126i8].iter()), Some(u!("°C") * 123i8));
    assert_eq!(mean([reading; 0]), None);
    assert_eq!(mean([f64::MAX * u!("m"), f64::MIN * u!("m")]), Some(0.0 * u!("m")));
}

#[test]
fn in_a_longer_string_an_affine_unit_is_its_interval() {
    assert_same(u!("W/°C"), u!("W/K"));
    assert_same(u!("Btu/(lb °F)"), u!("Btu/(lb Ra)"));
    assert_same((1.0 * u!("W/°C")).to(u!("W/K")), 1.0 * u!("W/K"));
}

#[test]
fn absoluteunit_is_the_scale() {
    assert_same(absoluteunit(u!("°C")), u!("K"));
    assert_same(absoluteunit(70.0 * u!("°F")), u!("Ra"));
    assert_same(absoluteunit(u!("m")), u!("m"));
    assert_same(absoluteunit(u!("°F").fixed()), u!("Ra").fixed());
    assert_same(absoluteunit(u!("°C").with_context(u!("mK"))), u!("K").with_context(u!("mK")));
}

#[test]
fn traits_tell_readings_from_intervals() {
    fn warmed(
        reading: impl RelativeScaleTemperature<Value = f64> + AffineQuantity,
        change: impl AbsoluteScaleTemperature<Value = f64> + ScalarQuantity,
    ) -> Qty<u!("°C")> {
        let mut reading = reading.to(u!("°C"));
        reading += change.to(u!("K"));
        reading
    }
    fn label(affine: impl AffineUnits + TemperatureUnits, scalar: impl ScalarUnits) -> String {
        format!("{affine} {scalar}")
    }
    assert_same(warmed(68.0 * u!("°F"), 9.0 * u!("Ra")), 25.0 * u!("°C"));
    assert_eq!(label(u!("°C").fixed(), u!("W/°C")), "°C W K^-1");
}

#[test]
fn a_difference_converted_to_celsius_is_a_reading() {
    assert_near((2.0 * u!("K")).to(u!("°C")), -271.15 * u!("°C"));
}

#[test]
fn other_affine_units_follow_the_same_rules() {
    unit! { Reaumur = "5/4 K", symbol = "Ré" }
    affineunit! { DegReaumur = "218.52 {Reaumur}", symbol = "°Ré" }
    affineunit! { Barg = "1.01325 bar", symbol = "barg" }

    assert_same((80 * DegReaumur).to(u!("°F")), ratio(212, 1) * u!("°F"));
    assert_same(80 * DegReaumur - 20 * DegReaumur, 60 * Reaumur);
    assert_order(0 * DegReaumur, Equal, 0 * u!("°C"));
    assert_order(0 * Barg, Equal, 1 * u!("atm"));
    assert_same(3 * Barg - 1 * Barg, 2 * u!("bar"));
    assert_same(1 * Barg + 1 * u!("Pa"), ratio(201_326, 1) * u!("kg/m/s^2"));
}
