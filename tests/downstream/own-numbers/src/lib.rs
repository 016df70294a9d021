//! A fixed-point number, two vectors and a wrapped float, as a user's crate would define them.

#![no_std]

use core::fmt::{self, Display, Formatter};
use core::ops::{Add, AddAssign, Div, Mul, Sub};

use serde::{Deserialize, Serialize};
use unitful::generic::{Container, FixedPoint, Rescale, Scaling};
use unitful::{Number, impl_container, impl_number};

/// A count of thousandths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Milli(pub i32);

impl Number for Milli {}

impl FixedPoint for Milli {
    type Count = i32;

    const RADIX: u32 = 10;
    const PLACES: u32 = 3;
    const MIN: Self = Self(i32::MIN);
    const MAX: Self = Self(i32::MAX);

    fn to_count(self) -> (i32, u32) {
        (self.0, 3)
    }

    fn from_count(count: i32, _: u32) -> Option<Self> {
        Some(Self(count))
    }
}

impl_number!(Milli: FixedPoint, mixes with i16);

impl From<i16> for Milli {
    fn from(whole: i16) -> Self {
        Self(i32::from(whole) * 1000)
    }
}

impl AddAssign for Milli {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Mul for Milli {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self((i64::from(self.0) * i64::from(other.0) / 1000).try_into().expect("the product fits"))
    }
}

impl Display for Milli {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (sign, size) = (if self.0 < 0 { "-" } else { "" }, self.0.unsigned_abs());
        write!(f, "{sign}{}.{:03}", size / 1000, size % 1000)
    }
}

/// A count of sixtieths, which has no decimal digits of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Sixtieths(pub u16);

impl Number for Sixtieths {}

impl FixedPoint for Sixtieths {
    type Count = u16;

    const RADIX: u32 = 60;
    const PLACES: u32 = 1;
    const MIN: Self = Self(0);
    const MAX: Self = Self(u16::MAX);

    fn to_count(self) -> (u16, u32) {
        (self.0, 1)
    }

    fn from_count(count: u16, _: u32) -> Option<Self> {
        Some(Self(count))
    }
}

impl_number!(Sixtieths: FixedPoint);

impl AddAssign for Sixtieths {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Display for Sixtieths {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}/60", self.0)
    }
}

/// A vector in a plane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pair<A>(pub [A; 2]);

impl<A: Number> Number for Pair<A> {}

impl<A: Number> Container for Pair<A> {
    type Element = A;

    fn elements(&self) -> impl Iterator<Item = A> {
        self.0.iter().cloned()
    }

    fn map_elements(self, map: impl FnMut(A) -> A) -> Self {
        Self(self.0.map(map))
    }
}

impl_container!(Pair<f64>: f64);
impl_container!(Pair<i32>: i32);

macro_rules! operators {
    ($($pairwise:ident $method:ident),*; $($scaling:ident $scale:ident),*) => {
        $(impl<A: Copy + $pairwise<Output = A>> $pairwise for Pair<A> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self([0, 1].map(|at| self.0[at].$method(other.0[at])))
            }
        })*
        $(operators!(@ $scaling $scale f64); operators!(@ $scaling $scale i32);)*
    };
    (@ $scaling:ident $scale:ident $element:ident) => {
        impl $scaling<$element> for Pair<$element> {
            type Output = Self;

            fn $scale(self, factor: $element) -> Self {
                Self(self.0.map(|x| x.$scale(factor)))
            }
        }
    };
}

operators!(Add add, Sub sub; Mul mul, Div div);

/// A float in a wrapper, with only the impls that the first release asked for.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Wrapped(pub f64);

impl Number for Wrapped {}

impl Rescale for Wrapped {
    fn rescale(self, scaling: impl Scaling) -> Self {
        Self(scaling.apply(self.0))
    }
}
