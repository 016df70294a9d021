//! Whole powers, which raise the units too.

use crate::convert::{Path, Readings};
use crate::list::{ToFraction, ToThe};
use crate::number::{Reciprocate, WholePower};
use crate::operation::Raising;
use crate::quantity::{Qty, Quantity};
use crate::units::{PowerOf, PowerUnits, ReciprocalOf, ReciprocalUnits, Supports, Units};

type Fraction<const N: i32> = <ToThe<N> as ToFraction>::Output;
pub type Raised<Q, U, T, const N: i32> =
    Qty<PowerUnits<Q, U, ToThe<N>>, <Fraction<N> as WholePower<T>>::Output>;

/// Whole powers. The exponent of a unit runs up to 127, in its numerator and its denominator.
impl<T, D, U> Quantity<T, D, U> {
    /// This quantity to the power `N`. A negative power of an integer is a `Ratio`.
    ///
    /// # Panics
    ///
    /// If the result is a `Ratio` that cannot hold it, or a negative power of an exact zero.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((3.0 * u!("m")).powi::<2>().to_string(), "9 m^2");
    /// assert_eq!((2 * u!("s")).powi::<-2>().to_string(), "1/4 s^-2");
    /// ```
    #[inline]
    #[track_caller]
    pub fn powi<const N: i32>(self) -> Raised<Self, U, T, N>
    where
        U: Supports<Raising>,
        Self: PowerOf<U, ToThe<N>, Units: Units>,
        ToThe<N>: ToFraction<Output: WholePower<T>>,
    {
        Quantity::wrap(Fraction::<N>::raise(self.value, Readings::<U, U>::VALUE))
    }

    /// One over this quantity. That of an integer is a `Ratio`.
    ///
    /// # Panics
    ///
    /// If an exact number is zero.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((20.0 * u!("ms")).recip().to(u!("Hz")).value(), 50.0);
    /// ```
    #[doc(alias = "inv")]
    #[inline]
    #[track_caller]
    pub fn recip(self) -> Qty<ReciprocalUnits<Self, U>, T::Output>
    where
        U: Supports<Raising>,
        Self: ReciprocalOf<U, Units: Units>,
        T: Reciprocate,
    {
        Quantity::wrap(self.value.reciprocate(Readings::<U, U>::VALUE))
    }
}
