//! The units of a product and of a quotient, as bounds that generic code can write.
//!
//! The operators ask for these very traits, and only the kinds of units implement them. So where a
//! unit is generic, the compiler stops here, and what it offers as the repair is a public name.
//! Methods ask for `OperandOf` instead. The compiler checks their bounds before it knows the
//! argument, and would then report a reading on the left as a missing bound.

use super::OperandOf;
use crate::convert::ConversionError;
use crate::operation::{Dividing, Multiplying};
use crate::quantity::ScalarUnits;
use crate::units::{
    AffineUnit, ContextUnits, Divided, FixedUnits, FreeUnits, LevelUnit, MayScale, Multipliable,
    Multiplied, Scalar, UnitProduct, UnitQuotient, Units, for_each_pair_of_kinds,
};

/// Scalar units that multiply with the units `Rhs`. The result is [`Product`].
///
/// ```
/// use unitful::generic::{MulUnits, Product};
/// use unitful::prelude::*;
///
/// fn area<A: MulUnits<B>, B: ScalarUnits, T: Real>(
///     a: Qty<A, T>,
///     b: Qty<B, T>,
/// ) -> Qty<Product<A, B>, T> {
///     a * b
/// }
///
/// assert_eq!(area(2.0 * u!("m"), 3.0 * u!("ft")).to_string(), "6 ft m");
/// ```
#[diagnostic::on_unimplemented(
    message = "a product of generic units needs the bound `MulUnits`",
    label = "the compiler does not know the units of this product",
    note = "add `{Self}: unitful::generic::MulUnits<{Rhs}>`; the product has the units `Product<{Self}, {Rhs}>`"
)]
pub trait MulUnits<Rhs>:
    ScalarUnits + MayScale<Rhs> + UnitProduct<Rhs, Output = Self::Product>
{
    /// The units of the product.
    type Product: ScalarUnits;
}

/// Scalar units that divide by the units `Rhs`. The result is [`Quotient`].
///
/// ```
/// use unitful::generic::{DivUnits, Quotient};
/// use unitful::prelude::*;
///
/// fn slope<Y: DivUnits<X>, X: ScalarUnits>(rise: Qty<Y>, run: Qty<X>) -> Qty<Quotient<Y, X>> {
///     rise / run
/// }
///
/// assert_eq!(slope(6.0 * u!("mV"), 2.0 * u!("K")).to_string(), "3 mV K^-1");
/// ```
#[diagnostic::on_unimplemented(
    message = "a quotient of generic units needs the bound `DivUnits`",
    label = "the compiler does not know the units of this quotient",
    note = "add `{Self}: unitful::generic::DivUnits<{Rhs}>`; the quotient has the units `Quotient<{Self}, {Rhs}>`",
    note = "for the bare quotient of two quantities of one dimension, call `a.ratio(b)`"
)]
pub trait DivUnits<Rhs>: ScalarUnits + UnitQuotient<Rhs, Output = Self::Quotient> {
    /// The units of the quotient.
    type Quotient: ScalarUnits;
}

/// The units of a product. [`MulUnits`] has an example.
pub type Product<Left, Right> = <Left as MulUnits<Right>>::Product;

/// The units of a quotient. [`DivUnits`] has an example.
pub type Quotient<Left, Right> = <Left as DivUnits<Right>>::Quotient;

macro_rules! bounds {
    ([$($generics:tt)*] $left:ty, $right:ty) => {
        #[doc(hidden)]
        impl<$($generics)*> MulUnits<$right> for $left
        where
            Self: Scalable + MayScale<$right> + UnitProduct<$right, Output: Scalable>,
            $right: Scalable,
        {
            type Product = Multiplied<Self, $right>;
        }

        #[doc(hidden)]
        impl<$($generics)*> DivUnits<$right> for $left
        where
            Self: Scalable + UnitQuotient<$right, Output: Scalable>,
            $right: Scalable,
        {
            type Quotient = Divided<Self, $right>;
        }
    };
}

for_each_pair_of_kinds!(bounds);

macro_rules! operands {
    ($($operation:ident: $result:ident;)*) => {$(
        #[doc(hidden)]
        impl<U: Multipliable<V, $operation> + $result<V, Output: Units>, V> OperandOf<U, $operation> for V {
            type Output = <U as $result<V>>::Output;

            fn operate_on(self, _: U) -> Result<Self::Output, ConversionError> {
                Ok(Units::VALUE)
            }
        }
    )*};
}

operands! {
    Multiplying: UnitProduct;
    Dividing: UnitQuotient;
}

/// [`ScalarUnits`], with the refusals of a product for the other natures.
pub trait Scalable: ScalarUnits {}

impl<U: Units + ScalableAs<<U as Units>::Nature>> Scalable for U {}

/// [`Scalable`], given the nature of the units.
pub trait ScalableAs<Nature>: ScalarUnits {}

impl<U: ScalarUnits> ScalableAs<Scalar> for U {}
impl<U: AffineFactor<A>, A> ScalableAs<AffineUnit<A>> for U {}
impl<U: LevelFactor<A>, A> ScalableAs<LevelUnit<A>> for U {}

// These repeat two refusals of `Supports`. They have `ScalarUnits` as a supertrait, which spares
// the impls above a second bound and the user a second error.

#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide with the affine unit `{Atom}`: its zero is arbitrary",
    label = "this has an affine unit",
    note = "for a change of temperature, write it in `Δ°C` or `Δ°F`, as in `0.5 * u!(\"Δ°C\")`, or subtract two readings",
    note = "for a thermodynamic temperature, convert the reading to the absolute scale, as in `t.to(u!(\"K\"))`",
    note = "inside one unit string an affine unit means its interval: `u!(\"W/°C\")`"
)]
pub trait AffineFactor<Atom>: ScalarUnits {}

#[diagnostic::on_unimplemented(
    message = "cannot multiply, divide or raise a level in `{Atom}`: it is a logarithm",
    label = "this is a level",
    note = "add a gain, as in `level + 3.0 * u!(\"dB\")`, or convert to a linear unit first, as in `level.to(u!(\"W\"))`"
)]
pub trait LevelFactor<Atom>: ScalarUnits {}
