//! The rules for a value that enters a type from outside: from text, stored data or run-time units.
//!
//! `50 Hz` has the dimension of `rpm`, and `2 Δ°C` that of `°C`, but converting either would give a
//! number that its writer did not mean. `to` keeps the SI's rule, since a programmer wrote both
//! units. Whoever supplies a value from outside sees only one of them.

use core::fmt::{self, Display};
use core::ptr;

use unitful_macros::u;
use unitful_syntax::Prefix;

use super::powers::are_equal;
use crate::catalog::dimensions::TimeDim;
use crate::describe::{BasePower, Chain, Nature, Term, Terms, Unit};
use crate::dimension::Dimension;
use crate::units::Units;

/// What a type says about its quantity, beyond what its units say.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Interpretation {
    /// The units say everything.
    Plain,
    /// The quantity holds an angle. If its units have none, they count as radians.
    Angular,
    /// The quantity is a difference, so `2 °C` means 2 K.
    Interval,
}

/// A type that selects an [`Interpretation`]: a tag, or `()` for an untagged quantity.
pub trait HasInterpretation {
    const SENSE: Interpretation;
}

impl HasInterpretation for () {
    const SENSE: Interpretation = Interpretation::Plain;
}

/// What a value is read into: a type, or the units that a program expects.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    /// The units to which the value is converted. A `DimensionedQuantity` has none.
    pub units: Option<Terms<'a>>,
    pub dimension: Chain<'a, BasePower>,
    pub interpretation: Interpretation,
}

/// Why units of the right dimension are refused for a [`Target`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Misreading {
    /// `50 Hz` as `rpm`.
    RateWithoutAngle,
    /// `60 rpm` as `Hz`.
    RateWithAngle,
    /// `0.2 mm/rev` as `mm`.
    PerRevolution,
    /// `4096 counts` as `°`.
    Count,
    /// `5 %` or `1 sr` as `°`.
    NotAnAngle,
    /// `5 %` or `5°` as `sr`.
    NotASolidAngle,
    /// `30°` or `1 sr` as `%`.
    NotARatio,
    /// `2 Δ°C` as `°C`.
    Difference,
}

/// Whether `unit` is a factor of `units`.
#[cfg_attr(debug_assertions, inline)]
pub fn is_among(unit: Unit, units: Terms<'_>) -> bool {
    units.iter().any(|term| term.unit == unit)
}

const TURN: Unit = <u!(crate "turn")>::TERMS.only().unwrap().unit;
const STERADIAN: Unit = <u!(crate "sr")>::TERMS.only().unwrap().unit;

#[inline]
pub fn is_count(unit: Unit) -> bool {
    is_among(unit, <u!(crate "count pixel")>::TERMS)
}

#[cfg_attr(debug_assertions, inline)]
fn is_delta(units: Terms<'_>) -> bool {
    units.only().is_some_and(|term| is_among(term.unit, <u!(crate "Δ°C Δ°F Δ°Ré")>::TERMS))
}

/// The power of the radian in `units`, with a steradian counted as a square radian.
#[inline]
fn radians(units: Terms<'_>) -> i32 {
    let steradians = units.iter().filter(|term| term.unit == STERADIAN);
    i32::from(units.angle()) + 2 * steradians.map(|term| term.exponent.numer()).sum::<i32>()
}

impl Target<'_> {
    /// The target for a quantity in the units `U`, with the tag `K` or with `()`.
    pub const fn in_units<U: Units, K: HasInterpretation>() -> Self {
        Self { units: Some(U::TERMS), dimension: U::Dim::POWERS, interpretation: K::SENSE }
    }

    /// The target for a quantity that keeps its units.
    pub const fn of_dimension<D: Dimension>() -> Self {
        Self { units: None, dimension: D::POWERS, interpretation: Interpretation::Plain }
    }

    /// The power of the radian in the target.
    #[inline]
    pub fn angle(&self) -> i8 {
        match self.units.map_or(0, Terms::angle) {
            0 => i8::from(self.interpretation == Interpretation::Angular),
            own => own,
        }
    }

    /// Why `found`, which has the right dimension, may not be converted to the target.
    #[inline]
    pub fn misreading(&self, found: Terms<'_>) -> Option<Misreading> {
        if self.mistakes_difference(found) {
            return Some(Misreading::Difference);
        }
        let mut powers = self.dimension;
        match (powers.pop(), powers.pop()) {
            (None, _) => self.misread_pure_number(found),
            (Some(power), None) if is_per_time(power) => self.misread_rate(found),
            _ => self.misread_revolutions(found),
        }
    }

    /// Whether [`Self::misreading`] passes every unit that stands alone. It does unless the target
    /// is a reading, a pure number or a rate.
    #[inline]
    pub const fn takes_any_lone_unit(mut self) -> bool {
        let Some(units) = self.units else { return false };
        matches!(units.nature(), Nature::Scalar)
            && match (self.dimension.pop(), self.dimension.pop()) {
                (None, _) => false,
                (Some(power), None) => power.exponent.numer() > 0,
                _ => true,
            }
    }

    /// Angles, solid angles, ratios and counts all have the dimension 1, but none is another. A
    /// plain number may be any of them, and so may a user's unit that is defined without an angle.
    #[inline]
    fn misread_pure_number(&self, found: Terms<'_>) -> Option<Misreading> {
        let counts = |units: Terms<'_>| units.iter().any(|term| is_count(term.unit));
        let is_known =
            |term: &Term| matches!(term.unit, Unit::Builtin(_)) || term.unit.angle() != 0;
        let is_named = |units: Terms<'_>| units.iter().any(is_known);
        let (own, is_angular) = (self.units?, self.interpretation == Interpretation::Angular);
        if counts(found) && !counts(own) && (is_angular || own.iter().next().is_some()) {
            return Some(Misreading::Count);
        }
        let wanted = match radians(own) {
            0 => i32::from(is_angular),
            power => power,
        };
        let differs = is_named(found) && (is_named(own) || is_angular) && radians(found) != wanted;
        differs.then_some(match wanted {
            0 => Misreading::NotARatio,
            2 => Misreading::NotASolidAngle,
            _ => Misreading::NotAnAngle,
        })
    }

    /// An amount per degree is per angle, but one per revolution is as often per piece: `cc/rev`.
    #[inline]
    fn misread_revolutions(&self, found: Terms<'_>) -> Option<Misreading> {
        let is_per_turn = is_among(TURN, found) && found.angle() < 0;
        (is_per_turn && self.units?.angle() == 0).then_some(Misreading::PerRevolution)
    }

    #[inline]
    fn misread_rate(&self, found: Terms<'_>) -> Option<Misreading> {
        let (own, has_angle) = (self.units?, found.angle() != 0);
        if has_angle == (self.angle() != 0) || are_equal(found, own) {
            return None;
        }
        // In radians and seconds alone, the SI's rule is what everyone means.
        let is_coherent = |term: &Term| {
            term.prefix == Prefix::NONE && is_among(term.unit, <u!(crate "rad s")>::TERMS)
        };
        let counts_as_coherent = own.angle() == 0 && self.interpretation == Interpretation::Angular;
        if found.iter().all(is_coherent) && (counts_as_coherent || own.iter().all(is_coherent)) {
            return None;
        }
        Some(if has_angle { Misreading::RateWithAngle } else { Misreading::RateWithoutAngle })
    }

    /// The units that `found` stands for in this target. In a difference, `°C` stands for `K`.
    #[inline]
    pub fn meant<'f>(&self, found: Terms<'f>) -> Terms<'f> {
        let is_difference =
            self.units.is_some_and(is_delta) || self.interpretation == Interpretation::Interval;
        if is_difference { found.interval() } else { found }
    }

    /// Whether `found` is a difference by its name, and the target is a reading.
    #[inline]
    fn mistakes_difference(&self, found: Terms<'_>) -> bool {
        self.units.is_some_and(|own| !matches!(own.nature(), Nature::Scalar)) && is_delta(found)
    }
}

#[inline]
fn is_per_time(power: &BasePower) -> bool {
    let time = const { TimeDim::POWERS.only().unwrap() };
    power.exponent.numer() < 0 && ptr::eq(power.base, time.base)
}

/// Prints the words that follow the quoted units.
impl Display for Misreading {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::RateWithoutAngle => {
                "is ambiguous as the rate of an angle: it may count revolutions or radians; \
                 write `rpm` or `rps` for revolutions, or `rad/s` for radians"
            }
            Self::RateWithAngle => {
                "is ambiguous as a rate without an angle: a cycle may be a revolution, so that \
                 60 `rpm` is 1 `Hz`, or a radian, as in `rad/s`; write the rate in `Hz` or `1/min`"
            }
            Self::PerRevolution => {
                "is ambiguous without an angle: a revolution may count as 1 or as 2π; \
                 leave it out for the amount in one revolution, or write `/rad`"
            }
            Self::Count => {
                "counts steps whose size is not known; write the value in a unit that has one"
            }
            Self::NotAnAngle => "is not an angle like the one wanted; write it with `°` or `rad`",
            Self::NotASolidAngle => "is not a solid angle; write one in `sr` or `deg^2`",
            Self::NotARatio => {
                "is a measure of angle, and a ratio is wanted; write one in a unit such as `%`"
            }
            Self::Difference => {
                "is a difference, and a reading is wanted; write the temperature that it leads to"
            }
        })
    }
}
