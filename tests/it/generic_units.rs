//! Code that is generic over the units of its factors.

use std::ops::{AddAssign, Mul};

use unitful::generic::{DivUnits, MulUnits, Product, Quotient};
use unitful::prelude::*;
use unitful::si;

use crate::assertions::assert_same;

fn area<A: MulUnits<B>, B: ScalarUnits, T: Real>(
    a: Qty<A, T>,
    b: Qty<B, T>,
) -> Qty<Product<A, B>, T> {
    a * b
}

fn slope<Y: DivUnits<X>, X: ScalarUnits>(rise: Qty<Y>, run: Qty<X>) -> Qty<Quotient<Y, X>> {
    rise / run
}

fn between<X: ScalarUnits, Y: Units>(x: Qty<X>, xs: [Qty<X>; 2], ys: [Qty<Y>; 2]) -> Qty<Y> {
    ys[0].lerp(ys[1], (x - xs[0]).ratio(xs[1] - xs[0]))
}

fn euler<Y: AddAssign<D::Output>, D: Mul<si::f64::Time>>(y: &mut Y, rate: D, dt: si::f64::Time) {
    *y += rate * dt;
}

#[test]
fn a_generic_product_is_that_of_the_operator() {
    assert_same(area(2.0 * u!("m"), 3.0 * u!("ft")), 6.0 * u!("m ft"));
    assert_same(area(u!("s") * 2f32, u!("s^-1") * 3f32), NoUnits * 6f32);
    assert_same(slope(6.0 * u!("dB"), 2.0 * u!("km")), 3.0 * u!("dB/km"));

    let (fixed, context) = (6.0 * u!("mm").fixed(), 2.0 * u!("nm").with_context(u!("μm")));
    assert_same(area(fixed, context), fixed * context);
    assert_same(slope(context, 4.0 * u!("s")), context / (4.0 * u!("s")));
    assert_same(slope(2.0 * u!("kJ", Derived), fixed), 2.0 * u!("kJ", Derived) / fixed);
}

#[test]
fn factors_and_results_are_scalar() {
    fn trapezoid<Y: MulUnits<X>, X: ScalarUnits>(
        points: &[(Qty<X>, Qty<Y>)],
    ) -> Qty<Product<Y, X>> {
        let mut total = Qty::<Product<Y, X>>::ZERO;
        for pair in points.windows(2) {
            total += (pair[0].1 + pair[1].1) * (pair[1].0 - pair[0].0) / 2.0;
        }
        total
    }
    let points = [(0.0, 1.0), (2.0, 3.0), (3.0, 5.0)].map(|(t, p)| (t * u!("hr"), p * u!("kW")));
    assert_same(trapezoid(&points), 8.0 * u!("kW hr"));
}

#[test]
fn bounds_chain_and_take_named_units() {
    type Seconds = u!("s");

    fn curvature<Y: DivUnits<X, Quotient: DivUnits<X>>, X: ScalarUnits>(
        y: Qty<Y>,
        x: Qty<X>,
    ) -> Qty<Quotient<Quotient<Y, X>, X>> {
        y / x / x
    }
    fn per_second<U: DivUnits<Seconds>>(change: Qty<U>) -> Qty<Quotient<U, Seconds>> {
        change / u!("s")
    }
    fn preferred<P: Preference>(time: Qty<u!("s", P)>) -> Qty<u!("m s", P)> {
        2.0 * u!("m") * time
    }
    assert_same(curvature(8.0 * u!("m"), 2.0 * u!("s")), 2.0 * u!("m/s^2"));
    assert_same(per_second(3.0 * u!("L")), 3.0 * u!("L/s"));
    assert_same(preferred(3.0 * u!("s", Derived)), 6.0 * u!("m s", Derived));
}

#[test]
fn a_ratio_works_between_generic_units() {
    fn scale<U: LengthUnits + ScalarUnits, V: LengthUnits + ScalarUnits, T: Real>(
        real: Qty<U, T>,
        drawn: Qty<V, T>,
    ) -> T {
        real.ratio(drawn)
    }
    assert_eq!(scale(1.0 * u!("km"), 4.0 * u!("cm")), 25_000.0);

    let (xs, ys) = ([2.0, 6.0].map(|x| x * u!("kΩ")), [40.0, 20.0].map(|y| y * u!("°C")));
    assert_same(between(3.0 * u!("kΩ"), xs, ys), 35.0 * u!("°C"));
}

#[test]
fn the_operator_traits_take_an_alias() {
    let dt = si::f64::Time::of(500.0, u!("ms"));
    let (mut distance, mut reading) = (1.0 * u!("km"), 20.0 * u!("°C"));
    euler(&mut distance, 500.0 * u!("m/s"), dt);
    euler(&mut reading, 4.0 * u!("K/s"), dt);
    assert_same((distance, reading), (1.25 * u!("km"), 22.0 * u!("°C")));
}
