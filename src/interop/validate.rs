//! Validating an operator of a container, element by element. `number::validate` says why.

use crate::number::{Number, Operands, Step, validate};

/// A container of `A`s, or a reference to one.
pub trait Elements<A> {
    fn each(&self, visit: impl FnMut(&A));
}

impl<C: Elements<A>, A> Elements<A> for &C {
    fn each(&self, visit: impl FnMut(&A)) {
        C::each(self, visit);
    }
}

/// A container, or a reference to one, whose crate has operators with the container `Rhs`.
pub trait ValidatePairs<Rhs> {
    /// Shapes that do not go together are left to the operator.
    fn validate_pairs(&self, step: Step, rhs: &Rhs, units: impl Operands);
}

impl<C: ValidatePairs<Rhs>, Rhs> ValidatePairs<Rhs> for &C {
    fn validate_pairs(&self, step: Step, rhs: &Rhs, units: impl Operands) {
        C::validate_pairs(self, step, rhs, units);
    }
}

pub fn validate_with_scalar<A: Number>(
    container: &impl Elements<A>,
    step: Step,
    scalar: &impl Number,
    units: impl Operands,
) {
    container.each(|element| validate::<A>(element, step, scalar, units));
}

pub fn validate_after_scalar<A: Number>(
    scalar: &impl Number,
    step: Step,
    container: &impl Elements<A>,
    units: impl Operands,
) {
    container.each(|element| validate::<A>(scalar, step, element, units));
}
