//! The aliases by which `u!` writes common types, as in `Per<Kilometer, Hour>`.
//!
//! Users' rustdoc shows them, and Clippy counts their depth against users' types. Most also spare
//! the compiler a literal, which in a type is a constant that it has to check on its own.

use unitful_syntax::{Exponent, Prefix, Prefixes, UNITS};

use super::names::{atom_name, base, base_name, prefixed};
use super::numbers;
use crate::model::{Atom, Dimension, Fault, Units, in_key_order};

/// Each exponent that has a word, with its word for the first factor and for a later one.
const WORDS: [(i32, &str, &str); 6] = [
    (1, "", "Times"),
    (2, "Square", "TimesSquare"),
    (3, "Cubic", "TimesCubic"),
    (-1, "Inverse", "Per"),
    (-2, "InverseSquare", "PerSquare"),
    (-3, "InverseCubic", "PerCubic"),
];

/// The prefixes that make one word with their unit.
const PREFIXES: [&str; 3] = ["kilo", "milli", "micro"];

/// The primes of the prefixes, the minute, the inch, the pound and standard gravity.
pub const PRIMES: [u64; 9] = [2, 3, 5, 7, 11, 97, 127, 6073, 28019];

/// The units of some base dimensions. Each product of powers of these dimensions has an alias.
const BASES: &str = "kg mol m A K s";

/// Whether a prefixed unit has an alias.
pub fn has_alias(atom: Atom) -> bool {
    atom.entry().prefixes == Prefixes::Si && PREFIXES.contains(&atom.prefix.name())
}

/// The name of the alias for a list with these exponents. There is one for up to two factors, and
/// for three if the first has the power 1.
fn alias_name(exponents: &[i32]) -> Option<String> {
    let mut name = String::new();
    for (place, exponent) in exponents.iter().enumerate() {
        let &(_, first, later) = WORDS.iter().find(|word| word.0 == *exponent)?;
        name += if place == 0 { first } else { later };
    }
    matches!(exponents, [_] | [_, _] | [1, _, _]).then_some(name)
}

fn whole_exponents(factors: &[(Atom, Exponent)]) -> Option<Vec<i32>> {
    let mut exponents = Vec::new();
    for (_, exponent) in factors {
        exponents.push((exponent.denom() == 1).then_some(exponent.numer())?);
    }
    Some(exponents)
}

/// A list by its alias, if it has one.
pub fn list(factors: &[(Atom, Exponent)], base: fn(Atom) -> String) -> Option<String> {
    let exponents = whole_exponents(factors)?;
    let name = alias_name(&exponents);
    let mut arguments = String::new();
    for &(atom, exponent) in factors {
        arguments += &format!("{}, ", base(atom));
        if name.is_none() {
            arguments += &format!("{}, ", exponent.numer());
        }
    }
    arguments.truncate(arguments.len().saturating_sub(", ".len()));
    match name.as_deref() {
        Some("") => Some(format!("@Pwr<{arguments}>")),
        Some(name) => Some(format!("@short::{name}<{arguments}>")),
        None if (2..=4).contains(&factors.len()) => {
            Some(format!("@short::Powers{}<{arguments}>", factors.len()))
        }
        None => None,
    }
}

/// A dimension by its bases and their exponents, as in `LengthTime<1, -3>`, if it has such an alias.
pub fn dimension(dimension: &Dimension) -> Option<String> {
    let bases = Units::parse(BASES).ok()?.dimension;
    let (mut name, mut arguments) = (String::new(), String::new());
    for (coherent, exponent) in in_key_order(dimension) {
        if exponent.denom() != 1 || !bases.factors().contains(&(coherent, Exponent::ONE)) {
            return None;
        }
        name += base_name(coherent);
        arguments +=
            &format!("{}{}", if arguments.is_empty() { "" } else { ", " }, exponent.numer());
    }
    Some(format!("@short::{name}Exponents<{arguments}>"))
}

/// The definitions of all the aliases.
pub fn aliases() -> Result<String, Fault> {
    let mut text = String::new();
    for prefix in Prefix::all() {
        for index in 0..UNITS.len() {
            let atom = Atom { index, prefix };
            if has_alias(atom) && !atom.is_prefixed_base() {
                let long = prefixed(prefix, &format!("@{}", atom_name(Atom::plain(index))));
                text += &format!("pub type {} = {long};", atom_name(atom));
            }
        }
    }

    for &prime in &PRIMES {
        text += &format!("pub type Prime{prime} = {};", numbers::prime(prime));
    }

    for &(power, _, later) in &WORDS {
        text += &format!("type Then{later}<A, Rest = @NoFactors> = @Pwr<A, {power}, Rest>;");
    }
    let mut define = |exponents: &[i32], parameters: &str, list: String| {
        if let Some(name) = alias_name(exponents).filter(|name| !name.is_empty()) {
            text += &format!("pub type {name}<{parameters}> = {list};");
        }
    };
    for &(i, _, a) in &WORDS {
        define(&[i], "A", format!("Then{a}<A>"));
        for &(j, _, b) in &WORDS {
            define(&[i, j], "A, B", format!("Then{a}<A, Then{b}<B>>"));
            define(&[1, i, j], "A, B, C", format!("ThenTimes<A, Then{a}<B, Then{b}<C>>>"));
        }
    }

    let (mut parameters, mut list) = (String::new(), String::from("@NoFactors"));
    for count in 1..=4 {
        parameters = format!("A{count}, const N{count}: i32, {parameters}");
        list = format!("@Pwr<A{count}, N{count}, {list}>");
        if count > 1 {
            text += &format!("pub type Powers{count}<{parameters}> = {list};");
        }
    }

    let bases = in_key_order(&Units::parse(BASES)?.dimension);
    for subset in 1..1_u32 << bases.len() {
        let (mut name, mut parameters) = (String::new(), String::new());
        let mut list = String::from("@NoFactors");
        for place in (0..bases.len()).rev() {
            if subset >> place & 1 == 1 {
                let coherent = bases[place].0;
                name.insert_str(0, base_name(coherent));
                parameters = format!("const N{place}: i32, {parameters}");
                list = format!("@Pwr<{}, N{place}, {list}>", base(coherent));
            }
        }
        text += &format!("pub type {name}Exponents<{parameters}> = $Dimensions<{list}>;");
    }
    Ok(text)
}
