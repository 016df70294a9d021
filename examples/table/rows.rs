//! From lines to rows.
//!
//! The `csv` crate gets one whole row at a time. Left to itself it would skip empty lines, count
//! only those that end in `\n`, and read to the end of the file after a quote that is never closed.

use std::collections::{BTreeMap, VecDeque};

use csv::{Reader, ReaderBuilder, StringRecord};

use super::input::{LONGEST, Lines};
use super::report::{Fallible, Report};

/// How many lines, and about how many bytes, tell how a file is written.
const AHEAD: (usize, usize) = (200, LONGEST);

/// The number of a line, and its text with the line end.
pub type Numbered = (usize, String);

/// Lines, of which some may have been looked at already.
pub struct Source<'a> {
    lines: Lines<'a>,
    ahead: VecDeque<Numbered>,
}

impl<'a> Source<'a> {
    pub fn new(lines: Lines<'a>) -> Self {
        Self { lines, ahead: VecDeque::new() }
    }

    /// The lines that come next, which stay to be read.
    pub fn look_ahead(&mut self, report: &mut Report) -> Fallible<&[Numbered]> {
        let mut bytes = 0;
        while self.ahead.len() < AHEAD.0 && bytes < AHEAD.1 {
            let Some(line) = self.read(report)? else { break };
            bytes += line.1.len();
            self.ahead.push_back(line);
        }
        Ok(self.ahead.make_contiguous())
    }

    pub fn next_line(&mut self, report: &mut Report) -> Fallible<Option<Numbered>> {
        self.ahead.pop_front().map_or_else(|| self.read(report), |line| Ok(Some(line)))
    }

    fn read(&mut self, report: &mut Report) -> Fallible<Option<Numbered>> {
        let Some(line) = self.lines.next_line()? else { return Ok(None) };
        let text = line.text.map_err(|cause| format!("line {}: {cause}", line.number))?;
        if line.number == 1 && text.starts_with("PK\x03\x04") {
            return Err("the file is a workbook or an archive; save the sheet as CSV".into());
        }
        if let Some(note) = line.note {
            report.note(&format!("line {}", line.number), note);
        }
        Ok(Some((line.number, text)))
    }
}

#[derive(Clone)]
pub struct Row {
    /// The line on which it starts.
    pub line: usize,
    /// An empty line has none.
    pub cells: Vec<String>,
    /// For the index of each cell that looks like a formula, the spaces and the quote before it.
    pub shields: BTreeMap<usize, String>,
}

/// Whether a spreadsheet would run a cell, if nothing stood before its text.
pub fn is_formula(cell: &str) -> bool {
    let text = cell.trim();
    let is_of_number = |c: char| c.is_ascii_digit() || ".,eE+-".contains(c);
    text.starts_with(['=', '@']) || text.starts_with(['+', '-']) && !text.chars().all(is_of_number)
}

impl Row {
    /// The cell at `index` without spaces around it, which is empty if there is none.
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| cell.trim())
    }

    /// The cells that are not blank.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.trim()).filter(|cell| !cell.is_empty())
    }
}

/// Reads rows with one separator.
pub struct Rows {
    delimiter: char,
    reader: Reader<VecDeque<u8>>,
}

/// Where a cell stands in its quotes.
#[derive(Clone, Copy, PartialEq)]
enum State {
    Start,
    Plain,
    Quoted,
    AfterQuote,
}

impl Rows {
    pub fn new(delimiter: u8) -> Self {
        let mut reader = ReaderBuilder::new();
        reader.delimiter(delimiter).has_headers(false).flexible(true);
        Self { delimiter: delimiter.into(), reader: reader.from_reader(VecDeque::new()) }
    }

    /// Reads as many lines as the next row takes.
    pub fn next_row(
        &mut self,
        mut next_line: impl FnMut() -> Fallible<Option<Numbered>>,
    ) -> Fallible<Option<Row>> {
        let Some((line, first)) = next_line()? else { return Ok(None) };
        let (mut text, mut quotes) = (String::with_capacity(first.len()), vec![None]);
        let mut state = self.scan(State::Start, &first, &mut text, &mut quotes);
        while state == State::Quoted {
            let Some((_, more)) = next_line()?.filter(|_| text.len() <= LONGEST) else {
                let cause = "the quote is never closed; close it, or write it twice inside quotes";
                return Err(format!("line {line}, column {}: {cause}", quotes.len()).into());
            };
            state = self.scan(state, &more, &mut text, &mut quotes);
        }
        let (text, mut record) = (text.trim_end_matches(['\r', '\n']), StringRecord::new());
        if !text.trim_start_matches('\u{feff}').is_empty() {
            self.reader.get_mut().extend(text.bytes().chain([b'\n']));
            self.reader.read_record(&mut record)?;
        }
        let mut shields = BTreeMap::new();
        for (index, cell) in record.iter().enumerate().filter(|(_, cell)| is_formula(cell)) {
            let quote =
                quotes.get(index).copied().flatten().map(|spaces| " ".repeat(spaces) + "\"");
            let inside = &cell[..cell.len() - cell.trim_start().len()];
            shields.insert(index, quote.unwrap_or_default() + inside);
        }
        Ok(Some(Row { line, cells: record.iter().map(str::to_owned).collect(), shields }))
    }

    /// Appends `line` to `text`, less any spaces between a separator and an opening quote.
    ///
    /// `quotes` has an entry for each cell so far, with the number of those spaces if the cell is quoted.
    fn scan(
        &self,
        mut state: State,
        line: &str,
        text: &mut String,
        quotes: &mut Vec<Option<usize>>,
    ) -> State {
        for c in line.chars() {
            state = match (state, c) {
                (State::Quoted, '"') => State::AfterQuote,
                (State::Quoted, _) | (State::AfterQuote, '"') => State::Quoted,
                _ if c == self.delimiter => {
                    quotes.push(None);
                    State::Start
                }
                (State::Start, '"') => {
                    let start = text.trim_end_matches(|c| c == ' ' && c != self.delimiter).len();
                    quotes.pop();
                    quotes.push(Some(text.len() - start));
                    text.truncate(start);
                    State::Quoted
                }
                (State::Start, ' ') => State::Start,
                _ => State::Plain,
            };
            text.push(c);
        }
        state
    }
}
