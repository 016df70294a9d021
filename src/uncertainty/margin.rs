//! What may follow `plus_minus`.

use typenum::False;

use crate::convert::{Intervals, Path};
use crate::dimension::{Mismatch, SameDimension};
use crate::number::Scaling;
use crate::operation::refusal;
use crate::quantity::Quantity;
use crate::stats::{Difference, HasDifference};
use crate::tagged::Tagged;
use crate::units::{AffineUnit, LevelUnit, Scalar, Units};

/// A quantity that can be the uncertainty or the tolerance of a value in the units `U`. It holds an
/// `f64`, may have a tag, and is a [`Difference`] of such values. This trait is sealed.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::uncertainty::{Margin, Measured};
///
/// fn room(margin: impl Margin<u!("°C")>) -> Qty<u!("°C"), Measured> {
///     (20.0 * u!("°C")).plus_minus(margin)
/// }
///
/// assert_eq!(room(0.9 * u!("Δ°F")), room(0.5 * u!("K")));
/// ```
#[diagnostic::on_unimplemented(
    message = "an uncertainty or a tolerance is a quantity that holds an `f64`, not `{Self}`",
    note = "give it a unit, as in `length.plus_minus(1.0 * u!(\"mm\"))`; for a relative one, write `length.plus_minus(length.abs() * 0.05)`"
)]
pub trait Margin<U>: SealedMargin {
    #[doc(hidden)]
    type Units: Units;

    /// The number, as a distance between two numbers in `U`.
    #[doc(hidden)]
    fn distance(self) -> f64;
}

pub trait SealedMargin {}

impl<T, D, V> SealedMargin for Quantity<T, D, V> {}
impl<K, Q> SealedMargin for Tagged<K, Q> {}

#[doc(hidden)]
impl<U: HasDifference, D, V: Units<Nature: MarginNature<U, V>>> Margin<U> for Quantity<f64, D, V> {
    type Units = V;

    fn distance(self) -> f64 {
        U::from_difference(Intervals::<V, Difference<U>>::VALUE.apply(self.value()))
    }
}

impl<U, K, Q: Margin<U>> Margin<U> for Tagged<K, Q> {
    type Units = Q::Units;

    fn distance(self) -> f64 {
        self.untagged().distance()
    }
}

/// Holds if the units `V`, which have this nature, can be a margin of `U`.
#[diagnostic::on_unimplemented(
    message = "these generic units might be affine or a level, which this operation refuses",
    note = "add the bound `U: ScalarUnits`"
)]
pub trait MarginNature<U, V> {}

impl<U: HasDifference, V: Units> MarginNature<U, V> for Scalar where
    <Difference<U> as Units>::Dim: SameDimension<V::Dim, Measuring>
{
}

impl<U, V, A: ReadingAsMargin> MarginNature<U, V> for AffineUnit<A> {}
impl<U, V, A: ReadingAsMargin> MarginNature<U, V> for LevelUnit<A> {}

/// The operation of giving a value its uncertainty.
pub struct Measuring;

refusal!(
    ReadingAsMargin,
    "an uncertainty or a tolerance is a difference, not a reading in `{Self}`",
    "this has an affine unit, or is a level",
    "write it in `Δ°C`, `Δ°F` or `K` beside a temperature, in `psi` beside `psig`, and in `dB` beside a level",
);
refusal!(Mismatch for (Measuring, False, False) => CanBeMargin<Right>,
    "a value of `{Self}` cannot have an uncertainty of `{Right}`: their dimensions differ",
    "this is `{Right}`",
    "write the uncertainty in a unit of `{Self}`; for a relative one, write `q.plus_minus(q.abs() * 0.05)`",
);
