//! The result of looking a spelling up.

use super::tables;
use crate::{ErrorKind, Prefix, Prefixes};

/// A unit of the catalogue with its prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Builtin {
    /// The unit's place in [`UNITS`](crate::UNITS).
    pub index: usize,
    /// Its prefix, which the unit allows.
    pub prefix: Prefix,
}

impl Builtin {
    /// The unit with that prefix, or the reason that it takes no such prefix.
    #[inline]
    pub(super) fn new(prefix: Prefix, index: usize) -> Result<Self, ErrorKind> {
        match tables::PREFIXES[index] {
            _ if prefixes_of(index).allow(prefix) => Ok(Self { index, prefix }),
            None => Err(ErrorKind::PrefixOnAffine),
            Some(_) => Err(ErrorKind::UnknownUnit),
        }
    }
}

/// The prefixes that the unit in this row of the catalogue takes.
#[inline]
pub const fn prefixes_of(row: usize) -> Prefixes {
    match tables::PREFIXES[row] {
        Some(prefixes) => prefixes,
        None => Prefixes::None,
    }
}
