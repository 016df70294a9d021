//! The words of a [`ParseError`]. They are worked out only when it is printed.

use core::fmt::{self, Debug, Display};

use super::error::{Cause, ParseError};
use super::symbols::Symbols;
use super::{collect, read, repair};
use crate::describe::Printed;
use crate::factor::Unfit;
use crate::number::short_name;

impl Display for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // To name a dimension, the message reads the text again. Parsing itself then formats
        // nothing.
        let (text, excerpt) = (self.syntax.quoted(), self.syntax.whole_excerpt());
        match self.cause {
            None => write!(f, "{}", self.syntax),
            Some(Cause::Limit(limit)) => write!(f, "the units {text} are past a limit; {limit}"),
            Some(Cause::LevelInProduct) => write!(
                f,
                "{text} has a level in a product or a power, but a level is a logarithm; \
                 use a linear unit such as `mW`, or the gain `dB`"
            ),
            Some(Cause::NoUnit(wanted)) => write!(f, "the unit is missing after {text}; {wanted}"),
            Some(Cause::Mismatch(wanted)) => {
                write!(f, "{text} has the wrong dimension")?;
                match excerpt.and_then(|units| collect::units(units, &Symbols::of(wanted)).ok()) {
                    Some(found) => write!(f, ", `{}`; ", found.dimension().label()),
                    None => f.write_str("; "),
                }?;
                repair::write_for_mismatch(f, excerpt, wanted)
            }
            Some(Cause::Misreading(misreading)) => write!(f, "{text} {misreading}"),
            Some(Cause::PerCount) => write!(
                f,
                "{text} is ambiguous: a count may be a tick of the scale, or of a difference; \
                 write the scale alone, as in `0.1 °C`, or a linear unit, as in `K/count`"
            ),
            Some(Cause::Bearing) => write!(
                f,
                "{text} is ambiguous: it is an angle with a compass direction, or an angle times \
                 newtons, siemens or watts; write the angle alone, negative for south or west, \
                 or use `*` for a product"
            ),
            Some(Cause::Apostrophe) => write!(
                f,
                "{text} is ambiguous: the apostrophe may be a unit or stand between thousands; \
                 put a space after it, or leave it out"
            ),
            Some(Cause::MeterInTime { whole, is_time_last }) => {
                let dimension = if is_time_last { "Time" } else { "Length" };
                write!(f, "{text} has the dimension `{dimension}`, unlike the term before it; ")?;
                f.write_str("for minutes write `")?;
                write_with_minutes(
                    f,
                    Some(whole.as_str().trim()).filter(|it| !it.is_empty()).unwrap_or("m"),
                )?;
                f.write_str("`")
            }
            Some(Cause::ExpectedInCapitals([symbol, name])) => write!(
                f,
                "{text} is ambiguous, since it may be the expected units in capitals: \
                 write `{}` or `{}`",
                symbol.as_str(),
                name.as_str()
            ),
            Some(Cause::UnknownVariant(variants)) => {
                write!(f, "{text} names no known variant of its unit; write one with")?;
                variants.iter().enumerate().try_for_each(|(at, (names, _))| {
                    let name = names.split('|').next().unwrap_or_default();
                    write!(f, "{} `({name})`", if at == 0 { "" } else { " or" })
                })
            }
            Some(Cause::InType { units, wanted }) if self.is_of_unknown_word() => {
                repair::write_for_unknown(f, &self.syntax, units.as_str(), wanted)
            }
            Some(Cause::InType { units, wanted }) => {
                repair::write_for_other(f, &self.syntax, units.as_str(), wanted)
            }
            Some(Cause::NotExpected(units)) => write!(
                f,
                "{text} has no reading with the dimension of `{}`; write such a unit",
                Some(units.as_str()).filter(|it| !it.is_empty()).unwrap_or("1")
            ),
            Some(Cause::TwoFit([first, second])) => {
                write!(
                    f,
                    "{text} is ambiguous: write `{}` or `{}`",
                    first.as_str(),
                    second.as_str()
                )
            }
            Some(Cause::UnlikeTerm { wanted, has_own }) => {
                let symbols = wanted.map_or(Symbols::BUILT_IN, Symbols::of);
                let read = |term| read::as_written::<f64>(term, &symbols).ok();
                match excerpt.filter(|_| !has_own).and_then(read) {
                    Some(found) => {
                        write!(f, "{text} has the dimension `{}`", found.dimension().label())
                    }
                    None => write!(f, "{text} has another dimension"),
                }?;
                f.write_str(
                    ", unlike the term before it; \
                     give all terms one dimension, or write `^` before a power",
                )
            }
            Some(Cause::ReadingInSum) => write!(
                f,
                "{text} cannot be added, since an affine unit or a level stands alone; \
                 write one number"
            ),
            Some(Cause::NotSmaller) => write!(
                f,
                "{text} is not in a smaller unit than the term before it; \
                 write one quantity, from large units to small as in `6 ft 9 in`"
            ),
            Some(Cause::Unfit { why, number, target }) => {
                let number = short_name(number);
                write!(f, "{text}")?;
                let units = target.and_then(|target| target.units);
                if let Some(units) = units.filter(|units| units.iter().next().is_some()) {
                    write!(f, " in `{}`", Printed(units))?;
                }
                match why {
                    Unfit::Inexact => write!(f, " is not exact as `{number}`; round the value"),
                    Unfit::OutOfRange => {
                        write!(
                            f,
                            " is out of the range of `{number}`; check the number and its unit"
                        )
                    }
                    Unfit::Undefined => write!(f, " is no finite number; write a value that is"),
                }
            }
        }
    }
}

/// Writes `text` with `min` for each `m` that is a word of its own.
#[inline]
fn write_with_minutes(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    text.split_inclusive(|c: char| !c.is_alphabetic()).try_for_each(|part| {
        match part.strip_prefix('m').filter(|rest| !rest.starts_with(char::is_alphabetic)) {
            Some(rest) => write!(f, "min{rest}"),
            None => f.write_str(part),
        }
    })
}

impl Debug for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("ParseError");
        fields.field("message", &format_args!("{self}")).field("span", &self.span()).finish()
    }
}

impl core::error::Error for ParseError {}
