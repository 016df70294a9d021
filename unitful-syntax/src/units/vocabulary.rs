//! What the grammar asks of its caller: the meaning of each word.

use crate::{Builtin, Coefficient, DecimalMark, ErrorKind, Prefix, lookup};

/// One unit as it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word<'t> {
    /// A symbol or a name with its prefix, such as `km` or `nautical miles`.
    Name(&'t str),
    /// A unit from the scope of a macro call, such as `k{astro::Jansky}`.
    Scope {
        /// The prefix before the braces.
        prefix: Prefix,
        /// What stands between them, trimmed and not empty.
        path: &'t str,
    },
}

/// The units that a caller of the grammar knows.
pub trait Vocabulary<'t> {
    /// A unit with its prefix.
    type Unit: Copy;

    /// Whether units may hold a number, which [`number`](Self::number) then takes.
    const TAKES_NUMBERS: bool = false;

    /// The unit that `word` means. The grammar also asks about words that it then reads in
    /// another way, such as `m2`, so this must have no side effects.
    ///
    /// # Errors
    ///
    /// If it means none.
    fn resolve(&self, word: Word<'t>) -> Result<Self::Unit, ErrorKind>;

    /// Whether two units measure the same thing. Where they do, the digit in `5 ft-9 in` could
    /// start a term, so it is not taken for a power. Only quantities need this.
    fn are_alike(&self, _left: Self::Unit, _right: Self::Unit) -> bool {
        false
    }

    /// The factor that a number is.
    ///
    /// # Errors
    ///
    /// If units hold no numbers.
    fn number(&self, _number: Coefficient) -> Result<Self::Unit, ErrorKind> {
        Err(ErrorKind::NumberInUnits)
    }

    /// The decimal mark of those numbers.
    fn decimal_mark(&self) -> DecimalMark {
        DecimalMark::Point
    }

    /// Whether the quantity must be a time, so that `1:30:00` has one meaning.
    fn wants_time(&self) -> bool {
        false
    }
}

/// The vocabulary of the built-in units alone.
#[derive(Clone, Copy, Debug)]
pub struct Catalog;

impl<'t> Vocabulary<'t> for Catalog {
    type Unit = Builtin;

    fn resolve(&self, word: Word<'t>) -> Result<Builtin, ErrorKind> {
        match word {
            Word::Name(name) => lookup(name),
            Word::Scope { .. } => Err(ErrorKind::NoScope),
        }
    }
}
