//! The methods of a matrix whose entries all have one unit.

use nalgebra::allocator::Allocator;
use nalgebra::{
    ClosedAddAssign, ComplexField, Const, DefaultAllocator, Dim, Matrix, OMatrix, OVector, Scalar,
    Storage, U1,
};
use num_traits::Zero;

use crate::generic::{PowUnits, Raised};
use crate::quantity::{Qty, Quantity, ScalarUnits};

/// The rows and the columns of a matrix, with the feature `nalgebra`.
///
/// ```
/// use nalgebra::{Matrix2, RowVector2, Vector2};
/// use unitful::prelude::*;
///
/// let stiffness = Matrix2::new(1.0, 2.0, 3.0, 4.0) * u!("N/mm");
/// assert_eq!(stiffness.row(0), RowVector2::new(1.0, 2.0) * u!("N/mm"));
/// assert_eq!(stiffness.column(0), Vector2::new(1.0, 3.0) * u!("N/mm"));
/// ```
impl<A: Scalar, R: Dim, C: Dim, S: Storage<A, R, C>, D, U> Quantity<Matrix<A, R, C, S>, D, U> {
    /// A copy of the row with this index.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[inline]
    #[track_caller]
    pub fn row(&self, index: usize) -> Quantity<OMatrix<A, U1, C>, D, U>
    where
        DefaultAllocator: Allocator<U1, C>,
    {
        Quantity::wrap(self.value_ref().row(index).into_owned())
    }

    /// A copy of the column with this index.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[inline]
    #[track_caller]
    pub fn column(&self, index: usize) -> Quantity<OVector<A, R>, D, U>
    where
        DefaultAllocator: Allocator<R>,
    {
        Quantity::wrap(self.value_ref().column(index).into_owned())
    }
}

/// Square matrices, with the feature `nalgebra`. For a matrix whose entries have different units, see
/// the guide to [states](crate::guide::states).
///
/// ```
/// use nalgebra::{Matrix2, Vector2};
/// use unitful::prelude::*;
///
/// let stiffness = Matrix2::new(3.0, 1.0, 2.0, 2.0) * u!("N/mm");
/// assert_eq!(stiffness.diagonal(), Vector2::new(3.0, 2.0) * u!("N/mm"));
/// assert_eq!(stiffness.trace(), 5.0 * u!("N/mm"));
/// # #[cfg(any(feature = "std", feature = "libm"))] {
/// assert_eq!(stiffness.determinant(), 4.0 * u!("N^2/mm^2"));
/// assert_eq!(stiffness.try_inverse().unwrap().at((0, 0)), 0.5 * u!("mm/N"));
/// # }
/// ```
impl<A: Scalar, N: Dim, S: Storage<A, N, N>, D, U> Quantity<Matrix<A, N, N, S>, D, U> {
    /// The diagonal, as a vector.
    ///
    /// # Panics
    ///
    /// If the matrix is not square at run time.
    #[inline]
    pub fn diagonal(&self) -> Quantity<OVector<A, N>, D, U>
    where
        DefaultAllocator: Allocator<N>,
    {
        Quantity::wrap(self.value_ref().diagonal())
    }

    /// The sum of the diagonal.
    ///
    /// # Panics
    ///
    /// If the matrix is not square at run time.
    #[inline]
    pub fn trace(&self) -> Quantity<A, D, U>
    where
        A: ClosedAddAssign + Zero,
        U: ScalarUnits,
    {
        Quantity::wrap(self.value_ref().trace())
    }

    /// The inverse, in the reciprocal unit. It is `None` where nalgebra finds the matrix singular.
    ///
    /// # Panics
    ///
    /// If the matrix is not square at run time.
    #[inline]
    #[must_use]
    pub fn try_inverse(&self) -> Option<Qty<Raised<U, -1>, OMatrix<A, N, N>>>
    where
        A: ComplexField,
        U: PowUnits<-1>,
        DefaultAllocator: Allocator<N, N>,
    {
        self.value_ref().clone_owned().try_inverse().map(Quantity::wrap)
    }
}

// The size of a matrix is a `usize` and an exponent is an `i32`, so no one impl can serve all sizes.
macro_rules! determinants {
    ($(#[$attribute:meta])* $size:literal) => {
        $(#[$attribute])*
        impl<A: ComplexField, S, D, U> Quantity<Matrix<A, Const<$size>, Const<$size>, S>, D, U>
        where
            S: Storage<A, Const<$size>, Const<$size>>,
        {
            /// The determinant, in the unit to the power of the size.
            #[inline]
            pub fn determinant(&self) -> Qty<Raised<U, $size>, A>
            where
                U: PowUnits<$size>,
            {
                Quantity::wrap(self.value_ref().determinant())
            }
        }
    };
    ($($size:literal)*) => {
        $(determinants!(#[doc(hidden)] $size);)*
    };
}

determinants! {
    /// Every square matrix of a fixed size from 1 to 16 has this method, with the feature `nalgebra`.
    /// The example for square matrices above calls it.
    3
}
determinants!(1 2 4 5 6 7 8 9 10 11 12 13 14 15 16);
