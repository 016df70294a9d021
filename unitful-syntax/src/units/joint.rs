//! What stands between two factors, and around a group of them.

use crate::class::{is_product_sign, is_slash, starts_factor};
use crate::cursor::Cursor;
use crate::{ErrorKind, Fault};

/// What stands between two factors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joint {
    /// `*`, which goes from left to right as it does in code.
    Times,
    /// `/`
    Over,
    /// `per`, which unlike a slash is never part of a fraction.
    Per,
    /// A space, `·` or the like. In `J/kg K`, some people mean it to bind tighter than the
    /// division.
    Implicit,
}

impl Joint {
    pub fn divides(self) -> bool {
        matches!(self, Self::Over | Self::Per)
    }
}

/// Reads what joins the next factor, if there is one.
pub(super) fn read(cursor: &mut Cursor<'_>) -> Result<Option<Joint>, Fault> {
    let is_spaced = cursor.skip_spaces();
    if let Some(joint) = division(cursor) {
        return Ok(Some(joint));
    }
    Ok(Some(match cursor.peek() {
        None | Some(')') => return Ok(None),
        _ if cursor.eat('*') => Joint::Times,
        _ if cursor.eat_if(is_product_sign) => Joint::Implicit,
        Some('.' | '-') if !is_spaced && cursor.sees_pair(|_| true, starts_factor) => {
            cursor.at += 1;
            Joint::Implicit
        }
        Some(c) if starts_factor(c) || c.is_ascii_digit() => Joint::Implicit,
        Some(_) => return Err(cursor.error_here(ErrorKind::Unexpected)),
    }))
}

/// Reads the `1/`, `/` or `per` that a product may start with. `None` is for `1` alone, which
/// `may_be_one`.
pub(super) fn opening(cursor: &mut Cursor<'_>, may_be_one: bool) -> Option<Joint> {
    let mut after_one = *cursor;
    if after_one.eat('1') {
        after_one.skip_spaces();
        if may_be_one && after_one.peek().is_none_or(|c| c == ')') {
            *cursor = after_one;
            return None;
        }
        if after_one.eat('*') {
            *cursor = after_one;
            return Some(Joint::Times);
        }
    }
    let Some(joint) = division(&mut after_one) else { return Some(Joint::Times) };
    *cursor = after_one;
    Some(joint)
}

/// Takes `/` or `per`, though not the `per` of `per cent`.
fn division(cursor: &mut Cursor<'_>) -> Option<Joint> {
    if !cursor.sees(|c| c == 'p' || c == 'P') {
        return cursor.eat_if(is_slash).then_some(Joint::Over);
    }
    let mut end = *cursor;
    (end.eat_keyword("per") && crate::spelling::phrase_end(cursor.at, end).is_none()).then(|| {
        *cursor = end;
        Joint::Per
    })
}

/// The place after the parenthesis that closes the one at `open`.
pub(super) fn after_group(open: Cursor<'_>, levels_left: usize) -> Result<Cursor<'_>, Fault> {
    let mut depth = 0;
    for at in open.at..open.text.len() {
        match open.text.as_bytes()[at] {
            b'(' if depth == levels_left => {
                return Err(Cursor { at, ..open }.error_here(ErrorKind::TooDeep));
            }
            b'(' => depth += 1,
            b')' if depth == 1 => return Ok(Cursor { at: at + 1, ..open }),
            b')' => depth -= 1,
            _ => {}
        }
    }
    Err(open.error_here(ErrorKind::Unclosed))
}
