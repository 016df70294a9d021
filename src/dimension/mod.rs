//! Dimensions: lists of powers of base dimensions.

mod check;
mod name;
mod ops;

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

pub use check::{IsGain, Mismatch, SameDimension, SameDimensionIf};
pub use name::{Catalog, Decibel, DimensionName, Landmarks, ShownBase};
use unitful_syntax::Exponent;

use crate::describe::{BaseInfo, BasePower, Chain, fmt_dimension};
use crate::list::{Keyed, NoFactors, Pwr, Reflexive, Root};
use crate::sealed::Sealed;

/// A base dimension such as length. Its key is that of its `Unit`, so the list of a
/// dimension maps to the list of its coherent units without sorting.
pub trait BaseDimension: Keyed + 'static {
    /// The dimension as data.
    const INFO: &'static BaseInfo;
    /// The atom of the coherent unit.
    type Unit;
}

/// A sorted list of powers of base dimensions.
pub trait DimensionList: 'static {
    const POWERS: Chain<'static, BasePower>;
}

impl DimensionList for NoFactors {
    const POWERS: Chain<'static, BasePower> = Chain::EMPTY;
}

impl<Base: BaseDimension, const N: i32, Rest: DimensionList> DimensionList for Pwr<Base, N, Rest> {
    const POWERS: Chain<'static, BasePower> =
        Chain::link(&const { power::<Base>(N, 1) }, &Rest::POWERS);
}

impl<Base: BaseDimension, const DEGREE: i32, const N: i32, Rest: DimensionList> DimensionList
    for Pwr<Root<Base, DEGREE>, N, Rest>
{
    const POWERS: Chain<'static, BasePower> =
        Chain::link(&const { power::<Base>(N, DEGREE) }, &Rest::POWERS);
}

const fn power<Base: BaseDimension>(numer: i32, denom: i32) -> BasePower {
    BasePower { base: Base::INFO, exponent: Exponent { numer, denom } }
}

/// A physical dimension: the `D` of a [`Quantity`](crate::Quantity), and a zero-sized value.
///
/// Name one through an alias such as [`LengthDim`](type@crate::LengthDim), or get one from
/// [`dimension`](fn@crate::dimension). The parameter is not API.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(LengthDim / TimeDim, VelocityDim);
/// assert_ne!(LengthDim, TimeDim);
/// assert_eq!(ForceDim.to_string(), "L M T^-2");
/// assert_eq!(AreaDim.sqrt(), LengthDim);
/// ```
#[doc(alias = "NoDims")]
pub struct Dimensions<List>(PhantomData<fn() -> List>);

/// The dimension of a pure number.
pub type NoDimensions = Dimensions<NoFactors>;

impl<List> Dimensions<List> {
    #[doc(hidden)]
    pub const VALUE: Self = Self(PhantomData);
}

/// Any dimension. This trait is sealed; [`Dimensions`] has an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    note = "the second parameter of `Quantity` is a dimension, such as `LengthDim`; `Qty<u!(\"m\")>` fills it in"
)]
pub trait Dimension: Sealed + Copy + Default + Debug + Display + Send + Sync + 'static {
    #[doc(hidden)]
    type List: DimensionList + Reflexive;

    #[doc(hidden)]
    const POWERS: Chain<'static, BasePower> = Self::List::POWERS;
}

/// What [`dimension`](fn@crate::dimension) takes: a quantity, a unit, or a reference to either. The
/// library alone implements it, and that function has an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no dimension that is known at compile time",
    note = "pass a quantity or a unit"
)]
pub trait HasDimension {
    /// The dimension of the quantity or the unit.
    type Dimension: Dimension;
}

impl<X: HasDimension> HasDimension for &X {
    type Dimension = X::Dimension;
}

impl<List> Sealed for Dimensions<List> {}

#[doc(hidden)]
impl<List: DimensionList + Reflexive> Dimension for Dimensions<List> {
    type List = List;
}

impl<List> Clone for Dimensions<List> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<List> Copy for Dimensions<List> {}

impl<List> Default for Dimensions<List> {
    fn default() -> Self {
        Self::VALUE
    }
}

#[doc(hidden)]
impl<List: DimensionList> Display for Dimensions<List> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt_dimension(List::POWERS, f)
    }
}

#[doc(hidden)]
impl<List: DimensionList> Debug for Dimensions<List> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
