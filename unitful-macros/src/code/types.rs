//! The text of the types that encode units, dimensions, sizes and keys.

use unitful_syntax::{Definition, Exponent, Prefix};

use super::short;
use crate::model::{Alone, Atom, Dimension, Powers, Radix, Scoped, Size, Units, named_dimensions};

/// The largest number for which `typenum` has every name up to it.
const LARGEST_NAMED: u64 = 1024;

/// `light year` as `LightYear`.
pub fn camel_case(name: &str) -> String {
    let mut camel = String::new();
    let mut starts_word = true;
    for letter in name.chars() {
        match letter {
            ' ' => {}
            _ if starts_word => camel += &String::from(letter).to_uppercase(),
            _ => camel.push(letter),
        }
        starts_word = letter == ' ';
    }
    camel
}

/// The name of a built-in unit as one word, such as `Kilometer`.
pub fn atom_name(atom: Atom) -> String {
    camel_case(&format!("{}{}", atom.prefix.name(), atom.entry().names[0]))
}

pub fn atom(atom: Atom) -> String {
    if atom.prefix == Prefix::NONE || atom.is_prefixed_base() {
        format!("@{}", atom_name(atom))
    } else if short::names_atom(atom) {
        format!("@short::{}", atom_name(atom))
    } else {
        prefixed(atom.prefix, &format!("@{}", atom_name(Atom::plain(atom.index))))
    }
}

/// The struct of `prefix` around `atom`.
pub fn prefixed(prefix: Prefix, atom: &str) -> String {
    format!("@{}<{atom}>", camel_case(prefix.name()))
}

/// The name of the base dimension whose unit is `coherent`.
pub fn base_name(coherent: Atom) -> &'static str {
    match coherent.entry().definition {
        Definition::Base { dimension, .. } => dimension,
        _ => unreachable!("a dimension is made of base units"),
    }
}

/// The struct of that base dimension.
pub fn base(coherent: Atom) -> String {
    format!("@Base{}", base_name(coherent))
}

/// The key that starts with `digits` and goes on with the key `rest`.
pub fn key(digits: &[u8], rest: &str) -> String {
    match digits {
        [] => rest.into(),
        [digit, later @ ..] => format!("@D{digit}<{}>", key(later, rest)),
    }
}

fn exponent(exponent: Exponent) -> String {
    format!("@ToThe<{}, {}>", exponent.numer(), exponent.denom())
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

fn list(factors: &[(Atom, Exponent)], base: fn(Atom) -> String) -> String {
    short::list(factors, base).unwrap_or_else(|| long_list(factors, base))
}

/// The list of a built-in dimension.
pub fn dimension_list(dimension: &Dimension) -> String {
    list(dimension.factors(), base)
}

/// A built-in dimension, by its name if it has one.
fn builtin_dimension(dimension: &Dimension) -> String {
    match named_dimensions().unwrap_or_default().iter().find(|named| named.dimension == *dimension)
    {
        Some(named) => format!("${}Dim", named.name),
        None => short::dimension(dimension)
            .unwrap_or_else(|| format!("$Dimensions<{}>", dimension_list(dimension))),
    }
}

/// The product of the factors in braces, if there are any. It exists whatever units they are, so
/// that a mistake is reported by [`checks`] alone.
pub fn scoped_product(units: &Units) -> Option<String> {
    let mut product = None;
    for Scoped { path, prefix, exponent: power } in &units.scoped {
        let mut factor = format!("@AsFactor<{path}>");
        if *prefix != Prefix::NONE {
            let atom = match prefix.name() {
                "kilo" => format!("@KiloOf<@AtomOf<{factor}>>"),
                _ => prefixed(*prefix, &format!("@AtomOf<{factor}>")),
            };
            factor = format!("@WithAtom<{factor}, {atom}>");
        }
        if *power != Exponent::ONE {
            factor = format!("@Exponentiated<{factor}, {}>", exponent(*power));
        }
        product = Some(match product {
            Some(left) => format!("@Multiplied<{left}, {factor}>"),
            None => factor,
        });
    }
    product
}

/// The units as scalar free units: an affine unit stands for its absolute scale.
pub fn scalar_units(units: &Units) -> String {
    let (list, dimension) =
        (list(units.builtin.factors(), atom), builtin_dimension(&units.dimension));
    let builtin = format!("$FreeUnits<{list}, {dimension}>");
    match scoped_product(units) {
        None => builtin,
        Some(scoped) if units.builtin == Powers::ONE => scoped,
        Some(scoped) => format!("@Multiplied<{builtin}, {scoped}>"),
    }
}

/// The dimension of the units, written out unless they have braces.
pub fn dimension(units: &Units) -> String {
    if units.scoped.is_empty() {
        builtin_dimension(&units.dimension)
    } else {
        format!("@DimOf<{}>", scalar_units(units))
    }
}

/// The conditions on the factors in braces, but for a unit that stands alone.
pub fn checks(units: &Units) -> Vec<String> {
    let mut checks = Vec::new();
    if units.alone.is_none() {
        for Scoped { path, prefix, .. } in &units.scoped {
            let check = if *prefix == Prefix::NONE { "InProduct" } else { "UnderPrefix" };
            checks.push(format!("@{check}<{path}>"));
        }
    }
    checks
}

/// The expansion of `u!` up to its last parameter, and the preference that the units bring along.
/// With a closing `>` it is a type and a value.
pub fn unit_value(units: &Units) -> (String, Option<String>) {
    let builtin = |list| (list, builtin_dimension(&units.dimension), None);
    let scoped = |units: String, list| {
        (list, format!("@DimOf<{units}>"), Some(format!("@PreferenceOf<{units}>")))
    };
    let (list, dimension, preference) = match &units.alone {
        Some(Alone::Affine(unit)) => builtin(format!("@AffineUnit<{}>", atom(*unit))),
        Some(Alone::Level(unit)) => builtin(format!("@LevelUnit<{}>", atom(*unit))),
        Some(Alone::Scoped(path)) => scoped(path.clone(), format!("@ListOf<{path}>")),
        None if units.scoped.is_empty() => builtin(list(units.builtin.factors(), atom)),
        None => {
            let product = scalar_units(units);
            let mut list = format!("@ListOf<{product}>");
            for check in &checks(units) {
                list = format!("@Checked<{check}, {list}>");
            }
            scoped(product, list)
        }
    };
    (format!("$FreeUnits::<{list}, {dimension}"), preference)
}

fn unsigned(value: u64) -> String {
    match value {
        0..=LARGEST_NAMED => format!("@consts::U{value}"),
        _ => format!("@UInt<{}, @B{}>", unsigned(value / 2), value % 2),
    }
}

fn integer(value: i32) -> String {
    let sign = if value < 0 { 'N' } else { 'P' };
    match value.unsigned_abs().into() {
        size @ 0..=LARGEST_NAMED => format!("@consts::{sign}{size}"),
        size => format!("@{sign}Int<{}>", unsigned(size)),
    }
}

/// The digits of a key that sorts as `number` does: itself below 8, and else its length in bytes and
/// then its hexadecimal digits.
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

fn radix(radix: Radix) -> String {
    let Radix::Prime(prime) = radix else { return format!("@{radix:?}") };
    if short::PRIMES.contains(&prime) { format!("@short::Prime{prime}") } else { long_prime(prime) }
}

/// A prime with all its parameters.
pub fn long_prime(prime: u64) -> String {
    let sixty_fourths = match prime {
        2 => 64,
        _ => (64.0 * (prime as f64).log2()).ceil() as u64,
    };
    let key = key(&number_digits(prime), "@End");
    format!("@Prime<{}, {key}, {}>", unsigned(prime), unsigned(sixty_fourths))
}

/// The list of a size.
pub fn size(size: &Size) -> String {
    let mut list = String::from("@NoFactors");
    for &(base, power) in size.factors().iter().rev() {
        let (base, numer) = (radix(base), integer(power.numer()));
        list = match power.denom() {
            1 => format!("@WholePwr<{base}, {numer}, {list}>"),
            denom => format!("@FracPwr<{base}, @Frac<{numer}, {}>, {list}>", integer(denom)),
        };
    }
    list
}
