//! Sorted products of powers: the values that the type-level lists of `unitful` encode.

use unitful_syntax::Exponent;

use super::Fault;

/// A product, sorted by base, with each base once and no zero exponent.
#[derive(Clone, Debug, PartialEq, Eq)]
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

    /// Multiplies by `base` to the power `exponent`.
    pub fn include(&mut self, base: Base, exponent: Exponent) -> Result<(), Fault> {
        match self.0.binary_search_by_key(&base, |factor| factor.0) {
            Ok(at) => self.0[at].1 = self.0[at].1.checked_add(exponent).ok_or_else(overflow)?,
            Err(at) => self.0.insert(at, (base, exponent)),
        }
        self.0.retain(|factor| factor.1 != Exponent::ZERO);
        Ok(())
    }

    /// Multiplies by `other` to the power `exponent`.
    pub fn multiply(&mut self, other: &Self, exponent: Exponent) -> Result<(), Fault> {
        other.0.iter().try_for_each(|&(base, own)| {
            self.include(base, own.checked_mul(exponent).ok_or_else(overflow)?)
        })
    }
}

fn overflow() -> Fault {
    "an exponent is too large to compute with; use smaller numerators and denominators".into()
}
