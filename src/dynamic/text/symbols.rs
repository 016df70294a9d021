//! The vocabulary at run time: the catalogue, under the symbols that the caller adds.

use unitful_syntax::{
    Builtin, Coefficient, DecimalMark, ErrorKind, Prefix, Vocabulary, Word, lookup, lookup_symbol,
    spells,
};

use super::error::Wanted;
use crate::describe::{BasePower, Chain, Terms, Unit};
use crate::dynamic::powers::are_equal;

/// A unit with its prefix.
pub(super) type Prefixed = (Unit, Prefix);

/// The units that a text may name besides the built-in ones.
#[derive(Clone, Copy)]
pub(super) struct Symbols<'a> {
    /// Those of a registry.
    pub registered: &'a [&'static Unit],
    /// Those of the type that is being read.
    pub terms: Terms<'a>,
    /// The dimension of that type, for its base units.
    pub dimension: Chain<'a, BasePower>,
    /// The decimal mark of a number among the units.
    pub mark: DecimalMark,
}

impl Symbols<'_> {
    pub const BUILT_IN: Self = Self {
        registered: &[],
        terms: Chain::EMPTY,
        dimension: Chain::EMPTY,
        mark: DecimalMark::Point,
    };

    /// The symbols of the type that is being read.
    #[inline]
    pub fn of(wanted: &Wanted) -> Self {
        Self { terms: wanted.terms(), dimension: wanted.dimension, ..Self::BUILT_IN }
    }

    /// The built-in unit with exactly this symbol, if it is plain that no other unit shadows it.
    #[inline(always)]
    pub fn unshadowed(&self, word: &str) -> Option<Prefixed> {
        let Builtin { index, prefix } = lookup_symbol(word)?;
        let (found, last) = (Unit::builtin(index), *word.as_bytes().last()?);
        // Characters outside ASCII have look-alikes, so they settle nothing.
        let differs = |byte: &u8| *byte != last && (byte | last).is_ascii();
        let is_harmless =
            |unit: Unit| unit == found || unit.symbol().as_bytes().last().is_some_and(differs);
        (self.terms.iter().all(|term| is_harmless(term.unit))
            && self.dimension.iter().all(|power| is_harmless(power.base.unit.unit))
            && self.registered.iter().all(|&&unit| is_harmless(unit)))
        .then_some((found, prefix))
    }

    #[inline]
    fn named(&self, word: &str) -> Result<Prefixed, ErrorKind> {
        let (mut prefixed, mut is_twofold) = (None::<Prefixed>, false);
        let own = self.terms.iter().map(|term| (term.unit, term.prefix));
        let bases = self.dimension.iter().map(|power| (power.base.unit.unit, Prefix::NONE));
        let registered = self.registered.iter().map(|&&unit| (unit, Prefix::NONE));
        for (unit, printed) in own.chain(bases).chain(registered) {
            match spells(word, unit.symbol(), unit.prefixes()) {
                // What the type itself prints always reads back.
                Some(prefix) if prefix == Prefix::NONE || prefix == printed => {
                    return Ok((unit, prefix));
                }
                Some(prefix) => {
                    let before = prefixed.replace((unit, prefix));
                    is_twofold |= before.is_some_and(|(other, _)| other != unit);
                }
                None => {}
            }
        }
        // A whole symbol wins over a prefixed reading; otherwise the caller's symbols win.
        match (lookup(word), prefixed) {
            (Ok(unit), _) if unit.prefix == Prefix::NONE => {
                Ok((Unit::builtin(unit.index), unit.prefix))
            }
            _ if is_twofold => Err(ErrorKind::AmbiguousUnit(
                "it is a prefixed form of two of your units; write it without a prefix",
            )),
            (_, Some(found)) => Ok(found),
            (built_in, None) => built_in.map(|unit| (Unit::builtin(unit.index), unit.prefix)),
        }
    }
}

impl<'t> Vocabulary<'t> for Symbols<'_> {
    type Unit = Prefixed;

    const TAKES_NUMBERS: bool = true;

    #[inline]
    fn resolve(&self, word: Word<'t>) -> Result<Prefixed, ErrorKind> {
        match word {
            Word::Name(name) => self.unshadowed(name).map_or_else(|| self.named(name), Ok),
            Word::Scope { .. } => Err(ErrorKind::NoScope),
        }
    }

    #[inline]
    fn are_alike(&self, (left, _): Prefixed, (right, _): Prefixed) -> bool {
        are_equal(left.dimension(), right.dimension())
    }

    #[inline]
    fn number(&self, number: Coefficient) -> Result<Prefixed, ErrorKind> {
        Ok((Unit::Number(number), Prefix::NONE))
    }

    #[inline]
    fn decimal_mark(&self) -> DecimalMark {
        self.mark
    }
}
