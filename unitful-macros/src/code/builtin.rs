//! The text of the types that a macro can write out: built-in units and dimensions, and sizes.

use unitful_syntax::{Exponent, Prefix};

use super::names::{atom_name, base, prefixed};
use super::{numbers, short};
use crate::model::{Atom, Dimension, Powers, Radix, Size, in_key_order, named_dimensions};

/// The type of a unit with its prefix.
pub fn atom(atom: Atom) -> String {
    if atom.prefix == Prefix::NONE || atom.is_prefixed_base() {
        format!("@{}", atom_name(atom))
    } else if short::has_alias(atom) {
        format!("@short::{}", atom_name(atom))
    } else {
        prefixed(atom.prefix, &format!("@{}", atom_name(Atom::plain(atom.index))))
    }
}

/// A list with each exponent written out.
fn long_list(factors: &[(Atom, Exponent)], base: fn(Atom) -> String) -> String {
    let &[(atom, power), ref rest @ ..] = factors else { return "@NoFactors".into() };
    let base_or_root = match power.denom() {
        1 => base(atom),
        degree => format!("@Root<{}, {degree}>", base(atom)),
    };
    match rest {
        [] => format!("@Pwr<{base_or_root}, {}>", power.numer()),
        _ => format!("@Pwr<{base_or_root}, {}, {}>", power.numer(), long_list(rest, base)),
    }
}

fn list(product: &Powers<Atom>, base: fn(Atom) -> String) -> String {
    let factors = in_key_order(product);
    short::list(&factors, base).unwrap_or_else(|| long_list(&factors, base))
}

/// The list of a product of units.
pub fn unit_list(units: &Powers<Atom>) -> String {
    list(units, atom)
}

/// The list of a dimension.
pub fn dimension_list(dimension: &Dimension) -> String {
    list(dimension, base)
}

/// A dimension, by its name if it has one.
pub fn dimension(dimension: &Dimension) -> String {
    match named_dimensions().unwrap_or_default().iter().find(|named| named.dimension == *dimension)
    {
        Some(named) => format!("${}Dim", named.name),
        None => short::dimension(dimension)
            .unwrap_or_else(|| format!("$Dimensions<{}>", dimension_list(dimension))),
    }
}

fn radix(radix: Radix) -> String {
    let Radix::Prime(prime) = radix else { return format!("@{radix:?}") };
    if short::PRIMES.contains(&prime) {
        format!("@short::Prime{prime}")
    } else {
        numbers::prime(prime)
    }
}

/// The list of a size.
pub fn size(size: &Size) -> String {
    let mut list = String::from("@NoFactors");
    for &(base, power) in size.factors().iter().rev() {
        let (base, numer) = (radix(base), numbers::integer(power.numer()));
        list = match power.denom() {
            1 => format!("@WholePwr<{base}, {numer}, {list}>"),
            denom => {
                format!("@FracPwr<{base}, @Frac<{numer}, {}>, {list}>", numbers::integer(denom))
            }
        };
    }
    list
}
