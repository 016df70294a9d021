//! No text panics, every error has a valid span and prints, and what is read prints and reads back.
//!
//! ```console
//! $ cargo +nightly fuzz run parse -- -dict=fuzz/parse.dict -max_len=1100 -timeout=5
//! ```

#![no_main]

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
    let length = |text: &str| text.parse::<Qty<u!("km")>>().ok().map(|q| q.value().to_bits());
    assert!(text.len() >= 1024 || length(text) == length(&format!(" {text}")));

    if let Some(units) = checked(text, text.parse::<DynUnits>()) {
        assert_eq!(units.to_string().parse::<DynUnits>().unwrap(), units);
    }
    if let Some(float) = float {
        for printed in [format!("{float:e}"), format!("{float:#}")] {
            assert_eq!(format!("{:e}", uparse(&printed).unwrap()), format!("{float:e}"));
        }
    }
    if let Some(exact) = exact {
        let again: DynQuantity<Ratio<i128>> = exact.to_string().parse().unwrap();
        assert_eq!((again.value(), again.units()), (exact.value(), exact.units()));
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
