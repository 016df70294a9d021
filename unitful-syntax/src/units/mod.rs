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
mod pressure;
mod term;
mod vocabulary;
mod word;

pub(crate) use parser::Parser;
pub use plain::plain_product;
pub use vocabulary::{Catalog, Vocabulary, Word};
pub use word::is_symbol;

use crate::class::{is_invisible, is_space, trim_end};
use crate::cursor::Cursor;
use crate::{Error, ErrorKind, Exponent, MAX_LENGTH};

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

/// Returns a cursor over `text` without the blanks at either end, or an error if the text is too
/// long.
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
