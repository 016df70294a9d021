//! The type by which an error message shows a dimension. Only a failing check computes it.

use super::BaseDimension;
use crate::list::{ATerm, IsSame, Pick, Picked, Pwr, SameList, TArr, ToThe};

/// Stands for the catalogue, which implements `Landmarks` for it. The engine thus reaches the
/// few definitions that it needs without importing any.
pub struct Catalog;

/// What the engine takes from the catalogue.
pub trait Landmarks {
    /// A `TArr` of pairs: the list of a named dimension, and the type that shows its name.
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
pub trait Name {
    type Output;
}

impl<List: Factors> Name for List
where
    <Catalog as Landmarks>::Names: Find<List, List::Output>,
{
    type Output = <<Catalog as Landmarks>::Names as Find<List, List::Output>>::Output;
}

/// The name paired with `List`, or `Fallback`.
pub trait Find<List, Fallback> {
    type Output;
}

impl<List, Fallback> Find<List, Fallback> for ATerm {
    type Output = Fallback;
}

impl<Known, KnownName, Rest, List, Fallback> Find<List, Fallback> for TArr<(Known, KnownName), Rest>
where
    Rest: Find<List, Fallback>,
    Known: SameList<List, Output: Pick<KnownName, Rest::Output>>,
{
    type Output = Picked<IsSame<Known, List>, KnownName, Rest::Output>;
}

/// The factors of a dimension as a tuple, such as `(Length, Time<-3>)`. One factor stands bare.
pub trait Factors {
    type Output;
}

impl Factors for ATerm {
    type Output = ();
}

impl<Base: BaseDimension, const NUMER: i32, const DENOM: i32> Factors
    for TArr<Pwr<Base, ToThe<NUMER, DENOM>>, ATerm>
{
    type Output = Base::Power<NUMER, DENOM>;
}

type Factor<Power> = <TArr<Power, ATerm> as Factors>::Output;

macro_rules! tuple_of_factors {
    ($($power:ident)*) => {
        impl<$($power),*> Factors for typenum::tarr![$($power),*]
        where
            $(TArr<$power, ATerm>: Factors,)*
        {
            type Output = ($(Factor<$power>),*);
        }
    };
}

tuple_of_factors!(A B);
tuple_of_factors!(A B C);
tuple_of_factors!(A B C D);

// From the fifth factor on, tuples nest.
impl<A, B, C, D, E, Rest> Factors for TArr<A, TArr<B, TArr<C, TArr<D, TArr<E, Rest>>>>>
where
    typenum::tarr![A, B, C, D]: Factors,
    TArr<E, Rest>: Factors,
{
    type Output =
        (<typenum::tarr![A, B, C, D] as Factors>::Output, <TArr<E, Rest> as Factors>::Output);
}
