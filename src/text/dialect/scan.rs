//! A text that a dialect is reading, and the units found in it so far.

use core::fmt::Write;
use core::ops::Range;

use unitful_syntax::{
    Buffer, Builtin, Coefficient, Error, ErrorKind, Exponent, Prefix, lookup_symbol, parse_units,
    spells,
};

use crate::describe::{Nature, Terms, Unit};
use crate::text::ParseError;
use crate::text::collect::Factors;
use crate::text::own_units::Prefixed;
use crate::text::symbols::Symbols;

pub struct Scan<'t> {
    pub text: &'t str,
    /// Where the units start.
    pub start: usize,
    /// The next byte to read.
    pub at: usize,
    registered: &'t [&'static Unit],
    factors: Factors,
    /// Whether an affine unit has been read. In a product or a power it stands for a difference.
    pub has_affine: bool,
}

/// A unit of the registry, or what a standard's table has.
pub enum Found<S> {
    Own(Prefixed),
    Standard(S),
}

impl<'t> Scan<'t> {
    #[inline]
    pub fn new(text: &'t str, start: usize, registered: &'t [&'static Unit]) -> Self {
        Self { text, start, at: start, registered, factors: Factors::None, has_affine: false }
    }

    /// A new scan for a part of the text, which starts at the next byte.
    #[cfg(feature = "udunits")]
    #[inline]
    pub fn inner(&self) -> Self {
        Self::new(self.text, self.at, self.registered)
    }

    #[inline]
    pub fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    #[inline]
    pub fn eat(&mut self, wanted: &str) -> bool {
        let is_next = self.rest().starts_with(wanted);
        self.at += if is_next { wanted.len() } else { 0 };
        is_next
    }

    #[inline]
    pub fn eat_while(&mut self, class: fn(char) -> bool) -> &'t str {
        let rest = self.rest();
        let len = rest.find(|c| !class(c)).unwrap_or(rest.len());
        self.at += len;
        &rest[..len]
    }

    #[inline]
    pub fn error(&self, kind: ErrorKind, span: Range<usize>) -> ParseError {
        ParseError::syntax(Error::new(kind, self.text, span))
    }

    /// An error in the next character.
    #[inline]
    pub fn error_here(&self, kind: ErrorKind) -> ParseError {
        self.error(kind, self.at..self.at + self.rest().chars().next().map_or(0, char::len_utf8))
    }

    /// Returns an error that quotes what was read since `start`, followed by `words`.
    #[inline]
    pub fn refusal(&self, start: usize, words: &'static str) -> ParseError {
        self.error(ErrorKind::Other(words), start..self.at)
    }

    /// The exponent `outer × written` of the factor that was read since `start`.
    #[inline]
    pub fn exponent(&self, start: usize, outer: i32, written: &str) -> Result<i32, ParseError> {
        (written.parse::<i32>().ok().and_then(|own| own.checked_mul(outer)))
            .filter(|power| power.unsigned_abs() <= Exponent::LIMIT as u32)
            .ok_or_else(|| self.error(ErrorKind::PowerTooLarge, start..self.at))
    }

    /// Decides between the unit that the standard has `found` for `word` and those of the registry.
    /// A whole symbol of the registry wins over the standard, and a prefixed one loses.
    #[inline]
    pub fn or_registered<S, E>(&self, word: &str, found: Result<S, E>) -> Result<Found<S>, E> {
        let registered = |is_prefixed: bool| {
            let mut own = self.registered.iter().filter_map(|&&unit| {
                let prefix = spells(word, unit.symbol(), unit.prefixes())?;
                ((prefix != Prefix::NONE) == is_prefixed).then_some(Found::Own((unit, prefix)))
            });
            own.next().filter(|_| own.next().is_none())
        };
        let others = || found.map(Found::Standard).or_else(|why| registered(true).ok_or(why));
        registered(false).map_or_else(others, Ok)
    }

    #[inline(never)]
    pub fn times(&mut self, (unit, prefix): Prefixed, exponent: Exponent) {
        self.has_affine |= matches!(unit.nature(), Nature::Affine { .. });
        self.factors.push((unit, prefix), exponent);
    }

    #[inline]
    pub fn times_number(&mut self, number: Coefficient, power: i32) {
        self.times((Unit::Number(number), Prefix::NONE), Exponent::whole(power));
    }

    /// Multiplies by a power of the unit with this definition and prefix. The prefix goes on the
    /// first factor if that factor prints and parses with it, and otherwise becomes a number.
    #[inline(never)]
    pub fn times_defined(&mut self, definition: &str, mut prefix: Prefix, power: i32) {
        let mut is_first = true;
        let parsed = parse_units(definition, &Symbols::BUILT_IN, |(unit, mut own), exponent| {
            if core::mem::take(&mut is_first)
                && (own, exponent) == (Prefix::NONE, Exponent::ONE)
                && prints_with(unit, prefix)
            {
                own = core::mem::replace(&mut prefix, Prefix::NONE);
            }
            let exponent = exponent.checked_mul(Exponent::whole(power));
            self.times((unit, own), exponent.ok_or(ErrorKind::PowerTooLarge)?);
            Ok(())
        });
        parsed.expect("a dialect's table is in the default grammar");
        if let Some((number, count)) = size_of(prefix) {
            self.times_number(number, count * power);
        }
    }

    /// Whether what was read is an affine unit, with or without a tick.
    #[inline]
    pub fn is_affine(&self) -> bool {
        matches!(self.factors.terms().nature(), Nature::Affine { .. })
    }

    /// The units that were read.
    #[inline(never)]
    pub fn units(&self) -> Result<Terms<'_>, ParseError> {
        match self.factors.fault() {
            None => Ok(self.factors.terms()),
            Some(cause) => Err(ParseError::new(cause, self.text, self.start..self.at)),
        }
    }

    /// Replaces the units that were read with `scale`.
    #[cfg(feature = "udunits")]
    #[inline]
    pub fn replace(&mut self, scale: Terms<'_>) {
        self.factors = Factors::of(scale);
    }
}

/// The size of a prefix, as a number and its exponent.
#[inline]
pub fn size_of(prefix: Prefix) -> Option<(Coefficient, i32)> {
    match prefix.radix() {
        10 => Some((Coefficient::new(1, prefix.power().into())?, 1)),
        _ => Some((Coefficient::new(1024, 0)?, i32::from(prefix.power() / 10))),
    }
}

/// Whether a built-in unit reads back with this prefix. The femtotonne, for one, does not.
#[inline(never)]
fn prints_with(unit: Unit, prefix: Prefix) -> bool {
    let mut word = Buffer::<32>::EMPTY;
    let is_same = |found: Builtin| (Unit::builtin(found.index), found.prefix) == (unit, prefix);
    prefix == Prefix::NONE
        || unit.as_number().is_none()
            && write!(word, "{}{}", prefix.symbol(), unit.symbol()).is_ok()
            && lookup_symbol(word.as_str()).is_some_and(is_same)
}

/// Whether `x` is `y`, to the 15 digits that other programs print of a float.
#[inline]
pub fn is_near(x: f64, y: f64) -> bool {
    (x - y).abs() <= 1e-14 * y.abs()
}

/// The number with these digits before and after the point, times `10^power`, and whether that is
/// exact. It is `None` for zero, and past the limit of the power.
#[inline]
pub fn decimal(whole: &str, fraction: &str, power: i32) -> Option<(Coefficient, bool)> {
    let mut power = power.checked_sub(fraction.len() as i32)?;
    let (mut digits, mut is_full, mut is_exact) = (0_u64, false, true);
    for digit in whole.bytes().chain(fraction.bytes()).map(|byte| u64::from(byte - b'0')) {
        match digits.checked_mul(10).and_then(|tens| tens.checked_add(digit)) {
            Some(longer) if !is_full => digits = longer,
            _ => (is_full, is_exact, power) = (true, is_exact && digit == 0, power.checked_add(1)?),
        }
    }
    Some((Coefficient::new(digits, power)?, is_exact))
}
