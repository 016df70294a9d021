//! Lists whose exponents are fractions of `typenum` integers, and their arithmetic.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg};

use typenum::{
    B0, B1, Bit, Equal, Gcd, Greater, Less, NInt, NonZero, P1, PInt, Prod, Quot, Sum, U1, UInt,
    Unsigned, Z0,
};

use super::{Invert, Keyed, Merge, MergeHeads, NoFactors, Order};

/// `Base` to the power `Exponent`, which is a [`Frac`] and may be zero, times the list `Rest`.
pub struct FracPwr<Base, Exponent, Rest>(PhantomData<(Base, Exponent, Rest)>);

/// `Numer / Denom` in lowest terms, with a positive denominator.
pub struct Frac<Numer, Denom = P1>(PhantomData<(Numer, Denom)>);

/// `Numer / Self` in lowest terms.
#[diagnostic::on_unimplemented(message = "the denominator of an exponent must be positive")]
pub trait Reduce<Numer> {
    type Numer;
    type Denom: Unsigned + NonZero;
}

pub type Reduced<Numer, Denom> =
    Frac<<Denom as Reduce<Numer>>::Numer, PInt<<Denom as Reduce<Numer>>::Denom>>;

impl<Numer> Reduce<Numer> for P1 {
    type Numer = Numer;
    type Denom = U1;
}

type Odd<High, Low> = UInt<UInt<High, Low>, B1>;

impl<Numer, High: Unsigned, Low: Bit, Common: Unsigned + NonZero> Reduce<Numer>
    for PInt<Odd<High, Low>>
where
    Numer: Gcd<Self, Output = PInt<Common>> + Div<PInt<Common>>,
    Odd<High, Low>: Div<Common, Output: Unsigned + NonZero>,
{
    type Numer = Quot<Numer, PInt<Common>>;
    type Denom = Quot<Odd<High, Low>, Common>;
}

// A factor of two comes off without a division, which is deep for rust-analyzer.

impl<Half: Unsigned> Reduce<Z0> for PInt<UInt<Half, B0>> {
    type Numer = Z0;
    type Denom = U1;
}

macro_rules! even_denominator {
    ($($sign:ident)*) => {$(
        impl<Top: Unsigned + NonZero, Half: Unsigned + NonZero> Reduce<$sign<UInt<Top, B0>>>
            for PInt<UInt<Half, B0>>
        where
            PInt<Half>: Reduce<$sign<Top>>,
        {
            type Numer = <PInt<Half> as Reduce<$sign<Top>>>::Numer;
            type Denom = <PInt<Half> as Reduce<$sign<Top>>>::Denom;
        }

        impl<Top: Unsigned, Half: Unsigned + NonZero> Reduce<$sign<UInt<Top, B1>>>
            for PInt<UInt<Half, B0>>
        where
            PInt<Half>: Reduce<$sign<UInt<Top, B1>>>,
        {
            type Numer = <PInt<Half> as Reduce<$sign<UInt<Top, B1>>>>::Numer;
            type Denom = UInt<<PInt<Half> as Reduce<$sign<UInt<Top, B1>>>>::Denom, B0>;
        }
    )*};
}

even_denominator!(PInt NInt);

impl<Base, Exponent, Rest> Merge<NoFactors> for FracPwr<Base, Exponent, Rest> {
    type Output = Self;
}

impl<B1: Keyed, E1, Rest1, B2: Keyed, E2, Rest2> Merge<FracPwr<B2, E2, Rest2>>
    for FracPwr<B1, E1, Rest1>
where
    B1::Key: Order<B2::Key, Output: MergeHeads<Self, FracPwr<B2, E2, Rest2>>>,
{
    type Output =
        <<B1::Key as Order<B2::Key>>::Output as MergeHeads<Self, FracPwr<B2, E2, Rest2>>>::Output;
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
pub trait Scale<By> {
    type Output;
}

pub type Scaled<List, By> = <List as Scale<By>>::Output;

impl<By> Scale<By> for NoFactors {
    type Output = Self;
}

impl<Base, N1, D1, Rest, N2, D2> Scale<Frac<N2, D2>> for FracPwr<Base, Frac<N1, D1>, Rest>
where
    Rest: Scale<Frac<N2, D2>>,
    N2: Mul<N1>,
    D1: Mul<D2, Output: Reduce<Prod<N2, N1>>>,
{
    type Output = FracPwr<Base, Reduced<Prod<N2, N1>, Prod<D1, D2>>, Rest::Output>;
}
