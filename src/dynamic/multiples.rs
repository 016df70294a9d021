//! The numbers in a product of units, which are factors of it as the units are.

use unitful_syntax::{Coefficient, Exponent, Prefix};

use super::powers::{Limit, Powers, are_equal};
use crate::describe::{Term, Terms, Unit, has_number};
use crate::factor::Conversion;

impl Powers<Term> {
    /// Numbers are multiplied out as far as 64 bits allow. Beyond that each stays a factor with an
    /// exponent of its own, so none is ever rounded.
    #[inline]
    pub fn include_number(
        &mut self,
        mut number: Coefficient,
        exponent: Exponent,
    ) -> Result<(), Limit> {
        let mut power = exponent.numer();
        if exponent.denom() != 1 {
            return Err(Limit::Exponent);
        }
        while power != 0 && number != Coefficient::ONE {
            let mut rounds = 1..power.unsigned_abs();
            if let Some(raised) = rounds.try_fold(number, |so_far, _| so_far.checked_mul(number)) {
                (number, power) = (raised, power.signum());
            }
            let Some(merged) = self.take_first(|term| merged((number, power), term)) else {
                let (unit, exponent) = (Unit::Number(number), Exponent::whole(power));
                return self.include(Term { unit, prefix: Prefix::NONE, exponent });
            };
            (number, power) = merged;
        }
        Ok(())
    }
}

/// The product of a power of a number and `term` as one such power, if it is one.
#[inline]
fn merged((number, power): (Coefficient, i32), term: &Term) -> Option<(Coefficient, i32)> {
    let (other, other_power) = (term.unit.as_number()?, term.exponent.numer());
    if number == other {
        Some((number, power.checked_add(other_power)?))
    } else if power == other_power {
        Some((number.checked_mul(other)?, power))
    } else if power == -other_power {
        let quotient = other.checked_div(number).map(|quotient| (quotient, other_power));
        quotient.or_else(|| Some((number.checked_div(other)?, power)))
    } else {
        None
    }
}

/// Whether two products have the same units, and numbers of the same value.
#[inline]
pub(crate) fn are_same_units(left: Terms<'_>, right: Terms<'_>) -> bool {
    let is_within = |part: Terms<'_>, whole: Terms<'_>| {
        let mut units = part.iter().filter(|term| term.unit.as_number().is_none());
        units.all(|term| whole.iter().any(|other| other == term))
    };
    if !has_number(left) && !has_number(right) {
        return are_equal(left, right);
    }
    is_within(left, right)
        && is_within(right, left)
        && Conversion::between(left, right).is_identity()
}
