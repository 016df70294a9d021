//! Types computed from a unit in braces.
//!
//! They exist even for a unit that may not stand there, so that only `check` reports the mistake.
//!
//! Each alias uses its parameter once, and a trait does the rest. The compiler expands an alias
//! before it resolves anything, so two uses would double the size of a type with each definition
//! that builds on another.

use core::ops::Mul;

use crate::describe::{BasePower, Chain, Terms};
use crate::dimension::{Dimension, Dimensions, HasDimension};
use crate::list::{NoFactors, Pwr, Radical, Raise};
use crate::units::{AffineAtom, AffineUnit, FreeUnits, Joint, LevelUnit, UnitList, Units};

/// The list of the units `U`.
pub type ListOf<U> = <U as Units>::List;
/// The dimension of the units `U`. The impls of `Units` have more bounds, which would make a long
/// chain of definitions slower to check.
pub type DimOf<U> = <U as HasDimension>::Dimension;

/// The units `U` as a factor of a product: free and scalar.
pub type AsFactor<U> = <U as ToFactor>::Output;

/// See [`AsFactor`].
pub trait ToFactor {
    type Output;
}

impl<U: Units<List: AsScalar>> ToFactor for U {
    type Output = FreeUnits<<U::List as AsScalar>::Output, U::Dim, U::Preference>;
}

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

/// The factor `U` with a prefix, which is written as `Milli<NoFactors>`.
pub type WithPrefix<U, Prefix> = <U as TakePrefix<Prefix>>::Output;

/// See [`WithPrefix`].
pub trait TakePrefix<Prefix> {
    type Output;
}

impl<List: FirstAtom, D, P, Prefix: ApplyPrefix<List::Output>> TakePrefix<Prefix>
    for FreeUnits<List, D, P>
{
    type Output = FreeUnits<Pwr<Prefix::Output>, D, P>;
}

/// The atom `A` with the prefix `Self`.
pub trait ApplyPrefix<A> {
    /// The prefixed atom.
    type Output;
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

/// The preference of a product whose factors have these preferences.
pub type PreferenceOfBoth<Left, Right> = Joint<Left, Right>;

/// The product of two dimensions.
pub type DimensionProduct<Left, Right> = <Left as Mul<Right>>::Output;

/// The dimension `D` to a power.
pub type DimensionPower<D, Power> = <D as RaiseDimension<Power>>::Output;

/// See [`DimensionPower`].
pub trait RaiseDimension<Power> {
    type Output;
}

impl<List: Raise<Power>, Power> RaiseDimension<Power> for Dimensions<List> {
    type Output = Dimensions<List::Output>;
}

/// The atom of a unit whose definition has factors in braces.
///
/// To resolve such a factor, the compiler has to follow all the definitions behind it. The rest of an
/// expansion therefore goes through this trait, and does not mention the factors again.
pub trait Definition {
    /// The product of the factors in braces.
    type List: UnitList;
    /// The dimension of the unit.
    type Dim: Dimension;

    /// `List` as data.
    const TERMS: Terms<'static> = Self::List::TERMS;
    /// `Dim` as data.
    const POWERS: Chain<'static, BasePower> = Self::Dim::POWERS;
}

/// The atom of a unit whose definition has several factors in braces.
pub trait LaterFactors {
    /// The dimension of all those factors but the first.
    type Dim;
}
