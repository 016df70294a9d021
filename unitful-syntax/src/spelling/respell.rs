//! Every way to write in our grammar what field data may mean by a unit string.
//!
//! This works on text alone. The caller parses each result, and keeps those of its dimension.

use core::fmt::{self, Write};

use super::meanings::{corrections, meanings};
use super::suggest::row_for;
use crate::Buffer;
use crate::catalog::{ABBREVIATIONS, CUT_WORDS};
use crate::class::{contains, is_digit, is_slash, is_word};
use crate::cursor::Cursor;

/// A unit string as it is rewritten.
pub type Respelling = Buffer<96>;

/// The most respellings of one text.
const MOST_RESPELLINGS: usize = 512;
/// The most words in a text. The search takes stack for each.
const MOST_WORDS: usize = 8;

/// How far from what is written a respelling may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// Other meanings and other letter cases, which may be read in its place.
    Usage,
    /// Wrong letters too, which may only be suggested.
    Slips,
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
        // What is listed as a whole is not taken apart: `% RH` is no percentage of one.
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
        let is_hyphen = between == "-" && !word.is_empty() && !done.as_str().is_empty();
        done.write_str(if is_hyphen { " " } else { between })?;
        if word.is_empty() {
            return self.finish(done.as_str());
        }
        // In no letter case is a normal cubic meter a cube of anything.
        if word.eq_ignore_ascii_case("Nm")
            && cursor.rest().trim_start_matches('^').starts_with(['3', '³'])
        {
            return Ok(());
        }
        let words_left = words_left.checked_sub(1).ok_or(fmt::Error)?;
        let (reach, mut result) = (self.reach, Ok(()));
        let mut go_on = |meaning: &str, rest: &str| {
            let is_alone = done.as_str().is_empty() && rest.is_empty();
            let is_compound = meaning.starts_with(is_digit) || meaning.contains(['/', '^']);
            let (open, close) = if is_compound && !is_alone { ("(", ")") } else { ("", "") };
            let mut done = done;
            result = result
                .and_then(|()| write!(done, "{open}{meaning}{close}"))
                .and_then(|()| self.words(rest, done, words_left));
        };
        let after = cursor.rest();
        go_on(word, after);
        meanings(word, &mut |meaning| go_on(meaning, after));
        if reach == Reach::Slips {
            corrections(word, &mut |meaning| go_on(meaning, after));
        }
        // The digits may belong to the word, as in `INH2O`.
        if !cursor.eat_while(|c| is_word(c) || is_digit(c)).is_empty() {
            meanings(cursor.since(start), &mut |meaning| go_on(meaning, cursor.rest()));
        }
        result
    }

    /// Visits `text`, and also with all that follows a division below the line: `W/(m K)`.
    #[inline]
    fn finish(&mut self, text: &str) -> fmt::Result {
        self.left = self.left.checked_sub(1).ok_or(fmt::Error)?;
        (self.visit)(text);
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
