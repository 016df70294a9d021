//! Short forms for the size and the dimension of a unit.

use unitful_syntax::Exponent;

use crate::describe::{BasePower, Chain, Radix, RadixPower};
use crate::dimension::{BaseDimension, Dimension};
use crate::list::{Frac, Pow, TArr};
use crate::units::Prime;

/// The prime `Value` to a whole `Power`, then the `Rest` of a size.
pub type PrimePower<Value, Power, Rest> = TArr<Pow<Prime<Value>, Frac<Power>>, Rest>;

/// The chain of these items.
pub const fn chain<T>(items: &[T]) -> Chain<'_, T> {
    Chain::new(items)
}

/// The factors of a dimension.
pub const fn powers_of<D: Dimension>() -> Chain<'static, BasePower> {
    D::POWERS
}

/// `Base` to the power `numer / denom`.
pub const fn base_power<Base: BaseDimension>(numer: i64, denom: i64) -> BasePower {
    BasePower { base: Base::INFO, exponent: Exponent::new(numer, denom).unwrap() }
}

/// `radix` to the power `numer / denom`.
pub const fn radix_power(radix: Radix, numer: i64, denom: i64) -> RadixPower {
    RadixPower { radix, exponent: Exponent::new(numer, denom).unwrap() }
}

/// `prime` to the power `numer / denom`.
pub const fn prime_power(prime: u64, numer: i64, denom: i64) -> RadixPower {
    radix_power(Radix::Prime(prime), numer, denom)
}
