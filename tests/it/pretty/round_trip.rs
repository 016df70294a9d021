//! What the three plain notations print parses back to an equal quantity.

use fastrand::Rng;
use unitful::prelude::*;
use unitful_syntax::{Entry, Prefix, UNITS};

/// Checks each notation, and adds what fails to `faults`.
fn check(quantity: DynQuantity, faults: &mut Vec<String>) {
    let pretty = quantity.pretty();
    let texts = [pretty, pretty.ascii(), pretty.names()].map(|it| it.to_string());
    if !texts[1].is_ascii() {
        faults.push(format!("`{}` is not ASCII", texts[1]));
    }
    for text in texts {
        match uparse(&text) {
            Ok(read) if read == quantity && read.value() == quantity.value() => {}
            other => faults.push(format!("{quantity:e} as `{text}` is read as {other:?}")),
        }
    }
}

fn assert_none(faults: &[String]) {
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(40)].join("\n")
    );
}

/// The text of a unit with a prefix. A prefixed name is never another unit, as a symbol may be.
fn spelled(prefix: Prefix, entry: &Entry) -> String {
    match prefix {
        Prefix::NONE => entry.symbols[0].to_owned(),
        _ => format!("({}{})", prefix.name(), entry.names[0]),
    }
}

#[test]
fn every_unit_with_every_prefix() {
    let mut faults = Vec::new();
    for entry in UNITS {
        let prefixes = Prefix::all().filter(|&prefix| entry.prefixes.allow(prefix));
        for prefix in prefixes.chain([Prefix::NONE]) {
            let units: DynUnits = spelled(prefix, entry).parse().unwrap();
            for value in [1.0, 2.5] {
                check(DynQuantity::new(value, units), &mut faults);
            }
        }
    }
    assert_none(&faults);
}

/// Each word of a name of several may be a unit, and two such units must not be read as that name.
#[test]
fn pairs_of_units_that_could_spell_a_third() {
    let phrases = UNITS.iter().flat_map(|entry| entry.names).filter(|name| name.contains(' '));
    let words: Vec<&str> = phrases.flat_map(|name| name.split(' ')).collect();
    let is_word = |entry: &&Entry| entry.names.iter().any(|name| words.contains(name));
    let mut symbols: Vec<&str> = UNITS.iter().filter(is_word).map(|it| it.symbols[0]).collect();
    symbols.extend(["dBc", "mW", "μV", "lbf", "N", "S", "C", "F", "′", "mph"]);
    let (mut faults, mut count) = (Vec::new(), 0);
    for (first, second) in symbols.iter().flat_map(|a| symbols.iter().map(move |b| (a, b))) {
        for [before, after] in [["", ""], ["", "^2"], ["", "^-1"], ["", "^-2"], ["^-1", "^-1"]] {
            if let Ok(units) = format!("{first}{before}*{second}{after}").parse::<DynUnits>() {
                check(DynQuantity::new(2.0, units), &mut faults);
                count += 1;
            }
        }
    }
    assert!(count > 5000, "{count}");
    assert_none(&faults);
}

#[test]
fn random_products_of_the_whole_catalogue() {
    const POWERS: [&str; 11] =
        ["", "", "", "^-1", "^-1", "^2", "^-2", "^3", "^-12", "^(1/2)", "^(-2/3)"];
    const NUMBERS: [&str; 7] = ["100", "0.1", "10^9", "30.48", "6.626e-34", "(3)^-1", "(100)^-1"];
    let mut rng = Rng::with_seed(20);
    let (mut faults, mut count) = (Vec::new(), 0);
    while count < 4000 {
        let mut factors = Vec::new();
        for _ in 0..rng.usize(..6) {
            let (entry, prefix) = (rng.choice(UNITS).unwrap(), Prefix::from_index(rng.u8(..33)));
            let prefix = if entry.prefixes.allow(prefix) { prefix } else { Prefix::NONE };
            factors.push(format!("{}{}", spelled(prefix, entry), rng.choice(POWERS).unwrap()));
        }
        while rng.u8(..8) == 0 {
            factors.push(format!("({})", rng.choice(NUMBERS).unwrap()));
        }
        let value = [f64::from_bits(rng.u64(..)), rng.f64(), f64::from(rng.i8(..))][rng.usize(..3)];
        // A level in a product is refused, and NaN equals nothing.
        if let (Ok(units), false) = (factors.join("*").parse::<DynUnits>(), value.is_nan()) {
            check(DynQuantity::new(value, units), &mut faults);
            count += 1;
        }
    }
    assert_none(&faults);
}

#[test]
fn ratios_and_users_units() {
    unit! { Smoot = "67 in", symbol = "smoot", prefixes }
    let speed = Quantity::new(Ratio::new(-7_i64, 3), u!("μ{Smoot}/s^2"));
    for text in [speed.pretty(), speed.pretty().ascii(), speed.pretty().names()] {
        assert_eq!(text.to_string().parse::<Qty<u!("μ{Smoot}/s^2"), Ratio<i64>>>(), Ok(speed));
    }
}
