//! The columns of a table as quantities, for a program that calculates with them.

use std::io::{self, Read};

use unitful::prelude::*;

use super::cell::Cells;
use super::input::Lines;
use super::layout::Layout;
use super::missing::Codes;
use super::options::Options;
use super::plan::plan;
use super::report::{Fallible, Report, place};
use super::rows::{Row, Rows, Source};

/// A whole table in memory. Notes on how it is read go to standard error.
pub struct Table {
    layout: Layout,
    /// The rows of data, less those that are empty.
    rows: Vec<Row>,
}

impl Table {
    pub fn read(input: impl Read) -> Fallible<Self> {
        let mut messages = io::stderr();
        let report = &mut Report::new(&mut messages);
        let mut source = Source::new(Lines::new(input, None)?);
        let layout = Layout::find(source.look_ahead(report)?, &Options::default(), report)?;
        for _ in 0..layout.lines_above {
            source.next_line(report)?;
        }
        let last_header = layout.units.as_ref().unwrap_or(&layout.header).line;
        let (mut reader, mut rows) = (Rows::new(layout.delimiter), Vec::new());
        while let Some(row) = reader.next_row(|| source.next_line(report))? {
            if row.line > last_header && row.filled().next().is_some() {
                layout.check_length(&row).map_err(|cause| format!("line {}: {cause}", row.line))?;
                rows.push(row);
            }
        }
        Ok(Self { layout, rows })
    }

    /// The column with this name or number, in the units `U`. A missing value is `None`.
    pub fn column<U: Units>(&self, name: &str) -> Fallible<Vec<Option<Qty<U>>>> {
        let units = U::default().to_string();
        let units = if units.is_empty() { "1".into() } else { units };
        let options = Options { targets: vec![(name.to_owned(), units)], ..Options::default() };
        let mut messages = io::stderr();
        let report = &mut Report::new(&mut messages);

        let mut cells = Cells::new(options.notation, options.missing.clone());
        let plan = plan(&options, &self.layout, &cells, report)?;
        cells.learn_mark(None, &self.layout, &plan.measured);
        let (column, mut codes) = (&plan.columns[0], Codes::default());
        let read = |row: &Row| {
            let (cell, here) = (row.cell(column.index), || place(row.line, column.index, name));
            let value =
                column.read(cell, &cells).map_err(|cause| format!("{}: {cause}", here()))?;
            codes.watch(cell, value.map(|it| it.written), &cells.missing, here);
            Ok(value.map(|value| Quantity::new(value.number, U::default())))
        };
        let quantities = self.rows.iter().map(read).collect();
        codes.report(report);
        quantities
    }
}
