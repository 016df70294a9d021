//! The numbers that units may hold, such as the 100 of `L/100km`.

use core::fmt;

use crate::limits::MAX_POWER_OF_TEN;

/// A positive decimal number, `digits × 10^power`. Each has one form, so `==` compares values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coefficient {
    /// The low and the high half of the digits, which do not end in 0. A `u64` would raise the
    /// alignment of every term on a 32-bit machine.
    halves: [u32; 2],
    power: i16,
}

impl Coefficient {
    /// The number that a product leaves out.
    pub const ONE: Self = Self { halves: [1, 0], power: 0 };

    /// `digits × 10^power`, unless that is zero or the power of ten is past its limit.
    pub const fn new(mut digits: u64, mut power: i32) -> Option<Self> {
        if digits == 0 {
            return None;
        }
        while digits % 10 == 0 {
            (digits, power) = (digits / 10, power.saturating_add(1));
        }
        // Either end of the digits must be within the limit, however the number is printed.
        if power.unsigned_abs() > MAX_POWER_OF_TEN as u32 - 20 {
            return None;
        }
        Some(Self { halves: [digits as u32, (digits >> 32) as u32], power: power as i16 })
    }

    /// The digits, without the zeros at their end.
    #[inline]
    pub const fn digits(self) -> u64 {
        self.halves[0] as u64 | (self.halves[1] as u64) << 32
    }

    /// The power of ten that multiplies the digits.
    #[inline]
    pub const fn power(self) -> i16 {
        self.power
    }

    /// The product, if it fits.
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let power = i32::from(self.power) + i32::from(other.power);
        Self::new(self.digits().checked_mul(other.digits())?, power)
    }

    /// The quotient, if the digits of `other` divide those of `self`.
    pub fn checked_div(self, other: Self) -> Option<Self> {
        let power = i32::from(self.power) - i32::from(other.power);
        let digits = self.digits().checked_div(other.digits())?;
        Self::new(digits, power).filter(|_| digits * other.digits() == self.digits())
    }

    /// Whether it prints as a power of ten alone, such as `10^9`.
    #[inline]
    pub fn prints_as_power(self) -> bool {
        self.digits() == 1 && !(-3..=3).contains(&self.power)
    }
}

/// Prints `0.001`, `30.48`, `10^9` or `6.62607015e-34`.
impl fmt::Display for Coefficient {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, power) = (self.digits(), i32::from(self.power));
        let rest = digits.ilog10();
        let (places, written) = match power {
            _ if self.prints_as_power() => return write!(f, "10^{power}"),
            0..=3 => return write!(f, "{digits}{}", &"000"[..power as usize]),
            -19..0 if power + rest as i32 >= -4 => (power.unsigned_abs(), None),
            _ => (rest, Some(power + rest as i32)),
        };
        let one = 10_u64.pow(places);
        write!(f, "{}", digits / one)?;
        if places > 0 {
            write!(f, ".{:01$}", digits % one, places as usize)?;
        }
        written.map_or(Ok(()), |power| write!(f, "e{power}"))
    }
}
