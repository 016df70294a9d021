use core::f64::consts::PI;
use std::format;

use super::*;
use crate::describe::fixtures::*;

#[test]
fn a_factor_takes_one_operation() {
    let scale = |from, to| between(from, to).steps_f64().scale;
    assert_eq!(scale(plain(&METER), plain(&METER)), Scale::One);
    assert_eq!(scale(plain(&METER), prefixed("n", &METER)), Scale::Times(1e9));
    assert_eq!(scale(plain(&FOOT), plain(&INCH)), Scale::Times(12.0));
    assert_eq!(scale(prefixed("c", &METER), plain(&METER)), Scale::Over(100.0));
    assert_eq!(scale(plain(&FOOT), plain(&METER)), Scale::Times(0.3048));
    assert_eq!(scale(plain(&DEGREE), plain(&TURN)), Scale::Over(360.0));
    assert_eq!(scale(prefixed("z", &METER), plain(&METER)), Scale::Over(1e21));
    let (barns, kilobarns) = (raised(plain(&BARN), 12, 1), raised(prefixed("k", &BARN), 12, 1));
    assert_eq!(scale(barns, kilobarns), Scale::Times(1e-36));
}

#[test]
fn constants_can_hold_steps() {
    const fn steps(from: Term, to: Term) -> Steps<f64> {
        Conversion::between(Chain::new(&[from]), Chain::new(&[to])).steps_f64()
    }
    assert_eq!((const { steps(plain(&DEGREE), plain(&ONE)) }).scale, Scale::Times(PI / 180.0));
    assert_eq!((const { steps(plain(&FAHRENHEIT), plain(&CELSIUS)) }).before, Some(-32.0));
    // 10 log10(0.6) and 20 / ln 10, by mpmath.
    assert_eq!((const { steps(plain(&DBU), plain(&DBV)) }).after, Some(-2.2184874961635637));
    assert_eq!(
        (const { steps(plain(&NEPER), plain(&ONE)) }).scale,
        Scale::Times(8.685889638065037)
    );
}

#[test]
fn temperatures_are_exact_in_both_floats() {
    for (celsius, fahrenheit) in (-54..1000i16).map(|step| (5 * step, 9 * step + 32)) {
        let (up, down) = (units(&CELSIUS, &FAHRENHEIT), units(&FAHRENHEIT, &CELSIUS));
        assert_eq!(apply(up, celsius.into()), f64::from(fahrenheit));
        assert_eq!(apply(down, fahrenheit.into()), f64::from(celsius));
        assert_eq!(apply_linear(up.steps_f32(), celsius.into()), f32::from(fahrenheit));
        assert_eq!(apply_linear(down.steps_f32(), fahrenheit.into()), f32::from(celsius));
    }
    assert_eq!(units(&FAHRENHEIT, &CELSIUS).steps_f64().scale, Scale::Times(5.0 / 9.0));
    assert_eq!(apply(units(&KELVIN, &CELSIUS), 0.0), -273.15);
    assert_eq!(apply(units(&KELVIN, &FAHRENHEIT), 0.0), -459.67);
    assert_eq!(apply(units(&FAHRENHEIT, &KELVIN), -459.67), 0.0);
    assert_eq!(apply(between(plain(&CELSIUS), prefixed("m", &KELVIN)), 0.0), 273_150.0);
    assert_eq!(apply(between(prefixed("q", &KELVIN), plain(&CELSIUS)), 0.0), -273.15);
    assert_eq!(apply(between(plain(&CELSIUS), prefixed("q", &KELVIN)), -273.15), 0.0);
    assert_eq!(apply(units(&CELSIUS, &CELSIUS), -0.0).to_bits(), (-0.0f64).to_bits());
}

#[test]
fn intervals_ignore_zero_points() {
    let (from, to) = ([plain(&CELSIUS)], [plain(&FAHRENHEIT)]);
    assert_eq!(apply(Conversion::of_intervals(Chain::new(&from), Chain::new(&to)), 10.0), 18.0);
}

#[test]
fn degrees_become_radians_in_f32() {
    let steps = units(&DEGREE, &ONE).steps_f32();
    assert_eq!(apply_linear(steps, 45.0), core::f32::consts::FRAC_PI_4);
}

#[test]
fn results_are_reached_where_the_factor_does_not_fit() {
    let decades = |thirties| between(raised(prefixed("Q", &METER), thirties, 1), plain(&ONE));
    let within_an_ulp = |left: f64, right: f64| left.to_bits().abs_diff(right.to_bits()) <= 1;
    assert!(within_an_ulp(apply(decades(20), 1e-300), 1e300));
    assert!(within_an_ulp(apply(decades(-20), 1e300), 1e-300));
    assert!(within_an_ulp(apply(decades(21), 5e-324), 4.940_656_458_412_465e306));
    assert_eq!(apply(decades(-21), 1e307), 1e-323);
    assert_eq!(apply(decades(127), 0.0), 0.0);
    assert_eq!(apply(decades(127), -5e-324), f64::NEG_INFINITY);
    assert_eq!(apply(decades(-127), f64::MAX), 0.0);
    assert_eq!(apply(decades(-127), f64::INFINITY), f64::INFINITY);
    assert!(apply_linear(decades(2).steps_f32(), 1e-30).to_bits().abs_diff(1e30f32.to_bits()) <= 1);
}

#[test]
fn roots_that_come_out_rational_are_exact() {
    let root = |term, denom| raised(term, 1, denom);
    let from = [root(prefixed("k", &METER), 2), root(prefixed("k", &SECOND), 3)];
    let to = [root(prefixed("m", &WATT), 6)];
    assert_eq!(Conversion::between(Chain::new(&from), Chain::new(&to)).fraction(), Some((1000, 1)));
    assert_eq!(between(root(prefixed("c", &METER), 2), plain(&ONE)).fraction(), Some((1, 10)));
    assert_eq!(between(from[0], plain(&ONE)).fraction(), None);
}

#[test]
fn powers_of_ten_are_exact() {
    for decades in -323..=308 {
        let power: f64 = format!("1e{decades}").parse().unwrap();
        assert_eq!(exp10(decades.into()), power);
        if power.is_normal() {
            assert_eq!(log10(power), f64::from(decades));
        }
    }
}

#[test]
fn logarithms_take_every_float() {
    assert_eq!(log10(2.0), core::f64::consts::LOG10_2);
    assert_eq!(exp10(0.5), 10f64.sqrt());
    assert_eq!([0.0, -0.0].map(log10), [f64::NEG_INFINITY; 2]);
    assert_eq!(log10(f64::INFINITY), f64::INFINITY);
    assert!([-1.0, f64::NEG_INFINITY, f64::NAN].into_iter().all(|x| log10(x).is_nan()));
    assert_eq!([309.0, f64::MAX, f64::INFINITY].map(exp10), [f64::INFINITY; 3]);
    assert_eq!([-324.0, f64::MIN, f64::NEG_INFINITY].map(exp10), [0.0; 3]);
    assert!(exp10(f64::NAN).is_nan());

    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..500 {
        let x = f64::from_bits(rng.u64(1..f64::INFINITY.to_bits()));
        assert!(log10(x).to_bits().abs_diff(x.log10().to_bits()) <= 2, "{x}");
        let y = rng.f64() * 600.0 - 300.0;
        assert!(exp10(y).to_bits().abs_diff(10f64.powf(y).to_bits()) <= 1, "{y}");
    }
}
