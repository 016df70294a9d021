//! The vocabulary at run time: the catalogue, the caller's own units, and the meanings that depend
//! on the target.

use unitful_syntax::{
    Coefficient, DecimalMark, ErrorKind, Prefix, Vocabulary, Word, lookup_tersely,
};

use super::own_units::{Lookup, OwnUnits, Prefixed, built_in, with_own};
use super::wanted::Wanted;
use crate::catalog::dimensions::{LengthDim, TimeDim};
use crate::describe::{Terms, Unit};
use crate::dimension::Dimension;
use crate::dynamic::powers::are_equal;
use crate::dynamic::target::Target;

/// All that decides what the words of a text mean.
#[derive(Clone, Copy)]
pub(super) struct Symbols<'a> {
    pub own: OwnUnits<'a>,
    /// How to look a word up, if one of `own` may shadow the catalogue.
    pub lookup: Option<Lookup>,
    /// The type that is being read. Errors refer to it.
    pub wanted: Option<&'static Wanted>,
    /// What that type or `parse_expecting` asks for. It decides what `5'11"` and `1:30:00` mean.
    pub target: Option<&'a Target<'a>>,
    pub mark: DecimalMark,
}

impl Symbols<'_> {
    pub const BUILT_IN: Self = Self {
        own: OwnUnits::NONE,
        lookup: Some(with_own),
        wanted: None,
        target: None,
        mark: DecimalMark::Point,
    };

    /// The symbols of the type that is being read.
    #[inline]
    pub fn of(wanted: &'static Wanted) -> Self {
        Self {
            own: OwnUnits { terms: wanted.terms(), dimension: wanted.dimension, ..OwnUnits::NONE },
            lookup: wanted.lookup,
            wanted: Some(wanted),
            target: Some(&wanted.target),
            ..Self::BUILT_IN
        }
    }

    /// Whether the type that is being read can itself have printed `units`.
    #[inline]
    pub fn may_print(&self, units: Terms<'_>) -> bool {
        self.wanted.is_some_and(|wanted| wanted.units.is_none_or(|own| are_equal(own, units)))
    }

    /// Whether the text must be a length.
    #[inline]
    pub fn wants_length(&self) -> bool {
        self.target.is_some_and(|target| are_equal(target.dimension, LengthDim::POWERS))
    }

    /// The unit that `'` or `"` stands for, if the target is a length or an angle.
    #[inline]
    fn unit_for_quote(&self, quote: &str) -> Option<Prefixed> {
        let (length, angle) = match quote {
            "'" | "’" => ("ft", "′"),
            "\"" | "”" | "''" => ("in", "″"),
            _ => return None,
        };
        let target = self.target?;
        let symbol = match target.dimension.iter().next() {
            None => (target.angle() == 1).then_some(angle),
            Some(_) => self.wants_length().then_some(length),
        }?;
        built_in(symbol, lookup_tersely(symbol).ok()?).ok()
    }
}

impl<'t> Vocabulary<'t> for Symbols<'_> {
    type Unit = Prefixed;

    const TAKES_NUMBERS: bool = true;

    #[inline]
    fn resolve(&self, word: Word<'t>) -> Result<Prefixed, ErrorKind> {
        let Word::Name(name) = word else { return Err(ErrorKind::NoScope) };
        match self.lookup {
            Some(lookup) => lookup(&self.own, name),
            None => lookup_tersely(name).and_then(|unit| built_in(name, unit)),
        }
        .or_else(|kind| self.unit_for_quote(name).ok_or(kind))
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

    #[inline]
    fn wants_time(&self) -> bool {
        self.target.is_some_and(|target| are_equal(target.dimension, TimeDim::POWERS))
    }
}
