//! Whether two lists are equal, as a type to branch on.

use typenum::{ATerm, Equal, False, Greater, Less, TArr, True};

use super::{Combine, Keyed, Order, Pwr};

/// `True` or `False`.
#[diagnostic::on_unimplemented(
    message = "the result depends on units that are generic here",
    label = "the compiler does not know these units",
    note = "convert to a named unit first, as in `x.to(u!(\"m\"))`; for two quantities in one unit `U`, write `U: ScalarUnits`"
)]
pub trait SameList<Rhs> {
    type Output;
}

pub type IsSame<Left, Right> = <Left as SameList<Right>>::Output;

impl SameList<ATerm> for ATerm {
    type Output = True;
}

impl<Head, Rest> SameList<TArr<Head, Rest>> for ATerm {
    type Output = False;
}

impl<Head, Rest> SameList<ATerm> for TArr<Head, Rest> {
    type Output = False;
}

impl<B1: Keyed, E1, Rest1, B2: Keyed, E2, Rest2> SameList<TArr<Pwr<B2, E2>, Rest2>>
    for TArr<Pwr<B1, E1>, Rest1>
where
    B1::Key: Order<B2::Key, Output: SameHeads<Self, TArr<Pwr<B2, E2>, Rest2>>>,
{
    type Output =
        <<B1::Key as Order<B2::Key>>::Output as SameHeads<Self, TArr<Pwr<B2, E2>, Rest2>>>::Output;
}

/// One step of [`SameList`], given the order of the two heads.
#[diagnostic::on_unimplemented(
    message = "two different units or dimensions happen to have the same sort key",
    note = "rename one of them"
)]
pub trait SameHeads<Left, Right> {
    type Output;
}

impl<Left, Right> SameHeads<Left, Right> for Less {
    type Output = False;
}

impl<Left, Right> SameHeads<Left, Right> for Greater {
    type Output = False;
}

// As in a merge, equal keys must belong to one `Base`.
impl<Base, E1, Rest1, E2, Rest2> SameHeads<TArr<Pwr<Base, E1>, Rest1>, TArr<Pwr<Base, E2>, Rest2>>
    for Equal
where
    E1: Combine<E2, Same: AndSame<Rest1, Rest2>>,
{
    type Output = <E1::Same as AndSame<Rest1, Rest2>>::Output;
}

/// `Self && Left == Right`, which compares the lists only if it has to.
pub trait AndSame<Left, Right> {
    type Output;
}

impl<Left, Right> AndSame<Left, Right> for False {
    type Output = False;
}

impl<Left: SameList<Right>, Right> AndSame<Left, Right> for True {
    type Output = Left::Output;
}

/// A list that equals itself. Every list does, but generic code has to be told.
pub trait Reflexive: SameList<Self, Output = True> + Sized {}

impl<List: SameList<List, Output = True>> Reflexive for List {}

/// `if Self { Then } else { Else }`.
pub trait Pick<Then, Else> {
    type Output;
}

pub type Picked<Condition, Then, Else> = <Condition as Pick<Then, Else>>::Output;

impl<Then, Else> Pick<Then, Else> for True {
    type Output = Then;
}

impl<Then, Else> Pick<Then, Else> for False {
    type Output = Else;
}
