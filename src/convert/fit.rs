//! Whether the numerator of a size fits a number of bits.
//!
//! A sum of logarithms nearly always tells. Only a numerator within a bit of the limit is multiplied
//! out, which takes the compiler ten times as long.

use core::ops::{Add, Mul, Shr};

use typenum::{
    B0, B1, Cmp, Compare, Equal, False, Greater, IsLessOrEqual, LeEq, Len, Length, Less, NInt,
    NonZero, PInt, Prod, Shright, Square, Sum, True, U0, U1, U6, U8192, UInt, UTerm, Unsigned,
};

use crate::list::{Frac, FracPwr, NoFactors};
use crate::units::{Ln10, Pi, Prime};

/// `True` if this size is rational and its numerator has at most `Bits` bits.
pub trait NumeratorFits<Bits> {
    type Output;
}

pub type Fits<Size, Bits> = <Size as NumeratorFits<Bits>>::Output;

type WholeLog<Size> = Shright<<Size as NumeratorLog>::Output, U6>;

impl<Size: NumeratorLog<Output: Shr<U6>>, Bits> NumeratorFits<Bits> for Size
where
    WholeLog<Size>: Cmp<Bits, Output: FitsByLog<Size, Bits>>,
{
    type Output = <Compare<WholeLog<Size>, Bits> as FitsByLog<Size, Bits>>::Output;
}

/// [`NumeratorFits`], given how the whole part of [`NumeratorLog`] compares with `Bits`.
pub trait FitsByLog<Size, Bits> {
    type Output;
}

impl<Size, Bits> FitsByLog<Size, Bits> for Less {
    type Output = True;
}

impl<Size: Numerator<Output: Len<Output: IsLessOrEqual<Bits>>>, Bits> FitsByLog<Size, Bits>
    for Equal
{
    type Output = LeEq<Length<Size::Output>, Bits>;
}

// The logarithm is too high by less than one part in 100, which is less than a bit in 64.
impl<Size, Bits> FitsByLog<Size, Bits> for Greater {
    type Output = False;
}

/// The binary logarithm of the numerator in 64ths, with that of each prime rounded up. It is 0 for a
/// numerator of 1, and beyond any limit for an irrational size.
pub trait NumeratorLog {
    type Output;
}

impl NumeratorLog for NoFactors {
    type Output = U0;
}

impl<Value, Log, Count, Rest: NumeratorLog> NumeratorLog
    for FracPwr<Prime<Value, Log>, Frac<PInt<Count>>, Rest>
where
    Count: Unsigned + NonZero + Mul<Log, Output: Add<Rest::Output>>,
{
    type Output = Sum<Prod<Count, Log>, Rest::Output>;
}

impl<Value, Log, Count: Unsigned + NonZero, Rest: NumeratorLog> NumeratorLog
    for FracPwr<Prime<Value, Log>, Frac<NInt<Count>>, Rest>
{
    type Output = Rest::Output;
}

impl<Value, Log, Numer, High, Middle, Low, Rest> NumeratorLog
    for FracPwr<Prime<Value, Log>, Frac<Numer, PInt<UInt<UInt<High, Middle>, Low>>>, Rest>
where
    UInt<UInt<High, Middle>, Low>: Unsigned + NonZero,
{
    type Output = U8192;
}

impl<Exponent, Rest> NumeratorLog for FracPwr<Pi, Exponent, Rest> {
    type Output = U8192;
}

impl<Exponent, Rest> NumeratorLog for FracPwr<Ln10, Exponent, Rest> {
    type Output = U8192;
}

/// The numerator of a rational size. `typenum` reaches the recursion limit soon after 64 bits.
pub trait Numerator {
    type Output;
}

impl Numerator for NoFactors {
    type Output = U1;
}

impl<Value, Log, Count, Rest: Numerator> Numerator
    for FracPwr<Prime<Value, Log>, Frac<PInt<Count>>, Rest>
where
    Count: Unsigned + NonZero + PowerOf<Value, Output: Mul<Rest::Output>>,
{
    type Output = Prod<<Count as PowerOf<Value>>::Output, Rest::Output>;
}

impl<Base, Count: Unsigned + NonZero, Rest: Numerator> Numerator
    for FracPwr<Base, Frac<NInt<Count>>, Rest>
{
    type Output = Rest::Output;
}

/// `Base` to the power `Self`. Unlike the `Pow` of `typenum`, it takes no step above its result.
pub trait PowerOf<Base> {
    type Output;
}

impl<Base> PowerOf<Base> for UTerm {
    type Output = U1;
}

impl<Base, Half: PowerOf<Base, Output: Mul>> PowerOf<Base> for UInt<Half, B0> {
    type Output = Square<Half::Output>;
}

impl<Base, Half: PowerOf<Base, Output: Mul<Output: Mul<Base>>>> PowerOf<Base> for UInt<Half, B1> {
    type Output = Prod<Square<Half::Output>, Base>;
}
