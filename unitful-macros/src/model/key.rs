//! The sort keys of the built-in units. The type-level lists of `unitful` are in their order.

use unitful_syntax::{Exponent, Prefix};

use super::{Atom, Meaning, Powers};

/// The first digit of the key of a user's definition.
pub const USER_DIGIT: u8 = 0;

/// The first digit of the keys of units that measure a power of one base dimension, by its symbol.
/// Lists then read as units are written: `kg m^2 s^-2`, `mol/L`, `K/s`. Other units come before.
const FIRST_DIGITS: [(&str, i32, u8); 8] = [
    ("M", 1, 8),
    ("N", 1, 9),
    ("L", 3, 10),
    ("L", 2, 11),
    ("L", 1, 12),
    ("I", 1, 13),
    ("Θ", 1, 14),
    ("T", 1, 15),
];

/// The base dimensions whose coherent units have a key of one digit, and so have shortcuts.
const COMMONEST: [&str; 5] = ["M", "L", "I", "Θ", "T"];

/// A second digit below this continues the key of a plain unit, and the others that of a prefixed.
const PLAIN_DIGITS: u8 = 13;

/// The hexadecimal digits of the sort key. The digits of the unit's index start with the least
/// significant one, so that comparisons end early.
pub fn key_of(atom: Atom) -> Vec<u8> {
    let mut key = vec![first_digit(atom)];
    if atom.prefix != Prefix::NONE && !atom.is_prefixed_base() {
        key = key_of(Atom::plain(atom.index));
        let [second, third] = prefix_digits(atom.prefix);
        key.insert(1, third);
        key.insert(1, second);
    } else if !atom.base_symbol().is_some_and(|symbol| COMMONEST.contains(&symbol)) {
        key.push((atom.index % usize::from(PLAIN_DIGITS)) as u8);
        let mut rest = atom.index / usize::from(PLAIN_DIGITS);
        while rest != 0 {
            key.push((rest % 16) as u8);
            rest /= 16;
        }
    }
    key
}

fn first_digit(atom: Atom) -> u8 {
    let dimension = Meaning::of(atom.index).map(|meaning| meaning.units.dimension.factors());
    if let Ok(&[(base, power)]) = dimension {
        for (wanted, numer, digit) in FIRST_DIGITS {
            if (base.base_symbol(), power.numer(), power.denom()) == (Some(wanted), numer, 1) {
                return digit;
            }
        }
    }
    USER_DIGIT + 1 + (atom.index % 7) as u8
}

/// The digits that a prefix puts after the first digit of its unit's key.
pub fn prefix_digits(prefix: Prefix) -> [u8; 2] {
    let place = prefix.index() - 1;
    [PLAIN_DIGITS + place / 16, place % 16]
}

/// The factors of a product, in the order that its type-level list has.
pub fn in_key_order(product: &Powers<Atom>) -> Vec<(Atom, Exponent)> {
    let mut sorted: Vec<(Atom, Exponent)> = Vec::new();
    for &factor in product.factors() {
        let place = sorted.partition_point(|earlier| key_of(earlier.0) < key_of(factor.0));
        sorted.insert(place, factor);
    }
    sorted
}
