//! The type by which an error message shows a dimension. Only a failing check computes it.

use crate::list::{Chosen, IfElse, IsSame, NoFactors, Pwr, Root, SameList};

/// A marker for which the catalogue implements `Landmarks`. Through it, the modules above the
/// catalogue use a few of its definitions without importing it.
pub struct Catalog;

/// The built-in units and dimensions that the rules for all units refer to.
pub trait Landmarks {
    /// A table of the named dimensions, as nested triples `(List, Name, Rest)` that end in `()`.
    type Names;
    /// The list of the dimension of gains.
    type GainDimension;
    /// The free units in which levels differ.
    type Decibel;
    /// The free units of the angles that inverse trigonometry gives.
    type Radian;
}

/// The units in which levels differ.
pub type Decibel = <Catalog as Landmarks>::Decibel;

/// The name of the dimension with this list, such as `Velocity`, or else its factors.
pub trait DimensionName {
    type Output;
}

impl<List: ShownFactors> DimensionName for List
where
    <Catalog as Landmarks>::Names: NameInTable<List, List::Output>,
{
    type Output = <<Catalog as Landmarks>::Names as NameInTable<List, List::Output>>::Output;
}

/// The name paired with `List`, or `Fallback`.
pub trait NameInTable<List, Fallback> {
    type Output;
}

impl<List, Fallback> NameInTable<List, Fallback> for () {
    type Output = Fallback;
}

impl<Known, KnownName, Rest, List, Fallback> NameInTable<List, Fallback>
    for (Known, KnownName, Rest)
where
    Rest: NameInTable<List, Fallback>,
    Known: SameList<List, Output: IfElse<KnownName, Rest::Output>>,
{
    type Output = Chosen<IsSame<Known, List>, KnownName, Rest::Output>;
}

/// How an error message shows a base dimension, or a root of one.
pub trait ShownBase {
    /// The type for a power, such as `Time<-2>`.
    type Power<const NUMER: i32, const DENOM: i32>;
}

impl<Base: ShownBase, const DEGREE: i32> ShownBase for Root<Base, DEGREE> {
    type Power<const NUMER: i32, const DENOM: i32> = Base::Power<NUMER, DEGREE>;
}

/// The factors of a dimension as a tuple, such as `(Length, Time<-3>)`. A single factor gets no tuple.
pub trait ShownFactors {
    type Output;
}

impl ShownFactors for NoFactors {
    type Output = ();
}

impl<A: ShownBase, const I: i32> ShownFactors for Pwr<A, I> {
    type Output = A::Power<I, 1>;
}

macro_rules! tuple_of_factors {
    ($($list:ty: $($base:ident $exponent:ident),*;)*) => {$(
        impl<$($base: ShownBase, const $exponent: i32),*> ShownFactors for $list {
            type Output = ($($base::Power<$exponent, 1>),*);
        }
    )*};
}

tuple_of_factors! {
    Pwr<A, I, Pwr<B, J>>: A I, B J;
    Pwr<A, I, Pwr<B, J, Pwr<C, K>>>: A I, B J, C K;
    Pwr<A, I, Pwr<B, J, Pwr<C, K, Pwr<D, L>>>>: A I, B J, C K, D L;
}

// From the fifth factor on, tuples nest.
impl<A, const I: i32, B, const J: i32, C, const K: i32, D, const L: i32, E, const M: i32, Rest>
    ShownFactors for Pwr<A, I, Pwr<B, J, Pwr<C, K, Pwr<D, L, Pwr<E, M, Rest>>>>>
where
    Pwr<A, I, Pwr<B, J, Pwr<C, K, Pwr<D, L>>>>: ShownFactors,
    Pwr<E, M, Rest>: ShownFactors,
{
    type Output = (
        <Pwr<A, I, Pwr<B, J, Pwr<C, K, Pwr<D, L>>>> as ShownFactors>::Output,
        <Pwr<E, M, Rest> as ShownFactors>::Output,
    );
}
