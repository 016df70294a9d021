//! Exact positive numbers, as products of powers.

use std::cmp::Ordering;

use unitful_syntax::{Exponent, Prefix};

use super::primes::prime_factors;
use super::{Fault, Powers};

/// A number whose powers make up a size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Prime(u64),
    Pi,
    Ln10,
}

impl Radix {
    /// The number by which it sorts, and which stands for it in packed tables.
    pub fn key(self) -> u64 {
        match self {
            Self::Prime(prime) => prime,
            Self::Pi => 1,
            Self::Ln10 => 4,
        }
    }
}

impl Ord for Radix {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

impl PartialOrd for Radix {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// An exact positive number.
pub type Size = Powers<Radix>;

/// The factor that a prefix stands for.
pub fn prefix_size(prefix: Prefix) -> Result<Size, Fault> {
    whole_power(prefix.radix().into(), prefix.power().into())
}

/// `base` to the power `exponent`.
pub fn whole_power(base: u64, exponent: i32) -> Result<Size, Fault> {
    let mut size = Size::ONE;
    for &prime in &prime_factors(base) {
        size.include(Radix::Prime(prime), Exponent::whole(exponent))?;
    }
    Ok(size)
}
