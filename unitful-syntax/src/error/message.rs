//! The words of each error: what is wrong, then the repair.

use core::fmt::{self, Display, Formatter};

use super::quoted::is_unprintable;
use super::{Error, ErrorKind};
use crate::class::contains;
use crate::limits::MAX_POWER_OF_TEN;
use crate::spelling::write_unknown;
use crate::{AMBIGUOUS, Exponent, MAX_DEPTH, MAX_LENGTH, Prefix};

impl Display for Error {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let text = self.quoted();
        match self.kind {
            ErrorKind::UnknownUnit => write_unknown(f, self.excerpt.as_str(), &text),
            ErrorKind::AmbiguousUnit(meanings) => write!(f, "{text} is ambiguous: {meanings}"),
            ErrorKind::AmbiguousRow(row) => {
                write!(f, "{text} is ambiguous: {}", AMBIGUOUS[usize::from(row)].1)
            }
            ErrorKind::PrefixOnAffine => write!(
                f,
                "an affine unit takes no prefix, but {text} has one; \
                 put the prefix on the absolute scale, as in `mK`, or a space between two units"
            ),
            ErrorKind::UnknownPrefix => {
                write!(f, "unknown prefix {text}; if it is a unit, put a space before the brace")
            }
            ErrorKind::EmptyBraces => {
                write!(f, "{text} names no unit; put one between the braces, as in `{{Smoot}}`")
            }
            ErrorKind::NoScope => {
                write!(f, "{text} has braces, which work only in macros; write the unit's symbol")
            }
            ErrorKind::NoUnits => f.write_str("the unit string is empty; write `1` for no units"),
            ErrorKind::ExpectedUnit if self.span.is_empty() => {
                f.write_str("a unit is missing at the end; add one, or remove the operator")
            }
            ErrorKind::ExpectedUnit => {
                write!(f, "expected a unit, found {text}; put a unit before it, or remove it")
            }
            ErrorKind::NumberInUnits => write!(
                f,
                "expected a unit, found the number {text}; \
                 keep numbers in the value, and write a power as `m^2` or `Hz^(1/2)`"
            ),
            ErrorKind::Unexpected => {
                write!(f, "unexpected {text}; join units with `*`, `/` or a space")
            }
            ErrorKind::Unclosed => write!(f, "{text} is never closed; close it, or remove it"),
            ErrorKind::Unopened => write!(f, "{text} closes nothing; remove it, or add a `(`"),
            ErrorKind::TwoReadings { divisor } => {
                write!(f, "{text} is ambiguous: ")?;
                self.write_groupings(f, divisor)
            }
            ErrorKind::BadPower => {
                write!(f, "{text} is not a power; write one as in `m^2`, `s^-1` or `Hz^(1/2)`")
            }
            ErrorKind::BarePower => write!(
                f,
                "{text} after a unit is unclear; write `^` before a power, or a unit after a number"
            ),
            ErrorKind::TwoPowers => {
                write!(f, "{text} has two powers; write one, or use parentheses as in `(m^2)^3`")
            }
            ErrorKind::PowerTooLarge => write!(
                f,
                "the exponent in {text} is past the limit; \
                 its numerator and denominator may each be at most {}",
                Exponent::LIMIT
            ),
            ErrorKind::TooLong => {
                write!(f, "the text is too long; the limit is {MAX_LENGTH} bytes")
            }
            ErrorKind::TooDeep => {
                write!(f, "parentheses are nested too deeply; the limit is {MAX_DEPTH} levels")
            }
            ErrorKind::Empty => {
                f.write_str("the text is empty; write a number and a unit, as in `5 m`")
            }
            ErrorKind::ExpectedNumber if self.span.is_empty() => {
                f.write_str("the number is missing after the sign; write one, as in `-5 m`")
            }
            ErrorKind::ExpectedNumber => {
                write!(f, "the number is missing before {text}; start with one, as in `5 m`")
            }
            ErrorKind::TwoNumbers => {
                let (whole, rest) = self.excerpt.as_str().split_once(',').unwrap_or_default();
                write!(
                    f,
                    "{text} is ambiguous: write `{whole}{rest}` if the comma groups thousands, "
                )?;
                write!(f, "or `{whole}.{rest}` if it is a decimal mark")
            }
            ErrorKind::BadGroups => write!(
                f,
                "{text} is not a number; use one decimal mark and groups of three, as in `1,234.5`"
            ),
            ErrorKind::ZeroDenominator => write!(f, "{text} divides by zero; correct the fraction"),
            ErrorKind::ImproperFraction => write!(
                f,
                "{text} is unclear; after a whole number write a fraction below 1, as in `1 1/2`"
            ),
            ErrorKind::LongFraction => {
                write!(f, "{text} is past the limit of 128 bits for a fraction; write a decimal")
            }
            ErrorKind::PowerOfTenTooLarge => write!(
                f,
                "the power of ten in {text} is past the limit; \
                 it may be at most {MAX_POWER_OF_TEN}"
            ),
            ErrorKind::FractionalPowerOfTen => {
                write!(f, "{text} is not a whole power of ten; write the number as a decimal")
            }
            ErrorKind::TermWithoutUnit => {
                write!(f, "the unit is missing after {text}; give each term one, as in `6 ft 9 in`")
            }
            ErrorKind::PowerOrTerm => write!(
                f,
                "{text} is ambiguous: write `^` before a power, or only a space before another term"
            ),
            ErrorKind::PrefixOrMultiple => {
                let (unit, power) = self.excerpt.as_str().split_at_checked(2).unwrap_or_default();
                let decades =
                    Prefix::from_symbol(unit.trim_end_matches('m')).map_or(0, Prefix::power);
                let sign = if power.starts_with('-') { "-" } else { "" };
                write!(
                    f,
                    "{text} is ambiguous: write `10^{sign}{decades} m^{power}` if the prefix counts \
                     the whole, or `{unit}^{power}` if it is raised with the meter"
                )
            }
            ErrorKind::NoGaugeUnit => write!(
                f,
                "{text} is a gauge pressure in a unit that has none; write the pressure in \
                 `barg`, `psig` or `kPag`, or define the unit with `affineunit!`"
            ),
            ErrorKind::ClockWithTwoFields => {
                let (first, second) = self.excerpt.as_str().split_once(':').unwrap_or_default();
                write!(
                    f,
                    "{text} is ambiguous: write `{first}h{second}min` for hours and minutes, \
                     or `{first}min{second}s` for minutes and seconds"
                )
            }
            ErrorKind::ClockWithoutType => {
                let (first, rest) = self.excerpt.as_str().split_once(':').unwrap_or_default();
                let (second, third) = rest.split_once(':').unwrap_or_default();
                write!(
                    f,
                    "{text} has no units; write `{first}h{second}min{third}s` for a time, \
                     or `{first}°{second}′{third}″` for an angle"
                )
            }
            ErrorKind::BadClock => write!(
                f,
                "{text} is not a time; write hours, minutes and seconds alone, as in `1:30:00`, \
                 with the last two below 60"
            ),
            ErrorKind::Uncertainty => write!(
                f,
                "{text} has an uncertainty, which a plain number cannot hold; read it into a \
                 quantity of `Measured`, with the feature `uncertainty`, or write the value alone"
            ),
            ErrorKind::Other(words) => write!(f, "{text} {words}"),
        }
    }
}

impl Error {
    /// Writes both readings of a product that follows a divisor.
    #[inline]
    fn write_groupings(&self, f: &mut Formatter<'_>, (start, end): (u16, u16)) -> fmt::Result {
        let parts = self.whole_excerpt().filter(|text| !contains(text, is_unprintable));
        let parts = parts.and_then(|text| {
            Some((text.split_at_checked(start.into())?, text.split_at_checked(end.into())?))
        });
        match parts {
            Some(((dividend, divisors), (quotient, factors))) => {
                write!(f, "write `{dividend}({divisors})` or `({quotient}){factors}`")
            }
            None => f.write_str("use parentheses, as in `J/(kg K)` or `(J/kg) K`"),
        }
    }
}
