//! Printing a matrix, without an allocator.

use core::fmt::{self, Debug, Display, Formatter, Write};

use super::axis::Axis;
use super::layout::{Cell, Row};
use super::matrix::Matrix;
use super::size::Size;

impl<R: Axis, C: Axis> Matrix<R, C> {
    /// The names of the columns, each with its entry in `row`, which has the index `i`.
    fn cells(&self, i: usize, row: Row) -> impl Iterator<Item = (Row, Cell<R::Number>)> {
        let columns = C::LAYOUT.rows().enumerate();
        columns.map(move |(j, column)| (column, Cell(self.grid[(i, j)], row.units_over(&column))))
    }
}

impl<R: Axis, C: Axis> Display for Matrix<R, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let precision = f.precision();
        let margin = R::LAYOUT.rows().map(|row| width(&row, None)).max().unwrap_or(0);
        let mut widths = C::Size::repeat(0);
        for (i, row) in R::LAYOUT.rows().enumerate() {
            for ((column, cell), most) in self.cells(i, row).zip(widths.as_mut()) {
                *most = width(&column, None).max(width(&cell, precision)).max(*most);
            }
        }

        let right_aligned = |f: &mut Formatter<'_>, text: &dyn Display, room: usize| {
            write!(f, "{:1$}", "", room + 2 - width(text, precision))?;
            write_with(f, text, precision)
        };
        write!(f, "{:margin$}", "")?;
        for (column, &room) in C::LAYOUT.rows().zip(widths.as_ref()) {
            right_aligned(f, &column, room)?;
        }
        for (i, row) in R::LAYOUT.rows().enumerate() {
            write!(f, "\n{row}{:1$}", "", margin - width(&row, None))?;
            for ((_, cell), &room) in self.cells(i, row).zip(widths.as_ref()) {
                right_aligned(f, &cell, room)?;
            }
        }
        Ok(())
    }
}

impl<R: Axis, C: Axis> Debug for Matrix<R, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Matrix ")?;
        let mut entries = f.debug_map();
        for (i, row) in R::LAYOUT.rows().enumerate() {
            for (column, cell) in self.cells(i, row) {
                entries.entry(&format_args!("({row}, {column})"), &cell);
            }
        }
        entries.finish()
    }
}

fn write_with(out: &mut dyn Write, text: &dyn Display, precision: Option<usize>) -> fmt::Result {
    match precision {
        Some(precision) => write!(out, "{text:.precision$}"),
        None => write!(out, "{text}"),
    }
}

/// The number of characters in `text`.
fn width(text: &dyn Display, precision: Option<usize>) -> usize {
    struct Counter(usize);

    impl Write for Counter {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.chars().count();
            Ok(())
        }
    }

    let mut counter = Counter(0);
    // A text that fails here fails again when it is printed.
    let _ = write_with(&mut counter, text, precision);
    counter.0
}
