//! Rational arithmetic on `typenum` integers.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg};

use typenum::{
    Bit, Eq, Gcd, Gcf, IsEqual, NInt, Negate as Negative, NonZero, P1, PInt, Prod, Quot, Sum, TArr,
    UInt, Unsigned, Z0,
};

use super::{Combine, Negate, Prepend, Pwr, Times};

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

impl<Numer, High: Unsigned, Middle: Bit, Low: Bit> Reduce<Numer>
    for PInt<UInt<UInt<High, Middle>, Low>>
where
    Numer: Gcd<Self> + Div<Gcf<Numer, Self>>,
    Self: Div<Gcf<Numer, Self>>,
{
    type Output = Frac<Quot<Numer, Gcf<Numer, Self>>, Quot<Self, Gcf<Numer, Self>>>;
}

// A denominator stands on the left of each product: it is usually 1, and `typenum` recurses on
// the left operand.
impl<N1, D1, N2, D2> Combine<Frac<N2, D2>> for Frac<N1, D1>
where
    D2: Mul<N1>,
    D1: Mul<N2> + Mul<D2>,
    Prod<D2, N1>: Add<Prod<D1, N2>> + IsEqual<Prod<D1, N2>>,
    Prod<D1, D2>: Reduce<Sum<Prod<D2, N1>, Prod<D1, N2>>>,
{
    type Sum = Reduced<Sum<Prod<D2, N1>, Prod<D1, N2>>, Prod<D1, D2>>;
    type Same = Eq<Prod<D2, N1>, Prod<D1, N2>>;
}

impl<Numer: Neg, Denom> Negate for Frac<Numer, Denom> {
    type Output = Frac<Negative<Numer>, Denom>;
}

impl<N1, D1, N2, D2> Times<Frac<N2, D2>> for Frac<N1, D1>
where
    N2: Mul<N1>,
    D1: Mul<D2, Output: Reduce<Prod<N2, N1>>>,
{
    type Output = Reduced<Prod<N2, N1>, Prod<D1, D2>>;
}

impl<Base, Rest, Denom> Prepend<Base, Rest> for Frac<Z0, Denom> {
    type Output = Rest;
}

impl<Base, Rest, Size: Unsigned + NonZero, Denom> Prepend<Base, Rest> for Frac<PInt<Size>, Denom> {
    type Output = TArr<Pwr<Base, Self>, Rest>;
}

impl<Base, Rest, Size: Unsigned + NonZero, Denom> Prepend<Base, Rest> for Frac<NInt<Size>, Denom> {
    type Output = TArr<Pwr<Base, Self>, Rest>;
}
