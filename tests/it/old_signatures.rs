//! Generic functions with the bounds that were enough in 0.1.0.
//!
//! This file uses only the API of that release, and nothing of the other tests, so `.ci/released`
//! compiles it against 0.1.0 too.

use std::iter::Sum;
use std::num::Wrapping;
use std::ops::{Div, DivAssign, Mul, MulAssign};

use unitful::num_traits::{Float, PrimInt};
use unitful::prelude::*;

type Meters = u!("m");
type SquareMeters = u!("m^2");
type CubicMeters = u!("m^3");
type Seconds = u!("s");
type Speed = u!("m/s");

#[test]
fn a_sum_needs_only_sum() {
    fn total<T: Sum>(xs: Vec<Qty<Meters, T>>) -> Qty<Meters, T> {
        xs.into_iter().sum()
    }
    fn borrowed<T: Sum + Clone, U: ScalarUnits>(xs: &[Qty<U, T>]) -> Qty<U, T> {
        xs.iter().sum()
    }
    assert_eq!(total(vec![1.5 * u!("m"), 2.0 * u!("m")]).value(), 3.5);
    assert_eq!(borrowed(&[1 * u!("ft"), 2 * u!("ft")]).value(), 3);
    assert_eq!(borrowed(&[Ratio::new(1, 2) * u!("ft"); 3]).value(), Ratio::new(3, 2));

    // The library knows nothing of this type.
    let counts = [200u8, 100].map(|count| Quantity::new(Wrapping(count), u!("m")));
    assert_eq!(total(counts.to_vec()).value(), Wrapping(44));
}

#[test]
fn a_positive_power_needs_only_mul() {
    fn area<T: Float>(x: Qty<Meters, T>) -> Qty<SquareMeters, T> {
        x.powi::<2>()
    }
    fn volume<T: Clone + Mul<Output = T>>(x: Qty<Meters, T>) -> Qty<CubicMeters, T> {
        x.powi::<3>()
    }
    assert_eq!(area(u!("m") * 1.5f32).value(), 2.25);
    assert_eq!(volume(Ratio::new(2, 3) * u!("m")).value(), Ratio::new(8, 27));
    assert_eq!(volume(Quantity::new(Wrapping(7u8), u!("m"))).value(), Wrapping(87));
}

#[test]
fn a_truncating_quotient_needs_only_div() {
    fn whole<T: PrimInt>(x: Qty<Meters, T>, t: Qty<Seconds, T>) -> Qty<Speed, T> {
        x.div_trunc(t)
    }
    fn any<T: Div<Output = T>>(x: Qty<Meters, T>, t: Qty<Seconds, T>) -> Qty<Speed, T> {
        x.div_trunc(t)
    }
    assert_eq!(whole(u!("m") * 100u8, u!("s") * 30u8).value(), 3);
    let [x, t] = [100, 30].map(Ratio::<i64>::from_integer);
    assert_eq!(any(x * u!("m"), t * u!("s")).value(), Ratio::new(10, 3));
}

#[test]
fn a_dimensioned_quantity_scales_by_the_operator_alone() {
    fn scaled<T, D>(x: DimensionedQuantity<T, D>, by: T, over: T) -> DimensionedQuantity<T, D>
    where
        T: Mul<Output = T> + Div<Output = T>,
    {
        x * by / over
    }
    fn scale<T: MulAssign + DivAssign, D>(x: &mut DimensionedQuantity<T, D>, by: T, over: T) {
        *x *= by;
        *x /= over;
    }
    let mut length = scaled(DimensionedQuantity::from(10 * u!("ft")), 3, 2);
    scale(&mut length, 4, 5);
    assert_eq!(length.to_string(), "12 ft");

    let mut part = DimensionedQuantity::from(Ratio::new(1, 2) * u!("in"));
    scale(&mut part, Ratio::new(3, 1), Ratio::new(4, 1));
    assert_eq!(part.to_string(), "3/8 in");
}

#[test]
fn a_mean_needs_no_bound_on_the_units() {
    fn middle<D, U>(xs: &[Quantity<f64, D, U>]) -> Option<Quantity<f64, D, U>> {
        mean(xs)
    }
    fn real<T: Real, D, U>(xs: Vec<Quantity<T, D, U>>) -> Option<Quantity<T, D, U>> {
        mean::<T, D, U>(xs)
    }
    fn whole<D, U>(xs: &[Quantity<u16, D, U>]) -> Option<Quantity<u16, D, U>> {
        mean(xs)
    }
    assert_eq!(middle(&[1.0 * u!("°C"), 2.0 * u!("°C")]).unwrap().value(), 1.5);
    assert_eq!(real(vec![u!("m") * 1f32, u!("m") * 4f32]).unwrap().value(), 2.5);
    assert_eq!(whole(&[u!("m") * 65_535u16, u!("m") * 65_533u16]).unwrap().value(), 65_534);
}
