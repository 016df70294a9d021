//! What takes a number from one product of units to another.

use core::cmp::Ordering;

use super::integer::Fraction;
use super::quotient::Quotient;
use super::value::Value;
use crate::describe::{Nature, Terms, ZeroPoint};

/// The map from numbers in one unit to numbers in another. It never checks dimensions.
///
/// Between linear units it is `(x + from.zero) × scale - to.zero`.
#[derive(Clone, Copy)]
pub struct Conversion {
    pub(super) scale: Quotient,
    pub(super) from: Side,
    pub(super) to: Side,
}

/// What a conversion needs to know of a unit besides its size.
#[derive(Clone, Copy)]
pub(super) struct Side {
    zero: ZeroPoint,
    /// For a level, its decibels for a factor of ten.
    pub per_decade: Option<u8>,
}

impl Side {
    pub const SCALAR: Self = Self { zero: ZeroPoint { numer: 0, denom: 1 }, per_decade: None };

    #[inline]
    pub const fn of(terms: Terms<'_>) -> Self {
        match terms.nature() {
            Nature::Scalar => Self::SCALAR,
            Nature::Affine { zero, .. } => Self { zero, per_decade: None },
            Nature::Level { per_decade } => Self { per_decade: Some(per_decade), ..Self::SCALAR },
        }
    }

    #[inline]
    pub const fn is_affine(&self) -> bool {
        self.zero.numer != 0
    }

    #[inline]
    pub const fn zero(&self) -> Fraction {
        let ZeroPoint { numer, denom } = self.zero;
        Fraction { negative: numer < 0, numer: numer.unsigned_abs() as u128, denom: denom as u128 }
    }

    /// A number that orders two linear units of one size by their zeros, and two levels with one
    /// reference by the size of their steps.
    #[inline]
    const fn key_against(&self, other: &Self) -> i128 {
        match self.per_decade {
            Some(per_decade) => -(per_decade as i128),
            None => self.zero.numer as i128 * other.zero.denom as i128,
        }
    }
}

impl Conversion {
    /// The conversion of readings, to which zero points and levels apply.
    #[inline]
    pub const fn between(from: Terms<'_>, to: Terms<'_>) -> Self {
        Self { scale: Quotient::of(from, to), from: Side::of(from), to: Side::of(to) }
    }

    /// The conversion of differences, which goes by size alone.
    #[inline]
    pub const fn of_intervals(from: Terms<'_>, to: Terms<'_>) -> Self {
        Self { scale: Quotient::of(from, to), from: Side::SCALAR, to: Side::SCALAR }
    }

    /// This conversion for differences, unless it is to or from a level.
    #[cfg(feature = "num-complex")]
    #[inline]
    pub const fn for_differences(&self) -> Option<Self> {
        let by_size = Self { scale: self.scale, from: Side::SCALAR, to: Side::SCALAR };
        if self.has_level() { None } else { Some(by_size) }
    }

    /// The conversion the other way.
    #[inline]
    pub const fn reversed(&self) -> Self {
        Self { scale: self.scale.reciprocal(), from: self.to, to: self.from }
    }

    /// The scale alone, correctly rounded.
    #[inline]
    pub const fn factor_f64(&self) -> f64 {
        self.scale.value().to_soft().to_f64()
    }

    /// The scale alone in lowest terms, if it is rational and neither term exceeds `i64::MAX`.
    /// A level has none, except to itself.
    #[inline]
    pub const fn fraction(&self) -> Option<(u64, u64)> {
        match self.scale {
            Quotient::Small(numer, denom)
                if numer | denom <= i64::MAX as u64
                    && (!self.has_level() || self.is_identity()) =>
            {
                Some((numer, denom))
            }
            _ => None,
        }
    }

    /// Whether every number stays as it is.
    #[inline]
    pub const fn is_identity(&self) -> bool {
        self.preference().is_eq()
    }

    /// Whether two quantities are compared in the target unit rather than in the source unit.
    ///
    /// The choice is a linear unit over a level, then the smaller size or reference, then the lower
    /// zero. The reverse conversion chooses the same unit.
    #[inline]
    pub const fn compares_in_target(&self) -> bool {
        self.preference().is_ge()
    }

    /// `Greater` if the target is the unit to compare in, and `Equal` if nothing tells them apart.
    #[inline]
    const fn preference(&self) -> Ordering {
        match (self.from.per_decade, self.to.per_decade, self.scale.compare_with_one()) {
            (Some(_), None, _) => Ordering::Greater,
            (None, Some(_), _) => Ordering::Less,
            (_, _, Ordering::Equal) => {
                let (from, to) = (self.from.key_against(&self.to), self.to.key_against(&self.from));
                if from == to {
                    Ordering::Equal
                } else if from > to {
                    Ordering::Greater
                } else {
                    Ordering::Less
                }
            }
            (_, _, by_size) => by_size,
        }
    }

    #[inline]
    const fn has_level(&self) -> bool {
        self.from.per_decade.is_some() || self.to.per_decade.is_some()
    }

    /// The quick route: the image of `x`, unless it takes more than 128-bit fractions.
    #[inline]
    pub(super) const fn map_fraction(&self, x: Fraction) -> Option<Fraction> {
        let (&Quotient::Small(numer, denom), false) = (&self.scale, self.has_level()) else {
            return None;
        };
        let Some(absolute) = x.plus(self.from.zero()) else { return None };
        let Some(scaled) = absolute.times(numer, denom) else { return None };
        scaled.plus(self.to.zero().negated())
    }

    /// The general route between linear units, or from a level's multiple of its reference.
    #[inline]
    pub(super) const fn map_linear(&self, x: &Value) -> Value {
        let absolute = x.plus(&Value::of(self.from.zero()));
        absolute.times(&self.scale.value()).minus(&Value::of(self.to.zero()))
    }
}
