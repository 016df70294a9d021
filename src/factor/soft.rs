//! Floating point in software, with a 128-bit mantissa and a range that no factor leaves.

use core::cmp::Ordering;

const TOP_BIT: u128 = 1 << 127;
const LOW_HALF: u128 = u64::MAX as u128;

/// The number `±mantissa × 2^(exponent - 127)`.
///
/// An inexact result is cut off and has its last bit set. It can then never pass for a tie, so
/// rounding it to a narrower float gives what rounding the exact result would.
#[derive(Clone, Copy, Debug)]
pub struct Soft {
    pub negative: bool,
    /// Zero, or with the top bit set.
    pub mantissa: u128,
    /// The binary logarithm of the magnitude, rounded down.
    pub exponent: i64,
}

impl Soft {
    pub const ZERO: Self = Self { negative: false, mantissa: 0, exponent: 0 };
    pub const ONE: Self = Self::whole(1);
    pub const PI: Self =
        Self { negative: false, mantissa: 0xc90fdaa2_2168c234_c4c6628b_80dc1cd1, exponent: 1 };
    pub const LN_2: Self =
        Self { negative: false, mantissa: 0xb17217f7_d1cf79ab_c9e3b398_03f2f6af, exponent: -1 };
    pub const LN_10: Self =
        Self { negative: false, mantissa: 0x935d8ddd_aaa8ac16_ea56d62b_82d30a29, exponent: 1 };

    /// `±magnitude × 2^power`.
    #[inline]
    pub const fn new(negative: bool, magnitude: u128, power: i64) -> Self {
        if magnitude == 0 {
            return Self::ZERO;
        }
        let shift = magnitude.leading_zeros();
        Self { negative, mantissa: magnitude << shift, exponent: power + 127 - shift as i64 }
    }

    #[inline]
    pub const fn whole(number: i128) -> Self {
        Self::new(number < 0, number.unsigned_abs(), 0)
    }

    /// `±numer / denom`, where `denom` is not zero.
    #[inline]
    pub const fn ratio(negative: bool, numer: u128, denom: u128) -> Self {
        Self::new(negative, numer, 0).over(Self::new(false, denom, 0))
    }

    #[inline]
    pub const fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    #[inline]
    pub const fn negated(self) -> Self {
        Self { negative: !self.negative && self.mantissa != 0, ..self }
    }

    #[inline]
    pub const fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// How the number compares with zero.
    #[inline]
    pub const fn sign(self) -> Ordering {
        match (self.mantissa, self.negative) {
            (0, _) => Ordering::Equal,
            (_, true) => Ordering::Less,
            (_, false) => Ordering::Greater,
        }
    }

    #[inline]
    pub const fn plus(self, other: Self) -> Self {
        if self.mantissa == 0 {
            return other;
        }
        if other.mantissa == 0 {
            return self;
        }
        let gap = self.exponent - other.exponent;
        if gap < 0 || (gap == 0 && self.mantissa < other.mantissa) {
            return other.plus(self);
        }
        let aligned = if gap < 128 {
            let kept = other.mantissa >> gap;
            kept | (kept << gap != other.mantissa) as u128
        } else {
            1
        };
        if self.negative != other.negative {
            return Self::new(self.negative, self.mantissa - aligned, self.exponent - 127);
        }
        match self.mantissa.overflowing_add(aligned) {
            (mantissa, false) => Self { mantissa, ..self },
            (low, true) => {
                let mantissa = TOP_BIT | (low >> 1) | (low & 1);
                Self { mantissa, exponent: self.exponent + 1, ..self }
            }
        }
    }

    #[inline]
    pub const fn minus(self, other: Self) -> Self {
        self.plus(other.negated())
    }

    #[inline]
    pub const fn times(self, other: Self) -> Self {
        if self.mantissa == 0 || other.mantissa == 0 {
            return Self::ZERO;
        }
        let (left_high, left_low) = (self.mantissa >> 64, self.mantissa & LOW_HALF);
        let (right_high, right_low) = (other.mantissa >> 64, other.mantissa & LOW_HALF);
        let bottom = left_low * right_low;
        let first_cross = left_high * right_low + (bottom >> 64);
        let second_cross = left_low * right_high + (first_cross & LOW_HALF);
        let mut high = left_high * right_high + (first_cross >> 64) + (second_cross >> 64);
        let mut low = (second_cross << 64) | (bottom & LOW_HALF);
        let mut exponent = self.exponent + other.exponent + 1;
        if high < TOP_BIT {
            (high, low, exponent) = ((high << 1) | (low >> 127), low << 1, exponent - 1);
        }
        let mantissa = high | (low != 0) as u128;
        Self { negative: self.negative != other.negative, mantissa, exponent }
    }

    /// The quotient by a number that is not zero.
    #[inline]
    pub const fn over(self, other: Self) -> Self {
        if self.mantissa == 0 {
            return Self::ZERO;
        }
        let at_least_one = self.mantissa >= other.mantissa;
        let rest = if at_least_one { self.mantissa - other.mantissa } else { self.mantissa };
        let (high, rest) = next_digit(rest, other.mantissa);
        let (low, rest) = next_digit(rest, other.mantissa);
        let mut mantissa = (high << 64) | low;
        if at_least_one {
            mantissa = TOP_BIT | (mantissa >> 1) | (mantissa & 1);
        }
        Self {
            negative: self.negative != other.negative,
            mantissa: mantissa | (rest != 0) as u128,
            exponent: self.exponent - other.exponent - !at_least_one as i64,
        }
    }

    #[inline]
    pub const fn pow(mut self, mut power: u64) -> Self {
        let mut product = Self::ONE;
        loop {
            if power & 1 == 1 {
                product = product.times(self);
            }
            power >>= 1;
            if power == 0 {
                return product;
            }
            self = self.times(self);
        }
    }

    /// The nearest whole number, for a magnitude below 2^62.
    #[inline]
    pub const fn nearest(self) -> i64 {
        if self.exponent < -1 {
            return 0;
        }
        let halves = (self.mantissa >> (126 - self.exponent)) as u64;
        let magnitude = halves.div_ceil(2) as i64;
        if self.negative { -magnitude } else { magnitude }
    }
}

/// One step of long division in base 2^64: the quotient and remainder of `rest × 2^64` by
/// `divisor`, which has its top bit set and exceeds `rest`.
#[inline]
const fn next_digit(rest: u128, divisor: u128) -> (u128, u128) {
    let (high, low) = (divisor >> 64, divisor & LOW_HALF);
    // Dividing by the high half alone overestimates the digit by two at most.
    let mut digit = rest / high;
    let mut spare = rest - digit * high;
    while spare <= LOW_HALF && (digit > LOW_HALF || digit * low > spare << 64) {
        digit -= 1;
        spare += high;
    }
    (digit, (rest << 64).wrapping_sub(digit.wrapping_mul(divisor)))
}
