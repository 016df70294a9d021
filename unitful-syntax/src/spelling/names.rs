//! English names, which match in any letter case and may have several words.
//!
//! The names of units and of prefixes share one radix tree. `tables.rs` has the layout of a node.

use super::Builtin;
use super::hash::Probe;
use super::tables::{INITIALS, NAMES, WORD_SLOTS, WORDS};
use crate::class::{is_space, is_word};
use crate::cursor::Cursor;
use crate::{ErrorKind, Prefix};

/// The bits of the first byte of a node.
pub mod node {
    /// The length of its label.
    pub const LENGTH: u8 = 0x1f;
    /// A name ends here.
    pub const HAS_VALUE: u8 = 0x20;
    /// That name may have an `s` after it.
    pub const HAS_PLURAL: u8 = 0x40;
    /// Longer names go on from here.
    pub const HAS_CHILDREN: u8 = 0x80;
    /// In the high byte of a value: it is a prefix, and no row of the catalogue.
    pub const IS_PREFIX: u8 = 0x80;
}

/// A name: its length in bytes, its prefix and its unit.
type Found = (usize, Prefix, usize);

/// Whether `c` may stand between the words of a name.
pub(super) fn is_gap(c: char) -> bool {
    matches!(c, '_' | '-') || is_space(c)
}

/// The unit that the whole of `word` names, or why it cannot have the prefix that it has.
pub(super) fn find(word: &str) -> Option<Result<Builtin, ErrorKind>> {
    let (len, prefix, index) = longest(word)?;
    (len == word.len()).then(|| Builtin::new(prefix, index))
}

/// Another quick part of [`lookup`](crate::lookup), for a word that is no symbol: a name of one word
/// in small letters, with or without a prefix. It has a table of its own, which is quicker than the
/// tree, and which a program without this does not hold.
#[inline]
pub fn lookup_name(word: &str) -> Option<Builtin> {
    #[inline(always)]
    fn exactly(word: &[u8], kind: u8) -> Option<usize> {
        let (found, row, _) = Probe::new(WORDS, &WORD_SLOTS, word).exactly(word)?;
        (found == kind).then_some(row)
    }
    if let Some(index) = exactly(word.as_bytes(), 0) {
        return Some(Builtin { index, prefix: Prefix::NONE });
    }
    // These are the lengths of the prefixes in common use.
    for len in [4, 5] {
        let (prefix, name) = word.as_bytes().split_at_checked(len)?;
        if let Some(prefix) = exactly(prefix, 1) {
            return Builtin::new(Prefix::from_index(prefix as u8), exactly(name, 0)?).ok();
        }
    }
    None
}

/// The longest name at the start of `text`. One without a prefix wins a tie.
pub(super) fn longest(text: &str) -> Option<Found> {
    let mut search = Search { text, best: None };
    search.start(0, Prefix::NONE);
    search.best
}

struct Search<'t> {
    text: &'t str,
    best: Option<Found>,
}

impl Search<'_> {
    /// Looks for the names that start at `at`, after `prefix`.
    fn start(&mut self, at: usize, prefix: Prefix) {
        let Some((letter, _)) = self.letter(at) else { return };
        // The last entry stands for all that is no ASCII letter.
        let first = INITIALS[usize::from(letter.wrapping_sub(b'a')).min(26)];
        self.walk(NAMES.get(first.into()..).unwrap_or_default(), at, prefix);
    }

    /// Follows the text from `at` through these siblings. The words of a name may be run together,
    /// so a gap and a letter can both match. Only then, and after a prefix, does this recurse.
    fn walk(&mut self, mut nodes: &[u8], mut at: usize, prefix: Prefix) -> Option<()> {
        loop {
            let letter = self.letter(at).map_or(b' ', |(letter, _)| letter);
            let (flags, label, value, children) = loop {
                let &[flags, first, ..] = nodes else { return None };
                let value_at = 1 + usize::from(flags & node::LENGTH);
                let mut children_at = value_at + if flags & node::HAS_VALUE != 0 { 2 } else { 0 };
                let mut end = children_at;
                if flags & node::HAS_CHILDREN != 0 {
                    let size = nodes.get(end..end + 2)?;
                    children_at += 2;
                    end = children_at + (usize::from(size[0]) << 8 | usize::from(size[1]));
                }
                let (node, later) = nodes.split_at_checked(end)?;
                if first == b' ' && letter != b' ' {
                    self.walk(later, at, prefix);
                } else if first < letter {
                    nodes = later;
                    continue;
                }
                break (
                    flags,
                    node.get(1..value_at)?,
                    node.get(value_at..)?,
                    node.get(children_at..)?,
                );
            };
            for &wanted in label {
                at = match self.letter(at) {
                    _ if wanted == b' ' => self.after_gaps(at),
                    Some((letter, next)) if letter == wanted => next,
                    _ => return None,
                };
            }
            if let (&[high, low, ..], 1..) = (value, flags & node::HAS_VALUE) {
                if high & node::IS_PREFIX == 0 {
                    let end = match self.letter(at) {
                        Some((b's', next)) if flags & node::HAS_PLURAL != 0 => next,
                        _ => at,
                    };
                    self.consider((end, prefix, usize::from(high) << 8 | usize::from(low)));
                } else if prefix == Prefix::NONE {
                    self.start(self.after_gaps(at), Prefix::from_index(low));
                }
            }
            nodes = children;
        }
    }

    fn consider(&mut self, found @ (end, prefix, _): Found) {
        let is_better = |(len, ..): Found| end > len || end == len && prefix == Prefix::NONE;
        if self.best.is_none_or(is_better) && !self.cursor(end).sees(is_word) {
            self.best = Some(found);
        }
    }

    /// The character at `at` as the tree spells it, in lower-case Latin-1, and the place after it.
    #[inline(always)]
    fn letter(&self, at: usize) -> Option<(u8, usize)> {
        match *self.text.as_bytes().get(at)? {
            letter @ b'a'..=b'z' => Some((letter, at + 1)),
            _ => self.other_letter(at),
        }
    }

    fn other_letter(&self, at: usize) -> Option<(u8, usize)> {
        let c = self.cursor(at).peek()?;
        let letter = match c {
            'A'..='Z' | 'À'..='Ö' | 'à'..='ö' => c as u8 | 0x20,
            // The ångström sign is an `å`.
            '\u{212b}' => 0xe5,
            _ => return None,
        };
        Some((letter, at + c.len_utf8()))
    }

    fn after_gaps(&self, at: usize) -> usize {
        at + self.cursor(at).eat_while(is_gap).len()
    }

    fn cursor(&self, at: usize) -> Cursor<'_> {
        Cursor { text: self.text, at }
    }
}

/// Where the name would start, if `text` starts with the name of `prefix`.
pub(super) fn after_prefix(text: &str, prefix: Prefix) -> Option<Cursor<'_>> {
    let mut end = Cursor { text, at: prefix.name().len() };
    let head = text.get(..end.at)?;
    let is = |name: &str| head.eq_ignore_ascii_case(name);
    if !(is(prefix.name()) || prefix.name() == "deca" && is("deka")) {
        return None;
    }
    if prefix != Prefix::NONE {
        end.eat_while(is_gap);
    }
    Some(end)
}
