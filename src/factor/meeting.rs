//! How two units meet in a sum, a difference or a remainder: the one rule, for constants and for
//! run time alike. The guide's page on conversion states it for users.

use super::conversion::Conversion;
use super::direct_legs::{Coarsening, Fallback};
use super::float::Format;
use super::size_ratio::SizeRatio;
use crate::describe::{Nature, Terms};

/// The units of the two sides of an operation, and those of its result. Their natures are ones
/// that go together.
#[derive(Clone, Copy)]
pub struct Meeting<'a> {
    pub left: Terms<'a>,
    pub right: Terms<'a>,
    pub result: Terms<'a>,
    /// The gain by which a level moves, unless it has a tick of its own.
    pub decibel: Terms<'a>,
}

/// Three conversions: of the left side, of the right side, and of the operator's result.
pub type Legs = [Conversion; 3];

/// The conversions for a sum or a remainder of two floats.
#[derive(Clone, Copy)]
pub struct FloatLegs {
    pub legs: Legs,
    /// Set if some numbers have to take the [direct](Meeting::direct) legs instead.
    pub fallback: Option<Fallback>,
}

const STAY: Conversion = Conversion::IDENTITY;

impl Meeting<'_> {
    /// Each side straight to the unit of the result. Two readings or two levels are subtracted on
    /// the scale of the left one, so that equal ones differ by exactly 0.
    #[inline]
    pub const fn direct(&self) -> Legs {
        use Nature::{Affine, Level, Scalar};

        let Self { left, right, result, decibel } = *self;
        match (left.nature(), right.nature()) {
            (Level { .. }, Level { .. }) => {
                let after = Conversion::of_intervals(left.tick_times(&decibel), decibel);
                [STAY, Conversion::between(right, left), after]
            }
            (Level { .. }, _) => {
                [STAY, Conversion::of_intervals(right, left.tick_times(&decibel)), STAY]
            }
            (_, Level { .. }) => {
                [Conversion::of_intervals(left, right.tick_times(&decibel)), STAY, STAY]
            }
            (Affine { .. }, Affine { .. }) => self.on_the_left(),
            (Affine { .. }, Scalar) => {
                [Conversion::between(left, result), Conversion::of_intervals(right, result), STAY]
            }
            (Scalar, Affine { .. }) => {
                [Conversion::of_intervals(left, result), Conversion::between(right, result), STAY]
            }
            (Scalar, Scalar) => {
                [Conversion::between(left, result), Conversion::between(right, result), STAY]
            }
        }
    }

    /// The legs for integers and ratios. Meeting on one side keeps `1 turn - 360°` exact, although
    /// the unit of the result is irrational.
    #[inline]
    pub const fn exact(&self) -> Legs {
        if self.is_of_scalars() { self.on_the_left() } else { self.direct() }
    }

    /// The legs for a sum or a difference of floats, with no more operations than the direct ones.
    ///
    /// Two roundings on the way to a third unit can turn the sign of a small difference. A
    /// comparison holds in the unit of either side, so a difference that is taken in one of them
    /// agrees with it.
    #[inline]
    pub const fn of_sum(&self, format: Format) -> FloatLegs {
        let direct = self.direct();
        let [left, right, _] = &direct;
        let mut fallback = None;
        let legs = match (self.left.nature(), self.right.nature(), self.result.nature()) {
            (Nature::Affine { .. }, Nature::Scalar, Nature::Scalar)
                if Conversion::of_intervals(self.left, self.right).is_identity() =>
            {
                self.on_the_right()
            }
            (Nature::Scalar, Nature::Scalar, _) if !left.is_identity() && !right.is_identity() => {
                let across = Conversion::between(self.left, self.right);
                let left_is_coarse = across.compares_in_target();
                let (coarse, fine) = if left_is_coarse { (left, right) } else { (right, left) };
                if across.is_identity()
                    || (format.holds(left) && format.holds(right) && format.keeps_order(&across))
                {
                    // Each side rounds once, from its true value, and that keeps their order.
                    direct
                } else if fine.compares_in_target() {
                    // The finer unit is the more accurate, and its numbers are below the result's.
                    self.on_one_side(!left_is_coarse)
                } else if coarse.factor_f64() <= format.spare_range() {
                    // The finer unit would overflow before the result does.
                    self.on_one_side(left_is_coarse)
                } else {
                    // And here the coarser one would underflow long before it.
                    let legs = self.on_one_side(!left_is_coarse);
                    fallback = Some(format.fallback(&legs));
                    legs
                }
            }
            _ => direct,
        };
        FloatLegs { legs, fallback }
    }

    /// The legs for a remainder of floats. They meet in the largest unit of which both sides' are
    /// whole multiples, or else in the finer one.
    #[inline]
    pub const fn of_remainder(&self, format: Format) -> FloatLegs {
        let across = Conversion::between(self.left, self.right);
        let legs = match across.fraction() {
            Some((numer @ 2.., denom @ 2..))
                if format.has_digits_for(numer as u128) && format.has_digits_for(denom as u128) =>
            {
                let after = Conversion::between(self.left, self.result).scale.divided_by(numer);
                [by(SizeRatio::Small(numer, 1)), by(SizeRatio::Small(denom, 1)), by(after)]
            }
            _ => self.on_one_side(!across.compares_in_target()),
        };
        let fallback = if across.is_identity() { None } else { Some(format.fallback(&legs)) };
        FloatLegs { legs, fallback }
    }

    /// The legs that meet in the coarser unit.
    #[inline]
    pub const fn coarse(&self) -> Legs {
        self.on_one_side(Conversion::between(self.left, self.right).compares_in_target())
    }

    /// The test for whether a remainder should meet in the coarser unit. There is one only if an exact
    /// division converts to that unit.
    #[inline]
    pub const fn coarsening(&self, format: Format) -> Option<Coarsening> {
        let across = Conversion::between(self.left, self.right);
        match across.fraction() {
            Some((factor @ 2.., 1) | (1, factor @ 2..)) if format.holds(&across) => {
                Some(Coarsening { left_is_coarse: across.compares_in_target(), factor, format })
            }
            _ => None,
        }
    }

    /// The meeting of two differences of such quantities, for the imaginary parts.
    #[inline]
    pub const fn by_size(&self) -> Self {
        let (left, right) = (self.left.interval(), self.right.interval());
        Self { left, right, result: self.result.interval(), decibel: self.decibel }
    }

    #[inline]
    const fn is_of_scalars(&self) -> bool {
        matches!((self.left.nature(), self.right.nature()), (Nature::Scalar, Nature::Scalar))
    }

    #[inline]
    const fn on_one_side(&self, left: bool) -> Legs {
        if left { self.on_the_left() } else { self.on_the_right() }
    }

    #[inline]
    const fn on_the_left(&self) -> Legs {
        let Self { left, right, result, .. } = *self;
        [STAY, Conversion::between(right, left), Conversion::of_intervals(left, result)]
    }

    #[inline]
    const fn on_the_right(&self) -> Legs {
        let Self { left, right, result, .. } = *self;
        [Conversion::between(left, right), STAY, Conversion::of_intervals(right, result)]
    }
}

#[inline]
const fn by(scale: SizeRatio) -> Conversion {
    Conversion { scale, ..STAY }
}

impl Format {
    /// Whether the factor or its reciprocal is a whole number that the format holds.
    #[inline]
    const fn holds(self, conversion: &Conversion) -> bool {
        match conversion.fraction() {
            Some((whole, 1) | (1, whole)) => self.has_digits_for(whole as u128),
            _ => false,
        }
    }

    /// Whether a comparison across this conversion never contradicts the true order. For that, one
    /// of its two factors has to round too little to carry a product past a float.
    #[inline]
    const fn keeps_order(self, across: &Conversion) -> bool {
        self.rounds_harmlessly(across.scale.value().to_soft())
            || self.rounds_harmlessly(across.scale.reciprocal().value().to_soft())
    }

    /// The factor by which a sum may start to lose digits above the smallest normal number: an
    /// eighth of the way to 1, counted in powers of two.
    #[inline]
    const fn spare_range(self) -> f64 {
        power_of_two((self.max_exponent + 1) / 8)
    }

    #[inline]
    const fn fallback(self, [left, right, after]: &Legs) -> Fallback {
        let factors = [left.factor_f64(), right.factor_f64()];
        let largest = power_of_two(self.max_exponent - 1);
        let refines_below = match after.fraction() {
            Some((whole @ 2.., 1)) => largest / whole as f64,
            _ => 0.0,
        };
        Fallback { factors, largest, refines_below, format: self }
    }
}

#[inline]
const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
