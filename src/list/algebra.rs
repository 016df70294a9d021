//! Products and reciprocals of lists.

use typenum::{Equal, Greater, Less};

use super::forms::{ConstForm, FracForm, ToConstForm, ToFracForm};
use super::integer::{EitherLarge, Int};
use super::key::EitherLong;
use super::{KeyOrder, Keyed, NoFactors, Pwr, Root};

/// The product of two lists: a merge that adds the exponents of equal bases.
// The compiler names this trait if the exponents of a base with `shortcuts!` overflow, because two
// impls match that base. For other bases it names `ToInt`, which has the same message.
#[diagnostic::on_unimplemented(
    message = "the result has an exponent that is out of range for a unit",
    note = "the numerator and the denominator of an exponent run up to 127"
)]
pub trait Merge<Rhs> {
    /// The sorted product.
    type Output;
}

/// The result of [`Merge`].
pub type Merged<Left, Right> = <Left as Merge<Right>>::Output;

impl<Rhs> Merge<Rhs> for NoFactors {
    type Output = Rhs;
}

impl<Base, const N: i32, Rest> Merge<NoFactors> for Pwr<Base, N, Rest> {
    type Output = Self;
}

impl<B1: Keyed, const N1: i32, Rest1, B2: Keyed, const N2: i32, Rest2> Merge<Pwr<B2, N2, Rest2>>
    for Pwr<B1, N1, Rest1>
where
    B1::Key: EitherLong<B2::Key> + KeyOrder<B2::Key, Output: MergeHeads<Self, Pwr<B2, N2, Rest2>>>,
{
    type Output =
        <<B1::Key as KeyOrder<B2::Key>>::Output as MergeHeads<Self, Pwr<B2, N2, Rest2>>>::Output;
}

// A root has no key, so these two apply where the one above does not.

impl<B1, const DEGREE: i32, const N1: i32, Rest1, B2, const N2: i32, Rest2>
    Merge<Pwr<B2, N2, Rest2>> for Pwr<Root<B1, DEGREE>, N1, Rest1>
where
    Self: MergeAsFractions<Pwr<B2, N2, Rest2>>,
{
    type Output = <Self as MergeAsFractions<Pwr<B2, N2, Rest2>>>::Output;
}

impl<B1: Keyed, const N1: i32, Rest1, B2, const DEGREE: i32, const N2: i32, Rest2>
    Merge<Pwr<Root<B2, DEGREE>, N2, Rest2>> for Pwr<B1, N1, Rest1>
where
    Self: MergeAsFractions<Pwr<Root<B2, DEGREE>, N2, Rest2>>,
{
    type Output = <Self as MergeAsFractions<Pwr<Root<B2, DEGREE>, N2, Rest2>>>::Output;
}

/// [`Merge`] for any exponents.
pub trait MergeAsFractions<Rhs> {
    type Output;
}

impl<Left, Right: ToFracForm> MergeAsFractions<Right> for Left
where
    Left: ToFracForm<Output: Merge<Right::Output, Output: ToConstForm>>,
{
    type Output = ConstForm<Merged<Left::Output, Right::Output>>;
}

/// One step of [`Merge`], given the order of the two heads.
///
/// `Equal` asks that both heads have one base, so a collision of keys is an error and never a wrong
/// result.
#[diagnostic::on_unimplemented(
    message = "two different units or dimensions happen to have the same sort key",
    note = "rename one of them"
)]
pub trait MergeHeads<Left, Right> {
    type Output;
}

impl<Base, const N: i32, Rest: Merge<Right>, Right> MergeHeads<Pwr<Base, N, Rest>, Right> for Less {
    type Output = Pwr<Base, N, Rest::Output>;
}

impl<Left, Base, const N: i32, Rest: Merge<Left>> MergeHeads<Left, Pwr<Base, N, Rest>> for Greater {
    type Output = Pwr<Base, N, Rest::Output>;
}

impl<Base, const N1: i32, Rest1, const N2: i32, Rest2>
    MergeHeads<Pwr<Base, N1, Rest1>, Pwr<Base, N2, Rest2>> for Equal
where
    Int<N1>: EitherLarge<Int<N2>>,
    Pwr<Base, N1, Rest1>: MergeAsFractions<Pwr<Base, N2, Rest2>>,
{
    type Output = <Pwr<Base, N1, Rest1> as MergeAsFractions<Pwr<Base, N2, Rest2>>>::Output;
}

/// The reciprocal of a list.
pub trait Invert {
    type Output;
}

/// The result of [`Invert`].
pub type Inverted<List> = <List as Invert>::Output;

impl Invert for NoFactors {
    type Output = Self;
}

impl<Base, const N: i32, Rest> Invert for Pwr<Base, N, Rest>
where
    Int<N>: EitherLarge<Int<N>>,
    Self: ToFracForm<Output: Invert<Output: ToConstForm>>,
{
    type Output = ConstForm<Inverted<FracForm<Self>>>;
}

// Each row has a small exponent, its negative, and its sum with each of the others. They are spelt
// out, because rust-analyzer does not evaluate `{ a + b }`.
macro_rules! small_exponents {
    ($([$($left:tt)+] [$($negative:tt)+]: $([$($right:tt)+] [$($sum:tt)+])*;)*) => {$(
        impl<Base, Rest: Invert> Invert for Pwr<Base, $($left)+, Rest> {
            type Output = Pwr<Base, $($negative)+, Rest::Output>;
        }
        small_exponents!(@ [$($left)+] [$($negative)+] Rest1::Output);
        small_exponents!(@sums [$($left)+] $([$($right)+] [$($sum)+])*);
    )*};
    (@sums $left:tt $($right:tt [$($sum:tt)+])*) => {
        $(small_exponents!(@ $left $right Pwr<Base, $($sum)+, Rest1::Output>);)*
    };
    (@ [$($left:tt)+] [$($right:tt)+] $($output:tt)+) => {
        impl<Base, Rest1: Merge<Rest2>, Rest2>
            MergeHeads<Pwr<Base, $($left)+, Rest1>, Pwr<Base, $($right)+, Rest2>> for Equal
        {
            type Output = $($output)+;
        }
    };
}

small_exponents! {
    [-4] [4]: [-4] [-8]  [-3] [-7]  [-2] [-6]  [-1] [-5]  [1] [-3]  [2] [-2]  [3] [-1];
    [-3] [3]: [-4] [-7]  [-3] [-6]  [-2] [-5]  [-1] [-4]  [1] [-2]  [2] [-1]  [4] [1];
    [-2] [2]: [-4] [-6]  [-3] [-5]  [-2] [-4]  [-1] [-3]  [1] [-1]  [3] [1]  [4] [2];
    [-1] [1]: [-4] [-5]  [-3] [-4]  [-2] [-3]  [-1] [-2]  [2] [1]  [3] [2]  [4] [3];
    [1] [-1]: [-4] [-3]  [-3] [-2]  [-2] [-1]  [1] [2]  [2] [3]  [3] [4]  [4] [5];
    [2] [-2]: [-4] [-2]  [-3] [-1]  [-1] [1]  [1] [3]  [2] [4]  [3] [5]  [4] [6];
    [3] [-3]: [-4] [-1]  [-2] [1]  [-1] [2]  [1] [4]  [2] [5]  [3] [6]  [4] [7];
    [4] [-4]: [-3] [1]  [-2] [2]  [-1] [3]  [1] [5]  [2] [6]  [3] [7]  [4] [8];
}
