//! What the writer of an unknown unit may have meant.

use core::fmt::{self, Formatter};

use super::{Builtin, lookup, names, symbols};
use crate::class::contains;
use crate::{Prefix, Prefixes, UNITS};

/// Abbreviations whose meaning no rule below would find.
const ABBREVIATIONS: [(&str, &str); 11] = [
    ("kts", "kn"),
    ("megohm", "Mohm"),
    ("√Hz", "Hz^(1/2)"),
    ("kmh", "km/hr"),
    ("kmph", "km/hr"),
    ("mps", "m/s"),
    ("fps", "ft/s"),
    ("sqm", "m^2"),
    ("sqft", "ft^2"),
    ("mcg", "μg"),
    ("kilo", "kg"),
];

/// The longest word for which a near spelling is sought.
const LONGEST: usize = 40;

/// Writes the repair for the unknown unit `word`.
#[inline]
pub(crate) fn write_suggestion(f: &mut Formatter<'_>, word: &str) -> fmt::Result {
    for (abbreviation, meaning) in &ABBREVIATIONS {
        if abbreviation.eq_ignore_ascii_case(word) {
            return write!(f, "did you mean `{meaning}`?");
        }
    }
    let product = as_product(word);
    if let Some((prefix, symbol)) = in_other_case(word) {
        return write_other_case(f, word, product, prefix, symbol);
    }
    if Prefix::from_symbol(word).is_some() {
        return f.write_str("a prefix joins its unit without a space, as in `km`");
    }
    // `kms` is a plural, while `Ns` and `Pas` are products.
    let singular = word.strip_suffix('s').filter(|_| !contains(word, char::is_uppercase));
    if let Some(singular) = singular.filter(|singular| lookup(singular).is_ok()) {
        return write!(f, "did you mean `{singular}`? Symbols have no plural");
    }
    if let Some((index, spelling)) = without_prefix(word) {
        return match (product.filter(|(_, right)| *right == spelling), UNITS[index].prefixes) {
            (Some((left, right)), _) => write!(f, "did you mean `{left} {right}`?"),
            (None, Prefixes::None) => write!(f, "`{spelling}` takes no prefix"),
            (None, Prefixes::Si) => write!(f, "`{spelling}` takes only the SI prefixes"),
            (None, Prefixes::Data) => write!(f, "`{spelling}` takes only prefixes from `k` up"),
        };
    }
    match (product, nearest(word)) {
        // A longer word splits into two symbols by chance, as `secnd` or `inchs` might.
        (Some((left, right)), near)
            if near.is_none() || word.len() <= 3 || contains(word, char::is_uppercase) =>
        {
            write!(f, "did you mean `{left} {right}`?")
        }
        (_, Some((prefix, spelling))) => write!(f, "did you mean `{}{spelling}`?", prefix.name()),
        _ => f.write_str("write a symbol such as `km` or a name such as `kilometer`"),
    }
}

/// Suggests the symbol in another letter case, and whatever else is about as likely.
#[inline]
fn write_other_case(
    f: &mut Formatter<'_>,
    word: &str,
    product: Option<(&str, &str)>,
    prefix: Prefix,
    symbol: &str,
) -> fmt::Result {
    let prefix = prefix.symbol();
    // `Kg` and `KM` are slips of case, while `Nm` is more often a product than a nanometre.
    let is_shouted = word.starts_with('K') || !contains(word, char::is_lowercase);
    if let Some((left, right)) = product.filter(|_| !is_shouted) {
        return write!(f, "did you mean `{left} {right}` or `{prefix}{symbol}`?");
    }
    // Whoever ignores case may mean mega or milli, which is no small matter.
    let mut has_twin = false;
    symbols::in_any_case(word, &mut |unit, other| {
        has_twin |=
            other == symbol && matches!((prefix, unit.prefix.symbol()), ("m", "M") | ("M", "m"));
    });
    if has_twin {
        return write!(f, "did you mean `M{symbol}` (mega) or `m{symbol}` (milli)?");
    }
    if Prefix::from_symbol(word).is_some() {
        return write!(f, "did you mean `{symbol}`? A prefix joins its unit, as in `km`");
    }
    write!(f, "did you mean `{prefix}{symbol}`? Symbols are case-sensitive")
}

/// The symbol that differs from `word` in the case of the fewest letters.
#[inline]
fn in_other_case(word: &str) -> Option<(Prefix, &'static str)> {
    let is_shouted = !contains(word, char::is_lowercase);
    let mut best = None;
    symbols::in_any_case(word, &mut |unit, symbol| {
        let (head, tail) = word.split_at(unit.prefix.symbol().len());
        let changed = differences(head, unit.prefix.symbol()) + differences(tail, symbol);
        // Capitals throughout say nothing about case, so there the more basic unit wins.
        let rank = (if is_shouted { 0 } else { changed }, unit.prefix != Prefix::NONE, unit.index);
        if unit.prefix.power().abs() <= 12 && best.is_none_or(|(least, _)| rank < least) {
            best = Some((rank, (unit.prefix, symbol)));
        }
    });
    Some(best?.1)
}

/// In how many bytes two texts of one length differ.
#[inline]
fn differences(left: &str, right: &str) -> usize {
    let mut count = 0;
    for at in 0..left.len() {
        count += usize::from(left.as_bytes()[at] != right.as_bytes()[at]);
    }
    count
}

/// `word` as two symbols with no space between them, the first as long as it can be.
#[inline]
fn as_product(word: &str) -> Option<(&str, &str)> {
    for at in (1..word.len()).rev() {
        let Some((left, right)) = word.split_at_checked(at) else { continue };
        if symbols::find(left).is_ok() && symbols::find(right).is_ok() {
            return Some((left, right));
        }
    }
    None
}

/// The unit that is left when a prefix is taken off `word`, and its spelling there.
#[inline]
fn without_prefix(word: &str) -> Option<(usize, &str)> {
    for prefix_len in 1..3 {
        let Some((prefix, rest)) = word.split_at_checked(prefix_len) else { continue };
        if let (Some(_), Ok(Builtin { index, prefix: Prefix::NONE })) =
            (Prefix::from_symbol(prefix), symbols::find(rest))
        {
            return Some((index, rest));
        }
    }
    for prefix in Prefix::all() {
        let Some(start) = names::after_prefix(word, prefix) else { continue };
        if let Ok(Builtin { index, prefix: Prefix::NONE }) = lookup(start.rest()) {
            return Some((index, start.rest()));
        }
    }
    None
}

/// The name or symbol that the fewest edits turn `word` into, if they are few for its length.
#[inline]
fn nearest(word: &str) -> Option<(Prefix, &'static str)> {
    let mut best = None;
    for prefix in Prefix::none_and_all() {
        let Some(start) = names::after_prefix(word, prefix) else { continue };
        let mut consider = |spellings: &[&'static str]| {
            for &spelling in spellings {
                let Some(edits) = edit_distance(start.rest(), spelling) else { continue };
                if best.is_none_or(|(fewest, _, _)| edits < fewest) {
                    best = Some((edits, prefix, spelling));
                }
            }
        };
        for entry in UNITS.iter() {
            if entry.prefixes.allow(prefix) {
                consider(entry.names);
            }
            if prefix == Prefix::NONE {
                consider(entry.symbols);
            }
        }
    }
    let (edits, prefix, spelling) = best?;
    let len = word.chars().count();
    (edits < len && edits <= len.div_ceil(4)).then_some((prefix, spelling))
}

/// Insertions, deletions, replacements and swaps of neighbours, ignoring letter case.
#[inline]
fn edit_distance(word: &str, spelling: &str) -> Option<usize> {
    let len = word.chars().count();
    if len > LONGEST {
        return None;
    }
    let mut two_above = [0; LONGEST + 1];
    let mut above = [0; LONGEST + 1];
    for at in 0..len {
        above[at + 1] = at + 1;
    }
    let mut last_wanted = None;
    for wanted in spelling.chars() {
        let wanted = wanted.to_ascii_lowercase();
        let mut row = [above[0] + 1; LONGEST + 1];
        let mut last_found = None;
        for (at, found) in word.chars().enumerate() {
            let found = found.to_ascii_lowercase();
            let replaced = above[at] + usize::from(found != wanted);
            row[at + 1] = replaced.min(above[at + 1] + 1).min(row[at] + 1);
            if last_found == Some(wanted) && last_wanted == Some(found) {
                row[at + 1] = row[at + 1].min(two_above[at - 1] + 1);
            }
            last_found = Some(found);
        }
        (two_above, above, last_wanted) = (above, row, Some(wanted));
    }
    Some(above[len])
}
