//! What a conversion needs to know of a unit besides its size.

use core::cmp::Ordering;

use super::integer::Fraction;
use super::soft::Soft;
use crate::describe::{Nature, Radix, Terms, ZeroPoint};

/// The zero point of linear units, or how many ticks of a level make a factor of ten.
///
/// It holds the parts of a [`Fraction`] in lowest terms, which take less of the stack this way.
#[derive(Clone, Copy)]
pub struct Side {
    pub(super) is_level: bool,
    negative: bool,
    numer: u128,
    denom: u128,
}

/// The bits that the terms of a side may have, so that it is a normal number as an `f32`.
const BITS: u32 = 120;

impl Side {
    pub(super) const SCALAR: Self = Self { is_level: false, negative: false, numer: 0, denom: 1 };

    #[inline]
    pub(super) const fn of(terms: Terms<'_>) -> Self {
        let is_level = match terms.nature() {
            Nature::Scalar => return Self::SCALAR,
            nature => matches!(nature, Nature::Level { .. }),
        };
        let constant = Self::in_ticks(terms).expect("a tick is checked when its units are made");
        let Fraction { negative, numer, denom } = constant.reduced();
        Self { is_level, negative, numer, denom }
    }

    /// The zero point or the decibels in a decade, counted in the [ticks](Terms::split_tick) of
    /// these units. It is `None` for a tick that is past the limit.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn in_ticks(terms: Terms<'_>) -> Option<Fraction> {
        let ZeroPoint { numer, denom } = match terms.nature() {
            Nature::Scalar => return Some(Fraction::ZERO),
            Nature::Affine { zero, .. } => zero,
            Nature::Level { per_decade } => ZeroPoint { numer: per_decade as i64, denom: 1 },
        };
        let mut sides = [numer.unsigned_abs() as u128, denom as u128];
        let (_, mut tick) = terms.split_tick();
        while let Some(number) = tick.pop() {
            let mut size = number.unit.size();
            while let Some(factor) = size.pop() {
                let Radix::Prime(base) = factor.radix else { return None };
                let power = factor.exponent.numer() as i64 * number.exponent.numer() as i64;
                let (side, mut rounds) = (&mut sides[(power > 0) as usize], power.unsigned_abs());
                while rounds > 0 {
                    match side.checked_mul(base as u128) {
                        Some(product) if product >> BITS == 0 => *side = product,
                        _ => return None,
                    }
                    rounds -= 1;
                }
            }
        }
        Some(Fraction { negative: numer < 0, numer: sides[0], denom: sides[1] })
    }

    #[inline]
    const fn constant(&self) -> Fraction {
        Fraction { negative: self.negative, numer: self.numer, denom: self.denom }
    }

    #[inline]
    pub(super) const fn is_affine(&self) -> bool {
        !self.is_level && self.numer != 0
    }

    #[inline]
    pub(super) const fn zero(&self) -> Fraction {
        if self.is_level { Fraction::ZERO } else { self.constant() }
    }

    /// For a level, its ticks in a factor of ten.
    #[inline]
    pub(super) const fn per_decade(&self) -> Option<Fraction> {
        if self.is_level { Some(self.constant()) } else { None }
    }

    /// Orders two linear units of one size by their zeros, and two levels with one reference by
    /// the size of their ticks.
    #[inline]
    pub(super) const fn compare(&self, other: &Self) -> Ordering {
        let order = match self.constant().plus(other.constant().negated()) {
            Some(difference) => difference.sign(),
            None => self.to_soft().minus(other.to_soft()).sign(),
        };
        if self.is_level { order.reverse() } else { order }
    }

    #[inline]
    const fn to_soft(self) -> Soft {
        Soft::ratio(self.negative, self.numer, self.denom)
    }
}
