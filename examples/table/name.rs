//! What the name of a column says about its numbers.

use unitful::prelude::*;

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
    const WORDS: &str = "amplitude anomaly bias change correction decrease dev deviation \
        difference differential differenz drift drop dt err error increase increment mae offset \
        range residual rise rmse sd se sem sigma spread std stddev stdev tolerance uncertainty";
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
}
