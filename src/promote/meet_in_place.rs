//! [`Meet`] in place, on a route that ends in the unit on the left.

use num_rational::Ratio;

use super::{Meet, Route, Sides};
use crate::convert::Path;
use crate::number::{
    Calculation, Coarse, ConstantLegs, Direct, FitsInPlace, Leg, Mix, Number, Plan, Rescale,
    Update, Width, for_each_integer,
};

/// How `+=` and its kin work on a number type when the units differ.
///
/// Making this choice first leaves only one impl that can fail, so the compiler prints its message.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real`; for a type of your own, implement `Real` or `unitful::generic::Rescale`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own"
)]
pub trait UpdateMethod {
    /// `ByAssigning`, `ByCopy`, or an array type that does the work itself.
    type Method;
}

/// Through the number's own assigning operator.
pub struct ByAssigning;

/// Through [`Meet`] on a copy, whose result has to keep the type.
pub struct ByCopy;

#[diagnostic::do_not_recommend]
impl<T: Rescale> UpdateMethod for T {
    type Method = ByAssigning;
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl $(<$parameter: Width>)? UpdateMethod for $number {
            type Method = ByCopy;
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);

/// Applies `Operation` to a `T` in place, with an `Rhs` on the route `R`. `Self` is the method.
pub trait MeetInPlace<Operation, T, Rhs, R> {
    #[track_caller]
    fn meet_in_place(target: &mut T, rhs: Rhs);
}

impl<T: Mix<Rhs> + Clone, Operation, Rhs, R> MeetInPlace<Operation, T, Rhs, R> for ByCopy
where
    T::Left: Meet<Operation, T::Right, R, Output: FitsInPlace<T, Operation, T>>,
{
    #[inline]
    fn meet_in_place(target: &mut T, rhs: Rhs) {
        *target = target.clone().left().meet(T::right(rhs)).fitted();
    }
}

impl<T, Operation: Calculation, Rhs, R: Route> MeetInPlace<Operation, T, Rhs, R> for ByAssigning
where
    T: Rescale + Number + Mix<Rhs, Right: Rescale> + Update<Operation, T::Right>,
{
    #[inline(always)]
    fn meet_in_place(target: &mut T, rhs: Rhs) {
        let rhs = T::right(rhs);
        if const { Plan::<R, Operation, T>::FALLBACK.is_some() }
            && Plan::<R, Operation, T>::needs_fallback(target, &rhs, Operation::IS_REMAINDER)
        {
            return update_on::<Direct<R>, Operation, R, T, _>(target, rhs);
        }
        if const { Plan::<R, Operation, T>::COARSENING.is_some() }
            && Plan::<R, Operation, T>::coarsens(target, &rhs)
        {
            return update_on::<Coarse<R>, Operation, R, T, _>(target, rhs);
        }
        update_on::<Plan<R, Operation, T>, Operation, R, T, _>(target, rhs);
    }
}

#[inline(always)]
fn update_on<L: ConstantLegs, Operation, R: Route, T, Rhs: Rescale>(target: &mut T, rhs: Rhs)
where
    T: Rescale + Clone + Update<Operation, Rhs>,
{
    if const { !Leg::<L, 0>::STAYS } {
        *target = Leg::<L, 0>::take(target.clone());
    }
    target.update(Leg::<L, 1>::take(rhs), Sides::<R>::VALUE);
    if const { !Leg::<L, 2>::STAYS } {
        *target = Leg::<L, 2>::take(target.clone());
    }
}
