//! What takes a number from one product of units to another.

use core::cmp::Ordering;

use super::integer::Fraction;
use super::side::Side;
use super::size_ratio::SizeRatio;
use super::value::Value;
use crate::describe::{Nature, Terms};

/// The map from numbers in one unit to numbers in another. It never checks dimensions.
///
/// Between linear units it is `(x + from.zero) × scale - to.zero`.
#[derive(Clone, Copy)]
pub struct Conversion {
    pub(super) scale: SizeRatio,
    pub(super) from: Side,
    pub(super) to: Side,
}

impl Conversion {
    /// The conversion that leaves every number as it is.
    pub const IDENTITY: Self = Self::between(Terms::EMPTY, Terms::EMPTY);

    /// The conversion of readings, to which zero points and levels apply.
    #[inline]
    pub const fn between(from: Terms<'_>, to: Terms<'_>) -> Self {
        // The size of a level is that of its reference, whatever its tick.
        #[inline]
        const fn sized(terms: Terms<'_>) -> Terms<'_> {
            if let Nature::Level { .. } = terms.nature() { terms.split_tick().0 } else { terms }
        }
        let scale = SizeRatio::of(sized(from), sized(to));
        Self { scale, from: Side::of(from), to: Side::of(to) }
    }

    /// The conversion of differences, which goes by size alone.
    #[inline]
    pub const fn of_intervals(from: Terms<'_>, to: Terms<'_>) -> Self {
        Self { scale: SizeRatio::of(from, to), from: Side::SCALAR, to: Side::SCALAR }
    }

    /// This conversion for differences, unless it is to or from a level.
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

    /// The conversion to `numer / denom` of the target, which must be a scalar unit.
    #[inline]
    pub const fn to_multiple(&self, (numer, denom): (u64, u64)) -> Self {
        if numer == denom {
            return *self;
        }
        let scale = self.scale.divided_by(numer).reciprocal().divided_by(denom).reciprocal();
        Self { scale, ..*self }
    }

    /// Whether zero stays zero, as it does between scalar units.
    #[inline]
    pub const fn keeps_zero(&self) -> bool {
        !self.has_level() && self.from.zero().numer == 0 && self.to.zero().numer == 0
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
            SizeRatio::Small(numer, denom)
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

    /// `Greater` if the target is the unit to compare in, and `Equal` if the units are equivalent.
    #[inline]
    const fn preference(&self) -> Ordering {
        match (self.from.is_level, self.to.is_level, self.scale.compare_with_one()) {
            (true, false, _) => Ordering::Greater,
            (false, true, _) => Ordering::Less,
            (_, _, Ordering::Equal) => self.from.compare(&self.to),
            (_, _, by_size) => by_size,
        }
    }

    #[inline]
    pub(super) const fn has_level(&self) -> bool {
        self.from.is_level || self.to.is_level
    }

    /// The quick route: the image of `x`, unless it takes more than 128-bit fractions.
    #[inline]
    pub(super) const fn map_fraction(&self, x: Fraction) -> Option<Fraction> {
        let (&SizeRatio::Small(numer, denom), false) = (&self.scale, self.has_level()) else {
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
