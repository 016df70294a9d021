//! What changes when units follow a number: they end where the next term starts, and a digit
//! after a unit may be that start rather than a power.

use crate::class::{is_digit, is_minus, is_space, is_vulgar_fraction, is_word, starts_factor};
use crate::cursor::Cursor;
use crate::number::sees_number;

/// Where the next term starts, if only spaces, a comma, `and` or the dash of `3'-2"` stand between
/// it and `cursor`.
pub(super) fn next_term(mut cursor: Cursor<'_>) -> Option<Cursor<'_>> {
    cursor = after_dash(cursor).unwrap_or(cursor);
    let has_comma = cursor.sees_pair(|c| c == ',', is_space) && cursor.eat(',');
    // Two lines are two quantities, not a sum.
    let is_spaced = !cursor.eat_while(|c| is_space(c) && c != '\n' && c != '\r').is_empty();
    if (has_comma || is_spaced) && cursor.eat_keyword("and") {
        cursor.skip_spaces();
    }
    // In `5 ft.5 in` the point could end an abbreviation.
    (sees_number(cursor) && (is_spaced || !cursor.sees_char('.'))).then_some(cursor)
}

/// Where the next term starts, if a dash at `cursor` parts two terms with marks for units. Drawings
/// write feet and inches as `3'-2"`, and surveys write an angle as `12°-30'-15"`.
pub(super) fn after_dash(cursor: Cursor<'_>) -> Option<Cursor<'_>> {
    let mut next = cursor.after_spaces();
    let is_dash = next.eat_if(is_minus)
        && sees_number(next.after_spaces())
        && cursor.since(0).ends_with(['\'', '’', '′', '°', 'º'])
        && cursor.text.ends_with(['\'', '’', '′', '"', '”', '″']);
    is_dash.then(|| next.after_spaces())
}

/// Whether the digits that come next have a unit right after them, as in `1h5min`.
pub(super) fn digits_start_term(mut cursor: Cursor<'_>) -> bool {
    let is_number = cursor.sees_digit();
    while cursor.eat_if(is_digit) || eat_decimal_mark(&mut cursor) {}
    is_number && cursor.sees(|c| is_word(c) || is_vulgar_fraction(c))
}

fn eat_decimal_mark(cursor: &mut Cursor<'_>) -> bool {
    cursor.sees_pair(|c| c == '.' || c == ',', is_digit) && cursor.eat_any()
}

/// Whether a bare digit is more likely the start of a term that lacks its unit, as in `5ft9`.
pub(super) fn is_unlikely_power(power: i32, is_spaced: bool) -> bool {
    power == 1 || (power > 4 && !is_spaced)
}

/// Takes the point that ends an abbreviation, as in `6 ft. 9 in.`
pub(super) fn eat_abbreviation_point(cursor: &mut Cursor<'_>) {
    let is_joint = |c: char| starts_factor(c) || is_digit(c);
    if !cursor.sees_pair(|c| c == '.', is_joint) {
        cursor.eat('.');
    }
}
