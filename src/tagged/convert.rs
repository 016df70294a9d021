//! Changing the unit or the number type of a tagged quantity.

use super::tag::{AnyDimension, check_target};
use super::{Meant, MeantUnits, Tag, Tagged};
use crate::catalog::SimplestUnits;
use crate::convert::ConversionError;
use crate::dimension::{Dimensions, SameDimension};
use crate::number::CastFrom;
use crate::operation::{Converting, Simplifying, Tagging};
use crate::quantity::{ConvertTo, Converted, Ordered, Qty, Quantity};
use crate::units::{FreeUnits, Mixing, Supports, Transform, Units};

#[doc(hidden)]
impl<K, V: Units<Nature: MeantUnits<K, V>>> Transform<Tagging<K>> for V {
    type Output = Meant<K, V>;
}

#[doc(hidden)]
impl<K: Tag<Scope: SimplestInScope<Self, D>>, T, D, U> Transform<Simplifying>
    for Tagged<K, Quantity<T, D, U>>
{
    type Output = <K::Scope as SimplestInScope<Self, D>>::Units;
}

/// The units to which a tag with this scope simplifies the quantity `Q` of the dimension `D`.
pub trait SimplestInScope<Q, D> {
    type Units: Units;
}

impl<Q: SimplestUnits<D>, D> SimplestInScope<Q, D> for AnyDimension {
    type Units = Q::Units;
}

impl<Q: SimplestUnits<D>, D, Powers> SimplestInScope<Q, D> for Dimensions<Powers> {
    type Units = Q::Units;
}

impl<Q, D, List, Own, P> SimplestInScope<Q, D> for FreeUnits<List, Own, P>
where
    Self: Units,
{
    type Units = Self;
}

type InUnits<K, V, T> = Tagged<K, Qty<V, T>>;
type After<K, T, U, V> = InUnits<K, V, Converted<T, U, V>>;
type Simplest<Q> = <Q as Transform<Simplifying>>::Output;

macro_rules! conversions {
    ($($(#[$doc:meta])* $name:ident, where T: $number:path => $result:ty, $wrap:expr;)*) => {$(
        #[doc = like!($name)]
        $(#[$doc])*
        #[inline(always)]
        #[track_caller]
        #[allow(clippy::type_complexity)]
        pub fn $name<V>(self, _units: V) -> $result
        where
            V: Units + Transform<Tagging<K>, Output: Units>,
            D: SameDimension<<V::Output as Units>::Dim, Converting>,
            T: $number,
        {
            const { check_target::<K, U, V::Output>() };
            const { Mixing::<U, V::Output>::IS_ALLOWED };
            $wrap(self.quantity.$name(V::Output::VALUE))
        }
    )*};
}

/// # Converting
///
/// A conversion keeps the tag. Each method fails or panics where the same method of [`Quantity`] does.
///
/// ```
/// use unitful::si::f64::*;
///
/// let speed = AngularVelocity::of(0.5, u!("turn/s"));
/// assert_eq!(speed.round_to(u!("rpm")).to_string(), "30 rpm");
/// assert_eq!(speed.value_in(u!("°/s")), 180.0);
/// assert_eq!(format!("{:.2}", speed.simplify()), "3.14 rad s^-1");
/// ```
///
/// `cargo build` refuses to convert an angular rate to `Hz` or `1/min`, which may count revolutions
/// or radians. [`to_via`](Self::to_via) with [`Cycles`](crate::equivalences::Cycles) counts
/// revolutions.
///
/// ```compile_fail,E0080
/// # use unitful::si::f64::*;
/// AngularVelocity::of(3000.0, u!("rpm")).value_in(u!("Hz"));
/// ```
impl<K, T, D, U: Units> Tagged<K, Quantity<T, D, U>> {
    conversions! {
        to, where T: ConvertTo<U, V::Output>
            => After<K, T, U, V::Output>, Tagged::wrap;
        ///
        /// # Errors
        ///
        /// If the result is beyond what its number type holds.
        try_to, where T: ConvertTo<U, V::Output>
            => Result<After<K, T, U, V::Output>, ConversionError>,
            |result: Result<_, _>| result.map(Tagged::wrap);
        value_in, where T: ConvertTo<U, V::Output> => Converted<T, U, V::Output>, core::convert::identity;
        round_to, where T: Ordered => InUnits<K, V::Output, T>, Tagged::wrap;
        floor_to, where T: Ordered => InUnits<K, V::Output, T>, Tagged::wrap;
        ceil_to, where T: Ordered => InUnits<K, V::Output, T>, Tagged::wrap;
        trunc_to, where T: Ordered => InUnits<K, V::Output, T>, Tagged::wrap;
    }

    #[doc = like!(convert)]
    #[inline(always)]
    #[track_caller]
    pub fn convert<V: Supports<Tagging<K>>>(self) -> Tagged<K, Qty<V, Converted<T, U, V>>>
    where
        D: SameDimension<V::Dim, Converting>,
        T: ConvertTo<U, V>,
    {
        const { check_target::<K, U, V>() };
        Tagged::wrap(self.quantity.to(V::VALUE))
    }

    /// This quantity in the tag's own unit, such as `N m` or `rad`. For a tag that has none, as
    /// [`Quantity::simplify`].
    #[inline]
    #[track_caller]
    pub fn simplify(self) -> InUnits<K, Simplest<Self>, Converted<T, U, Simplest<Self>>>
    where
        Self: Transform<Simplifying, Output: Units>,
        T: ConvertTo<U, Simplest<Self>>,
    {
        const { T::IS_ALLOWED };
        Tagged::wrap(Quantity::wrap(self.value().convert()))
    }

    #[doc = like!(cast)]
    #[inline]
    #[track_caller]
    pub fn cast<N: CastFrom>(self) -> Tagged<K, Quantity<N, D, U>>
    where
        T: Ordered,
    {
        Tagged::wrap(self.quantity.cast())
    }

    #[doc = like!(try_cast)]
    ///
    /// # Errors
    ///
    /// If `N` cannot hold the value.
    #[inline]
    pub fn try_cast<N: CastFrom>(self) -> Result<Tagged<K, Quantity<N, D, U>>, ConversionError>
    where
        T: Ordered,
    {
        self.quantity.try_cast().map(Tagged::wrap)
    }
}
