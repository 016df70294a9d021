//! What the name of a column says about its numbers.

use unitful::prelude::*;

use super::factors::symbols;

/// Well-known quantities, and units of each dimension that they may have.
const QUANTITIES: [(&str, &[&str]); 15] = [
    ("acceleration accel", &["m/s^2", "s^-2"]),
    ("area", &["m^2"]),
    ("current", &["A", "m/s"]),
    ("energy", &["J"]),
    ("force thrust", &["N"]),
    ("frequency freq", &["Hz"]),
    ("length width height depth distance altitude diameter radius thickness wavelength", &["m"]),
    ("mass weight", &["kg", "N", "kg/mol"]),
    ("power", &["W", "dB"]),
    ("pressure", &["Pa"]),
    ("speed velocity", &["m/s", "rpm", "bit/s"]),
    ("temperature temperatur temp", &["K"]),
    ("time duration", &["s"]),
    ("torque", &["N m"]),
    ("voltage", &["V"]),
];

/// Whether `units` suit a quantity that `name` mentions, or `None` if the name does not tell.
pub fn suits(name: &str, units: DynUnits) -> Option<bool> {
    let known = |word: &String| QUANTITIES.iter().find(|it| it.0.split(' ').any(|it| it == word));
    let has_dimension =
        |text: &&str| text.parse().is_ok_and(|it: DynUnits| it.dimension() == units.dimension());
    let words = words(name);
    let mut quantities = words.iter().filter_map(known).peekable();
    quantities.peek()?;
    if quantities.any(|(_, fitting)| fitting.iter().any(has_dimension)) {
        return Some(true);
    }
    // Anything may be given in percent, and `temperature gradient [K/km]` is no temperature.
    let is_ratio = units.dimension() == DynUnits::default().dimension();
    let is_derived = symbols(units).len() > 1 && words.last().and_then(known).is_none();
    (!is_ratio && !is_derived).then_some(false)
}

/// The words of a name in lower case: `max`, `t` and `diff` for `max_TDiff2`.
fn words(name: &str) -> Vec<String> {
    let mut words = Vec::new();
    for run in name.split(|c: char| !c.is_alphabetic()) {
        let letters: Vec<_> = run.chars().collect();
        let is_start = |at: usize| {
            let is_lower = |at: usize| letters.get(at).is_some_and(|c| c.is_lowercase());
            letters[at].is_uppercase() && (is_lower(at - 1) || is_lower(at + 1))
        };
        let mut start = 0;
        for end in (1..=letters.len()).filter(|&at| at == letters.len() || is_start(at)) {
            words.push(String::from_iter(&letters[start..end]).to_lowercase());
            start = end;
        }
    }
    words
}

/// Whether a column of `units` holds differences or spreads, which have no zero to move.
pub fn is_difference(name: &str, units: DynUnits) -> bool {
    const WORDS: &str = "accuracy amplitude anom anomalies anomaly approach band bias cdd change \
        correction deadband decrease degday degreeday departure depression dev deviation difference \
        differential differenz drift drop dt dtr err error excess gap gdd hdd hysteresis increase \
        increment iqr lift mae margin noise offset precision range residual resolution rise rmse sd \
        se sem shift sigma span spread std stddev stdev step subcooling superheat swing tolerance \
        trend uncertainty variation warming";
    let is_sign = |word: &String| {
        WORDS.split(' ').any(|it| it == word || word.strip_suffix('s') == Some(it))
            || word.starts_with("delta")
            || word.ends_with("diff")
            // As a temperature, it is the dew point.
            || word == "dp" && units.dimension() == PressureDim
    };
    let words = words(name);
    name.contains(['Δ', '∆', 'δ', 'σ', '±'])
        || name.strip_prefix('d').is_some_and(|rest| rest.starts_with(char::is_uppercase))
        || words.iter().any(is_sign)
        || words.windows(2).any(|pair| {
            pair[0].starts_with("deg") && matches!(pair[1].trim_end_matches('s'), "day" | "hour")
        })
}
