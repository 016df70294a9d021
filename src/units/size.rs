//! The size of a unit as a type: a list of powers of primes, π and ln 10.
//!
//! Only a conversion of integers or ratios needs it, to choose the number type of its result. A
//! conversion of floats reads the same size from constants.

use core::marker::PhantomData;

use typenum::{Integer, N2, N3, N4, P2, P3, P4, Unsigned};
use unitful_syntax::Exponent;

use super::{AffineAtom, AffineUnit};
use crate::describe::{Chain, Radix, RadixPower};
use crate::list::aliases::{D1, D4};
use crate::list::{
    EitherLarge, End, Frac, FracPwr, FracRaise, FracRaised, Int, Invert, Inverted, Keyed, Merge,
    Merged, NoFactors, Pwr, Root, ToFraction, ToThe,
};

/// A prime number as a radix, with its key and its binary logarithm in 64ths, rounded up.
pub struct Prime<Value, Key, Log>(PhantomData<(Value, Key, Log)>);
/// π as a radix.
pub struct Pi;
/// The natural logarithm of 10 as a radix.
pub struct Ln10;

/// `Radix` to a whole `Power`, then the `Rest` of a size.
pub type WholePwr<Radix, Power, Rest> = FracPwr<Radix, Frac<Power>, Rest>;

/// A radix as data. Primes sort by their values; the others take numbers that are not prime.
pub trait IsRadix {
    const RADIX: Radix;
}

impl<Value, Key, Log> Keyed for Prime<Value, Key, Log> {
    type Key = Key;
}

impl<Value: Unsigned, Key, Log> IsRadix for Prime<Value, Key, Log> {
    const RADIX: Radix = Radix::Prime(Value::U64);
}

impl Keyed for Pi {
    type Key = D1<End>;
}

impl IsRadix for Pi {
    const RADIX: Radix = Radix::Pi;
}

impl Keyed for Ln10 {
    type Key = D4<End>;
}

impl IsRadix for Ln10 {
    const RADIX: Radix = Radix::Ln10;
}

/// A sorted list of [`FracPwr`]s of radices, as data.
pub trait RadixList {
    /// The factors.
    const POWERS: Chain<'static, RadixPower>;
}

impl RadixList for NoFactors {
    const POWERS: Chain<'static, RadixPower> = Chain::EMPTY;
}

impl<Base: IsRadix, Numer: Integer, Denom: Integer, Rest: RadixList> RadixList
    for FracPwr<Base, Frac<Numer, Denom>, Rest>
{
    const POWERS: Chain<'static, RadixPower> = if Numer::I64 == 0 {
        Rest::POWERS
    } else {
        Chain::link(
            &const {
                let exponent = Exponent::new(Numer::I64, Denom::I64).unwrap();
                RadixPower { radix: Base::RADIX, exponent }
            },
            &Rest::POWERS,
        )
    };
}

/// The size, in coherent units, of a scalar atom or of a list of them.
pub trait HasSize {
    /// A sorted list of [`FracPwr`]s of radices.
    type Size;
}

impl HasSize for NoFactors {
    type Size = NoFactors;
}

type Size<X> = <X as HasSize>::Size;
type Fraction<const NUMER: i32, const DENOM: i32> = <ToThe<NUMER, DENOM> as ToFraction>::Output;

impl<Base: HasSize, const DEGREE: i32> HasSize for Root<Base, DEGREE>
where
    ToThe<1, DEGREE>: ToFraction,
    Base::Size: FracRaise<Fraction<1, DEGREE>>,
{
    type Size = FracRaised<Base::Size, Fraction<1, DEGREE>>;
}

macro_rules! size_of_power {
    ($([$($exponent:tt)+] $($parameter:ident)? => $head:ty $(where [$($bound:tt)+])?;)*) => {$(
        impl<Base: HasSize, $(const $parameter: i32,)? Rest: HasSize> HasSize
            for Pwr<Base, $($exponent)+, Rest>
        where
            $head: Merge<Rest::Size>,
            $($($bound)+)?
        {
            type Size = Merged<$head, Rest::Size>;
        }
    )*};
}

size_of_power! {
    [1] => Size<Base>;
    [-1] => Inverted<Size<Base>> where [Size<Base>: Invert];
    [2] => FracRaised<Size<Base>, Frac<P2>> where [Size<Base>: FracRaise<Frac<P2>>];
    [3] => FracRaised<Size<Base>, Frac<P3>> where [Size<Base>: FracRaise<Frac<P3>>];
    [4] => FracRaised<Size<Base>, Frac<P4>> where [Size<Base>: FracRaise<Frac<P4>>];
    [-2] => FracRaised<Size<Base>, Frac<N2>> where [Size<Base>: FracRaise<Frac<N2>>];
    [-3] => FracRaised<Size<Base>, Frac<N3>> where [Size<Base>: FracRaise<Frac<N3>>];
    [-4] => FracRaised<Size<Base>, Frac<N4>> where [Size<Base>: FracRaise<Frac<N4>>];
    [N] N => FracRaised<Size<Base>, Fraction<N, 1>> where [
        Int<N>: EitherLarge<Int<N>>, ToThe<N>: ToFraction, Size<Base>: FracRaise<Fraction<N, 1>>
    ];
}

impl<A: AffineAtom<Absolute: HasSize>> HasSize for AffineUnit<A> {
    type Size = <A::Absolute as HasSize>::Size;
}
