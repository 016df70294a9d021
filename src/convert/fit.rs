//! The numerator and denominator of a size, as far as they stay within 64 bits.
//!
//! Multiplication stops at that bound, because `typenum` reaches the recursion limit soon after.

use core::ops::{Add, Mul};

use typenum::{
    B0, B1, Bit, False, IsLessOrEqual, LeEq, Len, Length, NInt, NonZero, PInt, Prod, Sum, True, U1,
    U64, UInt, UTerm, Unsigned,
};

use crate::list::{ATerm, Frac, Pwr, TArr};
use crate::units::{Ln10, Pi, Prime};

/// In place of a number that is irrational or has too many bits.
pub struct Unfit;

/// The two terms of a size or of one of its factors, each a `typenum` number or [`Unfit`].
pub trait Fraction {
    type Numer;
    type Denom;
}

impl Fraction for ATerm {
    type Numer = U1;
    type Denom = U1;
}

impl<Head: Fraction, Rest: Fraction> Fraction for TArr<Head, Rest>
where
    Head::Numer: BoundedMul<Rest::Numer>,
    Head::Denom: BoundedMul<Rest::Denom>,
{
    type Numer = Product<Head::Numer, Rest::Numer>;
    type Denom = Product<Head::Denom, Rest::Denom>;
}

impl<P, Count: Unsigned + NonZero + BoundedPow<P>> Fraction for Pwr<Prime<P>, Frac<PInt<Count>>> {
    type Numer = Count::Output;
    type Denom = U1;
}

impl<P, Count: Unsigned + NonZero + BoundedPow<P>> Fraction for Pwr<Prime<P>, Frac<NInt<Count>>> {
    type Numer = U1;
    type Denom = Count::Output;
}

macro_rules! irrational {
    ($([$($generics:tt)*] $factor:ty;)*) => {$(
        impl<$($generics)*> Fraction for $factor {
            type Numer = Unfit;
            type Denom = Unfit;
        }
    )*};
}

irrational! {
    [Exponent] Pwr<Pi, Exponent>;
    [Exponent] Pwr<Ln10, Exponent>;
    [P, Numer, High: Unsigned, Middle: Bit, Low: Bit]
        Pwr<Prime<P>, Frac<Numer, PInt<UInt<UInt<High, Middle>, Low>>>>;
}

/// `Self * Rhs`, or [`Unfit`] if that is sure to be 2^63 or more.
pub trait BoundedMul<Rhs> {
    type Output;
}

type Product<Left, Right> = <Left as BoundedMul<Right>>::Output;

impl<Rhs> BoundedMul<Rhs> for Unfit {
    type Output = Unfit;
}

impl<Rhs> BoundedMul<Rhs> for U1 {
    type Output = Rhs;
}

impl<High, Middle, Low> BoundedMul<Unfit> for UInt<UInt<High, Middle>, Low> {
    type Output = Unfit;
}

type Bits<Left, Right> = Sum<Length<Left>, Length<Right>>;

impl<High, Middle, Low, H, L> BoundedMul<UInt<H, L>> for UInt<UInt<High, Middle>, Low>
where
    UInt<H, L>: Len,
    Self: Len<Output: Add<Length<UInt<H, L>>>>,
    Bits<Self, UInt<H, L>>: IsLessOrEqual<U64, Output: MulIf<Self, UInt<H, L>>>,
{
    type Output = <LeEq<Bits<Self, UInt<H, L>>, U64> as MulIf<Self, UInt<H, L>>>::Output;
}

/// `Left * Right` for `True`, and [`Unfit`] for `False`.
pub trait MulIf<Left, Right> {
    type Output;
}

impl<Left: Mul<Right>, Right> MulIf<Left, Right> for True {
    type Output = Prod<Left, Right>;
}

impl<Left, Right> MulIf<Left, Right> for False {
    type Output = Unfit;
}

/// `Base` to the power `Self`, by squaring.
pub trait BoundedPow<Base> {
    type Output;
}

type Square<Value> = Product<Value, Value>;

impl<Base> BoundedPow<Base> for UTerm {
    type Output = U1;
}

impl<Base, Half: BoundedPow<Base>> BoundedPow<Base> for UInt<Half, B0>
where
    Half::Output: BoundedMul<Half::Output>,
{
    type Output = Square<Half::Output>;
}

impl<Base, Half: BoundedPow<Base>> BoundedPow<Base> for UInt<Half, B1>
where
    Half::Output: BoundedMul<Half::Output>,
    Base: BoundedMul<Square<Half::Output>>,
{
    type Output = Product<Base, Square<Half::Output>>;
}

/// Whether a number has at most this many bits.
pub trait Within<Bits> {
    type Output;
}

impl<Bits> Within<Bits> for Unfit {
    type Output = False;
}

impl<High, Low, Bits> Within<Bits> for UInt<High, Low>
where
    Self: Len<Output: IsLessOrEqual<Bits>>,
{
    type Output = LeEq<Length<Self>, Bits>;
}
