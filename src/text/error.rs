//! The error of reading text.

use core::fmt::{self, Debug, Display};
use core::ops::Range;

use unitful_syntax::{Buffer, DecimalMark, Error, ErrorKind, sizeless};

use super::symbols::Symbols;
use super::target::Misreading;
use super::wanted::Wanted;
use super::{collect, read, repair};
use crate::describe::Printed;
use crate::dynamic::powers::Limit;
use crate::factor::Unfit;
use crate::number::short_name;

/// Text that cannot be read as a quantity or as units.
///
/// It prints what is wrong and then a repair, and [`span`](Self::span) gives the place.
///
/// ```
/// use unitful::prelude::*;
///
/// let height: Qty<u!("m")> = "6 ft 9 in".parse()?;
/// assert_eq!(height.value(), 2.0574);
///
/// let error = "5 Kg".parse::<Qty<u!("kg")>>().unwrap_err();
/// assert!(error.to_string().starts_with("unknown unit `Kg`; did you mean `kg`?"));
/// assert_eq!(error.span(), 2..4);
/// # Ok::<(), unitful::ParseError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The place and its text. Without a `cause`, this is the whole error.
    syntax: Error,
    cause: Option<Cause>,
}

/// A fault in text that the grammar accepts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    Limit(Limit),
    LevelInProduct,
    NoUnit(&'static Wanted),
    /// The dimension is not that of the type.
    Mismatch(&'static Wanted),
    /// The dimension is not that of the term before. The symbols were those of any type, and of a
    /// registry that `has_own` units.
    UnlikeTerm {
        wanted: Option<&'static Wanted>,
        has_own: bool,
    },
    Misreading(Misreading),
    /// The grammar's own fault, in these `units` of a type. They are empty if they are too long.
    InType {
        units: Buffer<30>,
        wanted: &'static Wanted,
    },
    /// No reading has the dimension of these units.
    NotExpected(Buffer<36>),
    /// Two readings have the dimension that is expected.
    TwoFit([Buffer<18>; 2]),
    ReadingInSum,
    NotSmaller,
    Unfit {
        why: Unfit,
        number: &'static str,
        target: Option<&'static Wanted>,
    },
}

impl ParseError {
    /// The bytes of the text that are at fault. The range is empty where something is missing at
    /// the end. [`ParseError`] has an example.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.syntax.span()
    }

    #[inline]
    pub(super) fn syntax(syntax: Error) -> Self {
        Self { syntax, cause: None }
    }

    /// A fault that the grammar has found in `units`, which may be for a type.
    #[cold]
    #[inline]
    pub(super) fn in_units(syntax: Error, units: &str, wanted: Option<&'static Wanted>) -> Self {
        let units = Buffer::of(units).unwrap_or(Buffer::EMPTY);
        Self { syntax, cause: wanted.map(|wanted| Cause::InType { units, wanted }) }
    }

    /// Whether this is about a word of which nothing is known, not even that it has no size.
    #[inline]
    pub(super) fn is_of_unknown_word(&self) -> bool {
        self.syntax.kind() == ErrorKind::UnknownUnit
            && self.syntax.whole_excerpt().and_then(sizeless).is_none()
    }

    #[cold]
    #[inline]
    pub(super) fn new(cause: Cause, text: &str, span: Range<usize>) -> Self {
        Self { syntax: Error::new(ErrorKind::Other(""), text, span), cause: Some(cause) }
    }
}

impl Display for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A dimension is named by reading the text again, so that parsing itself formats nothing.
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
                let read = |term| read::as_written::<f64>(term, DecimalMark::Point, &symbols).ok();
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

impl Debug for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("ParseError");
        fields.field("message", &format_args!("{self}")).field("span", &self.span()).finish()
    }
}

impl core::error::Error for ParseError {}
