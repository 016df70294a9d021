//! The size of a user's unit as a type, if its definition has units in braces.
//!
//! Only conversions of integers and ratios need that type. The compiler resolves every associated
//! type where its impl stands, so a definition states its size as a [`LazySize`], which takes no
//! work. The size is resolved when a list of units multiplies, inverts or raises it.

use core::marker::PhantomData;

use super::braces::Definition;
use crate::list::{EitherLarge, FracPwr, FracRaise, Int, Invert, Merge, Merged, NoFactors, Pwr};
use crate::units::HasSize;

/// The size `Number` times the size of the factors in braces that define the atom `A`.
pub struct LazySize<Number, A>(PhantomData<(Number, A)>);

type Size<X> = <X as HasSize>::Size;
type Next<X> = <X as Unfold>::Output;

// The steps are named by parameters, because rust-analyzer follows only 24 nested associated types.
macro_rules! resolving {
    ($([$($parameter:ident)?] $operation:path;)*) => {$(
        impl<Number, A, List, Unfolded, Resolved, $($parameter)?> $operation for LazySize<Number, A>
        where
            A: Definition<List = List>,
            List: UnfoldList<Number, Output = Unfolded>,
            Unfolded: Resolve<Output = Resolved>,
            Resolved: $operation,
        {
            type Output = <Resolved as $operation>::Output;
        }
    )*};
}

resolving! {
    [Rhs] Merge<Rhs>;
    [] Invert;
    [By] FracRaise<By>;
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
    type Output = <Next<Next<Next<Next<Self>>>> as Resolve>::Output;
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

impl<Number, Base: HasSize, Rest: HasSize, Factor> UnfoldList<Number> for Pwr<Base, 1, Rest>
where
    Number: Merge<Size<Rest>, Output = Factor>,
    Size<Base>: Scale<Factor>,
{
    type Output = <Size<Base> as Scale<Factor>>::Output;
}

// Any other power of the first unit is resolved by plain recursion.
macro_rules! other_powers {
    ($([$($exponent:tt)+] $($large:ident)?;)*) => {$(
        impl<Number, Base, $(const $large: i32,)? Rest> UnfoldList<Number>
            for Pwr<Base, $($exponent)+, Rest>
        where
            $(Int<$large>: EitherLarge<Int<$large>>,)?
            Self: ResolveList<Number>,
        {
            type Output = <Self as ResolveList<Number>>::Output;
        }
    )*};
}

other_powers!([-4]; [-3]; [-2]; [-1]; [2]; [3]; [4]; [N] N;);

/// `Number` times the size of this list. If these bounds stood on the impl for a large `N`, the
/// compiler would resolve the size before it found that `N` is 1.
pub trait ResolveList<Number> {
    type Output;
}

impl<List: HasSize, Number: Merge<List::Size>> ResolveList<Number> for List {
    type Output = Number::Output;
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
