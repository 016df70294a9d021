//! Bringing the argument of a function to the unit and the number type of its receiver.

use crate::convert::{ConversionError, Convert, Path, Readings};
use crate::dimension::{NoDimensions, SameDimension};
use crate::number::{Mix, Widening};
use crate::operation::{Comparing, Evaluating, FromZero, Remainder};
use crate::quantity::ops::{Addend, AnyRole};
use crate::units::{MayMeet, Supports, Units};

/// A quantity that `Operation` can take beside a `T` in the units `U`, in units of its own.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "a `Duration` becomes a quantity with `TryFrom`"
)]
pub trait Counterpart<T, U, Operation> {
    /// The way from its units to `U`.
    type Path: Path;

    fn unconverted(self) -> (T, Self::Path);
}

impl<A, T, U: Units, Operation> Counterpart<T, U, Operation> for A
where
    A: Addend<Units: Units, Role: AnyRole>,
    U::Dim: SameDimension<<A::Units as Units>::Dim, Operation>,
    U: MayMeet<A::Units>,
    Operation: AllowedNatures<U, A::Units>,
    T: Mix<A::Number, Widening, Right: SameNumberAs<T>>,
{
    type Path = Readings<A::Units, U>;

    #[inline(always)]
    fn unconverted(self) -> (T, Self::Path) {
        (T::right(self.into_number()).kept(), Path::VALUE)
    }
}

/// A [`Counterpart`] that is still a `T` in the units `U`.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "a `Duration` becomes a quantity with `TryFrom`"
)]
pub trait Argument<T, U, Operation>: Counterpart<T, U, Operation> {
    #[track_caller]
    fn adapt(self) -> T;

    fn limit(self) -> Limit<T, Self::Path>;
}

/// A bound for `min` and the like. An exact one need not fit the receiver's unit, as long as it is
/// not the result.
pub struct Limit<T, P> {
    pub given: T,
    pub path: P,
    pub adapted: Result<T, ConversionError>,
}

impl<A: Counterpart<T, U, Operation>, T: Clone, U, Operation> Argument<T, U, Operation> for A
where
    T: Convert<A::Path, Output: SameNumberAs<T>>,
{
    #[inline(always)]
    fn adapt(self) -> T {
        self.unconverted().0.convert().kept()
    }

    #[inline(always)]
    fn limit(self) -> Limit<T, A::Path> {
        let (given, path) = self.unconverted();
        Limit { adapted: given.clone().converted::<false>().map(SameNumberAs::kept), given, path }
    }
}

/// Holds if this operation makes sense for the natures of both units.
pub trait AllowedNatures<U, V> {}

impl<U, V> AllowedNatures<U, V> for Comparing {}
impl<U: Supports<Self>, V: Supports<Self>> AllowedNatures<U, V> for FromZero {}
impl<U: Supports<Self>, V: Supports<Self>> AllowedNatures<U, V> for Remainder {}

/// A number type that can hold a `Source` once it has gone along the path `P`.
pub trait ReceiverNumber<Source, P> {
    #[track_caller]
    fn receive(source: Source) -> Self;
}

impl<T: Mix<Source, Widening>, Source, P> ReceiverNumber<Source, P> for T
where
    T::Right: Convert<P, Output: SameNumberAs<T>>,
{
    #[inline(always)]
    fn receive(source: Source) -> T {
        T::right(source).convert().kept()
    }
}

/// Holds if `Self` is `T`.
#[diagnostic::on_unimplemented(
    message = "in the unit of the receiver, this quantity needs the number type `{Self}`, not `{T}`",
    label = "this would have to round",
    note = "call the method on the side with the finer unit, round with `.round_to(unit)`, or bring both to one type with `promote(a, b)`"
)]
pub trait SameNumberAs<T> {
    fn kept(self) -> T;
}

impl<T> SameNumberAs<T> for T {
    #[inline(always)]
    fn kept(self) -> T {
        self
    }
}

/// Holds for the units of a pure number: dimensionless and scalar.
pub trait Pure: Units {}

impl<U: Units<Dim: SameDimension<NoDimensions, Evaluating>> + Supports<Evaluating>> Pure for U {}
