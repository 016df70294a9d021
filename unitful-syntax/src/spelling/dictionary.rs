//! What dictionaries of units write: a qualifier that picks a variant, as in `gal[US]`, a prefix on
//! a customary unit, as in `klbf`, and the spellings of the trades.

use core::fmt::Write;
use core::ops::Range;

use super::symbols::lookup_symbol;
use crate::catalog::{TRADE_PREFIXES, TRADE_SPELLINGS, VARIANTS, Variants};
use crate::class::is_word;
use crate::cursor::Cursor;
use crate::{Buffer, Prefix};

/// Takes a meaning, and the text that is left after the spelling that has it.
pub(super) type Visit<'a> = &'a mut dyn FnMut(&str, &str);

/// Visits each meaning that a dictionary gives to the start of `text`. Returns whether these are
/// its only meanings, as they are for a unit with variants and a qualifier in brackets.
#[inline]
pub(super) fn meanings(text: &str, visit: Visit<'_>) -> bool {
    for (spellings, meaning) in TRADE_SPELLINGS {
        for rest in spellings.split('|').filter_map(|spelling| after_word(text, spelling)) {
            visit(meaning, rest);
        }
    }
    let (prefix, stem) = split_first(text);
    for (spellings, _, meaning) in TRADE_PREFIXES.iter().filter(|row| row.1.contains(prefix)) {
        for rest in spellings.split('|').filter_map(|spelling| after_word(stem, spelling)) {
            visit_with_prefix(prefix, meaning, rest, visit);
        }
    }
    with_qualifier("", text, visit);
    // A qualifier may also stand before its unit: `metric hp`, `dry gal (US)`.
    let is_qualifier = |word: &str| word.len() > 1 && word.chars().all(char::is_alphabetic);
    if let Some((before, text)) = text.split_once(' ').filter(|(word, _)| is_qualifier(word)) {
        with_qualifier(before, text, visit);
    }
    units_at(text).any(|(_, _, after)| in_brackets(after).is_some_and(|it| !is_product(it.0)))
}

/// The first unit in `text` whose bracket names none of its variants, and those variants.
#[inline]
pub fn unknown_variant(text: &str) -> Option<(Range<usize>, Variants)> {
    let starts_word = |&at: &usize| !text[..at].ends_with(is_word);
    text.char_indices().map(|(at, _)| at).filter(starts_word).find_map(|at| {
        units_at(&text[at..]).find_map(|(_, variants, after)| {
            let (qualifier, rest) = in_brackets(after)?;
            let is_unknown = !is_product(qualifier) && variant(variants, [qualifier, ""]).is_none();
            is_unknown.then_some((at..text.len() - rest.len(), variants))
        })
    })
}

/// Visits the variant of the unit that starts `text`, if the qualifier after it and the one that
/// came `before` it together name one.
#[inline]
fn with_qualifier(before: &str, text: &str, visit: Visit<'_>) {
    for (prefix, variants, after) in units_at(text) {
        let Some((qualifier, rest)) = in_brackets(after).or_else(|| joined(after)) else {
            continue;
        };
        for meaning in variant(variants, [qualifier, before]).iter().flat_map(|it| it.split('|')) {
            visit_with_prefix(prefix, meaning, rest, visit);
        }
    }
}

/// Each unit with variants that `text` may start with: its prefix, its variants, and what follows.
/// Letter case matters after a prefix, and in a single letter: `A` is no year.
#[inline]
fn units_at(text: &str) -> impl Iterator<Item = (&str, Variants, &str)> {
    let is_spelled = |word: &str, spelling: &str| {
        word == spelling || word.len() > 1 && word.eq_ignore_ascii_case(spelling)
    };
    let (prefix, stem) = split_first(text);
    VARIANTS.iter().flat_map(move |&(spellings, variants)| {
        spellings.split('|').filter_map(move |spelling| {
            match text.split_at_checked(spelling.len()) {
                Some((head, after)) if is_spelled(head, spelling) => Some(("", variants, after)),
                _ => {
                    let after = stem.strip_prefix(spelling)?;
                    let word = &text[..text.len() - after.len()];
                    takes_prefix(word, prefix, spelling).then_some((prefix, variants, after))
                }
            }
        })
    })
}

/// Whether `word` is `spelling` with `prefix`, in the catalogue or in the trades.
#[inline]
fn takes_prefix(word: &str, prefix: &str, spelling: &str) -> bool {
    let is_listed = |row: &(&str, &str, &str)| {
        row.1.contains(prefix) && row.0.split('|').any(|it| it == spelling)
    };
    are_one_unit(word, spelling) || TRADE_PREFIXES.iter().any(is_listed)
}

/// Whether two symbols of the catalogue differ at most in their prefix.
#[inline]
fn are_one_unit(left: &str, right: &str) -> bool {
    lookup_symbol(left)
        .zip(lookup_symbol(right))
        .is_some_and(|(left, right)| left.index == right.index)
}

/// The qualifier in the brackets that start `text`, and what follows them.
#[inline]
fn in_brackets(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    let pairs = [('[', ']'), ('{', '}'), ('(', ')')];
    pairs.into_iter().find_map(|(open, close)| text.strip_prefix(open)?.split_once(close))
}

/// Whether what stands in brackets is a group of units, as in `g (m/s)^2`, and no qualifier.
#[inline]
fn is_product(inside: &str) -> bool {
    inside.contains(['/', '*', '·', '^'])
}

/// The qualifier that is joined to its unit, as in `galUK` and `kg_dry`, and what follows it. It is
/// empty where the word ends. Small letters that go on are another word: `minus`, `at`.
#[inline]
fn joined(text: &str) -> Option<(&str, &str)> {
    let mut cursor = Cursor::new(text);
    let qualifier = cursor.eat_while(is_word);
    let is_word_of_its_own = qualifier.starts_with(char::is_lowercase) && qualifier != "th";
    (qualifier.len() != 1 && !is_word_of_its_own).then(|| (qualifier, cursor.rest()))
}

/// The meanings of the variant that the two parts of a qualifier name.
#[inline]
fn variant(variants: Variants, parts: [&str; 2]) -> Option<&'static str> {
    let is_named = |name| letters(name).eq(parts.into_iter().flat_map(letters));
    variants.iter().find(|(names, _)| names.split('|').any(is_named)).map(|row| row.1)
}

/// The characters of a qualifier that matter, so that `39,2 ºF` is the same as `39.2degF`.
#[inline]
fn letters(qualifier: &str) -> impl Iterator<Item = char> {
    qualifier.trim().trim_end_matches('.').split_inclusive(|_| true).flat_map(|c| {
        let usual = match c {
            "°" | "º" => "deg",
            "," => ".",
            " " | "\u{a0}" | "_" => "",
            _ => c,
        };
        usual.chars().map(|c| c.to_ascii_lowercase())
    })
}

/// Visits `meaning` with a prefix. Where the catalogue has no such symbol, the prefix is a number.
#[inline]
fn visit_with_prefix(symbol: &str, meaning: &str, rest: &str, visit: Visit<'_>) {
    let Some(prefix) = Prefix::from_symbol(symbol) else { return };
    let mut text = Buffer::<48>::printed(&format_args!("{symbol}{meaning}"));
    if prefix != Prefix::NONE && !are_one_unit(text.as_str(), meaning) {
        text = Buffer::EMPTY;
        if write!(text, "1e{}*({meaning})", prefix.power()).is_err() {
            return;
        }
    }
    visit(text.as_str(), rest);
}

/// What follows `spelling`, if `text` starts with it as a whole word.
#[inline]
fn after_word<'t>(text: &'t str, spelling: &str) -> Option<&'t str> {
    text.strip_prefix(spelling).filter(|rest| !rest.starts_with(is_word))
}

#[inline]
fn split_first(text: &str) -> (&str, &str) {
    text.split_at(text.chars().next().map_or(0, char::len_utf8))
}
