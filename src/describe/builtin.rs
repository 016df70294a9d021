//! The data of the built-in units, by their rows in the catalogue.
//!
//! A parser can meet any unit, so it brings all of this into a program. It is therefore packed, and
//! what only printing or floats need is in tables of its own, which the linker can leave out.
//!
//! | Table | Holds |
//! |---|---|
//! | `ROWS` | For each unit, where its size starts (two bytes), its place in `DIMENSIONS`, and a byte with its place in `NATURES` in the low five bits and its angle above them. |
//! | `SIZES` | For each factor, 0 and the denominator of the exponent if that is not 1, its numerator, and the radix in groups of seven bits. π is 1 and ln 10 is 4. |

use unitful_syntax::{Exponent, Prefix};

use super::{BaseInfo, BasePower, Chain, Nature, Radix, RadixPower, Term, Unit, ZeroPoint};

unitful_macros::tables!();

const ROW_LEN: usize = 4;
const NATURE_BITS: u32 = 5;

#[inline]
const fn field(row: u16, at: usize) -> u8 {
    ROWS[row as usize * ROW_LEN + at]
}

#[inline]
pub const fn name(row: u16) -> &'static str {
    NAMES[row as usize]
}

#[inline]
pub const fn dimension(row: u16) -> Chain<'static, BasePower> {
    Chain::new(DIMENSIONS[field(row, 2) as usize])
}

/// The index in `DIMENSIONS`. Two built-in units have the same dimension if it is equal.
#[inline]
pub const fn dimension_place(row: u16) -> u8 {
    field(row, 2)
}

/// The [`dimension_place`] of the units with this dimension, if the catalogue has any.
#[inline]
pub const fn place_of(dimension: Chain<'_, BasePower>) -> Option<u8> {
    // The exponents by rank, which no order of the factors changes.
    #[inline]
    const fn packed(mut powers: Chain<'_, BasePower>) -> Option<i128> {
        let mut sum = 0;
        while let Some(BasePower { base, exponent }) = powers.pop() {
            if base.rank >= 14 || exponent.denom != 1 || !exponent.is_within_limit() {
                return None;
            }
            sum += (exponent.numer as i128) << (8 * base.rank);
        }
        Some(sum)
    }
    let Some(wanted) = packed(dimension) else { return None };
    let mut place = 0;
    while place < DIMENSIONS.len() {
        if matches!(packed(Chain::new(DIMENSIONS[place])), Some(found) if found == wanted) {
            return Some(place as u8);
        }
        place += 1;
    }
    None
}

#[inline]
pub const fn nature(row: u16) -> &'static Nature {
    &NATURES[field(row, 3) as usize % (1 << NATURE_BITS)]
}

#[inline]
pub const fn angle(row: u16) -> i8 {
    field(row, 3) as i8 >> NATURE_BITS
}

/// The numerator and the denominator of the size of a scalar unit, if it has them in 64 bits.
#[inline]
pub const fn fraction(row: u16) -> Option<[u64; 2]> {
    match FRACTIONS[row as usize] {
        [0, _] => None,
        terms => Some(terms),
    }
}

/// An iterator over the factors of a size: the range of `SIZES` that is not yet read.
#[derive(Clone, Copy)]
pub struct PackedSize {
    at: usize,
    end: usize,
}

impl PackedSize {
    #[cfg_attr(debug_assertions, inline)]
    pub const fn of(row: u16) -> Self {
        let at = field(row, 0) as usize | (field(row, 1) as usize) << 8;
        Self { at, end: field(row + 1, 0) as usize | (field(row + 1, 1) as usize) << 8 }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub const fn pop(&mut self) -> Option<RadixPower> {
        if self.at == self.end {
            return None;
        }
        let mut denom = 1;
        if SIZES[self.at] == 0 {
            denom = SIZES[self.at + 1] as i32;
            self.at += 2;
        }
        let numer = SIZES[self.at] as i8 as i32;
        let (mut key, mut shift, mut byte) = (0, 0, 0x80);
        while byte >= 0x80 {
            self.at += 1;
            byte = SIZES[self.at];
            key |= (byte as u64 & 0x7f) << shift;
            shift += 7;
        }
        self.at += 1;
        let radix = match key {
            1 => Radix::Pi,
            4 => Radix::Ln10,
            prime => Radix::Prime(prime),
        };
        Some(RadixPower { radix, exponent: Exponent { numer, denom } })
    }
}
