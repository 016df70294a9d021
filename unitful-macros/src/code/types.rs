//! The text of the types for a unit string, which may have factors in braces.
//!
//! Each type for a definition mentions a path in braces only once. The path is usually an alias, and the
//! compiler expands an alias at each mention. With two mentions, a chain of definitions would double
//! the size of the type at each link.

use unitful_syntax::{Exponent, Prefix};

use super::{builtin, names};
use crate::model::{Alone, InBraces, Powers, Units};

fn exponent(exponent: Exponent) -> String {
    format!("@ToThe<{}, {}>", exponent.numer(), exponent.denom())
}

/// The product of `factors`, by the alias `times` of two parameters.
fn product(factors: Vec<String>, times: &str) -> Option<String> {
    factors.into_iter().reduce(|left, right| format!("@{times}<{left}, {right}>"))
}

/// The condition under which a unit may be this factor.
fn condition(InBraces { path, prefix, .. }: &InBraces) -> String {
    let condition = if *prefix == Prefix::NONE { "InProduct" } else { "UnderPrefix" };
    format!("@{condition}<{path}>")
}

/// The conditions on all factors in braces.
pub fn factor_conditions(units: &Units) -> Vec<String> {
    units.in_braces.iter().map(condition).collect()
}

/// The conditions on the factors in braces. A unit that stands alone has none.
pub fn conditions(units: &Units) -> Vec<String> {
    if units.alone.is_none() { factor_conditions(units) } else { Vec::new() }
}

/// Whether a type checks the conditions on its factors in braces.
#[derive(Clone, Copy)]
enum Checking {
    /// A mistake is an error wherever the type is used.
    Inside,
    /// The type exists for any units, so that a separate check reports a mistake once.
    Elsewhere,
}

/// One factor in braces, as scalar free units.
fn factor(factor: &InBraces, checking: Checking) -> String {
    let mut units = match checking {
        Checking::Inside => format!("@AsFactor<@Checked<{}>>", condition(factor)),
        Checking::Elsewhere => format!("@AsFactor<{}>", factor.path),
    };
    if factor.prefix != Prefix::NONE {
        let prefix = names::prefixed(factor.prefix, "@NoFactors");
        units = format!("@WithPrefix<{units}, {prefix}>");
    }
    match (factor.exponent.numer(), factor.exponent.denom()) {
        (1, 1) => units,
        (-1, 1) => format!("@Inverse<{units}>"),
        _ => format!("@Exponentiated<{units}, {}>", exponent(factor.exponent)),
    }
}

fn product_in_braces(units: &Units, checking: Checking) -> Option<String> {
    product(units.in_braces.iter().map(|each| factor(each, checking)).collect(), "Multiplied")
}

fn whole_product(units: &Units, checking: Checking) -> String {
    let (list, dimension) =
        (builtin::unit_list(&units.builtin), builtin::dimension(&units.dimension));
    let builtin = format!("$FreeUnits<{list}, {dimension}>");
    match product_in_braces(units, checking) {
        None => builtin,
        Some(in_braces) if units.builtin == Powers::ONE => in_braces,
        Some(in_braces) => format!("@Multiplied<{builtin}, {in_braces}>"),
    }
}

/// The list of the product of the factors in braces, if there are any.
pub fn list_in_braces(units: &Units) -> Option<String> {
    Some(format!("@ListOf<{}>", product_in_braces(units, Checking::Elsewhere)?))
}

/// The units as scalar free units: an affine unit stands for its absolute scale.
pub fn scalar_units(units: &Units) -> String {
    whole_product(units, Checking::Elsewhere)
}

/// The list of the units, in which an affine unit or a level that stands alone keeps its nature.
pub fn list(units: &Units) -> String {
    match &units.alone {
        Some(Alone::Affine(unit)) => format!("@AffineUnit<{}>", builtin::atom(*unit)),
        Some(Alone::Level(unit)) => format!("@LevelUnit<{}>", builtin::atom(*unit)),
        Some(Alone::InBraces(path)) => format!("@ListOf<{path}>"),
        None if units.in_braces.is_empty() => builtin::unit_list(&units.builtin),
        None => format!("@ListOf<{}>", scalar_units(units)),
    }
}

/// The dimension of each factor in braces.
pub fn factor_dimensions(units: &Units) -> Vec<String> {
    let mut dimensions = Vec::new();
    for InBraces { path, exponent: power, .. } in &units.in_braces {
        dimensions.push(match *power {
            Exponent::ONE => format!("@DimOf<{path}>"),
            _ => format!("@DimensionPower<@DimOf<{path}>, {}>", exponent(*power)),
        });
    }
    dimensions
}

/// The product of some dimensions, if there are any.
pub fn dimension_product(dimensions: Vec<String>) -> Option<String> {
    product(dimensions, "DimensionProduct")
}

/// The dimension of the built-in factors of `units`, times `others`.
pub fn dimension_times(units: &Units, others: Vec<String>) -> String {
    let builtin = builtin::dimension(&units.dimension);
    match dimension_product(others) {
        None => builtin,
        Some(others) if units.dimension == Powers::ONE => others,
        Some(others) => format!("@DimensionProduct<{others}, {builtin}>"),
    }
}

/// The dimension of the units.
pub fn dimension(units: &Units) -> String {
    dimension_times(units, factor_dimensions(units))
}

/// The expansion of `u!` up to its last parameter, and the preference that the units in braces bring
/// along. With a closing `>` the expansion is both a type and a value.
///
/// This type has to mention the units in braces three times. If it were one associated type, the
/// compiler could not see that it is `FreeUnits`, and would report users' impls on it as overlapping.
pub fn unit_value(units: &Units) -> (String, Option<String>) {
    if units.in_braces.is_empty() {
        return (format!("$FreeUnits::<{}, {}", list(units), dimension(units)), None);
    }
    let (list, dimension) = match &units.alone {
        Some(Alone::InBraces(path)) => (list(units), format!("<{path} as $Units>::Dim")),
        _ => (format!("@ListOf<{}>", whole_product(units, Checking::Inside)), dimension(units)),
    };
    let preference = |factor: &InBraces| format!("<{} as $Units>::Preference", factor.path);
    let preference = product(units.in_braces.iter().map(preference).collect(), "PreferenceOfBoth");
    (format!("$FreeUnits::<{list}, {dimension}"), preference)
}
