//! What may stand to the right of an operator.
//!
//! Each operator has a single impl for all right sides, and each trait here has the right side as
//! `Self`. The compiler then waits until it knows that side, and prints the trait's message in
//! place of a mismatch of two long types.

use crate::{Quantity, Real};

/// What can multiply a [`Matrix`](super::Matrix) or a [`Rate`](super::Rate) from the right: a matrix,
/// a vector, a number or a time. The pages of those two types say which products exist.
///
/// Only this crate and `#[derive(State)]` implement it.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Matrix, Rate, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Tank { level: Qty<u!("m")> }
///
/// let leak = Matrix::<Rate<Tank>, Tank>::zeros().with(Tank::level, Tank::level, -0.25 * u!("1/s"));
/// let change = leak * 2.0 * Tank { level: 3.0 * u!("m") } * (1.0 * u!("s"));
/// assert_eq!(change.level, -1.5 * u!("m"));
/// ```
#[diagnostic::on_unimplemented(
    message = "a matrix or a rate cannot be multiplied by `{Self}`",
    label = "this is not a matrix, a state, a float or a time",
    note = "write a number as a float, such as `2.0`; a struct needs `#[derive(State)]`",
    note = "`Matrix::from_bare` gives axes to a matrix of nalgebra"
)]
pub trait Operand {
    /// Which of the four it is. A vector and a number could not both have a blanket impl otherwise.
    #[doc(hidden)]
    type Form;
}

/// The form of a state, and of every other axis.
pub struct AsVector;
pub struct AsMatrix;
pub struct AsNumber;
pub struct AsQuantity;

#[diagnostic::do_not_recommend]
impl<T: Real> Operand for T {
    type Form = AsNumber;
}

#[diagnostic::do_not_recommend]
impl<T, D, U> Operand for Quantity<T, D, U> {
    type Form = AsQuantity;
}

/// `Left * Right`, where `Right` has this form.
#[diagnostic::on_unimplemented(
    message = "`{Left}` has no product with this right side",
    label = "this cannot stand to the right of `{Left}`",
    note = "a matrix stands to the left of a vector, and only a rate or a matrix of rates is multiplied by a time"
)]
pub trait Product<Left, Right> {
    type Output;

    fn product(left: Left, right: Right) -> Self::Output;
}

/// Holds if `Self` is `Left`, so that the two vectors add.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract `{Left}` and `{Self}`: their axes differ",
    label = "this is `{Self}`, not `{Left}`",
    note = "a rate adds to its state once it is multiplied by a time, as in `state + rate * dt`",
    note = "a matrix takes one state to another, as in `fix - h * state`"
)]
pub trait Summand<Left> {
    /// Returns `self`.
    fn summand(self) -> Left;
}

#[diagnostic::do_not_recommend]
impl<V> Summand<V> for V {
    #[inline(always)]
    fn summand(self) -> V {
        self
    }
}

/// Holds if `Self` is `T`, the number type of the vector `V`.
#[diagnostic::on_unimplemented(
    message = "`{V}` can be scaled only by a bare `{T}`",
    label = "this is not of the type `{T}`",
    note = "write a constant as a float, such as `2.0`, or as `T::literal(2.0)` in generic code",
    note = "a matrix stands to the left of a vector, and only a `Rate` is multiplied by a time"
)]
pub trait ScaleFactor<V, T> {
    /// Returns `self`.
    fn factor(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<V, T> ScaleFactor<V, T> for T {
    #[inline(always)]
    fn factor(self) -> T {
        self
    }
}
