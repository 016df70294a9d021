//! Quantities whose dimension is a type and whose units are a value.

use core::marker::PhantomData;

use crate::describe::Terms;
use crate::dimension::{Dimension, HasDimension};
use crate::factor::Conversion;
use crate::number::{Real, Scaling};
use crate::quantity::Measure;
use crate::sealed::Sealed;
use crate::units::Units;

/// A quantity of the dimension `D`, in units that are known at run time.
#[derive(Clone, Copy)]
pub struct DimensionedQuantity<T, D> {
    value: T,
    terms: Terms<'static>,
    dimension: PhantomData<D>,
}

impl<T, D> Sealed for DimensionedQuantity<T, D> {}

impl<T, D: Dimension> HasDimension for DimensionedQuantity<T, D> {
    type Dimension = D;
}

impl<T, D: Dimension> Measure for DimensionedQuantity<T, D> {
    type Number = T;
    type Dim = D;

    fn value_ref(&self) -> &T {
        &self.value
    }

    fn value_in<V: Units>(&self, _: V) -> T
    where
        T: Real,
    {
        Conversion::between(self.terms, V::TERMS).apply(self.value)
    }
}
