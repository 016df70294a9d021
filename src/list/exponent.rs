//! The exponents of units and dimensions.
//!
//! They are const generics, so that the compiler prints `ToThe<-2>` in an error. Small whole
//! exponents, which are nearly all, combine by table in one step. The rest go through [`Frac`].

use core::marker::PhantomData;

use typenum::{False, NInt, NonZero, PInt, TArr, True, Unsigned, Z0};

use super::constant::{Int, Large, Small, ToInt, ToTypenum, Unit};
use super::fraction::{Frac, Reduce, Reduced};
use super::{Combine, Negate, Prepend, Pwr, Times};

/// The exponent `NUMER / DENOM`. In a list it is in lowest terms and not zero.
pub struct ToThe<const NUMER: i32, const DENOM: i32 = 1>;

impl<Base, Rest, const NUMER: i32, const DENOM: i32> Prepend<Base, Rest> for ToThe<NUMER, DENOM> {
    type Output = TArr<Pwr<Base, Self>, Rest>;
}

// A computed zero is `Z0`, because no impl can single out `ToThe<0>`.
impl<Base, Rest> Prepend<Base, Rest> for Z0 {
    type Output = Rest;
}

/// A sum that becomes an [`ToThe`] only when it enters a list. Two exponents can thus be compared
/// even where their sum is out of range.
pub struct Unchecked<Sum>(PhantomData<Sum>);

impl<Base, Rest, Sum: ToExp<Output: Prepend<Base, Rest>>> Prepend<Base, Rest> for Unchecked<Sum> {
    type Output = <Sum::Output as Prepend<Base, Rest>>::Output;
}

/// The [`Frac`] form of an [`ToThe`].
pub trait ToFraction {
    type Output;
}

type Fraction<Exponent> = <Exponent as ToFraction>::Output;
type Typenum<const VALUE: i32> = <Int<VALUE> as ToTypenum>::Output;

impl<const NUMER: i32, const DENOM: i32> ToFraction for ToThe<NUMER, DENOM>
where
    Int<NUMER>: ToTypenum,
    Int<DENOM>: ToTypenum<Output: Reduce<Typenum<NUMER>>>,
{
    type Output = Reduced<Typenum<NUMER>, Typenum<DENOM>>;
}

/// The [`ToThe`] form of a [`Frac`], or `Z0`.
pub trait ToExp {
    type Output;
}

impl<Denom> ToExp for Frac<Z0, Denom> {
    type Output = Z0;
}

/// `ToThe<NUMER, DENOM>` from its two terms.
pub trait Over<Denom> {
    type Output;
}

impl<const NUMER: i32, const DENOM: i32> Over<Int<DENOM>> for Int<NUMER> {
    type Output = ToThe<NUMER, DENOM>;
}

macro_rules! nonzero_to_exp {
    ($($sign:ident)*) => {$(
        impl<Size: Unsigned + NonZero, Denom: ToInt> ToExp for Frac<$sign<Size>, Denom>
        where
            $sign<Size>: ToInt<Output: Over<Denom::Output>>,
        {
            type Output = <<$sign<Size> as ToInt>::Output as Over<Denom::Output>>::Output;
        }
    )*};
}

nonzero_to_exp!(PInt NInt);

/// Whether an exponent is in the table, from the sizes of its numerator and its denominator.
pub trait InTable<DenomSize> {
    type Output;
}

macro_rules! in_table {
    ($($numer:ident / $denom:ident => $answer:ident),*) => {$(
        impl InTable<$denom> for $numer {
            type Output = $answer;
        }
    )*};
}

in_table! {
    Unit / Unit => True, Unit / Small => False, Unit / Large => False,
    Small / Unit => True, Small / Small => False, Small / Large => False,
    Large / Unit => False, Large / Small => False, Large / Large => False
}

type Size<const VALUE: i32> = <Int<VALUE> as ToTypenum>::Size;
type Tabled<const NUMER: i32, const DENOM: i32> = <Size<NUMER> as InTable<Size<DENOM>>>::Output;

/// Holds unless both are `True`.
pub trait NotBoth<Rhs> {}

impl<Rhs> NotBoth<Rhs> for False {}
impl NotBoth<False> for True {}

/// Holds unless both exponents are in the table, which keeps the general impls apart from it.
///
/// It is built from this crate's traits alone, as coherence trusts no other to stay unimplemented.
pub trait BeyondTable<Rhs> {}

impl<const N1: i32, const D1: i32, const N2: i32, const D2: i32> BeyondTable<ToThe<N2, D2>>
    for ToThe<N1, D1>
where
    Int<N1>: ToTypenum<Size: InTable<Size<D1>>>,
    Int<N2>: ToTypenum<Size: InTable<Size<D2>>>,
    Int<D1>: ToTypenum,
    Int<D2>: ToTypenum,
    Tabled<N1, D1>: NotBoth<Tabled<N2, D2>>,
{
}

impl<const N1: i32, const D1: i32, const N2: i32, const D2: i32> Combine<ToThe<N2, D2>>
    for ToThe<N1, D1>
where
    ToThe<N2, D2>: ToFraction,
    Self: BeyondTable<ToThe<N2, D2>> + ToFraction<Output: Combine<Fraction<ToThe<N2, D2>>>>,
{
    type Sum = Unchecked<<Fraction<Self> as Combine<Fraction<ToThe<N2, D2>>>>::Sum>;
    type Same = <Fraction<Self> as Combine<Fraction<ToThe<N2, D2>>>>::Same;
}

impl<const NUMER: i32, const DENOM: i32> Negate for ToThe<NUMER, DENOM>
where
    Self: BeyondTable<Self> + ToFraction<Output: Negate<Output: ToExp>>,
{
    type Output = <<Fraction<Self> as Negate>::Output as ToExp>::Output;
}

impl<const NUMER: i32, const DENOM: i32, Rhs: ToFraction> Times<Rhs> for ToThe<NUMER, DENOM>
where
    Self: ToFraction<Output: Times<Rhs::Output, Output: ToExp>>,
{
    type Output = <<Fraction<Self> as Times<Rhs::Output>>::Output as ToExp>::Output;
}

macro_rules! table {
    () => {};
    (@ $left:tt $right:tt => $sum:ty, $same:ty) => {
        impl Combine<ToThe<$right, 1>> for ToThe<$left, 1> {
            type Sum = $sum;
            type Same = $same;
        }
    };
    (@ $left:tt $right:tt) => {
        table!(@ $left $right => ToThe<{ ($left) + ($right) }, 1>, False);
        table!(@ $right $left => ToThe<{ ($left) + ($right) }, 1>, False);
    };
    (@ $exponent:tt opposite $opposite:tt $(, $other:tt)*) => {
        impl Negate for ToThe<$exponent, 1> {
            type Output = ToThe<$opposite, 1>;
        }
        table!(@ $exponent $exponent => ToThe<{ 2 * $exponent }, 1>, True);
        table!(@ $exponent $opposite => Z0, False);
        $(table!(@ $exponent $other);)*
    };
    ($low:literal $($high:literal)*) => {
        table!(@ $low opposite { -$low } $(, $high, { -$high })*);
        table!(@ { -$low } opposite $low $(, $high, { -$high })*);
        table!($($high)*);
    };
}

table!(1 2 3 4);
