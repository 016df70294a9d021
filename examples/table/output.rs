//! Writing rows.
//!
//! The `csv` crate cannot write an empty line, or a space before a quote, so this does its own quoting.

use std::io::{self, BufWriter, Write};

use super::rows::{Row, is_formula};

/// Writes rows with one separator.
pub struct Output<W: Write> {
    output: BufWriter<W>,
    delimiter: char,
}

impl<W: Write> Output<W> {
    pub fn new(output: W, delimiter: u8) -> Self {
        Self { output: BufWriter::new(output), delimiter: delimiter.into() }
    }

    pub fn write(&mut self, row: &Row) -> io::Result<()> {
        for (index, cell) in row.cells.iter().enumerate() {
            if index > 0 {
                write!(self.output, "{}", self.delimiter)?;
            }
            // What stood before a formula stays, or a spreadsheet would start to run it.
            let shield = row.shields.get(&index).filter(|_| is_formula(cell));
            let (shield, cell) = shield.map_or(("", &**cell), |it| (it, cell.trim_start()));
            let (before, inside) = shield.split_once('"').unwrap_or((shield, ""));
            let needs_quotes = shield.contains('"')
                || cell.contains([self.delimiter, '"', '\r', '\n'])
                || cell.is_empty() && row.cells.len() == 1;
            if needs_quotes {
                write!(self.output, "{before}\"{inside}{}\"", cell.replace('"', "\"\""))?;
            } else {
                write!(self.output, "{before}{cell}")?;
            }
        }
        self.output.write_all(b"\n")
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.output.flush()
    }
}
