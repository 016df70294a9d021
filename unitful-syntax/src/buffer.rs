//! Short strings without allocation.

use core::fmt;

/// A string of at most `N` bytes, where `N` is below 256.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: u8,
}

impl<const N: usize> Buffer<N> {
    /// The empty string.
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// Holds `chars` up to the first that does not fit, and says whether that was all of them.
    pub fn collect(chars: impl IntoIterator<Item = char>) -> (Self, bool) {
        let mut buffer = Self::EMPTY;
        for c in chars {
            let free = &mut buffer.bytes[usize::from(buffer.len)..];
            if free.len() < c.len_utf8() {
                return (buffer, false);
            }
            buffer.len += c.encode_utf8(free).len() as u8;
        }
        (buffer, true)
    }

    /// What `value` prints, ending in `…` if that is too long.
    pub fn printed(value: &dyn fmt::Display) -> Self {
        let mut buffer = Self::EMPTY;
        if fmt::write(&mut buffer, format_args!("{value}")).is_err() {
            let kept = floor_char_boundary(buffer.as_str(), N - '…'.len_utf8());
            (buffer, _) = Self::collect(buffer.as_str()[..kept].chars().chain(['…']));
        }
        buffer
    }

    /// The string.
    pub fn as_str(&self) -> &str {
        // Only whole characters are ever stored.
        core::str::from_utf8(&self.bytes[..usize::from(self.len)]).unwrap_or_default()
    }
}

/// The last place up to `at` where `text` can be cut.
#[inline]
pub(crate) fn floor_char_boundary(text: &str, mut at: usize) -> usize {
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    at
}

impl<const N: usize> fmt::Debug for Buffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

/// Appends, or fails and appends nothing if the text does not fit.
impl<const N: usize> fmt::Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let free = &mut self.bytes[usize::from(self.len)..];
        free.get_mut(..text.len()).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.len += text.len() as u8;
        Ok(())
    }
}
