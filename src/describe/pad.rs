//! Width, fill and alignment for text that is never held in memory.

use core::fmt::{self, Alignment, Formatter, Write};

/// Writes its text to any writer, the same each time.
pub type Text<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// How many characters `text` falls short of the formatter's width.
#[inline]
pub fn shortfall(text: Text<'_>, f: &Formatter<'_>) -> Result<usize, fmt::Error> {
    let Some(width) = f.width() else { return Ok(0) };
    let mut counter = Counter(0);
    text(&mut counter)?;
    Ok(width.saturating_sub(counter.0))
}

/// Writes `text` with the formatter's width, fill and alignment.
#[inline]
pub fn pad(text: Text<'_>, default: Alignment, f: &mut Formatter<'_>) -> fmt::Result {
    let (missing, fill) = (shortfall(text, f)?, f.fill());
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => missing / 2,
        Alignment::Right => missing,
    };
    repeat(fill, before, f)?;
    text(f)?;
    repeat(fill, missing - before, f)
}

#[inline]
fn repeat(fill: char, count: usize, out: &mut dyn Write) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char(fill))
}

struct Counter(usize);

impl Write for Counter {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Puts zeros between the sign of a number and its digits. Passing the width on would not do:
/// without `std`, `Ratio` ignores it.
pub struct ZeroPadded<'a> {
    pub zeros: usize,
    pub out: &'a mut dyn Write,
}

impl Write for ZeroPadded<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let digits = text.trim_start_matches(['+', '-']);
        self.out.write_str(&text[..text.len() - digits.len()])?;
        if !digits.is_empty() {
            repeat('0', core::mem::take(&mut self.zeros), self.out)?;
        }
        self.out.write_str(digits)
    }
}
