//! The promotion of two quantities or two units, as functions.

use super::ops::OperandOf;
use super::{Qty, Quantity};
use crate::convert::ConversionError;
use crate::operation::Promoting;
use crate::promote::{PromoteReadings, PromotedNumbers, ResultUnits};
use crate::units::{Mixing, Units};

pub(super) type Promoted<U, V> = <<U as PromoteReadings<V>>::Route as ResultUnits>::Units;
pub(super) type Left<U, V, A, B> =
    <<U as PromoteReadings<V>>::Route as PromotedNumbers<A, B>>::Left;
type Right<U, V, A, B> = <<U as PromoteReadings<V>>::Route as PromotedNumbers<A, B>>::Right;
type Pair<U, V, A, B> =
    (Qty<Promoted<U, V>, Left<U, V, A, B>>, Qty<Promoted<U, V>, Right<U, V, A, B>>);

/// Converts two quantities to the unit and the number type that their sum would have.
///
/// # Panics
///
/// If an exact result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// let (a, b) = promote(1.0 * u!("J/K"), 1.0 * u!("g*cm^2/s^2/K"));
/// assert_eq!((a.value(), b.value()), (1.0, 1e-7));
/// assert_eq!(unit(a).to_string(), "kg m^2 K^-1 s^-2");
/// ```
#[inline]
#[track_caller]
pub fn promote<A, D1, U, B, D2, V>(
    a: Quantity<A, D1, U>,
    b: Quantity<B, D2, V>,
) -> <Quantity<B, D2, V> as OperandOf<Quantity<A, D1, U>, Promoting>>::Output
where
    Quantity<B, D2, V>: OperandOf<Quantity<A, D1, U>, Promoting>,
{
    ConversionError::unwrap(b.operate_on(a))
}

#[doc(hidden)]
impl<A, D1, U: Units, B, D2, V: Units> OperandOf<Quantity<A, D1, U>, Promoting>
    for Quantity<B, D2, V>
where
    U: PromoteReadings<V, Route: ResultUnits<Units: Units> + PromotedNumbers<A, B>>,
{
    type Output = Pair<U, V, A, B>;

    #[inline(always)]
    fn operate_on(self, left: Quantity<A, D1, U>) -> Result<Self::Output, ConversionError> {
        const { Mixing::<U, Promoted<U, V>>::IS_ALLOWED };
        const { Mixing::<V, Promoted<U, V>>::IS_ALLOWED };
        let (left, right) = (U::Route::align_left(left.value), U::Route::align_right(self.value));
        Ok((Quantity::wrap(left), Quantity::wrap(right)))
    }
}

/// The units to which [`promote`](fn@promote) takes these two. Nest it for more.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(promote_unit(u!("km"), u!("mi")), u!("m"));
/// assert_eq!(promote_unit(u!("km"), u!("km")), u!("km"));
/// ```
#[inline]
pub const fn promote_unit<U: Units, V>(_a: U, _b: V) -> V::Output
where
    V: Units + OperandOf<U, Promoting, Output: Units>,
{
    Units::VALUE
}

#[doc(hidden)]
impl<U: Units + PromoteReadings<V, Route: ResultUnits<Units: Units>>, V> OperandOf<U, Promoting>
    for V
{
    type Output = Promoted<U, V>;

    fn operate_on(self, _: U) -> Result<Self::Output, ConversionError> {
        Ok(Units::VALUE)
    }
}
