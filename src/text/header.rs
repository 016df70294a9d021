//! The header of a column: a name, and perhaps units.

use unitful_syntax::lookup;

use super::Registry;
use crate::catalog::dimensions::TemperatureDim;
use crate::describe::Nature;
use crate::dimension::Dimension;
use crate::dynamic::DynUnits;
use crate::dynamic::powers::are_equal;

/// The brackets that may hold units, with the full-width ones of East Asian text.
const BRACKETS: [(char, char); 4] = [('[', ']'), ('(', ')'), ('［', '］'), ('（', '）')];

impl Registry {
    /// Splits the header of a column into its name and its units.
    ///
    /// A header may be written as `name [unit]`, `name (unit)`, `name / unit` or `name, unit`. If
    /// the second part is no unit or is ambiguous, it stays part of the name. It also stays if it
    /// may be an index, a year, a condition or a label, as in `x[1]`, `sales (2024)`, `wind [10 m]`
    /// and `voltage (L1)`. The slash needs a space before it and the comma one after it, so that
    /// `km/h` is not taken for a column `km` in hours.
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
            let found = self.parse_units(units).ok()?;
            let is_meant = has_fitting_number(units, &found, is_apart)
                && !self.is_remark(name, units)
                && !is_two_of_a_kind(&found)
                && self.second_meaning(units).is_none();
            is_meant.then_some((name.trim_end(), found))
        };
        let separated = || read(at_separator(header)?, false);
        let found = match at_last_bracket(header) {
            None => separated(),
            Some((before, ..)) if ends_in_operator(before) => separated(),
            Some((before, inside, open)) => read((before, inside), matches!(open, '[' | '［'))
                .map(|(name, units)| (name.trim_end_matches(','), units))
                .or_else(|| separated().filter(|_| !before.ends_with(char::is_whitespace))),
        };
        found.map_or((header, None), |(name, units)| (name, Some(units)))
    }

    /// Whether `units` are more likely a label, an argument or a plural: `voltage (L1)`, `log(m)`,
    /// `day(s)`.
    #[inline]
    fn is_remark(&self, name: &str, units: &str) -> bool {
        const FUNCTIONS: [&str; 6] = ["log", "log10", "log2", "ln", "exp", "sqrt"];
        let word = name.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        matches!(units.as_bytes(), [b'A'..=b'Z', b'0'..=b'9'])
            || FUNCTIONS.iter().any(|it| it.eq_ignore_ascii_case(word))
            || (units == "s" && word.len() > 2 && lookup(word).is_ok())
    }
}

/// Splits `header` at the bracket that ends it. Returns the text before the bracket, the text
/// inside, and the opening character.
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

/// Whether the bracket after `text` belongs to longer units, as in `c / J/(kg K)`. The star of
/// `u* [m/s]` belongs to the name.
#[inline]
fn ends_in_operator(text: &str) -> bool {
    let is_starred = text.ends_with("* ") && !text.ends_with(" * ");
    text.trim_end().ends_with(['/', '*', '·', '⋅', '^']) && !is_starred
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

/// Whether any number that starts `text` belongs to the units that are `found` in it.
///
/// Most numbers are conditions, as in `wind [10 m]` and `density [20 °C]`. A square bracket that
/// `is_apart` from the name may hold `1`, a fraction or a round multiple. A fraction before an
/// affine unit or a level always belongs to the units, as in `0.1 °C`.
#[inline]
fn has_fitting_number(text: &str, found: &DynUnits, is_apart: bool) -> bool {
    let is_numeral = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',') || c.is_whitespace();
    let rest = text.trim_start_matches(is_numeral);
    let number = text[..text.len() - rest.len()].trim_end();
    let is_fraction = number.starts_with('0');
    if rest.chars().all(|c| is_numeral(c) || matches!(c, '/' | '-')) {
        return is_apart && (text == "1" || (is_fraction && rest.is_empty()));
    }
    let is_power = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    let is_multiple = !number.is_empty()
        && rest.starts_with(|c: char| c.is_alphabetic() || matches!(c, '%' | '°' | '(' | '℃'))
        && !rest.strip_prefix(['e', 'E']).is_some_and(is_power);
    let is_round = number.starts_with('1')
        && number.matches('0').count() >= 2
        && !number[1..].contains(|c| matches!(c, '1'..='9'));
    !is_multiple
        || match found.nature() {
            Nature::Scalar => is_apart && (is_fraction || is_round),
            _ => is_fraction,
        }
}

/// Whether two units of one dimension name the parts of a value or a choice: `ft in`, `°C/°F`.
#[inline]
fn is_two_of_a_kind(units: &DynUnits) -> bool {
    let mut terms = units.terms().iter();
    let (Some(first), Some(second), None) = (terms.next(), terms.next(), terms.next()) else {
        return false;
    };
    let dimension = first.unit.dimension();
    first.unit != second.unit
        && dimension.iter().next().is_some()
        && are_equal(dimension, second.unit.dimension())
        && (first.exponent == second.exponent || are_equal(dimension, TemperatureDim::POWERS))
}
