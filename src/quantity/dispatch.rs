//! Traits that sort units and quantities by their nature.

use super::{Measure, Quantity};
use crate::dimension::Dimension;
use crate::list::{NoFactors, Pwr, Reflexive};
use crate::promote::{AsInterval, Keep, Promote};
use crate::units::{
    AffineUnit, ContextUnits, FixedUnits, FreeUnits, Preference, Scalar, UnitList, Units,
};

/// Any quantity whose dimension is known at compile time. This trait is sealed.
///
/// Its dimension is `Self::Dim`, and its methods are those of [`Measure`].
///
/// ```
/// use unitful::prelude::*;
///
/// fn describe<Q: AbstractQuantity<Value = f64>>(q: Q) -> String {
///     format!("{} of {}", q.value_ref(), Q::Dim::default())
/// }
///
/// assert_eq!(describe(2.5 * u!("kn")), "2.5 of L T^-1");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    note = "give a bare number its unit, as in `2.0 * u!(\"m\")`"
)]
pub trait AbstractQuantity: Measure<Number = Self::Value> {
    /// The number type.
    #[doc(alias = "numtype")]
    type Value;
}

#[diagnostic::do_not_recommend]
impl<Q: Measure> AbstractQuantity for Q {
    type Value = Q::Number;
}

/// Units that are neither affine nor a level. With this bound, generic code can add two
/// quantities in one unit and scale them by numbers. This trait is sealed.
///
/// ```
/// use unitful::prelude::*;
///
/// fn perimeter<U: LengthUnits + ScalarUnits>(width: Qty<U>, height: Qty<U>) -> Qty<U> {
///     (width + height) * 2.0
/// }
///
/// assert_eq!(perimeter(3.0 * u!("ft"), 4.0 * u!("ft")).to_string(), "14 ft");
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs scalar units, not an affine unit or a level",
    note = "convert to an absolute or linear unit first, as in `t.to(u!(\"K\"))`"
)]
pub trait ScalarUnits:
    Units<Nature = Scalar> + Promote<Self, AsInterval, Route = Keep<Self>>
{
}

macro_rules! scalar_units {
    ($([$($generics:tt)*] $units:ty;)*) => {$(
        #[doc(hidden)]
        impl<$($generics)*> ScalarUnits for $units where
            Self: Units<Nature = Scalar> + Promote<Self, AsInterval, Route = Keep<Self>>
        {
        }
    )*};
}

scalar_units! {
    [U: ScalarUnits, Context] ContextUnits<U, Context>;
    [U: ScalarUnits] FixedUnits<U>;
}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<List: ScalarList, D: Dimension, P: Preference> ScalarUnits for FreeUnits<List, D, P> {}

/// The list of scalar units. As `Self`, a list that is not yet known makes the compiler wait, where
/// an impl for each shape of list would have it try them without end.
pub trait ScalarList: UnitList<Nature = Scalar> + Reflexive {}

impl ScalarList for NoFactors {}
impl<Base, const N: i32, Rest> ScalarList for Pwr<Base, N, Rest> where
    Self: UnitList<Nature = Scalar> + Reflexive
{
}

/// Units with a zero of their own, such as `°C`. This trait is sealed; [`AffineQuantity`] has an
/// example.
#[diagnostic::on_unimplemented(
    message = "this needs an affine unit, such as `°C`",
    note = "convert to one with `.to(unit)`"
)]
pub trait AffineUnits: Units {}

#[doc(hidden)]
impl<A, D, P> AffineUnits for FreeUnits<AffineUnit<A>, D, P> where Self: Units {}
#[doc(hidden)]
impl<U: AffineUnits, Context: 'static> AffineUnits for ContextUnits<U, Context> {}
#[doc(hidden)]
impl<U: AffineUnits> AffineUnits for FixedUnits<U> {}

// This and `AffineQuantity` have no `Value`. With one, `impl Length + ScalarQuantity` would give
// the number type two definitions, which the compiler cannot reconcile.
/// A quantity in [`ScalarUnits`]. This trait is sealed; [`AffineQuantity`] has an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity in scalar units",
    note = "give a bare number its unit, as in `2.0 * u!(\"m\")`"
)]
pub trait ScalarQuantity: Measure {}

impl<T, D: Dimension, U: ScalarUnits> ScalarQuantity for Quantity<T, D, U> {}

/// A quantity in [`AffineUnits`]: a reading. This trait is sealed.
///
/// To name the number type, add a dimension trait or [`AbstractQuantity`].
///
/// ```
/// use unitful::prelude::*;
///
/// fn warm(reading: impl Temperature<Value = f64> + AffineQuantity, change: impl ScalarQuantity) {}
///
/// warm(20.0 * u!("°C"), 5.0 * u!("K"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity in an affine unit",
    note = "give a bare number its unit, as in `20.0 * u!(\"°C\")`"
)]
pub trait AffineQuantity: Measure {}

impl<T, D: Dimension, U: AffineUnits> AffineQuantity for Quantity<T, D, U> {}
