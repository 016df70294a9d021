//! Inputs at which libraries of units are known to go wrong.

use unitful::prelude::*;

use super::outcome::attempt;
use crate::assertions::{assert_same, ratio};

#[test]
fn a_ratio_that_does_not_fit_is_refused_in_words() {
    assert_eq!(
        attempt(|| 200 * u!("kW") + 1 * u!("hp")).unwrap_err(),
        "the sum of quantities in `kW` and `hp` does not fit `Ratio<i64>`; `.cast()` to a wider \
         type or to `f64` first, or round with `.round_to(unit)`"
    );
    let square = attempt(|| (1 * u!("lbf")).to(u!("N")).powi::<2>()).unwrap_err();
    assert!(square.contains("`N` does not fit `Ratio<i64>`"), "{square}");
    match attempt(|| 100 * u!("psi") + 29 * u!("inHg")) {
        Ok(sum) => assert_eq!(sum.round_to(u!("Pa")).value(), 787_681.into()),
        Err(message) => assert!(message.contains("`psi` and `inHg`"), "{message}"),
    }
    let zero = attempt(|| 1 * u!("m") / (0 * u!("s"))).unwrap_err();
    assert!(zero.contains("`m` and `s` would divide by zero"), "{zero}");
}

#[test]
fn a_result_that_fits_is_reached() {
    assert_same(u!("mm") * 7001i16 + u!("in") * 1i16, u!("m") * Ratio::new(8783i16, 1250));
    let difference = u!("s") * 3i32 - u!("ns") * 1_000_000_001i32;
    assert_same(difference, u!("s") * Ratio::new(1_999_999_999i32, 1_000_000_000));
    let far = u!("m") * Ratio::from_integer(20_000i16);
    assert_same(far.midpoint(far), far);
    assert_same(u!("°C") * 20u32 - u!("°F") * 10u32, u!("K") * Ratio::new(290u32, 9));
    let huge = ratio(i64::MAX, 3) * u!("m");
    assert_same([huge, huge, -huge].into_iter().sum::<Qty<u!("m"), Ratio<i64>>>(), huge);
    assert_eq!((4 * u!("min")).div_euclid(90 * u!("s")), 2);
}

#[test]
fn what_divides_evenly_leaves_nothing() {
    assert_eq!((36.0 * u!("in") % (1.0 * u!("ft"))).value(), 0.0);
    assert_eq!((1.0 * u!("s") % (100.0 * u!("ms"))).value(), 0.0);
    assert_eq!((1 * u!("turn") % (30 * u!("°"))).value(), 0.0);
    assert_eq!((1.0 * u!("turn") % (30.0 * u!("°"))).value(), 0.0);
    assert_eq!((12.0 * u!("in") - 1.0 * u!("ft")).value(), 0.0);
    assert_eq!((1.0 * u!("mi") - 5280.0 * u!("ft")).value(), 0.0);
}

#[test]
fn a_conversion_changes_nothing() {
    for length in (1..1000).map(|x| f64::from(x) * u!("cm")) {
        assert_eq!(length, length.to(u!("m")));
    }
    assert!((1.0 * u!("m")).min(7.0 * u!("cm")) <= 7.0 * u!("cm"));
}

#[test]
fn what_leaves_the_range_of_a_float_is_not_hidden() {
    assert!(1e306 * u!("km") != f64::INFINITY * u!("m"));
    assert_eq!((u!("Mpc^3") * 1f32 - u!("kpc^3") * 1f32).value(), f32::INFINITY);

    let far = 1e308 * u!("km");
    assert!(far.try_to(u!("m")).is_err() && far.to(u!("m")).is_infinite());
    assert!(DynQuantity::from(far).try_to(u!("m")).unwrap_err().is_unrepresentable());
    assert!((f64::INFINITY * u!("km")).try_to(u!("m")).is_ok());
    assert!((-1.0 * u!("W")).try_to(u!("dBm")).is_err());
    assert!((1 * u!("ym^8")).try_to(u!("Ym^8")).is_err());
    assert!((1 * u!("Ym^8")).try_to(u!("ym^8")).is_err());
    assert_eq!((1 * u!("ym^8")).to(u!("Ym^8")).value(), 0.0);
    assert_eq!((1 * u!("mW")).try_to(u!("dBm")).unwrap().value(), 0.0);
    assert_eq!((0 * u!("ym^8")).try_to(u!("Ym^8")).unwrap().value(), 0.0);
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn rational_sines_are_exact() {
    for turns in [-2.0, 0.0, 1.0] {
        let angle = |degrees: f64| (degrees + 360.0 * turns) * u!("°");
        assert_eq!([30.0, 150.0, 210.0, 330.0].map(|x| angle(x).sin()), [0.5, 0.5, -0.5, -0.5]);
        assert_eq!([60.0, 120.0, 240.0, 300.0].map(|x| angle(x).cos()), [0.5, -0.5, -0.5, 0.5]);
        assert_eq!([45.0, 135.0, 225.0, 315.0].map(|x| angle(x).tan()), [1.0, -1.0, 1.0, -1.0]);
        assert_eq!(angle(45.0).sin(), angle(45.0).cos());
        assert_eq!(angle(60.0).sin(), 3f64.sqrt() / 2.0);
    }
    assert_eq!([(u!("°") * 30f32).sin(), (u!("°") * 45f32).tan()], [0.5, 1.0]);
    assert_eq!([(50.0 * u!("gon")).tan(), (ratio(1, 12) * u!("turn")).sin()], [1.0, 0.5]);
    assert_eq!(((360 * (1 << 54) + 30) * u!("°")).sin(), 0.5);
}
