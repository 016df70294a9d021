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

    /// Holds `text`, if it fits.
    pub const fn of(text: &str) -> Option<Self> {
        let mut buffer = Self::EMPTY;
        if buffer.push(text) { Some(buffer) } else { None }
    }

    /// Holds as many characters of `text` as fit.
    pub fn start_of(text: &str) -> Self {
        let (mut buffer, len) = (Self::EMPTY, floor_char_boundary(text, text.len().min(N)));
        buffer.push(text.get(..len).unwrap_or_default());
        buffer
    }

    /// Appends `text` if it fits, and says whether it did.
    pub const fn push(&mut self, text: &str) -> bool {
        if text.len() > N - self.len as usize {
            return false;
        }
        let mut rest = text.as_bytes();
        while let [byte, later @ ..] = rest {
            self.bytes[self.len as usize] = *byte;
            (self.len, rest) = (self.len + 1, later);
        }
        true
    }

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
    pub const fn as_str(&self) -> &str {
        // Only whole characters are ever stored.
        match core::str::from_utf8(self.bytes.split_at(self.len as usize).0) {
            Ok(text) => text,
            Err(_) => "",
        }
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
        if self.push(text) { Ok(()) } else { Err(fmt::Error) }
    }
}
