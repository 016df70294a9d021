//! What a type asks of the text that is read into it.

use core::fmt::{self, Display};
use core::ops::Deref;

use super::own_units::{Lookup, own_lookup};
use crate::describe::{Chain, Terms};
use crate::dimension::Dimension;
use crate::dynamic::powers::are_equal;
use crate::dynamic::target::Target;
use crate::dynamic::{DynDimension, DynUnits, HasInterpretation};
use crate::factor::Conversion;
use crate::units::Units;

/// The [`Target`] of a type, and what the compiler works out from it for the parser.
pub(super) struct Wanted {
    pub target: Target<'static>,
    /// How to look a word up, if the type has symbols that the catalogue would read otherwise. As a
    /// pointer, that code is only in a program that has such a type.
    pub lookup: Option<Lookup>,
    /// The result of [`takes_bare_number`].
    pub takes_bare_number: bool,
    /// The units in which the tag of the type is usually written, such as `N m` for a torque.
    tag_units: Option<Terms<'static>>,
}

/// Whether a number without units has one meaning, because the target's units have the size 1.
/// Whoever types `50` for a percentage or an angle does not mean 5000 % or 50 radians.
#[inline]
pub(super) const fn takes_bare_number(target: &Target<'_>) -> bool {
    { target.dimension }.pop().is_none()
        && Conversion::between(Chain::EMPTY, terms_of(target)).is_identity()
}

#[inline]
const fn terms_of<'a>(target: &Target<'a>) -> Terms<'a> {
    if let Some(terms) = target.units { terms } else { Chain::EMPTY }
}

impl Wanted {
    pub const fn in_units<U: Units, K: HasInterpretation>() -> &'static Self {
        const { &Self::new(Target::in_units::<U, K>(), K::OWN_UNITS) }
    }

    pub const fn of_dimension<D: Dimension>() -> &'static Self {
        const { &Self::new(Target::of_dimension::<D>(), None) }
    }

    #[inline]
    const fn new(target: Target<'static>, tag_units: Option<Terms<'static>>) -> Self {
        let lookup = own_lookup(terms_of(&target), target.dimension);
        Self { target, lookup, takes_bare_number: takes_bare_number(&target), tag_units }
    }

    /// The units of the type. A `DimensionedQuantity` has none.
    #[inline]
    pub fn terms(&self) -> Terms<'static> {
        terms_of(&self.target)
    }
}

impl Deref for Wanted {
    type Target = Target<'static>;

    #[inline]
    fn deref(&self) -> &Target<'static> {
        &self.target
    }
}

impl PartialEq for Wanted {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.units.is_some() == other.units.is_some()
            && self.interpretation == other.interpretation
            && are_equal(self.terms(), other.terms())
            && are_equal(self.dimension, other.dimension)
    }
}

impl Eq for Wanted {}

impl Wanted {
    /// The units that an error suggests. The units of a tag take the place of base units.
    #[inline]
    pub fn suggested_units(&self) -> DynUnits {
        let base_units = DynDimension::of_powers(self.dimension).base_units();
        let own = self.units.unwrap_or(base_units.chain());
        let of_tag = self.tag_units.filter(|_| are_equal(own, base_units.chain()));
        DynUnits::from_terms(of_tag.unwrap_or(own))
    }
}

/// Prints the repair for a text that lacks the right units.
impl Display for Wanted {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dimension = DynDimension::of_powers(self.dimension);
        let units = self.suggested_units();
        let is_of_tag = self.tag_units.is_some_and(|own| are_equal(own, units.terms()));
        let example = if is_of_tag { units.pretty().as_written() } else { units.pretty() };
        match (self.dimension.iter().next(), units.terms().pop()) {
            (Some(_), _) => {
                write!(f, "write a unit of `{}`, such as `{example}`", dimension.label())
            }
            (None, Some(_)) => write!(f, "write a unit such as `{example}`"),
            (None, None) => f.write_str("write a pure number"),
        }
    }
}
