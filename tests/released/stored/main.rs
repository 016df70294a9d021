//! Has the release write quantities and today's library read them, in one process.
//!
//! It prints a line in the form of the test harness for each that is refused or has another meaning.

#![allow(unexpected_cfgs, reason = "an early release lacks the later features")]

extern crate unitful as release;

mod meaning;
// These came with 0.1.1. The features are those of the release.
#[cfg(feature = "ucum")]
mod dialects;
#[cfg(feature = "rust_decimal")]
mod numbers;

use std::collections::BTreeSet;
use std::fmt::Display;

use release::Ratio;
use unitful_syntax::{Prefix, UNITS};

#[derive(Default)]
struct Report {
    checked: usize,
}

impl Report {
    fn check(&mut self, name: impl Display, outcome: Result<(), String>) {
        self.checked += 1;
        if let Err(why) = outcome {
            println!("test {name} ... FAILED\n    {why}");
        }
    }
}

fn why(error: impl Display) -> String {
    error.to_string()
}

fn released_units(text: &str) -> Option<release::DynUnits> {
    release::Registry::new().parse_units(text).ok()
}

/// Two values tell a scale, a zero point and a logarithm apart.
fn same_units(then: release::DynUnits, now: today::DynUnits) -> Result<(), String> {
    for value in [3.0, -12.5] {
        // A level in steps of `10^9 dBW` is beyond every float.
        let Ok(then) = meaning::then(value, then) else { continue };
        let now = meaning::now(value, now)?;
        if !then.is(&now) {
            return Err(format!("{value} was {then:?}, and is {now:?}"));
        }
    }
    Ok(())
}

/// Every symbol and name of the release with every prefix, by symbol and by name, that it read.
fn spellings() -> Vec<(String, release::DynUnits)> {
    let prefixes = Prefix::all().flat_map(|prefix| [prefix.symbol(), prefix.name()]);
    let prefixes: Vec<_> = prefixes.chain(["", "u", "\u{b5}", "deka"]).collect();
    let mut all = BTreeSet::new();
    for entry in UNITS {
        let takes_prefixes = Prefix::all().any(|prefix| entry.prefixes.allow(prefix));
        for word in entry.symbols.iter().chain(entry.names) {
            let prefixes = prefixes.iter().filter(|prefix| takes_prefixes || prefix.is_empty());
            all.extend(prefixes.map(|prefix| format!("{prefix}{word}")));
        }
        for name in entry.names {
            let (first, rest) = name.split_at(name.chars().next().unwrap().len_utf8());
            all.extend([name.to_uppercase(), first.to_uppercase() + rest]);
        }
    }
    all.into_iter().filter_map(|text| Some((text.clone(), released_units(&text)?))).collect()
}

/// Stores a number with these units in every form. Each must give back the number and `$now`.
macro_rules! round_trips {
    ($report:ident, $then:ident, $now:ident, $($number:ty: $value:expr),*) => {$({
        type Now = today::DynQuantity<$number>;
        let stored = release::DynQuantity::<$number>::new($value, $then);
        let (plain, pretty) = (format!("{stored}"), format!("{stored:#}"));
        let json = serde_json::to_string(&stored).unwrap();
        let bytes = postcard::to_allocvec(&stored).unwrap();
        let pair = serde_json::to_string(&($value, $then)).unwrap();
        let read: [(&str, &str, Result<Now, String>); 5] = [
            ("printed", &plain, plain.parse().map_err(why)),
            ("printed", &pretty, pretty.parse().map_err(why)),
            ("JSON", &json, serde_json::from_str(&json).map_err(why)),
            ("postcard", &plain, postcard::from_bytes(&bytes).map_err(why)),
            ("JSON pair", &pair, serde_json::from_str(&pair).map_err(why)),
        ];
        // JSON has no infinity and no NaN.
        for (form, text, read) in read.into_iter().filter(|it| !it.1.contains("null")) {
            let outcome = read.and_then(|read| {
                let is_same = format!("{:?}", read.value()) == format!("{:?}", stored.value());
                if is_same && read.units() == $now { Ok(()) } else { Err(format!("read as {read}")) }
            });
            $report.check(format_args!("{form} `{text}` as {}", stringify!($number)), outcome);
        }
    })*};
}

fn stored_forms(report: &mut Report, then: release::DynUnits) {
    let json = serde_json::to_string(&then).unwrap();
    let now = serde_json::from_str::<today::DynUnits>(&json).map_err(why);
    report.check(format_args!("JSON {json}"), now.clone().and_then(|now| same_units(then, now)));
    let Ok(now) = now else { return };
    round_trips!(report, then, now, f64: -12.5, i64: 3i64, Ratio<i64>: Ratio::new(7i64, 2));
}

fn extreme_numbers(report: &mut Report, text: &str) {
    let then = released_units(text).unwrap();
    let now = today::Registry::new().parse_units(text).unwrap();
    for x in [0.1, 1e-7, 1e21, 5e-324, f64::MAX, f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
        round_trips!(report, then, now, f64: x, f32: x as f32);
    }
    round_trips!(report, then, now, u8: u8::MAX, i64: i64::MIN, u64: u64::MAX, i128: i128::MIN);
}

/// A new unit or phrase can give two printed neighbours another reading, as in `fl oz`.
fn product(report: &mut Report, text: &str) {
    let Some(then) = released_units(text) else { return };
    let stored = release::DynQuantity::new(3.0, then);
    let (plain, pretty) = (format!("{stored}"), format!("{stored:#}"));
    let mut check = |form: &str, text: &str, read: Result<today::DynQuantity, String>| {
        // Each factor has been checked alone.
        let outcome = read.and_then(|read| match read.to_string() == plain {
            true => Ok(()),
            false if read.value() == 3.0 => same_units(then, read.units()),
            false => Err(format!("read as {read}")),
        });
        report.check(format_args!("{form} `{text}`"), outcome);
    };
    for printed in BTreeSet::from([&plain, &pretty]) {
        check("printed", printed, today::uparse(printed).map_err(why));
    }
    let (json, bytes) = (serde_json::to_string(&stored), postcard::to_allocvec(&stored));
    check("JSON", &plain, serde_json::from_str(&json.unwrap()).map_err(why));
    check("postcard", &plain, postcard::from_bytes(&bytes.unwrap()).map_err(why));
}

/// The release's spellings in `u!`, and its quantities read into the types that wrote them.
fn types(report: &mut Report) {
    macro_rules! in_macro {
        ($($text:literal),*) => {
            let all: &[(_, fn() -> today::DynUnits)] = &[$(($text, || today::u!($text).into())),*];
            for (text, now) in all {
                let then = released_units(text).unwrap();
                report.check(format_args!("u!(\"{text}\")"), same_units(then, now()));
            }
        };
    }
    macro_rules! as_type {
        ($($text:literal),*) => {$(typed::<today::Qty<today::u!($text)>>(report, $text, |it| it.value());)*};
    }
    include!(concat!(env!("OUT_DIR"), "/literals.rs"))
}

fn typed<Q>(report: &mut Report, symbol: &str, value: fn(Q) -> f64)
where
    Q: std::str::FromStr<Err: Display> + serde::de::DeserializeOwned,
{
    let stored = release::DynQuantity::new(-12.5, released_units(symbol).unwrap());
    let json = serde_json::to_value(stored).unwrap();
    let read = [
        ("printed", stored.to_string().parse().map_err(why).map(value)),
        ("JSON", serde_json::from_str(&json.to_string()).map_err(why).map(value)),
        (
            "postcard",
            postcard::from_bytes(&postcard::to_allocvec(&stored).unwrap()).map_err(why).map(value),
        ),
    ];
    for (form, read) in read {
        let outcome =
            read.and_then(|x| if x == -12.5 { Ok(()) } else { Err(format!("read as {x}")) });
        report.check(format_args!("{form} `{stored}` as its own type"), outcome);
    }
}

/// Units that hold a number, such as `L/(100 km)` and `0.1 °C`, if the release reads such units.
fn numbers_in_units(report: &mut Report, symbols: &[&str]) {
    let mut stored = BTreeSet::new();
    for (index, symbol) in symbols.iter().enumerate() {
        let other = symbols[(7 * index + 1) % symbols.len()];
        for number in ["0.1", "100", "2.5", "1e9", "10^-6", "1/128"] {
            let forms = [
                number.to_owned(),
                format!("{number} {symbol}"),
                format!("{number}/{symbol}"),
                format!("{other}/({number} {symbol})"),
            ];
            for text in forms.into_iter().filter(|text| stored.insert(text.clone())) {
                let Some(then) = released_units(&text) else { continue };
                spelling(report, &text, then);
                stored_forms(report, then);
            }
        }
    }
}

fn spelling(report: &mut Report, text: &str, then: release::DynUnits) {
    let now = today::Registry::new().parse_units(text).map_err(why);
    report.check(format_args!("spelling `{text}`"), now.and_then(|now| same_units(then, now)));
}

fn main() {
    let report = &mut Report::default();
    let mut symbols = BTreeSet::new();
    for (text, then) in spellings() {
        spelling(report, &text, then);
        if symbols.insert(then.to_string()) {
            stored_forms(report, then);
        }
    }
    ["km", "°", "°C", "dBm", "m/s^2", "1"].iter().for_each(|text| extreme_numbers(report, text));
    types(report);

    let plain: Vec<_> = UNITS.iter().map(|entry| entry.symbols[0]).collect();
    numbers_in_units(report, &plain);
    #[cfg(feature = "ucum")]
    dialects::check(report, &symbols);
    #[cfg(feature = "rust_decimal")]
    numbers::check(report);
    for (index, left) in plain.iter().enumerate() {
        plain[..index].iter().for_each(|right| product(report, &format!("{left}*{right}")));
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for symbol in &symbols {
        for power in ["1", "2", "-1", "(1/2)"] {
            let other = rng.choice(&plain).unwrap();
            product(report, &format!("{symbol}^{power}"));
            product(report, &format!("{symbol}*{other}^{power}"));
        }
        // These start the phrases that are units, so each meets every prefixed symbol.
        ["°", "′", "″", "dB", "in", "ft", "mm"]
            .iter()
            .for_each(|it| product(report, &format!("{it}*{symbol}")));
    }
    println!("test result: {} units, {} readings", symbols.len(), report.checked);
}
