//! Constructors for the plain-data form of a unit.

use unitful_syntax::Exponent;

use crate::describe::{BasePower, Chain, Radix, RadixPower};
use crate::dimension::{BaseDimension, Dimension};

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
