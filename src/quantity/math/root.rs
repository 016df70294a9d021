//! Roots, and the other algebraic functions that need a mathematics library.

use core::ops::Mul;

use unitful_syntax::Exponent;

use super::argument::Argument;
use crate::number::{Function, Operands, Real};
use crate::operation::FromZero;
use crate::quantity::Ordered;
use crate::quantity::ops::{PowUnits, QuantityLike, Raised, RootUnits};
use crate::quantity::{Qty, Quantity};
use crate::units::Units;

/// # Roots
///
/// These need the `std` or the `libm` feature, and turn an exact number into an `f64`.
impl<T, D, U> Quantity<T, D, U> {
    /// This quantity to the power `N / M`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((4.0 * u!("m^2")).powr::<3, 2>().to_string(), "8 m^3");
    /// ```
    #[inline]
    pub fn powr<const N: i32, const M: i32>(self) -> Qty<Raised<U, N, M>, T::Real>
    where
        U: PowUnits<N, M>,
        T: Ordered,
    {
        let exponent = const { Exponent::new(N as i64, M as i64).unwrap() };
        let (numer, denom) = (f64::from(exponent.numer()), f64::from(exponent.denom()));
        let value = self.value.to_real();
        // No float is 2/3, so a cube root comes first, which also gives negative numbers one.
        Quantity::wrap(match exponent.denom() {
            3 => value.evaluate(Function::Cbrt).evaluate(Function::Powf(numer)),
            _ => value.evaluate(Function::Powf(numer / denom)),
        })
    }

    /// The square root.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((4.0 * u!("Hz")).sqrt().to_string(), "2 Hz^(1/2)");
    /// ```
    #[inline]
    pub fn sqrt<V: Units>(self) -> Qty<V, T::Real>
    where
        U: RootUnits<2, Root = V>,
        T: Ordered,
    {
        Quantity::wrap(self.value.to_real().evaluate(Function::Sqrt))
    }

    /// The cube root.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((8.0 * u!("cm^3")).cbrt().to_string(), "2 cm");
    /// ```
    #[inline]
    pub fn cbrt<V: Units>(self) -> Qty<V, T::Real>
    where
        U: RootUnits<3, Root = V>,
        T: Ordered,
    {
        Quantity::wrap(self.value.to_real().evaluate(Function::Cbrt))
    }

    /// `√(self² + other²)`, in the receiver's unit.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((3.0 * u!("m")).hypot(400.0 * u!("cm")).to_string(), "5 m");
    /// ```
    #[inline]
    pub fn hypot(self, other: impl Argument<T::Real, U, FromZero>) -> Quantity<T::Real, D, U>
    where
        T: Ordered,
    {
        Quantity::wrap(self.value.to_real().real_hypot(other.adapt()))
    }

    /// `self * factor + addend` in the unit of the product. A float rounds only once, and an
    /// exact number stays exact.
    ///
    /// # Panics
    ///
    /// If an exact result does not fit `T`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let position = (2.0 * u!("m/s")).mul_add(3.0 * u!("s"), 50.0 * u!("cm"));
    /// assert_eq!(position.to_string(), "6.5 m");
    /// ```
    #[inline]
    #[track_caller]
    pub fn mul_add<F: QuantityLike<Number = T>, D2, W>(
        self,
        factor: F,
        addend: impl Argument<T, W, FromZero>,
    ) -> Quantity<T, D2, W>
    where
        Self: Mul<F, Output = Quantity<T, D2, W>>,
        T: Ordered,
    {
        let (addend, path) = addend.unconverted();
        let result = self.value.multiply_add(factor.into_number(), addend, path);
        Quantity::wrap(path.expect("sum", result))
    }
}
