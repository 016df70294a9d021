//! Vetting an operator of a container, element by element. `number::vet` says why.

use crate::number::{Number, Operands, Step, vet};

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
pub trait VetPairs<Rhs> {
    /// Shapes that do not go together are left to the operator.
    fn vet_pairs(&self, step: Step, rhs: &Rhs, units: impl Operands);
}

impl<C: VetPairs<Rhs>, Rhs> VetPairs<Rhs> for &C {
    fn vet_pairs(&self, step: Step, rhs: &Rhs, units: impl Operands) {
        C::vet_pairs(self, step, rhs, units);
    }
}

pub fn vet_with_scalar<A: Number>(
    container: &impl Elements<A>,
    step: Step,
    scalar: &impl Number,
    units: impl Operands,
) {
    container.each(|element| vet::<A>(element, step, scalar, units));
}

pub fn vet_after_scalar<A: Number>(
    scalar: &impl Number,
    step: Step,
    container: &impl Elements<A>,
    units: impl Operands,
) {
    container.each(|element| vet::<A>(scalar, step, element, units));
}
