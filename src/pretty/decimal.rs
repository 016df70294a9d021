//! Exact decimal arithmetic on the digits of a number.
//!
//! A change of prefix moves the decimal point, where a float's multiplication would add noise.

use core::cmp::Ordering;
use core::fmt::{self, Write};
use core::str;

/// The most significant digits that are kept.
const CAPACITY: usize = 64;

/// A finite number in decimal digits. A *place* is the power of ten that a digit stands for.
#[derive(Clone, Copy)]
pub struct Decimal {
    pub is_negative: bool,
    /// The digits from the first that is not 0 to the last that is not 0. Zero has none.
    digits: [u8; CAPACITY],
    len: usize,
    /// The place of the first digit.
    first: i32,
    /// Whether digits other than 0 were cut off for lack of room.
    pub is_cut: bool,
}

impl Decimal {
    pub const ZERO: Self =
        Self { is_negative: false, digits: [0; CAPACITY], len: 0, first: 0, is_cut: false };

    pub const ONE: Self = {
        let mut one = Self { len: 1, ..Self::ZERO };
        one.digits[0] = 1;
        one
    };

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.len == 0
    }

    /// The place of the first digit, or `None` for zero.
    #[inline]
    pub fn first_place(&self) -> Option<i32> {
        (self.len > 0).then_some(self.first)
    }

    /// The place of the last digit that is not 0, or `None` for zero.
    #[inline]
    pub fn last_place(&self) -> Option<i32> {
        (self.len > 0).then_some(self.first + 1 - self.len as i32)
    }

    /// Whether the size is that of `other` or less, and not 0.
    #[inline]
    pub fn is_fraction_of(&self, other: &Self) -> bool {
        self.len > 0 && (self.first, &self.digits) <= (other.first, &other.digits)
    }

    #[inline]
    pub fn digit(&self, place: i32) -> u8 {
        // Past `len`, the digits are 0.
        let index = usize::try_from(self.first - place).ok();
        index.and_then(|index| self.digits.get(index)).copied().unwrap_or(0)
    }

    /// Sets the digit at a place that is lower than all that were set before.
    #[inline]
    pub fn push(&mut self, place: i32, digit: u8) {
        if digit == 0 {
            return;
        }
        if self.len == 0 {
            self.first = place;
        }
        let index = (self.first - place) as usize;
        match self.digits.get_mut(index) {
            Some(slot) => (*slot, self.len) = (digit, index + 1),
            None => self.is_cut = true,
        }
    }

    /// Multiplies by a power of ten.
    #[inline]
    pub fn shift(&mut self, places: i32) {
        self.first += places;
    }

    /// Rounds to the nearest multiple of the power of ten `place`. A tie goes to the even digit,
    /// as it does when Rust prints a float.
    #[inline]
    pub fn round_at(&mut self, place: i32) {
        let Some(last) = self.last_place() else { return };
        let is_past_half = last < place - 1 || self.is_cut;
        let rounds_up = match self.digit(place - 1).cmp(&5) {
            Ordering::Equal => is_past_half || self.digit(place) % 2 == 1,
            order => order.is_gt(),
        };
        // Trailing nines turn into zeros when 1 is added, so they are dropped as zeros are.
        let dropped = if rounds_up { 9 } else { 0 };
        let mut end = place.max(last - 1);
        while end <= self.first && self.digit(end) == dropped {
            end += 1;
        }
        let mut rounded = Self { is_negative: self.is_negative, ..Self::ZERO };
        for place in (end..=self.first.max(end)).rev() {
            rounded.push(place, self.digit(place) + u8::from(rounds_up && place == end));
        }
        *self = rounded;
    }

    /// Multiplies by a number below 10⁸.
    #[inline]
    pub fn multiply(&mut self, factor: u32) {
        let Some(last) = self.last_place() else { return };
        let (mut product, mut carry) = ([0; CAPACITY + 8], 0);
        for (place, slot) in (last..).zip(&mut product) {
            carry += u32::from(self.digit(place)) * factor;
            (*slot, carry) = ((carry % 10) as u8, carry / 10);
        }
        (self.digits, self.len) = ([0; CAPACITY], 0);
        for (index, &digit) in product.iter().enumerate().rev() {
            self.push(last + index as i32, digit);
        }
    }

    /// The quotient, by long division. The divisor must not be zero.
    #[inline]
    pub fn divided_by(&self, divisor: &Self) -> Self {
        // Both start with a 0, which leaves the remainder room for its shift.
        let [mut remainder, subtrahend] = [self, divisor].map(|number| {
            let mut digits = [0; CAPACITY + 1];
            digits[1..].copy_from_slice(&number.digits);
            digits
        });
        let mut quotient =
            Self { is_negative: self.is_negative != divisor.is_negative, ..Self::ZERO };
        for step in 0..CAPACITY as i32 {
            let mut digit = 0;
            while remainder >= subtrahend {
                let mut borrow = 0;
                for (left, right) in remainder.iter_mut().zip(subtrahend).rev() {
                    let difference = *left + 10 - right - borrow;
                    (*left, borrow) = (difference % 10, 1 - difference / 10);
                }
                digit += 1;
            }
            quotient.push(self.first - divisor.first - step, digit);
            remainder.copy_within(1.., 0);
            remainder[CAPACITY] = 0;
        }
        quotient.is_cut = self.is_cut || divisor.is_cut || remainder != [0; CAPACITY + 1];
        quotient
    }

    /// Writes the digits without a sign, down to the place `last`, or to the ones if that is higher.
    #[inline]
    pub fn write(&self, last: i32, out: &mut dyn Write) -> fmt::Result {
        let (mut chunk, mut len) = ([0; 32], 0);
        let last = last.min(0);
        for place in (last..=self.first_place().map_or(0, |first| first.max(0))).rev() {
            if place == -1 {
                (chunk[len], len) = (b'.', len + 1);
            }
            (chunk[len], len) = (b'0' + self.digit(place), len + 1);
            if place == last || len + 2 > chunk.len() {
                out.write_str(str::from_utf8(&chunk[..len]).map_err(|_| fmt::Error)?)?;
                len = 0;
            }
        }
        Ok(())
    }
}
