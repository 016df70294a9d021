//! ndarray's arrays and views as the number of a quantity.

use ndarray::linalg::Dot;
use ndarray::{
    Array, ArrayBase, ArrayRef, ArrayView, ArrayViewMut, Axis, Data, DataMut, DimMax,
    Dimension as Shape, NdIndex, RawData, RemoveAxis, SliceArg,
};
use num_traits::Zero;

use super::container::scope::*;
use crate::convert::Readings;
#[cfg(any(feature = "std", feature = "libm"))]
use crate::number::{Function, Real};
#[cfg(any(feature = "std", feature = "libm"))]
use crate::operation::FromZero;
use crate::operation::{Comparing, Summing};
use crate::quantity::ops::OperandOf;
use crate::quantity::{Argument, Ordered};

impl<A: Clone, S: Data<Elem = A>, I: Shape> MapElements for ArrayBase<S, I, A> {
    type Element = A;
    type Owned = Array<A, I>;

    #[inline]
    fn map_elements(self, map: impl FnMut(A) -> A) -> Array<A, I> {
        match self.try_into_owned_nocopy() {
            Ok(owned) => owned.mapv_into(map),
            Err(borrowed) => borrowed.mapv(map),
        }
    }
}

impl<A: Clone, S: Data<Elem = A>, I: Shape> MapElements for &ArrayBase<S, I, A> {
    type Element = A;
    type Owned = Array<A, I>;

    #[inline]
    fn map_elements(self, map: impl FnMut(A) -> A) -> Array<A, I> {
        self.mapv(map)
    }
}

impl<A: Clone, S: DataMut<Elem = A>, I: Shape, S2: Data<Elem = A>, I2: Shape>
    Pairs<ArrayBase<S2, I2, A>, A> for ArrayBase<S, I, A>
{
    #[inline]
    fn has_shape_of(&self, rhs: &ArrayBase<S2, I2, A>) -> bool {
        self.shape() == rhs.shape()
    }

    #[inline]
    fn map_pairs(&mut self, rhs: &ArrayBase<S2, I2, A>, mut map: impl FnMut(A, A) -> A) {
        self.zip_mut_with(rhs, |left, right| *left = map(left.clone(), right.clone()));
    }
}

impl<A, S: Data<Elem = A>, I: Shape> Elements<A> for ArrayBase<S, I, A> {
    fn each(&self, visit: impl FnMut(&A)) {
        self.iter().for_each(visit);
    }
}

impl<A: Number, S: Data<Elem = A>, I: Shape, S2: Data<Elem = A>, I2: Shape>
    ValidatePairs<ArrayBase<S2, I2, A>> for ArrayBase<S, I, A>
{
    fn validate_pairs(&self, step: Step, rhs: &ArrayBase<S2, I2, A>, units: impl Operands) {
        let rhs = rhs.view().into_dyn();
        let own = self.view().into_dyn().in_sum_shape(&rhs);
        if let Some(rhs) = rhs.broadcast(own.raw_dim()) {
            own.iter().zip(rhs).for_each(|(own, other)| validate::<A>(own, step, other, units));
        }
    }
}

impl<C: MapElements<Element = A, Owned = Array<A, I>>, A: Clone, I, S2, I2>
    SumShape<ArrayBase<S2, I2, A>> for C
where
    I: Shape + DimMax<I2>,
    S2: Data<Elem = A>,
    I2: Shape,
{
    type Output = Array<A, <I as DimMax<I2>>::Output>;

    // Shapes line up at their last axes, and an axis of length 1 takes the length of the other.
    #[inline]
    fn in_sum_shape(self, rhs: &ArrayBase<S2, I2, A>) -> Self::Output {
        let owned = self.map_elements(identity);
        let mut shape = <I as DimMax<I2>>::Output::zeros(owned.ndim().max(rhs.ndim()));
        let [mut own, mut other] = [owned.shape(), rhs.shape()].map(|lengths| lengths.iter().rev());
        for axis in (0..shape.ndim()).rev() {
            let lengths = [own.next(), other.next()];
            shape[axis] = lengths.into_iter().flatten().copied().find(|&n| n != 1).unwrap_or(1);
        }
        if owned.shape() == shape.slice() {
            owned.into_dimensionality().expect("it has as many axes")
        } else {
            owned.broadcast(shape).expect("only axes of length 1 have grown").to_owned()
        }
    }
}

/// A sum across units of an array and a scalar. `$sides` names the two.
macro_rules! meet_scalar {
    ($($left:ty, $right:ty: $sides:pat => $array:ident, $meet:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<A: Number, S: Data<Elem = A>, I: Shape, Operation, Route> Meet<Operation, $right, Route>
            for $left
        where
            A: Meet<Operation, A, Route, Output: KeepsType<A>>,
        {
            type Output = Array<A, I>;

            #[inline]
            fn try_meet(self, rhs: $right) -> Result<Array<A, I>, ConversionError> {
                let $sides = (self, rhs);
                $array.try_map_elements(|element| $meet(element).map(KeepsType::kept))
            }
        }
    )*};
}

meet_scalar! {
    ArrayBase<S, I, A>, A: (array, scalar) => array, |x: A| x.try_meet(scalar.clone());
    &ArrayBase<S, I, A>, A: (array, scalar) => array, |x: A| x.try_meet(scalar.clone());
    A, ArrayBase<S, I, A>: (scalar, array) => array, |x: A| scalar.clone().try_meet(x);
    A, &ArrayBase<S, I, A>: (scalar, array) => array, |x: A| scalar.clone().try_meet(x);
}

#[diagnostic::do_not_recommend]
impl<A: Number, S: DataMut<Elem = A>, I: Shape, N: Number + Widen<A>, Operation, Route>
    MeetInPlace<Operation, Self, N, Route> for ArrayBase<S, I, A>
where
    A: Meet<Operation, A, Route, Output: KeepsType<A>>,
{
    #[inline]
    fn meet_in_place(target: &mut Self, rhs: N) {
        let scalar = rhs.widen();
        let meet = |left: A, right: A| left.try_meet(right).map(KeepsType::kept);
        ConversionError::unwrap(target.try_map_pairs(&ndarray::aview0(&scalar), meet));
    }
}

container!(
    [A: Number, S: RawData<Elem = A>, I,] ArrayBase<S, I, A>,
    with [S2: RawData<Elem = A>, I2,] ArrayBase<S2, I2, A>,
    after A = identity
);

/// An array of quantities, as one quantity.
impl<A: Clone, D, U, S, I: Shape> From<ArrayBase<S, I, Quantity<A, D, U>>>
    for Quantity<Array<A, I>, D, U>
where
    S: Data<Elem = Quantity<A, D, U>>,
{
    #[inline]
    fn from(quantities: ArrayBase<S, I, Quantity<A, D, U>>) -> Self {
        Self::wrap(quantities.mapv(Quantity::value))
    }
}

/// Arrays, with the feature `ndarray`. The [guide](crate::guide::other_crates#ndarray) has
/// examples.
impl<A: Clone, S: Data<Elem = A>, I: Shape, D, U> Quantity<ArrayBase<S, I, A>, D, U> {
    /// The element at an index, such as `3` or `[1, 2]`.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[inline]
    #[track_caller]
    pub fn at(&self, index: impl NdIndex<I>) -> Quantity<A, D, U> {
        Quantity::wrap(self.value_ref()[index].clone())
    }

    /// Replaces an element with a quantity in any unit of the dimension.
    ///
    /// # Panics
    ///
    /// If the index is out of bounds, or an exact number does not fit in this unit.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, index: impl NdIndex<I>, element: impl Argument<A, U, Comparing>)
    where
        S: DataMut,
    {
        self.value_mut()[index] = element.adapt();
    }

    /// The elements, with the last index changing fastest.
    #[inline]
    pub fn quantities(&self) -> impl ExactSizeIterator<Item = Quantity<A, D, U>> {
        self.value_ref().iter().cloned().map(Quantity::wrap)
    }

    /// An array whose elements are quantities. `Quantity::from` goes back.
    #[inline]
    pub fn to_quantities(&self) -> Array<Quantity<A, D, U>, I> {
        self.value_ref().mapv(Quantity::wrap)
    }

    /// A view of the whole array. `view().to(unit)` converts into a new array and keeps this one.
    #[inline]
    pub fn view(&self) -> Quantity<ArrayView<'_, A, I>, D, U> {
        Quantity::wrap(self.value_ref().view())
    }

    /// A view of the part that ndarray's `s!` describes.
    ///
    /// # Panics
    ///
    /// If an index is out of bounds, or a step is zero.
    #[inline]
    #[track_caller]
    pub fn slice<P: SliceArg<I>>(&self, part: P) -> Quantity<ArrayView<'_, A, P::OutDim>, D, U> {
        Quantity::wrap(self.value_ref().slice(part))
    }

    /// [`slice`](Self::slice), for `+=` and its like.
    ///
    /// # Panics
    ///
    /// If an index is out of bounds, or a step is zero.
    #[inline]
    #[track_caller]
    pub fn slice_mut<P>(&mut self, part: P) -> Quantity<ArrayViewMut<'_, A, P::OutDim>, D, U>
    where
        P: SliceArg<I>,
        S: DataMut,
    {
        Quantity::wrap(self.value_mut().slice_mut(part))
    }

    /// A transposed view.
    #[inline]
    pub fn t(&self) -> Quantity<ArrayView<'_, A, I>, D, U> {
        Quantity::wrap(self.value_ref().t())
    }

    /// The sum of the elements.
    #[inline]
    pub fn sum(&self) -> Quantity<A, D, U>
    where
        A: Zero,
        U: Supports<Summing>,
    {
        Quantity::wrap(self.value_ref().sum())
    }

    /// The sums along one axis.
    ///
    /// # Panics
    ///
    /// If the array has no such axis.
    #[inline]
    #[track_caller]
    pub fn sum_axis(&self, axis: Axis) -> Quantity<Array<A, I::Smaller>, D, U>
    where
        A: Zero,
        I: RemoveAxis,
        U: Supports<Summing>,
    {
        Quantity::wrap(self.value_ref().sum_axis(axis))
    }

    /// The [`mean`](crate::mean) of the elements, which affine readings have too. `None` if the
    /// array is empty.
    #[inline]
    pub fn mean(&self) -> Option<Quantity<A, D, U>>
    where
        A: Ordered,
        U: Units,
    {
        let mean = A::mean(self.value_ref().iter().copied())?;
        Some(Quantity::wrap(Readings::<U, U>::VALUE.expect("mean", mean)))
    }

    /// The root of the sum of the squares. It needs the `std` or the `libm` feature.
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn norm(&self) -> Quantity<A, D, U>
    where
        A: Real,
        U: Supports<FromZero>,
    {
        let squares = self.value_ref().fold(A::literal(0.0), |sum, &x| sum + x * x);
        Quantity::wrap(squares.evaluate(Function::Sqrt))
    }

    /// The dot or matrix product, in the product of the units. It takes a reference to a quantity
    /// or to a bare array.
    ///
    /// # Panics
    ///
    /// If the shapes do not fit.
    #[inline]
    #[track_caller]
    pub fn dot<'a, S2: Data<Elem = A> + 'a, I2: Shape + 'a, V, Output>(
        &self,
        rhs: impl QuantityLike<Number = &'a ArrayBase<S2, I2, A>, Units = V>,
    ) -> Qty<V::Output, Output>
    where
        A: 'a,
        ArrayRef<A, I>: Dot<ArrayRef<A, I2>, Output = Output>,
        V: OperandOf<U, Multiplying, Output: Units>,
    {
        Quantity::wrap(Dot::dot(&**self.value_ref(), &**rhs.into_number()))
    }
}
