//! Typing mistakes: the wrong letter case, a plural, or a wrong letter.
//!
//! Most short words that resemble a unit are another unit, as `psig` and `sone` are. So an error
//! suggests only the everyday spellings below.

use core::mem::swap;

use super::names::after_prefix;
use crate::Prefix;
use crate::class::contains;

/// Symbols that, in any other letter case, are no other unit in common use. Where two differ only
/// in case, the larger comes first.
const SYMBOLS: &str = "km cm mm nm kg mg ug μg mL dL ms us ns hr min sec yr ft yd mi lb oz deg rad \
    mrad rpm mph Hz kHz MHz mHz GHz THz Pa hPa kPa MPa mPa GPa Mbar mbar psi atm mmHg inHg inH2O cmH2O \
    mmH2O psig barg kPag kN kn kJ MJ mJ GJ kW MW mW GW Wh kWh MWh mWh GWh kV MV mV mS uS nS Ah \
    mAh kVA MVA kvar kohm Mohm mohm kΩ MΩ mΩ uF nF pF mH uH mol mmol umol kcal eV keV MeV meV GeV \
    dB dBm dBW dBi lx ppm ppb kbit Mbit Gbit Cel degC degF";

/// Symbols that people put in the plural.
const COUNTED: &str = "km mm kg mg ml mL ft yd oz wk gal tsp tbsp";

/// Names, which may have a prefix.
const NAMES: &str = "meter metre gram second minute hour liter litre kelvin celsius fahrenheit \
    ampere volt watt joule newton pascal hertz degree radian inch mile pound ounce gallon percent \
    coulomb siemens tesla calorie byte horsepower atmosphere decibel angstrom";

/// The longest word in which a mistake is sought.
const LONGEST: usize = 16;

/// The everyday symbols that differ from `word` only in letter case.
#[inline]
pub(super) fn in_other_case(word: &str) -> impl Iterator<Item = &'static str> {
    // `Kv` rates valves and motors.
    SYMBOLS.split(' ').filter(move |symbol| symbol.eq_ignore_ascii_case(word) && word != "Kv")
}

/// The symbol of which `word` is the plural.
#[inline]
pub(super) fn singular(word: &str) -> Option<&'static str> {
    let stem = word.strip_suffix('s')?;
    let is_counted = |symbol: &&str| {
        *symbol == stem || symbol.starts_with('k') && symbol.eq_ignore_ascii_case(stem)
    };
    COUNTED.split(' ').find(is_counted)
}

/// The spelling, and the prefix before it, that `word` misses by a letter.
#[inline]
pub(super) fn mistyped(word: &str) -> Option<(Prefix, &'static str)> {
    if let [.., before, last] = word.as_bytes() {
        let mut symbols = SYMBOLS.split(' ').filter(|_| before == last);
        if let Some(symbol) = symbols.find(|it| Some(*it) == word.get(..word.len() - 1)) {
            return Some((Prefix::NONE, symbol));
        }
    }
    // A capital inside a word qualifies it, as in `degreeW`.
    if contains(word.get(1..)?, char::is_uppercase) && contains(word, char::is_lowercase) {
        return None;
    }
    Prefix::none_and_all().find_map(|prefix| {
        let rest = after_prefix(word, prefix)?.rest();
        let stem = rest.strip_suffix(['s', 'S']).unwrap_or(rest);
        let name = NAMES.split(' ').find(|name| misses(rest, name) || misses(stem, name))?;
        Some((prefix, name))
    })
}

/// Whether `word` is near enough to `name` that it can hardly be meant for anything else.
#[inline]
fn misses(word: &str, name: &str) -> bool {
    let (word, name) = (word.as_bytes(), name.as_bytes());
    let starts_alike =
        |len: usize| word.get(..len).is_some_and(|it| it.eq_ignore_ascii_case(&name[..len]));
    if !(4..=LONGEST).contains(&word.len()) || !starts_alike(1) {
        return false;
    }
    if starts_alike(name.len()) {
        // Letters after a whole name qualify it, as in `poundf`.
        return word.len() == name.len();
    }
    let is_reordered = word.len() == name.len()
        && name.iter().all(|letter| word.iter().any(|it| it.eq_ignore_ascii_case(letter)));
    match name.len() {
        // One changed letter makes another word of a short name: `grad`, `mole`.
        ..=5 => edits(word, name) == 1 && (is_reordered || word.len() < name.len()),
        6..=8 => edits(word, name) == 1,
        _ => edits(word, name) <= 2,
    }
}

/// Insertions, deletions, replacements and swaps of neighbours, ignoring letter case.
#[inline]
fn edits(word: &[u8], name: &[u8]) -> usize {
    let is_same = |at: usize, place: usize| word[at].eq_ignore_ascii_case(&name[place]);
    let mut two_above = [0; LONGEST + 1];
    let mut above: [usize; LONGEST + 1] = core::array::from_fn(|at| at);
    for place in 0..name.len() {
        let mut row = [place + 1; LONGEST + 1];
        for at in 0..word.len() {
            let replaced = above[at] + usize::from(!is_same(at, place));
            row[at + 1] = replaced.min(above[at + 1] + 1).min(row[at] + 1);
            if at > 0 && place > 0 && is_same(at - 1, place) && is_same(at, place - 1) {
                row[at + 1] = row[at + 1].min(two_above[at - 1] + 1);
            }
        }
        swap(&mut two_above, &mut above);
        above = row;
    }
    above[word.len()]
}
