//! Every way to write in our grammar what field data may mean by a unit string.
//!
//! This works on text alone. The caller parses each result, and keeps those of its dimension.

use core::fmt::{self, Write};

use super::dictionary::{self, Visit};
use super::meanings::{corrections, meanings};
use super::suggest::row_for;
use crate::Buffer;
use crate::catalog::{ABBREVIATIONS, CUT_WORDS};
use crate::class::{contains, is_digit, is_slash, is_word};
use crate::cursor::Cursor;
use crate::units::power::sees_power;

/// A unit string as it is rewritten.
pub type Respelling = Buffer<96>;

/// The most respellings of one text.
const MOST_RESPELLINGS: usize = 512;
/// The most words in a text. The search takes stack for each.
const MOST_WORDS: usize = 8;

/// What a search tries besides other meanings and other letter cases. It is a pointer, so that a
/// program links only the tables of the searches that it makes.
#[derive(Clone, Copy)]
pub struct Reach(fn(&str, Visit<'_>) -> bool);

impl Reach {
    /// What dictionaries of units write. The result may be read in place of the text.
    pub const DICTIONARIES: Self = Self(dictionary::meanings);
    /// Wrong letters. The result may only be suggested.
    pub const TYPOS: Self = Self(corrections);
}

/// Visits each respelling of `text`, some of them twice.
///
/// # Errors
///
/// If the text is too long or has too many respellings, so that some were not visited.
#[inline]
pub fn respell(text: &str, reach: Reach, visit: &mut dyn FnMut(&str)) -> fmt::Result {
    let text = text.trim();
    let mut search = Search { reach, left: MOST_RESPELLINGS, visit };
    if let Some(name) = text.strip_prefix("Unit_") {
        return search.words(in_words(name)?.as_str().trim(), Respelling::EMPTY, MOST_WORDS);
    }
    if contains(text, |c| !is_word(c)) {
        // Text that a table lists as a whole is not split into words, or `% RH` would become
        // percent times percent.
        if let Some(meaning) = row_for(ABBREVIATIONS, text) {
            return search.finish(meaning);
        }
        meanings(text, search.visit);
    }
    search.words(text, Respelling::EMPTY, MOST_WORDS)
}

struct Search<'a> {
    reach: Reach,
    /// How many more respellings there may be.
    left: usize,
    visit: &'a mut dyn FnMut(&str),
}

impl Search<'_> {
    /// Visits each respelling that starts with `done` and goes on with one of `rest`.
    #[inline]
    fn words(&mut self, rest: &str, mut done: Respelling, words_left: usize) -> fmt::Result {
        let mut cursor = Cursor::new(rest);
        let between = cursor.eat_while(|c| !is_word(c));
        let start = cursor.at;
        let word = cursor.eat_while(is_word);
        let follows_word = !done.as_str().is_empty();
        let is_hyphen = between == "-" && !word.is_empty() && follows_word;
        done.write_str(if is_hyphen { " " } else { between })?;
        if word.is_empty() {
            return self.finish(done.as_str());
        }
        if is_counted_volume(word, cursor.rest()) {
            return Ok(());
        }
        let words_left = words_left.checked_sub(1).ok_or(fmt::Error)?;
        let (reach, mut result) = (self.reach, Ok(()));
        let mut go_on = |meaning: &str, rest: &str| {
            // `kft²` is a thousand square feet, and not the square of a thousand feet.
            let has_power = sees_power(Cursor::new(rest));
            if has_power && meaning.ends_with("0 ft") {
                return;
            }
            let is_alone = done.as_str().is_empty() && rest.is_empty();
            let is_compound = meaning.starts_with(is_digit) || meaning.contains(['/', '^']);
            let (open, close) = if is_compound && !is_alone { ("(", ")") } else { ("", "") };
            let mut done = done;
            result = result
                .and_then(|()| write!(done, "{open}{meaning}{close}"))
                .and_then(|()| self.words(rest, done, words_left));
        };
        let after = cursor.rest();
        // In `gal (UK)` the word is a qualifier, and no letter case makes it a microkelvin.
        let is_qualifier = between.trim() == "(" && after.starts_with(')');
        // In `1yr6m` and `1m15d` it may be months.
        // The caller knows where the `m` of a sum is minutes.
        let is_in_sum = after.trim_start().starts_with(is_digit)
            || follows_word && between.trim_end().ends_with(is_digit);
        if follows_word && is_qualifier || word == "m" && is_in_sum {
            go_on(word, after);
            return result;
        }
        let is_settled = reach.0(&rest[start..], &mut go_on);
        if is_settled {
            return result;
        }
        go_on(word, after);
        meanings(word, &mut |meaning| go_on(meaning, after));
        // The digits may belong to the word, as in `INH2O`.
        if !cursor.eat_while(|c| is_word(c) || is_digit(c)).is_empty() {
            meanings(cursor.since(start), &mut |meaning| go_on(meaning, cursor.rest()));
        }
        result
    }

    /// Visits `text` and its other groupings: `W/m K` as `W/(m K)`, and `1/16 in` as `(1/16) in`.
    #[inline]
    fn finish(&mut self, text: &str) -> fmt::Result {
        self.left = self.left.checked_sub(1).ok_or(fmt::Error)?;
        (self.visit)(text);
        let is_whole = |digits: &str| !digits.is_empty() && !contains(digits, |c| !is_digit(c));
        let fraction = text.strip_prefix("1/").and_then(|rest| rest.split_once(' '));
        if let Some((denom, units)) = fraction.filter(|(denom, _)| is_whole(denom)) {
            let mut grouped = Respelling::EMPTY;
            write!(grouped, "(1/{denom}) {units}")?;
            (self.visit)(grouped.as_str());
        }
        let mut parts = text.split(is_slash).flat_map(|part| part.split(" per "));
        let mut grouped = Respelling::EMPTY;
        grouped.write_str(parts.next().unwrap_or_default())?;
        let len = grouped.as_str().len();
        for divisor in parts.map(str::trim) {
            // Parentheses would make a divisor of the second value in `120 mmHg/80`.
            let is_number = divisor.starts_with(is_digit) && !contains(divisor, is_word);
            let (open, close) = if is_number { ("", "") } else { ("(", ")") };
            write!(grouped, "/{open}{divisor}{close}")?;
        }
        if grouped.as_str().len() > len {
            (self.visit)(grouped.as_str());
        }
        Ok(())
    }
}

/// Whether `word` and the power after it may be a normal cubic meter, `Nm3`, or a million cubic
/// meters, `Mm3`. Another letter case must not turn those into cubic nanometers or millimeters.
#[inline]
fn is_counted_volume(word: &str, rest: &str) -> bool {
    if word.eq_ignore_ascii_case("Nm") {
        return rest.trim_start_matches('^').starts_with(['3', '³']);
    }
    matches!(word, "Mm" | "MM" | "Gm" | "GM" | "Tm" | "TM")
        && rest.trim_start_matches('-').starts_with(['2', '3', '²', '³'])
}

/// The words of a name that a CAN tool has generated, such as `MeterPerSeconSquar`.
#[inline]
fn in_words(mut name: &str) -> Result<Respelling, fmt::Error> {
    let mut words = Respelling::EMPTY;
    while let Some(first) = name.chars().next() {
        let ends_word = |rest: &str| !rest.starts_with(char::is_lowercase);
        let cut = CUT_WORDS.iter().find(|row| name.strip_prefix(row.0).is_some_and(ends_word));
        let tail = name[first.len_utf8()..].trim_start_matches(|c: char| !c.is_uppercase());
        let len = cut.map_or(name.len() - tail.len(), |row| row.0.len());
        write!(words, "{} ", cut.map_or(&name[..len], |row| row.1))?;
        name = &name[len..];
    }
    Ok(words)
}
