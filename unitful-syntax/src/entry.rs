//! The shape of a row in the catalogue.

use crate::Prefixes;

/// A built-in unit.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// The symbols, which are case-sensitive. The first is printed.
    pub symbols: &'static [&'static str],
    /// The English names, singular and plural, which match in any letter case. The first is the
    /// US singular: it orders printed units and, in upper camel case, names the unit's type.
    pub names: &'static [&'static str],
    /// What the unit is.
    pub definition: Definition,
    /// The prefixes that it takes.
    pub prefixes: Prefixes,
}

/// The symbols or the names of a unit.
type Spellings = &'static [&'static str];

impl Entry {
    /// A unit that takes no prefix.
    #[inline]
    const fn new(symbols: Spellings, names: Spellings, definition: Definition) -> Self {
        Self { symbols, names, definition, prefixes: Prefixes::None }
    }

    /// The same unit, taking the SI prefixes.
    #[inline]
    pub(crate) const fn si(self) -> Self {
        Self { prefixes: Prefixes::Si, ..self }
    }

    /// The same unit, taking the SI prefixes from pico to kilo.
    #[inline]
    pub(crate) const fn small(self) -> Self {
        Self { prefixes: Prefixes::Small, ..self }
    }

    /// The same unit, taking the prefixes of information.
    #[inline]
    pub(crate) const fn data(self) -> Self {
        Self { prefixes: Prefixes::Data, ..self }
    }
}

/// A multiple of other units.
#[inline]
pub(crate) const fn unit(symbols: Spellings, names: Spellings, size: &'static str) -> Entry {
    Entry::new(symbols, names, Definition::Scaled(size))
}

/// The unit of a base dimension.
#[inline]
pub(crate) const fn base(
    symbols: Spellings,
    names: Spellings,
    dimension: &'static str,
    symbol: &'static str,
    coherent: &'static str,
) -> Entry {
    Entry::new(symbols, names, Definition::Base { dimension, symbol, coherent })
}

/// A scale with a zero of its own.
#[inline]
pub(crate) const fn affine(symbols: Spellings, names: Spellings, zero: &'static str) -> Entry {
    Entry::new(symbols, names, Definition::Affine(zero))
}

/// A level in decibels.
#[inline]
pub(crate) const fn level(
    symbols: Spellings,
    names: Spellings,
    reference: &'static str,
    per_decade: u8,
) -> Entry {
    Entry::new(symbols, names, Definition::Level { reference, per_decade })
}

/// What a built-in unit is, in the notation of the macros with which users define theirs.
#[derive(Clone, Copy, Debug)]
pub enum Definition {
    /// The unit of a base dimension, as in `dimension!`.
    Base {
        /// The dimension's name, such as `Length`.
        dimension: &'static str,
        /// The dimension's symbol, such as `L`.
        symbol: &'static str,
        /// The unit string of the coherent unit, which has size 1: `kg` for the gram.
        coherent: &'static str,
    },
    /// A multiple of other units, as in `unit!`: `12 in`.
    Scaled(&'static str),
    /// A scale with its zero at this absolute value, as in `affineunit!`: `273.15 K`.
    Affine(&'static str),
    /// A level in decibels, as in `logunit!`.
    Level {
        /// The quantity at 0 dB: `1 mW`.
        reference: &'static str,
        /// Decibels for a factor of ten: 10 for power, 20 for root-power.
        per_decade: u8,
    },
}

/// A built-in derived dimension.
#[derive(Clone, Copy, Debug)]
pub struct NamedDimension {
    /// The name of its trait, such as `Velocity`.
    pub name: &'static str,
    /// A unit string of that dimension.
    pub units: &'static str,
}
