//! The axis with reciprocal units.

use core::ops::Mul;

use super::axis::{Axis, AxisUnits};
use super::layout::Layout;
use super::operand::ScaleFactor;
use super::wrapper::wrapper;
use crate::units::UnitReciprocal;

/// The axis whose units are the reciprocals of those of `X`.
///
/// An entry of a [`Matrix`](super::Matrix) has the unit of its row divided by that of its column. So
/// a matrix whose entries are *products* of the fields, such as a [`Covariance`](super::Covariance),
/// has `Per<X>` as its columns. A transpose turns `X` into `Per<X>` and `Per<X>` into `X`, so
/// `Per<Per<X>>` never appears.
///
/// A value of this type is a vector such as a gradient, or the information vector of a filter. It
/// has the operators of a [`State`](trait@super::State).
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Covariance, Per, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
///
/// let p = Covariance::from_std_devs(Cart { x: 2.0 * u!("m"), v: 1.0 * u!("m/s") });
/// let information: Per<Cart> = p.solve(Cart { x: 8.0 * u!("m"), v: 3.0 * u!("m/s") }).unwrap();
/// assert_eq!(information.get(Cart::x), 2.0 * u!("1/m"));
/// assert_eq!(information.to_array(), [2.0, 3.0]);
///
/// let mut same = Per::<Cart>::zeros().with(Cart::x, 0.02 * u!("1/cm"));
/// same.set(Cart::v, 3.0 * u!("s/m"));
/// assert_eq!(same, Per::from_array([2.0, 3.0]));
/// assert_eq!(Per::from_slice(&[2.0, 3.0]), Ok(same));
/// ```
#[derive(Clone, Copy)]
pub struct Per<X>(X);

impl<X: Axis<Reciprocal = Per<X>>> Axis for Per<X> {
    type Number = X::Number;
    type Array = X::Array;
    type Reciprocal = X;
    type Size = X::Size;
    type Fields = X::Fields;
    const LAYOUT: &'static Layout = &Layout::Per(X::LAYOUT);

    #[inline(always)]
    fn numbers_of(vector: &Self) -> X::Array {
        X::numbers_of(&vector.0)
    }

    #[inline(always)]
    fn from_numbers(numbers: &[X::Number]) -> Self {
        Self(X::from_numbers(numbers))
    }
}

impl<X: AxisUnits<U, Units: UnitReciprocal>, U> AxisUnits<U> for Per<X> {
    type Units = <X::Units as UnitReciprocal>::Output;
}

wrapper!(Per<X: Axis<Reciprocal = Per<X>>>);
wrapper!(@binary Per Axis<Reciprocal = Per<X>>, Mul mul, [ScaleFactor<Self, X::Number>] |rhs| rhs.factor());
