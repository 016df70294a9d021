//! The size of a user's unit as a type, if its definition has units in braces.
//!
//! Only conversions of integers and ratios need that type. The compiler resolves every associated
//! type where its impl stands, so a definition states its size as a [`LazySize`], which takes no
//! work. The size is resolved when a list of units multiplies, inverts or raises it.

use core::marker::PhantomData;

use typenum::{Eq, False, IsEqual, P1, True};

use super::braces::Definition;
use crate::list::{
    FracPwr, FracRaise, FracRaised, Int, Invert, Inverted, Merge, Merged, NoFactors, Pwr, ToTypenum,
};
use crate::units::HasSize;

/// The size `Number` times the size of the factors in braces that define the atom `A`.
pub struct LazySize<Number, A>(PhantomData<(Number, A)>);

type Size<X> = <X as HasSize>::Size;
type Next<X> = <X as Unfold>::Output;
type Resolved<X> = <Next<X> as Resolve>::Output;

impl<Number, A, Rhs> Merge<Rhs> for LazySize<Number, A>
where
    Self: Unfold<Output: Resolve<Output: Merge<Rhs>>>,
{
    type Output = Merged<Resolved<Self>, Rhs>;
}

impl<Number, A> Invert for LazySize<Number, A>
where
    Self: Unfold<Output: Resolve<Output: Invert>>,
{
    type Output = Inverted<Resolved<Self>>;
}

impl<Number, A, By> FracRaise<By> for LazySize<Number, A>
where
    Self: Unfold<Output: Resolve<Output: FracRaise<By>>>,
{
    type Output = FracRaised<Resolved<Self>, By>;
}

/// A size as a list of powers.
pub trait Resolve {
    type Output;
}

// Each level of recursion follows four definitions, so that a chain of several hundred stays within
// the compiler's recursion limit.
impl<Number, A> Resolve for LazySize<Number, A>
where
    Self: Unfold<Output: Unfold<Output: Unfold<Output: Unfold<Output: Resolve>>>>,
{
    type Output = Resolved<Next<Next<Next<Self>>>>;
}

/// The same size, with the first unit of a [`LazySize`] replaced by its definition.
pub trait Unfold {
    type Output;
}

impl<Number, A: Definition<List: UnfoldList<Number>>> Unfold for LazySize<Number, A> {
    type Output = <A::List as UnfoldList<Number>>::Output;
}

/// `Number` times the size of this list, in which that of the first unit may stay unresolved.
pub trait UnfoldList<Number> {
    type Output;
}

impl<Number> UnfoldList<Number> for NoFactors {
    type Output = Number;
}

type IsOne<const N: i32> = Eq<<Int<N> as ToTypenum>::Output, P1>;

impl<Number, Base, const N: i32, Rest> UnfoldList<Number> for Pwr<Base, N, Rest>
where
    Int<N>: ToTypenum<Output: IsEqual<P1, Output: UnfoldIfLinear<Number, Self>>>,
{
    type Output = <IsOne<N> as UnfoldIfLinear<Number, Self>>::Output;
}

/// [`UnfoldList`], given whether the first unit of `List` has the power 1. If not, the size is resolved
/// by plain recursion.
pub trait UnfoldIfLinear<Number, List> {
    type Output;
}

impl<Number: Merge<Size<List>>, List: HasSize> UnfoldIfLinear<Number, List> for False {
    type Output = Number::Output;
}

impl<Number: Merge<Size<Rest>>, Base: HasSize<Size: Scale<Number::Output>>, Rest: HasSize>
    UnfoldIfLinear<Number, Pwr<Base, 1, Rest>> for True
{
    type Output = <Size<Base> as Scale<Number::Output>>::Output;
}

/// A size times `Factor`. Unlike [`Merge`], this keeps a [`LazySize`] unresolved.
pub trait Scale<Factor> {
    type Output;
}

impl<Number: Merge<Factor>, A, Factor> Scale<Factor> for LazySize<Number, A> {
    type Output = LazySize<Number::Output, A>;
}

macro_rules! resolved_sizes {
    ($([$($generics:tt)*] $size:ty;)*) => {$(
        impl<$($generics)*> Resolve for $size {
            type Output = Self;
        }

        impl<$($generics)*> Unfold for $size {
            type Output = Self;
        }

        impl<Factor, $($generics)*> Scale<Factor> for $size
        where
            Self: Merge<Factor>,
        {
            type Output = Merged<Self, Factor>;
        }
    )*};
}

resolved_sizes! {
    [] NoFactors;
    [Base, Exponent, Rest] FracPwr<Base, Exponent, Rest>;
}
