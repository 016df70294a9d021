//! The rows or the columns of a matrix.

use core::fmt::{self, Debug, Display};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use nalgebra::DimName;

use super::layout::Layout;
use super::operand::{AsVector, Operand};
use super::size::Size;
use crate::Real;

/// The rows or the columns of a [`Matrix`](super::Matrix): a [`State`](trait@super::State), its
/// [`Rate`](super::Rate), or [`Per`](super::Per) of either.
///
/// Every axis is also a vector, which adds, subtracts and scales by its own number type. Only this
/// crate and `#[derive(State)]` implement the trait.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Axis, Rate, State};
///
/// fn midpoint<A: Axis>(a: A, b: A) -> A {
///     (a + b) * A::Number::literal(0.5)
/// }
///
/// #[derive(Clone, Copy, State)]
/// struct Tank { level: Qty<u!("m")> }
///
/// let rate = midpoint(Rate::<Tank>::from_array([1.0]), Rate::from_array([2.0]));
/// assert_eq!(rate.get(Tank::level), 1.5 * u!("m/s"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an axis of a matrix",
    note = "an axis is a struct with `#[derive(State)]`, a `Rate` of one, or `Per` of either; in generic code, write `X: State`"
)]
pub trait Axis:
    Copy
    + Operand<Form = AsVector>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<Self::Number, Output = Self>
    + Div<Self::Number, Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign<Self::Number>
    + DivAssign<Self::Number>
{
    /// The float type of the fields.
    type Number: Real;

    /// `[Self::Number; N]`, where `N` is the number of rows.
    type Array: Copy + Debug + AsRef<[Self::Number]> + AsMut<[Self::Number]>;

    /// The axis with the reciprocal units: `Per<X>` for `X`, and `X` for `Per<X>`.
    type Reciprocal: Axis<Reciprocal = Self, Number = Self::Number, Array = Self::Array, Size = Self::Size>;

    #[doc(hidden)]
    type Size: Size;

    /// The struct whose fields name the rows.
    #[doc(hidden)]
    type Fields;

    #[doc(hidden)]
    const LAYOUT: &'static Layout;

    #[doc(hidden)]
    fn numbers_of(vector: &Self) -> Self::Array;

    /// The slice has a number for each row.
    #[doc(hidden)]
    fn from_numbers(numbers: &[Self::Number]) -> Self;
}

/// An axis that is generic over its float type, and can take the type `N` in its place.
///
/// `#[derive(State)]` implements it for a generic struct. `state::jacobian` uses it to put dual
/// numbers into a state.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{State, WithNumber};
///
/// #[derive(Clone, Copy, State)]
/// struct Gain<T> { factor: T }
///
/// let single: <Gain<f64> as WithNumber<f32>>::Output = Gain { factor: 2f32 };
/// assert_eq!(single.to_array(), [2f32]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not generic over its float type",
    label = "this needs a state that can hold `{N}`",
    note = "give the struct a type parameter, as in `struct Cart<T> {{ x: Qty<Meters, T> }}`, and its function the bound `T: Real`"
)]
pub trait WithNumber<N>: Axis {
    /// The same axis, with numbers of the type `N`.
    type Output: Axis<Number = N>;
}

/// The units along this axis of a field whose own units are `U`.
#[diagnostic::on_unimplemented(
    message = "the units along the generic axis `{Self}` are not known here",
    note = "name the axis by its struct, as in `Matrix<Cart, Per<Cart>>`"
)]
pub trait AxisUnits<U> {
    type Units;
}

/// The error of `from_slice`: the slice does not have one number for each row.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::State;
///
/// #[derive(Clone, Copy, Debug, State)]
/// struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
///
/// let error = Cart::from_slice(&[1.0, 2.0, 3.0]).unwrap_err();
/// assert_eq!(error.to_string(), "expected a slice of length 2, found one of length 3");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SliceLengthError {
    expected: usize,
    found: usize,
}

impl Display for SliceLengthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { expected, found } = self;
        write!(f, "expected a slice of length {expected}, found one of length {found}")
    }
}

impl core::error::Error for SliceLengthError {}

#[inline]
pub fn from_slice<A: Axis>(numbers: &[A::Number]) -> Result<A, SliceLengthError> {
    match (A::Size::DIM, numbers.len()) {
        (expected, found) if expected == found => Ok(A::from_numbers(numbers)),
        (expected, found) => Err(SliceLengthError { expected, found }),
    }
}

/// The vector with `number(row)` in each row.
#[inline(always)]
pub fn from_fn<A: Axis>(mut number: impl FnMut(usize) -> A::Number) -> A {
    let mut numbers = A::Size::repeat(A::Number::literal(0.0));
    numbers.as_mut().iter_mut().enumerate().for_each(|(row, place)| *place = number(row));
    A::from_numbers(numbers.as_ref())
}

/// Applies `change` to each number of a vector.
#[inline(always)]
pub fn map<A: Axis>(vector: A, change: impl Fn(A::Number) -> A::Number) -> A {
    let numbers = A::numbers_of(&vector);
    from_fn(|row| change(numbers.as_ref()[row]))
}

/// Combines two vectors row by row.
#[inline(always)]
pub fn zip<A: Axis>(left: A, right: A, combine: impl Fn(A::Number, A::Number) -> A::Number) -> A {
    let (left, right) = (A::numbers_of(&left), A::numbers_of(&right));
    from_fn(|row| combine(left.as_ref()[row], right.as_ref()[row]))
}

/// Combines each number of a vector with `factor`.
#[inline(always)]
pub fn scale<A: Axis>(
    vector: A,
    factor: A::Number,
    combine: impl Fn(A::Number, A::Number) -> A::Number,
) -> A {
    map(vector, |number| combine(number, factor))
}

/// An array for a state to write its numbers into.
#[inline(always)]
pub fn zeros<T: Real, const N: usize>() -> [T; N] {
    [T::literal(0.0); N]
}
