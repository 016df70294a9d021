//! A dual number as `T`: each function must carry the derivative that calculus gives it.

#[path = "../../examples/dual_numbers/dual.rs"]
mod dual;

use dual::Dual;
use unitful::prelude::*;

use crate::assertions::{assert_near, assert_same};

fn variable(value: f64) -> Dual {
    Dual { value, slope: 1.0 }
}

#[track_caller]
fn assert_dual(actual: Dual, value: f64, slope: f64) {
    assert_near(actual.value, value);
    assert_near(actual.slope, slope);
}

#[test]
fn conversion_scales_the_slope_and_offsets_only_the_value() {
    assert_dual((u!("ft") * variable(2.0)).value_in(u!("in")), 24.0, 12.0);
    assert_dual((u!("°C") * variable(100.0)).value_in(u!("°F")), 212.0, 1.8);
    assert_dual(
        (u!("cm") * variable(50.0) + (1.0 * u!("km")).cast::<Dual>()).value(),
        1000.5,
        0.01,
    );
    assert_same((u!("m") * variable(2.0)).to_string(), String::from("(2 + 1ε) m"));
    assert!(u!("m") * variable(1.0) > u!("cm") * variable(99.0));
}

#[test]
fn algebraic_functions() {
    let (x, two) = (u!("m") * variable(-3.0), u!("cm") * Dual::literal(200.0));
    assert_dual(x.powi::<3>().value(), -27.0, 27.0);
    assert_dual(x.powi::<-2>().value(), 1.0 / 9.0, 2.0 / 27.0);
    assert_dual(x.recip().value(), -1.0 / 3.0, -1.0 / 9.0);
    assert_dual(x.abs().value(), 3.0, -1.0);
    assert_dual(x.signum(), -1.0, 0.0);
    assert_dual(x.min(two).value(), -3.0, 1.0);
    assert_dual(x.max(two).value(), 2.0, 0.0);
    assert_dual(x.rem_euclid(two).value(), 1.0, 1.0);
    assert_dual(x.midpoint(two).value(), -0.5, 0.5);
    assert_dual(x.round_to(u!("dm")).value(), -30.0, 0.0);
    assert_dual(mean([x, x * variable(-3.0)]).unwrap().value(), 3.0, -2.5);
}

#[test]
fn levels_and_gains() {
    let ln_10 = std::f64::consts::LN_10;
    assert_dual((u!("W") * variable(10.0)).value_in(u!("dBm")), 40.0, 1.0 / ln_10);
    assert_dual((u!("dBV") * variable(20.0)).value_in(u!("V")), 10.0, ln_10 / 2.0);
    assert_dual((u!("dB") * variable(10.0)).power_ratio(), 10.0, ln_10);
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn roots() {
    let (x, y) = (u!("m") * variable(64.0), u!("m") * Dual::literal(48.0));
    assert_dual(x.sqrt().value(), 8.0, 1.0 / 16.0);
    assert_dual(x.cbrt().value(), 4.0, 1.0 / 48.0);
    assert_dual(x.powr::<3, 2>().value(), 512.0, 12.0);
    assert_dual(x.powr::<2, 3>().value(), 16.0, 1.0 / 6.0);
    assert_dual(x.hypot(y).value(), 80.0, 0.8);
    assert_dual(y.hypot(x).value(), 80.0, 0.8);
    assert_dual(x.atan2(y).value(), 4f64.atan2(3.0), 48.0 / 6400.0);
    assert_dual(y.atan2(x).value(), 3f64.atan2(4.0), -48.0 / 6400.0);
    assert_dual(x.mul_add(x, y * y).value(), 6400.0, 128.0);
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn functions_of_a_pure_number() {
    use std::f64::consts::{LN_2, LN_10};

    // The variable is in percent, so each slope is a hundredth of the function's own.
    let (share, x) = (u!("%") * variable(60.0), 0.6f64);
    let table = [
        (share.exp(), x.exp(), x.exp()),
        (share.exp_m1(), x.exp_m1(), x.exp()),
        (share.exp2(), x.exp2(), x.exp2() * LN_2),
        (share.ln(), x.ln(), 1.0 / 0.6),
        (share.ln_1p(), x.ln_1p(), 1.0 / 1.6),
        (share.log2(), x.log2(), 1.0 / 0.6 / LN_2),
        (share.log10(), x.log10(), 1.0 / 0.6 / LN_10),
        (share.powf(3.0), 0.216, 1.08),
        (share.sin(), x.sin(), x.cos()),
        (share.cos(), x.cos(), -x.sin()),
        (share.tan(), x.tan(), x.cos().powi(-2)),
        (share.asin().value(), x.asin(), 1.25),
        (share.acos().value(), x.acos(), -1.25),
        (share.atan().value(), x.atan(), 1.0 / 1.36),
        (share.sinh(), x.sinh(), x.cosh()),
        (share.cosh(), x.cosh(), x.sinh()),
        (share.tanh(), x.tanh(), x.cosh().powi(-2)),
        (share.asinh(), x.asinh(), 1.0 / 1.36f64.sqrt()),
        (share.atanh(), x.atanh(), 1.0 / 0.64),
        ((u!("%") * variable(125.0)).acosh(), LN_2, 1.0 / 0.75),
    ];
    for (actual, value, slope) in table {
        assert_dual(actual, value, slope / 100.0);
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
#[test]
fn exact_right_angles_keep_their_slope() {
    let per_degree = 1f64.to_radians();
    assert_dual((u!("°") * variable(180.0)).sin(), 0.0, -per_degree);
    assert_dual((u!("°") * variable(-450.0)).cos(), 0.0, per_degree);
    assert_dual((u!("°") * variable(135.0)).tan(), -1.0, 2.0 * per_degree);
}
