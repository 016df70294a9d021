//! What the writer of an unknown unit may have meant.

use core::fmt::{self, Formatter};

use super::{Builtin, lookup, names, symbols};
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
    if let Some(row) = ABBREVIATIONS.iter().find(|row| row.0.eq_ignore_ascii_case(word)) {
        return write!(f, "did you mean `{}`?", row.1);
    }
    let product = as_product(word);
    if let Some((prefix, symbol)) = in_other_case(word) {
        return write_other_case(f, word, product, prefix, symbol);
    }
    if Prefix::from_symbol(word).is_some() {
        return f.write_str("a prefix joins its unit without a space, as in `km`");
    }
    // `kms` is a plural, while `Ns` and `Pas` are products.
    if let Some(singular) = word.strip_suffix('s')
        && !word.contains(char::is_uppercase)
        && lookup(singular).is_ok()
    {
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
            if near.is_none() || word.len() <= 3 || word.contains(char::is_uppercase) =>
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
    let is_shouted = word.starts_with('K') || !word.contains(char::is_lowercase);
    if let Some((left, right)) = product.filter(|_| !is_shouted) {
        return write!(f, "did you mean `{left} {right}` or `{prefix}{symbol}`?");
    }
    // Whoever ignores case may mean mega or milli, which is no small matter.
    let has_twin = |(unit, other): (Builtin, &str)| {
        other == symbol && matches!((prefix, unit.prefix.symbol()), ("m", "M") | ("M", "m"))
    };
    if symbols::in_any_case(word).any(has_twin) {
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
    let is_shouted = !word.contains(char::is_lowercase);
    let changes = |&(unit, symbol): &(Builtin, &str)| {
        let letters = unit.prefix.symbol().bytes().chain(symbol.bytes());
        let changed = letters.zip(word.bytes()).filter(|(left, right)| left != right).count();
        // Capitals throughout say nothing about case, so there the more basic unit wins.
        (if is_shouted { 0 } else { changed }, unit.prefix != Prefix::NONE, unit.index)
    };
    let is_usual = |(unit, _): &(Builtin, &str)| unit.prefix.power().abs() <= 12;
    let usual = symbols::in_any_case(word).filter(is_usual).min_by_key(changes);
    usual.map(|(unit, symbol)| (unit.prefix, symbol))
}

/// `word` as two symbols with no space between them, the first as long as it can be.
#[inline]
fn as_product(word: &str) -> Option<(&str, &str)> {
    let mut splits = (1..word.len()).rev().filter_map(|at| word.split_at_checked(at));
    splits.find(|(left, right)| symbols::find(left).is_ok() && symbols::find(right).is_ok())
}

/// The unit that is left when a prefix is taken off `word`, and its spelling there.
#[inline]
fn without_prefix(word: &str) -> Option<(usize, &str)> {
    let after_symbol = [1, 2].into_iter().filter_map(|len| {
        let (prefix, rest) = word.split_at_checked(len)?;
        Prefix::from_symbol(prefix).map(|_| rest).filter(|rest| symbols::find(rest).is_ok())
    });
    let after_name = names::prefixes(word).skip(1).map(|(_, start)| start.rest());
    after_symbol.chain(after_name).find_map(|rest| {
        let unit = lookup(rest).ok().filter(|unit| unit.prefix == Prefix::NONE)?;
        Some((unit.index, rest))
    })
}

/// The name or symbol that the fewest edits turn `word` into, if they are few for its length.
#[inline]
fn nearest(word: &str) -> Option<(Prefix, &'static str)> {
    let candidates = names::prefixes(word).flat_map(|(prefix, start)| {
        let entries = UNITS.iter().filter(move |entry| entry.prefixes.allow(prefix));
        entries.flat_map(move |entry| {
            let symbols = if prefix == Prefix::NONE { entry.symbols } else { &[] };
            entry.names.iter().chain(symbols).filter_map(move |&spelling| {
                Some((edit_distance(start.rest(), spelling)?, prefix, spelling))
            })
        })
    });
    let (edits, prefix, spelling) = candidates.min_by_key(|candidate| candidate.0)?;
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
    let mut above: [usize; LONGEST + 1] = core::array::from_fn(|column| column);
    let mut last_wanted = None;
    for wanted in spelling.chars().map(|c| c.to_ascii_lowercase()) {
        let mut row = [above[0] + 1; LONGEST + 1];
        let mut last_found = None;
        for (at, found) in word.chars().map(|c| c.to_ascii_lowercase()).enumerate() {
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
