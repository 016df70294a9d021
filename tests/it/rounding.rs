//! `floor_to`, `ceil_to` and `trunc_to` on floats that have been converted.

use unitful::prelude::*;
use unitful::si::{f32 as single, f64 as double};

/// A whole number of `$units`, held in `$alias`, rounds to itself in each direction. One that is
/// `$off` beside it does not.
macro_rules! assert_keeps_steps {
    ($($alias:ty: $units:tt, $range:expr, $off:expr;)*) => {$(
        for n in $range {
            let whole = n as _;
            let steps = |x| {
                let held = <$alias>::of(x, u!($units));
                [held.floor_to(u!($units)), held.ceil_to(u!($units)), held.trunc_to(u!($units))]
                    .map(|it| it.value())
            };
            assert_eq!(steps(whole), [whole; 3], "{n} {}", $units);
            assert_eq!(steps(whole + $off)[..2], [whole, whole + 1.0], "above {n} {}", $units);
            assert_eq!(steps(whole - $off)[..2], [whole - 1.0, whole], "below {n} {}", $units);
        }
    )*};
}

#[test]
fn a_whole_value_in_an_alias_keeps_its_step() {
    assert_keeps_steps! {
        double::Length: "in", -2000..2000, 1e-10;
        double::Length: "cm", -2000..2000, 1e-10;
        double::Angle: "°", -2000..2000, 1e-10;
        double::Pressure: "psi", -2000..2000, 1e-10;
        double::Velocity: "km/hr", -2000..2000, 1e-10;
        double::AngularVelocity: "rpm", -2000..2000, 1e-10;
        single::Length: "in", -2000..2000, 1e-2;
        single::Angle: "°", -2000..2000, 1e-2;
    }
}

#[test]
fn so_do_readings_and_levels() {
    assert_keeps_steps! {
        double::ThermodynamicTemperature: "°C", -270..2000, 1e-10;
        double::ThermodynamicTemperature: "°F", -450..2000, 1e-10;
        Qty<u!("°C")>: "°F", -450..2000, 1e-10;
        Qty<u!("°F")>: "°C", -270..2000, 1e-10;
        double::Pressure: "psig", -14..2000, 1e-10;
        single::ThermodynamicTemperature: "°F", -450..2000, 1e-2;
        double::Power: "dBm", -150..150, 1e-10;
        Qty<u!("dBm")>: "mW", 1..2000, 1e-9;
    }
    let freezing = double::ThermodynamicTemperature::of(0.0, u!("°F"));
    assert_eq!(freezing.floor_to(u!("°F")).to_string(), "0 °F");
}

#[test]
fn the_definitions_of_the_units_hold() {
    assert_eq!((25.4 * u!("mm")).floor_to(u!("in")).value(), 1.0);
    assert_eq!((0.07 * u!("m")).ceil_to(u!("cm")).value(), 7.0);
    assert_eq!(double::Length::of(1.0, u!("ft")).ceil_to(u!("in")).value(), 12.0);
    assert_eq!((0.3 * u!("m") / (100.0 * u!("mm"))).floor(), 3.0);
}

#[test]
fn the_margin_is_four_units_in_the_last_place() {
    // A byte is 8 bits, so this conversion does not round.
    let below = |places| f64::from_bits(3f64.to_bits() - places) * 8.0 * u!("bit");
    assert_eq!(below(4).floor_to(u!("B")).value(), 3.0);
    assert_eq!(below(5).floor_to(u!("B")).value(), 2.0);
    assert_eq!((1e-300 * u!("bit")).ceil_to(u!("B")).value(), 1.0);
    assert_eq!((f64::INFINITY * u!("bit")).floor_to(u!("B")).value(), f64::INFINITY);
    assert!((f64::NAN * u!("bit")).floor_to(u!("B")).is_nan());
}

#[test]
fn one_unit_and_exact_numbers_have_no_margin() {
    let below = f64::from_bits(3f64.to_bits() - 1);
    assert_eq!((below * u!("m")).floor_to(u!("m")).value(), 2.0);
    let almost = Ratio::new(i64::MAX - 1, i64::MAX) * u!("m");
    assert_eq!(almost.floor_to(u!("cm")).value(), Ratio::from_integer(99));
}
