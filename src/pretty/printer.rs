//! The one printer, which puts a number and its units together in any notation.

use core::fmt::{self, Formatter, Write};

use super::batch::Batch;
use super::decimal::Decimal;
use super::derived::{are_base_units, named};
use super::figure::{Figure, Form, Rounding};
use super::notation::{Notation, write_text};
use super::number::Number;
use super::product::Product;
use super::scan::Scanned;
use super::spelled::{Spelled, Symbol};
use crate::describe::{Term, Terms, fmt_suffixed, fmt_words, from_fn};
use crate::dynamic::Interpretation;
use crate::factor::Conversion;
use crate::units::Units;

/// What the tag of a quantity says about printing and converting it.
pub struct TagRules {
    pub interpretation: Interpretation,
    /// The tag's own units, if they have the size of the base units.
    units: Option<Spelled<'static>>,
}

impl TagRules {
    #[inline]
    pub const fn new(interpretation: Interpretation, own_units: Option<Terms<'static>>) -> Self {
        // Base units have the size 1, as no units do.
        let units = match own_units {
            Some(own) if Conversion::between(own, Terms::EMPTY).is_identity() => {
                Some(Spelled::new(own))
            }
            _ => None,
        };
        Self { interpretation, units }
    }
}

/// Chooses a prefix for a number and the first of its units.
pub type ChoosePrefix = fn(&Figure, &Term, Rounding) -> Option<(Figure, (Term, Symbol))>;

/// What the methods of `Pretty` set. The notation and the choice of a prefix are pointers, so that a
/// program links only those that it uses.
#[derive(Clone, Copy)]
pub struct Options {
    pub notation: &'static Notation,
    pub tag: &'static TagRules,
    pub choose_prefix: Option<ChoosePrefix>,
    pub rounding: Option<Rounding>,
    pub is_as_written: bool,
    pub is_concise: bool,
    pub is_scientific: bool,
    /// Whether the number was converted, so that a precision applies even to an integer.
    pub is_converted: bool,
}

/// An uncertainty has this many digits, unless an option says otherwise.
pub const UNCERTAIN_DIGITS: Rounding = Rounding::Digits(2);

/// A ratio such as 1/3, whose digits never end, has about as many as a float.
const ENDLESS_DIGITS: Rounding = Rounding::Digits(16);

impl Options {
    pub const DEFAULT: Self = Self {
        notation: &Notation::UNICODE,
        tag: &TagRules { interpretation: Interpretation::Plain, units: None },
        choose_prefix: None,
        rounding: None,
        is_as_written: false,
        is_concise: false,
        is_scientific: false,
        is_converted: false,
    };

    /// The units to print for the type `U`.
    pub fn units_of<U: Units>(&self) -> &'static Spelled<'static> {
        match &self.tag.units {
            _ if self.is_as_written => const { &Spelled::new(U::TERMS) },
            Some(own) if are_base_units(U::TERMS) => own,
            _ => const { &Spelled::new(named(U::TERMS)) },
        }
    }

    /// [`Self::units_of`] for run-time units.
    #[inline]
    pub fn units<'a>(&self, terms: Terms<'a>) -> Spelled<'a> {
        match &self.tag.units {
            _ if self.is_as_written => Spelled::new(terms),
            Some(own) if are_base_units(terms) => *own,
            _ => Spelled::new(named(terms)),
        }
    }

    /// Prints units alone, with the width, fill and alignment of `f`.
    #[inline]
    pub fn fmt_units(&self, units: &Spelled<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        let product = Product { units, first: None };
        fmt_words(&from_fn(|out| product.write_alone(self.notation, out)), f)
    }

    /// Prints a quantity with all the flags of `f`.
    #[inline]
    pub fn fmt(
        &self,
        number: Number<'_>,
        units: &Spelled<'_>,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        match f.width() {
            None => self.write(number, units, f),
            Some(_) => fmt_suffixed(&from_fn(|out| self.write(number, units, out)), "", f),
        }
    }

    /// The number after the options that change it, or `None` if it is printed as it prints itself.
    #[inline]
    fn rounded(
        &self,
        number: Number<'_>,
        precision: Option<usize>,
        units: &Spelled<'_>,
    ) -> Option<(Figure, Option<(Term, Symbol)>)> {
        let asked = self.rounding.or(precision.map(Rounding::Places));
        let changes = self.rounding.is_some() || self.choose_prefix.is_some() || self.is_scientific;
        if !(changes || self.is_converted && precision.is_some()) {
            return None;
        }
        let mut figure = match asked {
            None => number.figure(),
            // Every other number prints all its digits by itself.
            Some(Rounding::None) => number.figure().filter(|it| it.uncertainty.is_some()),
            Some(rounding) => number.figure_to_round(rounding),
        }?;
        let rounding = asked.unwrap_or(match figure.uncertainty {
            Some(_) => UNCERTAIN_DIGITS,
            None if figure.value.is_cut => ENDLESS_DIGITS,
            None => Rounding::None,
        });
        let choice = self.choose_prefix.and_then(|choose| choose(&figure, units.at(0).0, rounding));
        if let Some((figure, unit)) = choice {
            return Some((figure, Some(unit)));
        }
        figure.round(rounding);
        Some((figure, None))
    }

    /// Writes a quantity with the precision and the sign of `f`.
    #[inline]
    fn write(&self, number: Number<'_>, units: &Spelled<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        let (has_plus, precision, notation) = (f.sign_plus(), f.precision(), self.notation);
        let out = &mut Batch::new(f);
        let mut product = Product { units, first: None };
        let scanned = match self.rounded(number, precision, units) {
            Some((figure, unit)) => {
                product.first = unit;
                Scanned::Figure(figure)
            }
            None => match number.scan(precision) {
                Scanned::Figure(figure) if figure.value.is_cut => Scanned::Other { is_sum: false },
                scanned => scanned,
            },
        };

        write_text(notation.commands[usize::from(product.is_empty())], out)?;
        if !matches!(scanned, Scanned::Figure(_)) {
            write_text(notation.verbatim, out)?;
        }
        write_text(notation.around_number[0], out)?;
        let mut is_plural = true;
        match &scanned {
            Scanned::Figure(figure) => {
                let is_fixed = self.rounding.is_none_or(|rounding| rounding == Rounding::None)
                    && (precision.is_some() || number.may_be_long_integer(figure));
                let is_scientific = self.is_scientific || !is_fixed && figure.needs_power_of_ten();
                is_plural = !figure.value.is_fraction_of(&Decimal::ONE);
                let times_ten = is_scientific.then_some(notation.times_ten);
                let form = Form { times_ten, is_concise: self.is_concise, has_plus };
                figure.write(form, notation, out)
            }
            Scanned::Infinity { is_negative } => {
                write_text(
                    if *is_negative {
                        "-"
                    } else if has_plus {
                        "+"
                    } else {
                        ""
                    },
                    out,
                )?;
                out.write_str(notation.infinity)
            }
            Scanned::NotANumber => out.write_str(notation.not_a_number),
            Scanned::Ratio([numer, denom]) => {
                is_plural = !numer.is_fraction_of(denom);
                number.write_verbatim(has_plus, precision, notation, out)
            }
            Scanned::Other { is_sum } => {
                let is_enclosed = *is_sum && !product.is_empty();
                write_text(if is_enclosed { "(" } else { "" }, out)?;
                number.write_verbatim(has_plus, precision, notation, out)?;
                write_text(if is_enclosed { ")" } else { "" }, out)
            }
        }?;
        write_text(notation.around_number[1], out)?;
        if !product.is_empty() {
            product.write_after_number(is_plural, notation, out)?;
        }
        out.flush()
    }
}
