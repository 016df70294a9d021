//! The grammar of unit strings.
//!
//! ```text
//! units   = ["1"] ["/" | "per"] factor {joint factor} | "1"
//! joint   = "*" | "/" | "per" | "·" | "." | "-" | space
//! factor  = ["square" | "cubic"] (word | "(" units ")") [power | "squared" | "cubed"]
//! word    = symbol | name | [prefix] "{" path "}"
//! ```
//!
//! Where the vocabulary takes numbers, one may be the first factor of a product or follow a
//! division, as in `10^9/L` and `L/100km`.

mod joint;
mod numbers;
mod parser;
mod plain;
pub(crate) mod power;
mod term;
mod word;

pub(crate) use parser::Parser;
pub use plain::plain_product;
pub use word::is_symbol;

use crate::class::{is_invisible, is_space, trim_end};
use crate::cursor::Cursor;
use crate::{Builtin, Coefficient, DecimalMark, Error, ErrorKind, Exponent, Prefix, lookup};

/// The most bytes in a text.
pub const MAX_LENGTH: usize = 1024;
/// The most levels of parentheses.
pub const MAX_DEPTH: usize = 32;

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

/// Calls `factor` for each unit in the string with its final exponent, in order. There is no call
/// at all for `1`.
///
/// # Errors
///
/// If the string breaks the grammar or a limit, or if `vocabulary` or `factor` refuses a unit.
pub fn parse_units<'t, V: Vocabulary<'t>>(
    text: &'t str,
    vocabulary: &V,
    factor: impl FnMut(V::Unit, Exponent) -> Result<(), ErrorKind>,
) -> Result<(), Error> {
    let cursor = start_of(text)?;
    if cursor.is_at_end() {
        return Err(Error::new(ErrorKind::NoUnits, text, 0..cursor.at));
    }
    Parser::new(cursor, vocabulary, factor).units().map_err(|fault| fault.within(text))
}

/// The start of `text`, if it is within the limit, with nothing blank at either end.
pub(crate) fn start_of(text: &str) -> Result<Cursor<'_>, Error> {
    if text.len() > MAX_LENGTH {
        let excess = crate::buffer::floor_char_boundary(text, MAX_LENGTH)..text.len();
        return Err(Error::new(ErrorKind::TooLong, text, excess));
    }
    if let [b'!'..=b'~', .., b'!'..=b'~'] = text.as_bytes() {
        return Ok(Cursor::new(text));
    }
    let is_blank = |c| is_space(c) || is_invisible(c);
    let mut cursor = Cursor::new(trim_end(text, is_blank));
    cursor.eat_while(is_blank);
    Ok(cursor)
}
