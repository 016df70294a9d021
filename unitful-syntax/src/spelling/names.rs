//! English names, which match in any letter case and may have several words.

use super::Builtin;
use crate::class::{is_space, is_word};
use crate::cursor::Cursor;
use crate::{ErrorKind, Prefix, UNITS};

/// Whether `c` may stand between the words of a name.
#[inline]
pub(super) fn is_gap(c: char) -> bool {
    matches!(c, '_' | '-') || is_space(c)
}

/// The unit that the whole of `word` names, or why it cannot have the prefix that it has.
#[inline]
pub(super) fn find(word: &str) -> Option<Result<Builtin, ErrorKind>> {
    let (len, prefix, index) = longest(word)?;
    (len == word.len()).then(|| Builtin::new(prefix, index))
}

/// The longest name at the start of `text`: its length in bytes, its prefix and its unit.
#[inline]
pub(super) fn longest(text: &str) -> Option<(usize, Prefix, usize)> {
    let mut best = None;
    for prefix in Prefix::none_and_all() {
        let Some(start) = after_prefix(text, prefix) else { continue };
        let Some(first) = start.peek() else { continue };
        let first = first.is_ascii().then_some(first as u8 | 0x20);
        for (index, entry) in UNITS.iter().enumerate() {
            for name in entry.names {
                // The first letter rules out most names cheaply.
                if first.is_some_and(|first| name.as_bytes()[0] | 0x20 != first) {
                    continue;
                }
                let Some(end) = after(start, name) else { continue };
                if !end.sees(is_word) && best.is_none_or(|(len, _, _)| end.at > len) {
                    best = Some((end.at, prefix, index));
                }
            }
        }
    }
    best
}

/// Where the name would start, if `text` starts with the name of `prefix`.
#[inline]
pub(super) fn after_prefix(text: &str, prefix: Prefix) -> Option<Cursor<'_>> {
    let start = Cursor::new(text);
    if prefix == Prefix::NONE {
        return Some(start);
    }
    let mut end = match after(start, prefix.name()) {
        None if prefix.name() == "deca" => after(start, "deka")?,
        end => end?,
    };
    end.eat_while(is_gap);
    Some(end)
}

/// The place after `name`, if it comes next. Its words may be run together.
#[inline]
fn after<'t>(mut cursor: Cursor<'t>, name: &str) -> Option<Cursor<'t>> {
    for wanted in name.chars() {
        if is_gap(wanted) {
            cursor.eat_while(is_gap);
        } else if !cursor.eat_if(|c| same_letter(c, wanted)) {
            return None;
        }
    }
    Some(cursor)
}

#[inline]
fn same_letter(left: char, right: char) -> bool {
    if left.is_ascii() || right.is_ascii() {
        left.eq_ignore_ascii_case(&right)
    } else {
        left.to_lowercase().eq(right.to_lowercase())
    }
}
