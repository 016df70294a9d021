//! Finds the digits of a number in the text that its `Display` writes.
//!
//! That is why any number type that prints can be rounded and take a prefix, without an impl of its
//! own. The text is never stored, since a float may print a thousand digits.

use core::fmt::{self, Arguments, Write};

use super::decimal::Decimal;
use super::figure::Figure;

/// What the text of a number turned out to be.
pub enum Scanned {
    /// `-1.50`, `6e23` or `(9.81 ± 0.02)`
    Figure(Figure),
    /// `1801/1800`, as a numerator and a denominator that is not zero.
    Ratio([Decimal; 2]),
    Infinity {
        is_negative: bool,
    },
    NotANumber,
    /// Anything else, such as a vector. `1+2i` is a sum, so it needs parentheses before a unit.
    Other {
        is_sum: bool,
    },
}

/// Stands for a decimal number in the outline of a text.
const NUMBER: u8 = b'0';

/// Splits a text into its first three decimal numbers and an outline, such as `(0 ± 0)e0`.
struct Scanner {
    numbers: [Decimal; 3],
    /// For each number, the place of the last digit that is written.
    ends: [i32; 3],
    count: usize,
    outline: [u8; 12],
    len: usize,
    previous: u8,
    state: State,
    /// How many brackets are open.
    depth: i32,
    is_sum: bool,
    has_lines: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Outside,
    Whole,
    Fraction,
}

#[inline]
pub fn scan(text: Arguments<'_>) -> Scanned {
    let mut scanner = Scanner {
        numbers: [Decimal::ZERO; 3],
        ends: [0; 3],
        count: 0,
        outline: [0; 12],
        len: 0,
        previous: 0,
        state: State::Outside,
        depth: 0,
        is_sum: false,
        has_lines: false,
    };
    // A number that fails to print is tried again as `Other`, which passes its error on.
    let scanned = fmt::write(&mut scanner, text).ok().and_then(|()| scanner.recognize());
    scanned.unwrap_or(Scanned::Other { is_sum: scanner.is_sum && !scanner.has_lines })
}

impl Scanner {
    #[inline]
    fn recognize(&self) -> Option<Scanned> {
        let [first, second, third] = &self.numbers;
        let (uncertainty, power) = match self.outline.get(..self.len)? {
            b"0" => (None, 0),
            b"0e0" | b"0E0" => (None, as_power(second)?),
            b"(0 \xc2\xb1 0)" | b"0 \xc2\xb1 0" | b"0\xc2\xb10" => (Some(*second), 0),
            b"(0 \xc2\xb1 0)e0" => (Some(*second), as_power(third)?),
            b"0/0" if !second.is_zero() => return Some(Scanned::Ratio([*first, *second])),
            b"inf" => return Some(Scanned::Infinity { is_negative: false }),
            b"-inf" => return Some(Scanned::Infinity { is_negative: true }),
            b"NaN" => return Some(Scanned::NotANumber),
            _ => return None,
        };
        let mut figure = Figure::new(*first, uncertainty);
        // Zeros after the point are significant, and those that end a whole number may not be.
        let written = self.ends[0].min(if uncertainty.is_some() { self.ends[1] } else { 0 });
        if written < 0 {
            figure.last = written;
        }
        figure.shift(power);
        Some(Scanned::Figure(figure))
    }

    #[inline]
    fn take_digit(&mut self, digit: u8) {
        if self.state == State::Outside {
            let is_negative = self.previous == b'-';
            self.len -= usize::from(is_negative);
            self.extend_outline(NUMBER);
            if let Some(number) = self.numbers.get_mut(self.count) {
                number.is_negative = is_negative;
            }
            (self.count, self.state) = (self.count + 1, State::Whole);
        }
        let Some(number) = self.numbers.get_mut(self.count - 1) else { return };
        let end = &mut self.ends[self.count - 1];
        match self.state {
            State::Fraction => *end -= 1,
            _ => number.shift(1),
        }
        number.push(*end, digit);
    }

    #[inline]
    fn take_other(&mut self, byte: u8) {
        match byte {
            b'(' | b'[' | b'{' => self.depth += 1,
            b')' | b']' | b'}' => self.depth -= 1,
            b'\n' => self.has_lines = true,
            // The last is the second byte of `±`.
            b'+' | b'-' | 0xb1 if self.depth == 0 && self.len > 0 => {
                self.is_sum |= (byte != 0xb1 || self.previous == 0xc2) && self.previous != b'e';
            }
            _ => {}
        }
        self.state = State::Outside;
        self.extend_outline(byte);
    }

    #[inline]
    fn extend_outline(&mut self, byte: u8) {
        if let Some(slot) = self.outline.get_mut(self.len) {
            *slot = byte;
        }
        self.len += 1;
    }
}

impl Write for Scanner {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            match byte {
                b'0'..=b'9' => self.take_digit(byte - b'0'),
                b'.' if self.state == State::Whole => self.state = State::Fraction,
                _ => self.take_other(byte),
            }
            self.previous = byte;
        }
        Ok(())
    }
}

/// The value of a whole number of up to four digits.
#[inline]
fn as_power(number: &Decimal) -> Option<i32> {
    let size = (0..4).rev().fold(0, |size, place| 10 * size + i32::from(number.digit(place)));
    let fits = number.first_place() < Some(4) && number.last_place().is_none_or(|last| last >= 0);
    fits.then_some(if number.is_negative { -size } else { size })
}
