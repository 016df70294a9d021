//! `try_add` and `try_sub`.

use super::sum::Nature;
use super::{OperandOf, QuantityLike};
use crate::convert::ConversionError;
use crate::number::Mix;
use crate::operation::{Adding, Subtracting};
use crate::promote::{Keep, Meet, Mixed, ResultUnits, SumRoute};
use crate::quantity::{Qty, Quantity};
use crate::units::{Units, refuse_sum_as_difference};

/// The quantity in which this route ends, if it holds a `T` and the left side has the dimension `D`.
pub trait SumQuantity<T, D> {
    type Quantity;

    fn quantity(value: T) -> Self::Quantity;
}

macro_rules! sum_quantities {
    ($([$($generics:tt)*] $route:ty => $quantity:ty;)*) => {$(
        impl<T, D, $($generics)*> SumQuantity<T, D> for $route {
            type Quantity = $quantity;

            #[inline(always)]
            fn quantity(value: T) -> $quantity {
                Quantity::wrap(value)
            }
        }
    )*};
}

sum_quantities! {
    [W] Keep<W> => Quantity<T, D, W>;
    [W: Units, P, Q, After] Mixed<W, P, Q, After> => Qty<W, T>;
}

macro_rules! sums {
    ($($operation:ident)*) => {$(
        #[doc(hidden)]
        impl<Rhs: QuantityLike<Units: Units>, T, D, U: Units, R, Sum>
            OperandOf<Quantity<T, D, U>, $operation> for Rhs
        where
            Nature<Rhs>: SumRoute<$operation, U::Nature, U, Rhs::Units, Route = R>,
            T: Mix<Rhs::Number, Left: Meet<$operation, T::Right, R, Output = Sum>>,
            R: SumQuantity<Sum, D> + ResultUnits<Units: Units>,
        {
            type Output = R::Quantity;

            #[inline]
            fn operate_on(self, left: Quantity<T, D, U>) -> Result<R::Quantity, ConversionError> {
                const { refuse_sum_as_difference(U::TERMS, Rhs::Units::TERMS, R::Units::TERMS) };
                left.value.left().try_meet(T::right(self.into_number())).map(R::quantity)
            }
        }
    )*};
}

sums!(Adding Subtracting);

/// # Sums that can fail
///
/// These report a result that does not fit. The [guide](crate::guide::conversion#overflow) has
/// the rules.
impl<T, D, U> Quantity<T, D, U> {
    /// `self + rhs`, with an error in place of a panic or of an integer that wraps.
    ///
    /// # Errors
    ///
    /// If an exact result does not fit its number type. A float becomes infinite, as with `+`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((1 * u!("km")).try_add(5 * u!("m")), Ok(1005 * u!("m")));
    /// assert!((200 * u!("kW")).try_add(1 * u!("hp")).is_err());
    /// assert!((u!("m") * 200u8).try_add(u!("m") * 100u8).is_err());
    /// ```
    #[inline]
    pub fn try_add<Rhs>(self, rhs: Rhs) -> Result<Rhs::Output, ConversionError>
    where
        Rhs: OperandOf<Self, Adding>,
    {
        rhs.operate_on(self)
    }

    /// `self - rhs`, with an error in place of a panic or of an integer that wraps.
    ///
    /// # Errors
    ///
    /// If an exact result does not fit its number type. A float becomes infinite, as with `-`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let (early, late) = (u!("min") * 1u32, u!("s") * 90u32);
    /// assert_eq!(late.try_sub(early), Ok(u!("s") * 30u32));
    /// assert!(early.try_sub(late).is_err());
    /// ```
    #[inline]
    pub fn try_sub<Rhs>(self, rhs: Rhs) -> Result<Rhs::Output, ConversionError>
    where
        Rhs: OperandOf<Self, Subtracting>,
    {
        rhs.operate_on(self)
    }
}
