//! Units at run time.

use core::fmt::{self, Debug, Display};
use core::hash::{Hash, Hasher};

use unitful_syntax::Exponent;

use super::DynDimension;
use super::multiples::are_same_units;
use super::powers::{Limit, Powers};
use crate::describe::{Nature, Term, Terms, fmt_units};
use crate::factor::Side;
use crate::units::{Units, is_difference};

/// Units that are known only at run time: a product of up to 16 different ones, held in place.
///
/// Get them from text with [`str::parse`] or [`Registry::parse_units`](crate::Registry::parse_units),
/// or from any unit type with `From`, which drops its kind and its preference. As between unit
/// types, `==` says whether two are made of the same factors. No units at all print as the empty
/// string, and parse from that or from `1`.
///
/// Unlike a unit type, they may hold a positive [number](crate::guide::run_time#numbers-in-units),
/// as `L/100km`, `10^9/L` and `0.1 °C` do. `==` compares it by value.
///
/// ```
/// use unitful::prelude::*;
///
/// let units: DynUnits = "feet per second".parse()?;
/// assert_eq!(units, u!("ft/s"));
/// assert_eq!(units.to_string(), "ft s^-1");
/// assert_eq!(units.dimension(), VelocityDim);
/// # Ok::<(), unitful::ParseError>(())
/// ```
#[derive(Clone, Copy)]
pub struct DynUnits(Powers<Term>);

impl DynUnits {
    /// The dimension that the units measure. [`DynUnits`] has an example.
    #[inline]
    pub fn dimension(&self) -> DynDimension {
        DynDimension::of(self.terms()).expect("units are checked against the limits when made")
    }

    /// Checks these units and their dimension against the limits.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub(crate) fn check(powers: &Powers<Term>) -> Result<(), Limit> {
        powers.check_exponents()?;
        Side::in_ticks(powers.chain()).ok_or(Limit::Tick)?;
        DynDimension::of(powers.chain())?.powers().check_exponents()
    }

    /// Units that are known to be within the limits.
    #[inline]
    pub(crate) const fn from_terms(terms: Terms<'_>) -> Self {
        Self(Powers::of(terms))
    }

    #[inline]
    pub(crate) fn terms(&self) -> Terms<'_> {
        self.0.chain()
    }

    #[inline]
    pub(crate) fn nature(&self) -> Nature {
        self.terms().nature()
    }

    /// The product with `other` raised to `exponent`. Both must be scalar.
    #[inline]
    pub(crate) fn times(mut self, other: &Self, exponent: Exponent) -> Result<Self, Limit> {
        self.0.multiply(other.terms(), exponent)?;
        Self::check(&self.0).map(|()| self)
    }

    /// The SI base units of the same dimension.
    #[inline]
    pub(crate) fn base(&self) -> Self {
        Self(self.dimension().base_units())
    }

    /// The units of a difference: the absolute scale of an affine unit, and else these.
    #[inline]
    pub(crate) fn interval(&self) -> Self {
        Self::from_terms(self.terms().interval())
    }

    /// Scalar units for the same quantities: the absolute scale of an affine unit, and the base
    /// units of a level. `°Ré` takes base units too, as its absolute scale is that of a difference.
    #[inline]
    pub(crate) fn scalar(&self) -> Self {
        match self.nature() {
            Nature::Level { .. } => self.base(),
            Nature::Affine { absolute, .. } if is_difference(absolute) => self.base(),
            _ => self.interval(),
        }
    }
}

impl<U: Units> From<U> for DynUnits {
    fn from(_: U) -> Self {
        const { Self::from_terms(U::TERMS) }
    }
}

impl From<&DynUnits> for DynUnits {
    #[inline]
    fn from(units: &Self) -> Self {
        *units
    }
}

impl Default for DynUnits {
    /// No units.
    #[inline]
    fn default() -> Self {
        Self(Powers::EMPTY)
    }
}

impl PartialEq for DynUnits {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        are_same_units(self.terms(), other.terms())
    }
}

impl Eq for DynUnits {}

impl<U: Units> PartialEq<U> for DynUnits {
    fn eq(&self, _: &U) -> bool {
        are_same_units(self.terms(), U::TERMS)
    }
}

impl Hash for DynUnits {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl Display for DynUnits {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt_units(self.terms(), f)
    }
}

impl Debug for DynUnits {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
