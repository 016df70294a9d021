//! Bringing the argument of a function to the unit and the number type of its receiver.

use core::marker::PhantomData;

use typenum::{False, True};

use crate::convert::{CompareAcross, ConversionError, Convert, Intervals, Path, Readings};
use crate::dimension::SameDimension;
use crate::list::{IsSame, SameList};
use crate::number::{Mix, Rescale, Widening};
use crate::operation::{Adding, Comparing, Dividing, FromZero, Remainder, Shifting};
use crate::promote::{ByAssigning, ByCopy, UpdateMethod};
use crate::quantity::ops::{AnyRole, QuantityLike};
use crate::units::{MayMeet, Mixing, Supports, Units};

/// What a method takes as a second quantity, when its receiver holds a `T` in the units `U`. The
/// library alone implements it.
///
/// It is a [`QuantityLike`] of the dimension of `U`, in any units that leave its number a `T`. A
/// float takes all of them, and an integer the whole multiples of `U`. The
/// [operation](crate::generic::op) adds a rule:
///
/// | Operation | Methods | Takes |
/// |---|---|---|
/// | `Comparing` | `min`, `max`, `clamp`, `midpoint`, `lerp` | readings and levels too |
/// | `FromZero`, `Remainder` | `hypot`, `atan2`, `abs_diff`, `rem_euclid` | scalar units on both sides |
/// | `Dividing` | `div_euclid` | the same, but any units for an integer |
/// | `Shifting` | `checked_add` and its kin | scalar units, beside scalar or affine ones |
///
/// If `T` is [`Ordered`](crate::generic::Ordered), a `Qty<U, T>` always takes another `Qty<U, T>`.
///
/// ```
/// use unitful::generic::{Argument, op};
/// use unitful::prelude::*;
///
/// type Millimeters = u!("mm");
///
/// fn at_most(limit: impl Argument<i64, Millimeters, op::Comparing>) -> Qty<Millimeters, i64> {
///     (1500 * u!("mm")).min(limit)
/// }
///
/// assert_eq!(at_most(1 * u!("m")).value(), 1000);
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "a `Duration` becomes a quantity with `TryFrom`"
)]
pub trait Argument<T, U, Operation>: Sized {
    /// The conversion from its units to `U`.
    #[doc(hidden)]
    type Path: Path;

    /// Its number, in its own units.
    #[doc(hidden)]
    fn unconverted(self) -> (T, Self::Path);

    /// Such a number in `U`, unless that does not fit `T`.
    #[doc(hidden)]
    fn converted(number: T) -> Result<T, ConversionError>;

    /// [`CompareAcross::compare_across`], which spares a method that bound.
    #[doc(hidden)]
    fn compare<L: Units, R: Units>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> bool) -> bool;

    /// Its number in `U`.
    #[doc(hidden)]
    #[inline(always)]
    #[track_caller]
    fn adapt(self) -> T {
        ConversionError::unwrap(Self::converted(self.unconverted().0))
    }
}

#[doc(hidden)]
impl<A, T, U: Units, Operation> Argument<T, U, Operation> for A
where
    A: QuantityLike<Units: Units>,
    Operation: ArgumentRule<T, U, A::Units, A::Role>,
    U: MayMeet<A::Units>,
    T: Mix<A::Number, Widening, Right: SameNumberAs<T>> + CompareAcross,
{
    type Path = Operation::Path;

    #[inline(always)]
    fn unconverted(self) -> (T, Self::Path) {
        const { Operation::IS_ALLOWED };
        (T::right(self.into_number()).kept(), Path::VALUE)
    }

    #[inline(always)]
    fn converted(number: T) -> Result<T, ConversionError> {
        Operation::converted(number)
    }

    #[inline(always)]
    fn compare<L: Units, R: Units>(left: &T, right: &T, test: impl FnOnce(&T, &T) -> bool) -> bool {
        left.compare_across::<L, R, bool>(right, test)
    }
}

/// What this operation requires of an argument in the units `V`, when `self` is a `T` in the units `U`.
pub trait ArgumentRule<T, U, V, Role> {
    type Path: Path;
    const IS_ALLOWED: () = ();

    /// The default is for an operation that calculates across the two units by itself.
    #[inline(always)]
    fn converted(number: T) -> Result<T, ConversionError> {
        Ok(number)
    }
}

macro_rules! converting_rules {
    ($($operation:ident: $units:path;)*) => {$(
        impl<T, U: $units, V: $units, Role: AnyRole> ArgumentRule<T, U, V, Role> for $operation
        where
            U::Dim: SameDimension<V::Dim, Self>,
            T: ConvertsInType,
            T::From<V>: ConvertsAs<T, U, Readings<V, U>>,
        {
            type Path = Readings<V, U>;
            const IS_ALLOWED: () = Mixing::<V, U>::IS_ALLOWED;

            #[inline(always)]
            fn converted(number: T) -> Result<T, ConversionError> {
                <T::From<V> as ConvertsAs<T, U, Self::Path>>::converted(number)
            }
        }
    )*};
}

converting_rules! {
    Comparing: Units;
    FromZero: Supports<FromZero>;
    Remainder: Supports<Remainder>;
}

impl<T, U: Supports<Remainder>, V: Supports<Remainder>, Role: AnyRole> ArgumentRule<T, U, V, Role>
    for Dividing
where
    U::Dim: SameDimension<V::Dim, Remainder>,
{
    type Path = Readings<V, U>;
}

impl<T: ConvertsInType, U: Supports<Self>, V: Supports<FromZero>, Role> ArgumentRule<T, U, V, Role>
    for Shifting
where
    U::Dim: SameDimension<V::Dim, Adding>,
    T::From<V>: ConvertsAs<T, U, Intervals<V, U>>,
{
    type Path = Intervals<V, U>;
}

/// A number that can be asked whether a conversion keeps its type.
///
/// The bound on `From` tells generic code that a conversion to the same units always does.
pub trait ConvertsInType: Sized {
    type From<V: Units>: ConvertsAs<Self, V, Readings<V, V>> + ConvertsAs<Self, V, Intervals<V, V>>;
}

impl<T: UpdateMethod<Method: MethodConvertsInType<T>>> ConvertsInType for T {
    type From<V: Units> = <T::Method as MethodConvertsInType<T>>::From<V>;
}

/// [`ConvertsInType`], by the way in which `T` is updated, which tells a number that rounds from
/// others.
pub trait MethodConvertsInType<T> {
    type From<V: Units>: ConvertsAs<T, V, Readings<V, V>> + ConvertsAs<T, V, Intervals<V, V>>;
}

impl<T: Rescale> MethodConvertsInType<T> for ByAssigning {
    type From<V: Units> = Always;
}

impl<T> MethodConvertsInType<T> for ByCopy {
    type From<V: Units> = IfWhole<V>;
}

// A container is its own method.
impl<T: UpdateMethod> MethodConvertsInType<T> for T {
    type From<V: Units> = IfWhole<V>;
}

/// Holds if a `T` is still a `T` once it has gone along the path `P`, which ends in the units `U`.
pub trait ConvertsAs<T, U, P> {
    fn converted(number: T) -> Result<T, ConversionError>;
}

/// For a number that rounds.
pub struct Always;

impl<T: Rescale, U, P: Path> ConvertsAs<T, U, P> for Always {
    #[inline(always)]
    fn converted(number: T) -> Result<T, ConversionError> {
        Ok(number.rescale(P::VALUE))
    }
}

/// For any other number, in the units `V`. It is asked only if the other units differ.
pub struct IfWhole<V>(PhantomData<V>);

impl<T, U: Units, V: Units, P> ConvertsAs<T, U, P> for IfWhole<V>
where
    V::List: SameList<U::List, Output: ConvertsAs<T, U, P>>,
{
    #[inline(always)]
    fn converted(number: T) -> Result<T, ConversionError> {
        IsSame::<V::List, U::List>::converted(number)
    }
}

impl<T, U, P> ConvertsAs<T, U, P> for True {
    #[inline(always)]
    fn converted(number: T) -> Result<T, ConversionError> {
        Ok(number)
    }
}

impl<T: Convert<P, Output: SameNumberAs<T>>, U, P> ConvertsAs<T, U, P> for False {
    #[inline(always)]
    fn converted(number: T) -> Result<T, ConversionError> {
        number.converted::<false>().map(SameNumberAs::kept)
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
