//! Copies a table with its columns converted.
//!
//! The start of the file shows how it is written. The rest is streamed.

use std::io::{Read, Write};

use super::cell::Cells;
use super::column::Column;
use super::input::Lines;
use super::layout::Layout;
use super::missing::Codes;
use super::options::Options;
use super::output::Output;
use super::plan::{Plan, plan};
use super::report::{Fallible, Report, place};
use super::rows::{Row, Rows, Source};

/// Copies the table to `output` with its columns converted, and tells whether every cell was.
pub fn convert(
    options: &Options,
    input: impl Read,
    mut output: impl Write,
    messages: &mut dyn Write,
) -> Fallible<bool> {
    let mut report = Report::new(messages);
    let mut source = Source::new(Lines::new(input, options.encoding)?);
    for _ in 1..options.header_line.unwrap_or(1) {
        let (_, title) =
            source.next_line(&mut report)?.ok_or("the file ends before --header-line")?;
        writeln!(output, "{}", title.trim_end_matches(['\r', '\n']))?;
    }

    let layout = Layout::find(source.look_ahead(&mut report)?, options, &mut report)?;
    let mut cells = Cells::new(options.notation, options.missing.clone());
    let Plan { columns, headers, measured } = plan(options, &layout, &cells, &mut report)?;
    cells.learn_mark(options.decimal_mark, &layout, &measured);
    for _ in 0..layout.lines_above {
        let (_, title) = source.next_line(&mut report)?.ok_or("the file has no header")?;
        writeln!(output, "{}", title.trim_end_matches(['\r', '\n']))?;
    }

    let (mut rows, mut output) =
        (Rows::new(layout.delimiter), Output::new(output, layout.delimiter));
    let mut codes = Codes::default();
    while let Some(mut row) = rows.next_row(|| source.next_line(&mut report))? {
        match headers.iter().find(|header| header.line == row.line) {
            Some(header) => row = header.clone(),
            None => convert_row(&mut row, &columns, &layout, &cells, &mut codes, &mut report),
        }
        output.write(&row)?;
    }
    output.finish()?;
    codes.report(&mut report);
    Ok(report.is_clean)
}

fn convert_row(
    row: &mut Row,
    columns: &[Column],
    layout: &Layout,
    cells: &Cells,
    codes: &mut Codes,
    report: &mut Report,
) {
    let (line, length, width) = (row.line, row.cells.len(), layout.header.cells.len());
    let shifted = layout.check_length(row).err();
    if let Some(cause) = &shifted {
        report.fault(&format!("line {line}, column {}", width + 1), cause);
    } else if length < width && row.filled().count() > 1 {
        let cause = format!(
            "the row has {length} cells and the header {width}; the last are taken to be missing"
        );
        report.note(&format!("line {line}, column {}", length + 1), &cause);
    }
    for column in columns.iter().take_while(|column| column.index < length) {
        let (cell, here) =
            (&mut row.cells[column.index], || place(line, column.index, &column.name));
        if shifted.is_some() {
            column.mark(cell, cells);
            continue;
        }
        match column.read(cell.trim(), cells) {
            Ok(value) => {
                codes.watch(cell.trim(), value.map(|it| it.written), &cells.missing, here);
                // A float may not hold all the digits of a number that needs no conversion.
                if let Some(value) = value.filter(|value| value.is_converted) {
                    *cell = cells.write(value.number);
                }
            }
            Err(cause) => {
                report.fault(&here(), &cause);
                column.mark(cell, cells);
            }
        }
    }
}
