//! A fixed-point number as `T`: a type that rounds, but does not stand in for a float.

use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

use unitful::generic::{Rescale, Scaling};
use unitful::prelude::*;

use crate::assertions::assert_same;

/// A count of thousandths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Milli(i64);

impl Number for Milli {}

impl Rescale for Milli {
    fn rescale(self, scaling: impl Scaling) -> Self {
        Self((scaling.apply(self.0 as f64 / 1e3) * 1e3).round() as i64)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident: $count:expr;)*) => {$(
        impl $operator for Milli {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let count: fn(i64, i64) -> i64 = $count;
                Self(count(self.0, other.0))
            }
        }
    )*};
}

operators! {
    Add add: |a, b| a + b;
    Sub sub: |a, b| a - b;
    Mul mul: |a, b| a * b / 1000;
    Div div: |a, b| a * 1000 / b;
}

impl AddAssign for Milli {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Neg for Milli {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl fmt::Display for Milli {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.3}", self.0 as f64 / 1e3)
    }
}

#[test]
fn operators_go_through_the_types_own() {
    let (length, time) = (u!("m") * Milli(1500), Quantity::new(Milli(500), u!("s")));
    assert_same(length + length - -length, u!("m") * Milli(4500));
    assert_same(length * time, u!("m s") * Milli(750));
    assert_same(length / time, u!("m/s") * Milli(3000));
    assert_same(length * Milli(2000) / Milli(4000), u!("m") * Milli(750));
    assert_same(length.powi::<2>(), u!("m^2") * Milli(2250));
    assert_eq!(format!("{length:>8}"), " 1.500 m");
}

#[test]
fn conversion_keeps_the_type() {
    assert_same((u!("ft") * Milli(1000)).to(u!("m")), u!("m") * Milli(305));
    assert_same((u!("°C") * Milli(36_600)).to(u!("°F")), u!("°F") * Milli(97_880));
    assert_same((u!("W") * Milli(2000)).to(u!("dBm")), u!("dBm") * Milli(33_010));
    assert_same(u!("cm") * Milli(2500) + u!("km") * Milli(1), u!("m") * Milli(1025));

    let mut reading = u!("°F") * Milli(50_000);
    reading += u!("K") * Milli(1000);
    assert_same(reading, u!("°F") * Milli(51_800));
}

#[test]
fn comparison_is_in_the_finer_unit() {
    assert!(u!("mm") * Milli(1) > u!("m") * Milli(0));
    assert!(u!("m") * Milli(0) < u!("mm") * Milli(1));
    assert!(u!("m") * Milli(1) == u!("mm") * Milli(1000));
}

#[test]
fn an_ordered_type_has_min_and_max() {
    let (short, long) = (u!("m") * Milli(1), u!("m") * Milli(2));
    assert_same([short.min(long), short.max(long)], [short, long]);
    assert_same(long.clamp(-short, short), short);
    assert_same(long.min(u!("mm") * Milli(1000)), short);
}
