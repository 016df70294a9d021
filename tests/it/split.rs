//! One quantity in several units.

use unitful::prelude::*;

use crate::assertions::{assert_same, panic_message, ratio};

const HEIGHT: (u!("ft"), u!("in")) = (u!("ft"), u!("in"));
type Clock = (u!("hr"), u!("min"), u!("s"));
const CLOCK: Clock = (u!("hr"), u!("min"), u!("s"));

#[test]
fn it_prints_each_part() {
    assert_eq!((2.0574 * u!("m")).split(HEIGHT).to_string(), "6 ft 9 in");
    assert_eq!((81.3 * u!("in")).split(HEIGHT).to_string(), "6 ft 9.3 in");
    assert_eq!((u!("m") * 1.8288f32).split(HEIGHT).to_string(), "6 ft 0 in");
    assert_eq!((3605 * u!("s")).split(CLOCK).to_string(), "1 hr 0 min 5 s");
    assert_eq!((1500 * u!("ms")).split(CLOCK).to_string(), "0 hr 0 min 3/2 s");
    let four = (u!("d"), u!("hr"), u!("min"), u!("s"));
    assert_eq!((1e6 * u!("s")).split(four).to_string(), "11 d 13 hr 46 min 40 s");
    let angle = (12.5125 * u!("°")).split((u!("°"), u!("′"), u!("″")));
    assert_eq!(angle.to_string(), "12° 30′ 45″");
}

#[test]
fn one_sign_covers_all() {
    assert_eq!((-13.0 * u!("in")).split(HEIGHT).to_string(), "-1 ft 1 in");
    assert_eq!((-5 * u!("in")).split(HEIGHT).to_string(), "-0 ft 5 in");
    assert_eq!(format!("{:+}", (13 * u!("in")).split(HEIGHT)), "+1 ft 1 in");
    assert_eq!((u!("s") * i8::MIN).split(CLOCK).to_string(), "-0 hr 2 min 8 s");
}

#[test]
fn the_precision_goes_to_the_last_part_and_carries() {
    assert_eq!(format!("{:.0}", (71.7 * u!("in")).split(HEIGHT)), "6 ft 0 in");
    assert_eq!(format!("{:.1}", (71.7 * u!("in")).split(HEIGHT)), "5 ft 11.7 in");
    assert_eq!(format!("{:.1}", (7199.96 * u!("s")).split(CLOCK)), "2 hr 0 min 0.0 s");
    assert_eq!(format!("{:.2}", (3_599_999 * u!("ms")).split(CLOCK)), "1 hr 0 min 0.00 s");
    assert_eq!(format!("[{:>14.1}]", (1.8 * u!("m")).split(HEIGHT)), "[  5 ft 10.9 in]");
    let area = (1.5 * u!("m^2")).split((u!("m^2"), u!("cm^2")));
    assert_eq!(format!("{area:#}"), "1 m² 5000 cm²");
}

#[test]
fn the_units_need_not_divide_each_other() {
    let age = (u!("yr"), u!("d"));
    assert_eq!((800 * u!("d")).split(age).to_string(), "2 yr 69.5 d");
    assert_eq!(format!("{:.2}", (730.499 * u!("d")).split(age)), "2 yr 0.00 d");
    for meters in 1..200 {
        let length = f64::from(meters) * u!("m");
        assert_eq!(length.split((u!("m"), u!("in"))).to_string(), format!("{meters} m 0 in"));
    }
}

#[test]
fn what_is_not_finite_has_one_part() {
    assert_eq!((f64::NEG_INFINITY * u!("m")).split(HEIGHT).to_string(), "-inf ft");
    assert_eq!((f64::NAN * u!("m")).split(HEIGHT).to_string(), "NaN ft");
}

#[test]
fn the_parts_have_the_number_type_of_a_conversion_to_the_last() {
    assert_same((-2.0574 * u!("m")).split(HEIGHT).parts(), (-6.0 * u!("ft"), -9.0 * u!("in")));
    assert_same((u!("in") * 30f32).split(HEIGHT).parts(), (u!("ft") * 2f32, u!("in") * 6f32));
    assert_same((-5 * u!("in")).split(HEIGHT).parts(), (0 * u!("ft"), -5 * u!("in")));
    let exact = (ratio(3, 1) * u!("ft"), ratio(428, 127) * u!("in"));
    assert_same((1 * u!("m")).split(HEIGHT).parts(), exact);
}

#[test]
fn only_a_part_has_to_fit() {
    let parts = (u!("min") * 30_001i16).split(CLOCK).parts();
    assert_same(parts, (u!("hr") * 500i16, u!("min") * 1i16, u!("s") * 0i16));
    let message = panic_message(|| (u!("d") * 2000i16).split((u!("hr"), u!("min"))).parts());
    assert!(message.contains("i16"), "{message}");
}

#[test]
fn tenths_of_an_inch_come_out_of_meters_as_integers_count_them() {
    for tenths in 0..5000 {
        let meters = f64::from(tenths * 254) / 100_000.0 * u!("m");
        let expected = format!("{} ft {} in", tenths / 120, f64::from(tenths % 120) / 10.0);
        assert_eq!(meters.split(HEIGHT).to_string(), expected);
    }
}

#[test]
fn it_parses_back() {
    let mut random = fastrand::Rng::with_seed(14);
    for _ in 0..2000 {
        let time = (random.f64() - 0.5) * 10f64.powi(random.i32(-3..9)) * u!("min");
        let back: Qty<u!("min")> = time.split(CLOCK).to_string().parse().unwrap();
        assert!((back - time).abs() <= time.abs() * 2e-15, "{time} became {back}");

        let rounded = format!("{:.1}", time.split(CLOCK));
        assert!(!rounded.contains(" 60"), "{rounded}");
        let back: Qty<u!("s")> = rounded.parse().unwrap();
        assert!((back - time).abs() <= 0.050_01 * u!("s"), "{time} became {rounded}");

        let exact = random.i64(-1 << 40..1 << 40) * u!("ms");
        assert_eq!(exact.split(CLOCK).to_string().parse(), Ok::<Qty<u!("ms"), i64>, _>(exact));
    }
}

#[test]
fn a_tagged_quantity_splits() {
    let angle = unitful::si::f64::Angle::of(12.5, u!("°"));
    assert_eq!(angle.split((u!("°"), u!("′"))).to_string(), "12° 30′");
}
