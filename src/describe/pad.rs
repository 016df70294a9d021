//! Width, fill and alignment for text that is never held in memory.
//!
//! Every program that prints a quantity links this, so it is written for size.

use core::fmt::{self, Alignment, Display, Formatter, Write};

/// Where the padding goes if the format has no alignment.
#[derive(Clone, Copy)]
pub enum Padding {
    /// After the text.
    Words,
    /// Before the text, or with `{:08}` as zeros after its sign. Passing the width on to the number
    /// would not do: without `std`, `Ratio` ignores it.
    Number,
}

/// Writes `text`, which must be the same each time, with the formatter's width, fill and alignment.
#[inline]
pub fn pad(text: &dyn Display, padding: Padding, f: &mut Formatter<'_>) -> fmt::Result {
    let mut sink = Sink { out: None, missing: f.width().unwrap_or(0) };
    if sink.missing > 0 {
        sink.print(text)?;
    }
    let missing = sink.missing;
    let (before, zeros) = match (padding, f.align()) {
        (Padding::Number, _) if f.sign_aware_zero_pad() => (0, missing),
        (Padding::Words, None) | (_, Some(Alignment::Left)) => (0, 0),
        (_, Some(Alignment::Center)) => (missing / 2, 0),
        _ => (missing, 0),
    };
    let fill = f.fill();
    repeat(fill, before, f)?;
    Sink { out: Some(f), missing: zeros }.print(text)?;
    repeat(fill, missing - before - zeros, f)
}

#[inline(never)]
fn repeat(fill: char, count: usize, f: &mut Formatter<'_>) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(fill))
}

/// A writer for the two passes over a text. Without `out`, it counts how many characters the text
/// lacks for the width. With `out`, it writes the text, and that many zeros after the sign. One type
/// does both, since each writer adds its own `write_char` and `write_fmt` to a program.
struct Sink<'a, 'f> {
    out: Option<&'a mut Formatter<'f>>,
    missing: usize,
}

impl Sink<'_, '_> {
    #[inline(never)]
    fn print(&mut self, text: &dyn Display) -> fmt::Result {
        fmt::write(self, format_args!("{text}"))
    }
}

impl Write for Sink<'_, '_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let (Some(out), 0) = (&mut self.out, self.missing) {
            return out.write_str(text);
        }
        text.chars().try_for_each(|c| self.write_char(c))
    }

    #[inline(never)]
    fn write_char(&mut self, c: char) -> fmt::Result {
        let Some(out) = &mut self.out else {
            self.missing = self.missing.saturating_sub(1);
            return Ok(());
        };
        if !matches!(c, '+' | '-') {
            repeat('0', core::mem::take(&mut self.missing), out)?;
        }
        out.write_char(c)
    }
}
