//! The sort key of a user's definition, which is a hash.
//!
//! The macro works it out, because rust-analyzer evaluates no constant in a type. Two definitions
//! with one key are a compile error where they meet, and never a wrong result.

use proc_macro2::{Ident, Span};

use crate::model::USER_DIGIT;

/// How many hexadecimal digits come from what is defined. With them, rustc and rust-analyzer sort
/// two different definitions alike.
const CONTENT_DIGITS: u32 = 3;

/// How many more come from where it is defined. They tell two identical definitions apart.
const PLACE_DIGITS: u32 = 5;

/// The key of the definition of `name` as `details`.
pub fn digits(name: &Ident, details: &str) -> Vec<u8> {
    let variable = |name| std::env::var(name).unwrap_or_default();
    let content = format!("{name} {details}");
    // Before Rust 1.88 a span shows its position only through `Debug`.
    let place = format!(
        "{content} {} {} {:?} {:?}",
        variable("CARGO_CRATE_NAME"),
        variable("CARGO_PKG_VERSION"),
        Span::call_site(),
        name.span(),
    );
    let mut key = vec![USER_DIGIT];
    for (text, count) in [(content, CONTENT_DIGITS), (place, PLACE_DIGITS)] {
        let hash = hash(&text);
        for place in 0..count {
            key.push((hash >> (60 - 4 * place)) as u8 & 15);
        }
    }
    key
}

/// FNV-1a, with a final mix.
fn hash(text: &str) -> u64 {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for &byte in text.as_bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    }
    (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
