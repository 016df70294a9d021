//! The methods of a quantity that holds a small vector of floats.
//!
//! They are in a trait, since a second inherent `x` would make the path `Quantity::x` ambiguous
//! for a program that uses nalgebra.

use core::ops::{Div, IndexMut, Mul};

use super::Vector;
use crate::number::Number;
use crate::operation::{Comparing, Dividing, FromZero, Multiplying, Raising, Squaring, Summing};
use crate::quantity::math::Argument;
use crate::quantity::ops::{OperandOf, QuantityLike};
use crate::quantity::{Qty, Quantity};
use crate::sealed::Sealed;
use crate::units::{Supports, Transform, Units};

/// A small vector of floats with its own geometry, such as those of glam. Its quantities have the
/// methods of [`VectorQuantity`], which has an example.
///
/// Implement it after [`impl_container!`](crate::impl_container).
pub trait Geometry: Vector + Number + Copy + IndexMut<usize, Output = Self::Scalar> {
    /// The number of components, which is at least 2.
    const LENGTH: usize;

    /// The dot product.
    fn dot(self, other: Self) -> Self::Scalar;

    /// The Euclidean length.
    fn length(self) -> Self::Scalar;

    /// The vector of length 1 in this direction.
    fn normalize(self) -> Self;

    /// The sum of the components.
    fn element_sum(self) -> Self::Scalar;
}

/// A [`Geometry`] with at least three components, whose quantities have [`z`](VectorQuantity::z).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no `z`",
    note = "a vector of two components has `x` and `y`"
)]
pub trait HasZ {}

/// A [`Geometry`] with three components, whose quantities have [`cross`](VectorQuantity::cross).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no cross product",
    note = "it takes two vectors of three components"
)]
pub trait HasCross {
    /// The cross product.
    fn cross(self, other: Self) -> Self;
}

/// The methods of a quantity that holds the [`Geometry`] `V` in the units `U`. The prelude brings
/// them into scope. This trait is sealed.
///
/// They have the names of those for nalgebra. A product takes a quantity or a bare vector, or a
/// reference to either. The [guide](crate::guide::other_crates#glam) has more examples.
///
/// ```
/// # #[cfg(feature = "glam")] {
/// use glam::Vec3;
/// use unitful::prelude::*;
///
/// let (arm, force) = (Vec3::X * u!("m"), Vec3::new(0.0, 3.0, 4.0) * u!("N"));
/// assert_eq!(force.norm().to_string(), "5 N");
/// assert_eq!(arm.cross(force).z().to_string(), "3 N m");
/// # }
/// ```
pub trait VectorQuantity<V: Geometry, D, U>: Sealed {
    #[doc(hidden)]
    fn vector(&self) -> V;

    /// The component at an index.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[inline]
    #[track_caller]
    fn at(&self, index: usize) -> Quantity<V::Scalar, D, U> {
        Quantity::wrap(self.vector()[index])
    }

    /// Replaces a component with a quantity in any unit of the dimension.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[track_caller]
    fn set(&mut self, index: usize, component: impl Argument<V::Scalar, U, Comparing>);

    /// The first component.
    #[inline]
    fn x(&self) -> Quantity<V::Scalar, D, U> {
        self.at(0)
    }

    /// The second component.
    #[inline]
    fn y(&self) -> Quantity<V::Scalar, D, U> {
        self.at(1)
    }

    /// The third component.
    #[inline]
    fn z(&self) -> Quantity<V::Scalar, D, U>
    where
        V: HasZ,
    {
        self.at(2)
    }

    /// The components, in order.
    #[inline]
    fn quantities(&self) -> impl ExactSizeIterator<Item = Quantity<V::Scalar, D, U>> {
        (0..V::LENGTH).map(|index| self.at(index))
    }

    /// The sum of the components.
    #[inline]
    #[doc(alias = "sum")]
    fn element_sum(&self) -> Quantity<V::Scalar, D, U>
    where
        U: Supports<Summing>,
    {
        Quantity::wrap(self.vector().element_sum())
    }

    /// The Euclidean length.
    #[inline]
    #[doc(alias = "length", alias = "magnitude")]
    fn norm(&self) -> Quantity<V::Scalar, D, U>
    where
        U: Supports<FromZero>,
    {
        Quantity::wrap(self.vector().length())
    }

    /// The square of the Euclidean length.
    #[inline]
    #[doc(alias = "length_squared")]
    fn norm_squared(&self) -> Qty<U::Output, V::Scalar>
    where
        U: Supports<Raising> + Transform<Squaring, Output: Units>,
    {
        Quantity::wrap(self.vector().dot(self.vector()))
    }

    /// The direction, as a bare vector of length 1.
    #[inline]
    fn normalize(&self) -> V
    where
        U: Supports<FromZero>,
    {
        self.vector().normalize()
    }

    /// The dot product, in the product of the units.
    #[inline]
    fn dot<W>(&self, rhs: impl QuantityLike<Number = V, Units = W>) -> Qty<W::Output, V::Scalar>
    where
        W: OperandOf<U, Multiplying, Output: Units>,
    {
        Quantity::wrap(self.vector().dot(rhs.into_number()))
    }

    /// The cross product, in the product of the units.
    #[inline]
    fn cross<W>(&self, rhs: impl QuantityLike<Number = V, Units = W>) -> Qty<W::Output, V>
    where
        V: HasCross,
        W: OperandOf<U, Multiplying, Output: Units>,
    {
        Quantity::wrap(self.vector().cross(rhs.into_number()))
    }

    /// The product component by component, which `*` gives too.
    #[inline]
    fn component_mul<W>(&self, rhs: impl QuantityLike<Number = V, Units = W>) -> Qty<W::Output, V>
    where
        V: Mul<V, Output = V>,
        W: OperandOf<U, Multiplying, Output: Units>,
    {
        Quantity::wrap(<V as Mul<V>>::mul(self.vector(), rhs.into_number()))
    }

    /// The quotient component by component, which `/` gives too.
    #[inline]
    fn component_div<W>(&self, rhs: impl QuantityLike<Number = V, Units = W>) -> Qty<W::Output, V>
    where
        V: Div<V, Output = V>,
        W: OperandOf<U, Dividing, Output: Units>,
    {
        Quantity::wrap(<V as Div<V>>::div(self.vector(), rhs.into_number()))
    }
}

impl<V: Geometry, D, U> VectorQuantity<V, D, U> for Quantity<V, D, U> {
    #[inline(always)]
    fn vector(&self) -> V {
        *self.value_ref()
    }

    #[inline]
    fn set(&mut self, index: usize, component: impl Argument<V::Scalar, U, Comparing>) {
        self.value_mut()[index] = component.adapt();
    }
}
