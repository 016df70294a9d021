//! From [`Pwr`] to [`FracPwr`], and back.

use typenum::{NonZero, P1, PInt, UInt, Unsigned, Z0};

use super::fraction::{Reduce, Reduced};
use super::integer::{Int, ToInt, ToTypenum, Typenum, TypesWithInt};
use super::{Frac, FracPwr, Keyed, NoFactors, Pwr, Root, ToThe};

/// The base of a [`Pwr`], with its root taken apart.
pub trait Radical {
    type Base;
    /// The exponent of `Base` in `Pwr<Self, N>`, a [`ToThe`].
    type Exponent<const N: i32>;
}

impl<Base: Keyed> Radical for Base {
    type Base = Base;
    type Exponent<const N: i32> = ToThe<N>;
}

impl<Base, const DEGREE: i32> Radical for Root<Base, DEGREE> {
    type Base = Base;
    type Exponent<const N: i32> = ToThe<N, DEGREE>;
}

/// The [`Frac`] form of a [`ToThe`].
pub trait ToFraction {
    type Output;
}

impl<const NUMER: i32, const DENOM: i32> ToFraction for ToThe<NUMER, DENOM>
where
    Int<NUMER>: ToTypenum,
    Int<DENOM>: ToTypenum<Output: Reduce<Typenum<NUMER>>>,
{
    type Output = Reduced<Typenum<NUMER>, Typenum<DENOM>>;
}

/// The [`FracPwr`] form of a list.
pub trait ToFracForm {
    type Output;
}

pub type FracForm<List> = <List as ToFracForm>::Output;

impl ToFracForm for NoFactors {
    type Output = Self;
}

impl<Base: Keyed, const N: i32, Rest: ToFracForm> ToFracForm for Pwr<Base, N, Rest>
where
    Int<N>: ToTypenum,
{
    type Output = FracPwr<Base, Frac<Typenum<N>>, Rest::Output>;
}

impl<Base, const DEGREE: i32, const N: i32, Rest: ToFracForm> ToFracForm
    for Pwr<Root<Base, DEGREE>, N, Rest>
where
    Int<N>: ToTypenum,
    Int<DEGREE>: ToTypenum,
{
    type Output = FracPwr<Base, Frac<Typenum<N>, Typenum<DEGREE>>, Rest::Output>;
}

/// The [`Pwr`] form of a list.
pub trait ToConstForm {
    type Output;
}

pub type ConstForm<List> = <List as ToConstForm>::Output;

impl ToConstForm for NoFactors {
    type Output = Self;
}

impl<Base, Rest: ToConstForm> ToConstForm for FracPwr<Base, Frac<Z0>, Rest> {
    type Output = Rest::Output;
}

impl<Base, Numer: ToInt, Rest: ToConstForm> ToConstForm for FracPwr<Base, Frac<Numer, P1>, Rest> {
    type Output = <Numer::Output as TypesWithInt>::Pwr<Base, Rest::Output>;
}

type AboveOne<High, Middle, Low> = UInt<UInt<High, Middle>, Low>;

impl<Base, Numer: ToInt, High, Middle, Low, Rest: ToConstForm> ToConstForm
    for FracPwr<Base, Frac<Numer, PInt<AboveOne<High, Middle, Low>>>, Rest>
where
    AboveOne<High, Middle, Low>: Unsigned + NonZero,
    PInt<AboveOne<High, Middle, Low>>: ToInt,
{
    type Output = <Numer::Output as TypesWithInt>::Pwr<
        <<PInt<AboveOne<High, Middle, Low>> as ToInt>::Output as TypesWithInt>::Root<Base>,
        Rest::Output,
    >;
}
