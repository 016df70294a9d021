//! The size of a unit as a type: a list of powers of primes, π and ln 10.
//!
//! Only integers and ratios look at it, to choose the number type of a result. Floats use the
//! same facts as constants.

use core::marker::PhantomData;

use typenum::{Integer, U1, U4, Unsigned};
use unitful_syntax::Exponent;

use super::{AffineAtom, AffineUnit};
use crate::describe::{Chain, Radix, RadixPower};
use crate::list::{
    Frac, FracPwr, Keyed, Merge, Merged, NoFactors, Pwr, Radical, Scale, Scaled, ToFraction,
};

/// A prime number as a radix, with its binary logarithm in 64ths, rounded up.
pub struct Prime<Value, Log>(PhantomData<(Value, Log)>);
/// π as a radix.
pub struct Pi;
/// The natural logarithm of 10 as a radix.
pub struct Ln10;

/// The prime `Value` to a whole `Power`, then the `Rest` of a size.
pub type PrimePower<Value, Log, Power, Rest> = FracPwr<Prime<Value, Log>, Frac<Power>, Rest>;

/// A radix. Primes are their own keys; the others take numbers that are not prime.
pub trait IsRadix {
    const RADIX: Radix;
}

impl<Value, Log> Keyed for Prime<Value, Log> {
    type Key = Value;
}

impl<Value: Unsigned, Log> IsRadix for Prime<Value, Log> {
    const RADIX: Radix = Radix::Prime(Value::U64);
}

impl Keyed for Pi {
    type Key = U1;
}

impl IsRadix for Pi {
    const RADIX: Radix = Radix::Pi;
}

impl Keyed for Ln10 {
    type Key = U4;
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
    const POWERS: Chain<'static, RadixPower> = Chain::link(
        &const {
            let exponent = Exponent::new(Numer::I64, Denom::I64).unwrap();
            RadixPower { radix: Base::RADIX, exponent }
        },
        &Rest::POWERS,
    );
}

/// The size, in coherent units, of a scalar atom or of a list of them.
pub trait HasSize {
    /// A sorted list of [`FracPwr`]s of radices.
    type Size;
}

impl HasSize for NoFactors {
    type Size = NoFactors;
}

type Power<Head, const N: i32> = <<Head as Radical>::Exponent<N> as ToFraction>::Output;
type HeadSize<Head, const N: i32> =
    Scaled<<<Head as Radical>::Base as HasSize>::Size, Power<Head, N>>;

impl<Head: Radical, const N: i32, Rest: HasSize> HasSize for Pwr<Head, N, Rest>
where
    Head::Exponent<N>: ToFraction,
    Head::Base: HasSize<Size: Scale<Power<Head, N>, Output: Merge<Rest::Size>>>,
{
    type Size = Merged<HeadSize<Head, N>, Rest::Size>;
}

impl<A: AffineAtom<Absolute: HasSize>> HasSize for AffineUnit<A> {
    type Size = <A::Absolute as HasSize>::Size;
}
