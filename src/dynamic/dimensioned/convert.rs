//! To and from the other two quantity types.

use num_rational::Ratio;

use super::{DimensionedQuantity, base_units, unwrap};
use crate::dimension::Dimension;
use crate::dynamic::error::{Attempt, Operation};
use crate::dynamic::{DynConvert, DynError, DynQuantity, Infinities};
use crate::number::{Rescale, Width};
use crate::quantity::Quantity;
use crate::units::{AffineUnit, LevelUnit, Scalar, Units};

/// How a quantity of the nature `Self` comes to scalar units.
pub trait ScalarForm<T> {
    #[track_caller]
    fn scalar_form(quantity: DynQuantity<T>) -> DynQuantity<T>;
}

impl<T> ScalarForm<T> for Scalar {
    fn scalar_form(quantity: DynQuantity<T>) -> DynQuantity<T> {
        quantity
    }
}

/// A number that can hold the fractions that a change of scale brings.
#[diagnostic::on_unimplemented(
    message = "a `DimensionedQuantity` holds an affine reading or a level on its absolute scale, which `{Self}` may not fit",
    note = "change the number type with `.cast::<f64>()`, or round to the absolute scale first, as in `.round_to(u!(\"K\"))`"
)]
pub trait Fractional: DynConvert {}

#[diagnostic::do_not_recommend]
impl<T: Rescale> Fractional for T {}
impl<I: Width> Fractional for Ratio<I> {}

macro_rules! enter_by_conversion {
    ($($nature:ident)*) => {$(
        impl<T: Fractional, A> ScalarForm<T> for $nature<A> {
            fn scalar_form(quantity: DynQuantity<T>) -> DynQuantity<T> {
                let scalar = quantity.units.scalar();
                unwrap(quantity.converted(scalar, Infinities::Allowed))
            }
        }
    )*};
}

enter_by_conversion!(AffineUnit LevelUnit);

#[doc(hidden)]
impl<T, D, U: Units<Nature: ScalarForm<T>>> From<Quantity<T, D, U>> for DimensionedQuantity<T, D> {
    #[track_caller]
    fn from(quantity: Quantity<T, D, U>) -> Self {
        Self::from_scalar(U::Nature::scalar_form(quantity.into()))
    }
}

impl<T, D> From<DimensionedQuantity<T, D>> for DynQuantity<T> {
    fn from(quantity: DimensionedQuantity<T, D>) -> Self {
        quantity.quantity
    }
}

impl<T: DynConvert, D: Dimension> TryFrom<DynQuantity<T>> for DimensionedQuantity<T, D> {
    type Error = DynError;

    /// Checks the dimension, and keeps the units if they are scalar.
    fn try_from(quantity: DynQuantity<T>) -> Result<Self, DynError> {
        let (left, right) = (&quantity.units, &base_units::<D>());
        Attempt { operation: Operation::Convert, left, right }.check_dimensions()?;
        let scalar = quantity.units.scalar();
        quantity.try_to(scalar).map(Self::from_scalar)
    }
}

impl<T: DynConvert, D, V> TryFrom<DimensionedQuantity<T, D>> for Quantity<T, D, V>
where
    V: Units<Dim = D>,
{
    type Error = DynError;

    /// Converts to the units of the type, as `TryFrom<DynQuantity>` does.
    fn try_from(quantity: DimensionedQuantity<T, D>) -> Result<Self, DynError> {
        quantity.quantity.try_into()
    }
}
