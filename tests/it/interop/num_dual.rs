//! Derivatives through quantities agree with those of the same formula on the bare dual number.

use std::f64::consts::{LN_10, PI};

use nalgebra::Vector2;
use num_dual::{Dual2_64, Dual3_64, Dual32, Dual64, DualNum, DualSVec64, HyperDual64, gradient};
use unitful::generic::Function;
use unitful::prelude::*;

/// Checks the value and the first three derivatives at several points.
#[track_caller]
fn check(points: &[f64], ours: impl Fn(Dual3_64) -> Dual3_64, bare: impl Fn(Dual3_64) -> Dual3_64) {
    for &at in points {
        let x = Dual3_64::from_re(at).derivative();
        let [found, expected] = [ours(x), bare(x)].map(|y| [y.re, y.v1, y.v2, y.v3]);
        for (a, b) in found.into_iter().zip(expected) {
            assert!(
                (a - b).abs() <= 1e-12 * b.abs() + 1e-13,
                "at {at}: {found:?}, not {expected:?}"
            );
        }
    }
}

const POINTS: [f64; 5] = [0.3, 1.0, 7.5, 30.0, 400.5];

#[test]
fn conversions_and_readings_keep_derivatives() {
    check(&POINTS, |x| (x * x * u!("ft")).value_in(u!("m")), |x| x * x * 0.3048);
    check(&POINTS, |x| (x * x * u!("°F")).value_in(u!("°C")), |x| (x * x - 32.0) / 1.8);
    check(&POINTS, |x| (x * u!("km") + x * x * u!("ft")).value(), |x| x * 1000.0 + x * x * 0.3048);
    check(&POINTS, |x| (x * u!("mW")).value_in(u!("dBm")), |x| x.log10() * 10.0);
    check(&POINTS, |x| (x * u!("dBm")).value_in(u!("mW")), |x| (x * (LN_10 / 10.0)).exp());
}

#[test]
fn roots_and_angles_keep_derivatives() {
    check(&POINTS, |x| (x * u!("m^2")).sqrt().value(), |x| x.sqrt());
    check(&POINTS, |x| (x * u!("L")).cbrt().value_in(u!("m")), |x| x.cbrt() * 0.1);
    check(&POINTS, |x| (x * u!("°")).sin(), |x| (x * (PI / 180.0)).sin());
    check(&POINTS, |x| (x * u!("°")).cos(), |x| (x * (PI / 180.0)).cos());
    check(&POINTS, |x| (x * u!("°")).tan(), |x| (x * (PI / 180.0)).tan());
    check(&[45.0, 225.0], |x| (x * u!("°")).tan(), |x| (x * (PI / 180.0)).tan());
    check(
        &POINTS,
        |x| (x * u!("m")).hypot(x * x * u!("cm")).value(),
        |x| (x * x + x.powi(4) * 1e-4).sqrt(),
    );
    let two = Dual3_64::from_re(2.0);
    // On the vertical axis too, where the quotient of the coordinates is infinite.
    check(
        &[-3.0, 0.0, 0.5],
        |x| (two * u!("m")).atan2(x * u!("m")).value(),
        |x| -(x / 2.0).atan() + PI / 2.0,
    );
}

#[test]
fn every_function_is_the_crates_own() {
    macro_rules! functions {
        ($($function:ident $method:ident),*) => {
            $(check(&[0.2, 0.7], |x| x.evaluate(Function::$function), |x| x.$method());)*
        };
    }
    functions!(Exp exp, ExpM1 exp_m1, Exp2 exp2, Ln ln, Ln1p ln_1p, Log2 log2, Asin asin, Acos acos);
    functions!(Atan atan, Sinh sinh, Cosh cosh, Tanh tanh, Asinh asinh, Atanh atanh);
    check(&[1.5], |x| x.evaluate(Function::Acosh), |x| x.acosh());
    check(&[1.5], |x| x.evaluate(Function::Powf(0.3)), |x| x.powf(0.3));
}

#[test]
fn remainders_do_not_use_the_crates_operator() {
    // At 7.5, x² is 56.25, and 4 x cm is 0.3 m, which fits 187 times.
    let rest = |x: Dual3_64| x * x - x * (0.04 * 187.0);
    let sides = |x: Dual3_64| (x * x * u!("m"), x * 4.0 * u!("cm"));
    check(&[7.5], |x| (sides(x).0 % sides(x).1).value(), rest);
    check(&[7.5], |x| sides(x).0.rem_euclid(sides(x).1).value(), rest);
    check(&[7.5], |x| sides(x).0.div_euclid(sides(x).1), |_| 187.0.into());
    let in_place = |x| {
        let (mut length, step) = sides(x);
        length %= step;
        length %= length * 2.0;
        length.value()
    };
    check(&[7.5], in_place, rest);
}

#[test]
fn each_kind_of_dual_number_is_real_and_mixes_with_its_float() {
    fn fall<T: Real>(time: Qty<u!("ms"), T>) -> T {
        (time * time * (u!("m/s^2") * T::literal(5.0))).value_in(u!("m"))
    }
    let close =
        |found: f64, expected: f64| assert!((found / expected - 1.0).abs() < 1e-6, "{found}");
    close(fall(Dual64::from_re(2000.0).derivative() * u!("ms")).eps, 0.02);
    close(fall(Dual32::from_re(2000.0).derivative() * u!("ms")).eps.into(), 0.02);
    close(fall(Dual2_64::from_re(2000.0).derivative() * u!("ms")).v2, 1e-5);
    close(fall(HyperDual64::from_re(2000.0).derivative1().derivative2() * u!("ms")).eps1eps2, 1e-5);

    let area = |sides: Vector2<DualSVec64<2>>| {
        (2.0 * (sides.x * u!("m") + 50.0 * u!("cm")) * (sides.y * u!("cm")) * 0.5)
            .value_in(u!("m^2"))
    };
    let (value, slopes) = gradient(area, &Vector2::new(1.5, 300.0));
    close(value, 6.0);
    close(slopes.x, 3.0);
    close(slopes.y, 0.02);
    assert_eq!((Dual32::from_re(1.5) * u!("m") * 2.0).value().re, 3.0);
}
