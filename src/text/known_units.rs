//! The units that a registry knows, for a menu from which a user chooses one.

use unitful_syntax::{Exponent, Prefix, UNITS};

use super::Registry;
use crate::describe::{Chain, Term, Unit};
use crate::dynamic::dimension::has_dimension;
use crate::dynamic::{DynDimension, DynUnits};

impl Registry {
    /// The units of a dimension that this registry knows: yours first, and then the built-in ones in
    /// the order of the [unit reference](crate::guide::units).
    ///
    /// Each is one unit without a prefix, but for the kilogram, which follows the gram. So the list
    /// has `mph`, and neither `km` nor `m/s`. A built-in unit is left out if one of yours has taken
    /// its symbol.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// unit! { Smoot = "67 in", symbol = "smoot" }
    ///
    /// let registry = Registry::new().with(Smoot)?;
    /// let menu: Vec<String> =
    ///     registry.units_of(LengthDim).map(|units| units.pretty().to_string()).collect();
    /// assert_eq!(menu[..3], ["smoot", "m", "Å"]);
    /// # Ok::<(), unitful::RegistryError>(())
    /// ```
    pub fn units_of<D: Into<DynDimension>>(
        &self,
        dimension: D,
    ) -> impl Iterator<Item = DynUnits> + Clone + use<D> {
        let (registry, dimension) = (self.clone(), dimension.into());
        let count = registry.symbols().own.registered.len();
        let at = move |index: usize| {
            let registered = registry.symbols().own.registered;
            let unit =
                registered.get(index).map_or_else(|| Unit::builtin(index - count), |it| **it);
            let is_shadowed =
                index >= count && registered.iter().any(|it| it.symbol() == unit.symbol());
            (!is_shadowed).then_some(unit)
        };
        (0..count + UNITS.len())
            .filter_map(at)
            .flat_map(with_base_unit)
            .filter(move |term| has_dimension(Chain::new(&[*term]), dimension.powers().chain()))
            .map(|term| DynUnits::from_terms(Chain::new(&[term])))
    }
}

/// The unit, and then the base unit of its dimension if that is the unit with a prefix.
#[inline]
fn with_base_unit(unit: Unit) -> impl Iterator<Item = Term> + Clone {
    let base = unit.dimension().only().map(|power| power.base.unit);
    let prefixed = base.filter(|base| base.unit == unit && base.prefix != Prefix::NONE);
    [Term { unit, prefix: Prefix::NONE, exponent: Exponent::ONE }].into_iter().chain(prefixed)
}
