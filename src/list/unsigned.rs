//! Sums and multiples of `typenum` numbers that are 0 or at least 64, as logarithms in 64ths are.
//!
//! The operators of `typenum` take up to two levels of recursion for each bit, and rust-analyzer gives
//! up after 24. These take about one for two bits.

use core::ops::Add;

use typenum::{B0, B1, U1, UInt, UTerm};

/// `64 * High`, plus six bits.
pub type Six<High, A, B, C, D, E, F> = Three<Three<High, A, B, C>, D, E, F>;
type Three<High, A, B, C> = UInt<UInt<UInt<High, A>, B>, C>;

/// `Self + Rhs`.
pub trait UnsignedSum<Rhs> {
    type Output;
}

impl<Rhs> UnsignedSum<Rhs> for UTerm {
    type Output = Rhs;
}

impl<High, Low> UnsignedSum<UTerm> for UInt<High, Low> {
    type Output = Self;
}

// Three parts add side by side. With a 1 before each side, a part's sum is 1, its carry and its bits.
#[rustfmt::skip]
impl<L, L5, L4, L3, L2, L1, L0, R, R5, R4, R3, R2, R1, R0, S5, S4, S3, S2, S1, S0, C3, C6>
    UnsignedSum<Six<R, R5, R4, R3, R2, R1, R0>> for Six<L, L5, L4, L3, L2, L1, L0>
where
    B0: CarriedSum<Three<U1, L2, L1, L0>, Three<U1, R2, R1, R0>, Output = Three<UInt<U1, C3>, S2, S1, S0>>,
    C3: CarriedSum<Three<U1, L5, L4, L3>, Three<U1, R5, R4, R3>, Output = Three<UInt<U1, C6>, S5, S4, S3>>,
    C6: CarriedSum<L, R>,
{
    type Output = Six<C6::Output, S5, S4, S3, S2, S1, S0>;
}

/// The carry `Self`, plus any two numbers. As `Self`, a carry that is not yet known makes the compiler
/// wait, where it would otherwise try both.
pub trait CarriedSum<Left, Right> {
    type Output;
}

impl<Carry, Right: Add<Carry>> CarriedSum<UTerm, Right> for Carry {
    type Output = Right::Output;
}

impl<Carry, High, Low> CarriedSum<UInt<High, Low>, UTerm> for Carry
where
    UInt<High, Low>: Add<Carry>,
{
    type Output = <UInt<High, Low> as Add<Carry>>::Output;
}

macro_rules! full_adder {
    ($($carry:ident + $left:ident + $right:ident = $high:ident $low:ident;)*) => {$(
        impl<Left, Right> CarriedSum<UInt<Left, $left>, UInt<Right, $right>> for $carry
        where
            $high: CarriedSum<Left, Right>,
        {
            type Output = UInt<<$high as CarriedSum<Left, Right>>::Output, $low>;
        }
    )*};
}

full_adder! {
    B0 + B0 + B0 = B0 B0;
    B0 + B0 + B1 = B0 B1;
    B0 + B1 + B0 = B0 B1;
    B1 + B0 + B0 = B0 B1;
    B0 + B1 + B1 = B1 B0;
    B1 + B0 + B1 = B1 B0;
    B1 + B1 + B0 = B1 B0;
    B1 + B1 + B1 = B1 B1;
}

/// `Self * Rhs`, for positive numbers.
pub trait UnsignedProduct<Rhs> {
    type Output;
}

impl<Rhs> UnsignedProduct<Rhs> for U1 {
    type Output = Rhs;
}

impl<Half: UnsignedProduct<Rhs>, Rhs> UnsignedProduct<Rhs> for UInt<Half, B0> {
    type Output = UInt<Half::Output, B0>;
}

impl<High, Low, Rhs, HalfProduct> UnsignedProduct<Rhs> for UInt<UInt<High, Low>, B1>
where
    UInt<High, Low>: UnsignedProduct<Rhs, Output = HalfProduct>,
    UInt<HalfProduct, B0>: UnsignedSum<Rhs>,
{
    type Output = <UInt<HalfProduct, B0> as UnsignedSum<Rhs>>::Output;
}
