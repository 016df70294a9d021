//! What the two targets for a dialect share. No text panics, every error has a valid span and
//! prints, and what is read prints and reads back without the dialect, and is written in it again.

use unitful::prelude::*;
use unitful::{Dialect, ParseError};

pub fn check(dialect: Dialect, text: &str) {
    let registry = Registry::new().with_dialect(dialect);
    if let Some(units) = checked(text, registry.parse_units(text)) {
        assert_eq!(units.to_string().parse::<DynUnits>().unwrap(), units);
        let back = uparse(&DynQuantity::new(2.5, units).to_string()).unwrap();
        assert_eq!((back.value(), back.units()), (2.5, units));
        match dialect.write(units) {
            Ok(code) => assert_same_size(registry.parse_units(&code.to_string()).unwrap(), units),
            Err(error) => assert!(may_be_unwritable(units, &error.to_string()), "{error}"),
        }
    }
    if let Some(float) = checked(text, registry.parse(text)) {
        assert_eq!(format!("{:e}", uparse(&format!("{float:e}")).unwrap()), format!("{float:e}"));
    }
    checked(text, registry.parse_as::<Ratio<i64>>(text));
    if let Ok(units) = text.parse::<DynUnits>() {
        if let Ok(code) = dialect.write(units) {
            assert_same_size(registry.parse_units(&code.to_string()).unwrap(), units);
        }
    }
}

/// Spelled out, a code can pass the limits. UCUM has a root in one atom, and no other.
fn may_be_unwritable(units: DynUnits, error: &str) -> bool {
    error.contains("limits") || units.to_string().contains("^(")
}

fn assert_same_size(left: DynUnits, right: DynUnits) {
    let one = DynQuantity::new(1.0_f64, left).try_to(right).unwrap().value();
    assert!((one - 1.0).abs() < 1e-13, "1 `{left}` is {one} `{right}`");
}

fn checked<T>(text: &str, result: Result<T, ParseError>) -> Option<T> {
    let is_valid =
        |error: &ParseError| text.get(error.span()).is_some() && !error.to_string().is_empty();
    assert!(result.as_ref().err().is_none_or(is_valid));
    result.ok()
}
