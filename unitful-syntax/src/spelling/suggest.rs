//! What to tell the writer of an unknown unit, when nothing says what it should measure.
//!
//! No suggestion is better than a wrong one: the reader will type it, and get a wrong number.

use core::fmt::{self, Display, Formatter};

use super::{Builtin, lookup, lookup_symbol, names, typos};
use crate::catalog::{ABBREVIATIONS, SIZELESS, TWOFOLD};
use crate::{Prefix, Prefixes, UNITS};

/// Symbols that people run together, and that are then no other unit.
const PRODUCTS: &str = "N s,Pa s,mPa s,W s,kW s,V s,A s,mA s,J s,VA s,kg m,Ω m,Ω cm,ohm m,ohm cm";

/// The second half of the row that has `word` among its spellings, in any letter case.
#[inline]
pub(super) fn row_for(table: &[(&str, &'static str)], word: &str) -> Option<&'static str> {
    let has_word = |spellings: &str| spellings.split('|').any(|it| it.eq_ignore_ascii_case(word));
    table.iter().find(|row| has_word(row.0)).map(|row| row.1)
}

/// The advice for `word`, if it is known to have two meanings.
#[inline]
pub fn twofold(word: &str) -> Option<&'static str> {
    row_for(TWOFOLD, word)
}

/// Why `word` has no size, if it is known to have none.
#[inline]
pub fn sizeless(word: &str) -> Option<&'static str> {
    // The grammar takes a power into the fault only after `Nm`.
    let is_power = |rest: &str| !rest.starts_with(char::is_alphabetic);
    let has_power = word.len() > 2
        && word
            .split_once("Nm")
            .is_some_and(|(head, rest)| is_power(rest) && (!rest.is_empty() || head.contains(' ')));
    let has_compass_letter = word
        .strip_prefix(['\'', '"', '′', '″'])
        .is_some_and(|it| matches!(it, "N" | "S" | "E" | "W"));
    match word {
        _ if has_power => row_for(SIZELESS, "Nm3"),
        _ if has_compass_letter || word == "E" => row_for(SIZELESS, "°N"),
        // Degrees in the plural, and not `degS`.
        "degs" => None,
        _ => row_for(SIZELESS, word),
    }
}

/// Writes the whole error for the unknown unit `word`, which prints as `quoted`.
#[inline]
pub(crate) fn write_unknown(
    f: &mut Formatter<'_>,
    word: &str,
    quoted: &dyn Display,
) -> fmt::Result {
    if let Some(meanings) = twofold(word) {
        return write!(f, "{quoted} is ambiguous: {meanings}");
    }
    write!(f, "unknown unit {quoted}; ")?;
    if let Some(advice) = sizeless(word) {
        return f.write_str(advice);
    }
    let is_run_together = |product: &&str| product.chars().filter(|&c| c != ' ').eq(word.chars());
    if let Some(meaning) =
        row_for(ABBREVIATIONS, word).or(PRODUCTS.split(',').find(is_run_together))
    {
        return write!(f, "did you mean `{meaning}`?");
    }
    let mut symbols = typos::in_other_case(word);
    match (symbols.next(), symbols.next()) {
        (Some(mega), Some(milli)) if mega.starts_with('M') => {
            return write!(f, "did you mean `{mega}` (mega) or `{milli}` (milli)?");
        }
        (Some(first), Some(second)) => return write!(f, "did you mean `{first}` or `{second}`?"),
        (Some(symbol), None) => {
            return write!(f, "did you mean `{symbol}`? Symbols are case-sensitive");
        }
        (None, _) => {}
    }
    if word == "k" {
        return f.write_str("did you mean `K`? A prefix joins its unit, as in `km`");
    }
    if let Some(singular) = typos::singular(word) {
        return write!(f, "did you mean `{singular}`? Symbols have no plural");
    }
    if let Some((index, spelling)) = without_prefix(word) {
        let taken = match UNITS[index].prefixes {
            Prefixes::None => "no prefix",
            Prefixes::Si => "only the SI prefixes",
            Prefixes::Small => "only prefixes from `p` to `k`",
            Prefixes::Data => "only prefixes from `k` up",
        };
        return write!(f, "`{spelling}` takes {taken}");
    }
    match typos::mistyped(word) {
        Some((prefix, spelling)) if takes(spelling, prefix) => {
            write!(f, "did you mean `{}{spelling}`?", prefix.name())
        }
        _ => f.write_str("write a symbol such as `km` or a name such as `kilometer`"),
    }
}

#[inline]
fn takes(spelling: &str, prefix: Prefix) -> bool {
    lookup(spelling).is_ok_and(|unit| UNITS[unit.index].prefixes.allow(prefix))
}

/// The unit that is left when a prefix is taken off `word`, and its spelling there. Of the symbols
/// of prefixes only the commonest count, since many words start with one by chance.
#[inline]
fn without_prefix(word: &str) -> Option<(usize, &str)> {
    let rest = word.strip_prefix(['k', 'm', 'M', 'μ', '\u{b5}']).filter(|rest| rest.len() > 1);
    if let Some(Builtin { index, prefix: Prefix::NONE }) = rest.and_then(lookup_symbol) {
        return Some((index, rest?));
    }
    Prefix::all().find_map(|prefix| {
        let rest = names::after_prefix(word, prefix)?.rest();
        let unit = lookup(rest).ok().filter(|unit| unit.prefix == Prefix::NONE)?;
        (!UNITS[unit.index].prefixes.allow(prefix)).then_some((unit.index, rest))
    })
}
