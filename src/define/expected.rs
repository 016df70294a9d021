//! The error messages for the traits of a user's dimension.
//!
//! Those traits cannot carry a message themselves, because `#[diagnostic::…]` does not resolve under
//! `#![no_implicit_prelude]`. `dimension! { Money, … }` therefore writes
//!
//! ```text
//! impl<T, D, U, Proof> Money for Quantity<T, D, U>
//! where
//!     Name: ExpectsQuantity<D, MoneyDim, Proof = Proof>,
//!     Proof: DimensionProof<Dim = MoneyDim>,
//!     Self: MeasureOf<Proof>,
//! ```
//!
//! The first bound fails for a wrong dimension, and `Name` is a struct that prints as `Money`. The
//! compiler shows a bound's message only if its `Self` differs from that of the user's trait.
//!
//! The other bounds give `Money` its supertrait. If the first fails, `Proof` stays unknown, so they
//! cause no second error.

use crate::dimension::Dimensions;
use crate::generic::Measure;
use crate::units::Units;

/// Evidence that a quantity or a unit has the dimension `Dim`.
pub trait DimensionProof {
    /// The dimension.
    type Dim;
}

impl<List> DimensionProof for Dimensions<List> {
    type Dim = Self;
}

/// Holds if the dimension that a quantity has is the one that is wanted.
#[diagnostic::on_unimplemented(
    message = "expected a quantity of the dimension `{Self}`",
    label = "this is not of the dimension `{Self}`",
    note = "look for a missing factor"
)]
pub trait ExpectsQuantity<Found, Wanted> {
    /// The dimension.
    type Proof;
}

#[diagnostic::do_not_recommend]
impl<Name, D> ExpectsQuantity<D, D> for Name {
    type Proof = D;
}

/// Holds if the dimension that units have is the one that is wanted.
#[diagnostic::on_unimplemented(
    message = "expected units of the dimension `{Self}`",
    label = "this is not of the dimension `{Self}`",
    note = "look for a missing factor"
)]
pub trait ExpectsUnits<Found, Wanted> {
    /// The dimension.
    type Proof;
}

#[diagnostic::do_not_recommend]
impl<Name, D> ExpectsUnits<D, D> for Name {
    type Proof = D;
}

/// A quantity of the dimension that `Proof` gives.
pub trait MeasureOf<Proof: DimensionProof>: Measure<Dim = Proof::Dim> {}

impl<Q: Measure, Proof: DimensionProof<Dim = Q::Dim>> MeasureOf<Proof> for Q {}

/// Units of the dimension that `Proof` gives.
pub trait UnitsOf<Proof: DimensionProof>: Units<Dim = Proof::Dim> {}

impl<U: Units, Proof: DimensionProof<Dim = U::Dim>> UnitsOf<Proof> for U {}
