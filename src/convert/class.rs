//! The class of a conversion, which decides what an integer or a ratio turns into.

use typenum::{Cmp, False, True};

use super::fit::{FitsByLog, NumeratorLog, WholePart};
use super::{Intervals, Readings};
use crate::list::{Invert, IsSame, Merge, SameList};
use crate::units::{AffineUnit, HasSize, LevelUnit, Scalar, Units};

/// A whole factor that fits: the number keeps its type.
pub struct Whole;
/// A rational factor that fits, with or without an offset: the result is a `Ratio`.
pub struct Rational;
/// Any other conversion: the result is an `f64`.
pub struct Approximate;

/// The class of a path, for a type whose factors may have `Bits` bits.
pub trait Classify<Bits> {
    type Class;
}

impl<From: Units<List: SameList<To::List>>, To: Units, Bits> Classify<Bits> for Readings<From, To>
where
    Case<From, To, From::Nature, To::Nature>: Classify<Bits>,
{
    type Class = <Case<From, To, From::Nature, To::Nature> as Classify<Bits>>::Class;
}

impl<From: Units<List: SameList<To::List>>, To: Units, Bits> Classify<Bits> for Intervals<From, To>
where
    Case<From, To, Scalar, Scalar>: Classify<Bits>,
{
    type Class = <Case<From, To, Scalar, Scalar> as Classify<Bits>>::Class;
}

/// Whether two units are the same, their natures, and the units.
type Case<From, To, FromNature, ToNature> =
    (IsSame<<From as Units>::List, <To as Units>::List>, FromNature, ToNature, From, To);

/// The [`Case`] of two different units.
type Between<FromNature, ToNature, From, To> = (False, FromNature, ToNature, From, To);

impl<FromNature, ToNature, From, To, Bits> Classify<Bits>
    for (True, FromNature, ToNature, From, To)
{
    type Class = Whole;
}

// Each step has a parameter for its result. Nested in one type, the steps would add up to more than
// the depth to which rust-analyzer goes.
impl<
    From,
    To,
    Bits,
    FromSize,
    ToSize,
    PerTo,
    Factor,
    Reciprocal,
    Above,
    Below,
    Fits,
    FitsBelow,
    IsWhole,
> Classify<Bits> for Between<Scalar, Scalar, From, To>
where
    From: Units<List: HasSize<Size = FromSize>>,
    To: Units<List: HasSize<Size = ToSize>>,
    ToSize: Invert<Output = PerTo>,
    FromSize: Merge<PerTo, Output = Factor>,
    Factor: Invert<Output = Reciprocal> + NumeratorLog<Output = Above>,
    Reciprocal: NumeratorLog<Output = Below>,
    Above: WholePart<Output: Cmp<Bits, Output: FitsByLog<Factor, Bits, Output = Fits>>>,
    Below: WholePart<
            IsZero = IsWhole,
            Output: Cmp<Bits, Output: FitsByLog<Reciprocal, Bits, Output = FitsBelow>>,
        >,
    (Fits, FitsBelow, IsWhole): ClassByFacts,
{
    type Class = <(Fits, FitsBelow, IsWhole) as ClassByFacts>::Class;
}

/// The class of a factor, given whether its numerator fits, whether its denominator does, and whether
/// that is 1.
pub trait ClassByFacts {
    type Class;
}

impl ClassByFacts for (True, True, True) {
    type Class = Whole;
}

impl ClassByFacts for (True, True, False) {
    type Class = Rational;
}

impl<IsOne> ClassByFacts for (True, False, IsOne) {
    type Class = Approximate;
}

impl<Fits, IsOne> ClassByFacts for (False, Fits, IsOne) {
    type Class = Approximate;
}

/// The class of a conversion that also adds an offset. Such a conversion is never `Whole`.
pub trait WithOffset {
    type Class;
}

impl WithOffset for Whole {
    type Class = Rational;
}

impl WithOffset for Rational {
    type Class = Rational;
}

impl WithOffset for Approximate {
    type Class = Approximate;
}

macro_rules! classify {
    (offset: $([$($atom:ident),*] $from:ty, $to:ty;)*) => {$(
        impl<$($atom,)* From, To, Bits> Classify<Bits> for Between<$from, $to, From, To>
        where
            Between<Scalar, Scalar, From, To>: Classify<Bits, Class: WithOffset>,
        {
            type Class =
                <<Between<Scalar, Scalar, From, To> as Classify<Bits>>::Class as WithOffset>::Class;
        }
    )*};
    (logarithm: $([$($atom:ident),*] $from:ty, $to:ty;)*) => {$(
        impl<$($atom,)* From, To, Bits> Classify<Bits> for Between<$from, $to, From, To> {
            type Class = Approximate;
        }
    )*};
}

classify! {
    offset:
    [A] AffineUnit<A>, Scalar;
    [A] Scalar, AffineUnit<A>;
    [A, B] AffineUnit<A>, AffineUnit<B>;
}

classify! {
    logarithm:
    [A, Other] LevelUnit<A>, Other;
    [A] Scalar, LevelUnit<A>;
    [A, B] AffineUnit<A>, LevelUnit<B>;
}
