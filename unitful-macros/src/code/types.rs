//! The text of the types that encode units, dimensions, sizes and keys.

use unitful_syntax::{Definition, Exponent, Prefix};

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

/// The name of the struct of a built-in unit.
pub fn atom_name(atom: Atom) -> String {
    camel_case(atom.entry().names[0])
}

pub fn atom(atom: Atom) -> String {
    prefixed(atom.prefix, format!("@{}", atom_name(atom)))
}

fn prefixed(prefix: Prefix, atom: String) -> String {
    if prefix == Prefix::NONE { atom } else { format!("@{}<{atom}>", camel_case(prefix.name())) }
}

/// The name of the struct of the base dimension whose unit is `coherent`.
pub fn base_name(coherent: Atom) -> String {
    match coherent.entry().definition {
        Definition::Base { dimension, .. } => format!("Base{dimension}"),
        _ => atom_name(coherent),
    }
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

/// The exponents for which a step of a list has a name.
pub const SMALL_POWERS: [i32; 8] = [1, 2, 3, 4, -1, -2, -3, -4];

/// The name of a step with one of the [`SMALL_POWERS`]. Two names in a row name two steps.
pub fn step_name(power: i32) -> String {
    if power > 0 { format!("Up{power}") } else { format!("Down{}", -power) }
}

fn list(factors: &[(Atom, Exponent)], base: fn(Atom) -> String) -> String {
    let step = |power: Exponent| {
        (power.denom() == 1 && SMALL_POWERS.contains(&power.numer()))
            .then(|| step_name(power.numer()))
    };
    let &[(atom, power), ref rest @ ..] = factors else { return "@ATerm".into() };
    let Some(first) = step(power) else {
        return format!("@TArr<@Pwr<{}, {}>, {}>", base(atom), exponent(power), list(rest, base));
    };
    let second = rest.first().and_then(|&(next, power)| Some((next, step(power)?)));
    let (start, rest) = if let Some((next, second)) = second {
        (format!("@{first}{second}<{}, {}", base(atom), base(next)), &rest[1..])
    } else {
        (format!("@{first}<{}", base(atom)), rest)
    };
    if rest.is_empty() { format!("{start}>") } else { format!("{start}, {}>", list(rest, base)) }
}

/// The list of a built-in dimension.
pub fn dimension_list(dimension: &Dimension) -> String {
    list(dimension.factors(), |coherent| format!("@{}", base_name(coherent)))
}

/// A built-in dimension, by its name if it has one.
fn builtin_dimension(dimension: &Dimension) -> String {
    match named_dimensions().unwrap_or_default().iter().find(|named| named.dimension == *dimension)
    {
        Some(named) => format!("${}Dim", named.name),
        None => format!("$Dimensions<{}>", dimension_list(dimension)),
    }
}

/// The product of the factors in braces, if there are any. It exists whatever units they are, so
/// that a mistake is reported by [`checks`] alone.
pub fn scoped_product(units: &Units) -> Option<String> {
    let mut product = None;
    for Scoped { path, prefix, exponent: power } in &units.scoped {
        let mut factor = format!("@Factor<{path}>");
        if *prefix != Prefix::NONE {
            let atom = prefixed(*prefix, format!("@AtomOf<{factor}>"));
            factor = format!("@WithAtom<{factor}, {atom}>");
        }
        if *power != Exponent::ONE {
            factor = format!("@Exponentiated<{factor}, {}>", exponent(*power));
        }
        product = Some(match product {
            Some(left) => format!("@Product<{left}, {factor}>"),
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
        Some(scoped) => format!("@Product<{builtin}, {scoped}>"),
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

/// The list of a size.
pub fn size(size: &Size) -> String {
    let mut list = String::from("@ATerm");
    for &(radix, power) in size.factors().iter().rev() {
        let (numer, denom) = (integer(power.numer()), integer(power.denom()));
        let step = |radix: &str| format!("@TArr<@Pwr<{radix}, @Frac<{numer}, {denom}>>, {list}>");
        list = match radix {
            Radix::Prime(prime) if power.denom() == 1 => {
                format!("@PrimePower<{}, {numer}, {list}>", unsigned(prime))
            }
            Radix::Prime(prime) => step(&format!("@Prime<{}>", unsigned(prime))),
            Radix::Pi => step("@Pi"),
            Radix::Ln10 => step("@Ln10"),
        };
    }
    list
}
