//! What a type asks of the text that is read into it.

use core::fmt::{self, Display};

use super::symbols::{Lookup, own_lookup};
use crate::describe::{BasePower, Chain, Printed, Terms};
use crate::dimension::Dimension;
use crate::dynamic::DynDimension;
use crate::dynamic::powers::are_equal;
use crate::factor::Conversion;
use crate::units::Units;

/// What the type that is being read asks for.
pub(super) struct Wanted {
    /// The units, if the type has them.
    pub units: Option<Terms<'static>>,
    pub dimension: Chain<'static, BasePower>,
    pub sense: Sense,
    /// How to look a word up, if the type has symbols that the catalogue would read otherwise. As a
    /// pointer, that code is only in a program that has such a type.
    pub lookup: Option<Lookup>,
    /// Whether a bare number has one meaning, because the units have the size 1.
    pub takes_bare_number: bool,
}

/// What a type says about its quantity, beyond what its units say.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Plain,
    /// It holds an angle. If its units have none, they count as radians.
    Angular,
    /// It is a difference, so an affine unit in the text means its interval.
    Interval,
}

/// A type that stands for a [`Sense`].
pub trait HasSense {
    const SENSE: Sense;
}

impl HasSense for () {
    const SENSE: Sense = Sense::Plain;
}

impl Wanted {
    pub const fn in_units<U: Units, S: HasSense>() -> &'static Self {
        const { &Self::new(Some(U::TERMS), U::Dim::POWERS, S::SENSE) }
    }

    pub const fn of_dimension<D: Dimension>() -> &'static Self {
        const { &Self::new(None, D::POWERS, Sense::Plain) }
    }

    #[inline]
    const fn new(
        units: Option<Terms<'static>>,
        dimension: Chain<'static, BasePower>,
        sense: Sense,
    ) -> Self {
        let terms = if let Some(terms) = units { terms } else { Chain::EMPTY };
        let takes_bare_number =
            { dimension }.pop().is_none() && Conversion::between(Chain::EMPTY, terms).is_identity();
        Self { units, dimension, sense, lookup: own_lookup(terms, dimension), takes_bare_number }
    }

    #[inline]
    pub fn terms(&self) -> Terms<'static> {
        self.units.unwrap_or(Chain::EMPTY)
    }
}

impl PartialEq for Wanted {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.units.is_some() == other.units.is_some()
            && self.sense == other.sense
            && are_equal(self.terms(), other.terms())
            && are_equal(self.dimension, other.dimension)
    }
}

impl Eq for Wanted {}

impl Display for Wanted {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dimension = DynDimension::of_powers(self.dimension);
        let base_units = dimension.base_units();
        let example = Printed(self.units.unwrap_or(base_units.chain()));
        match (self.dimension.iter().next(), example.0.iter().next()) {
            (Some(_), _) => {
                write!(f, "write a unit of `{}`, such as `{example}`", dimension.label())
            }
            (None, Some(_)) => write!(f, "write a unit such as `{example}`"),
            (None, None) => f.write_str("write a pure number"),
        }
    }
}
