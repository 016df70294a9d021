//! The error of a conversion or a cast.

use core::any::type_name;
use core::fmt::{self, Debug, Display};

use super::Path;
use super::path::names;
use crate::factor::Unfit;
use crate::number::{Failure, short_name};

/// The error of a conversion, a sum or a cast whose result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// let error = (u!("km") * 40i16).try_to(u!("m")).unwrap_err();
/// assert_eq!(error.to_string(), "the result of converting `km` to `m` does not fit `i16`");
/// ```
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ConversionError {
    cause: Cause,
}

#[derive(Clone, PartialEq, Eq)]
enum Cause {
    Overflow { from: &'static str, to: &'static str, number: &'static str },
    Result(Failure<&'static str>),
    Cast { number: &'static str },
    Message(&'static [&'static str]),
}

impl ConversionError {
    pub(crate) fn overflow<P: Path, Output>() -> Self {
        let [from, to] = names::<P>().map(Option::unwrap_or_default);
        Self { cause: Cause::Overflow { from, to, number: type_name::<Output>() } }
    }

    /// The `result`, such as "sum", of quantities in the two units of `P` is no `Output`.
    pub(crate) fn result<P: Path, Output>(result: &'static str, unfit: Unfit) -> Self {
        Self { cause: Cause::Result(Failure::new::<Output>(result, names::<P>(), unfit)) }
    }

    pub(crate) fn cast<Output>() -> Self {
        Self { cause: Cause::Cast { number: type_name::<Output>() } }
    }

    /// An error that prints these pieces, one after the other.
    #[inline]
    pub(crate) fn message(pieces: &'static [&'static str]) -> Self {
        Self { cause: Cause::Message(pieces) }
    }

    /// The value, or a panic with the error's message.
    #[inline]
    #[track_caller]
    pub(crate) fn unwrap<T>(result: Result<T, Self>) -> T {
        match result {
            Ok(value) => value,
            Err(error) => panic!("{error}"),
        }
    }
}

impl Display for ConversionError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.cause {
            Cause::Overflow { from, to, number } => write!(
                f,
                "the result of converting `{from}` to `{to}` does not fit `{}`",
                short_name(number),
            ),
            Cause::Result(failure) => Display::fmt(&failure, f),
            Cause::Cast { number } => write!(f, "`{}` cannot hold the value", short_name(number)),
            Cause::Message(pieces) => pieces.iter().try_for_each(|piece| f.write_str(piece)),
        }
    }
}

impl Debug for ConversionError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ConversionError").field(&format_args!("{self}")).finish()
    }
}

impl core::error::Error for ConversionError {}
