//! Products of powers: the values that the type-level lists of `unitful` encode.

use unitful_syntax::Exponent;

use super::Fault;

/// A product, sorted by base, with each base once and no zero exponent.
#[derive(Debug, PartialEq, Eq)]
pub struct Powers<Base>(Vec<(Base, Exponent)>);

impl<Base: Copy + Ord> Powers<Base> {
    /// The empty product.
    pub const ONE: Self = Self(Vec::new());

    /// `base` to the power 1.
    pub fn of(base: Base) -> Self {
        Self(vec![(base, Exponent::ONE)])
    }

    pub fn factors(&self) -> &[(Base, Exponent)] {
        &self.0
    }

    /// The base, if the product is one base to the power 1.
    pub fn single(&self) -> Option<Base> {
        match self.0[..] {
            [(base, Exponent::ONE)] => Some(base),
            _ => None,
        }
    }

    /// Whether no numerator or denominator of an exponent is beyond `limit`.
    pub fn is_within(&self, limit: i32) -> bool {
        self.0.iter().all(|(_, power)| power.numer().abs() <= limit && power.denom() <= limit)
    }

    /// Multiplies by `base` to the power `exponent`.
    pub fn include(&mut self, base: Base, exponent: Exponent) -> Result<(), Fault> {
        let mut at = 0;
        while at < self.0.len() && self.0[at].0 < base {
            at += 1;
        }
        let mut sum = exponent;
        if at < self.0.len() && self.0[at].0 == base {
            sum = self.0.remove(at).1.checked_add(exponent).ok_or(OVERFLOW)?;
        }
        if sum != Exponent::ZERO {
            self.0.insert(at, (base, sum));
        }
        Ok(())
    }

    /// Multiplies by `other` to the power `exponent`.
    pub fn multiply(&mut self, other: &Self, exponent: Exponent) -> Result<(), Fault> {
        for &(base, own) in &other.0 {
            self.include(base, own.checked_mul(exponent).ok_or(OVERFLOW)?)?;
        }
        Ok(())
    }
}

const OVERFLOW: &str =
    "an exponent is too large to compute with; use smaller numerators and denominators";
