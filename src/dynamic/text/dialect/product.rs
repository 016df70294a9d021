//! A text that a dialect is reading, and the units found in it so far.

use core::fmt::Write;
use core::ops::Range;

use unitful_syntax::{
    Buffer, Builtin, Coefficient, Error, ErrorKind, Exponent, Prefix, lookup_symbol, parse_units,
    spells,
};

use crate::describe::{Chain, Nature, Term, Terms, Unit};
use crate::dynamic::powers::Powers;
use crate::dynamic::text::collect;
use crate::dynamic::text::error::Cause;
use crate::dynamic::text::symbols::{Prefixed, Symbols};
use crate::dynamic::{DynUnits, ParseError};
use crate::number::{Between, Scaling};

pub struct Product<'t> {
    pub text: &'t str,
    /// Where the units start.
    pub start: usize,
    /// The next byte to read.
    pub at: usize,
    registered: &'t [&'static Unit],
    /// The scalar factors, or the first fault among them.
    factors: Result<Powers<Term>, Cause>,
    /// An affine unit or a level, for as long as it is the only unit.
    reading: Option<Term>,
    has_unit: bool,
    /// Whether an affine unit is a factor or has a power, and so stands for its interval.
    pub has_interval: bool,
}

/// A unit of the registry, or what a standard's table has.
pub enum Found<S> {
    Own(Prefixed),
    Standard(S),
}

impl<'t> Product<'t> {
    #[inline]
    pub fn new(text: &'t str, start: usize, registered: &'t [&'static Unit]) -> Self {
        let factors = Ok(Powers::EMPTY);
        let (reading, has_unit, has_interval) = (None, false, false);
        Self { text, start, at: start, registered, factors, reading, has_unit, has_interval }
    }

    /// An empty product for a part of the text, which starts at the next byte.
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

    /// An error in what was read since `start`, with the words that follow its quotation.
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

    /// What `word` means, given what the standard has `found`. A symbol of the registry comes before
    /// that, and one with a prefix after it.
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
        let term = Term { unit, prefix, exponent };
        if unit.as_number().is_some() {
            return self.push(term);
        }
        let is_first = !core::mem::replace(&mut self.has_unit, true);
        if is_first && exponent == Exponent::ONE && !matches!(unit.nature(), Nature::Scalar) {
            self.reading = Some(term);
            return;
        }
        for term in self.reading.take().into_iter().chain([term]) {
            self.has_interval |= matches!(term.unit.nature(), Nature::Affine { .. });
            self.push(term);
        }
    }

    #[inline]
    fn push(&mut self, term: Term) {
        if let Ok(Err(cause)) = self.factors.as_mut().map(|it| collect::include(it, term)) {
            self.factors = Err(cause);
        }
    }

    #[inline]
    pub fn times_number(&mut self, number: Coefficient, power: i32) {
        self.times((Unit::Number(number), Prefix::NONE), Exponent::whole(power));
    }

    /// Multiplies by a power of the unit with this definition and prefix. The prefix goes to the
    /// first factor if that can show it, and is otherwise a number.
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

    /// The affine unit or the level, if that is the only unit.
    #[cfg(feature = "udunits")]
    #[inline]
    pub fn reading(&self) -> Option<Nature> {
        self.reading.map(|term| term.unit.nature())
    }

    /// The units that were read.
    #[inline(never)]
    pub fn units(&self) -> Result<Terms<'_>, ParseError> {
        let (units, scale) = self.scaled_units()?;
        let is_plain =
            scale.iter().next().is_none() || is_near(Between(scale, Chain::EMPTY).apply(1.0), 1.0);
        if is_plain { Ok(units) } else { Err(self.refusal(self.start, SCALED_READING)) }
    }

    /// The same, and the numbers that multiply the values of an affine unit or a level. No units can
    /// stand for such a pair.
    #[inline(never)]
    pub fn scaled_units(&self) -> Result<(Terms<'_>, Terms<'_>), ParseError> {
        let refusal = |cause| ParseError::new(cause, self.text, self.start..self.at);
        let factors = self.factors.as_ref().map_err(|&cause| refusal(cause))?;
        DynUnits::check(factors).map_err(|limit| refusal(Cause::Limit(limit)))?;
        Ok(match &self.reading {
            Some(reading) => (Chain::new(core::slice::from_ref(reading)), factors.chain()),
            None => (factors.chain(), Chain::EMPTY),
        })
    }

    /// Forgets what was read, and holds `scale` in its place.
    #[cfg(feature = "udunits")]
    #[inline]
    pub fn replace(&mut self, scale: Term) {
        (self.factors, self.reading) = (Ok(Powers::EMPTY), Some(scale));
    }
}

const SCALED_READING: &str = "has no size here: it is a multiple of a scale with its own zero; \
                              read it with its value, which then comes in degrees or decibels";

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
