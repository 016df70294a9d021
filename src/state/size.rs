//! The length of an axis, as a type.
//!
//! A length cannot be an associated constant, since generic code may not size an array by one.

use nalgebra::{ArrayStorage, Const, DimName, SMatrix};

use super::float::Float;
use super::inverse::invert;

/// `Const<N>`, with what generic code needs of `[E; N]`.
pub trait Size: DimName {
    /// `[E; N]`.
    type Array<E: Copy>: Copy + AsRef<[E]> + AsMut<[E]>;

    fn repeat<E: Copy>(element: E) -> Self::Array<E>;

    fn flatten<E: Copy>(arrays: &[Self::Array<E>]) -> &[E];

    fn flatten_mut<E: Copy>(arrays: &mut [Self::Array<E>]) -> &mut [E];

    /// Inverts the square matrix with these columns in place, and returns whether it has an inverse.
    fn invert<F: Float>(columns: &mut Columns<F, Self, Self>) -> bool;
}

/// `[[T; R]; C]`.
pub type Columns<T, R, C> = <C as Size>::Array<<R as Size>::Array<T>>;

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

    #[inline]
    fn invert<F: Float>(columns: &mut [[F; N]; N]) -> bool {
        let matrix = SMatrix::from_array_storage(ArrayStorage(*columns));
        let mut inverse = matrix;
        let exists = invert(&matrix, &mut inverse);
        *columns = inverse.data.0;
        exists
    }
}
