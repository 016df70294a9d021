//! The legs of a [`Meeting`] that is known at compile time, as types.

use core::marker::PhantomData;

use super::{Arithmetic, Calculation, ConstantSteps, Operands, Rescale};
use crate::factor::{Coarsening, Conversion, Fallback, FloatLegs, Legs, Lines, Meeting};

/// A zero-sized type that stands for a meeting of two units.
pub trait ConstantMeeting {
    const MEETING: Meeting<'static>;
    const DIRECT: Legs = Self::MEETING.direct();
    const EXACT: Legs = Self::MEETING.exact();
    const LINES: Option<Lines> = Lines::of(&Self::DIRECT);
}

/// A choice of legs.
pub trait ConstantLegs {
    const LEGS: Legs;
}

/// The direct legs of the meeting `M`.
pub struct Direct<M>(PhantomData<M>);

impl<M: ConstantMeeting> ConstantLegs for Direct<M> {
    const LEGS: Legs = M::DIRECT;
}

/// The legs of the meeting `M` that meet in the coarser unit.
pub struct Coarse<M>(PhantomData<M>);

impl<M: ConstantMeeting> ConstantLegs for Coarse<M> {
    const LEGS: Legs = M::MEETING.coarse();
}

/// The legs of the meeting `M` that suit `Operation` on the number type `T`. A type that is not a float
/// could lose digits in a coarser unit, so it takes the direct legs.
pub struct Plan<M, Operation, T>(PhantomData<(M, Operation, T)>);

impl<M: ConstantMeeting, Operation: Calculation, T: Rescale> Plan<M, Operation, T> {
    const CHOICE: FloatLegs = match T::RESCALE_FORMAT {
        Some(format) if Operation::IS_REMAINDER => M::MEETING.of_remainder(format),
        Some(format) => M::MEETING.of_sum(format),
        None => FloatLegs { legs: M::DIRECT, fallback: None },
    };

    pub const FALLBACK: Option<Fallback> = Self::CHOICE.fallback;

    pub const COARSENING: Option<Coarsening> = match T::RESCALE_FORMAT {
        Some(format) if Operation::IS_REMAINDER => M::MEETING.coarsening(format),
        _ => None,
    };

    /// Whether these numbers have to take the [`Coarse`] legs instead.
    #[inline(always)]
    pub fn coarsens<Rhs: Rescale>(left: &T, right: &Rhs) -> bool {
        match (Self::COARSENING, T::rescale_as_float(left), Rhs::rescale_as_float(right)) {
            (Some(coarsening), Some(left), Some(right)) => coarsening.helps(left, right),
            _ => false,
        }
    }

    /// Whether these numbers have to go [`Direct`] instead, as in [`Fallback::is_needed`].
    #[inline(always)]
    pub fn needs_fallback<Rhs: Rescale>(left: &T, right: &Rhs, may_stay: bool) -> bool {
        match (Self::FALLBACK, T::rescale_as_float(left), Rhs::rescale_as_float(right)) {
            (Some(fallback), Some(left), Some(right)) => {
                fallback.is_needed(left, right, may_stay && T::RESCALE_IS_REAL)
            }
            _ => false,
        }
    }
}

impl<M: ConstantMeeting, Operation: Calculation, T: Rescale> ConstantLegs
    for Plan<M, Operation, T>
{
    const LEGS: Legs = Self::CHOICE.legs;
}

/// One of the legs `L`: 0 for the left side, 1 for the right one and 2 for the result.
pub struct Leg<L, const AT: usize>(PhantomData<L>);

impl<L: ConstantLegs, const AT: usize> Leg<L, AT> {
    pub const VALUE: Self = Self(PhantomData);
    pub const STAYS: bool = L::LEGS[AT].is_identity();

    /// `number` at the end of this leg.
    #[inline(always)]
    pub fn take<T: Rescale>(number: T) -> T {
        if const { Self::STAYS } { number } else { number.rescale(Self::VALUE) }
    }
}

impl<L, const AT: usize> Clone for Leg<L, AT> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L, const AT: usize> Copy for Leg<L, AT> {}

impl<L: ConstantLegs, const AT: usize> ConstantSteps for Leg<L, AT> {
    const CONVERSION: Conversion = L::LEGS[AT];
}

/// `Operation` on two numbers that round, in the units of the meeting `M`.
#[inline(always)]
pub fn across<M: ConstantMeeting, Operation: Calculation, T>(
    left: T,
    right: T,
    units: impl Operands,
) -> T::Output
where
    T: Rescale + Arithmetic<Operation, T, Output: Rescale>,
{
    if const { Plan::<M, Operation, T>::FALLBACK.is_some() }
        && Plan::<M, Operation, T>::needs_fallback(&left, &right, Operation::IS_REMAINDER)
    {
        return on_legs::<Direct<M>, Operation, T>(left, right, units);
    }
    if const { Plan::<M, Operation, T>::COARSENING.is_some() }
        && Plan::<M, Operation, T>::coarsens(&left, &right)
    {
        return on_legs::<Coarse<M>, Operation, T>(left, right, units);
    }
    on_legs::<Plan<M, Operation, T>, Operation, T>(left, right, units)
}

#[inline(always)]
fn on_legs<L: ConstantLegs, Operation, T>(left: T, right: T, units: impl Operands) -> T::Output
where
    T: Rescale + Arithmetic<Operation, T, Output: Rescale>,
{
    let (left, right) = (Leg::<L, 0>::take(left), Leg::<L, 1>::take(right));
    Leg::<L, 2>::take(left.calculate(right, units))
}
