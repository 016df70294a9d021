//! Finds the separator and the header in the first lines of a file.

use std::cmp::Reverse;

use unitful::prelude::*;

use super::missing::{Missing, is_blank};
use super::options::Options;
use super::report::{Fallible, Report};
use super::rows::{Numbered, Row, Rows};

/// What may follow the 10 of a power of ten.
const POWERS: [char; 12] = ['^', '*', '⁻', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub struct Layout {
    pub delimiter: u8,
    /// How many lines stand above the header.
    pub lines_above: usize,
    pub header: Row,
    /// A second row of the header, with the units.
    pub units: Option<Row>,
    /// The first rows of data.
    pub sample: Vec<Row>,
    missing: Missing,
}

impl Layout {
    pub fn find(lines: &[Numbered], options: &Options, report: &mut Report) -> Fallible<Self> {
        // Excel takes a first line such as `sep=;` for the separator.
        let declared = lines.first().and_then(|(_, text)| {
            match text.trim_end_matches(['\r', '\n']).trim_matches('"').as_bytes() {
                &[b's', b'e', b'p', b'=', delimiter] => Some(delimiter),
                _ => None,
            }
        });
        let given = options.delimiter.or(declared);
        let candidates = given.as_ref().map_or(&b",;\t|"[..], std::slice::from_ref);
        let judge = Judge { registry: options.notation.registry(), options };
        let layouts = candidates.iter().filter_map(|&delimiter| judge.best_with(delimiter, lines));
        let best = layouts.min_by_key(|(score, layout)| Reverse((*score, layout.is_regular())));
        let (_, layout) =
            best.ok_or("the file has no header; it is empty, or all in one open quote")?;

        let above = &lines[..layout.lines_above];
        if above.iter().skip(declared.iter().len()).any(|(_, text)| !text.trim().is_empty()) {
            report.note(
                &format!("line {}", layout.header.line),
                "this is taken for the header, and the lines above it are copied; \
                 name another with --header-line",
            );
        }
        Ok(layout)
    }

    /// Whether most rows are as long as the header.
    fn is_regular(&self) -> bool {
        let fitting = self.sample.iter().filter(|row| row.cells.len() == self.header.cells.len());
        2 * fitting.count() >= self.sample.len()
    }

    /// The cells of a column in the first rows, less those that are missing.
    pub fn first_cells(&self, index: usize) -> impl Iterator<Item = &str> + Clone {
        self.sample
            .iter()
            .map(move |row| row.cell(index))
            .filter(|cell| !self.missing.includes(cell))
    }

    /// Refuses a row that is too long, since none of its cells is sure to be under its header.
    pub fn check_length(&self, row: &Row) -> Result<(), String> {
        let (length, width) = (row.cells.len(), self.header.cells.len());
        if row.cells.iter().skip(width).all(|cell| cell.trim().is_empty()) {
            return Ok(());
        }
        Err(format!(
            "the row has {length} cells and the header {width}, so it is not converted; \
             put quotes around a cell that holds the separator"
        ))
    }
}

struct Judge<'a> {
    registry: Registry,
    options: &'a Options,
}

impl Judge<'_> {
    /// The row that looks most like a header under this separator, and how much it does.
    fn best_with(&self, delimiter: u8, lines: &[Numbered]) -> Option<(isize, Layout)> {
        let mut rows = Vec::new();
        let (mut reader, mut rest) = (Rows::new(delimiter), lines.iter());
        while rest.len() > 0 {
            let from_here = rest.as_slice();
            match reader.next_row(|| Ok(rest.next().cloned())) {
                Ok(row) => rows.extend(row.filter(|row| row.filled().next().is_some())),
                // A title may open a quote. In the table, this is reported when its turn comes.
                Err(_) => rest = from_here[1..].iter(),
            }
        }
        let values: Vec<_> = rows
            .iter()
            .map(|row| row.filled().filter(|cell| self.is_value(cell)).count())
            .collect();
        let data = rows.iter().zip(&values).filter(|&(_, &count)| count > 0);
        let width = data.map(|(row, _)| row.cells.len()).max().unwrap_or(usize::MAX);

        let units_in = |at: usize| match rows.get(at) {
            Some(row) => self.units_in_row(row, &rows[at + 1..]),
            None => 0,
        };
        let rank = |at: usize| {
            let labels = rows[at].filled().count() - values[at];
            let marked = rows[at].filled().filter(|cell| self.is_marked(cell)).count();
            let units = marked.max(units_in(at + 1).min(labels));
            let score = (labels.min(width) + 2 * units) as isize - 2 * values[at] as isize;
            let next = at + 1 + usize::from(units_in(at + 1) > 0);
            (score, values.get(next).is_some_and(|&count| count > 0), Reverse(at))
        };
        let choices =
            if self.options.header_line.is_some() { rows.len().min(1) } else { rows.len() };
        let (score, _, Reverse(at)) = (0..choices).map(rank).max()?;

        let has_units = units_in(at + 1) > 0;
        let mut rows = rows.into_iter().skip(at);
        let header = rows.next()?;
        let units = if has_units { rows.next() } else { None };
        let lines_above = header.line - lines[0].0;
        let (sample, missing) = (rows.collect(), self.options.missing.clone());
        Some((score, Layout { delimiter, lines_above, header, units, sample, missing }))
    }

    /// Whether a cell is a number, a quantity or a date, and so no name.
    fn is_value(&self, cell: &str) -> bool {
        let digits = cell.trim_start_matches(['-', '+', '−', '.']);
        digits.starts_with(|c: char| c.is_ascii_digit())
            && (!digits.contains(|c: char| c.is_alphabetic() && !matches!(c, 'T' | 'Z'))
                || self.registry.parse(&cell.replace(',', "")).is_ok())
    }

    /// Whether a cell is a name with units, or one that the user has given.
    fn is_marked(&self, cell: &str) -> bool {
        let (name, units) = self.registry.parse_header(cell);
        let is_named = |(target, _): &(String, _)| target.to_lowercase() == name.to_lowercase();
        !name.is_empty() && (units.is_some() || self.options.targets.iter().any(is_named))
    }

    /// How many cells of a row are units above numbers, if the row holds no data.
    fn units_in_row(&self, row: &Row, below: &[Row]) -> usize {
        let is_units =
            |cell| self.registry.parse_units(without_brackets(cell, &self.registry)).is_ok();
        let first_below = |index| {
            below
                .iter()
                .map(|row| row.cell(index))
                .find(|cell| !self.options.missing.includes(cell))
        };
        let is_number = |cell: &str| {
            self.is_value(cell)
                && !cell.contains(|c: char| c.is_alphabetic() && !matches!(c, 'e' | 'E'))
        };
        let mut count = 0;
        for index in (0..row.cells.len()).filter(|&index| !is_blank(row.cell(index))) {
            let (cell, first) = (row.cell(index), first_below(index));
            if !self.is_value(cell) {
                let is_bracketed = without_brackets(cell, &self.registry) != cell;
                let is_above_values = first.is_none_or(|cell| self.is_value(cell));
                count += usize::from((is_bracketed || is_units(cell)) && is_above_values);
                continue;
            }
            // Nobody writes data as `1/min` or `10^9/L`. `0.1 °C` may be either, so the other cells
            // of the row decide.
            let has_symbol = cell.contains(|c: char| c.is_alphabetic() || "%‰°℃℉".contains(c));
            let is_power = cell.starts_with("1e")
                || cell.strip_prefix("10").is_some_and(|rest| rest.starts_with(POWERS));
            let is_rate = has_symbol && cell.contains('/') && (is_power || cell.starts_with("1/"));
            let is_multiple = (has_symbol || is_power) && first.is_some_and(is_number);
            if !(is_units(cell) && (cell == "1" || is_rate || is_multiple)) {
                return 0;
            }
            count += usize::from(is_rate && first.is_none_or(is_number));
        }
        count
    }
}

/// `km/h` for `[km/h]` or `(km/h)`. The brackets of a code such as UCUM's `[degF]` stay.
pub fn without_brackets<'t>(cell: &'t str, registry: &Registry) -> &'t str {
    if cell.starts_with('[') && registry.parse_units(cell).is_ok() {
        return cell;
    }
    let inside = |(open, close)| cell.strip_prefix(open)?.strip_suffix(close);
    let is_whole = |inside: &&str| {
        inside.find([')', ']']) >= inside.find(['(', '['])
            && (inside.contains(['(', '[']) || !inside.contains([')', ']']))
    };
    [('[', ']'), ('(', ')')].into_iter().find_map(inside).filter(is_whole).map_or(cell, str::trim)
}
