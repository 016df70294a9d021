//! Conversion: its spellings, floats, overflow and rounding.

use std::f64::consts::PI;

use unitful::ConversionError;
use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same, panic_message, ratio};

#[test]
fn every_spelling_is_the_same_call() {
    let time = 3602 * u!("s");
    assert_same([uconvert(u!("hr"), time), time.to(u!("hr"))], [ratio(1801, 1800) * u!("hr"); 2]);
    assert_same([ustrip(u!("ms"), time), time.value_in(u!("ms"))], [3_602_000i64; 2]);
    assert_same(time.try_to(u!("ms")).unwrap(), 3_602_000 * u!("ms"));
}

#[test]
fn convert_takes_its_unit_from_the_receiver() {
    fn kinetic(mass: Qty<u!("kg")>, speed: Qty<u!("m/s")>) -> Qty<u!("kJ")> {
        (0.5 * mass * speed * speed).convert()
    }
    let energy = kinetic((2.0 * u!("t")).convert(), (10.0 * u!("m/s")).convert());
    assert_same(energy, 100.0 * u!("kJ"));

    let whole: Qty<u!("cm"), i64> = (2 * u!("m")).convert();
    let exact: Qty<u!("km"), Ratio<i64>> = (2 * u!("m")).convert();
    assert_same((whole.value(), exact.value()), (200i64, ratio(1, 500)));
}

#[test]
fn convfact_is_the_factor() {
    assert_eq!(convfact(u!("cm"), u!("m")), 100);
    assert_eq!(convfact(u!("m"), u!("ft")), ratio(381, 1250));
    assert_eq!(convfact(u!("m"), u!("ft")), 0.3048);
    assert_eq!(convfact(u!("rad"), u!("turn")), 2.0 * PI);
    assert_eq!(convfact(u!("ym"), u!("Ym")).to_ratio(), None);
    assert_eq!(convfact(u!("K"), u!("Ra")).to_string(), "5/9");
    assert_eq!(2.0 * convfact(u!("s"), u!("min")), 120.0);
}

#[test]
fn floats_take_no_detour_through_base_units() {
    assert_same((1.0 * u!("N*m")).to(u!("J")), 1.0 * u!("J"));
    assert_same((1.0 * u!("m")).to(u!("nm")), 1e9 * u!("nm"));
    assert_same((1.0 * u!("ft")).to(u!("in")), 12.0 * u!("in"));
    assert_same((35.0 * u!("cm")).to(u!("m")), 0.35 * u!("m"));
    assert_same((u!("°") * 45f32).to(u!("rad")), u!("rad") * std::f32::consts::FRAC_PI_4);

    let charge = 1.0 * u!("dyn^(1/2) cm");
    assert_same((charge.powi::<2>() / (1.0 * u!("cm^2"))).to(u!("dyn")), 1.0 * u!("dyn"));
}

#[test]
fn floats_take_one_operation() {
    for x in (1..=1000).map(f64::from) {
        assert_eq!((x * u!("cm")).value_in(u!("m")), x / 100.0);
        assert_eq!((x / 7.0 * u!("hr")).value_in(u!("s")), x / 7.0 * 3600.0);
        assert_eq!((x * u!("lb")).value_in(u!("kg")), x * 0.45359237);
    }
}

#[test]
fn a_factor_of_one_keeps_the_bits() {
    for bits in [(-0.0f64).to_bits(), 1, 0x7ff0_0000_0000_0001, 0xfff8_0000_0000_1234] {
        let x = f64::from_bits(bits);
        assert_eq!((x * u!("m")).value_in(u!("m")).to_bits(), bits);
        assert_eq!((x * u!("mL")).value_in(u!("cm^3")).to_bits(), bits);
        assert_eq!((x * u!("°C")).value_in(u!("°C")).to_bits(), bits);
    }
}

#[test]
fn a_result_is_reached_where_the_factor_does_not_fit() {
    assert_same((1.0 * u!("barn^12")).to(u!("kbarn^12")), 1e-36 * u!("kbarn^12"));
    assert_near((1e-300 * u!("Qm^8")).to(u!("qm^8")), 1e180 * u!("qm^8"));
    assert_near((1e300 * u!("qm^8")).to(u!("Qm^8")), 1e-180 * u!("Qm^8"));
    assert_same((0.0 * u!("Qm^8")).value_in(u!("qm^8")), 0.0);
    assert_same((1.0 * u!("Qm^8")).value_in(u!("qm^8")), f64::INFINITY);
    assert!(((u!("Ym") * 1e-30f32).value_in(u!("ym")) / 1e18 - 1.0).abs() < 3e-7);
}

#[test]
fn integers_never_pass_through_floats() {
    let large = u!("cm") * ((1u64 << 60) + 1);
    assert_same(large.to(u!("cm")), large);
    assert_same(large.value_in(u!("mm")), (10u64 << 60) + 10);
}

#[test]
fn nothing_overflows_on_the_way() {
    let far = 50_000_000_000_000_000 * u!("ft");
    assert_same(far.to(u!("m")), ratio(15_240_000_000_000_000, 1) * u!("m"));
    assert_same((u!("min") * Ratio::new(127i8, 120)).value_in(u!("s")), Ratio::new(127i8, 2));
    assert_same((u!("mm") * i128::MIN).value_in(u!("cm")), Ratio::new(i128::MIN / 2, 5));
    assert_same((u!("mm") * u128::MAX).value_in(u!("cm")), Ratio::new(u128::MAX / 5, 2));
}

#[test]
fn a_value_that_does_not_fit_panics_and_names_both_units() {
    assert_eq!(
        panic_message(|| (u!("km") * 33i16).to(u!("m"))),
        "the result of converting `km` to `m` does not fit `i16`"
    );
    let messages = [
        panic_message(|| (i64::MAX * u!("mi")).to(u!("ft"))),
        panic_message(|| (i64::MIN * u!("mi")).value_in(u!("ft"))),
        panic_message(|| (ratio(1, i64::MAX) * u!("ft")).to(u!("mi"))),
        panic_message(|| (u!("mi") * 1u8).round_to(u!("ft"))),
        panic_message(|| i64::MAX * u!("mi") + 1 * u!("ft").fixed()),
    ];
    for message in messages {
        assert!(message.contains("`mi`") && message.contains("`ft`"), "{message}");
    }
}

#[test]
fn try_to_returns_the_error() {
    assert_same((u!("cm") * 25u8).try_to(u!("mm")).unwrap(), u!("mm") * 250u8);
    assert_same((u!("cm") * -12i8).try_to(u!("mm")).unwrap(), u!("mm") * -120i8);
    assert!((u!("cm") * -13i8).try_to(u!("mm")).is_err());
    assert!((f64::MAX * u!("km")).try_to(u!("m")).is_err());

    let error: ConversionError = (u!("cm") * 26u8).try_to(u!("mm")).unwrap_err();
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert_eq!(boxed.to_string(), "the result of converting `cm` to `mm` does not fit `u8`");
}

#[test]
fn rounding_keeps_the_number_type() {
    assert_same((3602 * u!("s")).round_to(u!("hr")), 1 * u!("hr"));
    assert_same((ratio(7, 2) * u!("m")).floor_to(u!("m")), ratio(3, 1) * u!("m"));
    assert_same((u!("cm") * 251f32).ceil_to(u!("m")), u!("m") * 3f32);
    assert_same((u!("mm") * 255u8).ceil_to(u!("km")), u!("km") * 1u8);
    assert_same((1 * u!("rad")).round_to(u!("°")), 57 * u!("°"));
    assert_same((100 * u!("°F")).round_to(u!("°C")), 38 * u!("°C"));
    assert_same((i64::MAX * u!("mm")).trunc_to(u!("cm")), i64::MAX / 10 * u!("cm"));
}

#[test]
fn rounding_follows_f64() {
    macro_rules! roundings {
        ($time:expr) => {{
            let (time, hr) = ($time, u!("hr"));
            [time.round_to(hr), time.floor_to(hr), time.ceil_to(hr), time.trunc_to(hr)]
        }};
    }
    for minutes in -200..=200 {
        let hours = minutes as f64 / 60.0;
        let expected = [hours.round(), hours.floor(), hours.ceil(), hours.trunc()];
        assert_eq!(roundings!(minutes * u!("min")).map(|time| time.value() as f64), expected);
        assert_eq!(roundings!(minutes as f64 * u!("min")).map(Quantity::value), expected);
    }
}

#[test]
fn dimensionless_quantities_become_numbers() {
    let strain = 1.0 * u!("μm/m");
    assert_same(uconvert(NoUnits, strain), 1e-6 * NoUnits);
    assert_same(f64::from(strain), 1e-6);
    assert_same(f64::from(50 * u!("%")), 0.5);
    assert_same(f32::from(u!("%") * 50f32), 0.5f32);
    assert_same(Qty::<NoUnits>::from(0.5), 0.5 * NoUnits);
}

#[test]
fn cast_is_as() {
    macro_rules! check {
        ($values:expr => $($target:ident)*) => {
            for value in $values {$(
                let cast = (u!("m") * value).cast::<$target>();
                assert_eq!(cast.value().to_ne_bytes(), (value as $target).to_ne_bytes(), "{value}");
            )*}
        };
    }
    let floats = [-0.0, 2.7, -2.7, 255.9, 256.0, 1e10, -1e30, 1e300, f64::INFINITY];
    check!(floats => f32 i8 u8 i32 i64 u64 i128 u128);
    check!([f64::NAN] => i32 u8);
    check!([0.1f32, -3e38] => f64 i16 i128);
    // Rounding the last of these to `f64` first would give another `f32`.
    check!([-1i64, 300, i64::MIN, i64::MAX, (1 << 60) + (1 << 36) + 1] => f32 f64 i8 u8 u64 u128);
    check!([u128::MAX, 1 << 127] => f32 f64 i8 i128 usize);
    check!([i128::MIN] => f32 f64 u128 isize);
}

#[test]
fn cast_takes_ratios() {
    assert_same((ratio(-7, 2) * u!("m")).cast::<i32>(), u!("m") * -3i32);
    assert_same((ratio(1, 3) * u!("m")).cast::<f32>(), u!("m") * (1f32 / 3.0));
    assert_same((0.375 * u!("m")).cast::<Ratio<u8>>(), u!("m") * Ratio::new(3u8, 8));
    assert!(panic_message(|| (0.1 * u!("m")).cast::<Ratio<u8>>()).contains("cannot hold"));
}

#[test]
fn try_cast_checks() {
    assert_same((255 * u!("m")).try_cast::<u8>().unwrap(), u!("m") * 255u8);
    assert_same((-128.0 * u!("m")).try_cast::<i8>().unwrap(), u!("m") * -128i8);
    assert_same((0.1 * u!("m")).try_cast::<f32>().unwrap(), u!("m") * 0.1f32);
    assert!((256 * u!("m")).try_cast::<u8>().is_err());
    assert!((-1 * u!("m")).try_cast::<u64>().is_err());
    assert!((1e300 * u!("m")).try_cast::<f32>().is_err());
    assert!((ratio(1, 2) * u!("m")).try_cast::<i64>().is_err());
    for unfit in [0.5, f64::NAN, f64::INFINITY, 9_223_372_036_854_775_808.0] {
        assert!((unfit * u!("m")).try_cast::<i64>().is_err(), "{unfit}");
    }
}
