//! Whether the numerator of a size fits a number of bits.
//!
//! A sum of logarithms nearly always tells. Only a numerator within a bit of the limit is multiplied
//! out, which takes the compiler ten times as long.

use core::ops::Mul;

use typenum::{
    B0, B1, Bit, Equal, False, Greater, IsLessOrEqual, LeEq, Len, Length, Less, NInt, NonZero,
    PInt, Prod, Square, True, U0, U1, U2, U8192, UInt, UTerm, Unsigned, Z0,
};

use crate::list::{Frac, FracPwr, NoFactors, Six, UnsignedProduct, UnsignedSum};
use crate::units::{Ln10, Pi, Prime};

/// The whole part of a logarithm in 64ths, which is 0 or at least that of 2.
pub trait WholePart {
    type Output;
    type IsZero;
}

impl WholePart for U0 {
    type Output = U0;
    type IsZero = True;
}

impl<High, A, B, C, D, E, F> WholePart for Six<High, A, B, C, D, E, F> {
    type Output = High;
    type IsZero = False;
}

/// `True` if `Size` is rational and its numerator has at most `Bits` bits, given how the whole part
/// of [`NumeratorLog`] compares with `Bits`.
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
/// numerator of 1, and beyond any limit for an irrational size. `Plus` is added to it.
pub trait NumeratorLog<Plus = U0> {
    type Output;
}

impl<Plus> NumeratorLog<Plus> for NoFactors {
    type Output = Plus;
}

impl<Radix, Exponent, Log: UnsignedSum<Plus>, Plus> NumeratorLog<Plus>
    for FracPwr<Radix, Exponent, NoFactors>
where
    Exponent: FactorLog<Radix, Output = Log>,
{
    type Output = Log::Output;
}

// Two factors at a step halve the depth, of which rust-analyzer has little.
impl<R1, E1, R2, E2, Rest, Plus, First, Second, Both, Total> NumeratorLog<Plus>
    for FracPwr<R1, E1, FracPwr<R2, E2, Rest>>
where
    E1: FactorLog<R1, Output = First>,
    E2: FactorLog<R2, Output = Second>,
    First: UnsignedSum<Second, Output = Both>,
    Both: UnsignedSum<Plus, Output = Total>,
    Rest: NumeratorLog<Total>,
{
    type Output = Rest::Output;
}

/// [`NumeratorLog`] of `Radix` to this exponent.
pub trait FactorLog<Radix> {
    type Output;
}

impl<Key, Log, Count: Unsigned + NonZero> FactorLog<Prime<U2, Key, Log>> for Frac<PInt<Count>> {
    type Output = Six<Count, B0, B0, B0, B0, B0, B0>;
}

impl<Half, Key, Log, Count> FactorLog<Prime<UInt<Half, B1>, Key, Log>> for Frac<PInt<Count>>
where
    Count: Unsigned + NonZero + UnsignedProduct<Log>,
{
    type Output = <Count as UnsignedProduct<Log>>::Output;
}

impl<Value, Key, Log, Count: Unsigned + NonZero> FactorLog<Prime<Value, Key, Log>>
    for Frac<NInt<Count>>
{
    type Output = U0;
}

impl<Radix> FactorLog<Radix> for Frac<Z0> {
    type Output = U0;
}

macro_rules! irrational {
    ($([$($generics:tt)*] $radix:ty, $denom:ty;)*) => {$(
        impl<Count: Unsigned + NonZero, $($generics)*> FactorLog<$radix> for Frac<PInt<Count>, $denom> {
            type Output = U8192;
        }

        impl<Count: Unsigned + NonZero, $($generics)*> FactorLog<$radix> for Frac<NInt<Count>, $denom> {
            type Output = U8192;
        }
    )*};
}

irrational! {
    [Denom] Pi, Denom;
    [Denom] Ln10, Denom;
    [Value, Key, Log, High: Unsigned, Middle: Bit, Low: Bit]
        Prime<Value, Key, Log>, PInt<UInt<UInt<High, Middle>, Low>>;
}

/// The numerator of a rational size. `typenum` reaches the recursion limit soon after 64 bits.
pub trait Numerator {
    type Output;
}

impl Numerator for NoFactors {
    type Output = U1;
}

impl<Value, Key, Log, Count, Rest: Numerator> Numerator
    for FracPwr<Prime<Value, Key, Log>, Frac<PInt<Count>>, Rest>
where
    Count: Unsigned + NonZero + UnsignedPower<Value, Output: Mul<Rest::Output>>,
{
    type Output = Prod<<Count as UnsignedPower<Value>>::Output, Rest::Output>;
}

impl<Base, Count: Unsigned + NonZero, Rest: Numerator> Numerator
    for FracPwr<Base, Frac<NInt<Count>>, Rest>
{
    type Output = Rest::Output;
}

impl<Base, Rest: Numerator> Numerator for FracPwr<Base, Frac<Z0>, Rest> {
    type Output = Rest::Output;
}

/// `Base` to the power `Self`. Unlike the `Pow` of `typenum`, it takes no step above its result.
pub trait UnsignedPower<Base> {
    type Output;
}

impl<Base> UnsignedPower<Base> for UTerm {
    type Output = U1;
}

impl<Base, Half: UnsignedPower<Base, Output: Mul>> UnsignedPower<Base> for UInt<Half, B0> {
    type Output = Square<Half::Output>;
}

impl<Base, Half: UnsignedPower<Base, Output: Mul<Output: Mul<Base>>>> UnsignedPower<Base>
    for UInt<Half, B1>
{
    type Output = Prod<Square<Half::Output>, Base>;
}
