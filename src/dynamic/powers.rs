//! A product of powers with a fixed capacity, for units and for dimensions alike.

use core::hash::{Hash, Hasher};
use core::ptr;

use unitful_syntax::{Exponent, Prefix};

use crate::describe::{BASES, BasePower, CAPACITY, Chain, Term, Unit};

/// A limit that a product has passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Factors,
    Exponent,
    Tick,
}

impl core::fmt::Display for Limit {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::Factors => {
                write!(f, "the limit is {CAPACITY} different units or base dimensions")
            }
            Self::Exponent => write!(
                f,
                "the limit is {} for the numerator or denominator of an exponent, \
                 in the units and in their dimension",
                Exponent::LIMIT
            ),
            Self::Tick => f.write_str(
                "the limit is 36 digits for the zero of an affine unit or the decade of a level, \
                 counted in these units; move some of the number to the value",
            ),
        }
    }
}

/// Something raised to an exponent.
pub trait Power: Copy + 'static {
    /// What fills the unused places. It is never read.
    const FILLER: Self;

    fn exponent(&self) -> Exponent;
    fn with_exponent(self, exponent: Exponent) -> Self;
    fn has_same_base(&self, other: &Self) -> bool;
    /// A number that is equal for equal bases.
    fn base_hash(&self) -> usize;

    fn multiply_into(self, product: &mut Powers<Self>) -> Result<(), Limit> {
        product.include(self)
    }
}

impl Power for Term {
    // All its bytes are zero, so an empty product takes no flash.
    const FILLER: Self = Self {
        unit: Unit::Builtin(0),
        prefix: Prefix::NONE,
        exponent: Exponent { numer: 0, denom: 0 },
    };

    #[inline]
    fn exponent(&self) -> Exponent {
        self.exponent
    }

    #[inline]
    fn with_exponent(self, exponent: Exponent) -> Self {
        Self { exponent, ..self }
    }

    #[inline]
    fn has_same_base(&self, other: &Self) -> bool {
        self.has_same_unit(other)
    }

    #[inline]
    fn base_hash(&self) -> usize {
        self.unit.fingerprint().wrapping_mul(64) | usize::from(self.prefix.index())
    }

    #[inline]
    fn multiply_into(self, product: &mut Powers<Self>) -> Result<(), Limit> {
        match self.unit.as_number() {
            Some(number) => product.include_number(number, self.exponent),
            None => product.include(self),
        }
    }
}

impl Power for BasePower {
    const FILLER: Self = Self { base: &BASES[0], exponent: Exponent::ONE };

    #[inline]
    fn exponent(&self) -> Exponent {
        self.exponent
    }

    #[inline]
    fn with_exponent(self, exponent: Exponent) -> Self {
        Self { exponent, ..self }
    }

    #[inline]
    fn has_same_base(&self, other: &Self) -> bool {
        ptr::eq(self.base, other.base)
    }

    #[inline]
    fn base_hash(&self) -> usize {
        ptr::from_ref(self.base).addr()
    }
}

/// Powers in no order, with each base once and no exponent zero. The first stays so while it is there.
#[derive(Clone, Copy)]
pub struct Powers<P> {
    items: [P; CAPACITY],
    len: usize,
}

impl<P: Power> Powers<P> {
    pub const EMPTY: Self = Self { items: [P::FILLER; CAPACITY], len: 0 };

    /// The powers of a chain that has each base once.
    ///
    /// # Panics
    ///
    /// If they are too many. For a type's chain, this runs at compile time.
    pub const fn of(mut chain: Chain<'_, P>) -> Self {
        let mut powers = Self::EMPTY;
        while let Some(power) = chain.pop() {
            assert!(powers.len < CAPACITY, "run-time units hold at most 16 different factors");
            powers.items[powers.len] = *power;
            powers.len += 1;
        }
        powers
    }

    #[inline]
    pub fn chain(&self) -> Chain<'_, P> {
        Chain::new(&self.items[..self.len])
    }

    /// Multiplies by `factors` raised to `outer`.
    pub fn multiply(&mut self, factors: Chain<'_, P>, outer: Exponent) -> Result<(), Limit> {
        factors.iter().try_for_each(|factor| {
            let exponent = match outer {
                Exponent::ONE => factor.exponent(),
                _ => factor.exponent().checked_mul(outer).ok_or(Limit::Exponent)?,
            };
            factor.with_exponent(exponent).multiply_into(self)
        })
    }

    pub fn include(&mut self, factor: P) -> Result<(), Limit> {
        match self.items[..self.len].iter().position(|item| item.has_same_base(&factor)) {
            Some(at) => match self.items[at].exponent().checked_add(factor.exponent()) {
                None => return Err(Limit::Exponent),
                Some(Exponent::ZERO) => self.remove(at),
                Some(sum) => self.items[at] = factor.with_exponent(sum),
            },
            None if factor.exponent() == Exponent::ZERO => {}
            None => {
                *self.items.get_mut(self.len).ok_or(Limit::Factors)? = factor;
                self.len += 1;
            }
        }
        Ok(())
    }

    /// Includes a factor with a new base, ahead of all others.
    pub fn include_first(&mut self, factor: P) -> Result<(), Limit> {
        self.include(factor)?;
        // `rotate_right` would link `memmove`, which is 700 bytes of a microcontroller's flash.
        let mut carried = factor;
        for item in &mut self.items[..self.len] {
            carried = core::mem::replace(item, carried);
        }
        Ok(())
    }

    /// Removes the first power for which `pick` returns `Some`, and returns that value.
    pub fn take_first<R>(&mut self, pick: impl Fn(&P) -> Option<R>) -> Option<R> {
        let mut items = self.items[..self.len].iter().enumerate();
        let (at, picked) = items.find_map(|(at, item)| Some((at, pick(item)?)))?;
        self.remove(at);
        Some(picked)
    }

    fn remove(&mut self, at: usize) {
        self.len -= 1;
        self.items[at] = core::mem::replace(&mut self.items[self.len], P::FILLER);
    }

    /// Checks the exponents against the limit. An intermediate result may exceed it.
    pub fn check_exponents(&self) -> Result<(), Limit> {
        let is_within = self.chain().iter().all(|power| power.exponent().is_within_limit());
        is_within.then_some(()).ok_or(Limit::Exponent)
    }
}

impl<P: Power> Hash for Powers<P> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // A sum, because the powers are in no order.
        let of_power = |power: &P| {
            let exponent = power.exponent();
            let exponent = (exponent.numer() as usize) << 8 | exponent.denom() as usize;
            power.base_hash().wrapping_mul(exponent)
        };
        state.write_usize(self.chain().iter().map(of_power).fold(0, usize::wrapping_add));
    }
}

/// Whether two chains, each with every base once, have the same powers in any order.
pub fn are_equal<P: Power>(left: Chain<'_, P>, right: Chain<'_, P>) -> bool {
    let mut unmatched = right;
    let is_right = |power: &P| {
        let is_same =
            |other: &P| other.has_same_base(power) && other.exponent() == power.exponent();
        unmatched.pop().is_some() && right.iter().any(is_same)
    };
    left.iter().all(is_right) && unmatched.pop().is_none()
}
