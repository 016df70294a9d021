//! `+=`, `-=` and `%=`, which keep the unit on the left.

use super::{Keep, MeetInPlace, Mixed, ToLeft, UpdateMethod};
use crate::convert::{Intervals, Path, Readings};
use crate::dimension::Decibel;
use crate::number::Update;
use crate::operation::refusal;
use crate::units::{AffineUnit, LevelUnit, Scalar, Units};

/// Applies `Operation` in place to an `A` in `U`, with a `B` in `V`. `Self` is the route that the
/// plain operator takes, so both refuse the same things.
pub trait SumInPlace<Operation, A, U, B, V> {
    #[track_caller]
    fn sum_in_place(target: &mut A, rhs: B);
}

impl<W, Operation, A, U: Units, B, V> SumInPlace<Operation, A, U, B, V> for Keep<W>
where
    A: Update<Operation, B>,
{
    #[inline(always)]
    fn sum_in_place(target: &mut A, rhs: B) {
        target.update(rhs, Readings::<U, U>::VALUE);
    }
}

type PathFor<U, V> = <<U as Units>::Nature as PathToLeft<<V as Units>::Nature, U, V>>::Path;

impl<W, P, Q, After, Operation, A, U, B, V: Units> SumInPlace<Operation, A, U, B, V>
    for Mixed<W, P, Q, After>
where
    U: Units<Nature: PathToLeft<V::Nature, U, V>>,
    A: UpdateMethod<Method: MeetInPlace<Operation, A, B, ToLeft<U, PathFor<U, V>>>>,
{
    #[inline(always)]
    fn sum_in_place(target: &mut A, rhs: B) {
        A::Method::meet_in_place(target, rhs);
    }
}

/// The path that takes the right side, of the nature `Rhs`, to the unit on the left.
pub trait PathToLeft<Rhs, U, V> {
    type Path;
}

impl<U, V> PathToLeft<Scalar, U, V> for Scalar {
    type Path = Intervals<V, U>;
}

impl<A, U, V> PathToLeft<Scalar, U, V> for AffineUnit<A> {
    type Path = Intervals<V, U>;
}

impl<A, U, V> PathToLeft<AffineUnit<A>, U, V> for Scalar {
    type Path = Readings<V, U>;
}

impl<A, U, V> PathToLeft<Scalar, U, V> for LevelUnit<A> {
    type Path = Intervals<V, Decibel>;
}

impl<A: GainHoldsLevel, U, V> PathToLeft<LevelUnit<A>, U, V> for Scalar {
    type Path = Readings<V, V>;
}

impl<A: ReadingHoldsDifference, B, U, V> PathToLeft<AffineUnit<B>, U, V> for AffineUnit<A> {
    type Path = Readings<U, U>;
}

impl<A: LevelHoldsDifference, B, U, V> PathToLeft<LevelUnit<B>, U, V> for LevelUnit<A> {
    type Path = Readings<U, U>;
}

refusal!(
    ReadingHoldsDifference,
    "cannot store the difference of two readings in the affine unit `{Self}`",
    "both sides are affine",
    "to lower the reading, subtract a change in `Δ°C` or `Δ°F`, as in `t -= 5.0 * u!(\"Δ°C\")`; for the difference, write `let change = a - b`",
);
refusal!(
    LevelHoldsDifference,
    "cannot store the difference of two levels as a level in `{Self}`: it is a gain",
    "both sides are levels",
    "to lower the level, subtract a gain, as in `level -= 3.0 * u!(\"dB\")`; for the difference, write `let gain = a - b`",
);
refusal!(
    GainHoldsLevel,
    "cannot store a level in `{Self}` as a gain",
    "a gain plus a level is a level",
    "write `level += gain`, or `let result = gain + level`",
);
