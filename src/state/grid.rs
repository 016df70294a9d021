//! The numbers of a matrix, and the way from them to nalgebra.

use core::ops::{Index, IndexMut};

use nalgebra::{Const, MatrixView, SMatrix};

use super::float::{Float, with_float};
use super::size::{Calculation, FromFloats, Size};
use crate::Real;

/// `R` by `C` numbers, stored column by column as nalgebra stores them.
#[derive(Clone, Copy)]
pub struct Grid<T: Copy, R: Size, C: Size>(C::Array<R::Array<T>>);

impl<T: Real, R: Size, C: Size> Grid<T, R, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn zeros() -> Self {
        Self(C::repeat(R::repeat(T::literal(0.0))))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn from_fn(mut number: impl FnMut(usize, usize) -> T) -> Self {
        let mut grid = Self::zeros();
        for column in 0..C::DIM {
            for row in 0..R::DIM {
                grid[(row, column)] = number(row, column);
            }
        }
        grid
    }

    /// Takes the numbers column by column.
    #[inline]
    pub fn from_slice(numbers: &[T]) -> Self {
        let mut grid = Self::zeros();
        grid.as_mut_slice().copy_from_slice(numbers);
        grid
    }

    #[inline(always)]
    pub fn as_slice(&self) -> &[T] {
        R::flatten(self.0.as_ref())
    }

    #[inline(always)]
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        R::flatten_mut(self.0.as_mut())
    }

    /// Combines each number with the one at its place in `other`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn update(&mut self, other: &Self, combine: impl Fn(T, T) -> T) {
        for (number, &other) in self.as_mut_slice().iter_mut().zip(other.as_slice()) {
            *number = combine(*number, other);
        }
    }

    /// The product with `right`. Here and below, the caller sees to it that `N` is `T`.
    #[inline]
    pub fn times<K: Size, N: Real>(self, right: Grid<N, C, K>) -> Grid<T, R, K> {
        with_float!(F = T => {
            let (left, right) = (F::slice_of(self.as_slice()), F::slice_of(right.as_slice()));
            R::calculate::<F, K, _>(Product { left, right, inner: C::name() })
        })
    }

    #[inline]
    pub fn transpose<N: Real>(&self) -> Grid<N, C, R> {
        with_float!(F = T => C::calculate::<F, R, _>(Transpose(F::slice_of(self.as_slice()))))
    }

    /// The inverse. The caller checks that `R` and `C` are equal.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_inverse<N: Real>(&self) -> Option<Grid<N, C, R>> {
        with_float!(F = T => R::invert(F::slice_of(self.as_slice())))
    }
}

impl<T: Real, R: Size, C: Size> FromFloats for Grid<T, R, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_floats<F: Float>(numbers: &[F]) -> Self {
        let mut grid = Self::zeros();
        F::slice_of_mut(grid.as_mut_slice()).copy_from_slice(numbers);
        grid
    }
}

struct Product<'a, F, K> {
    left: &'a [F],
    right: &'a [F],
    /// The columns on the left, and the rows on the right.
    inner: K,
}

impl<F: Float, K: Size> Calculation<F> for Product<'_, F, K> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<const R: usize, const C: usize>(self) -> SMatrix<F, R, C> {
        let left = MatrixView::from_slice_generic(self.left, Const::<R>, self.inner);
        left * MatrixView::from_slice_generic(self.right, self.inner, Const::<C>)
    }
}

struct Transpose<'a, F>(&'a [F]);

impl<F: Float> Calculation<F> for Transpose<'_, F> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<const R: usize, const C: usize>(self) -> SMatrix<F, R, C> {
        MatrixView::from_slice_generic(self.0, Const::<C>, Const::<R>).transpose()
    }
}

impl<T: Copy, R: Size, C: Size> Index<(usize, usize)> for Grid<T, R, C> {
    type Output = T;

    #[inline(always)]
    fn index(&self, (row, column): (usize, usize)) -> &T {
        &R::flatten(self.0.as_ref())[column * R::DIM + row]
    }
}

impl<T: Copy, R: Size, C: Size> IndexMut<(usize, usize)> for Grid<T, R, C> {
    #[inline(always)]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut T {
        &mut R::flatten_mut(self.0.as_mut())[column * R::DIM + row]
    }
}
