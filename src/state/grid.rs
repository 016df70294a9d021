//! The numbers of a matrix, and the way from them to nalgebra.

use core::ops::{Index, IndexMut};

use nalgebra::{MatrixView, MatrixViewMut};

use super::float::{Float, cast, with_float};
use super::size::{Columns, Size};
use crate::Real;

/// `R` by `C` numbers, stored column by column as nalgebra stores them.
#[derive(Clone, Copy)]
pub struct Grid<T: Copy, R: Size, C: Size>(Columns<T, R, C>);

impl<T: Real, R: Size, C: Size> Grid<T, R, C> {
    #[inline]
    pub fn zeros() -> Self {
        Self(C::repeat(R::repeat(T::literal(0.0))))
    }

    #[inline]
    pub fn from_fn(mut number: impl FnMut(usize, usize) -> T) -> Self {
        let mut grid = Self::zeros();
        for column in 0..C::DIM {
            for row in 0..R::DIM {
                grid[(row, column)] = number(row, column);
            }
        }
        grid
    }

    /// Takes the numbers column by column, and casts each to `T`.
    #[inline]
    pub fn from_slice<N: Real>(numbers: &[N]) -> Self {
        let mut grid = Self::zeros();
        grid.update(numbers, |_, number| number);
        grid
    }

    #[inline]
    pub fn as_slice(&self) -> &[T] {
        R::flatten(self.0.as_ref())
    }

    #[inline]
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        R::flatten_mut(self.0.as_mut())
    }

    /// Combines each number with the one at its place in `others`.
    #[inline]
    pub fn update<N: Real>(&mut self, others: &[N], combine: impl Fn(T, T) -> T) {
        debug_assert_eq!(others.len(), R::DIM * C::DIM);
        for (number, other) in self.as_mut_slice().iter_mut().zip(others) {
            *number = combine(*number, cast(*other));
        }
    }

    /// The product with the matrix of `C` rows and `K` columns whose numbers are `right`.
    #[inline]
    pub fn times<K: Size, N: Real>(&self, right: &[N]) -> Grid<T, R, K> {
        with_float!(F = T => {
            let left = Grid::<F, R, C>::from_slice(self.as_slice());
            Grid::from_slice(left.product(&Grid::<F, C, K>::from_slice(right)).as_slice())
        })
    }

    /// The inverse. The caller checks that `R` and `C` are equal.
    #[inline]
    pub fn try_inverse<N: Real>(&self) -> Option<Grid<N, C, R>> {
        with_float!(F = T => {
            let mut square = Grid::<F, R, R>::from_slice(self.as_slice());
            R::invert(&mut square.0).then(|| Grid::from_slice(square.as_slice()))
        })
    }
}

impl<F: Float, R: Size, C: Size> Grid<F, R, C> {
    /// nalgebra multiplies views of any size, where an owned matrix would need a further bound.
    #[inline]
    fn view(&self) -> MatrixView<'_, F, R, C> {
        MatrixView::from_slice_generic(self.as_slice(), R::name(), C::name())
    }

    #[inline]
    fn product<K: Size>(&self, right: &Grid<F, C, K>) -> Grid<F, R, K> {
        let mut product = Grid::<F, R, K>::zeros();
        let numbers = product.as_mut_slice();
        let mut view = MatrixViewMut::from_slice_generic(numbers, R::name(), K::name());
        self.view().mul_to(&right.view(), &mut view);
        product
    }
}

impl<T: Copy, R: Size, C: Size> Index<(usize, usize)> for Grid<T, R, C> {
    type Output = T;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &T {
        &R::flatten(self.0.as_ref())[column * R::DIM + row]
    }
}

impl<T: Copy, R: Size, C: Size> IndexMut<(usize, usize)> for Grid<T, R, C> {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut T {
        &mut R::flatten_mut(self.0.as_mut())[column * R::DIM + row]
    }
}
