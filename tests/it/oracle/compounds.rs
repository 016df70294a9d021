//! Vectors, arrays and complex numbers meet as their elements do.

#![cfg(all(feature = "nalgebra", feature = "ndarray", feature = "num-complex", feature = "std"))]

use nalgebra::{DVector, Vector2};
use ndarray::{Array1, array};
use num_complex::Complex;
use unitful::prelude::*;

use super::numbers::near_ties;
use super::outcome::attempt;

#[test]
fn floats_give_the_bits_of_their_elements() {
    macro_rules! check {
        ($float:ty, $left:literal, $right:literal) => {
            for (x, y) in near_ties(|x: $float| (u!($left) * x).value_in(u!($right))) {
                let (a, b) = (u!($left) * x, u!($right) * y);
                let (difference, rest) = ((a - b).value(), (a % b).value());

                let (v, w) = (u!($left) * Vector2::new(x, x), u!($right) * Vector2::new(y, y));
                assert_eq!((v - w).value().y, difference);
                assert_eq!([v == w, v < w, v >= w], [a == b, a < b, a >= b]);
                assert!(v == v.to(u!($right)));

                let (v, w) = (u!($left) * array![x, x], u!($right) * array![y, y]);
                assert_eq!(
                    [(&v - &w).value()[1], (&v - b).value()[1], (a - &w).value()[1]],
                    [difference; 3]
                );
                assert_eq!((&v % &w).value()[1], rest);
                assert_eq!(v == w, a == b);

                let (z, w) = (u!($left) * Complex::new(x, x), u!($right) * Complex::new(y, y));
                assert_eq!((z - w).value(), Complex::new(difference, difference));
                assert_eq!(z == w, a == b);
            }
        };
    }
    for_each!(check, [f32, f64], ["in" "ft", "km" "ft"]);
}

#[test]
fn vectors_are_ordered_as_bare_ones() {
    let (v, w) = (Vector2::new(1.0, 2.0), Vector2::new(1.0, 3.0));
    let bare = [v < w, v <= w, w > v, w >= v];
    assert_eq!(bare, [false, true, false, true]);
    let (v, w) = (v * u!("m"), w * u!("m"));
    assert_eq!([v < w, v <= w, w > v, w >= v], bare);
    let w = w.to(u!("cm"));
    assert_eq!([v < w, v <= w, w > v, w >= v], bare);
    assert!(DVector::from_element(2, 1.0) * u!("m") != DVector::from_element(3, 100.0) * u!("cm"));
}

#[test]
fn integers_are_right_or_refused() {
    let (km, m) = (u!("km") * array![40i16, 1], u!("m") * array![30_000i16, 1]);
    assert_eq!((&km - &m).value(), array![10_000, 999]);
    assert!(attempt(|| &km + &m).unwrap_err().contains("`km` and `m` does not fit `i16`"));
    assert!(km.clone().try_add(&m).is_err() && m.clone().try_add(&m).is_err());

    let mut total = u!("m") * Vector2::new(-30_000i16, 0);
    total += u!("km") * Vector2::new(60i16, 1);
    assert_eq!(total.value(), Vector2::new(30_000, 1000));
    assert!(attempt(|| total += u!("km") * Vector2::new(3i16, 0)).is_err());

    let (z, w) = (u!("km") * Complex::new(1i16, 40), u!("m") * Complex::new(1i16, 30_000));
    assert_eq!((z - w).value(), Complex::new(999, 10_000));
    assert!(attempt(|| z + w).is_err());
}

#[test]
fn arrays_broadcast_across_units() {
    let (column, row) = (array![[1.0], [2.0]] * u!("km"), array![1.0, 2.0, 3.0] * u!("m"));
    let expected = array![[1001.0, 1002.0, 1003.0], [2001.0, 2002.0, 2003.0]];
    assert_eq!([(&column + &row).value(), (&row + column).value()], [expected.clone(), expected]);
    assert!(attempt(|| &row + Array1::from_elem(2, 1.0) * u!("km")).is_err());
}

#[test]
fn only_try_to_refuses_an_infinite_element() {
    let far = Vector2::new(1.0, 1e308) * u!("km");
    assert_eq!(far.value_in(u!("m")), Vector2::new(1000.0, f64::INFINITY));
    assert!(far.try_to(u!("m")).is_err());
    assert!(DynQuantity::from(far).try_to(u!("m")).is_err());
}
