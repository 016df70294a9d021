//! The absolute scale of an affine unit.

use super::{AffineAtom, AffineUnit, ContextUnits, FixedUnits, FreeUnits, LevelUnit, Supports};
use crate::list::{NoFactors, Pwr};
use crate::operation::GivingContext;

/// The absolute scale of units or of a list: that of an affine unit, and any other unchanged.
pub trait HasAbsolute {
    type Output;
}

pub type Absolute<U> = <U as HasAbsolute>::Output;

impl HasAbsolute for NoFactors {
    type Output = Self;
}

impl<Base, const N: i32, Rest> HasAbsolute for Pwr<Base, N, Rest> {
    type Output = Self;
}

impl<A: AffineAtom> HasAbsolute for AffineUnit<A> {
    type Output = A::Absolute;
}

impl<A> HasAbsolute for LevelUnit<A> {
    type Output = Self;
}

impl<List: HasAbsolute, D, P> HasAbsolute for FreeUnits<List, D, P> {
    type Output = FreeUnits<List::Output, D, P>;
}

impl<U: HasAbsolute, Context> HasAbsolute for ContextUnits<U, Context> {
    type Output = ContextUnits<U::Output, Context>;
}

impl<U: HasAbsolute> HasAbsolute for FixedUnits<U> {
    type Output = FixedUnits<U::Output>;
}

/// A context whose absolute scale can be the units of a product or a linear sum. A level cannot, or
/// the sum would add logarithms.
pub trait ScalarContext: HasAbsolute {}

impl<Context: HasAbsolute<Output: Supports<GivingContext>>> ScalarContext for Context {}
