//! Sums and multiples of `typenum` numbers, at one level of recursion for each bit.
//!
//! The operators of `typenum` take two levels for a bit with a carry, and rust-analyzer gives up
//! after 24.

use core::ops::Add;

use typenum::{B0, B1, U1, UInt, UTerm};

/// `Self + Rhs + Carry`.
pub trait UnsignedSum<Rhs, Carry = B0> {
    type Output;
}

impl<Rhs: Add<Carry>, Carry> UnsignedSum<Rhs, Carry> for UTerm {
    type Output = Rhs::Output;
}

impl<High, Low, Carry> UnsignedSum<UTerm, Carry> for UInt<High, Low>
where
    Self: Add<Carry>,
{
    type Output = <Self as Add<Carry>>::Output;
}

macro_rules! full_adder {
    ($($left:ident + $right:ident + $carry:ident = $high:ident $low:ident;)*) => {$(
        impl<Left: UnsignedSum<Right, $high>, Right> UnsignedSum<UInt<Right, $right>, $carry>
            for UInt<Left, $left>
        {
            type Output = UInt<Left::Output, $low>;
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
