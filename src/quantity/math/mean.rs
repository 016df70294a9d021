//! The mean of some quantities.

use crate::convert::{Path, Readings};
use crate::number::{Operands, Ordered};
use crate::quantity::Quantity;
use crate::units::Units;

/// A quantity or a reference to one. `U` is its units, or else its [`SampleUnits`].
#[diagnostic::on_unimplemented(message = "`mean` takes quantities, not `{Self}`")]
pub trait Sample<T, D, U> {
    fn sample(self) -> T;
}

impl<T, D, U> Sample<T, D, U> for Quantity<T, D, U> {
    #[inline(always)]
    fn sample(self) -> T {
        self.value
    }
}

impl<T: Copy, D, U> Sample<T, D, U> for &Quantity<T, D, U> {
    #[inline(always)]
    fn sample(self) -> T {
        self.value
    }
}

/// Units, or a type that stands for units and a wrapper around their quantities.
pub trait SampleUnits<T, D> {
    type Units: Units;
    type Mean;

    fn mean(number: T) -> Self::Mean;
}

impl<T, D, U: Units> SampleUnits<T, D> for U {
    type Units = U;
    type Mean = Quantity<T, D, U>;

    #[inline(always)]
    fn mean(number: T) -> Quantity<T, D, U> {
        Quantity::wrap(number)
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
pub fn mean<T: Ordered, D, U: SampleUnits<T, D>>(
    quantities: impl IntoIterator<Item: Sample<T, D, U>>,
) -> Option<U::Mean> {
    let mean = T::mean(quantities.into_iter().map(Sample::sample))?;
    Some(U::mean(Readings::<U::Units, U::Units>::VALUE.expect("mean", mean)))
}
