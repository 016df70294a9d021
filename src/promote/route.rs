//! The routes of a sum, and how numbers follow them.

use core::marker::PhantomData;

use crate::convert::Convert;
use crate::number::{Arithmetic, Mix, Operator, Widening};
use crate::operation::Subtracting;

/// Both sides are in `Units` already.
pub struct Keep<Units>(PhantomData<Units>);

/// The sides reach `Units` along the paths `Left` and `Right`.
pub struct Rescaled<Units, Left, Right>(PhantomData<(Units, Left, Right)>);

/// The right reading goes along `Right` to the left one's scale, and their difference along
/// `After` to `Units`. Equal readings thus differ by exactly 0, which a detour through kelvins
/// would spoil.
pub struct Difference<Units, Right, After>(PhantomData<(Units, Right, After)>);

/// The units in which a route ends.
pub trait Target {
    type Units;
}

impl<U> Target for Keep<U> {
    type Units = U;
}

impl<U, Left, Right> Target for Rescaled<U, Left, Right> {
    type Units = U;
}

impl<U, Right, After> Target for Difference<U, Right, After> {
    type Units = U;
}

/// Brings two numbers along this route to one unit and one type.
pub trait Align<A, B> {
    type Left;
    type Right;

    #[track_caller]
    fn align_left(left: A) -> Self::Left;
    #[track_caller]
    fn align_right(right: B) -> Self::Right;
}

impl<U, A: Mix<B>, B> Align<A, B> for Keep<U> {
    type Left = A::Left;
    type Right = A::Right;

    #[inline(always)]
    fn align_left(left: A) -> A::Left {
        left.left()
    }

    #[inline(always)]
    fn align_right(right: B) -> A::Right {
        A::right(right)
    }
}

type Converted<T, P> = <T as Convert<P>>::Output;

impl<U, P, Q, A, B> Align<A, B> for Rescaled<U, P, Q>
where
    A: Mix<B, Right: Convert<Q>>,
    A::Left: Convert<P, Output: Mix<Converted<A::Right, Q>, Widening>>,
{
    type Left = <Converted<A::Left, P> as Mix<Converted<A::Right, Q>, Widening>>::Left;
    type Right = <Converted<A::Left, P> as Mix<Converted<A::Right, Q>, Widening>>::Right;

    #[inline(always)]
    fn align_left(left: A) -> Self::Left {
        left.left().convert().left()
    }

    #[inline(always)]
    fn align_right(right: B) -> Self::Right {
        Converted::<A::Left, P>::right(A::right(right).convert())
    }
}

/// The number that `Operation` gives for two numbers that follow this route.
pub trait Follow<Operation, A, B> {
    type Output;

    #[track_caller]
    fn follow(left: A, right: B) -> Self::Output;
}

impl<U, Operation, A: Arithmetic<Operation, B>, B> Follow<Operation, A, B> for Keep<U> {
    type Output = A::Output;

    #[inline(always)]
    fn follow(left: A, right: B) -> A::Output {
        left.calculate(right)
    }
}

impl<U, P, Q, Operation, A, B> Follow<Operation, A, B> for Rescaled<U, P, Q>
where
    Self: Align<A, B>,
    Operation: Operator<<Self as Align<A, B>>::Left, <Self as Align<A, B>>::Right>,
{
    type Output = Operation::Output;

    #[inline(always)]
    fn follow(left: A, right: B) -> Operation::Output {
        Operation::apply(Self::align_left(left), Self::align_right(right))
    }
}

impl<U, Right, After, A, B> Follow<Subtracting, A, B> for Difference<U, Right, After>
where
    A: Mix<B, Right: Convert<Right>>,
    A::Left: Arithmetic<Subtracting, Converted<A::Right, Right>, Widening, Output: Convert<After>>,
{
    type Output = Converted<
        <A::Left as Arithmetic<Subtracting, Converted<A::Right, Right>, Widening>>::Output,
        After,
    >;

    #[inline(always)]
    fn follow(left: A, right: B) -> Self::Output {
        left.left().calculate(A::right(right).convert()).convert()
    }
}
