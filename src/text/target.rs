//! Units of the right dimension that would still be misread.
//!
//! An angle and a count have no dimension, and a reading has that of a difference. `to` keeps the
//! SI's rule for them, since a programmer wrote both units. Whoever types a text sees only one.

use core::fmt::{self, Display};
use core::ptr;

use unitful_macros::u;
use unitful_syntax::Prefix;

use super::wanted::{Sense, Wanted};
use crate::catalog::dimensions::{LengthDim, TimeDim};
use crate::describe::{BasePower, Chain, Nature, Term, Terms, Unit};
use crate::dimension::Dimension;
use crate::dynamic::powers::are_equal;
use crate::units::Units;

/// What a text is read for: a type, or the units that a program expects.
#[derive(Clone, Copy)]
pub(super) struct Target<'a> {
    /// The units to which the value is converted, if any.
    pub units: Option<Terms<'a>>,
    pub dimension: Chain<'a, BasePower>,
    pub sense: Sense,
}

/// Why a text that the grammar accepts has two readings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Misreading {
    /// `50 Hz` as `rpm`.
    RateWithoutAngle,
    /// `60 rpm` as `Hz`.
    RateWithAngle,
    /// `0.2 mm/rev` as `mm`.
    PerRevolution,
    /// `4096 counts` as `°`.
    Count,
    /// `215 °C/count`
    PerCount,
    /// `2 Δ°C` as `°C`.
    Difference,
    /// `33.9° S`
    Bearing,
    /// `5'110"`
    Apostrophe,
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_among(unit: Unit, units: Terms<'_>) -> bool {
    units.iter().any(|term| term.unit == unit)
}

const TURN: Unit = <u!(crate "turn")>::TERMS.only().unwrap().unit;

#[inline]
pub(super) fn is_count(unit: Unit) -> bool {
    is_among(unit, <u!(crate "count pixel")>::TERMS)
}

#[cfg_attr(debug_assertions, inline)]
fn is_delta(units: Terms<'_>) -> bool {
    units.only().is_some_and(|term| is_among(term.unit, <u!(crate "Δ°C Δ°F Δ°Ré")>::TERMS))
}

impl<'a> Target<'a> {
    #[inline]
    pub const fn of(wanted: &Wanted) -> Self {
        Self { units: wanted.units, dimension: wanted.dimension, sense: wanted.sense }
    }

    /// The power of the radian in what is wanted.
    #[inline]
    pub fn angle(&self) -> i8 {
        match self.units.map_or(0, Terms::angle) {
            0 => i8::from(self.sense == Sense::Angular),
            own => own,
        }
    }

    /// Why `found`, which has the right dimension, may not be converted to these units.
    #[inline]
    pub fn misreading(&self, found: Terms<'_>) -> Option<Misreading> {
        if self.mistakes_difference(found) {
            return Some(Misreading::Difference);
        }
        let mut powers = self.dimension;
        match (powers.pop(), powers.pop()) {
            (None, _) => self.misread_count(found),
            (Some(power), None) if is_per_time(power) => self.misread_rate(found),
            _ => self.misread_revolutions(found),
        }
    }

    /// Whether [`Self::misreading`] passes every unit that stands alone. It does unless a reading,
    /// a pure number or a rate is wanted.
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

    #[inline]
    fn misread_count(&self, found: Terms<'_>) -> Option<Misreading> {
        let counts = |units: Terms<'_>| units.iter().any(|term| is_count(term.unit));
        let own = self.units?;
        let is_sized = own.iter().next().is_some() || self.sense == Sense::Angular;
        (counts(found) && is_sized && !counts(own)).then_some(Misreading::Count)
    }

    /// What is per degree is per angle, but what is per revolution is as often per piece: `cc/rev`.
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
        let counts_as_coherent = own.angle() == 0 && self.sense == Sense::Angular;
        if found.iter().all(is_coherent) && (counts_as_coherent || own.iter().all(is_coherent)) {
            return None;
        }
        Some(if has_angle { Misreading::RateWithAngle } else { Misreading::RateWithoutAngle })
    }

    /// What `found` means here. As a difference, `2 °C` is 2 K.
    #[inline]
    pub fn meant<'f>(&self, found: Terms<'f>) -> Terms<'f> {
        let is_difference = self.units.is_some_and(is_delta) || self.sense == Sense::Interval;
        if is_difference { found.interval() } else { found }
    }

    /// Whether `found` is a difference by its name, and a reading is wanted.
    #[inline]
    fn mistakes_difference(&self, found: Terms<'_>) -> bool {
        self.units.is_some_and(|own| !matches!(own.nature(), Nature::Scalar)) && is_delta(found)
    }

    /// The symbol that `'` or `"` stands for, if this is a length or an angle.
    #[inline]
    pub fn symbol_for_mark(&self, mark: &str) -> Option<&'static str> {
        let (length, angle) = match mark {
            "'" | "’" => ("ft", "′"),
            "\"" | "”" | "''" => ("in", "″"),
            _ => return None,
        };
        match self.dimension.iter().next() {
            None => (self.angle() == 1).then_some(angle),
            Some(_) => are_equal(self.dimension, LengthDim::POWERS).then_some(length),
        }
    }
}

#[inline]
fn is_per_time(power: &BasePower) -> bool {
    let time = const { TimeDim::POWERS.only().unwrap() };
    power.exponent.numer() < 0 && ptr::eq(power.base, time.base)
}

/// The words that follow the text at fault.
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
            Self::PerCount => {
                "is ambiguous: a count may be a tick of the scale, or of a difference; \
                 write the scale alone, as in `0.1 °C`, or a linear unit, as in `K/count`"
            }
            Self::Count => {
                "counts steps whose size is not known; write the value in a unit that has one"
            }
            Self::Difference => {
                "is a difference, and a reading is wanted; write the temperature that it leads to"
            }
            Self::Bearing => {
                "is ambiguous: it is an angle with a compass direction, or an angle times newtons, \
                 siemens or watts; write the angle alone, negative for south or west, \
                 or use `*` for a product"
            }
            Self::Apostrophe => {
                "is ambiguous: the apostrophe may be a unit or stand between thousands; \
                 put a space after it, or leave it out"
            }
        })
    }
}
