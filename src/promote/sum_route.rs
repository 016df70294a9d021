//! The route of `+`, `-` and `%` for each pair of natures, and the refusals.

use typenum::{False, True};

use super::common_units::{AsInterval, AsReading, Promote, Promoted};
use super::{Keep, Mixed, ResultUnits};
use crate::convert::{Intervals, Readings};
use crate::dimension::{Decibel, Dimension, IsGain, SameDimension};
use crate::operation::{Adding, Remainder, Subtracting, refusal};
use crate::units::{
    Absolute, AffineUnit, HasAbsolute, LevelUnit, MayMeet, Scalar, Supports, Units,
};

/// The route of `Operation` on the units `U` and `V`, whose natures are `Left` and `Self`.
///
/// The compiler looks at an operator before it knows the type of the right side. With the right side as
/// `Self`, it waits for that type. Otherwise it would pick the only impl that can hold, and report that.
#[diagnostic::on_unimplemented(
    message = "these generic units might be affine or a level, which this operation refuses",
    note = "add the bound `U: ScalarUnits`"
)]
pub trait SumRoute<Operation, Left, U, V> {
    type Route;
}

impl<Operation, U, V> SumRoute<Operation, Scalar, U, V> for Scalar
where
    U: Commensurable<V, Operation> + Promote<V, AsInterval>,
{
    type Route = U::Route;
}

/// Holds for units of one dimension. The compiler caches this, where it would look up both dimensions
/// again in each function.
pub trait Commensurable<Rhs, Operation> {}

impl<U: Units<Dim: SameDimension<V::Dim, Operation>>, V: Units, Operation>
    Commensurable<V, Operation> for U
{
}

// A reading moves by an interval, and a level by a gain.
macro_rules! shifts {
    ($($operation:ident),*) => {$(
        impl<A, U, V: Units> SumRoute<$operation, AffineUnit<A>, U, V> for Scalar
        where
            U: Units<Dim: SameDimension<V::Dim, $operation>> + Promote<V, AsReading, Route: ResultUnits>,
        {
            type Route = Mixed<
                Promoted<U, V, AsReading>,
                Readings<U, Promoted<U, V, AsReading>>,
                Intervals<V, Promoted<U, V, AsReading>>,
            >;
        }

        impl<A, U, V: ShiftsLevel<A>> SumRoute<$operation, LevelUnit<A>, U, V> for Scalar {
            type Route = Mixed<U, Readings<U, U>, Intervals<V, Decibel>>;
        }
    )*};
}

shifts!(Adding, Subtracting);

impl<A, U, V: Units> SumRoute<Adding, Scalar, U, V> for AffineUnit<A>
where
    U: Units<Dim: SameDimension<V::Dim, Adding>> + Promote<V, AsReading, Route: ResultUnits>,
{
    type Route = Mixed<
        Promoted<U, V, AsReading>,
        Intervals<U, Promoted<U, V, AsReading>>,
        Readings<V, Promoted<U, V, AsReading>>,
    >;
}

impl<A, U: ShiftsLevel<A>, V> SumRoute<Adding, Scalar, U, V> for LevelUnit<A> {
    type Route = Mixed<V, Intervals<U, Decibel>, Readings<V, V>>;
}

// Two readings differ by an interval, and two levels by a gain.

impl<A, B, U, V> SumRoute<Subtracting, AffineUnit<A>, U, V> for AffineUnit<B>
where
    V: Units + HasAbsolute,
    U: Units<Dim: SameDimension<V::Dim, Subtracting>> + MayMeet<V>,
    U: HasAbsolute<Output: Promote<Absolute<V>, AsInterval, Route: ResultUnits>>,
{
    type Route = Mixed<
        Promoted<Absolute<U>, Absolute<V>, AsInterval>,
        Readings<U, U>,
        Readings<V, U>,
        Intervals<Absolute<U>, Promoted<Absolute<U>, Absolute<V>, AsInterval>>,
    >;
}

impl<A, B, U, V: Units> SumRoute<Subtracting, LevelUnit<A>, U, V> for LevelUnit<B>
where
    U: Units<Dim: SameDimension<V::Dim, Subtracting>> + MayMeet<V>,
{
    type Route = Mixed<Decibel, Readings<U, U>, Readings<V, U>>;
}

/// Holds for the units of a gain. `Atom` is the level that they are to shift.
pub trait ShiftsLevel<Atom> {}

impl<U: Units<Dim: Dimension<List: IsGain<Output: GainFor<A>>>>, A> ShiftsLevel<A> for U {}

/// Holds for `True`.
pub trait GainFor<Atom> {}

impl<A> GainFor<A> for True {}
impl<A: LevelWithLinear> GainFor<A> for False {}

/// Holds for the nature of a level.
#[diagnostic::on_unimplemented(
    message = "this needs a level, such as a quantity in `dBm`",
    note = "linear quantities and gains add with `+`; `.to(u!(\"dBm\"))` makes a level of a power"
)]
pub trait IsLevel {}

impl<A> IsLevel for LevelUnit<A> {}

refusal!(
    AffineSum,
    "cannot add two readings in an affine unit such as `{Self}`: the sum would depend on its zero",
    "both sides are affine",
    "write the change as a difference, in `Δ°C` or `Δ°F`, as in `t + 5.0 * u!(\"Δ°C\")`; for an average, call `a.midpoint(b)` or `mean(readings)`",
);
refusal!(
    AffineSubtrahend,
    "cannot subtract a reading in the affine unit `{Self}` from an absolute quantity",
    "the right side is affine",
    "for the difference of two readings, put both on one scale first, as in `a - b.to(u!(\"K\"))`",
    "if the right side is a change of temperature, write it in `Δ°C` or `Δ°F`",
);
refusal!(
    LevelSum,
    "cannot add two levels such as `{Self}`: powers and amplitudes combine differently",
    "both sides are levels",
    "call `a.power_sum(b)` for independent signals or `a.amplitude_sum(b)` for signals in phase; to amplify, add a gain in `dB`; for a density and its bandwidth, call `a.over(b)`",
);
refusal!(
    LevelWithLinear,
    "only a gain can be added to or subtracted from a level in `{Self}`",
    "one side is a level, and the other is not a gain",
    "write a gain as `3.0 * u!(\"dB\")`; to combine two signals, call `level.power_sum(other)` or `level.amplitude_sum(other)`",
);
refusal!(
    LevelSubtrahend,
    "a level in `{Self}` can be subtracted only from another level",
    "the right side is a level",
    "convert one side with `.to(unit)`, so that both are levels or both are linear",
);

// The route of a refusal is never followed. It lets the rest of the expression resolve quietly.
macro_rules! refused {
    ($($operation:ident [$($atom:ident),*] $left:ty, $right:ty => $subject:ident: $refusal:path;)*) => {$(
        impl<$($atom,)* U, V> SumRoute<$operation, $left, U, V> for $right
        where
            $subject: $refusal,
        {
            type Route = Keep<U>;
        }
    )*};
}

refused! {
    Adding [A, B] AffineUnit<A>, AffineUnit<B> => A: AffineSum;
    Adding [A, B] LevelUnit<A>, LevelUnit<B> => A: LevelSum;
    Adding [A, B] LevelUnit<A>, AffineUnit<B> => A: LevelWithLinear;
    Adding [A, B] AffineUnit<A>, LevelUnit<B> => B: LevelWithLinear;
    Subtracting [A] Scalar, AffineUnit<A> => A: AffineSubtrahend;
    Subtracting [A] Scalar, LevelUnit<A> => A: LevelSubtrahend;
    Subtracting [A, B] LevelUnit<A>, AffineUnit<B> => A: LevelWithLinear;
    Subtracting [A, B] AffineUnit<A>, LevelUnit<B> => B: LevelSubtrahend;
    Remainder [A, Other] AffineUnit<A>, Other => U: Supports<Remainder>;
    Remainder [A, Other] LevelUnit<A>, Other => U: Supports<Remainder>;
    Remainder [A] Scalar, AffineUnit<A> => V: Supports<Remainder>;
    Remainder [A] Scalar, LevelUnit<A> => V: Supports<Remainder>;
}
