//! Rational exponents.

/// A rational exponent in lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Exponent {
    // Open to the macros' expansions, where a literal compiles faster than a call.
    #[doc(hidden)]
    pub numer: i32,
    #[doc(hidden)]
    pub denom: i32,
}

impl Exponent {
    /// The exponent of a factor that cancelled.
    pub const ZERO: Self = Self::whole(0);
    /// The exponent of a factor written without one.
    pub const ONE: Self = Self::whole(1);
    /// The largest numerator or denominator in the exponent of a unit or a dimension.
    pub const LIMIT: i32 = 127;

    /// A whole exponent.
    #[inline]
    pub const fn whole(numer: i32) -> Self {
        Self { numer, denom: 1 }
    }

    /// `numer / denom`, or `None` if `denom` is zero or the reduced terms exceed `i32::MAX`.
    pub const fn new(numer: i64, denom: i64) -> Option<Self> {
        if denom == 1 && numer.unsigned_abs() <= i32::MAX as u64 {
            return Some(Self::whole(numer as i32));
        }
        if denom == 0 {
            return None;
        }
        let (mut divisor, mut rest) = (numer.unsigned_abs(), denom.unsigned_abs());
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        let (top, bottom) = (numer.unsigned_abs() / divisor, denom.unsigned_abs() / divisor);
        if top > i32::MAX as u64 || bottom > i32::MAX as u64 {
            return None;
        }
        let sign = if (numer < 0) == (denom < 0) { 1 } else { -1 };
        Some(Self { numer: sign * top as i32, denom: bottom as i32 })
    }

    /// The numerator, which carries the sign.
    #[inline]
    pub const fn numer(self) -> i32 {
        self.numer
    }

    /// The denominator.
    #[inline]
    pub const fn denom(self) -> i32 {
        self.denom
    }

    /// Whether both terms are within [`Self::LIMIT`].
    #[inline]
    pub const fn is_within_limit(self) -> bool {
        self.numer.abs() <= Self::LIMIT && self.denom <= Self::LIMIT
    }

    /// The exponent of the reciprocal.
    #[inline]
    pub const fn negated(self) -> Self {
        Self { numer: -self.numer, denom: self.denom }
    }

    /// The sum, or `None` on overflow.
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        let numer = self.numer as i64 * other.denom as i64 + other.numer as i64 * self.denom as i64;
        Self::new(numer, self.denom as i64 * other.denom as i64)
    }

    /// The product, or `None` on overflow.
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        Self::new(self.numer as i64 * other.numer as i64, self.denom as i64 * other.denom as i64)
    }
}
