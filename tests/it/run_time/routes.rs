//! Text takes routes of its own, for speed and for size. Each gives what the general one does.

use std::str::FromStr;

use unitful::ParseError;
use unitful::generic::DynNumber;
use unitful::prelude::*;
use unitful_syntax::{Prefix, UNITS};

/// Every symbol and name, alone and with a few prefixes.
fn words() -> Vec<String> {
    let prefixes = ["", "k", "m", "c", "f", "h", "μ", "Q", "Ki"].map(Prefix::from_symbol);
    let mut words = Vec::new();
    for entry in UNITS {
        for prefix in prefixes.into_iter().flatten().filter(|&it| entry.prefixes.allow(it)) {
            words.extend(entry.symbols.iter().map(|it| format!("{}{it}", prefix.symbol())));
            words.extend(entry.names.iter().map(|it| format!("{}{it}", prefix.name())));
        }
    }
    words
}

/// Compares each text with itself after a space, which rules the quick route out.
fn count_read<U: Units, T: DynNumber + std::fmt::Debug>(texts: &[String]) -> usize
where
    Qty<U, T>: FromStr<Err = ParseError>,
{
    let read = |text: &str| text.parse::<Qty<U, T>>().ok().map(|it| format!("{:?}", it.value()));
    let is_read = |text: &&String| {
        let quick = read(text);
        assert_eq!(quick, read(&format!(" {text}")), "{text}");
        quick.is_some()
    };
    texts.iter().filter(is_read).count()
}

#[test]
fn the_quick_route_reads_one_word_as_the_general_one_does() {
    let texts: Vec<_> = words().iter().map(|word| format!("12.7 {word}")).collect();
    assert!(count_read::<u!("m"), f64>(&texts) > 100);
    assert!(count_read::<u!("yd"), f32>(&texts) > 100);
    assert!(count_read::<u!("kPa"), f64>(&texts) > 100);
    assert!(count_read::<u!("femtotonne"), f64>(&texts) > 100);
    assert!(count_read::<u!("KiB"), f32>(&texts) > 20);
    assert!(count_read::<u!("°F"), f64>(&texts) > 20);
    assert!(count_read::<u!("Δ°C"), f64>(&texts) > 20);
    assert!(count_read::<u!("rpm"), f64>(&texts) > 2);
    assert!(count_read::<u!("%"), f64>(&texts) > 20);
    assert!(count_read::<u!("dBm"), f64>(&texts) > 20);
}

#[test]
fn the_quick_route_reads_a_product_as_the_general_one_does() {
    const WORDS: &str = "m mm in ft cu hg g oz fl s min h deg K degC dB W rad rev Hz count per";
    let words: Vec<_> = WORDS.split(' ').collect();
    let mut rng = fastrand::Rng::with_seed(15);
    let mut texts = Vec::new();
    for _ in 0..6000 {
        let mut text = format!("{}.5 ", rng.i16(..));
        for at in 0..rng.usize(2..4) {
            text += if at == 0 { "" } else { rng.choice([" ", "/", "*"]).unwrap() };
            text += rng.choice(&words).unwrap();
            text += rng.choice(["", "", "", "", "^2", "^-1"]).unwrap();
        }
        texts.push(text);
    }
    assert!(count_read::<u!("m kg"), f64>(&texts) > 20);
    assert!(count_read::<u!("km/hr"), f64>(&texts) > 10);
    assert!(count_read::<u!("m^3"), f32>(&texts) > 10);
    assert!(count_read::<u!("L kg"), f64>(&texts) > 2);
    assert!(count_read::<u!("rad/s"), f64>(&texts) > 2);
    assert!(count_read::<u!("K"), f64>(&texts) > 10);
    assert!(count_read::<u!("dB W"), f64>(&texts) > 0);
}

/// Reads each word into `U`, and converts it there by the engine. Counts the exact results.
fn count_exact<U: Units>(words: &[String]) -> usize
where
    Qty<U, Ratio<i128>>: FromStr<Err = ParseError>,
{
    const NUMBERS: &str =
        "0 1 -20 30 1e-3 1e12 -273.15 22/7 1e30 170141183460469231731687303715884105727";
    let mut exact = 0;
    for word in words {
        let Ok(units) = word.parse::<DynUnits>() else { continue };
        // Text refuses a difference for a reading, which `try_to` converts.
        let is_refused = units.to_string().starts_with('Δ') && DynUnits::from(U::VALUE) == u!("°F");
        if units.dimension() == DynUnits::from(U::VALUE).dimension() && !is_refused {
            for number in NUMBERS.split(' ') {
                let value = number.parse::<DynQuantity<Ratio<i128>>>().unwrap().value();
                let expected = DynQuantity::new(value, units).try_to(U::VALUE);
                let text = format!("{number} {word}");
                let found = text.parse::<Qty<U, Ratio<i128>>>();
                let verdict =
                    |message: String| ["exact", "range", "finite"].map(|it| message.contains(it));
                match (found, expected) {
                    (Ok(found), Ok(expected)) => {
                        assert_eq!(found.value(), expected.value(), "{text}")
                    }
                    (Err(found), Err(expected)) if !number.starts_with("17") => {
                        assert_eq!(
                            verdict(found.to_string()),
                            verdict(expected.to_string()),
                            "{text}"
                        );
                        continue;
                    }
                    (Err(_), Err(_)) => continue,
                    (found, expected) => panic!("{text}: {found:?}, but {expected:?}"),
                }
                exact += 1;
            }
        }
    }
    exact
}

#[test]
fn exact_text_converts_as_exact_quantities_do() {
    let words: Vec<_> = words().into_iter().filter(|word| word.len() <= 7).collect();
    assert!(count_exact::<u!("in")>(&words) > 200);
    assert!(count_exact::<u!("psi")>(&words) > 200);
    assert!(count_exact::<u!("°F")>(&words) > 100);
    assert!(count_exact::<u!("mW")>(&words) > 100);
    assert!(count_exact::<u!("dBm")>(&words) > 50);
    assert!(count_exact::<u!("dBu")>(&words) > 5);
    assert!(count_exact::<u!("Np")>(&words) > 20);
    assert!(count_exact::<u!("Oe")>(&words) > 20);
}

#[test]
fn every_word_prints_as_what_reads_back() {
    for word in words() {
        let Ok(units) = word.parse::<DynUnits>() else { continue };
        assert_eq!(units.to_string().parse(), Ok(units), "{word}");
    }
    assert_eq!(uparse("2 femtotonnes").unwrap().to_string(), "2 femtotonne");
    assert_eq!((2 * u!("centitonne")).to_string(), "2 centitonne");
}
