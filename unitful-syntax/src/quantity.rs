//! The grammar of quantities.
//!
//! ```text
//! quantity = [sign] number | [sign] clock | [sign] term {["," | "and"] term}
//! term     = number ["*"] units
//! clock    = hours ":" minutes ":" seconds
//! ```

use core::ops::Range;

use crate::class::{is_digit, is_product_sign};
use crate::cursor::Cursor;
use crate::units::{Parser, start_of};
use crate::{
    DecimalMark, Error, ErrorKind, Exponent, Fault, Number, Vocabulary, Word, clock, number,
};

/// Reads a quantity term by term: `6 ft`, then `9 in`.
///
/// Whether the terms can be added is for the caller to judge.
#[derive(Clone, Copy, Debug)]
pub struct QuantityReader<'t> {
    cursor: Cursor<'t>,
    mark: DecimalMark,
    start: usize,
    is_negative: bool,
    is_first: bool,
}

/// One number of a quantity, and where it and its units stand in the text.
#[derive(Clone, Debug)]
pub struct Summand<'t> {
    /// The number.
    pub number: Number<'t>,
    /// Where the number starts, with its sign if it is the first.
    pub start: usize,
    /// The bytes of the units. For a bare number the range is empty.
    pub units: Range<usize>,
}

impl<'t> QuantityReader<'t> {
    /// Reads up to the first number.
    ///
    /// # Errors
    ///
    /// If the text is empty or too long.
    pub fn new(text: &'t str, mark: DecimalMark) -> Result<Self, Error> {
        let mut cursor = start_of(text)?;
        if cursor.is_at_end() {
            return Err(Error::new(ErrorKind::Empty, text, 0..cursor.at));
        }
        let start = cursor.at;
        let is_negative = cursor.eat_sign();
        cursor.skip_spaces();
        Ok(Self { cursor, mark, start, is_negative, is_first: true })
    }

    /// Whether the quantity has a minus sign, which applies to the sum of all its terms.
    pub fn is_negative(&self) -> bool {
        self.is_negative
    }

    /// Whether every term has been read. There is always a first one.
    pub fn is_finished(&self) -> bool {
        !self.is_first && self.cursor.is_at_end()
    }

    /// Where the reader stands. After a fault in the units of a term, that is where they start.
    pub fn position(&self) -> usize {
        self.cursor.at
    }

    /// Reads the next number alone, and gives its end. Another grammar may read on from there.
    ///
    /// # Errors
    ///
    /// If there is no number, or it has two readings.
    #[inline]
    pub fn number(&mut self) -> Result<(Number<'t>, usize), Error> {
        let number = number::read(&mut self.cursor, self.mark);
        Ok((number.map_err(|fault| fault.within(self.cursor.text))?, self.cursor.at))
    }

    /// Reads the next term, and calls `factor` for its units as [`parse_units`](crate::parse_units)
    /// does.
    ///
    /// # Errors
    ///
    /// If the term breaks the grammar or a limit, has two readings, or has a unit that
    /// `vocabulary` or `factor` refuses.
    pub fn term<V: Vocabulary<'t>>(
        &mut self,
        vocabulary: &V,
        factor: impl FnMut(V::Unit, Exponent) -> Result<(), ErrorKind>,
    ) -> Result<Summand<'t>, Error> {
        self.summand(vocabulary, factor).map_err(|fault| self.explain(fault))
    }

    /// The error for `fault`. An uncertainty anywhere in the text is the likelier cause.
    #[cold]
    fn explain(&self, fault: Fault) -> Error {
        let text = self.cursor.text;
        if has_uncertainty(Cursor::new(text)) {
            return Error::new(ErrorKind::Uncertainty, text, self.start..text.len());
        }
        fault.within(text)
    }

    #[inline(never)]
    fn summand<V: Vocabulary<'t>>(
        &mut self,
        vocabulary: &V,
        mut factor: impl FnMut(V::Unit, Exponent) -> Result<(), ErrorKind>,
    ) -> Result<Summand<'t>, Fault> {
        let cursor = &mut self.cursor;
        let is_first = core::mem::take(&mut self.is_first);
        let start = if is_first { self.start } else { cursor.at };
        if is_first && clock::sees_clock(*cursor) {
            let digits = cursor.at;
            let number = clock::read(cursor, vocabulary.wants_time())?;
            let second = vocabulary.resolve(Word::Name("second"));
            let added = second.and_then(|second| factor(second, Exponent::ONE));
            added.map_err(|kind| cursor.error_since(start, kind))?;
            return Ok(Summand { number, start, units: digits..cursor.at });
        }
        let number = number::read(cursor, self.mark)?;
        if cursor.is_at_end() {
            if !is_first {
                return Err(cursor.error_since(start, ErrorKind::TermWithoutUnit));
            }
            return Ok(Summand { number, start, units: cursor.at..cursor.at });
        }
        let is_spaced = cursor.skip_spaces();
        let has_sign = cursor.eat_if(|c| c == '*' || is_product_sign(c));
        if has_sign {
            cursor.skip_spaces();
        }
        let units_start = cursor.at;
        let (units_end, next) =
            Parser::new(*cursor, vocabulary, factor).term(is_spaced, has_sign)?;
        *cursor = next;
        Ok(Summand { number, start, units: units_start..units_end })
    }
}

/// Whether the first number has `(2)` right after it, or `±` anywhere after it.
fn has_uncertainty(mut cursor: Cursor<'_>) -> bool {
    let is_numeral = |c| is_digit(c) || c == '.' || c == ',';
    cursor.eat_while(|c| !is_digit(c));
    cursor.eat_while(is_numeral);
    if cursor.eat('(') && !cursor.eat_while(is_numeral).is_empty() && cursor.eat(')') {
        return true;
    }
    while !(cursor.sees_char('±') || cursor.sees_pair(|c| c == '+', |c| c == '/' || c == '-')) {
        if !cursor.eat_any() {
            return false;
        }
    }
    true
}
