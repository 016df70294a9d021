//! Changing the unit of a quantity.

use super::{ConvertTo, Converted, Qty, Quantity};
use crate::convert::{ConversionError, Path, Readings};
use crate::dimension::{NoDimensions, SameDimension};
use crate::factor::Rounding;
use crate::number::Number;
use crate::operation::Converting;
use crate::quantity::Ordered;
use crate::units::{Mixing, NoUnits, Units};

/// Converts `quantity` to `units`. This is [`Quantity::to`] as a function.
///
/// # Panics
///
/// If an exact result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(uconvert(u!("hr"), 3602 * u!("s")).to_string(), "1801/1800 hr");
/// ```
#[inline]
#[track_caller]
pub fn uconvert<T, D, U, V: Units>(
    units: V,
    quantity: Quantity<T, D, U>,
) -> Qty<V, Converted<T, U, V>>
where
    D: SameDimension<V::Dim, Converting>,
    T: ConvertTo<U, V>,
{
    const { T::IS_ALLOWED };
    quantity.to(units)
}

/// The bare number of `quantity` in `units`. This is [`Quantity::value_in`] as a function.
///
/// # Panics
///
/// If an exact result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(ustrip(u!("in"), 1.0 * u!("ft")), 12.0);
/// ```
#[inline]
#[track_caller]
pub fn ustrip<T, D, U, V: Units>(units: V, quantity: Quantity<T, D, U>) -> Converted<T, U, V>
where
    D: SameDimension<V::Dim, Converting>,
    T: ConvertTo<U, V>,
{
    const { T::IS_ALLOWED };
    quantity.value_in(units)
}

macro_rules! rounding {
    ($($(#[$doc:meta])* $name:ident: $rounding:ident;)*) => {$(
        $(#[$doc])*
        ///
        /// # Panics
        ///
        /// If an exact result does not fit `T`.
        #[inline]
        #[track_caller]
        pub fn $name<V: Units>(self, _units: V) -> Qty<V, T>
        where
            D: SameDimension<V::Dim, Converting>,
            T: Ordered,
            U: Units,
        {
            const { Mixing::<U, V>::IS_ALLOWED };
            Quantity::wrap(self.rounded_in::<V>(Rounding::$rounding))
        }
    )*};
}

/// # Converting
///
/// The [guide](crate::guide::conversion) has the rules.
impl<T, D, U> Quantity<T, D, U> {
    /// This quantity in other units of its dimension.
    ///
    /// A float stays that float. An integer stays an integer if the factor is whole, becomes a
    /// [`Ratio`](crate::Ratio) if it is rational, and an `f64` if it is irrational or too large.
    ///
    /// # Panics
    ///
    /// If an exact result does not fit its number type. [`try_to`](Self::try_to) does not panic.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((35.0 * u!("cm")).to(u!("m")).value(), 0.35);
    /// assert_eq!((1 * u!("m")).to(u!("cm")).value(), 100);
    /// assert_eq!((3602 * u!("s")).to(u!("hr")).value(), Ratio::new(1801, 1800));
    /// assert_eq!((180 * u!("°")).to(u!("rad")).value(), core::f64::consts::PI);
    /// ```
    ///
    /// A difference in `Δ°C` or `Δ°F` is never a reading, so `cargo build` refuses this:
    ///
    /// ```compile_fail,E0080
    /// # use unitful::prelude::*;
    /// (0.65 * u!("Δ°C")).to(u!("°F")); // write `Δ°F`
    /// ```
    #[doc(alias = "uconvert", alias = "linear")]
    #[inline(always)]
    #[track_caller]
    pub fn to<V: Units>(self, _units: V) -> Qty<V, Converted<T, U, V>>
    where
        D: SameDimension<V::Dim, Converting>,
        T: ConvertTo<U, V>,
    {
        const { T::IS_ALLOWED };
        Quantity::wrap(self.value.convert())
    }

    /// Converts like [`to`](Self::to), but returns an error where that would panic or lose the number.
    ///
    /// # Errors
    ///
    /// If an exact result does not fit its number type, if a finite number would become infinite
    /// or NaN, or if an exact one that is not zero would become the float 0.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert!((1e308 * u!("km")).try_to(u!("m")).is_err());
    /// assert_eq!((u!("km") * 32i16).try_to(u!("m")), Ok(u!("m") * 32_000i16));
    /// assert!((u!("km") * 33i16).try_to(u!("m")).is_err());
    /// ```
    #[inline]
    pub fn try_to<V: Units>(self, _units: V) -> Result<Qty<V, Converted<T, U, V>>, ConversionError>
    where
        D: SameDimension<V::Dim, Converting>,
        T: ConvertTo<U, V>,
    {
        const { T::IS_ALLOWED };
        self.value.try_convert().map(Quantity::wrap)
    }

    /// Converts like [`to`](Self::to), to the units of the type that the result is assigned to.
    ///
    /// # Panics
    ///
    /// If an exact result does not fit its number type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let span: Qty<u!("m")> = (2.5 * u!("km")).convert();
    /// assert_eq!(span.value(), 2500.0);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn convert<V: Units>(self) -> Qty<V, Converted<T, U, V>>
    where
        D: SameDimension<V::Dim, Converting>,
        T: ConvertTo<U, V>,
    {
        const { T::IS_ALLOWED };
        Quantity::wrap(self.value.convert())
    }

    /// The bare number that [`to`](Self::to) would give.
    ///
    /// # Panics
    ///
    /// If an exact result does not fit its number type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((1.5 * u!("hr")).value_in(u!("min")), 90.0);
    /// ```
    #[doc(alias = "ustrip", alias = "get")]
    #[inline(always)]
    #[track_caller]
    pub fn value_in<V: Units>(self, _units: V) -> Converted<T, U, V>
    where
        D: SameDimension<V::Dim, Converting>,
        T: ConvertTo<U, V>,
    {
        const { T::IS_ALLOWED };
        self.value.convert()
    }

    rounding! {
        /// Converts to these units, and rounds to the nearest whole number, with ties away from
        /// zero. The number type stays `T`.
        ///
        /// ```
        /// use unitful::prelude::*;
        ///
        /// let time = -5500 * u!("s");
        /// assert_eq!(time.round_to(u!("hr")).value(), -2);
        /// assert_eq!(time.floor_to(u!("hr")).value(), -2);
        /// assert_eq!(time.ceil_to(u!("hr")).value(), -1);
        /// assert_eq!(time.trunc_to(u!("hr")).value(), -1);
        /// ```
        round_to: Nearest;
        /// Converts like [`round_to`](Self::round_to), but rounds down.
        ///
        /// The rounding of a conversion never costs a whole step. If a float was converted, a
        /// result within four units in the last place of a whole number counts as that number.
        ///
        /// ```
        /// use unitful::prelude::*;
        ///
        /// assert_eq!((25.4 * u!("mm")).value_in(u!("in")), 0.9999999999999999);
        /// assert_eq!((25.4 * u!("mm")).floor_to(u!("in")).value(), 1.0);
        /// ```
        floor_to: Floor;
        /// Converts like [`floor_to`](Self::floor_to), but rounds up.
        ceil_to: Ceil;
        /// Converts like [`floor_to`](Self::floor_to), but rounds toward zero.
        trunc_to: Trunc;
    }

    #[inline]
    #[track_caller]
    pub(super) fn rounded_in<V: Units>(self, rounding: Rounding) -> T
    where
        T: Ordered,
        U: Units,
    {
        let rounded = self.value.convert_rounding(Readings::<U, V>::VALUE, rounding);
        ConversionError::unwrap(rounded.ok_or_else(ConversionError::overflow::<Readings<U, V>, T>))
    }
}

/// The bare number of a dimensionless quantity, with the scale of its units applied.
impl<T: Ordered, D: SameDimension<NoDimensions, Converting>, U: Units> From<Quantity<T, D, U>>
    for f64
{
    #[inline]
    fn from(quantity: Quantity<T, D, U>) -> f64 {
        crate::Real::nearest_f64(quantity.value.convert_to_real(Readings::<U, NoUnits>::VALUE))
    }
}

/// The bare number of a dimensionless quantity, with the scale of its units applied.
impl<D: SameDimension<NoDimensions, Converting>, U: Units> From<Quantity<f32, D, U>> for f32 {
    #[inline]
    fn from(quantity: Quantity<f32, D, U>) -> f32 {
        quantity.value_in(NoUnits)
    }
}

impl<T: Number> From<T> for Quantity<T, NoDimensions, NoUnits> {
    #[inline]
    fn from(value: T) -> Self {
        Self::wrap(value)
    }
}
