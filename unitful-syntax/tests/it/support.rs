//! What the tests of unit strings and of quantities share.

use unitful_syntax::{Error, Exponent};

/// Reads a text, and says what it found.
type Reader = fn(&str) -> Result<String, Error>;

pub fn show(prefix: &str, symbol: &str, exponent: Exponent) -> String {
    match (exponent.numer(), exponent.denom()) {
        (1, 1) => format!("{prefix}{symbol}"),
        (numer, 1) => format!("{prefix}{symbol}^{numer}"),
        (numer, denom) => format!("{prefix}{symbol}^{numer}/{denom}"),
    }
}

#[track_caller]
pub fn check_reads(read: Reader, expected: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(read(text).map_err(|error| error.to_string()), Ok(expected.into()), "{text}");
    }
}

/// Checks the part of `text` that is blamed, and words in the message.
#[track_caller]
pub fn check_refuses(read: Reader, text: &str, blamed: &str, words: &str) {
    let error = read(text).expect_err(text);
    assert!(error.to_string().contains(words), "{text}: {error}");
    assert_eq!(&text[error.span()], blamed, "{text}: {error}");
}
