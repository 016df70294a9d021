//! Types computed from a unit in braces.
//!
//! They exist even for a unit that may not stand there, so that `check` alone reports the mistake.

use crate::list::{NoFactors, Pwr, Radical};
use crate::units::{AffineAtom, AffineUnit, FreeUnits, HasSize, LevelUnit, Units};

/// The list of the units `U`.
pub type ListOf<U> = <U as Units>::List;
/// The dimension of the units `U`.
pub type DimOf<U> = <U as Units>::Dim;
/// The preference of the units `U`.
pub type PreferenceOf<U> = <U as Units>::Preference;
/// The size of the units `U`.
pub type SizeOf<U> = <ListOf<U> as HasSize>::Size;

/// The units `U` as a factor of a product: free and scalar.
pub type AsFactor<U> = FreeUnits<<ListOf<U> as AsScalar>::Output, DimOf<U>, PreferenceOf<U>>;

/// The atom of the scalar units `U`, to which a prefix applies.
pub type AtomOf<U> = <ListOf<U> as FirstAtom>::Output;

/// The units `U` with another atom.
pub type WithAtom<U, Atom> = FreeUnits<Pwr<Atom>, DimOf<U>, PreferenceOf<U>>;

/// The list that stands for this one in a product.
pub trait AsScalar {
    type Output;
}

impl AsScalar for NoFactors {
    type Output = Self;
}

impl<Base, const N: i32, Rest> AsScalar for Pwr<Base, N, Rest> {
    type Output = Self;
}

impl<A: AffineAtom> AsScalar for AffineUnit<A> {
    type Output = A::Absolute;
}

impl<A> AsScalar for LevelUnit<A> {
    type Output = Pwr<A>;
}

/// The first atom of a list.
#[diagnostic::on_unimplemented(
    message = "a prefix needs a unit, and the braces after it hold `NoUnits`",
    note = "remove the prefix"
)]
pub trait FirstAtom {
    type Output;
}

impl<Head: Radical, const N: i32, Rest> FirstAtom for Pwr<Head, N, Rest> {
    type Output = Head::Base;
}
