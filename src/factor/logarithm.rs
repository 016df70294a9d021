//! Logarithms and exponentials, for roots and for levels.

use super::soft::Soft;

/// The mantissa of √2, roughly.
const ROOT_TWO: u128 = 0xb505 << 112;

/// Powers of ten stop growing at 10^(2^this), far beyond every number type.
const DECADE_BITS: i64 = 40;

impl Soft {
    /// The natural logarithm of a positive number.
    #[inline]
    pub const fn ln(self) -> Self {
        // Taking out a power of two leaves m near 1, where ln m = 2 (z + z³/3 + z⁵/5 + …) with
        // z = (m - 1) / (m + 1) gains five bits with each term.
        let halved = (self.mantissa > ROOT_TWO) as i64;
        let reduced = Self { exponent: -halved, ..self };
        let mut power = reduced.minus(Self::ONE).over(reduced.plus(Self::ONE));
        let square = power.times(power);
        let (mut sum, mut divisor) = (power, 1);
        while sum.is_moved_by(power) {
            power = power.times(square);
            divisor += 2;
            sum = sum.plus(power.over(Self::whole(divisor)));
        }
        let twos = Self::whole((self.exponent + halved) as i128);
        twos.times(Self::LN_2).plus(sum.plus(sum))
    }

    /// e to this power, for a magnitude below 2^60.
    #[inline]
    pub const fn exp(self) -> Self {
        let twos = self.over(Self::LN_2).nearest();
        let reduced = self.minus(Self::whole(twos as i128).times(Self::LN_2));
        let (mut sum, mut term, mut order) = (Self::ONE, reduced, 1);
        while sum.is_moved_by(term) {
            sum = sum.plus(term);
            order += 1;
            term = term.times(reduced).over(Self::whole(order));
        }
        Self { exponent: sum.exponent + twos, ..sum }
    }

    /// The decimal logarithm of a positive number.
    #[inline]
    pub const fn log10(self) -> Self {
        self.ln().over(Self::LN_10)
    }

    /// Ten to this power.
    #[inline]
    pub const fn exp10(mut self) -> Self {
        if self.exponent >= DECADE_BITS {
            self = Self::new(self.negative, 1, DECADE_BITS);
        }
        // Whole decades are multiplied out, because 10^23 is a tie between two `f64`s.
        let decades = self.nearest();
        let rest = self.minus(Self::whole(decades as i128)).times(Self::LN_10).exp();
        let power = Self::whole(10).pow(decades.unsigned_abs());
        if decades < 0 { rest.over(power) } else { rest.times(power) }
    }

    #[inline]
    const fn is_moved_by(self, term: Self) -> bool {
        !term.is_zero() && term.exponent > self.exponent - 128
    }
}
