//! Converts the columns of a CSV file whose headers carry units.
//!
//! ```console
//! $ cargo run -q --example table -- --to "speed=m/s" examples/table/weather.csv
//! ```
//!
//! It looks at the start of the file to learn how it is written, and then streams.

mod exit;
mod input;
mod notation;
mod table {
    pub mod cell;
    pub mod column;
    pub mod doubt;
    pub mod factors;
    pub mod heading;
    pub mod layout;
    pub mod name;
    pub mod options;
    pub mod plan;
    pub mod rows;
    pub mod si;
    #[cfg(test)]
    mod tests;
}

use std::error::Error;
use std::fs::File;
use std::io::{self, Read, Write};
use std::process::ExitCode;

use input::Lines;
use table::cell::Cells;
use table::column::Column;
use table::layout::Layout;
use table::options::{Options, USAGE};
use table::plan::{Plan, plan};
use table::rows::{Output, Row, Rows, Source};

type Fallible<T> = Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    exit::status("table", run())
}

/// Does what the arguments say, and tells whether every cell was converted.
fn run() -> Fallible<bool> {
    let Some(options) = Options::parse(std::env::args_os().skip(1))? else {
        return Ok(writeln!(io::stdout(), "{USAGE}").is_ok());
    };
    let input: Box<dyn Read> = match &options.file {
        Some(path) => Box::new(
            File::open(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?,
        ),
        None => Box::new(io::stdin().lock()),
    };
    convert(&options, input, io::stdout().lock(), &mut io::stderr())
}

/// Copies the table to `output` with its columns converted, and tells whether every cell was.
fn convert(
    options: &Options,
    input: impl Read,
    mut output: impl Write,
    messages: &mut dyn Write,
) -> Fallible<bool> {
    let mut report = Report { messages, is_clean: true };
    let mut source = Source::new(Lines::new(input, options.encoding)?);
    for _ in 1..options.header_line.unwrap_or(1) {
        let (_, title) =
            source.next_line(&mut report)?.ok_or("the file ends before --header-line")?;
        writeln!(output, "{}", title.trim_end_matches(['\r', '\n']))?;
    }

    let layout = Layout::find(source.look_ahead(&mut report)?, options, &mut report)?;
    let mut cells = Cells::new(options.notation);
    let Plan { columns, headers, measured } = plan(options, &layout, &cells, &mut report)?;
    cells.learn_mark(options.decimal_mark, &layout, &measured);
    for _ in 0..layout.lines_above {
        let (_, title) = source.next_line(&mut report)?.ok_or("the file has no header")?;
        writeln!(output, "{}", title.trim_end_matches(['\r', '\n']))?;
    }

    let (mut rows, mut output) =
        (Rows::new(layout.delimiter), Output::new(output, layout.delimiter));
    while let Some(mut row) = rows.next_row(|| source.next_line(&mut report))? {
        match headers.iter().find(|header| header.line == row.line) {
            Some(header) => row = header.clone(),
            None => convert_row(&mut row, &columns, layout.header.cells.len(), &cells, &mut report),
        }
        output.write(&row)?;
    }
    output.finish()?;
    Ok(report.is_clean)
}

fn convert_row(
    row: &mut Row,
    columns: &[Column],
    width: usize,
    cells: &Cells,
    report: &mut Report,
) {
    let (line, length) = (row.line, row.cells.len());
    // In a row that is too long, no cell is sure to be under its header.
    let is_shifted = row.cells.iter().skip(width).any(|cell| !cell.trim().is_empty());
    if is_shifted {
        let cause = format!(
            "the row has {length} cells and the header {width}, so it is not converted; \
             put quotes around a cell that holds the separator"
        );
        report.fault(&format!("line {line}, column {}", width + 1), &cause);
    } else if length < width && row.filled().count() > 1 {
        let cause = format!(
            "the row has {length} cells and the header {width}; the last are taken to be missing"
        );
        report.note(&format!("line {line}, column {}", length + 1), &cause);
    }
    for column in columns {
        let Some(cell) = row.cells.get_mut(column.index) else { continue };
        if is_shifted {
            column.mark(cell, cells);
        } else if let Err(cause) = column.convert(cell, cells) {
            report.fault(&place(line, column.index, &column.name), &cause);
            column.mark(cell, cells);
        }
    }
}

fn place(line: usize, index: usize, name: &str) -> String {
    format!("line {line}, column {} ({})", index + 1, excerpt(name))
}

/// The start of a cell, as a message may show it.
fn excerpt(cell: &str) -> String {
    cell.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// Where messages go, and whether none of them was a fault.
struct Report<'a> {
    messages: &'a mut dyn Write,
    is_clean: bool,
}

impl Report<'_> {
    fn note(&mut self, place: &str, text: &str) {
        // The table matters more than the messages, and the exit status still tells.
        let _ = writeln!(self.messages, "table: {place}: {text}");
    }

    fn fault(&mut self, place: &str, cause: &str) {
        self.note(place, cause);
        self.is_clean = false;
    }
}
