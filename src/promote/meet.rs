//! A sum, a difference or a remainder of two numbers in different units.

use super::{Route, Sides};
use crate::convert::{ConversionError, Path};
use crate::number::{Arithmetic, Calculation, ConstantLegs, Direct, Leg, Plan, Rescale};

/// The result of `Operation` on `Self` and `Rhs`, which have been through `Mix`, on the route `R`.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real`; for a type of your own, implement `Real` or `unitful::generic::Rescale`"
)]
pub trait Meet<Operation, Rhs, R>: Sized {
    type Output;

    /// The result, unless it is exact and does not fit.
    fn try_meet(self, rhs: Rhs) -> Result<Self::Output, ConversionError>;

    #[inline]
    #[track_caller]
    fn meet(self, rhs: Rhs) -> Self::Output {
        ConversionError::unwrap(self.try_meet(rhs))
    }
}

impl<T: Rescale, Operation: Calculation, R: Route> Meet<Operation, T, R> for T
where
    T: Arithmetic<Operation, T, Output: Rescale>,
{
    type Output = T::Output;

    #[inline(always)]
    fn try_meet(self, rhs: T) -> Result<T::Output, ConversionError> {
        Ok(Meet::<Operation, T, R>::meet(self, rhs))
    }

    #[inline(always)]
    fn meet(self, rhs: T) -> T::Output {
        if const { Plan::<R, Operation, T>::DETOUR.is_some() }
            && Plan::<R, Operation, T>::harms(&self, &rhs, Operation::IS_REMAINDER)
        {
            return calculate_on::<Direct<R>, Operation, R, T>(self, rhs);
        }
        calculate_on::<Plan<R, Operation, T>, Operation, R, T>(self, rhs)
    }
}

#[inline(always)]
fn calculate_on<L: ConstantLegs, Operation, R: Route, T>(left: T, right: T) -> T::Output
where
    T: Rescale + Arithmetic<Operation, T, Output: Rescale>,
{
    let (left, right) = (Leg::<L, 0>::take(left), Leg::<L, 1>::take(right));
    Leg::<L, 2>::take(left.calculate(right, Sides::<R>::VALUE))
}
