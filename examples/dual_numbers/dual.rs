//! A dual number: all that a type needs in order to stand in for `f64`.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub, SubAssign};

use unitful::{Number, Real};

/// A value with its derivative.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Dual {
    pub value: f64,
    pub slope: f64,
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
