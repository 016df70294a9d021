//! The routes of a sum: what its units alone decide.

use core::marker::PhantomData;

use crate::convert::{Convert, Converted, Path, Readings};
use crate::dimension::Decibel;
use crate::factor::Meeting;
use crate::number::{ConstantMeeting, Mix, Widening};
use crate::units::Units;

/// Both sides are in the units `W` already.
pub struct Keep<W>(PhantomData<W>);

/// The sides reach one unit along the paths `Left` and `Right`, and the result goes on along
/// `After` to the units `W`.
///
/// These are the [direct](Meeting::direct) legs as types. They decide the number type of an exact
/// result, while [`Meeting`] alone decides its value.
pub struct Mixed<W, Left, Right, After = NoFurther>(PhantomData<(W, Left, Right, After)>);

/// Marks a result that needs no further conversion. A path from the units to themselves would say the
/// same, but the compiler would have to work it out for every sum.
pub struct NoFurther;

/// The route on which a side in `V` comes to the unit `U` of the other one, along `P`.
pub type ToLeft<U, P> = Mixed<U, Readings<U, U>, P>;

/// The units in which a route ends.
pub trait ResultUnits {
    type Units;
}

impl<W> ResultUnits for Keep<W> {
    type Units = W;
}

impl<W, Left, Right, After> ResultUnits for Mixed<W, Left, Right, After> {
    type Units = W;
}

/// The paths of a route.
pub trait Route: ConstantMeeting {
    /// The path of the left side.
    type Left: Path;
    /// The path of the right side.
    type Right: Path;
    /// The path of the result.
    type After: Path;
}

/// The units of the two sides of the route `R`, for a message.
pub type Sides<R> =
    Readings<<<R as Route>::Left as Path>::From, <<R as Route>::Right as Path>::From>;

macro_rules! routes {
    ($([$($generics:tt)*] $route:ty => $left:ty, $right:ty, $after:ty;)*) => {$(
        impl<W: Units, $($generics)*> Route for $route {
            type Left = $left;
            type Right = $right;
            type After = $after;
        }

        impl<W: Units, $($generics)*> ConstantMeeting for $route {
            const MEETING: Meeting<'static> = {
                let left = <<$left as Path>::From as Units>::TERMS;
                let right = <<$right as Path>::From as Units>::TERMS;
                Meeting { left, right, result: W::TERMS, decibel: Decibel::TERMS }
            };
        }
    )*};
}

routes! {
    [] Keep<W> => Readings<W, W>, Readings<W, W>, Readings<W, W>;
    [Left: Path, Right: Path] Mixed<W, Left, Right> => Left, Right, Readings<W, W>;
    [Left: Path, Right: Path, After: Path] Mixed<W, Left, Right, After> => Left, Right, After;
}

/// Brings two numbers along this route to one unit and one type.
pub trait PromotedNumbers<A, B> {
    type Left;
    type Right;

    #[track_caller]
    fn align_left(left: A) -> Self::Left;
    #[track_caller]
    fn align_right(right: B) -> Self::Right;
}

impl<U, A: Mix<B>, B> PromotedNumbers<A, B> for Keep<U> {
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

impl<U, P, Q, A, B> PromotedNumbers<A, B> for Mixed<U, P, Q>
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
