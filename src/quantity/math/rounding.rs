//! Rounding a pure number.

use crate::factor::Rounding;
use crate::operation::Evaluating;
use crate::quantity::Ordered;
use crate::quantity::Quantity;
use crate::units::NoUnits;
use crate::units::Supports;

macro_rules! rounding {
    ($($(#[$doc:meta])* $name:ident: $rounding:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[track_caller]
        pub fn $name(self) -> T
        where
            T: Ordered,
            U: Supports<Evaluating>,
        {
            self.rounded_in::<NoUnits>(Rounding::$rounding)
        }
    )*};
}

/// # Rounding a pure number
///
/// These take a dimensionless quantity. The scale of the units applies first, and the result is a
/// bare number; an exact one that does not fit `T` is a panic. For other dimensions there is
/// [`round_to`](Self::round_to).
impl<T, D, U> Quantity<T, D, U> {
    rounding! {
        /// The largest whole number that is not above this one.
        ///
        /// ```
        /// use unitful::prelude::*;
        ///
        /// let pitches = (20.0 * u!("μm")) / (110.0 * u!("nm"));
        /// assert_eq!([pitches.floor(), pitches.trunc()], [181.0, 181.0]);
        /// assert_eq!([pitches.ceil(), pitches.round()], [182.0, 182.0]);
        /// ```
        floor: Floor;
        /// The smallest whole number that is not below this one. [`floor`](Self::floor) has an example.
        ceil: Ceil;
        /// The nearest whole number, with ties away from zero. [`floor`](Self::floor) has an example.
        round: Nearest;
        /// The whole part of this number. [`floor`](Self::floor) has an example.
        trunc: Trunc;
    }
}
