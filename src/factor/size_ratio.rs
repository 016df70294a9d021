//! The size of one product of units over that of another.

use core::cmp::Ordering;

use super::big::{Big, Packed};
use super::integer::Fraction;
use super::radices::Radices;
use super::soft::Soft;
use super::value::Value;
use crate::describe::{Radix, Terms};

/// A positive number as numerator and denominator. Keeping the two apart makes the reciprocal
/// exact, so a conversion and its reverse never disagree.
#[derive(Clone, Copy)]
pub enum SizeRatio {
    /// A rational number in lowest terms.
    Small(u64, u64),
    /// The same, with a term beyond 64 bits. A factor with a term beyond 256 bits takes no
    /// 128-bit ratio but zero to another one.
    Large(Packed, Packed),
    /// Any other number.
    Near(Soft, Soft),
}

impl SizeRatio {
    /// The size of `from` over the size of `to`.
    #[inline]
    pub const fn of(from: Terms<'_>, to: Terms<'_>) -> Self {
        match Self::quickly(from, to) {
            Some((numer, denom)) => Self::Small(numer, denom),
            None => Self::by_radix(from, to),
        }
    }

    /// The same in lowest terms, if all exponents are whole and 64 bits are enough on the way.
    #[inline(always)]
    pub const fn quickly(from: Terms<'_>, to: Terms<'_>) -> Option<(u64, u64)> {
        let mut product = QuickProduct { twos: 0, fives: 0, pis: 0, numer: 1, denom: 1 };
        if product.include(from, 1) && product.include(to, -1) { product.finish() } else { None }
    }

    /// The general route, which cancels each radix before it multiplies anything out.
    #[inline]
    const fn by_radix(from: Terms<'_>, to: Terms<'_>) -> Self {
        // Index 0 is the numerator and 1 the denominator.
        let (mut exact, mut near) = ([Some(Big::ONE); 2], [Soft::ONE; 2]);
        let mut ln_of_roots = Soft::ZERO;
        let mut radices = Radices::new(from, to);
        while let Some((radix, total)) = radices.pop() {
            let (whole, fraction) = total.split();
            let base = match radix {
                Radix::Prime(prime) => Soft::whole(prime as i128),
                Radix::Pi => Soft::PI,
                Radix::Ln10 => Soft::LN_10,
            };
            if !fraction.is_zero() {
                ln_of_roots = ln_of_roots.plus(fraction.times(base.ln()));
            }
            if whole != 0 {
                let (side, power) = ((whole < 0) as usize, whole.unsigned_abs());
                near[side] = near[side].times(base.pow(power));
                exact[side] = match (exact[side], radix) {
                    (Some(product), Radix::Prime(prime)) => product.times_power(prime, power),
                    _ => None,
                };
            }
        }
        if !ln_of_roots.is_zero() {
            let side = ln_of_roots.negative as usize;
            near[side] = near[side].times(ln_of_roots.abs().exp());
        } else if let [Some(numer), Some(denom)] = exact {
            if let Some(rational) = Self::rational(&numer, &denom) {
                return rational;
            }
        }
        Self::Near(near[0], near[1])
    }

    /// The number with these lowest terms, if they fit.
    #[inline]
    const fn rational(numer: &Big, denom: &Big) -> Option<Self> {
        match (numer.pack(), denom.pack()) {
            (Some([numer, 0, 0, 0]), Some([denom, 0, 0, 0])) => Some(Self::small(numer, denom)),
            (Some(numer), Some(denom)) => Some(Self::Large(numer, denom)),
            _ => None,
        }
    }

    /// The quotient of two positive fractions in lowest terms.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub const fn of_fractions(dividend: Fraction, divisor: Fraction) -> Self {
        #[inline]
        const fn product(left: u128, right: u128) -> Big {
            Big::new(left).times(&Big::new(right)).expect("256 bits fit")
        }
        let above = Fraction { denom: divisor.numer, ..dividend }.reduced();
        let below = Fraction { numer: dividend.denom, ..divisor }.reduced();
        let (numer, denom) = (product(above.numer, below.denom), product(above.denom, below.numer));
        Self::rational(&numer, &denom).expect("256 bits fit")
    }

    /// `numer / denom`.
    #[inline]
    pub const fn small(numer: u64, denom: u64) -> Self {
        let (numer, denom) = lowest_terms(numer, denom);
        Self::Small(numer, denom)
    }

    /// This number over `divisor`.
    #[inline]
    pub const fn divided_by(&self, divisor: u64) -> Self {
        if let Self::Small(numer, denom) = *self {
            let (numer, divisor) = lowest_terms(numer, divisor);
            if let Some(denom) = denom.checked_mul(divisor) {
                return Self::Small(numer, denom);
            }
        }
        Self::Near(self.value().to_soft(), Soft::whole(divisor as i128))
    }

    #[inline]
    pub const fn reciprocal(&self) -> Self {
        match *self {
            Self::Small(numer, denom) => Self::Small(denom, numer),
            Self::Large(numer, denom) => Self::Large(denom, numer),
            Self::Near(numer, denom) => Self::Near(denom, numer),
        }
    }

    #[inline]
    pub const fn compare_with_one(&self) -> Ordering {
        match *self {
            Self::Small(numer, denom) if numer < denom => Ordering::Less,
            Self::Small(numer, denom) if numer > denom => Ordering::Greater,
            Self::Small(..) => Ordering::Equal,
            Self::Large(numer, denom) => Big::unpack(numer).compare(&Big::unpack(denom)),
            Self::Near(numer, denom) => numer.minus(denom).sign(),
        }
    }

    #[inline]
    pub const fn value(&self) -> Value {
        match *self {
            Self::Small(numer, denom) => Value::ratio(false, numer as u128, denom as u128),
            Self::Large(numer, denom) => Value::Exact {
                negative: false,
                numer: Big::unpack(numer),
                denom: Big::unpack(denom),
            },
            Self::Near(numer, denom) => Value::Near(numer.over(denom)),
        }
    }
}

/// The quick route: `2^twos × 5^fives × π^pis × numer / denom`. Prefixes and decimal definitions
/// cancel in the exponents, so most conversions need no division.
struct QuickProduct {
    twos: i64,
    fives: i64,
    pis: i64,
    numer: u64,
    denom: u64,
}

impl QuickProduct {
    /// Multiplies by `terms^sign`. False if that takes the general route.
    #[inline(always)]
    const fn include(&mut self, mut terms: Terms<'_>, sign: i64) -> bool {
        while let Some(term) = terms.pop() {
            let outer = sign * term.exponent.numer() as i64;
            if term.exponent.denom() != 1 || outer != outer as i8 as i64 {
                return false;
            }
            let prefix = outer * term.prefix.power() as i64;
            self.twos += prefix;
            if term.prefix.radix() == 10 {
                self.fives += prefix;
            }
            let mut size = term.unit.size();
            while let Some(factor) = size.pop() {
                if factor.exponent.denom() != 1 {
                    return false;
                }
                let power = outer * factor.exponent.numer() as i64;
                match factor.radix {
                    Radix::Prime(2) => self.twos += power,
                    Radix::Prime(5) => self.fives += power,
                    Radix::Pi => self.pis += power,
                    Radix::Prime(prime) if self.multiply_by_power(prime, power) => {}
                    Radix::Prime(_) | Radix::Ln10 => return false,
                }
            }
        }
        true
    }

    /// Multiplies by `base^power`. False on overflow, which comes within 64 rounds.
    #[inline]
    const fn multiply_by_power(&mut self, base: u64, power: i64) -> bool {
        let mut rounds = power.unsigned_abs();
        while rounds > 0 && self.multiply(base, power < 0) {
            rounds -= 1;
        }
        rounds == 0
    }

    /// Multiplies by `factor`, or by its reciprocal. False on overflow.
    #[inline]
    const fn multiply(&mut self, factor: u64, reciprocal: bool) -> bool {
        let overflowed;
        if reciprocal {
            (self.denom, overflowed) = self.denom.overflowing_mul(factor);
        } else {
            (self.numer, overflowed) = self.numer.overflowing_mul(factor);
        }
        !overflowed
    }

    /// The product in lowest terms, if it is rational and they fit.
    #[inline(always)]
    const fn finish(mut self) -> Option<(u64, u64)> {
        let (twos, fives) = (self.twos.unsigned_abs(), self.fives.unsigned_abs());
        if self.pis != 0 || twos >= 64 || fives >= POWERS_OF_FIVE.len() as u64 {
            return None;
        }
        (self.numer, self.denom) = lowest_terms(self.numer, self.denom);
        let fits = self.multiply(1 << twos, self.twos < 0)
            && self.multiply(POWERS_OF_FIVE[fives as usize], self.fives < 0);
        if fits { Some((self.numer, self.denom)) } else { None }
    }
}

/// All that fit 64 bits.
static POWERS_OF_FIVE: [u64; 28] = {
    let (mut powers, mut index) = ([1; 28], 1);
    while index < powers.len() {
        powers[index] = 5 * powers[index - 1];
        index += 1;
    }
    powers
};

#[inline(always)]
const fn lowest_terms(numer: u64, denom: u64) -> (u64, u64) {
    if numer == 1 || denom == 1 {
        return (numer, denom);
    }
    let reduced =
        Fraction { negative: false, numer: numer as u128, denom: denom as u128 }.reduced();
    (reduced.numer as u64, reduced.denom as u64)
}
