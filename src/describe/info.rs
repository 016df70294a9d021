//! What is known about a unit and about a base dimension.

use core::slice;

use unitful_syntax::{Buffer, Coefficient, Exponent, Prefix, Prefixes, is_spelling};

use super::{Chain, Unit};

/// A user's unit without prefix or exponent. Each lives in a `static`, whose address is its identity.
pub struct UnitInfo {
    /// The symbol that is printed.
    pub symbol: &'static str,
    /// The English name, which orders printed units.
    pub name: &'static str,
    /// The prefixes that it takes.
    pub prefixes: Prefixes,
    /// Its dimension, with each base once.
    pub dimension: Chain<'static, BasePower>,
    /// Its size in coherent units, with each radix once. For an affine unit this is the size of
    /// one degree, and for a level the size of the reference.
    pub size: Chain<'static, RadixPower>,
    /// How its numbers relate to the quantity measured.
    pub nature: Nature,
    /// The power of the radian in its definition, which its dimension does not show.
    pub angle: i8,
}

/// How the numbers of a unit relate to the quantity measured.
#[derive(Clone, Copy)]
pub enum Nature {
    /// In proportion.
    Scalar,
    /// In proportion after a shift.
    Affine {
        /// Where the unit reads 0, in `absolute` units.
        zero: ZeroPoint,
        /// The scalar units of the same size.
        absolute: Terms<'static>,
    },
    /// By a logarithm.
    Level {
        /// Decibels for a factor of ten: 10 for power, 20 for root-power.
        per_decade: u8,
    },
}

/// The exact position of an affine unit's zero, in lowest terms.
#[derive(Clone, Copy)]
pub struct ZeroPoint {
    /// The numerator, which carries the sign.
    pub numer: i64,
    /// The denominator.
    pub denom: u64,
}

/// A base dimension. Each lives in a `static`, whose address is its identity.
pub struct BaseInfo {
    /// The symbol that is printed, such as `L`.
    pub symbol: &'static str,
    /// The name of its trait, such as `Length`.
    pub name: &'static str,
    /// Its place in a printed dimension. Users' dimensions share `u8::MAX` and go by name.
    pub rank: u8,
    /// The coherent unit, such as the kilogram, to the power 1.
    pub unit: Term,
}

/// One factor of a dimension.
#[derive(Clone, Copy)]
pub struct BasePower {
    /// The base dimension.
    pub base: &'static BaseInfo,
    /// Its exponent, never zero.
    pub exponent: Exponent,
}

/// A number whose powers make up the size of a unit. No one is a rational power of the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    /// A prime number. In a number that run-time units hold, also one that 2 and 5 do not divide.
    Prime(u64),
    /// π, for angles.
    Pi,
    /// The natural logarithm of 10, for the neper.
    Ln10,
}

/// One factor of the size of a unit.
#[derive(Clone, Copy, Debug)]
pub struct RadixPower {
    /// The number raised.
    pub radix: Radix,
    /// Its exponent, never zero.
    pub exponent: Exponent,
}

/// One factor of a product of units, such as `km^2`.
#[derive(Clone, Copy)]
pub struct Term {
    /// The unit.
    pub unit: Unit,
    /// Its prefix.
    pub prefix: Prefix,
    /// Its exponent, never zero.
    pub exponent: Exponent,
}

impl Term {
    /// Whether it is built in, and its symbols together spell something else, as those of the
    /// femtotonne do.
    #[inline]
    pub const fn is_hidden(&self) -> bool {
        let mut printed = Buffer::<32>::EMPTY;
        matches!(self.unit, Unit::Builtin(_))
            && self.prefix.index() != 0
            && printed.push(self.prefix.symbol())
            && printed.push(self.unit.symbol())
            && is_spelling(printed.as_str())
    }

    /// The number 1, which no product holds. It fills the unused places of an array.
    pub const ONE: Self = Self {
        unit: Unit::Number(Coefficient::ONE),
        prefix: Prefix::NONE,
        exponent: Exponent::ONE,
    };

    /// Whether both are powers of one unit with one prefix.
    #[inline]
    pub fn has_same_unit(&self, other: &Self) -> bool {
        self.unit == other.unit && self.prefix == other.prefix
    }
}

impl PartialEq for Term {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.has_same_unit(other) && self.exponent == other.exponent
    }
}

impl Eq for Term {}

/// A product of units, in any order, with each pair of unit and prefix once.
///
/// An affine unit or a level stands first, without prefix or exponent. Only numbers may follow it.
/// They are its *tick*: 215 in the units `0.1 °C` is 21.5 °C.
pub type Terms<'a> = Chain<'a, Term>;

impl<'a> Terms<'a> {
    /// The nature of the product as a whole, whatever its tick.
    #[inline]
    pub const fn nature(self) -> Nature {
        *self.nature_ref()
    }

    #[inline]
    const fn nature_ref(mut self) -> &'static Nature {
        match self.pop() {
            Some(term) => term.unit.nature_ref(),
            None => &Nature::Scalar,
        }
    }

    /// The units without their tick, and the tick. Scalar units have none.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn split_tick(self) -> (Self, Self) {
        let mut tick = self;
        match (self.nature_ref(), tick.pop()) {
            (Nature::Scalar, _) | (_, None) => (self, Self::EMPTY),
            (_, Some(scale)) => (Self::new(slice::from_ref(scale)), tick),
        }
    }

    /// The tick of an affine unit or a level, times `units`.
    #[inline]
    pub const fn tick_times(self, units: &'a Self) -> Self {
        self.with_first_replaced(units)
    }

    /// The units of a difference: the scalar ones of the size of an affine unit, or else these.
    #[inline]
    pub const fn interval(self) -> Self {
        match self.nature_ref() {
            Nature::Affine { absolute, .. } => self.tick_times(absolute),
            _ => self,
        }
    }

    /// The power of the radian in the product: 1 for `rpm`, 0 for `Hz` and -1 for `N m/deg`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn angle(mut self) -> i8 {
        let mut sum = 0_i8;
        while let Some(Term { unit, exponent, .. }) = self.pop() {
            let power = unit.angle() as i32 * exponent.numer() / exponent.denom();
            sum = sum.wrapping_add(power as i8);
        }
        sum
    }
}
