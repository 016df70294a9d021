//! The names of the structs of built-in units, prefixes and base dimensions.

use unitful_syntax::{Definition, Prefix};

use crate::model::Atom;

/// Turns `light year` into `LightYear`.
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

/// The struct of the base dimension whose unit is `coherent`.
pub fn base(coherent: Atom) -> String {
    format!("@Base{}", base_name(coherent))
}
