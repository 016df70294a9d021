//! Whether two lists are equal, as a type to branch on.

use typenum::{Eq, Equal, False, Greater, IsEqual, Less, True};

use super::integer::{EitherLarge, Int, ToTypenum, Typenum};
use super::key::EitherLong;
use super::{KeyOrder, Keyed, NoFactors, Pwr, Root};

/// `True` or `False`.
#[diagnostic::on_unimplemented(
    message = "the result depends on units that are generic here",
    label = "the compiler does not know these units",
    note = "convert to a named unit first, as in `x.to(u!(\"m\"))`, or to the unit of the other side, as in `b.to(unit(a))`"
)]
pub trait SameList<Rhs> {
    type Output;
}

pub type IsSame<Left, Right> = <Left as SameList<Right>>::Output;

impl SameList<NoFactors> for NoFactors {
    type Output = True;
}

impl<Base, const N: i32, Rest> SameList<Pwr<Base, N, Rest>> for NoFactors {
    type Output = False;
}

impl<Base, const N: i32, Rest> SameList<NoFactors> for Pwr<Base, N, Rest> {
    type Output = False;
}

impl<B1: Keyed, const N1: i32, Rest1, B2: Keyed, const N2: i32, Rest2> SameList<Pwr<B2, N2, Rest2>>
    for Pwr<B1, N1, Rest1>
where
    B1::Key: EitherLong<B2::Key> + KeyOrder<B2::Key, Output: SameHeads<Self, Pwr<B2, N2, Rest2>>>,
{
    type Output =
        <<B1::Key as KeyOrder<B2::Key>>::Output as SameHeads<Self, Pwr<B2, N2, Rest2>>>::Output;
}

// A root equals only a root, and then its degree compares as one more exponent.

impl<B1, const D1: i32, const N1: i32, Rest1, B2, const D2: i32, const N2: i32, Rest2>
    SameList<Pwr<Root<B2, D2>, N2, Rest2>> for Pwr<Root<B1, D1>, N1, Rest1>
where
    Pwr<B1, D1>: SameList<Pwr<B2, D2>, Output: AndSame<Pwr<B1, N1, Rest1>, Pwr<B2, N2, Rest2>>>,
{
    type Output = <IsSame<Pwr<B1, D1>, Pwr<B2, D2>> as AndSame<
        Pwr<B1, N1, Rest1>,
        Pwr<B2, N2, Rest2>,
    >>::Output;
}

impl<B1, const DEGREE: i32, const N1: i32, Rest1, B2: Keyed, const N2: i32, Rest2>
    SameList<Pwr<B2, N2, Rest2>> for Pwr<Root<B1, DEGREE>, N1, Rest1>
{
    type Output = False;
}

impl<B1: Keyed, const N1: i32, Rest1, B2, const DEGREE: i32, const N2: i32, Rest2>
    SameList<Pwr<Root<B2, DEGREE>, N2, Rest2>> for Pwr<B1, N1, Rest1>
{
    type Output = False;
}

/// One step of [`SameList`], given the order of the two heads. As in a merge, equal keys must belong
/// to one base.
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

impl<Base, const N1: i32, Rest1, const N2: i32, Rest2>
    SameHeads<Pwr<Base, N1, Rest1>, Pwr<Base, N2, Rest2>> for Equal
where
    Int<N2>: ToTypenum,
    Int<N1>: ToTypenum<Output: IsEqual<Typenum<N2>, Output: AndSame<Rest1, Rest2>>>,
    Int<N1>: EitherLarge<Int<N2>>,
{
    type Output = <Eq<Typenum<N1>, Typenum<N2>> as AndSame<Rest1, Rest2>>::Output;
}

// With equal exponents, a base with a short key does not get here: see `shortcuts!`.
macro_rules! small_exponents {
    () => {};
    (@ [$($left:tt)+] [$($right:tt)+] => $output:ty $(where $($bound:tt)+)?) => {
        impl<Base, Rest1, Rest2>
            SameHeads<Pwr<Base, $($left)+, Rest1>, Pwr<Base, $($right)+, Rest2>> for Equal
        $(where $($bound)+)?
        {
            type Output = $output;
        }
    };
    ($first:tt $($later:tt)*) => {
        small_exponents!(@ $first $first => Rest1::Output where Base: Keyed<Key: EitherLong<Base::Key>>, Rest1: SameList<Rest2>);
        $(
            small_exponents!(@ $first $later => False);
            small_exponents!(@ $later $first => False);
        )*
        small_exponents!($($later)*);
    };
}

small_exponents!([-4][-3][-2][-1][1][2][3][4]);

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
pub trait IfElse<Then, Else> {
    type Output;
}

pub type Chosen<Condition, Then, Else> = <Condition as IfElse<Then, Else>>::Output;

impl<Then, Else> IfElse<Then, Else> for True {
    type Output = Then;
}

impl<Then, Else> IfElse<Then, Else> for False {
    type Output = Else;
}
