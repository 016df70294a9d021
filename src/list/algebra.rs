//! Products, reciprocals and powers of lists.

use typenum::{ATerm, Equal, Greater, Less, TArr};

use super::{Combine, Keyed, Negate, Order, Prepend, Pwr, Times};

/// The product of two lists: a merge that adds the exponents of equal bases and drops zeros.
pub trait Merge<Rhs> {
    /// The sorted product.
    type Output;
}

/// The result of [`Merge`].
pub type Merged<Left, Right> = <Left as Merge<Right>>::Output;

impl<Rhs> Merge<Rhs> for ATerm {
    type Output = Rhs;
}

impl<Head, Rest> Merge<ATerm> for TArr<Head, Rest> {
    type Output = Self;
}

impl<B1: Keyed, E1, Rest1, B2: Keyed, E2, Rest2> Merge<TArr<Pwr<B2, E2>, Rest2>>
    for TArr<Pwr<B1, E1>, Rest1>
where
    B1::Key: Order<B2::Key, Output: MergeHeads<Pwr<B1, E1>, Rest1, Pwr<B2, E2>, Rest2>>,
{
    type Output = <<B1::Key as Order<B2::Key>>::Output as MergeHeads<
        Pwr<B1, E1>,
        Rest1,
        Pwr<B2, E2>,
        Rest2,
    >>::Output;
}

/// One step of [`Merge`], given the order of the two heads.
#[diagnostic::on_unimplemented(
    message = "two different units or dimensions happen to have the same sort key",
    note = "rename one of them"
)]
pub trait MergeHeads<Head1, Rest1, Head2, Rest2> {
    type Output;
}

impl<Head1, Rest1, Head2, Rest2> MergeHeads<Head1, Rest1, Head2, Rest2> for Less
where
    Rest1: Merge<TArr<Head2, Rest2>>,
{
    type Output = TArr<Head1, Rest1::Output>;
}

impl<Head1, Rest1, Head2, Rest2> MergeHeads<Head1, Rest1, Head2, Rest2> for Greater
where
    Rest2: Merge<TArr<Head1, Rest1>>,
{
    type Output = TArr<Head2, Rest2::Output>;
}

// Both heads must have one `Base`, so a collision of keys is an error and never a wrong result.
impl<Base, E1, Rest1, E2, Rest2> MergeHeads<Pwr<Base, E1>, Rest1, Pwr<Base, E2>, Rest2> for Equal
where
    Rest1: Merge<Rest2>,
    E1: Combine<E2, Sum: Prepend<Base, Rest1::Output>>,
{
    type Output = <E1::Sum as Prepend<Base, Rest1::Output>>::Output;
}

/// The reciprocal of a list.
pub trait Invert {
    type Output;
}

pub type Inverted<List> = <List as Invert>::Output;

impl Invert for ATerm {
    type Output = ATerm;
}

impl<Base, Exponent: Negate, Rest: Invert> Invert for TArr<Pwr<Base, Exponent>, Rest> {
    type Output = TArr<Pwr<Base, Exponent::Output>, Rest::Output>;
}

/// A list raised to a power.
pub trait Raise<Power> {
    type Output;
}

pub type Raised<List, Power> = <List as Raise<Power>>::Output;

impl<Power> Raise<Power> for ATerm {
    type Output = ATerm;
}

impl<Base, Exponent, Rest: Raise<Power>, Power> Raise<Power> for TArr<Pwr<Base, Exponent>, Rest>
where
    Exponent: Times<Power, Output: Prepend<Base, Rest::Output>>,
{
    type Output = <Exponent::Output as Prepend<Base, Rest::Output>>::Output;
}
