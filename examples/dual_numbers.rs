//! Differentiates a formula with units, by putting a dual number in place of `f64`.
//!
//! Run it with `cargo run --example dual_numbers`.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub, SubAssign};

use unitful::prelude::*;

/// A value with its derivative.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
struct Dual {
    value: f64,
    slope: f64,
}

impl Number for Dual {}

// Square roots, sines and the other functions need no code: their defaults carry the slope.
impl Real for Dual {
    fn literal(value: f64) -> Self {
        Self { value, slope: 0.0 }
    }

    fn nearest_f64(self) -> f64 {
        self.value
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $symbol:tt: |$a:ident, $b:ident| $slope:expr;)*) => {$(
        impl $operator for Dual {
            type Output = Self;

            fn $method(self, $b: Self) -> Self {
                let $a = self;
                Self { value: $a.value $symbol $b.value, slope: $slope }
            }
        }
    )*};
}

operators! {
    Add add +: |a, b| a.slope + b.slope;
    Sub sub -: |a, b| a.slope - b.slope;
    Mul mul *: |a, b| a.slope * b.value + a.value * b.slope;
    Div div /: |a, b| (a.slope - a.value / b.value * b.slope) / b.value;
    Rem rem %: |a, b| a.slope - (a.value / b.value).trunc() * b.slope;
}

macro_rules! assigning {
    ($($operator:ident $method:ident $symbol:tt),*) => {$(
        impl $operator for Dual {
            fn $method(&mut self, other: Self) {
                *self = *self $symbol other;
            }
        }
    )*};
}

assigning!(AddAssign add_assign +, SubAssign sub_assign -, MulAssign mul_assign *, DivAssign div_assign /);

impl Neg for Dual {
    type Output = Self;

    fn neg(self) -> Self {
        Self { value: -self.value, slope: -self.slope }
    }
}

impl Sum for Dual {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::literal(0.0), Add::add)
    }
}

impl fmt::Display for Dual {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({} + {}ε)", self.value, self.slope)
    }
}

/// How far a ball flies over level ground, without air. It knows nothing of dual numbers.
fn range<T: Real>(speed: impl Velocity<Value = T>, angle: Qty<u!("°"), T>) -> Qty<u!("m"), T> {
    let gravity = unitful::constants::STANDARD_GRAVITY.cast::<T>();
    speed.to(u!("m/s")).powi::<2>() / gravity * (angle * T::literal(2.0)).sin()
}

fn main() {
    let speed = 90.0 * u!("km/hr");
    println!("angle     range   by angle     by speed");
    for angle in [15.0, 30.0, 45.0, 60.0].map(|degrees| degrees * u!("°")) {
        // A slope of 1 marks the variable. The result's slope is then per unit of that variable.
        let variable = |value| Dual { value, slope: 1.0 };
        let turned = range(speed.cast(), unit(angle) * variable(angle.value()));
        let faster = range(unit(speed) * variable(speed.value()), angle.cast());

        let by_angle = turned.value().slope * unit(turned) / unit(angle);
        let by_speed = faster.value().slope * unit(faster) / unit(speed);
        let (distance, by_speed) = (range(speed, angle), by_speed.to(u!("s")));
        println!("{angle:5} {distance:9.2} {by_angle:#12.2} {by_speed:10.2}");
    }
}
