//! The mean of some quantities.

use num_rational::Ratio;

use crate::convert::{Path, Readings};
use crate::factor::Unfit;
use crate::number::{DivideExactly, Operands};
use crate::promote::{ByAssigning, ByCopy, UpdateMethod};
use crate::quantity::{Ordered, Quantity};
use crate::units::Units;

/// What [`mean`] takes: a `Quantity<T, D, U>` or a reference to one. For a quantity with the tag `K`,
/// the last parameter is `[Tagged<K, U>]`. The library alone implements it, and [`Mean`] has an example.
#[diagnostic::on_unimplemented(message = "`mean` takes quantities, not `{Self}`")]
pub trait MeanItem<T, D, U: ?Sized> {
    #[doc(hidden)]
    fn into_term(self) -> T;
}

impl<T, D, U> MeanItem<T, D, U> for Quantity<T, D, U> {
    #[inline(always)]
    fn into_term(self) -> T {
        self.value
    }
}

impl<T: Copy, D, U> MeanItem<T, D, U> for &Quantity<T, D, U> {
    #[inline(always)]
    fn into_term(self) -> T {
        self.value
    }
}

/// A number whose quantities of the dimension `D` in the units `U` have a [`mean`]. The library alone
/// implements it.
///
/// Each [`Ordered`] number implements it if `U` is [`Units`], and a float or an integer for any `U`.
///
/// ```
/// use unitful::generic::Mean;
/// use unitful::prelude::*;
///
/// fn average<T: Mean<D, U> + Copy, D, U>(samples: &[Quantity<T, D, U>]) -> Option<T::Quantity> {
///     mean(samples)
/// }
///
/// assert_eq!(average(&[2 * u!("m"), 4 * u!("m")]), Some(3 * u!("m")));
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity that holds a float, an integer or a `Ratio`, not `{Self}`",
    note = "in generic code, write `T: Real` or `T: unitful::generic::Mean<D, U>`"
)]
pub trait Mean<D, U: ?Sized>: Sized {
    /// The type of the mean.
    type Quantity;

    #[doc(hidden)]
    #[track_caller]
    fn mean_of(terms: impl Iterator<Item = Self>) -> Option<Self::Quantity>;
}

#[doc(hidden)]
impl<T: Ordered + UpdateMethod + DivideExactly<T>, D, U> Mean<D, U> for T
where
    (T::Method, T, T::Output): MeanFailure<U>,
{
    type Quantity = Quantity<T, D, U>;

    #[inline(always)]
    fn mean_of(terms: impl Iterator<Item = T>) -> Option<Self::Quantity> {
        Some(Quantity::wrap(<(T::Method, T, T::Output)>::unwrap(T::mean(terms)?)))
    }
}

/// What happens if a mean in the units `U` does not fit. `Self` is how a number is updated, the
/// number, and its quotient, which together tell floats and integers from all else.
///
/// Their mean always fits, so they ask nothing of `U`. Generic code relies on that.
pub trait MeanFailure<U> {
    #[inline(always)]
    #[track_caller]
    fn unwrap<T>(mean: Result<T, Unfit>) -> T {
        mean.unwrap_or_else(|_| unreachable!("a mean lies between its terms"))
    }
}

impl<T, Quotient, U> MeanFailure<U> for (ByAssigning, T, Quotient) {}
impl<I, U> MeanFailure<U> for (ByCopy, I, Ratio<I>) {}

impl<T, U: Units> MeanFailure<U> for (ByCopy, T, T) {
    #[inline(always)]
    fn unwrap<N>(mean: Result<N, Unfit>) -> N {
        Readings::<U, U>::VALUE.expect("mean", mean)
    }
}

/// The arithmetic mean of some quantities or of references to them, or `None` if there are none.
///
/// Unlike a sum, it is meaningful for readings. Integers round to the nearest, and a tag stays.
///
/// # Panics
///
/// If a `Ratio` cannot hold the mean.
///
/// ```
/// use unitful::prelude::*;
///
/// let readings = [19.0 * u!("°C"), 20.0 * u!("°C"), 24.0 * u!("°C")];
/// assert_eq!(mean(readings), Some(21.0 * u!("°C")));
/// assert_eq!(mean(&readings[..0]), None);
/// ```
#[inline]
#[track_caller]
pub fn mean<T: Mean<D, U>, D, U: ?Sized>(
    quantities: impl IntoIterator<Item: MeanItem<T, D, U>>,
) -> Option<T::Quantity> {
    T::mean_of(quantities.into_iter().map(MeanItem::into_term))
}
