//! The factors of units, taken from their printed form, such as `L/(100 km)` or `kg s^-2`.

use unitful::prelude::*;

/// The symbol and the exponent of each factor that is no number.
pub fn symbols(units: DynUnits) -> Vec<(String, Ratio<i32>)> {
    let read = |(factor, sign): (String, i32)| {
        let (symbol, power) = factor.split_once('^').unwrap_or((&factor, "1"));
        let power: Ratio<i32> = power.trim_start_matches('(').parse().ok()?;
        Some((symbol.to_owned(), power * sign))
    };
    factors(units).into_iter().filter(|(factor, _)| !is_number(factor)).filter_map(read).collect()
}

/// The numbers in `units`, each with 1 if it multiplies and -1 if it divides.
pub fn numbers(units: DynUnits) -> Vec<(String, i32)> {
    factors(units).into_iter().filter(|(factor, _)| is_number(factor)).collect()
}

fn is_number(factor: &str) -> bool {
    factor.starts_with(|c: char| c.is_ascii_digit())
}

/// Each factor, with 1 if it multiplies and -1 if it divides.
fn factors(units: DynUnits) -> Vec<(String, i32)> {
    let printed = units.to_string();
    // A divisor starts with its number. Other slashes are those of `dBm/Hz` and `Hz^(1/2)`.
    let divides = |&(at, _): &(usize, &str)| {
        let (before, after) = (&printed[..at], &printed[at + 1..]);
        before.rfind('(') <= before.rfind(')') && is_number(after.trim_start_matches('('))
    };
    let (above, below) = match printed.match_indices('/').find(divides) {
        Some((at, _)) => (&printed[..at], &printed[at + 1..]),
        None => (&*printed, ""),
    };
    let mut factors = Vec::new();
    for (side, sign) in [(above, 1), (below, -1)] {
        let words = side.split([' ', '*']).map(|word| word.trim_matches(['(', ')']));
        factors.extend(words.filter(|word| !word.is_empty()).map(|word| (word.to_owned(), sign)));
    }
    factors
}
