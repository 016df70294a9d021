//! The limits on a text, which keep the time and the memory that parsing takes small.

/// The most bytes in a text.
pub const MAX_LENGTH: usize = 1024;
/// The most levels of parentheses.
pub const MAX_DEPTH: usize = 32;
/// The largest power of ten that may be written. It is far beyond every number type.
pub(crate) const MAX_POWER_OF_TEN: i32 = 9999;
