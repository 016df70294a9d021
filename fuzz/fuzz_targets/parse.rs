//! No text panics, every error has a valid span and prints, and what is read prints and reads back.
//!
//! ```console
//! $ cargo +nightly fuzz run parse -- -dict=fuzz/parse.dict -max_len=1100 -timeout=5
//! ```

#![no_main]

use std::fmt::Debug;
use std::str::FromStr;

use libfuzzer_sys::fuzz_target;
use unitful::ParseError;
use unitful::prelude::*;

unit! { Smoot = "67 in", symbol = "smoot", prefixes }

fuzz_target!(|text: &str| {
    let float = checked(text, uparse(text));
    let exact = checked(text, text.parse::<DynQuantity<Ratio<i128>>>());
    // Finding a suggestion is slow, so the errors of only one type are printed.
    if let Err(error) = text.parse::<Qty<u!("mm"), i16>>() {
        assert!(text.get(error.span()).is_some() && !error.to_string().is_empty());
    }
    checked(text, text.parse::<Qty<u!("°F"), Ratio<u64>>>());
    checked(text, text.parse::<Qty<u!("dBm"), f32>>());
    checked(text, text.parse::<Qty<u!("dBm"), i32>>());
    checked(text, text.parse::<DimensionedQuantity<i64, PowerDim>>());
    checked(text, Registry::new().with(Smoot).unwrap().with_decimal_comma().parse(text));

    // Plain text takes a short cut, which a space before it rules out.
    if text.len() < 1024 {
        let spaced = format!(" {text}");
        same_either_way::<Qty<u!("km")>>(text, &spaced);
        same_either_way::<Qty<u!("kg m"), f32>>(text, &spaced);
        same_either_way::<Qty<u!("rad/s")>>(text, &spaced);
        same_either_way::<Qty<u!("ft/s^2"), Ratio<i64>>>(text, &spaced);
    }
    with_dimension_known(text);
    header(text);

    if let Some(units) = checked(text, text.parse::<DynUnits>()) {
        reads_back(units);
        let quantity = DynQuantity::new(250.0, units);
        let again = uparse(&quantity.to_string()).unwrap();
        assert_eq!((again.value(), again.units()), (250.0, units));
    }
    if let Some(float) = float {
        for printed in [format!("{float:e}"), format!("{float:#}")] {
            assert_eq!(format!("{:e}", uparse(&printed).unwrap()), format!("{float:e}"));
        }
    }
    if let Some(exact) = exact {
        let again: DynQuantity<Ratio<i128>> = exact.to_string().parse().unwrap();
        assert_eq!((again.value(), again.units()), (exact.value(), exact.units()));
        // Text has exact arithmetic of its own, which that of quantities checks.
        if let (Ok(read), Ok(converted)) =
            (text.parse::<Qty<u!("in"), Ratio<i128>>>(), exact.try_to(u!("in")))
        {
            assert_eq!(read.value(), converted.value());
        }
        // The two kinds of number are worked out apart, so each checks the other.
        let nearest = *exact.value().numer() as f64 / *exact.value().denom() as f64;
        assert!(float.is_none_or(|float| (float.value() - nearest).abs() <= nearest.abs() * 1e-12));
    }
    if let Some((left, right)) = text.split_once(';') {
        calculate::<f64>(left, right);
        calculate::<Ratio<i64>>(left, right);
    }
});

fn checked<T>(text: &str, result: Result<T, ParseError>) -> Option<T> {
    let is_valid = |error: &ParseError| text.get(error.span()).is_some();
    assert!(result.as_ref().err().is_none_or(is_valid));
    result.ok()
}

fn same_either_way<Q: FromStr + Debug>(text: &str, spaced: &str) {
    let read = |text: &str| text.parse::<Q>().ok().map(|quantity| format!("{quantity:?}"));
    assert_eq!(read(text), read(spaced));
}

fn reads_back(units: DynUnits) {
    assert_eq!(units.to_string().parse::<DynUnits>().unwrap(), units);
}

/// Whatever is read has the dimension that is expected. The text picks the units, as each is slow.
fn with_dimension_known(text: &str) {
    let choices: [DynUnits; 6] = [
        u!("m/s").into(),
        u!("K").into(),
        u!("J").into(),
        u!("rpm").into(),
        u!("°").into(),
        u!("in").into(),
    ];
    let (registry, expected) = (Registry::new(), choices[text.len() % choices.len()]);
    let quantity = registry.parse_expecting(text, expected).map(|quantity| quantity.units());
    for result in [quantity, registry.parse_units_expecting(text, expected)] {
        assert!(result.as_ref().err().is_none_or(|error| !error.to_string().is_empty()));
        if let Some(units) = checked(text, result) {
            assert_eq!(units.dimension(), expected.dimension());
            reads_back(units);
        }
    }
}

/// The name is a part of the header, and all of it unless there are units.
fn header(text: &str) {
    let (name, units) = Registry::new().parse_header(text);
    assert!(text.contains(name));
    match units {
        Some(units) => reads_back(units),
        None => assert_eq!(name, text.trim_start_matches('\u{feff}').trim()),
    }
}

fn calculate<T: unitful::generic::DynNumber>(left: &str, right: &str) {
    let (Ok(left), Ok(right)) = (left.parse::<DynQuantity<T>>(), right.parse::<DynQuantity<T>>())
    else {
        return;
    };
    assert_eq!(left.partial_cmp(&right), right.partial_cmp(&left).map(|order| order.reverse()));
    let results = [
        left.try_to(right.units()),
        left.try_add(right),
        left.try_sub(right),
        left.try_mul(right),
        left.try_div(right),
    ];
    assert!(results.iter().filter_map(|it| it.as_ref().err()).all(|it| !it.to_string().is_empty()));
}
