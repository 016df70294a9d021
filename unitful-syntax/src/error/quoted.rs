//! The text at fault, as an error shows it.

use core::fmt::{self, Display, Formatter, Write};

use crate::class::is_invisible;

/// Text in backticks, with control characters escaped so that it is safe to log.
pub(super) struct Quoted<'a> {
    pub text: &'a str,
    pub is_cut: bool,
}

#[inline]
pub(super) fn is_unprintable(c: char) -> bool {
    c.is_control() || is_invisible(c)
}

impl Display for Quoted<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        for c in self.text.chars() {
            if is_unprintable(c) { write!(f, "{}", c.escape_default()) } else { f.write_char(c) }?;
        }
        f.write_str(if self.is_cut { "…`" } else { "`" })
    }
}
