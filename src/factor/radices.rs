//! The exponent of each radix in the quotient of two products of units.

use unitful_syntax::Exponent;

use super::soft::Soft;
use crate::describe::{Radix, Terms};

/// The binary places of an [`ExponentSum`].
const PLACES: u32 = 112;
/// What cutting off thousands of addends at [`PLACES`] can add up to.
const NOISE: i128 = 1 << 12;
/// Whole exponents stop here, far beyond every number type, so that [`Soft`] cannot overflow.
const LARGEST: u128 = 1 << 40;

/// A sum of exponents, `whole + fraction / 2^PLACES`.
///
/// It is in fixed point because the common denominator of many exponents outgrows every integer.
/// Each addend is cut off toward zero, so the order of terms is of no account, and exchanging the
/// two sides negates the sum exactly.
#[derive(Clone, Copy)]
pub struct ExponentSum {
    whole: i128,
    fraction: i128,
}

impl ExponentSum {
    /// Adds `sign × outer × inner`.
    #[inline]
    const fn add(&mut self, sign: i64, outer: Exponent, inner: Exponent) {
        let numer = (sign * outer.numer() as i64 * inner.numer() as i64) as i128;
        let denom = (outer.denom() as i64 * inner.denom() as i64) as i128;
        if denom == 1 {
            self.whole += numer;
            return;
        }
        let half = PLACES / 2;
        let high = (numer % denom) << half;
        let low = (high % denom) << half;
        self.fraction += ((high / denom) << half) + low / denom;
        self.whole += numer / denom + self.fraction / (1 << PLACES);
        self.fraction %= 1 << PLACES;
    }

    /// The whole part, toward zero, and the rest.
    #[inline]
    pub const fn split(self) -> (i64, Soft) {
        let Self { mut whole, mut fraction } = self;
        if fraction != 0 {
            let sign = fraction.signum();
            if whole.signum() == -sign {
                (whole, fraction) = (whole + sign, fraction - (sign << PLACES));
            }
            if fraction.abs() > (1 << PLACES) - NOISE {
                (whole, fraction) = (whole + fraction.signum(), 0);
            } else if fraction.abs() < NOISE {
                fraction = 0;
            }
        }
        if whole.unsigned_abs() > LARGEST {
            whole = whole.signum() * LARGEST as i128;
        }
        (whole as i64, Soft::new(fraction < 0, fraction.unsigned_abs(), -(PLACES as i64)))
    }
}

/// Walks the radices of `from / to` in ascending order. Each step reads all terms again, which
/// needs no table and so puts no limit on the number of primes.
pub struct Radices<'a> {
    from: Terms<'a>,
    to: Terms<'a>,
    upcoming: Option<Radix>,
}

impl<'a> Radices<'a> {
    #[inline]
    pub const fn new(from: Terms<'a>, to: Terms<'a>) -> Self {
        Self { from, to, upcoming: Some(Radix::Prime(2)) }
    }

    /// The next radix with its exponent, which may be zero.
    #[inline]
    pub const fn pop(&mut self) -> Option<(Radix, ExponentSum)> {
        let Some(radix) = self.upcoming.take() else { return None };
        let mut total = ExponentSum { whole: 0, fraction: 0 };
        self.gather(self.from, 1, rank(radix), &mut total);
        self.gather(self.to, -1, rank(radix), &mut total);
        Some((radix, total))
    }

    #[inline]
    const fn gather(
        &mut self,
        mut terms: Terms<'_>,
        sign: i64,
        wanted: u128,
        total: &mut ExponentSum,
    ) {
        while let Some(term) = terms.pop() {
            if wanted <= 5 && term.prefix.power() != 0 {
                let power = Exponent::whole(term.prefix.power() as i32);
                if term.prefix.radix() as u128 % wanted == 0 {
                    total.add(sign, term.exponent, power);
                }
                self.notice(Radix::Prime(5), wanted);
            }
            let mut size = term.unit.size();
            while let Some(power) = size.pop() {
                if rank(power.radix) == wanted {
                    total.add(sign, term.exponent, power.exponent);
                }
                self.notice(power.radix, wanted);
            }
        }
    }

    /// Keeps the lowest radix that ranks above `current`.
    #[inline]
    const fn notice(&mut self, radix: Radix, current: u128) {
        if rank(radix) > current
            && !matches!(self.upcoming, Some(kept) if rank(kept) <= rank(radix))
        {
            self.upcoming = Some(radix);
        }
    }
}

#[inline]
const fn rank(radix: Radix) -> u128 {
    match radix {
        Radix::Prime(prime) => prime as u128,
        Radix::Pi => 1 << 64,
        Radix::Ln10 => 2 << 64,
    }
}
