//! The symbols of a product of units, in the order in which people write them.
//!
//! These are `const fn`s, so the compiler does this work for the units of a type, and a program that
//! prints only those links no table of symbols.

use unitful_macros::u;
use unitful_syntax::Exponent;

use crate::describe::{BasePower, CAPACITY, Term, Terms, Unit, printed_order};
use crate::units::Units;

/// The prefix of a unit, and its symbol.
pub type Symbol = [&'static str; 2];

/// Units with their factors in order: those above the line, and then the divisors.
#[derive(Clone, Copy)]
pub struct Spelled<'a> {
    list: [Option<(&'a Term, Symbol)>; CAPACITY],
    /// How many factors are above the line, and how many below.
    pub factors: [u8; 2],
    /// How many of those are numbers.
    pub numbers: [u8; 2],
}

impl<'a> Spelled<'a> {
    /// # Panics
    ///
    /// If the factors are too many. Only a type can have so many, and then this runs at compile time.
    #[inline]
    pub const fn new(mut terms: Terms<'a>) -> Self {
        let mut spelled = Self { list: [None; CAPACITY], factors: [0; 2], numbers: [0; 2] };
        let mut ranks = [0; CAPACITY];
        while let Some(term) = terms.pop() {
            let (mut at, rank) = (spelled.len(), rank(term));
            assert!(at < CAPACITY, "`pretty` prints at most 16 different units");
            while at > 0
                && (rank < ranks[at - 1]
                    || rank == ranks[at - 1] && printed_order(term, spelled.at(at - 1).0).is_lt())
            {
                (spelled.list[at], ranks[at]) = (spelled.list[at - 1], ranks[at - 1]);
                at -= 1;
            }
            (spelled.list[at], ranks[at]) = (Some((term, symbol(term))), rank);
            spelled.factors[is_divisor(term) as usize] += 1;
            spelled.numbers[is_divisor(term) as usize] += term.unit.as_number().is_some() as u8;
        }
        spelled
    }

    #[inline]
    pub const fn len(&self) -> usize {
        (self.factors[0] + self.factors[1]) as usize
    }

    /// The factor at an index, which past the last is the number 1.
    #[inline]
    pub const fn at(&self, index: usize) -> (&'a Term, Symbol) {
        match self.list[index] {
            Some(factor) => factor,
            None => (&Term::ONE, ["", ""]),
        }
    }
}

/// The one unit of the type `U`.
pub const fn unit_of<U: Units>() -> Unit {
    U::TERMS.only().unwrap().unit
}

/// The symbol that people write, which for the hour is not the one that is stored. Where the prefix
/// and the symbol would spell another unit, their names are taken.
#[inline]
pub const fn symbol(term: &Term) -> Symbol {
    match (term.unit, const { unit_of::<u!(crate "h")>() }) {
        (Unit::Builtin(row), Unit::Builtin(hour)) if row == hour => ["", "h"],
        _ if term.prefix.index() != 0 && term.is_hidden() => [term.prefix.name(), term.unit.name()],
        _ => [term.prefix.symbol(), term.unit.symbol()],
    }
}

// The ranks of four base dimensions. They follow the order of the base units in the catalogue.
pub const LENGTH: u8 = 0;
const MASS: u8 = 1;
const TIME: u8 = 2;
pub const TEMPERATURE: u8 = 4;

/// The rank of the base dimension that the unit measures, if it measures one.
#[inline]
pub const fn base_dimension(term: &Term) -> Option<u8> {
    match term.unit.dimension().only() {
        Some(BasePower { base, exponent: Exponent::ONE }) => Some(base.rank),
        _ => None,
    }
}

/// Sorts a factor among the others, which gives `N·m`, `t·km`, `mg/(kg·d)`, `W/(m·K)` and `W/(m²·sr)`. Equal ranks go by name.
#[inline]
const fn rank(term: &Term) -> u8 {
    let kind = match base_dimension(term) {
        Some(MASS) => 2,
        Some(TIME) => 4,
        Some(TEMPERATURE) => 5,
        Some(_) => 3,
        None if term.unit.as_number().is_some() => 0,
        None if is_divisor(term) && term.unit.dimension().pop().is_none() => 6,
        None => 1,
    };
    8 * is_divisor(term) as u8 + kind
}

#[inline]
const fn is_divisor(term: &Term) -> bool {
    term.exponent.numer() < 0
}
