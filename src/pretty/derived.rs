//! The names that base units are printed under.

use unitful_macros::u;
use unitful_syntax::Exponent;

use crate::describe::{BasePower, Term, Terms, Unit};
use crate::units::Units;

macro_rules! derived_units {
    ($($symbol:tt)*) => {
        &[$((key_of_dimension(<u!(crate $symbol)>::TERMS), &<u!(crate $symbol)>::TERMS)),*]
    };
}

/// The derived units of tables 4 and 6 of the SI Brochure, 9th edition, each with the key of its
/// dimension.
///
/// Where two have one dimension, the one with a name of its own wins, as `J` does over `N m`. A unit
/// is left out if it would name the wrong quantity for most values of its dimension: `Hz` and `Bq`;
/// `Gy`, `Sv` and `J/kg`; `Gy/s`, which has the dimension of a specific power; `lx`, which has that
/// of a luminance; and all that have an angle.
const DERIVED: &[(i64, &Terms<'static>)] = derived_units!(
    "N" "Pa" "J" "W" "C" "V" "F" "Ω" "S" "Wb" "T" "H" "kat"
    "Pa s" "N/m" "W/m^2" "J/K" "J/(kg K)" "W/(m K)" "V/m" "C/m^3" "C/m^2" "F/m" "H/m"
    "J/mol" "J/(mol K)" "C/kg" "kat/m^3"
);

/// The key of one base dimension to a whole power. The key of a product is the sum of those of its
/// factors, with six bits for each.
#[inline]
const fn key(rank: u8, power: Exponent) -> Option<i64> {
    match (rank, power.numer(), power.denom()) {
        (0..8, numer @ -15..16, 1) => Some((numer as i64) << (6 * rank)),
        _ => None,
    }
}

const fn key_of_dimension(mut terms: Terms<'_>) -> i64 {
    let mut sum = 0;
    while let Some(term) = terms.pop() {
        let mut dimension = term.unit.dimension();
        while let Some(power) = dimension.pop() {
            sum += key(power.base.rank, power.exponent).unwrap() * term.exponent.numer() as i64;
        }
    }
    sum
}

/// The derived unit for `terms` if they are base units that have one, and else `terms`.
#[inline]
pub const fn named(terms: Terms<'_>) -> Terms<'_> {
    let (mut rest, mut sum) = (terms, 0);
    while let Some(term) = rest.pop() {
        let Some(BasePower { base, .. }) = term.unit.dimension().only() else { return terms };
        match (term.unit, base.unit.unit, key(base.rank, term.exponent)) {
            (Unit::Builtin(row), Unit::Builtin(base_row), Some(key))
                if row == base_row && term.prefix.index() == base.unit.prefix.index() =>
            {
                sum += key;
            }
            _ => return terms,
        }
    }
    let mut rows = DERIVED;
    while let [(key, units), later @ ..] = rows {
        if *key == sum {
            return **units;
        }
        rows = later;
    }
    terms
}

/// Whether each factor is a power of the base unit of a dimension, which may be a user's.
#[inline]
pub fn are_base_units(terms: Terms<'_>) -> bool {
    let is_base = |term: &Term| {
        term.unit.dimension().only().is_some_and(|it| it.base.unit.has_same_unit(term))
    };
    terms.iter().all(is_base)
}
