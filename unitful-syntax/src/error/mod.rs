//! What can be wrong with a text.

mod message;
mod quoted;

use core::ops::Range;

use crate::buffer::Buffer;

/// The kinds of error. An [`Error`] adds the position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// A word that spells no unit.
    UnknownUnit,
    /// A spelling with two common meanings, and words that name both.
    AmbiguousUnit(&'static str),
    /// The same, for this row of [`AMBIGUOUS`](crate::AMBIGUOUS). A program that prints no error
    /// then holds none of its words.
    AmbiguousRow(u16),
    /// `m°C`
    PrefixOnAffine,
    /// `x{Smoot}`
    UnknownPrefix,
    /// `{}`
    EmptyBraces,
    /// `{Smoot}` outside a macro.
    NoScope,
    /// An empty unit string.
    NoUnits,
    /// `m/`
    ExpectedUnit,
    /// `m/2`
    NumberInUnits,
    /// `m+s`
    Unexpected,
    /// `(m`
    Unclosed,
    /// `m)`
    Unopened,
    /// `J/kg K`
    TwoReadings {
        /// Where `kg` starts and ends, counted from the start of the error's span.
        divisor: (u16, u16),
    },
    /// `m^x`
    BadPower,
    /// `m12`
    BarePower,
    /// `m^2^3`
    TwoPowers,
    /// An exponent past [`Exponent::LIMIT`](crate::Exponent::LIMIT).
    PowerTooLarge,
    /// A text past [`MAX_LENGTH`](crate::MAX_LENGTH).
    TooLong,
    /// Parentheses past [`MAX_DEPTH`](crate::MAX_DEPTH).
    TooDeep,
    /// A quantity with no text at all.
    Empty,
    /// `m` as a quantity.
    ExpectedNumber,
    /// `1,500`
    TwoNumbers,
    /// `1,23,4`
    BadGroups,
    /// `1/0`
    ZeroDenominator,
    /// `1 3/2`
    ImproperFraction,
    /// A fraction with a term past 128 bits.
    LongFraction,
    /// `1e99999`
    PowerOfTenTooLarge,
    /// `10^0.5`
    FractionalPowerOfTen,
    /// `6 ft 9`
    TermWithoutUnit,
    /// `5 ft-9 in`
    PowerOrTerm,
    /// `Mm3`, by which field data means a million cubic meters.
    PrefixOrMultiple,
    /// `mmHg(g)`
    NoGaugeUnit,
    /// `1:30`
    ClockWithTwoFields,
    /// `1:30:00`, where no time is wanted.
    ClockWithoutType,
    /// `1:75:00`
    BadClock,
    /// `9.81(2) m`, `9.81 ± 0.02 m`
    Uncertainty,
    /// An error of the caller's, given as the words that follow the quoted text: "takes no prefix".
    Other(&'static str),
}

/// An error inside the grammar, which is small and so cheap to return. [`Fault::within`] adds the
/// text to make an [`Error`].
#[derive(Clone, Copy)]
pub(crate) struct Fault {
    pub kind: ErrorKind,
    /// Bytes of a text within [`MAX_LENGTH`](crate::MAX_LENGTH).
    pub start: u16,
    pub end: u16,
}

impl Fault {
    #[cold]
    pub fn within(self, text: &str) -> Error {
        Error::new(self.kind, text, self.start.into()..self.end.into())
    }
}

/// An error in a text. It holds a short excerpt, so it can print what is wrong and how to correct
/// it after the text is gone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    span: Range<usize>,
    /// The start of the text in `span`.
    excerpt: Buffer<39>,
}

impl Error {
    /// A fault in the bytes `span` of `text`.
    #[cold]
    pub fn new(kind: ErrorKind, text: &str, span: Range<usize>) -> Self {
        let excerpt = Buffer::start_of(text.get(span.clone()).unwrap_or_default());
        Self { kind, span, excerpt }
    }

    /// What is wrong.
    #[inline]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The bytes of the text that are at fault. The range is empty where something is missing.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The text at fault in backticks, cut short if it is long.
    #[inline]
    pub fn quoted(&self) -> impl core::fmt::Display {
        quoted::Quoted { text: self.excerpt.as_str(), is_cut: self.whole_excerpt().is_none() }
    }

    /// The text at fault, if the error holds all of it.
    #[inline]
    pub fn whole_excerpt(&self) -> Option<&str> {
        Some(self.excerpt.as_str()).filter(|excerpt| excerpt.len() == self.span.len())
    }
}

impl core::error::Error for Error {}
