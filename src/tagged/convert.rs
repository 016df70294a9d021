//! Changing the unit or the number type of a tagged quantity.

use super::interval::{Meant, MeantUnits};
use super::tag::{NatureForTag, SimplestTagUnits, check_target};
use super::{Tag, Tagged};
use crate::convert::{ConversionError, Convert, Readings};
use crate::dimension::SameDimension;
use crate::number::{CastFrom, Ordered};
use crate::operation::Converting;
use crate::quantity::{Qty, Quantity};
use crate::units::Units;

type InUnits<K, V, T> = Tagged<K, Qty<Meant<K, V>, T>>;
type Simplest<K, Q, D> = <<K as Tag>::Scope as SimplestTagUnits<Q, D>>::Units;
type Simplified<K, Q, D, T> = Tagged<K, Qty<Simplest<K, Q, D>, T>>;

macro_rules! conversions {
    ($($(#[$doc:meta])* $name:ident, where T: $number:path => $result:ty, $wrap:expr;)*) => {$(
        #[doc = like!($name)]
        $(#[$doc])*
        #[inline(always)]
        #[track_caller]
        pub fn $name<V>(self, _units: V) -> $result
        where
            V: Units<Nature: MeantUnits<K, V>>,
            D: SameDimension<<Meant<K, V> as Units>::Dim, Converting>,
            T: $number,
        {
            const { check_target::<K, U, V>() };
            $wrap(self.quantity.$name(Meant::<K, V>::VALUE))
        }
    )*};
}

/// Conversion, which keeps the tag. Each method fails or panics where its namesake does.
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
        to, where T: Convert<Readings<U, Meant<K, V>>>
            => InUnits<K, V, T::Output>, Tagged::wrap;
        ///
        /// # Errors
        ///
        /// If the result is beyond what its number type holds.
        try_to, where T: Convert<Readings<U, Meant<K, V>>>
            => Result<InUnits<K, V, T::Output>, ConversionError>,
            |result: Result<_, _>| result.map(Tagged::wrap);
        value_in, where T: Convert<Readings<U, Meant<K, V>>> => T::Output, core::convert::identity;
        round_to, where T: Ordered => InUnits<K, V, T>, Tagged::wrap;
        floor_to, where T: Ordered => InUnits<K, V, T>, Tagged::wrap;
        ceil_to, where T: Ordered => InUnits<K, V, T>, Tagged::wrap;
        trunc_to, where T: Ordered => InUnits<K, V, T>, Tagged::wrap;
    }

    #[doc = like!(convert)]
    #[inline(always)]
    #[track_caller]
    pub fn convert<V: Units<Nature: NatureForTag<K>>>(self) -> Tagged<K, Qty<V, T::Output>>
    where
        D: SameDimension<V::Dim, Converting>,
        T: Convert<Readings<U, V>>,
    {
        const { check_target::<K, U, V>() };
        Tagged::wrap(self.quantity.to(V::VALUE))
    }

    /// This quantity in the tag's own unit, such as `N m` or `rad`. For a tag that has none, as
    /// [`Quantity::simplify`].
    #[inline]
    #[track_caller]
    pub fn simplify(self) -> Simplified<K, Self, D, T::Output>
    where
        K: Tag<Scope: SimplestTagUnits<Self, D>>,
        T: Convert<Readings<U, Simplest<K, Self, D>>>,
    {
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
