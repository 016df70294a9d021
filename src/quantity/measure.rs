//! What generic code can do with a quantity whose unit it does not know.

use super::{Qty, Quantity};
use crate::convert::{Path, Readings};
use crate::dimension::{Dimension, HasDimension, SameDimension};
use crate::number::{Real, Rescale};
use crate::operation::Converting;
use crate::sealed::Sealed;
use crate::units::{Mixing, Units};

/// The supertrait that gives [`Length`](crate::Length) and the other dimension traits their
/// methods. It is sealed.
///
/// A bound such as `impl Length` brings these methods with it, so do not import this trait. If it
/// is in scope, `q.to(…)` on a *reference* calls its method in place of [`Quantity::to`], and fails
/// for an integer.
///
/// ```
/// use unitful::prelude::*;
///
/// fn speed(d: impl Length<Value = f64>, t: impl Time<Value = f64>) -> Qty<u!("m/s")> {
///     d.to(u!("m")) / t.to(u!("s"))
/// }
///
/// assert_eq!(speed(3.0 * u!("km"), 2.5 * u!("min")).value(), 20.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    note = "give a bare number its unit, as in `2.0 * u!(\"m\")`"
)]
pub trait Measure: Sealed + HasDimension<Dimension = Self::Dim> {
    /// The number type. The dimension traits call it `Value`.
    type Number;

    /// The dimension.
    type Dim: Dimension;

    /// The number as it is stored, in whatever unit the caller chose.
    fn value(self) -> Self::Number;

    /// Borrows the number as it is stored.
    fn value_ref(&self) -> &Self::Number;

    /// The bare number in other units of the dimension, as in [`Quantity::value_in`].
    fn value_in<V: Units>(&self, units: V) -> Self::Number
    where
        Self::Number: Real,
        Self::Dim: SameDimension<V::Dim, Converting>;

    /// This quantity in other units of its dimension, as in [`Quantity::to`].
    #[inline(always)]
    fn to<V: Units>(&self, units: V) -> Qty<V, Self::Number>
    where
        Self::Number: Real,
        Self::Dim: SameDimension<V::Dim, Converting>,
    {
        Quantity::wrap(self.value_in(units))
    }

    /// This quantity in the units that the receiving type asks for, as in [`Quantity::convert`].
    #[inline(always)]
    fn convert<V: Units>(&self) -> Qty<V, Self::Number>
    where
        Self::Number: Real,
        Self::Dim: SameDimension<V::Dim, Converting>,
    {
        Measure::to(self, V::VALUE)
    }
}

impl<T, D, U> Sealed for Quantity<T, D, U> {}

impl<T, D: Dimension, U: Units> Measure for Quantity<T, D, U> {
    type Number = T;
    type Dim = D;

    #[inline(always)]
    fn value(self) -> T {
        self.value
    }

    #[inline(always)]
    fn value_ref(&self) -> &T {
        &self.value
    }

    #[inline(always)]
    fn value_in<V: Units>(&self, _: V) -> T
    where
        T: Real,
    {
        const { Mixing::<U, V>::IS_ALLOWED };
        self.value.rescale(Readings::<U, V>::VALUE)
    }
}

/// The conversions of [`Measure`], for an `impl Length` that a function returns. No bound brings
/// them into scope there, so the prelude imports this trait as `_`. Every `Measure` of a [`Real`]
/// implements it.
///
/// ```
/// use unitful::prelude::*;
///
/// fn marathon() -> impl Length<Value = f64> {
///     42.195 * u!("km")
/// }
///
/// assert_eq!(marathon().value_in(u!("m")), 42195.0);
/// ```
pub trait RealMeasure: Measure<Number: Real> {
    /// [`Measure::value_in`].
    #[inline(always)]
    fn value_in<V: Units>(&self, units: V) -> Self::Number
    where
        Self::Dim: SameDimension<V::Dim, Converting>,
    {
        Measure::value_in(self, units)
    }

    /// [`Measure::to`].
    #[inline(always)]
    fn to<V: Units>(&self, units: V) -> Qty<V, Self::Number>
    where
        Self::Dim: SameDimension<V::Dim, Converting>,
    {
        Measure::to(self, units)
    }

    /// [`Measure::convert`].
    #[inline(always)]
    fn convert<V: Units>(&self) -> Qty<V, Self::Number>
    where
        Self::Dim: SameDimension<V::Dim, Converting>,
    {
        Measure::convert(self)
    }
}

impl<Q: Measure<Number: Real>> RealMeasure for Q {}
