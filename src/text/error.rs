//! The error that parsing returns. `message.rs` has its words.

use core::ops::Range;

use unitful_syntax::{Buffer, Error, ErrorKind, Variants, sizeless};

use super::wanted::Wanted;
use crate::dynamic::powers::Limit;
use crate::dynamic::target::Misreading;
use crate::factor::Unfit;

/// The error for text that cannot be read as a quantity or as units.
///
/// Its message says what is wrong and how to correct it, and [`span`](Self::span) returns the
/// position in the text.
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
    /// The position and the text there. Without a `cause`, this is the whole error.
    pub(super) syntax: Error,
    pub(super) cause: Option<Cause>,
}

/// What is wrong with a text, beyond what the grammar reports.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    Limit(Limit),
    LevelInProduct,
    NoUnit(&'static Wanted),
    /// The dimension is not that of the type.
    Mismatch(&'static Wanted),
    /// The dimension differs from that of the term before. The message reads the term again to name
    /// its dimension, which it can do with the symbols of a type, but not if a registry `has_own`
    /// units.
    UnlikeTerm {
        wanted: Option<&'static Wanted>,
        has_own: bool,
    },
    Misreading(Misreading),
    /// `215 °C/count`
    PerCount,
    /// `33.9° S`
    Bearing,
    /// `5'110"`
    Apostrophe,
    /// `1m30s`, where nothing says that a time is wanted. This holds the whole text, if it fits.
    MeterInTime {
        whole: Buffer<36>,
        is_time_last: bool,
    },
    /// The grammar rejected these `units` while reading into a type. They are empty if they are too
    /// long to keep.
    InType {
        units: Buffer<30>,
        wanted: &'static Wanted,
    },
    /// No reading has the dimension of these units.
    NotExpected(Buffer<36>),
    /// Two readings have the dimension that is expected.
    TwoFit([Buffer<18>; 2]),
    /// `MV` where `mV` is expected. This holds the two ways to write it clearly: `mV` and
    /// `megavolt`.
    ExpectedInCapitals([Buffer<18>; 2]),
    /// A qualifier in brackets names none of these variants of its unit.
    UnknownVariant(Variants),
    ReadingInSum,
    NotSmaller,
    Unfit {
        why: Unfit,
        number: &'static str,
        target: Option<&'static Wanted>,
    },
}

impl ParseError {
    /// Returns the range of bytes in the text that caused the error. The range is empty if
    /// something is missing at the end. [`ParseError`] has an example.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.syntax.span()
    }

    #[inline]
    pub(crate) fn syntax(syntax: Error) -> Self {
        Self { syntax, cause: None }
    }

    /// Wraps an error that the grammar found in `units`. If they are for a type, the message
    /// suggests only units of its dimension.
    #[cold]
    #[inline]
    pub(super) fn in_units(syntax: Error, units: &str, wanted: Option<&'static Wanted>) -> Self {
        let units = Buffer::of(units).unwrap_or(Buffer::EMPTY);
        Self { syntax, cause: wanted.map(|wanted| Cause::InType { units, wanted }) }
    }

    /// Moves the error to the bytes `span` of `text`, after a part of that text was read on its
    /// own.
    #[cfg(feature = "uncertainty")]
    #[cold]
    pub(crate) fn moved(self, text: &str, span: Range<usize>) -> Self {
        Self { syntax: Error::new(self.syntax.kind(), text, span), ..self }
    }

    /// Whether the error is an unknown word that the catalogue has no explanation for.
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
