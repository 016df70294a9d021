//! Collects the many short pieces of a quantity's text, and passes them on together.
//!
//! A `String` then allocates once, and a serial port or an unbuffered file gets one call.

use core::fmt::{self, Write};
use core::str;

pub struct Batch<'a> {
    bytes: [u8; 64],
    len: usize,
    out: &'a mut dyn Write,
}

impl<'a> Batch<'a> {
    #[inline]
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self { bytes: [0; 64], len: 0, out }
    }

    /// Passes on what has been collected.
    #[inline]
    pub fn flush(&mut self) -> fmt::Result {
        let len = core::mem::take(&mut self.len);
        self.out.write_str(str::from_utf8(&self.bytes[..len]).map_err(|_| fmt::Error)?)
    }
}

impl Write for Batch<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match (self.bytes.get_mut(self.len..self.len + text.len()), text.as_bytes()) {
            // Most pieces are one byte, which is not worth a call of `memcpy`.
            (Some([slot]), &[byte]) => *slot = byte,
            (Some(room), bytes) => room.copy_from_slice(bytes),
            (None, _) => return self.flush().and_then(|()| self.out.write_str(text)),
        }
        self.len += text.len();
        Ok(())
    }
}
