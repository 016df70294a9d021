//! The rules for a value that enters a type: from text, stored data, run-time units or `of`.
//!
//! `50 Hz` has the dimension of `rpm`, and `2 Δ°C` that of `°C`, but converting either would give a
//! number that its writer did not mean. `to` keeps the SI's rule, since a programmer wrote both
//! units. Whoever supplies a value sees only one of them.
//!
//! The rules are `const fn`s, so that `of` applies them when the program is built.

use core::fmt::{self, Display};

use unitful_macros::u;

use crate::catalog::dimensions::TimeDim;
use crate::describe::{BasePower, Chain, Nature, Term, Terms, Unit};
use crate::dimension::Dimension;
use crate::units::{Units, is_difference};

/// `Iterator::any` on the terms of some units, for a `const fn`.
macro_rules! any {
    ($units:expr, |$term:ident| $test:expr) => {{
        let (mut rest, mut found) = ($units, false);
        while let Some($term) = rest.pop() {
            found = found || $test;
        }
        found
    }};
}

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
    const INTERPRETATION: Interpretation;

    /// The units with which the tag was defined, if any.
    const OWN_UNITS: Option<Terms<'static>> = None;
}

impl HasInterpretation for () {
    const INTERPRETATION: Interpretation = Interpretation::Plain;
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

/// Whether `unit` is built in, and a factor of `units`.
#[cfg_attr(debug_assertions, inline)]
pub const fn is_among(unit: Unit, units: Terms<'_>) -> bool {
    any!(units, |term| matches!((unit, term.unit), (Unit::Builtin(a), Unit::Builtin(b)) if a == b))
}

const TURN: Unit = <u!(crate "turn")>::TERMS.only().unwrap().unit;

#[inline]
pub const fn is_count(unit: Unit) -> bool {
    is_among(unit, <u!(crate "count pixel")>::TERMS)
}

/// The power of the radian in `units`, with a steradian counted as a square radian.
#[inline]
const fn radians(mut units: Terms<'_>) -> i32 {
    let mut power = units.angle() as i32;
    while let Some(term) = units.pop() {
        if is_among(term.unit, <u!(crate "sr")>::TERMS) {
            power += 2 * term.exponent.numer();
        }
    }
    power
}

/// Whether these units say which kind of pure number they measure. `%` and `°` do. `cm/m` does not,
/// as it may be an arc over a radius, and nor does a user's unit that is defined without an angle.
#[inline]
const fn names_its_kind(units: Terms<'_>) -> bool {
    any!(units, |term| term.unit.angle() != 0
        || matches!(term.unit, Unit::Builtin(_)) && term.unit.dimension().pop().is_none())
}

/// Whether these units are made of radians and seconds alone, for which the SI's rule is what
/// everyone means.
#[inline]
const fn is_coherent_rate(units: Terms<'_>) -> bool {
    !any!(units, |term| term.prefix.index() != 0
        || !is_among(term.unit, <u!(crate "rad s")>::TERMS))
}

/// Whether `whole` has each factor of `part`. Between rates of one dimension, that means equality.
#[inline]
const fn has_factors(whole: Terms<'_>, part: Terms<'_>) -> bool {
    !any!(part, |term| !any!(whole, |other| is_same_factor(term, other)))
}

#[inline]
const fn is_same_factor(a: &Term, b: &Term) -> bool {
    let is_same_unit = match (a.unit, b.unit) {
        (Unit::Builtin(a), Unit::Builtin(b)) => a == b,
        // A constant cannot compare the addresses that identify users' units.
        (Unit::Described(a), Unit::Described(b)) => is_same_text(a.symbol, b.symbol),
        _ => false,
    };
    is_same_unit && a.prefix.index() == b.prefix.index() && a.exponent.numer() == b.exponent.numer()
}

#[inline]
const fn is_same_text(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([x, more_a @ ..], [y, more_b @ ..]) = (a, b) {
        if *x != *y {
            return false;
        }
        (a, b) = (more_a, more_b);
    }
    a.len() == b.len()
}

/// Whether this dimension is a negative power of time.
#[inline]
const fn is_rate(dimension: Chain<'_, BasePower>) -> bool {
    let time = const { TimeDim::POWERS.only().unwrap().base.rank };
    matches!(dimension.only(), Some(power) if power.exponent.numer() < 0 && power.base.rank == time)
}

/// Why a quantity with the tag of an angle does not convert to `Hz` or `1/min`, and the repair.
pub const RATE_NEEDS_ANGLE: &str = "an angular rate in units without an angle, such as `Hz` or \
    `1/min`, may count revolutions or radians; call `.to_via(unit, Cycles)` for revolutions, \
    or ask for `rad/s`";

impl Target<'_> {
    /// The target for a quantity in the units `U`, with the tag `K` or with `()`.
    pub const fn in_units<U: Units, K: HasInterpretation>() -> Self {
        Self { units: Some(U::TERMS), dimension: U::Dim::POWERS, interpretation: K::INTERPRETATION }
    }

    /// The target for a quantity that keeps its units.
    pub const fn of_dimension<D: Dimension>() -> Self {
        Self { units: None, dimension: D::POWERS, interpretation: Interpretation::Plain }
    }

    /// The power of the radian in the target.
    #[inline]
    pub const fn angle(&self) -> i8 {
        match self.units {
            Some(own) if own.angle() != 0 => own.angle(),
            _ => self.is_angular() as i8,
        }
    }

    #[inline]
    const fn is_angular(&self) -> bool {
        matches!(self.interpretation, Interpretation::Angular)
    }

    /// Why `found`, which has the right dimension, may not be converted to the target.
    #[inline]
    pub const fn misreading(&self, found: Terms<'_>) -> Option<Misreading> {
        let Some(own) = self.units else { return None };
        if !matches!(own.nature(), Nature::Scalar) && is_difference(found) {
            Some(Misreading::Difference)
        } else if { self.dimension }.pop().is_none() {
            self.misread_pure_number(own, found)
        } else if is_rate(self.dimension) {
            self.misread_rate(own, found)
        } else if is_among(TURN, found) && found.angle() < 0 && own.angle() == 0 {
            // An amount per degree is per angle, but one per revolution is as often per piece.
            Some(Misreading::PerRevolution)
        } else {
            None
        }
    }

    /// Whether a quantity of this type may not leave it for the units `to`, as an `AngularVelocity`
    /// may not for `Hz`.
    #[inline]
    pub const fn would_lose_angle(&self, to: Terms<'_>) -> bool {
        self.is_angular()
            && is_rate(self.dimension)
            && to.angle() == 0
            && !is_coherent_rate(to)
            && !matches!(self.units, Some(own) if has_factors(own, to))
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
    /// plain number may be any of them.
    #[inline]
    const fn misread_pure_number(&self, own: Terms<'_>, found: Terms<'_>) -> Option<Misreading> {
        let has_size = self.is_angular() || { own }.pop().is_some();
        if has_size && any!(found, |it| is_count(it.unit)) && !any!(own, |it| is_count(it.unit)) {
            return Some(Misreading::Count);
        }
        let wanted = match radians(own) {
            0 => self.is_angular() as i32,
            power => power,
        };
        let are_named = names_its_kind(found) && (names_its_kind(own) || self.is_angular());
        match wanted {
            _ if !are_named || radians(found) == wanted => None,
            0 => Some(Misreading::NotARatio),
            2 => Some(Misreading::NotASolidAngle),
            _ => Some(Misreading::NotAnAngle),
        }
    }

    #[inline]
    const fn misread_rate(&self, own: Terms<'_>, found: Terms<'_>) -> Option<Misreading> {
        let has_angle = found.angle() != 0;
        let counts_radians = is_coherent_rate(own) || own.angle() == 0 && self.is_angular();
        if has_angle == (self.angle() != 0)
            || has_factors(own, found)
            || counts_radians && is_coherent_rate(found)
        {
            None
        } else if has_angle {
            Some(Misreading::RateWithAngle)
        } else {
            Some(Misreading::RateWithoutAngle)
        }
    }

    /// The units that `found` stands for in this target. In a difference, `°C` stands for `K`.
    #[inline]
    pub const fn meant<'f>(&self, found: Terms<'f>) -> Terms<'f> {
        match (found.nature(), self.interpretation, self.units) {
            (Nature::Affine { .. }, Interpretation::Interval, _) => found.interval(),
            (Nature::Affine { .. }, _, Some(own)) if is_difference(own) => found.interval(),
            _ => found,
        }
    }
}

impl Misreading {
    /// The words that follow the quoted units in a message.
    #[inline]
    pub const fn reason(self) -> &'static str {
        match self {
            Self::RateWithoutAngle => {
                "is ambiguous as the rate of an angle: it may count revolutions or radians; \
                 write `rpm` or `rps` for revolutions, or `rad/s` for radians \
                 (in code, `.to_via(unit, Cycles)` counts revolutions)"
            }
            Self::RateWithAngle => {
                "is ambiguous as a rate without an angle: a cycle may be a revolution, so that \
                 60 `rpm` is 1 `Hz`, or a radian, as in `rad/s`; write the rate in `Hz` or `1/min` \
                 (in code, `.to_via(unit, Cycles)` counts revolutions)"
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
        }
    }
}

impl Display for Misreading {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.reason())
    }
}
