//! The types that describe units and base dimensions. They share a file because they refer to each
//! other: a unit has a dimension, and a base dimension has a unit.

use core::ptr;

use unitful_syntax::{Coefficient, Exponent, Prefix, Prefixes};

use super::Chain;

/// A unit without prefix or exponent, or a number that stands in a product of units as one would.
#[derive(Clone, Copy)]
pub enum Unit {
    /// The unit in this row of the catalogue.
    Builtin(u16),
    /// A user's unit, which a `static` describes, whose address is its identity.
    Described(&'static UnitInfo),
    /// A number, which only run-time units hold. It has no symbol and no dimension.
    Number(Coefficient),
}

impl PartialEq for Unit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::Builtin(left), Self::Builtin(right)) => left == right,
            (Self::Described(left), Self::Described(right)) => ptr::eq(left, right),
            (Self::Number(left), Self::Number(right)) => left == right,
            _ => false,
        }
    }
}

impl Eq for Unit {}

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
    /// The number is proportional to the quantity.
    Scalar,
    /// The number is proportional to the distance from a zero of its own.
    Affine {
        /// Where the unit reads 0, in `absolute` units.
        zero: ZeroPoint,
        /// The scalar units of the same size.
        absolute: Terms<'static>,
    },
    /// The number is a logarithm of the quantity.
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

/// A number whose powers make up the size of a unit. None is a rational power of the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    /// A prime number. For a [`Unit::Number`] it may be any number that 2 and 5 do not divide.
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

/// A product of units, in any order, with each pair of unit and prefix once.
///
/// An affine unit or a level stands first, without prefix or exponent. Only numbers may follow it.
/// They are its *tick*: 215 in the units `0.1 °C` is 21.5 °C.
pub type Terms<'a> = Chain<'a, Term>;
