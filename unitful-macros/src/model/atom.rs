//! The built-in units as factors of a product, and their sort keys.

use std::cmp::Ordering;

use unitful_syntax::{Builtin, Entry, Prefix, UNITS};

/// The first digits below this start the keys of plain units. The next two start those of prefixed
/// units, and the last those of users' definitions.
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

    /// The hexadecimal digits of the sort key. The least significant come first, so that most
    /// comparisons end after one digit.
    pub fn key(self) -> Vec<u8> {
        let mut key = Vec::new();
        if self.prefix != Prefix::NONE {
            key.extend_from_slice(&prefix_digits(self.prefix));
        }
        key.push((self.index % usize::from(PLAIN_DIGITS)) as u8);
        let mut rest = self.index / usize::from(PLAIN_DIGITS);
        while rest != 0 {
            key.push((rest % 16) as u8);
            rest /= 16;
        }
        key
    }
}

/// The digits that a prefix puts before the key of its unit.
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
