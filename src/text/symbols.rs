//! The vocabulary at run time: the catalogue, under the symbols that the caller adds.

use unitful_macros::u;
use unitful_syntax::{
    Builtin, Coefficient, DecimalMark, ErrorKind, Exponent, FIRST_UNITS, Prefix, Vocabulary, Word,
    lookup_alias, lookup_symbol, lookup_tersely, spells,
};

use super::target::{Target, is_among};
use super::wanted::Wanted;
use crate::describe::{BasePower, Chain, Term, Terms, Unit};
use crate::dynamic::powers::are_equal;
use crate::factor::Lean;
use crate::units::Units;

/// A unit with its prefix.
pub(super) type Prefixed = (Unit, Prefix);

/// A way to find the unit that a word means.
pub(super) type Lookup = fn(&Symbols<'_>, &str) -> Result<Prefixed, ErrorKind>;

/// The lookup for a type with these units and this dimension, unless the catalogue's will do.
#[inline]
pub(super) const fn own_lookup(
    mut terms: Terms<'_>,
    mut dimension: Chain<'_, BasePower>,
) -> Option<Lookup> {
    let mut has_own = false;
    while let Some(term) = terms.pop() {
        // For a femtotonne, `ft` is no foot.
        has_own |= !matches!(term.unit, Unit::Builtin(_)) || term.is_hidden();
    }
    while let Some(power) = dimension.pop() {
        has_own |= !matches!(power.base.unit.unit, Unit::Builtin(_));
    }
    if has_own { Some(with_own) } else { None }
}

#[inline]
fn with_own(symbols: &Symbols<'_>, word: &str) -> Result<Prefixed, ErrorKind> {
    symbols.unshadowed(word).map_or_else(|| symbols.named(word), Ok)
}

/// The units that a text may name besides the built-in ones.
#[derive(Clone, Copy)]
pub(super) struct Symbols<'a> {
    /// Those of a registry.
    pub registered: &'a [&'static Unit],
    /// Those of the type that is being read.
    pub terms: Terms<'a>,
    /// The dimension of that type, for its base units.
    pub dimension: Chain<'a, BasePower>,
    /// All that the type asks for.
    pub wanted: Option<&'static Wanted>,
    /// The decimal mark of a number among the units.
    pub mark: DecimalMark,
    /// How to look a word up, if any of the above may shadow the catalogue.
    pub lookup: Option<Lookup>,
}

impl Symbols<'_> {
    pub const BUILT_IN: Self = Self {
        registered: &[],
        terms: Chain::EMPTY,
        dimension: Chain::EMPTY,
        wanted: None,
        mark: DecimalMark::Point,
        lookup: Some(with_own),
    };

    /// The symbols of the type that is being read.
    #[inline]
    pub fn of(wanted: &'static Wanted) -> Self {
        let (terms, dimension) = (wanted.terms(), wanted.dimension);
        Self { terms, dimension, wanted: Some(wanted), lookup: wanted.lookup, ..Self::BUILT_IN }
    }

    /// Whether the type that is being read can itself have printed `units`.
    #[inline]
    pub fn may_print(&self, units: Terms<'_>) -> bool {
        self.wanted.is_some_and(|wanted| wanted.units.is_none_or(|own| are_equal(own, units)))
    }

    /// The first of the type's own units that prints as `word`, and any other of another size.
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
                || !Lean::are_equal(Chain::new(&[first]), Chain::new(&[*other]))
        };
        Some((first, own.find(differs)))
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
            (found, None) => self.catalogued(word, found),
        }
    }

    /// What `word` means, given what the catalogue has `found` for it.
    #[cfg_attr(debug_assertions, inline)]
    fn catalogued(
        &self,
        word: &str,
        found: Result<Builtin, ErrorKind>,
    ) -> Result<Prefixed, ErrorKind> {
        let mark = || lookup_tersely(Target::of(self.wanted?).symbol_for_mark(word)?).ok();
        built_in(word, found.or_else(|kind| mark().ok_or(kind))?)
    }
}

/// The unit that the catalogue has for `word`, unless people mean another by it.
#[inline]
fn built_in(word: &str, Builtin { index, prefix }: Builtin) -> Result<Prefixed, ErrorKind> {
    let unit = Unit::builtin(index);
    // The Calorie of food labels is a kilocalorie, but a heading capitalizes either.
    if word.starts_with('C') && prefix == Prefix::NONE && is_among(unit, <u!(crate "cal")>::TERMS) {
        return Err(ErrorKind::UnknownUnit);
    }
    Ok((unit, prefix))
}

impl<'t> Vocabulary<'t> for Symbols<'_> {
    type Unit = Prefixed;

    const TAKES_NUMBERS: bool = true;

    #[inline]
    fn resolve(&self, word: Word<'t>) -> Result<Prefixed, ErrorKind> {
        match word {
            Word::Name(name) => match self.lookup {
                Some(own) => own(self, name),
                None => self.catalogued(name, lookup_tersely(name)),
            },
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
