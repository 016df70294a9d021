//! Signs that what reads as units is something else. They count only in a column that the user has
//! not named, where no dimension is known.

use unitful::prelude::*;

use super::column::Spelled;
use super::factors::symbols;
use super::heading::Heading;
use super::name::suits;

/// Refuses `C`, `kt` and `Grad`, which in a table are seldom what the SI says.
pub fn check_spelling(from: &Spelled, registry: &Registry) -> Result<(), String> {
    let text = &from.text;
    registry.parse_units_expecting(text, from.units).map_err(|error| error.to_string())?;
    for expected in [DynUnits::from(u!("K")), u!("m/s").into()] {
        let other = registry.parse_units_expecting(text, expected);
        if let Some(other) = other.ok().filter(|other| *other != from.units) {
            return Err(format!("`{text}` may also mean `{other}`; choose with --to"));
        }
    }
    Ok(())
}

/// Refuses a label, a condition or an argument, as in `Temp (in)`, `CI [95%]` and `y(t)`.
///
/// In a table that `has_maximum`, as in `T (max)`, `min` need not be the minute.
pub fn check_meaning(heading: &Heading, from: &Spelled, has_maximum: bool) -> Result<(), String> {
    let (name, text) = (heading.name, &*from.text);
    let suits = suits(name, from.units);
    let multiple = leading_number(text);
    let doubt = if text == "min" && has_maximum {
        "may be a minimum"
    } else if may_be_capitalized(name, from) {
        "may be another unit, written in capitals"
    } else if suits == Some(false) {
        "does not measure what the name says"
    } else if multiple.is_some_and(|number| !format!("{number:e}").starts_with("1e")) {
        "may be a condition"
    } else if suits == Some(true) {
        return Ok(());
    } else if multiple.is_some_and(|number| (1.0..1000.0).contains(&number)) && text != "1" {
        // Tables count in thousands and in tenths, but measure at `10 m` and per `100 g`.
        "may be a condition"
    } else if text.eq_ignore_ascii_case(name) {
        "repeats the name"
    } else if text.len() == 1 && text != "%" && heading.whole == format!("{name}({text})") {
        "may be the argument of a function"
    } else if symbols(from.units).iter().any(|(symbol, _)| is_outlandish(symbol)) {
        "may be a label"
    } else {
        return Ok(());
    };
    Err(format!("`{text}` {doubt}; if it is the unit, name the column with --to"))
}

/// Whether the units could be others that have lost their letter case, as `MM` in `RAIN (MM)`.
fn may_be_capitalized(name: &str, from: &Spelled) -> bool {
    let is_capitals = |text: &str, least| {
        !text.contains(char::is_lowercase) && text.matches(char::is_uppercase).count() >= least
    };
    let is_other = |text: String| text.parse().is_ok_and(|units: DynUnits| units != from.units);
    let text = &from.text;
    if is_capitals(name, 3) && is_capitals(text, 1) {
        is_other(text.to_lowercase()) || is_other(text.replacen('M', "m", 1))
    } else {
        is_capitals(text, 2) && is_other(text.to_lowercase())
    }
}

/// The number that starts `text`, unless it is written as a power or a rate, as no condition is.
fn leading_number(text: &str) -> Option<f64> {
    let rest =
        text.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | ',' | ' '));
    let is_exponent = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    let is_power = rest.starts_with(|c: char| c.is_numeric() || "^*/⁻".contains(c))
        || rest.strip_prefix(['e', 'E']).is_some_and(is_exponent);
    let number = text[..text.len() - rest.len()].replace(' ', "").replace(',', ".");
    number.parse().ok().filter(|_| !is_power)
}

/// Whether a symbol is more likely an abbreviation than a prefixed unit: `RH`, `PT`, `am`, `pH`.
fn is_outlandish(symbol: &str) -> bool {
    let dimension = |symbol: &str| symbol.parse().ok().map(|units: DynUnits| units.dimension());
    let unprefixed = symbol.strip_prefix(['q', 'r', 'y', 'z', 'a', 'P', 'E', 'Z', 'Y', 'R', 'Q']);
    let is_extreme = unprefixed.is_some_and(|rest| dimension(rest) == dimension(symbol));
    is_extreme && !["PJ", "EJ", "PWh", "PB", "EB"].contains(&symbol)
        || ["pH", "pm"].contains(&symbol)
}
