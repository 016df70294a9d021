//! The length of an axis, as a type.
//!
//! A length cannot be an associated constant, since generic code may not size an array by one.

use nalgebra::{Const, DimName, SMatrix};

use super::float::Float;
use super::inverse::inverse;

/// `Const<N>`, with what generic code needs of `[E; N]`.
pub trait Size: DimName {
    /// `[E; N]`.
    type Array<E: Copy>: Copy + AsRef<[E]> + AsMut<[E]>;

    fn repeat<E: Copy>(element: E) -> Self::Array<E>;

    fn flatten<E: Copy>(arrays: &[Self::Array<E>]) -> &[E];

    fn flatten_mut<E: Copy>(arrays: &mut [Self::Array<E>]) -> &mut [E];

    /// Runs a calculation whose result has this many rows and `C` columns.
    fn calculate<F: Float, C: Size, Out: FromFloats>(calculation: impl Calculation<F>) -> Out;

    /// The second half of `calculate`, where this is the number of columns.
    fn calculate_rows<F: Float, const R: usize, Out: FromFloats>(it: impl Calculation<F>) -> Out;

    /// The inverse of a square matrix of this size.
    fn invert<F: Float, Out: FromFloats>(numbers: &[F]) -> Option<Out>;
}

/// A call to nalgebra, which needs the size of its result as two constants.
pub trait Calculation<F> {
    fn run<const R: usize, const C: usize>(self) -> SMatrix<F, R, C>;
}

/// What receives the numbers of a result, column by column.
pub trait FromFloats {
    fn from_floats<F: Float>(numbers: &[F]) -> Self;
}

impl<const N: usize> Size for Const<N> {
    type Array<E: Copy> = [E; N];

    #[inline]
    fn repeat<E: Copy>(element: E) -> [E; N] {
        [element; N]
    }

    #[inline]
    fn flatten<E: Copy>(arrays: &[[E; N]]) -> &[E] {
        arrays.as_flattened()
    }

    #[inline]
    fn flatten_mut<E: Copy>(arrays: &mut [[E; N]]) -> &mut [E] {
        arrays.as_flattened_mut()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn calculate<F: Float, C: Size, Out: FromFloats>(calculation: impl Calculation<F>) -> Out {
        C::calculate_rows::<F, N, Out>(calculation)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn calculate_rows<F: Float, const R: usize, Out: FromFloats>(it: impl Calculation<F>) -> Out {
        Out::from_floats(it.run::<R, N>().as_slice())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn invert<F: Float, Out: FromFloats>(numbers: &[F]) -> Option<Out> {
        Some(Out::from_floats(inverse(SMatrix::<F, N, N>::from_column_slice(numbers))?.as_slice()))
    }
}
