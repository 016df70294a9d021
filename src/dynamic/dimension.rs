//! Dimensions at run time.

use core::fmt::{self, Debug, Display};
use core::hash::{Hash, Hasher};

use unitful_syntax::{Catalog, DIMENSIONS, Exponent, parse_units};

use super::powers::{Limit, Powers, are_equal};
use crate::describe::{BasePower, Chain, Term, Terms, Unit, fmt_dimension, from_fn};
use crate::dimension::{Dimension, Dimensions};

/// The dimension of [`DynUnits`](crate::DynUnits). It prints, and compares with any dimension.
///
/// ```
/// use unitful::prelude::*;
///
/// let dimension = uparse("9.81 m/s^2")?.dimension();
/// assert_eq!(dimension, AccelerationDim);
/// assert_eq!(dimension.to_string(), "L T^-2");
/// # Ok::<(), unitful::ParseError>(())
/// ```
#[derive(Clone, Copy)]
pub struct DynDimension(Powers<BasePower>);

impl DynDimension {
    /// The dimension of a product of units.
    #[inline]
    pub(crate) fn of(terms: Terms<'_>) -> Result<Self, Limit> {
        let mut powers = Powers::EMPTY;
        terms.iter().try_for_each(|term| powers.multiply(term.unit.dimension(), term.exponent))?;
        Ok(Self(powers))
    }

    #[inline]
    pub(crate) const fn of_powers(powers: Chain<'_, BasePower>) -> Self {
        Self(Powers::of(powers))
    }

    #[inline]
    pub(crate) fn powers(&self) -> &Powers<BasePower> {
        &self.0
    }

    /// The SI base units of this dimension.
    #[inline]
    pub(crate) fn base_units(&self) -> Powers<Term> {
        let mut units = Powers::EMPTY;
        for power in self.0.chain().iter() {
            let included = units.include(Term { exponent: power.exponent, ..power.base.unit });
            debug_assert!(included.is_ok(), "each base dimension has a unit of its own");
        }
        units
    }

    /// The name of its trait if it has one, and else its powers, for messages.
    #[inline]
    pub(crate) fn label(self) -> impl Display {
        from_fn(move |f| match self.0.chain().only() {
            Some(BasePower { base, exponent: Exponent::ONE }) => f.write_str(base.name),
            _ => match DIMENSIONS.iter().find(|named| self.is_that_of(named.units)) {
                Some(named) => f.write_str(named.name),
                None => Display::fmt(&self, f),
            },
        })
    }

    #[inline]
    fn is_that_of(&self, units: &str) -> bool {
        let mut powers = Powers::EMPTY;
        let mut fits = true;
        let parsed = parse_units(units, &Catalog, |unit, exponent| {
            fits &= powers.multiply(Unit::builtin(unit.index).dimension(), exponent).is_ok();
            Ok(())
        });
        parsed.is_ok() && fits && *self == Self(powers)
    }
}

/// Whether a product of units has the dimension with these powers.
#[inline]
pub(crate) fn has_dimension(terms: Terms<'_>, powers: Chain<'_, BasePower>) -> bool {
    match terms.only() {
        Some(Term { unit, exponent: Exponent::ONE, .. }) => are_equal(unit.dimension(), powers),
        _ => DynDimension::of(terms).is_ok_and(|own| are_equal(own.0.chain(), powers)),
    }
}

impl<List> From<Dimensions<List>> for DynDimension
where
    Dimensions<List>: Dimension,
{
    fn from(_: Dimensions<List>) -> Self {
        const { Self::of_powers(Dimensions::<List>::POWERS) }
    }
}

impl PartialEq for DynDimension {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        are_equal(self.0.chain(), other.0.chain())
    }
}

impl Eq for DynDimension {}

impl<D: Dimension> PartialEq<D> for DynDimension {
    fn eq(&self, _: &D) -> bool {
        are_equal(self.0.chain(), D::POWERS)
    }
}

impl Hash for DynDimension {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl Display for DynDimension {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt_dimension(self.0.chain(), f)
    }
}

impl Debug for DynDimension {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
