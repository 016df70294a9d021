//! nalgebra's vectors and matrices as the number of a quantity.

mod matrix;

use core::ops::{Index, IndexMut, Mul};

use nalgebra::allocator::{Allocator, SameShapeAllocator};
use nalgebra::constraint::{DimEq, SameNumberOfColumns, SameNumberOfRows, ShapeConstraint};
use nalgebra::{
    ClosedAddAssign, ClosedDivAssign, ClosedMulAssign, ClosedSubAssign, Const, DefaultAllocator,
    Dim, Matrix, MatrixCross, MatrixSum, OMatrix, RawStorage, RawStorageMut, Rotation, Scalar,
    SimdComplexField, Storage, ToTypenum, UnitComplex, UnitQuaternion,
};
use num_traits::Zero;
use typenum::{Cmp, Greater, U0, U1, U2};

use super::container::scope::*;
use crate::convert::Readings;
use crate::number::validated_result;
use crate::operation::{
    Comparing, Dividing, DividingElements, FromZero, Raising, Squaring, Summing,
};
use crate::quantity::Argument;
use crate::quantity::ops::OperandOf;
use crate::units::{NoUnits, Transform};

#[doc(hidden)]
impl<A: DivideExactly<A, Output: KeepsType<A>>> OperandOf<A, DividingElements> for A {
    type Output = A;

    fn operate_on(self, left: A) -> Result<A, ConversionError> {
        Ok(left.divide_exactly(self, Readings::<NoUnits, NoUnits>::VALUE).kept())
    }
}

impl<A: Scalar, R: Dim, C: Dim, S: Storage<A, R, C>> MapElements for Matrix<A, R, C, S>
where
    DefaultAllocator: Allocator<R, C>,
{
    type Element = A;
    type Owned = OMatrix<A, R, C>;

    #[inline]
    fn map_elements(self, mut map: impl FnMut(A) -> A) -> Self::Owned {
        let mut owned = self.into_owned();
        owned.as_mut_slice().iter_mut().for_each(|element| *element = map(element.clone()));
        owned
    }
}

impl<A: Scalar, R: Dim, C: Dim, S: Storage<A, R, C>> MapElements for &Matrix<A, R, C, S>
where
    DefaultAllocator: Allocator<R, C>,
{
    type Element = A;
    type Owned = OMatrix<A, R, C>;

    #[inline]
    fn map_elements(self, map: impl FnMut(A) -> A) -> Self::Owned {
        self.map(map)
    }
}

impl<A: Scalar, R: Dim, C: Dim, S, R2: Dim, C2: Dim, S2> Pairs<Matrix<A, R2, C2, S2>, A>
    for Matrix<A, R, C, S>
where
    S: RawStorageMut<A, R, C>,
    S2: RawStorage<A, R2, C2>,
{
    #[inline]
    fn has_shape_of(&self, rhs: &Matrix<A, R2, C2, S2>) -> bool {
        self.shape() == rhs.shape()
    }

    #[inline]
    fn map_pairs(&mut self, rhs: &Matrix<A, R2, C2, S2>, mut map: impl FnMut(A, A) -> A) {
        assert_eq!(self.shape(), rhs.shape(), "the two matrices differ in shape");
        for column in 0..self.ncols() {
            for row in 0..self.nrows() {
                let element = &mut self[(row, column)];
                *element = map(element.clone(), rhs[(row, column)].clone());
            }
        }
    }
}

impl<A, R: Dim, C: Dim, S: RawStorage<A, R, C>> Elements<A> for Matrix<A, R, C, S> {
    fn each(&self, visit: impl FnMut(&A)) {
        self.iter().for_each(visit);
    }
}

impl<A: Number, R: Dim, C: Dim, S, R2: Dim, C2: Dim, S2> ValidatePairs<Matrix<A, R2, C2, S2>>
    for Matrix<A, R, C, S>
where
    S: RawStorage<A, R, C>,
    S2: RawStorage<A, R2, C2>,
{
    fn validate_pairs(&self, step: Step, rhs: &Matrix<A, R2, C2, S2>, units: impl Operands) {
        if step != Step::Product && self.shape() == rhs.shape() {
            self.iter()
                .zip(rhs.iter())
                .for_each(|(own, other)| validate::<A>(own, step, other, units));
        } else if step == Step::Product && self.ncols() == rhs.nrows() {
            for row in 0..self.nrows() {
                for column in 0..rhs.ncols() {
                    let factors = |at| [&self[(row, at)], &rhs[(at, column)]].map(A::number_parts);
                    (0..self.ncols())
                        .map(factors)
                        .map(|[own, other]| validated_result::<A>(own, step, other, units))
                        .reduce(|total, term| validated_result::<A>(total, Step::Sum, term, units));
                }
            }
        }
    }
}

macro_rules! sum_shapes {
    ($($matrix:ty: $into_sum:ident;)*) => {$(
        impl<A: Scalar, R: Dim, C: Dim, S: Storage<A, R, C>, R2: Dim, C2: Dim, S2>
            SumShape<Matrix<A, R2, C2, S2>> for $matrix
        where
            DefaultAllocator: SameShapeAllocator<R, C, R2, C2>,
            ShapeConstraint: SameNumberOfRows<R, R2> + SameNumberOfColumns<C, C2>,
        {
            type Output = MatrixSum<A, R, C, R2, C2>;

            #[inline]
            fn in_sum_shape(self, _: &Matrix<A, R2, C2, S2>) -> Self::Output {
                self.$into_sum()
            }
        }
    )*};
}

sum_shapes! {
    Matrix<A, R, C, S>: into_owned_sum;
    &Matrix<A, R, C, S>: clone_owned_sum;
}

container!(
    [A: Number, R, C, S,] Matrix<A, R, C, S>,
    with [R2, C2, S2,] Matrix<A, R2, C2, S2>,
    after Coefficient<A> = Coefficient
);

/// A scalar to the left of a matrix. nalgebra takes only primitive numbers there, so this one
/// changes sides, which serves generic and complex elements too.
pub struct Coefficient<A>(A);

impl<A, M: Mul<A>> Mul<M> for Coefficient<A> {
    type Output = M::Output;

    #[inline(always)]
    fn mul(self, matrix: M) -> M::Output {
        matrix * self.0
    }
}

/// `rotation * vector`, which keeps the units.
macro_rules! rotations {
    ($([$($generics:tt)*] $rotation:ty;)*) => {$(
        rotations!(@ [$($generics)*] $rotation, Quantity<Matrix<A, R, C, S>, D, U>, Matrix<A, R, C, S>);
        rotations!(@ ['a, $($generics)*] $rotation, &'a Quantity<Matrix<A, R, C, S>, D, U>, &'a Matrix<A, R, C, S>);
        crate::__operators!(times_tagged [$($generics)*] $rotation);
    )*};
    (@ [$($generics:tt)*] $rotation:ty, $quantity:ty, $matrix:ty) => {
        impl<$($generics)* R, C, S, D, U: Supports<Multiplying>> Mul<$quantity> for $rotation
        where
            Self: Mul<$matrix>,
        {
            type Output = Quantity<<Self as Mul<$matrix>>::Output, D, U>;

            #[inline(always)]
            fn mul(self, rhs: $quantity) -> Self::Output {
                Quantity::wrap(<Self as Mul<$matrix>>::mul(self, rhs.into_number()))
            }
        }
    };
}

rotations! {
    [A: Number, const N: usize,] Rotation<A, N>;
    [A: Number,] UnitComplex<A>;
    [A: Number,] UnitQuaternion<A>;
}

/// A matrix of quantities, as one quantity.
impl<A: Scalar, D, U, R: Dim, C: Dim, S> From<Matrix<Quantity<A, D, U>, R, C, S>>
    for Quantity<OMatrix<A, R, C>, D, U>
where
    Quantity<A, D, U>: Scalar,
    S: Storage<Quantity<A, D, U>, R, C>,
    DefaultAllocator: Allocator<R, C>,
{
    #[inline]
    fn from(quantities: Matrix<Quantity<A, D, U>, R, C, S>) -> Self {
        Self::wrap(quantities.map(Quantity::value))
    }
}

macro_rules! coordinates {
    ($($name:ident: $index:literal $typenum:ident),*) => {
        /// The coordinates of a vector, with the feature `nalgebra`. The
        /// [guide](crate::guide::other_crates#nalgebra) has examples.
        impl<A: Scalar, const N: usize, S, D, U> Quantity<Matrix<A, Const<N>, Const<1>, S>, D, U>
        where
            S: Storage<A, Const<N>>,
        {$(
            #[doc = concat!("The component at the index ", $index, ".")]
            #[inline]
            pub fn $name(&self) -> Quantity<A, D, U>
            where
                Const<N>: ToTypenum<Typenum: Cmp<$typenum, Output = Greater>>,
            {
                self.at($index)
            }
        )*}
    };
}

coordinates!(x: 0 U0, y: 1 U1, z: 2 U2);

/// Vectors and matrices, with the feature `nalgebra`. The
/// [guide](crate::guide::other_crates#nalgebra) has examples.
///
/// The methods follow nalgebra's. A product takes a reference to a quantity or to a bare matrix.
#[allow(clippy::type_complexity, reason = "the results spell out the types of nalgebra")]
impl<A: Scalar, R: Dim, C: Dim, S: Storage<A, R, C>, D, U> Quantity<Matrix<A, R, C, S>, D, U> {
    /// The element at an index, or at `(row, column)`.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[inline]
    #[track_caller]
    pub fn at<I>(&self, index: I) -> Quantity<A, D, U>
    where
        Matrix<A, R, C, S>: Index<I, Output = A>,
    {
        Quantity::wrap(self.value_ref()[index].clone())
    }

    /// Replaces an element with a quantity in any unit of the dimension.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds, or an exact number does not fit in this unit.
    #[inline]
    #[track_caller]
    pub fn set<I>(&mut self, index: I, element: impl Argument<A, U, Comparing>)
    where
        Matrix<A, R, C, S>: IndexMut<I, Output = A>,
    {
        self.value_mut()[index] = element.adapt();
    }

    /// The elements, column by column.
    #[inline]
    pub fn quantities(&self) -> impl ExactSizeIterator<Item = Quantity<A, D, U>> {
        self.value_ref().iter().cloned().map(Quantity::wrap)
    }

    /// A matrix whose elements are quantities. `Quantity::from` goes back.
    #[inline]
    pub fn to_quantities(&self) -> OMatrix<Quantity<A, D, U>, R, C>
    where
        Quantity<A, D, U>: Scalar,
        DefaultAllocator: Allocator<R, C>,
    {
        self.value_ref().map(Quantity::wrap)
    }

    /// The transpose.
    #[inline]
    pub fn transpose(&self) -> Quantity<OMatrix<A, C, R>, D, U>
    where
        DefaultAllocator: Allocator<C, R>,
    {
        Quantity::wrap(self.value_ref().transpose())
    }

    /// The sum of the elements.
    #[inline]
    pub fn sum(&self) -> Quantity<A, D, U>
    where
        A: ClosedAddAssign + Zero,
        U: Supports<Summing>,
    {
        Quantity::wrap(self.value_ref().sum())
    }

    /// The Euclidean length.
    #[inline]
    #[doc(alias = "magnitude")]
    pub fn norm(&self) -> Quantity<A::SimdRealField, D, U>
    where
        A: SimdComplexField,
        U: Supports<FromZero>,
    {
        Quantity::wrap(self.value_ref().norm())
    }

    /// The square of the Euclidean length.
    #[inline]
    pub fn norm_squared(&self) -> Qty<U::Output, A::SimdRealField>
    where
        A: SimdComplexField,
        U: Supports<Raising> + Transform<Squaring, Output: Units>,
    {
        Quantity::wrap(self.value_ref().norm_squared())
    }

    /// The direction, as a bare vector of length 1.
    #[inline]
    pub fn normalize(&self) -> OMatrix<A, R, C>
    where
        A: SimdComplexField,
        U: Supports<FromZero>,
        DefaultAllocator: Allocator<R, C>,
    {
        self.value_ref().normalize()
    }

    /// The dot product, in the product of the units.
    ///
    /// # Panics
    ///
    /// If the shapes differ at run time.
    #[inline]
    pub fn dot<'a, R2: Dim, C2: Dim, S2: Storage<A, R2, C2> + 'a, V>(
        &self,
        rhs: impl QuantityLike<Number = &'a Matrix<A, R2, C2, S2>, Units = V>,
    ) -> Qty<V::Output, A>
    where
        A: Zero + ClosedAddAssign + ClosedMulAssign,
        V: OperandOf<U, Multiplying, Output: Units>,
        ShapeConstraint: DimEq<R, R2> + DimEq<C, C2>,
    {
        Quantity::wrap(self.value_ref().dot(rhs.into_number()))
    }

    /// The cross product, in the product of the units.
    ///
    /// # Panics
    ///
    /// Unless both are vectors of three elements.
    #[inline]
    pub fn cross<'a, R2: Dim, C2: Dim, S2: Storage<A, R2, C2> + 'a, V>(
        &self,
        rhs: impl QuantityLike<Number = &'a Matrix<A, R2, C2, S2>, Units = V>,
    ) -> Qty<V::Output, MatrixCross<A, R, C, R2, C2>>
    where
        A: ClosedAddAssign + ClosedSubAssign + ClosedMulAssign,
        V: OperandOf<U, Multiplying, Output: Units>,
        DefaultAllocator: SameShapeAllocator<R, C, R2, C2>,
        ShapeConstraint: SameNumberOfRows<R, R2> + SameNumberOfColumns<C, C2>,
    {
        Quantity::wrap(self.value_ref().cross(rhs.into_number()))
    }

    /// The product element by element.
    ///
    /// # Panics
    ///
    /// If the shapes differ at run time.
    #[inline]
    pub fn component_mul<'a, R2: Dim, C2: Dim, S2: Storage<A, R2, C2> + 'a, V>(
        &self,
        rhs: impl QuantityLike<Number = &'a Matrix<A, R2, C2, S2>, Units = V>,
    ) -> Qty<V::Output, MatrixSum<A, R, C, R2, C2>>
    where
        A: ClosedMulAssign,
        V: OperandOf<U, Multiplying, Output: Units>,
        DefaultAllocator: SameShapeAllocator<R, C, R2, C2>,
        ShapeConstraint: SameNumberOfRows<R, R2> + SameNumberOfColumns<C, C2>,
    {
        Quantity::wrap(self.value_ref().component_mul(rhs.into_number()))
    }

    /// The quotient element by element. It refuses integers, which would truncate.
    ///
    /// # Panics
    ///
    /// If the shapes differ at run time.
    #[inline]
    pub fn component_div<'a, R2: Dim, C2: Dim, S2: Storage<A, R2, C2> + 'a, V>(
        &self,
        rhs: impl QuantityLike<Number = &'a Matrix<A, R2, C2, S2>, Units = V>,
    ) -> Qty<V::Output, MatrixSum<A, R, C, R2, C2>>
    where
        A: ClosedDivAssign + OperandOf<A, DividingElements>,
        V: OperandOf<U, Dividing, Output: Units>,
        DefaultAllocator: SameShapeAllocator<R, C, R2, C2>,
        ShapeConstraint: SameNumberOfRows<R, R2> + SameNumberOfColumns<C, C2>,
    {
        Quantity::wrap(self.value_ref().component_div(rhs.into_number()))
    }
}
