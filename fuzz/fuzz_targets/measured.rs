//! No text with an uncertainty panics, every error has a valid span and prints, and what is read
//! prints and reads back.
//!
//! ```console
//! $ cargo +nightly fuzz run measured -- -dict=fuzz/fuzz_targets/measured.dict -max_len=1100 -timeout=5
//! ```

#![no_main]

use std::str::FromStr;

use libfuzzer_sys::fuzz_target;
use unitful::ParseError;
use unitful::prelude::*;
use unitful::uncertainty::Measured;

fn checked<Q: FromStr<Err = ParseError>>(text: &str) -> Option<Q> {
    let result = text.parse::<Q>();
    assert!(result.as_ref().err().is_none_or(|error| text.get(error.span()).is_some()));
    result.ok()
}

fn reads_back<U: Units>(text: &str, units: U) {
    let Some(quantity) = checked::<Qty<U, Measured>>(text) else { return };
    let number = quantity.value();
    assert!(number.uncertainty() >= 0.0 && text.len() <= 1024);

    let whole: Qty<U, Measured> = format!("{number:#} {units}").parse().unwrap();
    assert!(whole.value() == number || number.nominal().is_nan());

    // Rounding can take a number near the largest float out of range.
    if number.nominal().abs().max(number.uncertainty()) < 1e307 {
        let rounded: Qty<U, Measured> = quantity.to_string().parse().unwrap();
        let concise = quantity.pretty().concise().to_string();
        assert_eq!(
            concise.parse::<Qty<U, Measured>>().unwrap().value(),
            rounded.value(),
            "{concise}"
        );
        assert!((rounded.value().nominal() - number.nominal()).abs() <= number.uncertainty());
    }
}

fuzz_target!(|text: &str| {
    reads_back(text, u!("m"));
    reads_back(text, u!("°F"));
    reads_back(text, u!("dBm"));
    reads_back(text, u!("%"));
    checked::<DimensionedQuantity<Measured, PowerDim>>(text);
    checked::<DynQuantity<Measured>>(text);
    // Finding a suggestion is slow, so the errors of only one type are printed.
    match text.parse::<DynQuantity<Measured>>() {
        // A plain float refuses an uncertainty. The exception is `(1)`, which is also a unit.
        Ok(_) => assert!(uparse(text).is_err() || text.contains('(') && text.contains('1')),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
