//! Changing the number type of a quantity.

use super::Quantity;
use crate::convert::ConversionError;
use crate::number::CastFrom;
use crate::quantity::Ordered;

/// # Changing the number type
impl<T, D, U> Quantity<T, D, U> {
    /// The same quantity with another number type, changed as `as` would change it.
    ///
    /// A `Ratio` truncates to an integer and rounds to a float. A [`Real`](crate::Real) of your own
    /// passes through its nearest `f64`.
    ///
    /// # Panics
    ///
    /// If the new type is a `Ratio` that cannot hold the value exactly.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((2.7 * u!("m")).cast::<f32>().value(), 2.7f32);
    /// assert_eq!((2.7 * u!("m")).cast::<u8>().value(), 2);
    /// ```
    #[inline]
    #[track_caller]
    pub fn cast<N: CastFrom>(self) -> Quantity<N, D, U>
    where
        T: Ordered,
    {
        let value = N::cast_from(self.value).ok_or_else(ConversionError::cast::<N>);
        Quantity::wrap(ConversionError::unwrap(value))
    }

    /// Changes the number type like [`cast`](Self::cast), but returns an error if the value would
    /// change. Rounding to a float is allowed.
    ///
    /// # Errors
    ///
    /// If the value is out of range, or is not exactly an integer or a ratio of the new type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((200.0 * u!("m")).try_cast::<u8>().unwrap().value(), 200);
    /// assert!((300.0 * u!("m")).try_cast::<u8>().is_err());
    /// assert!((2.7 * u!("m")).try_cast::<u8>().is_err());
    /// ```
    #[inline]
    pub fn try_cast<N: CastFrom>(self) -> Result<Quantity<N, D, U>, ConversionError>
    where
        T: Ordered,
    {
        N::checked_cast_from(self.value).map(Quantity::wrap).ok_or_else(ConversionError::cast::<N>)
    }
}
