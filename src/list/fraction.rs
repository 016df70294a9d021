//! Lists whose exponents are fractions of `typenum` integers, and their arithmetic.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg};

use typenum::{
    B0, B1, Bit, Equal, Gcd, Gcf, Greater, Less, NInt, NonZero, P1, PInt, Prod, Quot, Sum, UInt,
    Unsigned, Z0,
};

use super::{Invert, KeyOrder, Keyed, Merge, MergeHeads, NoFactors};

/// `Base` to the power `Exponent`, which is a [`Frac`] and may be zero, times the list `Rest`.
pub struct FracPwr<Base, Exponent, Rest>(PhantomData<(Base, Exponent, Rest)>);

/// `Numer / Denom` in lowest terms, with a positive denominator.
pub struct Frac<Numer, Denom = P1>(PhantomData<(Numer, Denom)>);

/// `Numer / Self` in lowest terms.
#[diagnostic::on_unimplemented(message = "the denominator of an exponent must be positive")]
pub trait Reduce<Numer> {
    type Output;
}

pub type Reduced<Numer, Denom> = <Denom as Reduce<Numer>>::Output;

impl<Numer> Reduce<Numer> for P1 {
    type Output = Frac<Numer>;
}

impl<Numer, High: Unsigned, Middle: Bit> Reduce<Numer> for PInt<UInt<UInt<High, Middle>, B1>>
where
    Numer: Gcd<Self> + Div<Gcf<Numer, Self>>,
    Self: Div<Gcf<Numer, Self>>,
{
    type Output = Frac<Quot<Numer, Gcf<Numer, Self>>, Quot<Self, Gcf<Numer, Self>>>;
}

// A factor of two comes off without a division, which is too deep for rust-analyzer.
impl<Numer, Half: Unsigned + NonZero> Reduce<Numer> for PInt<UInt<Half, B0>>
where
    PInt<Half>: Reduce<Numer, Output: Halve>,
{
    type Output = <Reduced<Numer, PInt<Half>> as Halve>::Output;
}

/// Half of a [`Frac`], in lowest terms.
pub trait Halve {
    type Output;
}

impl Halve for Frac<Z0> {
    type Output = Self;
}

macro_rules! halve {
    ($($sign:ident)*) => {$(
        impl<Half: Unsigned + NonZero, Denom> Halve for Frac<$sign<UInt<Half, B0>>, Denom> {
            type Output = Frac<$sign<Half>, Denom>;
        }

        impl<High: Unsigned, Denom: Unsigned + NonZero> Halve for Frac<$sign<UInt<High, B1>>, PInt<Denom>> {
            type Output = Frac<$sign<UInt<High, B1>>, PInt<UInt<Denom, B0>>>;
        }
    )*};
}

halve!(PInt NInt);

impl<Base, Exponent, Rest> Merge<NoFactors> for FracPwr<Base, Exponent, Rest> {
    type Output = Self;
}

impl<B1: Keyed, E1, Rest1, B2: Keyed, E2, Rest2> Merge<FracPwr<B2, E2, Rest2>>
    for FracPwr<B1, E1, Rest1>
where
    B1::Key: KeyOrder<B2::Key, Output: MergeHeads<Self, FracPwr<B2, E2, Rest2>>>,
{
    type Output = <<B1::Key as KeyOrder<B2::Key>>::Output as MergeHeads<
        Self,
        FracPwr<B2, E2, Rest2>,
    >>::Output;
}

impl<Base, Exponent, Rest: Merge<Right>, Right> MergeHeads<FracPwr<Base, Exponent, Rest>, Right>
    for Less
{
    type Output = FracPwr<Base, Exponent, Rest::Output>;
}

impl<Left, Base, Exponent, Rest: Merge<Left>> MergeHeads<Left, FracPwr<Base, Exponent, Rest>>
    for Greater
{
    type Output = FracPwr<Base, Exponent, Rest::Output>;
}

// A denominator stands on the left of each product: it is usually 1, and `typenum` recurses on
// the left operand.
type CrossSum<N1, D1, N2, D2> = Sum<Prod<D2, N1>, Prod<D1, N2>>;

impl<Base, N1, D1, Rest1: Merge<Rest2>, N2, D2, Rest2>
    MergeHeads<FracPwr<Base, Frac<N1, D1>, Rest1>, FracPwr<Base, Frac<N2, D2>, Rest2>> for Equal
where
    D2: Mul<N1, Output: Add<Prod<D1, N2>>>,
    D1: Mul<N2> + Mul<D2>,
    Prod<D1, D2>: Reduce<CrossSum<N1, D1, N2, D2>>,
{
    type Output = FracPwr<Base, Reduced<CrossSum<N1, D1, N2, D2>, Prod<D1, D2>>, Rest1::Output>;
}

impl<Base, Numer: Neg, Denom, Rest: Invert> Invert for FracPwr<Base, Frac<Numer, Denom>, Rest> {
    type Output = FracPwr<Base, Frac<Numer::Output, Denom>, Rest::Output>;
}

/// A list with each exponent multiplied by a [`Frac`].
pub trait FracRaise<By> {
    type Output;
}

pub type FracRaised<List, By> = <List as FracRaise<By>>::Output;

impl<By> FracRaise<By> for NoFactors {
    type Output = Self;
}

impl<Base, N1, D1, Rest, N2, D2> FracRaise<Frac<N2, D2>> for FracPwr<Base, Frac<N1, D1>, Rest>
where
    Rest: FracRaise<Frac<N2, D2>>,
    N2: Mul<N1>,
    D1: Mul<D2, Output: Reduce<Prod<N2, N1>>>,
{
    type Output = FracPwr<Base, Reduced<Prod<N2, N1>, Prod<D1, D2>>, Rest::Output>;
}
