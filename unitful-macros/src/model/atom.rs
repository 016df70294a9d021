//! The built-in units as factors of a product.

use std::cmp::Ordering;

use unitful_syntax::{Builtin, Definition, Entry, Prefix, UNITS, lookup};

/// A built-in unit with its prefix.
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

    /// Whether this is a base unit with a prefix. Only the kilogram is, and it has its own struct.
    pub fn is_prefixed_base(self) -> bool {
        self.prefix != Prefix::NONE && self.base_symbol().is_some()
    }

    /// The symbol of the base dimension whose coherent unit this is, such as `M` for the kilogram.
    pub fn base_symbol(self) -> Option<&'static str> {
        let Definition::Base { symbol, coherent, .. } = self.entry().definition else {
            return None;
        };
        (Self::from(lookup(coherent).ok()?) == self).then_some(symbol)
    }
}

impl From<Builtin> for Atom {
    fn from(Builtin { index, prefix }: Builtin) -> Self {
        Self { index, prefix }
    }
}

impl Ord for Atom {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.index, self.prefix.index()).cmp(&(other.index, other.prefix.index()))
    }
}

impl PartialOrd for Atom {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
