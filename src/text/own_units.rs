//! The units that a text may name besides the built-in ones, and which wins where two spell alike.

use unitful_macros::u;
use unitful_syntax::{
    Builtin, ErrorKind, Exponent, FIRST_UNITS, Prefix, lookup_alias, lookup_symbol, lookup_tersely,
    spells,
};

use crate::describe::{BasePower, Chain, Term, Terms, Unit};
use crate::dynamic::powers::are_equal;
use crate::dynamic::target::is_among;
use crate::factor::TextFraction;
use crate::units::Units;

/// A unit with its prefix.
pub(super) type Prefixed = (Unit, Prefix);

/// A way to find the unit that a word means.
pub(super) type Lookup = fn(&OwnUnits<'_>, &str) -> Result<Prefixed, ErrorKind>;

/// Returns the lookup for a type with these units and this dimension, or `None` if the catalogue
/// already reads all of its symbols correctly.
#[inline]
pub(super) const fn own_lookup(
    mut terms: Terms<'_>,
    mut dimension: Chain<'_, BasePower>,
) -> Option<Lookup> {
    let mut has_own = false;
    while let Some(term) = terms.pop() {
        // A type in femtotonnes must not read its own `ft` as the foot.
        has_own |= !matches!(term.unit, Unit::Builtin(_)) || term.is_hidden();
    }
    while let Some(power) = dimension.pop() {
        has_own |= !matches!(power.base.unit.unit, Unit::Builtin(_));
    }
    if has_own { Some(with_own) } else { None }
}

#[inline]
pub(super) fn with_own(own: &OwnUnits<'_>, word: &str) -> Result<Prefixed, ErrorKind> {
    own.unshadowed(word).map_or_else(|| own.named(word), Ok)
}

/// The units of a registry, or those of the type that is being read.
#[derive(Clone, Copy)]
pub(super) struct OwnUnits<'a> {
    pub registered: &'a [&'static Unit],
    /// The units of the type.
    pub terms: Terms<'a>,
    /// The dimension of the type, whose base units are known too.
    pub dimension: Chain<'a, BasePower>,
}

impl OwnUnits<'_> {
    pub const NONE: Self = Self { registered: &[], terms: Chain::EMPTY, dimension: Chain::EMPTY };

    /// Returns the first of the type's own units that prints as `word`, and a second one if that
    /// prints alike but has another size.
    #[inline]
    pub fn printed_as(&self, word: &str) -> Option<(Term, Option<Term>)> {
        let whole = |term: &Term| Term { exponent: Exponent::ONE, ..*term };
        let is_spelled = |term: &Term| {
            spells(word, term.unit.symbol(), term.unit.prefixes()) == Some(term.prefix)
        };
        // A type without units of its own knows those of its base dimensions.
        let bases = self.dimension.iter().filter(|_| self.terms.iter().next().is_none());
        let mut own = self
            .terms
            .iter()
            .chain(bases.map(|power| &power.base.unit))
            .map(whole)
            .filter(is_spelled);
        let first = own.next()?;
        let differs = |other: &Term| {
            !are_equal(first.unit.dimension(), other.unit.dimension())
                || !TextFraction::are_equal(Chain::new(&[first]), Chain::new(&[*other]))
        };
        Some((first, own.find(differs)))
    }

    /// Returns the built-in unit with exactly this symbol, if a quick test shows that none of these
    /// units shadows it.
    #[inline(always)]
    pub fn unshadowed(&self, word: &str) -> Option<Prefixed> {
        let Builtin { index, prefix } = lookup_symbol(word)?;
        let (found, last) = (Unit::builtin(index), *word.as_bytes().last()?);
        // A character outside ASCII may be a look-alike of another, so it proves no difference.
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
        // What the type itself prints reads back, unless two of its units print alike.
        match self.printed_as(word) {
            Some((own, None)) => return Ok((own.unit, own.prefix)),
            Some(_) => return Err(ErrorKind::Other("is the symbol of two units")),
            None => {}
        }
        let (mut prefixed, mut is_twofold) = (None::<Prefixed>, false);
        let own = self.terms.iter().map(|term| term.unit);
        let bases = self.dimension.iter().map(|power| power.base.unit.unit);
        for unit in own.chain(bases).chain(self.registered.iter().map(|&&unit| unit)) {
            match spells(word, unit.symbol(), unit.prefixes()) {
                Some(Prefix::NONE) => return Ok((unit, Prefix::NONE)),
                Some(prefix) => {
                    let before = prefixed.replace((unit, prefix));
                    is_twofold |= before.is_some_and(|(other, _)| other != unit);
                }
                None => {}
            }
        }
        // A whole symbol of the first release wins over a prefixed reading; otherwise the caller's
        // symbols win.
        let is_first = |unit: Builtin| unit.index < FIRST_UNITS && lookup_alias(word).is_none();
        match (lookup_tersely(word), prefixed) {
            (Ok(unit), Some(_)) if unit.prefix == Prefix::NONE && is_first(unit) => {
                built_in(word, unit)
            }
            _ if is_twofold => Err(ErrorKind::AmbiguousUnit(
                "it is a prefixed form of two of your units; write it without a prefix",
            )),
            (_, Some(found)) => Ok(found),
            (found, None) => built_in(word, found?),
        }
    }
}

/// Accepts the unit that the catalogue has for `word`, unless people often mean another by it.
#[inline]
pub(super) fn built_in(
    word: &str,
    Builtin { index, prefix }: Builtin,
) -> Result<Prefixed, ErrorKind> {
    let unit = Unit::builtin(index);
    // `Calorie` may be the kilocalorie of food labels, or the calorie in a heading.
    if word.starts_with('C') && prefix == Prefix::NONE && is_among(unit, <u!(crate "cal")>::TERMS) {
        return Err(ErrorKind::UnknownUnit);
    }
    Ok((unit, prefix))
}
