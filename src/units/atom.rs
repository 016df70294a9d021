//! Atoms, the named and possibly prefixed units, and the lists made of them.

use unitful_syntax::{Exponent, Prefix};

use super::nature::{AffineUnit, LevelUnit, Scalar};
use crate::describe::{Chain, Term, Terms, Unit};
use crate::list::{Keyed, NoFactors, Pwr, Root};

/// One named unit, such as `Meter` or `Kilo<Meter>`.
pub trait Atom: Keyed + 'static {
    /// The unit without its prefix, as data.
    const UNIT: Unit;
    /// Its prefix.
    const PREFIX: Prefix = Prefix::NONE;
}

/// The atom of an affine unit.
pub trait AffineAtom: Atom {
    /// The list of the scalar units of the same size.
    type Absolute;
}

/// An atom that takes the SI prefixes.
#[diagnostic::on_unimplemented(
    message = "the unit `{Self}` takes no prefix",
    note = "add `prefixes` to its definition, as in `unit! {{ Smoot = \"67 in\", symbol = \"smoot\", prefixes }}`"
)]
pub trait TakesPrefixes {}

/// What units are made of: a sorted list of powers of atoms, or one affine unit or level alone.
pub trait UnitList: 'static {
    /// `Scalar`, `AffineUnit<_>` or `LevelUnit<_>`.
    type Nature;
    /// The units as data.
    const TERMS: Terms<'static>;
}

impl UnitList for NoFactors {
    type Nature = Scalar;
    const TERMS: Terms<'static> = Chain::EMPTY;
}

impl<A: Atom, const N: i32, Rest: UnitList> UnitList for Pwr<A, N, Rest> {
    type Nature = Scalar;
    const TERMS: Terms<'static> = Chain::link(&const { term::<A>(N, 1) }, &Rest::TERMS);
}

impl<A: Atom, const DEGREE: i32, const N: i32, Rest: UnitList> UnitList
    for Pwr<Root<A, DEGREE>, N, Rest>
{
    type Nature = Scalar;
    const TERMS: Terms<'static> = Chain::link(&const { term::<A>(N, DEGREE) }, &Rest::TERMS);
}

const fn term<A: Atom>(numer: i32, denom: i32) -> Term {
    Term { unit: A::UNIT, prefix: A::PREFIX, exponent: Exponent { numer, denom } }
}

impl<A: Atom> UnitList for AffineUnit<A> {
    type Nature = Self;
    const TERMS: Terms<'static> = Pwr::<A>::TERMS;
}

impl<A: Atom> UnitList for LevelUnit<A> {
    type Nature = Self;
    const TERMS: Terms<'static> = Pwr::<A>::TERMS;
}
