//! The built-in dimensions that have names.

use std::sync::LazyLock;

use unitful_syntax::{DIMENSIONS, Definition, UNITS};

use super::{Dimension, Fault, Units};

/// A built-in dimension that has a name.
pub struct Named {
    pub name: &'static str,
    /// A unit string of that dimension.
    pub example: &'static str,
    pub dimension: Dimension,
}

/// The base dimensions, then the derived ones.
pub fn named_dimensions() -> Result<&'static [Named], Fault> {
    static NAMED: LazyLock<Result<Vec<Named>, Fault>> = LazyLock::new(|| {
        let mut all = Vec::new();
        let mut add = |name, example| -> Result<(), Fault> {
            all.push(Named { name, example, dimension: Units::parse(example)?.dimension });
            Ok(())
        };
        for entry in UNITS.iter() {
            if let Definition::Base { dimension, coherent, .. } = entry.definition {
                add(dimension, coherent)?;
            }
        }
        for derived in DIMENSIONS.iter() {
            add(derived.name, derived.units)?;
        }
        Ok(all)
    });
    NAMED.as_deref().map_err(Fault::clone)
}
