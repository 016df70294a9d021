//! Printing with the prefix that suits the value.

use core::fmt::{self, Display, Write};

use unitful_syntax::{Buffer, Prefix, UNITS, lookup};

use super::{Ordered, Quantity};
use crate::describe::{Chain, Term, Terms, fmt_quantity, printed_order};
use crate::factor::Conversion;
use crate::number::{Real, Scaling};
use crate::units::Units;

impl<T, D, U> Quantity<T, D, U> {
    /// Returns a value that prints this quantity with the engineering prefix that suits its value.
    ///
    /// It keeps the notation of `{}`. For text that people read, use
    /// [`pretty().auto()`](crate::pretty::Pretty::auto).
    ///
    /// The prefix goes on the first unit that takes prefixes and is not a divisor. It is the one
    /// that leaves the smallest number of 1 or more, after rounding to the precision. A binary
    /// prefix is replaced only by another binary one. A prefix is skipped if it would spell another
    /// unit, as femto and `t` do, or if people would read it as one, as they do `mt`.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((-2e-4 * u!("A/m")).compact().to_string(), "-200 μA m^-1");
    /// assert_eq!(format!("{:.1}", (47_000 * u!("Ω")).compact()), "47.0 kΩ");
    /// assert_eq!(format!("{:.1}", (999.96 * u!("V")).compact()), "1.0 kV");
    /// ```
    #[doc(alias = "engineering")]
    pub fn compact(self) -> Compact
    where
        T: Ordered,
        U: Units,
    {
        let value = self.value.to_real().nearest_f64();
        Compact { value, single: T::Real::IS_SINGLE, terms: U::TERMS }
    }
}

/// What [`Quantity::compact`] returns. It prints as a quantity does, with the same options.
#[derive(Clone, Copy)]
pub struct Compact {
    value: f64,
    /// Whether the value came from an `f32`, and so has fewer digits.
    single: bool,
    terms: Terms<'static>,
}

impl Compact {
    /// The term whose prefix changes.
    #[inline]
    fn leading_term(&self) -> Option<&'static Term> {
        let can_change = |term: &&Term| {
            term.exponent.numer() > 0
                && term.exponent.denom() == 1
                && Prefix::all().any(|prefix| term.unit.prefixes().allow(prefix))
        };
        let has_size = self.value.is_finite() && self.value != 0.0;
        self.terms.iter().filter(can_change).min_by(|a, b| printed_order(a, b)).filter(|_| has_size)
    }

    /// The number to print, and the term that takes the place of `old`.
    #[inline]
    fn choose(&self, old: &Term, precision: Option<usize>) -> Option<(f64, Term)> {
        let (value, new) = self.best_prefix(old)?;
        // Rounding can reach the next prefix.
        let rounded = Self { value: as_printed(value, precision), ..*self };
        let mut new = rounded.best_prefix(&new).map_or(new, |(_, next)| next);
        // The nearest prefix on the way to none is the one that a reader expects instead.
        while new.prefix != old.prefix && new.is_misread() {
            let size = |prefix: &Prefix| prefix.power().abs();
            let is_nearer = |prefix: &Prefix| {
                prefix.radix() == 10
                    && prefix.power() % 3 == 0
                    && prefix.power().signum() == new.prefix.power().signum()
                    && size(prefix) < size(&new.prefix)
                    && reads_back(&Term { prefix: *prefix, ..new })
            };
            new.prefix = Prefix::all().filter(is_nearer).max_by_key(size).unwrap_or(Prefix::NONE);
        }
        Some((self.value_with(old, &new)?, new))
    }

    /// The smallest number of at least 1 that a prefix gives, or else the largest.
    #[inline]
    fn best_prefix(&self, old: &Term) -> Option<(f64, Term)> {
        let in_series = |prefix: &Prefix| match old.prefix.radix() {
            10 => prefix.radix() == 10 && prefix.power() % 3 == 0,
            radix => prefix.radix() == radix || *prefix == Prefix::NONE,
        };
        let badness = |value: f64| {
            if value.abs() < 1.0 { (true, -value.abs()) } else { (false, value.abs()) }
        };
        (Prefix::all().chain([Prefix::NONE]))
            .filter(|&prefix| in_series(&prefix) && old.unit.prefixes().allow(prefix))
            .map(|prefix| Term { prefix, ..*old })
            .filter(|new| new.prefix == old.prefix || reads_back(new))
            .filter_map(|new| Some((self.value_with(old, &new)?, new)))
            .filter(|(value, _)| value.is_normal())
            .min_by(|a, b| badness(a.0).partial_cmp(&badness(b.0)).expect("both are finite"))
    }

    #[inline]
    fn value_with(&self, old: &Term, new: &Term) -> Option<f64> {
        if old.prefix.radix() != 10 {
            let [old, new] = [old, new].map(|term| Chain::new(core::slice::from_ref(term)));
            return Some(Conversion::of_intervals(old, new).apply(self.value));
        }
        // Moving the decimal point keeps the digits, where a multiplication would add noise.
        let shift = i32::from(old.prefix.power() - new.prefix.power()) * old.exponent.numer();
        let mut text = Buffer::<32>::EMPTY;
        self.write_number(self.value, &mut text, |number, out| write!(out, "{number:e}")).ok()?;
        let (digits, power) = text.as_str().split_once('e')?;
        let mut shifted = Buffer::<32>::EMPTY;
        write!(shifted, "{digits}e{}", power.parse::<i32>().ok()? + shift).ok()?;
        shifted.as_str().parse().ok()
    }

    fn write_number<W>(
        &self,
        value: f64,
        out: &mut W,
        write: impl Fn(&dyn Printable, &mut W) -> fmt::Result,
    ) -> fmt::Result {
        if self.single { write(&(value as f32), out) } else { write(&value, out) }
    }

    #[inline]
    fn print(&self, value: f64, terms: Terms<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = |f: &mut fmt::Formatter<'_>| {
            self.write_number(value, f, |number, f| Display::fmt(number, f))
        };
        fmt_quantity(&number, terms, f)
    }
}

trait Printable: Display + fmt::LowerExp {}

impl Printable for f32 {}
impl Printable for f64 {}

/// The number that `value` prints as, with this precision.
#[inline]
pub(super) fn as_printed(value: f64, precision: Option<usize>) -> f64 {
    let mut text = Buffer::<64>::EMPTY;
    // A text that is too long for the buffer has every digit of the number.
    let printed = precision.and_then(|precision| write!(text, "{value:.precision$}").ok());
    printed.and_then(|()| text.as_str().parse().ok()).unwrap_or(value)
}

/// Whether the term's prefix and symbol together spell that unit and no other.
#[inline]
fn reads_back(term: &Term) -> bool {
    let mut spelling = Buffer::<32>::EMPTY;
    if write!(spelling, "{}{}", term.prefix.symbol(), term.unit.symbol()).is_err() {
        return true;
    }
    let is_builtin = lookup(term.unit.symbol()).is_ok();
    match lookup(spelling.as_str()) {
        Ok(found) => {
            found.prefix == term.prefix && UNITS[found.index].symbols[0] == term.unit.symbol()
        }
        Err(_) => !is_builtin,
    }
}

/// Calls `then` with the terms of `rest` and `done`, and with `new` in place of `old`. It recurses so
/// that each link of the new chain can live on the stack.
#[inline]
fn replace(
    mut rest: Terms<'static>,
    done: &Terms<'_>,
    (old, new): (&Term, &Term),
    then: &mut dyn FnMut(Terms<'_>) -> fmt::Result,
) -> fmt::Result {
    let Some(term) = rest.pop() else { return then(*done) };
    let is_old = term.has_same_unit(old);
    replace(rest, &Chain::link(if is_old { new } else { term }, done), (old, new), then)
}

impl Display for Compact {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.leading_term().and_then(|old| Some((old, self.choose(old, f.precision())?))) {
            Some((old, (value, new))) => {
                replace(self.terms, &Chain::EMPTY, (old, &new), &mut |terms| {
                    self.print(value, terms, f)
                })
            }
            None => self.print(self.value, self.terms, f),
        }
    }
}

impl fmt::Debug for Compact {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
