//! The value of a decimal number, as a float and exactly.

use core::str::FromStr;

use super::Coefficient;
use crate::MAX_LENGTH;

/// A whole number of any length times a power of ten.
#[derive(Clone, Copy, Debug)]
pub struct Decimal<'t> {
    /// The digits, with whatever separators stand among them.
    pub(super) digits: &'t str,
    /// The digits as a whole number, or `u64::MAX` if they come to that or more.
    pub(super) short: u64,
    /// The power of ten, within `MAX_POWER_OF_TEN` and the length of the text.
    pub(super) power: i32,
}

/// The powers of ten that an `f64` holds exactly. An `f32` holds them up to the tenth.
const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

macro_rules! to_float {
    ($name:ident, $float:ident, $largest_exact_power:literal) => {
        #[doc = concat!("The nearest `", stringify!($float), "`, or infinity past the largest.")]
        #[inline]
        pub fn $name(&self) -> $float {
            let power = self.power.unsigned_abs() as usize;
            if self.short >> $float::MANTISSA_DIGITS != 0 || power > $largest_exact_power {
                return self.through_core().unwrap_or($float::NAN);
            }
            // Both operands are exact, so the one operation rounds correctly.
            let (digits, scale) = (self.short as i64 as $float, POWERS[power] as $float);
            if self.power < 0 { digits / scale } else { digits * scale }
        }
    };
}

impl<'t> Decimal<'t> {
    to_float!(to_f64, f64, 22);
    to_float!(to_f32, f32, 10);

    /// The number as `significand × 10^power`, unless the significand is too long for that.
    pub fn to_parts(&self) -> Option<(u128, i32)> {
        let (mut digits, power) = self.significant();
        let significand = digits.try_fold(0, append_digit)?;
        Some((significand, if significand == 0 { 0 } else { power }))
    }

    /// The digits as a whole number and the power of ten that multiplies them, if they are few.
    #[inline]
    pub fn to_short(&self) -> Option<(u64, i32)> {
        (self.short < u64::MAX).then_some((self.short, self.power))
    }

    /// The digits without the zeros at their end, and the power of ten that then multiplies them.
    pub fn significant(&self) -> (impl Iterator<Item = u8> + use<'t>, i32) {
        let (mut kept, mut power) = (self.digits.as_bytes(), self.power);
        while let [rest @ .., last @ (..b'1' | b':'..)] = kept {
            (kept, power) = (rest, power + i32::from(*last == b'0'));
        }
        (kept.iter().map(|byte| byte.wrapping_sub(b'0')).filter(|digit| *digit < 10), power)
    }

    /// The number as units hold it, if they can.
    pub fn to_coefficient(&self) -> Option<Coefficient> {
        let (significand, power) = self.to_parts()?;
        Coefficient::new(significand.try_into().ok()?, power)
    }

    /// Has `core` round the number, after writing it as Rust does.
    #[inline(never)]
    fn through_core<F: FromStr>(&self) -> Option<F> {
        let places = [10_000, 1000, 100, 10, 1];
        let power = places.map(|place| b'0' + (self.power.unsigned_abs() / place % 10) as u8);
        let sign = if self.power < 0 { b'-' } else { b'+' };
        let plain = self.digits.bytes().filter(u8::is_ascii_digit).chain([b'e', sign]).chain(power);
        let mut buffer = [0; MAX_LENGTH + 8];
        let len = buffer.iter_mut().zip(plain).map(|(slot, byte)| *slot = byte).count();
        core::str::from_utf8(&buffer[..len]).ok()?.parse().ok()
    }
}

/// The digits in `text` as one whole number, if it fits.
pub(crate) fn whole_number(text: &str) -> Option<u128> {
    text.bytes().filter(u8::is_ascii_digit).map(|byte| byte - b'0').try_fold(0, append_digit)
}

fn append_digit(number: u128, digit: u8) -> Option<u128> {
    number.checked_mul(10)?.checked_add(digit.into())
}
