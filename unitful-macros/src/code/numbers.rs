//! The text of the types that encode numbers: sort keys, `typenum` integers and primes.

/// The largest number for which `typenum` has every name up to it.
const LARGEST_NAMED: u64 = 1024;

/// The key that starts with `digits` and goes on with the key `rest`.
pub fn key(digits: &[u8], rest: &str) -> String {
    match digits {
        [] => rest.into(),
        [digit, later @ ..] => format!("@D{digit}<{}>", key(later, rest)),
    }
}

fn unsigned(value: u64) -> String {
    match value {
        0..=LARGEST_NAMED => format!("@consts::U{value}"),
        _ => format!("@UInt<{}, @B{}>", unsigned(value / 2), value % 2),
    }
}

/// The `typenum` type of `value`.
pub fn integer(value: i32) -> String {
    let sign = if value < 0 { 'N' } else { 'P' };
    match value.unsigned_abs().into() {
        size @ 0..=LARGEST_NAMED => format!("@consts::{sign}{size}"),
        size => format!("@{sign}Int<{}>", unsigned(size)),
    }
}

/// The digits of a key that sorts as `number` does. A number below 8 is its own key. A larger one
/// has its length in bytes, and then its hexadecimal digits.
fn number_digits(number: u64) -> Vec<u8> {
    if number < 8 {
        return vec![number as u8];
    }
    let bytes = number.ilog2() / 8 + 1;
    let mut digits = vec![7 + bytes as u8];
    for place in (0..2 * bytes).rev() {
        digits.push((number >> (4 * place)) as u8 & 15);
    }
    digits
}

/// A prime with all its parameters.
pub fn prime(prime: u64) -> String {
    let sixty_fourths = match prime {
        2 => 64,
        _ => (64.0 * (prime as f64).log2()).ceil() as u64,
    };
    let key = key(&number_digits(prime), "@End");
    format!("@Prime<{}, {key}, {}>", unsigned(prime), unsigned(sixty_fourths))
}
