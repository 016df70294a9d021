//! Exact numbers on their way from text to an integer or a ratio.
//!
//! The parser either gets such a number exactly or refuses it, so it never needs the digits of an
//! irrational factor. This module therefore takes a tenth of the code and the stack of a
//! [`Conversion`](super::Conversion), which lets a microcontroller parse. A test checks that both give
//! the same results.
//!
//! With `inline`, an optimized build would copy these functions into each other. Without it, a debug
//! build would compile them for every user.

use core::cmp::Ordering;

use num_rational::Ratio;
use unitful_syntax::{Exponent, Number as Written};

use super::big::Big;
use super::integer::{Fraction, Integer};
use super::small::SmallFactor;
use super::value::Value;
use super::wide::Unfit;
use crate::describe::{Nature, Radix, Terms, ZeroPoint};

/// The number `±terms[0] / terms[1]`, not in lowest terms. An error is reported only with the result.
pub struct TextFraction {
    negative: bool,
    terms: [Big; 2],
    /// Whether the terms only approximate an irrational number. They then decide whether the error says
    /// "inexact" or "out of range".
    is_rough: bool,
    /// The first fault, after which the terms mean nothing.
    fault: Option<Unfit>,
}

/// What stands for π and ln 10 among the primes.
const PI: u64 = 1;
const LN_10: u64 = 4;

impl TextFraction {
    #[cfg_attr(debug_assertions, inline)]
    fn ratio(negative: bool, numer: u128, denom: u128) -> Self {
        Self { negative, terms: [Big::new(numer), Big::new(denom)], is_rough: false, fault: None }
    }

    /// The number that is written.
    #[cfg_attr(debug_assertions, inline)]
    pub fn of(number: &Written<'_>) -> Self {
        let mut fraction = Self::ratio(false, 0, 1);
        match *number {
            Written::Fraction { numer, denom } => fraction = Self::ratio(false, numer, denom),
            Written::Decimal(decimal) => {
                if let Some((digits, power)) = decimal.to_short() {
                    fraction.terms[0] = Big::new(digits.into());
                    fraction.times_power(10, power);
                    return fraction;
                }
                let (digits, power) = decimal.significant();
                let mut whole = Some(fraction.terms[0]);
                for digit in digits {
                    whole =
                        whole.and_then(|it| it.times_power(10, 1)?.plus(&Big::new(digit.into())));
                }
                fraction.set(0, whole, if power < 0 { Unfit::Inexact } else { Unfit::OutOfRange });
                fraction.times_power(10, power);
            }
            Written::Infinity | Written::NotANumber => fraction.fail(Unfit::Undefined),
        }
        fraction
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn negate(&mut self) {
        self.negative = !self.negative;
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn add(&mut self, other: &Self) {
        self.is_rough |= other.is_rough;
        self.fault = self.fault.or(other.fault);
        let [numer, denom] = &self.terms;
        let (Some(left), Some(right)) = (numer.times(&other.terms[1]), other.terms[0].times(denom))
        else {
            return self.fail(if self.size().is_gt() { Unfit::OutOfRange } else { Unfit::Inexact });
        };
        let sum = if self.negative == other.negative {
            left.plus(&right)
        } else if left.compare(&right).is_ge() {
            Some(left.minus(&right))
        } else {
            self.negate();
            Some(right.minus(&left))
        };
        self.set(1, self.terms[1].times(&other.terms[1]), Unfit::Inexact);
        self.set(0, sum, Unfit::OutOfRange);
        // Short terms keep a long sum exact.
        if let Some(Fraction { numer, denom, .. }) = self.fraction() {
            self.terms = [Big::new(numer), Big::new(denom)];
        }
    }

    #[inline]
    pub fn times(&mut self, SmallFactor { numer, denom }: SmallFactor) {
        self.times_power(numer, 1);
        self.times_power(denom, -1);
    }

    /// Converts a reading, to which zero points and levels apply. Only `from` may have a tick.
    #[cfg_attr(debug_assertions, inline)]
    pub fn convert(&mut self, from: Terms<'_>, to: Terms<'_>) {
        let (from, tick) = from.split_tick();
        self.scale(tick, Terms::EMPTY);
        let (source, target) = (from.nature(), to.nature());
        match source {
            Nature::Scalar => {}
            Nature::Affine { zero, .. } => self.shift(zero, false),
            Nature::Level { per_decade } => self.times_power(per_decade.into(), -1),
        }
        match (source, target) {
            (Nature::Level { .. }, Nature::Level { .. }) => {
                let mut shift = Self::factor(from, to);
                shift.log10();
                self.add(&shift);
            }
            _ => {
                if let Nature::Level { .. } = source {
                    self.exp10();
                }
                self.scale(from, to);
                if let Nature::Level { .. } = target {
                    self.log10();
                }
            }
        }
        match target {
            Nature::Scalar => {}
            Nature::Affine { zero, .. } => self.shift(zero, true),
            Nature::Level { per_decade } => self.times_power(per_decade.into(), 1),
        }
    }

    /// The size of `from` over the size of `to`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn factor(from: Terms<'_>, to: Terms<'_>) -> Self {
        let mut factor = Self::ratio(false, 1, 1);
        factor.scale(from, to);
        factor
    }

    /// Whether every number means the same in both units.
    #[cfg_attr(debug_assertions, inline)]
    pub fn are_equal(left: Terms<'_>, right: Terms<'_>) -> bool {
        // If a conversion leaves two different numbers unchanged, it leaves all unchanged.
        [1, 2].into_iter().all(|reading| {
            let mut image = Self::ratio(false, reading, 1);
            image.convert(left, right);
            image.to_ratio().is_ok_and(|image: Ratio<u128>| image.into_raw() == (reading, 1))
        })
    }

    /// How the magnitude compares with 1.
    #[cfg_attr(debug_assertions, inline)]
    pub fn size(&self) -> Ordering {
        match self.fault {
            None => self.terms[0].compare(&self.terms[1]),
            Some(Unfit::OutOfRange) => Ordering::Greater,
            Some(_) => Ordering::Less,
        }
    }

    /// The number in lowest terms.
    pub fn to_ratio<I: Integer>(&self) -> Result<Ratio<I>, Unfit> {
        self.fault.map_or(Ok(()), Err)?;
        self.fraction().filter(|_| !self.is_rough).and_then(Fraction::to_ratio).ok_or_else(|| {
            let parts = self.terms[0].div_rem(&self.terms[1]);
            match parts.and_then(|(whole, _)| I::from_sign_and_magnitude(self.negative, whole)) {
                Some(_) => Unfit::Inexact,
                None => Unfit::OutOfRange,
            }
        })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn fraction(&self) -> Option<Fraction> {
        let [numer, denom] = self.terms;
        Value::Exact { negative: self.negative, numer, denom }.to_fraction()
    }

    #[cfg_attr(debug_assertions, inline)]
    fn fail(&mut self, fault: Unfit) {
        self.fault = self.fault.or(Some(fault));
    }

    #[cfg_attr(debug_assertions, inline)]
    fn set(&mut self, side: usize, term: Option<Big>, overflow: Unfit) {
        match term {
            Some(term) => self.terms[side] = term,
            None => self.fail(overflow),
        }
    }

    /// Multiplies by `base^power`. Zero stays exact: 0° is 0 rad.
    #[cfg_attr(debug_assertions, inline)]
    fn times_power(&mut self, base: u64, power: i32) {
        if !self.terms[0].is_zero() && base > 1 && power != 0 {
            let (side, overflow) =
                if power < 0 { (1, Unfit::Inexact) } else { (0, Unfit::OutOfRange) };
            self.set(
                side,
                self.terms[side].times_power(base, power.unsigned_abs().into()),
                overflow,
            );
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn shift(&mut self, ZeroPoint { numer, denom }: ZeroPoint, subtracts: bool) {
        self.add(&Self::ratio((numer < 0) != subtracts, numer.unsigned_abs().into(), denom.into()));
    }

    /// Multiplies by the size of `from` over that of `to`, one radix at a time so that each cancels
    /// before it is multiplied out.
    #[cfg_attr(debug_assertions, inline)]
    fn scale(&mut self, from: Terms<'_>, to: Terms<'_>) {
        let mut radix = PI;
        while radix != 0 && !self.terms[0].is_zero() {
            let (mut total, mut next) = (Some(Exponent::ZERO), 0);
            for_each_radix([from, to], &mut |other, outer, inner| {
                if other == radix {
                    total = total.and_then(|total| total.checked_add(outer.checked_mul(inner)?));
                } else if other > radix && (next == 0 || other < next) {
                    next = other;
                }
            });
            let Some(total) = total else { return self.fail(Unfit::Inexact) };
            let (numer, denom) = match radix {
                PI => (355, 113),
                LN_10 => (175, 76),
                prime => (prime, 1),
            };
            self.is_rough |= total.denom() != 1 || (denom != 1 && total.numer() != 0);
            let power = total.numer() / total.denom();
            self.times_power(numer, power);
            self.times_power(denom, -power);
            radix = next;
        }
    }

    /// Ten to this power.
    #[cfg_attr(debug_assertions, inline)]
    fn exp10(&mut self) {
        let parts = self.terms[0].div_rem(&self.terms[1]);
        let decades = parts.map_or(i16::MAX, |(whole, _)| whole.try_into().unwrap_or(i16::MAX));
        self.is_rough |= parts.is_some_and(|(_, rest)| !rest.is_zero());
        self.terms = [Big::ONE; 2];
        let sign = if core::mem::take(&mut self.negative) { -1 } else { 1 };
        self.times_power(10, sign * i32::from(decades));
    }

    /// The decimal logarithm.
    #[cfg_attr(debug_assertions, inline)]
    fn log10(&mut self) {
        if self.negative || self.terms[0].is_zero() {
            self.fail(Unfit::Undefined);
        }
        let (side, mut decades) = (self.size(), 0);
        while side.is_ne() && self.size() == side && self.fault.is_none() {
            self.times_power(10, -(side as i32));
            decades += 1;
        }
        self.is_rough |= self.size().is_ne();
        (self.negative, self.terms) = (side.is_lt(), [Big::new(decades), Big::ONE]);
    }
}

/// Visits each radix in the quotient of two products, with the exponent of its term and its own.
#[cfg_attr(debug_assertions, inline)]
fn for_each_radix(sides: [Terms<'_>; 2], visit: &mut dyn FnMut(u64, Exponent, Exponent)) {
    for (side, terms) in sides.into_iter().enumerate() {
        for term in terms.iter() {
            let outer = if side == 0 { term.exponent } else { term.exponent.negated() };
            let prefix = Exponent::whole(term.prefix.power().into());
            visit(2, outer, prefix);
            if term.prefix.radix() == 10 {
                visit(5, outer, prefix);
            }
            let mut size = term.unit.size();
            while let Some(power) = size.pop() {
                let radix = match power.radix {
                    Radix::Prime(prime) => prime,
                    Radix::Pi => PI,
                    Radix::Ln10 => LN_10,
                };
                visit(radix, outer, power.exponent);
            }
        }
    }
}
