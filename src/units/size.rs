//! The size of a unit as a type: a list of powers of primes, π and ln 10.
//!
//! Only integers and ratios look at it, to choose the number type of a result. Floats use the
//! same facts as constants.

use core::marker::PhantomData;

use typenum::{Integer, U1, U4, Unsigned};
use unitful_syntax::Exponent;

use super::{AffineAtom, AffineUnit};
use crate::describe::{Chain, Radix, RadixPower};
use crate::list::{ATerm, Frac, Keyed, Merge, Merged, Pwr, Raise, Raised, TArr, ToFraction};

/// A prime number as a radix.
pub struct Prime<Value>(PhantomData<Value>);
/// π as a radix.
pub struct Pi;
/// The natural logarithm of 10 as a radix.
pub struct Ln10;

/// The prime `Value` to a whole `Power`, then the `Rest` of a size.
pub type PrimePower<Value, Power, Rest> = TArr<Pwr<Prime<Value>, Frac<Power>>, Rest>;

/// A radix. Primes are their own keys; the others take numbers that are not prime.
pub trait IsRadix {
    const RADIX: Radix;
}

impl<Value> Keyed for Prime<Value> {
    type Key = Value;
}

impl<Value: Unsigned> IsRadix for Prime<Value> {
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

/// A sorted list of `Pwr<radix, Frac<_, _>>`, as data.
pub trait RadixList {
    /// The factors.
    const POWERS: Chain<'static, RadixPower>;
}

impl RadixList for ATerm {
    const POWERS: Chain<'static, RadixPower> = Chain::EMPTY;
}

impl<Base: IsRadix, Numer: Integer, Denom: Integer, Rest: RadixList> RadixList
    for TArr<Pwr<Base, Frac<Numer, Denom>>, Rest>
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
    /// A sorted list of `Pwr<radix, Frac<_, _>>`.
    type Size;
}

impl HasSize for ATerm {
    type Size = ATerm;
}

impl<Base: HasSize, Power: ToFraction, Rest: HasSize> HasSize for TArr<Pwr<Base, Power>, Rest>
where
    Base::Size: Raise<Power::Output, Output: Merge<Rest::Size>>,
{
    type Size = Merged<Raised<Base::Size, Power::Output>, Rest::Size>;
}

impl<A: AffineAtom<Absolute: HasSize>> HasSize for AffineUnit<A> {
    type Size = <A::Absolute as HasSize>::Size;
}
