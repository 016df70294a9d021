//! The unit in which people expect to read a dimension.

use crate::describe::Terms;
use crate::dimension::{Dimension, Dimensions};
use crate::operation::Simplifying;
use crate::quantity::{ConvertTo, Converted, Qty, Quantity};
use crate::units::{FreeUnits, SumUnits, Transform, Units};

macro_rules! named_units {
    ($($symbol:tt)*) => {
        unitful_macros::preferunits! { crate pub Simplest, derived = [$($symbol),*] }

        /// The same units, for dimensions that are known at run time.
        pub const NAMED_UNITS: &[Terms<'static>] =
            &[$(<unitful_macros::u!(crate $symbol)>::TERMS),*];
    };
}

// The hertz is left out, as it shares its dimension with the becquerel and with `rad/s`.
named_units!("N" "Pa" "J" "W" "C" "V" "F" "Ω" "S" "Wb" "T" "H");

/// The SI's named unit for the dimension `D`, or else its base units. `Self` is the quantity, because
/// the compiler prints a method's message only if the failing trait is on the receiver.
#[diagnostic::on_unimplemented(
    message = "the result depends on units that are generic here",
    label = "the compiler does not know these units",
    note = "convert to a named unit first, as in `x.to(u!(\"m\"))`"
)]
pub trait SimplestUnits<D> {
    type Units: Units;
}

type SimplestList<Powers> = <Simplest as SumUnits<Powers>>::Output;

impl<Q, Powers> SimplestUnits<Dimensions<Powers>> for Q
where
    Dimensions<Powers>: Dimension,
    Simplest: SumUnits<Powers>,
    FreeUnits<SimplestList<Powers>, Dimensions<Powers>>: Units,
{
    type Units = FreeUnits<SimplestList<Powers>, Dimensions<Powers>>;
}

#[doc(hidden)]
impl<T, D, U> Transform<Simplifying> for Quantity<T, D, U>
where
    Self: SimplestUnits<D>,
{
    type Output = <Self as SimplestUnits<D>>::Units;
}

type Simplified<Q> = <Q as Transform<Simplifying>>::Output;

/// # Simplifying
impl<T, D, U> Quantity<T, D, U> {
    /// Converts this quantity to the SI's named unit for its dimension: N, Pa, J, W, C, V, F, Ω, S,
    /// Wb, T or H. Any other dimension is converted to base units, so a frequency is in `s^-1`.
    ///
    /// The number type changes as in [`to`](Self::to).
    ///
    /// # Panics
    ///
    /// If an exact result does not fit its number type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((1200.0 * u!("W") / (120.0 * u!("V"))).simplify().to_string(), "10 A");
    /// assert_eq!((3.0 * u!("V") + 500.0 * u!("mV")).simplify().to_string(), "3.5 V");
    /// ```
    #[inline]
    #[track_caller]
    pub fn simplify(self) -> Qty<Simplified<Self>, Converted<T, U, Simplified<Self>>>
    where
        Self: Transform<Simplifying, Output: Units>,
        T: ConvertTo<U, Simplified<Self>>,
    {
        Quantity::wrap(self.value().convert())
    }
}
