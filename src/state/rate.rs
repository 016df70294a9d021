//! The rate of change of a state.

use core::ops::Mul;

use typenum::False;

use super::axis::{Axis, AxisUnits, WithNumber};
use super::entry::{EntryNature, EntryNumber};
use super::layout::Layout;
use super::operand::{AsNumber, AsQuantity, Operand, Product, ScaleFactor};
use super::per::Per;
use super::value::convert;
use super::vector::State;
use super::wrapper::wrapper;
use crate::dimension::{Mismatch, SameDimension};
use crate::units::UnitQuotient;
use crate::{Quantity, Real, TimeDim, Units};

pub type Seconds = unitful_macros::u!(crate "s");

/// The change of the state `X` for each second: the right side of a differential equation.
///
/// Each entry has the unit of its field, divided by `s`. A rate has the operators of a
/// [`State`](trait@State), and its product with a time, in any unit, is an `X`.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Rate, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
///
/// let mut cart = Cart { x: 0.0 * u!("m"), v: 4.0 * u!("m/s") };
/// let mut rate = Rate::zeros().with(Cart::x, cart.v);
/// rate.set(Cart::v, 30.0 * u!("m/s/min"));
/// assert_eq!(rate.get(Cart::v), 0.5 * u!("m/s^2"));
///
/// cart += rate * (250.0 * u!("ms"));
/// assert_eq!(cart.to_array(), [1.0, 4.125]);
///
/// // A solver takes and gives bare numbers.
/// assert_eq!(rate.to_array(), [4.0, 0.5]);
/// assert_eq!(Rate::from_array([4.0, 0.5]), rate);
/// assert_eq!(Rate::from_slice(&[4.0, 0.5]), Ok(rate));
/// ```
#[derive(Clone, Copy)]
pub struct Rate<X>(X);

impl<X: State> Axis for Rate<X> {
    type Number = X::Number;
    type Array = X::Array;
    type Reciprocal = Per<Self>;
    type Size = X::Size;
    type Fields = X;
    const LAYOUT: &'static Layout = &Layout::Rate(X::LAYOUT);

    #[inline(always)]
    fn numbers_of(vector: &Self) -> X::Array {
        X::numbers_of(&vector.0)
    }

    #[inline(always)]
    fn from_numbers(numbers: &[X::Number]) -> Self {
        Self(X::from_numbers(numbers))
    }
}

impl<X: State + WithNumber<N, Output: State>, N: Real> WithNumber<N> for Rate<X> {
    type Output = Rate<<X as WithNumber<N>>::Output>;
}

impl<X, U: UnitQuotient<Seconds>> AxisUnits<U> for Rate<X> {
    type Units = U::Output;
}

wrapper!(Rate<X: State>);

#[doc(hidden)]
impl<X: State, Rhs: Operand<Form: Product<Self, Rhs>>> Mul<Rhs> for Rate<X> {
    type Output = <Rhs::Form as Product<Self, Rhs>>::Output;

    #[inline]
    fn mul(self, rhs: Rhs) -> Self::Output {
        Rhs::Form::product(self, rhs)
    }
}

impl<X: State, N: ScaleFactor<Rate<X>, X::Number>> Product<Rate<X>, N> for AsNumber {
    type Output = Rate<X>;

    #[inline]
    fn product(rate: Rate<X>, factor: N) -> Rate<X> {
        Rate(rate.0 * factor.factor())
    }
}

impl<X: State, T, D, U: TimeStep<Rate<X>>> Product<Rate<X>, Quantity<T, D, U>> for AsQuantity
where
    (): EntryNumber<Rate<X>, X::Number, T>,
{
    type Output = X;

    #[inline]
    fn product(rate: Rate<X>, time: Quantity<T, D, U>) -> X {
        rate.0 * U::seconds(<()>::same(time.value()))
    }
}

/// Scalar units of time, by which `Left` can be multiplied.
pub trait TimeStep<Left>: Units {
    #[inline(always)]
    fn seconds<T: Real>(number: T) -> T {
        convert::<Self, Seconds, T>(number)
    }
}

impl<U: Units, Left> TimeStep<Left> for U
where
    U::Dim: SameDimension<TimeDim, Integrating<Left>>,
    U::Nature: EntryNature<Left>,
{
}

/// The operation of multiplying `Left` by a time.
pub struct Integrating<Left>(Left);

#[diagnostic::on_unimplemented(
    message = "`{Left}` is multiplied by a time, but this is `{Found}`",
    label = "this is `{Found}`",
    note = "multiply by the time step, as in `rate * dt`, or by a bare number"
)]
pub trait TimeDimension<Left, Found> {}

impl<Left, Found, Wanted> Mismatch<Found, Wanted> for (Integrating<Left>, False, False) where
    (): TimeDimension<Left, Found>
{
}
