//! A short cut for the way in which programs write a product of units.

use crate::spelling::is_pair;
use crate::{Builtin, Exponent, lookup_symbol};

/// Calls `factor` for each unit in a text such as `m/s^2` or `kg m^2 s^-2`: built-in symbols in
/// ASCII letters, each with a power of one digit at most.
///
/// If this function and every call succeed, and no unit is a degree, then
/// [`parse_units`](crate::parse_units) would find the same factors. Otherwise the caller must
/// discard the result.
#[inline(always)]
pub fn plain_product(
    text: &str,
    mut factor: impl FnMut(Builtin, Exponent) -> Option<()>,
) -> Option<()> {
    let (bytes, mut start) = (text.as_bytes(), 0);
    let (mut joint, mut before) = (b'*', "");
    loop {
        let len = bytes[start..].iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
        let word = text.get(start..start + len)?;
        // `cu m` is no centidalton-meter, nor `mm Hg` a product.
        if word.eq_ignore_ascii_case("cu") || joint == b' ' && is_pair(before, word) {
            return None;
        }
        let (power, rest) = match &bytes[start + len..] {
            [b'^', digit @ b'1'..=b'9', rest @ ..] => (i32::from(digit - b'0'), rest),
            [b'^', b'-', digit @ b'1'..=b'9', rest @ ..] => (-i32::from(digit - b'0'), rest),
            rest => (1, rest),
        };
        factor(lookup_symbol(word)?, Exponent::whole(if joint == b'/' { -power } else { power }))?;
        joint = match rest {
            [] => return Some(()),
            [b' ', ..] if joint != b'/' => b' ',
            [next @ (b'*' | b'/'), ..] => *next,
            _ => return None,
        };
        (start, before) = (bytes.len() - rest.len() + 1, word);
    }
}
