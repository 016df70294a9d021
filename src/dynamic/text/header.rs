//! The header of a column: a name, and perhaps units.

use super::Registry;
use crate::describe::Nature;
use crate::dynamic::DynUnits;

/// The brackets that may hold units, with the full-width ones of East Asian text.
const BRACKETS: [(char, char); 4] = [('[', ']'), ('(', ')'), ('［', '］'), ('（', '）')];

impl Registry {
    /// Splits the header of a column into its name and its units.
    ///
    /// It knows `name [unit]`, `name (unit)`, `name / unit` and `name, unit`. Where what stands
    /// there is no unit, or has two readings, it stays part of the name. So does a number that may
    /// be an index, a year or a height: `x[1]`, `sales (2024)`, `wind (10 m)`. The slash needs a
    /// space before it and the comma one after it, since `km/h` is no column `km` in hours.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let registry = Registry::new();
    /// assert_eq!(registry.parse_header("speed [km/h]"), ("speed", Some(u!("km/hr").into())));
    /// assert_eq!(registry.parse_header("c / J/(kg K)"), ("c", Some(u!("J/(kg K)").into())));
    /// assert_eq!(registry.parse_header("depth (est.)"), ("depth (est.)", None));
    /// ```
    #[inline]
    pub fn parse_header<'t>(&self, header: &'t str) -> (&'t str, Option<DynUnits>) {
        let header = header.trim_start_matches('\u{feff}').trim();
        let read = |(name, units): (&'t str, &str), is_square: bool| {
            let units = units.trim();
            let is_apart = is_square && !name.ends_with(char::is_alphanumeric);
            // The number of `TG [0.1 °C]` is a tick, but that of `density [20 °C]` a condition.
            let takes_multiple = |found: &DynUnits| {
                is_apart && (matches!(found.nature(), Nature::Scalar) || units.starts_with('0'))
            };
            let found = self.parse_units(units).ok()?;
            is_units(units, takes_multiple(&found)).then_some((name.trim_end(), found))
        };
        let separated = || read(at_separator(header)?, false);
        let found = match at_last_bracket(header) {
            None => separated(),
            // The bracket belongs to longer units, as in `c / J/(kg K)`.
            Some((before, ..)) if before.trim_end().ends_with(['/', '*', '·', '⋅', '^']) => {
                separated()
            }
            Some((before, inside, open)) => read((before, inside), matches!(open, '[' | '［'))
                .map(|(name, units)| (name.trim_end_matches(','), units))
                .or_else(|| separated().filter(|_| !before.ends_with(char::is_whitespace))),
        };
        found.map_or((header, None), |(name, units)| (name, Some(units)))
    }
}

/// What stands before the bracket that ends `header`, what it holds, and its opening character.
#[inline]
fn at_last_bracket(header: &str) -> Option<(&str, &str, char)> {
    let (open, close) = BRACKETS.into_iter().find(|&(_, close)| header.ends_with(close))?;
    let rest = header.strip_suffix(close)?;
    let mut depth = 1_usize;
    let (at, _) = rest.char_indices().rfind(|&(_, c)| {
        depth = depth + usize::from(c == close) - usize::from(c == open);
        depth == 0
    })?;
    Some((&rest[..at], &rest[at + open.len_utf8()..], open))
}

/// The two sides of the last comma, or else of the first slash. Units hold slashes but no commas.
#[inline]
fn at_separator(header: &str) -> Option<(&str, &str)> {
    if let Some((name, units)) = header.rsplit_once(',') {
        return units.starts_with(char::is_whitespace).then_some((name, units));
    }
    let spaced = |&(at, _): &(usize, &str)| header[..at].ends_with(char::is_whitespace);
    let (at, _) = header.match_indices('/').find(spaced)?;
    Some((&header[..at], &header[at + 1..]))
}

/// Whether `text`, which parses, is meant as units. Only a square bracket apart from the name
/// `takes_multiple`, such as `1000 t` or `1`.
#[inline]
fn is_units(text: &str, takes_multiple: bool) -> bool {
    let is_numeral = |c: char| c.is_ascii_digit() || c == '.' || c.is_whitespace();
    let rest = text.trim_start_matches(is_numeral);
    if rest.chars().all(|c| is_numeral(c) || matches!(c, '/' | '-')) {
        return takes_multiple && text == "1";
    }
    let is_power = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    let is_multiple = rest.len() < text.len()
        && rest.starts_with(|c: char| c.is_alphabetic() || matches!(c, '%' | '°' | '(' | '℃'))
        && !rest.strip_prefix(['e', 'E']).is_some_and(is_power);
    takes_multiple || !is_multiple
}
