//! The operators of a matrix. The page of `Matrix` has a table of them, in place of these impls.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use nalgebra::U1;

use super::axis::Axis;
use super::float::cast;
use super::grid::Grid;
use super::matrix::Matrix;
use super::operand::{AsMatrix, AsNumber, AsQuantity, AsVector, Operand, Product};
use super::rate::{Rate, TimeStep};
use super::vector::State;
use crate::operation::Multiplying;
use crate::quantity::ops as quantity;
use crate::{Quantity, Real};

impl<R: Axis, C: Axis> Matrix<R, C> {
    #[inline]
    pub(super) fn map(mut self, change: impl Fn(R::Number) -> R::Number) -> Self {
        self.grid.as_mut_slice().iter_mut().for_each(|number| *number = change(*number));
        self
    }
}

#[diagnostic::do_not_recommend]
impl<R: Axis, C: Axis> Operand for Matrix<R, C> {
    type Form = AsMatrix;
}

#[doc(hidden)]
impl<R: Axis, C: Axis, Rhs: Operand<Form: Product<Self, Rhs>>> Mul<Rhs> for Matrix<R, C> {
    type Output = <Rhs::Form as Product<Self, Rhs>>::Output;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, rhs: Rhs) -> Self::Output {
        Rhs::Form::product(self, rhs)
    }
}

// The result comes from the check. After a wrong product it is then unknown, and causes no further error.
impl<R: Axis, C: Axis, R2: Axis, C2: Axis> Product<Matrix<R, C>, Matrix<R2, C2>> for AsMatrix
where
    (): MatricesMultiply<R, C, R2, C2>,
{
    type Output = <() as MatricesMultiply<R, C, R2, C2>>::Output;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn product(left: Matrix<R, C>, right: Matrix<R2, C2>) -> Self::Output {
        <()>::multiply(left, right)
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply `Matrix<{R}, {C}>` by `Matrix<{R2}, {C2}>`: the columns on the left are `{C}`, but the rows on the right are `{R2}`",
    label = "`{C}` meets `{R2}` here",
    note = "if one of the two is `Per` of something, a `.transpose()` or a `.try_inverse()` is missing, as in `f * p * f.transpose()`",
    note = "otherwise check the order of the factors: `Matrix<A, B> * Matrix<B, C>` is a `Matrix<A, C>`"
)]
pub trait MatricesMultiply<R: Axis, C: Axis, R2: Axis, C2: Axis> {
    type Output;

    fn multiply(left: Matrix<R, C>, right: Matrix<R2, C2>) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<R: Axis, K: Axis, C: Axis> MatricesMultiply<R, K, K, C> for () {
    type Output = Matrix<R, C>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn multiply(left: Matrix<R, K>, right: Matrix<K, C>) -> Matrix<R, C> {
        Matrix::new(left.grid.times(right.grid))
    }
}

impl<R: Axis, C: Axis, V> Product<Matrix<R, C>, V> for AsVector
where
    (): MatrixTakes<R, C, V>,
{
    type Output = <() as MatrixTakes<R, C, V>>::Output;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn product(matrix: Matrix<R, C>, vector: V) -> Self::Output {
        <()>::apply(matrix, vector)
    }
}

#[diagnostic::on_unimplemented(
    message = "`Matrix<{R}, {C}>` takes a `{C}`, but this is a `{V}`",
    label = "this is not a `{C}`",
    note = "`Matrix<A, B> * B` is an `A`; look for a missing factor, or use `solve` to go the other way"
)]
pub trait MatrixTakes<R: Axis, C: Axis, V> {
    type Output;

    fn apply(matrix: Matrix<R, C>, vector: V) -> Self::Output;
}

#[diagnostic::do_not_recommend]
impl<R: Axis, C: Axis> MatrixTakes<R, C, C> for () {
    type Output = R;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn apply(matrix: Matrix<R, C>, vector: C) -> R {
        let column = Grid::<_, _, U1>::from_slice(C::numbers_of(&vector).as_ref());
        R::from_numbers(matrix.grid.times(column).as_slice())
    }
}

// Either float scales any matrix, so that `p * 0.5` works where the float type is generic.
impl<R: Axis, C: Axis, N: Real> Product<Matrix<R, C>, N> for AsNumber {
    type Output = Matrix<R, C>;

    #[inline]
    fn product(matrix: Matrix<R, C>, factor: N) -> Matrix<R, C> {
        matrix.map(|number| number * cast(factor))
    }
}

impl<X: State, C: Axis, T: Real, D, U> Product<Matrix<Rate<X>, C>, Quantity<T, D, U>> for AsQuantity
where
    U: TimeStep<Matrix<Rate<X>, C>>,
{
    type Output = Matrix<X, C>;

    #[inline]
    fn product(matrix: Matrix<Rate<X>, C>, time: Quantity<T, D, U>) -> Matrix<X, C> {
        Matrix::new(matrix.map(|number| number * cast(U::seconds(*time.value_ref()))).grid)
    }
}

#[doc(hidden)]
impl<R: Axis, C: Axis, N: Real> Div<N> for Matrix<R, C> {
    type Output = Self;

    #[inline]
    fn div(self, divisor: N) -> Self {
        self.map(|number| number / cast(divisor))
    }
}

#[doc(hidden)]
impl<R: Axis, C: Axis, N: Real> MulAssign<N> for Matrix<R, C> {
    #[inline]
    fn mul_assign(&mut self, factor: N) {
        *self = *self * factor;
    }
}

#[doc(hidden)]
impl<R: Axis, C: Axis, N: Real> DivAssign<N> for Matrix<R, C> {
    #[inline]
    fn div_assign(&mut self, divisor: N) {
        *self = *self / divisor;
    }
}

#[doc(hidden)]
impl<R: Axis, C: Axis> Neg for Matrix<R, C> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.map(Neg::neg)
    }
}

macro_rules! floats_on_the_left {
    ($($float:ident)*) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<R: Axis<Number = $float>, C: Axis> Mul<Matrix<R, C>> for $float {
            type Output = Matrix<R, C>;

            #[inline]
            fn mul(self, matrix: Matrix<R, C>) -> Matrix<R, C> {
                matrix * self
            }
        }
    )*};
}

floats_on_the_left!(f32 f64);

/// `time * rate` and `time * matrix`, which are the products with the sides exchanged.
macro_rules! times_on_the_left {
    ($([$($generics:tt)*] $right:ty;)*) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> quantity::Operand for $right {
            type Form = Self;

            #[inline]
            fn into_form(self) -> Self {
                self
            }
        }

        #[doc(hidden)]
        impl<$($generics)*, T, D, U> quantity::ProductWith<Multiplying, Quantity<T, D, U>> for $right
        where
            AsQuantity: Product<Self, Quantity<T, D, U>>,
        {
            type Output = <AsQuantity as Product<Self, Quantity<T, D, U>>>::Output;

            #[inline]
            fn product_with(self, time: Quantity<T, D, U>) -> Self::Output {
                AsQuantity::product(self, time)
            }
        }
    )*};
}

times_on_the_left! {
    [X: State] Rate<X>;
    [X: State, C: Axis] Matrix<Rate<X>, C>;
}

/// Holds if `Self` is `Matrix<R, C>`.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract `Matrix<{R}, {C}>` and `{Self}`: their axes differ",
    label = "this is not a `Matrix<{R}, {C}>`",
    note = "look for a missing factor or `.transpose()`; a `Covariance<X>` is a `Matrix<X, Per<X>>`",
    note = "a matrix of rates adds to a matrix of states once it is multiplied by a time"
)]
pub trait MatrixSummand<R: Axis, C: Axis> {
    fn as_matrix(&self) -> &Matrix<R, C>;
}

#[diagnostic::do_not_recommend]
impl<R: Axis, C: Axis> MatrixSummand<R, C> for Matrix<R, C> {
    #[inline]
    fn as_matrix(&self) -> &Self {
        self
    }
}

macro_rules! sums {
    ($($operator:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[doc(hidden)]
        impl<R: Axis, C: Axis, Rhs: MatrixSummand<R, C>> $operator<Rhs> for Matrix<R, C> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(mut self, rhs: Rhs) -> Self {
                self.grid.update(&rhs.as_matrix().grid, $operator::$method);
                self
            }
        }

        #[doc(hidden)]
        impl<R: Axis, C: Axis, Rhs: MatrixSummand<R, C>> $assign<Rhs> for Matrix<R, C> {
            #[inline]
            fn $assign_method(&mut self, rhs: Rhs) {
                self.grid.update(&rhs.as_matrix().grid, $operator::$method);
            }
        }
    )*};
}

sums! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}
