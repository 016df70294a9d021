//! Symbols, names, prefixes and suggestions.

use std::collections::BTreeSet;

use unitful_syntax::{
    ALIASES, AMBIGUOUS, Builtin, Catalog, ErrorKind, FIRST_UNITS, Prefix, Prefixes, UNITS, lookup,
    parse_units, spells,
};

/// The printed symbol of the unit that `word` spells.
fn symbol(word: &str) -> String {
    let unit = lookup(word).unwrap_or_else(|kind| panic!("{word}: {kind:?}"));
    format!("{}{}", unit.prefix.symbol(), UNITS[unit.index].symbols[0])
}

fn message(word: &str) -> String {
    parse_units(word, &Catalog, |_, _| Ok(())).expect_err(word).to_string()
}

/// Every symbol with every prefix that its unit takes.
fn prefixed_symbols() -> Vec<(String, Builtin)> {
    let mut all = Vec::new();
    for (index, entry) in UNITS.iter().enumerate() {
        for prefix in Prefix::all().filter(|&prefix| entry.prefixes.allow(prefix)) {
            let ascii = (prefix.name() == "micro").then_some("u");
            for head in [prefix.symbol()].into_iter().chain(ascii) {
                let spelled = entry.symbols.iter().map(|symbol| format!("{head}{symbol}"));
                all.extend(spelled.map(|word| (word, Builtin { index, prefix })));
            }
        }
    }
    all
}

#[test]
fn every_symbol_and_name_finds_its_unit() {
    for (index, entry) in UNITS.iter().enumerate() {
        for spelling in entry.symbols.iter().chain(entry.names) {
            assert_eq!(lookup(spelling), Ok(Builtin { index, prefix: Prefix::NONE }), "{spelling}");
        }
    }
    for &(spelling, meanings) in AMBIGUOUS {
        assert_eq!(lookup(spelling), Err(ErrorKind::AmbiguousUnit(meanings)), "{spelling}");
    }
}

#[test]
fn every_prefixed_name_finds_its_unit() {
    for (index, entry) in UNITS.iter().enumerate() {
        for prefix in Prefix::all().filter(|&prefix| entry.prefixes.allow(prefix)) {
            let name = format!("{}{}", prefix.name(), entry.names[0]);
            assert_eq!(lookup(&name), Ok(Builtin { index, prefix }), "{name}");
        }
    }
}

/// A released spelling keeps its meaning, so this list may never grow.
#[test]
fn whole_symbols_that_hide_a_prefixed_reading() {
    let mut hidden: Vec<String> = prefixed_symbols()
        .into_iter()
        .filter(|(word, unit)| lookup(word) != Ok(*unit))
        .map(|(word, unit)| format!("{word} {}{}", unit.prefix.name(), UNITS[unit.index].names[0]))
        .collect();
    hidden.sort();
    let known =
        ["au attodalton", "ct centitonne", "ft femtotonne", "pt picotonne", "qt quectotonne"];
    assert_eq!(hidden, known);
}

/// A name matches in any letter case unless that makes it another unit's symbol, and its words may
/// be a product. So a later spelling could take the meaning of a released string in several ways.
#[test]
fn later_spellings_were_no_units_in_the_first_release() {
    let squeezed = |word: &str| word.to_lowercase().replace([' ', '_', '-'], "");
    let (mut symbols, mut names) =
        ([BTreeSet::new(), BTreeSet::new()], [BTreeSet::new(), BTreeSet::new()]);
    for (word, unit) in prefixed_symbols() {
        symbols[usize::from(unit.index >= FIRST_UNITS)].insert(word);
    }
    for (index, entry) in UNITS.iter().enumerate() {
        let age = usize::from(index >= FIRST_UNITS);
        symbols[age].extend(entry.symbols.iter().map(|symbol| symbol.to_string()));
        let prefixes = Prefix::all().filter(|&prefix| entry.prefixes.allow(prefix));
        for prefix in prefixes.chain([Prefix::NONE]) {
            names[age].extend(
                entry.names.iter().map(|name| squeezed(&format!("{}{name}", prefix.name()))),
            );
        }
    }
    symbols[1].extend(ALIASES.iter().map(|row| row.0.to_string()));
    let was_unit = |word: &str| symbols[0].contains(word) || names[0].contains(&squeezed(word));
    let taken: Vec<_> = symbols[1].iter().chain(&names[1]).filter(|word| was_unit(word)).collect();
    assert!(taken.is_empty(), "{taken:?}");
    // The release refused a level in a product, so `dBm/Hz` was free.
    let later = UNITS[FIRST_UNITS..].iter().filter(|entry| !entry.symbols[0].ends_with("/Hz"));
    for name in later.flat_map(|entry| entry.names) {
        let was_word = |word| was_unit(word) || ["per", "square", "cubic"].contains(&word);
        assert!(!name.split(' ').all(was_word), "`{name}` was a product");
    }
}

#[test]
fn spellings_with_two_prefixed_readings() {
    let mut all = prefixed_symbols();
    all.sort_by(|left, right| left.0.cmp(&right.0));
    let twice: Vec<_> = all.windows(2).filter(|pair| pair[0].0 == pair[1].0).collect();
    assert!(twice.is_empty(), "{twice:?}");
}

#[test]
fn look_alikes() {
    for word in ["\u{3bc}m", "\u{b5}m", "um"] {
        assert_eq!(symbol(word), "\u{3bc}m");
    }
    assert_eq!(symbol("k\u{2126}"), "k\u{3a9}");
    assert_eq!(symbol("\u{212b}"), "\u{c5}");
    assert_eq!(symbol("º"), "°");
    assert_eq!(symbol("˚F"), "°F");
}

#[test]
fn names_match_in_any_case_and_symbols_do_not() {
    assert_eq!(
        ["KILOMETRES", "Feet", "ÅNGSTRÖM", "dekagram"].map(symbol),
        ["km", "ft", "Å", "dag"]
    );
    assert_eq!(["Mbar", "mbar", "Gal", "gal"].map(symbol), ["Mbar", "mbar", "Gal", "gal"]);
    for word in ["MBAR", "GAL", "Kg", "HZ"] {
        assert_eq!(lookup(word), Err(ErrorKind::UnknownUnit), "{word}");
    }
    assert!(message("Tons").contains("`short_ton`"));
}

#[test]
fn an_affine_unit_takes_no_prefix() {
    for word in ["m°C", "k°F", "mdegC", "mºC", "millicelsius"] {
        assert!(message(word).starts_with("an affine unit takes no prefix"), "{word}");
    }
}

#[test]
fn suggestions() {
    for (word, repair) in [
        ("Kg", "did you mean `kg`"),
        ("KG", "did you mean `kg`"),
        ("KM", "did you mean `km`"),
        ("khz", "did you mean `kHz`"),
        ("Kwh", "did you mean `kWh`"),
        ("mhz", "did you mean `MHz` (mega) or `mHz` (milli)"),
        ("k", "did you mean `K`? A prefix joins its unit"),
        ("kgm", "did you mean `kg m`"),
        ("Pas", "did you mean `Pa s`"),
        ("kms", "did you mean `km`"),
        ("kmh", "did you mean `km/hr`"),
        ("metr", "did you mean `meter`"),
        ("kilomter", "did you mean `kilometer`"),
        ("secnod", "did you mean `second`"),
        ("farenheit", "did you mean `fahrenheit`"),
        ("kilofoot", "`foot` takes no prefix"),
        ("katm", "`atm` takes no prefix"),
        ("hrr", "did you mean `hr`"),
        ("EU", "it has no size"),
        ("MEq", "`Eq` takes only prefixes from `p` to `k`"),
        ("xyzzy", "write a symbol such as `km`"),
    ] {
        let message = message(word);
        assert!(message.starts_with(&format!("unknown unit `{word}`; {repair}")), "{message}");
    }
}

#[test]
fn symbols_outside_the_catalogue() {
    let prefix = |word, prefixes| spells(word, "°Ré", prefixes).map(Prefix::name);
    assert_eq!(prefix("ºRé", Prefixes::None), Some(""));
    assert_eq!(prefix("k°Ré", Prefixes::Si), Some("kilo"));
    assert_eq!(prefix("k°Ré", Prefixes::None), None);
    assert_eq!(prefix("Ré", Prefixes::Si), None);
}
