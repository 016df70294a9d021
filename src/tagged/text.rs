//! Printing and parsing a tagged quantity, and the way to and from `DynQuantity`.

use core::fmt::{self, Debug, Display, LowerExp, UpperExp};
use core::str::FromStr;

use super::{Tag, Tagged, TakesTag};
use crate::dynamic::{DynConvert, DynError, DynNumber, DynQuantity};
use crate::quantity::Quantity;
use crate::text::{ParseError, read_as};
use crate::units::Units;

/// Parses the same text as the untagged quantity. A tag such as `AngularVelocity` refuses `Hz`, and
/// a `TemperatureInterval` reads `2 °C` as 2 K.
impl<K: Tag, T: DynNumber, D, U> FromStr for Tagged<K, Quantity<T, D, U>>
where
    U: Units<Dim = D> + TakesTag<K, D>,
{
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read_as::<T, U, K>(text).map(Self::from_value)
    }
}

/// Converts to the units of the type, by the rules of `parse`.
impl<K: Tag, T: DynConvert, D, U> TryFrom<DynQuantity<T>> for Tagged<K, Quantity<T, D, U>>
where
    U: Units<Dim = D> + TakesTag<K, D>,
{
    type Error = DynError;

    fn try_from(quantity: DynQuantity<T>) -> Result<Self, DynError> {
        quantity.value_for::<U, K>().map(Self::from_value)
    }
}

/// Drops the tag, as [`untagged`](Tagged::untagged) does.
impl<K, T, D, U: Units> From<Tagged<K, Quantity<T, D, U>>> for DynQuantity<T> {
    fn from(tagged: Tagged<K, Quantity<T, D, U>>) -> Self {
        tagged.quantity.into()
    }
}

macro_rules! print_with {
    ($($format:ident)*) => {$(
        impl<K, Q: $format> $format for Tagged<K, Q> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $format::fmt(&self.quantity, f)
            }
        }
    )*};
}

print_with!(Display Debug LowerExp UpperExp);
