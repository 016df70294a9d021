//! `try_add` and `try_sub`.

use super::Addend;
use super::sum::Nature;
use crate::convert::ConversionError;
use crate::number::Mix;
use crate::operation::{Adding, Subtracting};
use crate::promote::{Keep, Meet, Mixed, SumRoute};
use crate::quantity::{Qty, Quantity};
use crate::units::Units;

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

/// `Operation` with a `Quantity<T, D, U>` on the left and `Self` on the right, without a panic.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "if this is an `impl Length`, convert it first, as in `d.to(u!(\"m\"))`; if it is a generic number, it needs the bound `Real`"
)]
pub trait TrySumWith<Operation, T, D, U> {
    type Output;

    fn try_sum_with(self, left: T) -> Result<Self::Output, ConversionError>;
}

impl<Rhs: Addend<Units: Units>, Operation, T, D, U: Units, R, Sum> TrySumWith<Operation, T, D, U>
    for Rhs
where
    Nature<Rhs>: SumRoute<Operation, U::Nature, U, Rhs::Units, Route = R>,
    T: Mix<Rhs::Number, Left: Meet<Operation, T::Right, R, Output = Sum>>,
    R: SumQuantity<Sum, D>,
{
    type Output = R::Quantity;

    #[inline]
    fn try_sum_with(self, left: T) -> Result<R::Quantity, ConversionError> {
        left.left().try_meet(T::right(self.into_number())).map(R::quantity)
    }
}

/// Sums that report a result that does not fit. The [guide](crate::guide::conversion#overflow) has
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
        Rhs: TrySumWith<Adding, T, D, U>,
    {
        rhs.try_sum_with(self.value)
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
        Rhs: TrySumWith<Subtracting, T, D, U>,
    {
        rhs.try_sum_with(self.value)
    }
}
