//! Placeholder impls, which keep a feature from breaking type inference.
//!
//! Where only one impl fits, the compiler infers a type from it. A feature that added a second
//! would then break code such as `a + b.cast()`, in any crate of the build. So a second one is
//! always there, for a type that has no values.

use core::ops::{Add, Div, Mul, Sub};

use crate::number::{Mix, Number};
use crate::quantity::Quantity;

/// Holds the place of the vectors, arrays and complex numbers that features add.
pub enum Reserved {}

#[diagnostic::do_not_recommend]
impl<T: Number, Mode> Mix<Reserved, Mode> for T {
    type Left = T;
    type Right = Reserved;

    fn left(self) -> T {
        self
    }

    fn right(rhs: Reserved) -> Reserved {
        rhs
    }
}

// Every other built-in number has two such impls already.
macro_rules! right_of_f32 {
    ($($operator:ident $method:ident),*) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<D, U> $operator<Quantity<Reserved, D, U>> for f32 {
            type Output = Reserved;

            fn $method(self, rhs: Quantity<Reserved, D, U>) -> Reserved {
                rhs.value()
            }
        }
    )*};
}

right_of_f32!(Add add, Sub sub, Mul mul, Div div);

/// The names that several features give to methods, each on its own number type. The path
/// `Quantity::norm` would otherwise resolve under one feature, and stop resolving under two.
#[cfg(any(feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
#[doc(hidden)]
#[allow(missing_docs, dead_code)]
impl<D, U> Quantity<Reserved, D, U> {
    pub fn norm(self) {}
}

/// The same for the names that only arrays have. Without them, `Quantity::sum` stays that of `Sum`.
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
#[doc(hidden)]
#[allow(missing_docs, dead_code)]
impl<D, U> Quantity<Reserved, D, U> {
    pub fn at(self) {}
    pub fn dot(self) {}
    pub fn quantities(self) {}
    pub fn set(self) {}
    pub fn sum(self) {}
    pub fn to_quantities(self) {}
}
