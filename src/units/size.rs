//! The size of a unit as a type: a list of powers of primes, π and ln 10.
//!
//! Only a conversion of integers or ratios needs it, to choose the number type of its result. A
//! conversion of floats reads the same size from constants.

use core::marker::PhantomData;

use typenum::{N2, N3, N4, P2, P3, P4};

use super::{AffineAtom, AffineUnit};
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

// A prime sorts by its value. π and ln 10 take the keys of 1 and 4, which are not prime.

impl<Value, Key, Log> Keyed for Prime<Value, Key, Log> {
    type Key = Key;
}

impl Keyed for Pi {
    type Key = D1<End>;
}

impl Keyed for Ln10 {
    type Key = D4<End>;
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
