//! From lines to rows and back.
//!
//! The `csv` crate gets one whole row at a time. Left to itself it would skip empty lines, count
//! only those that end in `\n`, and read to the end of the file after a quote that is never closed.

use std::collections::VecDeque;
use std::io::{self, Write};

use csv::{Reader, ReaderBuilder, StringRecord, Writer, WriterBuilder};

use crate::input::{LONGEST, Lines};
use crate::{Fallible, Report};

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
        let (mut text, mut column) = (String::with_capacity(first.len()), 1);
        let mut state = self.scan(State::Start, &first, &mut text, &mut column);
        while state == State::Quoted {
            let Some((_, more)) = next_line()?.filter(|_| text.len() <= LONGEST) else {
                let cause = "the quote is never closed; close it, or write it twice inside quotes";
                return Err(format!("line {line}, column {column}: {cause}").into());
            };
            state = self.scan(state, &more, &mut text, &mut column);
        }
        let (text, mut record) = (text.trim_end_matches(['\r', '\n']), StringRecord::new());
        if !text.trim_start_matches('\u{feff}').is_empty() {
            self.reader.get_mut().extend(text.bytes().chain([b'\n']));
            self.reader.read_record(&mut record)?;
        }
        Ok(Some(Row { line, cells: record.iter().map(str::to_owned).collect() }))
    }

    /// Appends `line` to `text`, less any spaces between a separator and an opening quote.
    fn scan(&self, mut state: State, line: &str, text: &mut String, column: &mut usize) -> State {
        for c in line.chars() {
            state = match (state, c) {
                (State::Quoted, '"') => State::AfterQuote,
                (State::Quoted, _) | (State::AfterQuote, '"') => State::Quoted,
                _ if c == self.delimiter => {
                    *column += 1;
                    State::Start
                }
                (State::Start, '"') => {
                    text.truncate(text.trim_end_matches(|c| c == ' ' && c != self.delimiter).len());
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

/// Writes rows with one separator.
pub struct Output<W: Write> {
    settings: WriterBuilder,
    /// It is taken apart for an empty line, which it would write as `""`.
    writer: Option<Writer<W>>,
}

impl<W: Write> Output<W> {
    pub fn new(output: W, delimiter: u8) -> Self {
        let mut settings = WriterBuilder::new();
        settings.delimiter(delimiter).flexible(true);
        Self { writer: Some(settings.from_writer(output)), settings }
    }

    pub fn write(&mut self, row: &Row) -> io::Result<()> {
        let mut writer = self.writer.take().ok_or(io::ErrorKind::BrokenPipe)?;
        if row.cells.is_empty() {
            let mut output = writer.into_inner().map_err(|error| error.into_error())?;
            output.write_all(b"\n")?;
            writer = self.settings.from_writer(output);
        } else if let Err(error) = writer.write_record(&row.cells) {
            return Err(match error.into_kind() {
                csv::ErrorKind::Io(error) => error,
                other => io::Error::other(format!("{other:?}")),
            });
        }
        self.writer = Some(writer);
        Ok(())
    }

    pub fn finish(self) -> io::Result<()> {
        self.writer.map_or(Ok(()), |mut writer| writer.flush())
    }
}
