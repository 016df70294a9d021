//! The built-in units as factors of a product, and their sort keys.

use std::cmp::Ordering;

use unitful_syntax::{Builtin, Definition, Entry, Prefix, UNITS};

use super::Meaning;

/// The first digit of the key of a user's definition.
pub const USER_DIGIT: u8 = 0;

/// The first digit of the keys of units that measure a power of one base dimension, by its symbol.
/// Lists then read as units are written: `kg m^2 s^-2`, `mol/L`, `K/s`. Other units come before.
const FIRST_DIGITS: [(&str, i32, u8); 8] = [
    ("M", 1, 8),
    ("N", 1, 9),
    ("L", 3, 10),
    ("L", 2, 11),
    ("L", 1, 12),
    ("I", 1, 13),
    ("Θ", 1, 14),
    ("T", 1, 15),
];

/// The base dimensions whose coherent units have a key of one digit, and so have shortcuts.
const COMMONEST: [&str; 5] = ["M", "L", "I", "Θ", "T"];

/// A second digit below this continues the key of a plain unit, and the others that of a prefixed.
const PLAIN_DIGITS: u8 = 13;

/// A built-in unit with its prefix. Atoms are ordered as their type-level keys are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Atom {
    /// The unit's place in the catalogue.
    pub index: usize,
    pub prefix: Prefix,
}

impl Atom {
    /// The unit at `index`, without a prefix.
    pub fn plain(index: usize) -> Self {
        Self { index, prefix: Prefix::NONE }
    }

    pub fn entry(self) -> &'static Entry {
        &UNITS[self.index]
    }

    /// Whether this is a prefixed base unit, which is to say the kilogram. It has a struct of its own.
    pub fn is_prefixed_base(self) -> bool {
        self.prefix != Prefix::NONE && self.coherent_for().is_some()
    }

    /// The symbol of the base dimension of which this is the coherent unit.
    fn coherent_for(self) -> Option<&'static str> {
        let Definition::Base { symbol, .. } = self.entry().definition else { return None };
        (Meaning::of(self.index).ok()?.units.dimension.single() == Some(self)).then_some(symbol)
    }

    /// The hexadecimal digits of the sort key. Those of the index start with the least significant,
    /// so that comparisons end early.
    pub fn key(self) -> Vec<u8> {
        let mut key = vec![self.first_digit()];
        if self.prefix != Prefix::NONE && !self.is_prefixed_base() {
            key = Self::plain(self.index).key();
            let [second, third] = prefix_digits(self.prefix);
            key.insert(1, third);
            key.insert(1, second);
        } else if !self.coherent_for().is_some_and(|symbol| COMMONEST.contains(&symbol)) {
            key.push((self.index % usize::from(PLAIN_DIGITS)) as u8);
            let mut rest = self.index / usize::from(PLAIN_DIGITS);
            while rest != 0 {
                key.push((rest % 16) as u8);
                rest /= 16;
            }
        }
        key
    }

    fn first_digit(self) -> u8 {
        let dimension = Meaning::of(self.index).map(|meaning| meaning.units.dimension.factors());
        if let Ok(&[(base, power)]) = dimension {
            for (wanted, numer, digit) in FIRST_DIGITS {
                if (base.coherent_for(), power.numer(), power.denom()) == (Some(wanted), numer, 1) {
                    return digit;
                }
            }
        }
        USER_DIGIT + 1 + (self.index % 7) as u8
    }
}

/// The digits that a prefix puts after the first digit of its unit's key.
pub fn prefix_digits(prefix: Prefix) -> [u8; 2] {
    let place = prefix.index() - 1;
    [PLAIN_DIGITS + place / 16, place % 16]
}

impl From<Builtin> for Atom {
    fn from(Builtin { index, prefix }: Builtin) -> Self {
        Self { index, prefix }
    }
}

impl Ord for Atom {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

impl PartialOrd for Atom {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
