//! What a type asks of the text that is read into it.

use core::fmt::{self, Display};

use crate::describe::{BasePower, Chain, Printed, Terms};
use crate::dimension::Dimension;
use crate::dynamic::DynDimension;
use crate::dynamic::powers::are_equal;
use crate::units::Units;

/// What the type that is being read asks for.
pub(super) struct Wanted {
    /// The units, if the type has them.
    pub units: Option<Terms<'static>>,
    pub dimension: Chain<'static, BasePower>,
    pub sense: Sense,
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
        const { &Self { units: Some(U::TERMS), dimension: U::Dim::POWERS, sense: S::SENSE } }
    }

    pub const fn of_dimension<D: Dimension>() -> &'static Self {
        const { &Self { units: None, dimension: D::POWERS, sense: Sense::Plain } }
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
