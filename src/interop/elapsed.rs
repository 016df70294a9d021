//! A `Duration` to the right of `*` and `/`, where it stands for its seconds.

use core::time::Duration;

use crate::number::Real;
use crate::operation::refusal;
use crate::quantity::ops::operand::UnitAsQuantity;
use crate::quantity::ops::{
    Addend, Alone, ChangesUnitsInPlace, Operand, ProductWith, ScaleInPlace,
};
use crate::quantity::{Qty, Quantity};
use crate::tagged::{ProductTag, Untagged};

type Seconds<T> = Qty<unitful_macros::u!(crate "s"), T>;

/// The form of a `Duration`, whose number type is that of the left side.
pub struct Elapsed(Duration);

macro_rules! operand {
    ($($duration:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Operand for $duration {
            type Form = Elapsed;

            #[inline(always)]
            fn into_form(self) -> Elapsed {
                Elapsed(*core::borrow::Borrow::<Duration>::borrow(&self))
            }
        }
    )*};
}

operand!(Duration, &Duration);

// As for a unit, this never applies and keeps one mistake to one error.
#[diagnostic::do_not_recommend]
impl Addend for Duration
where
    for<'any> Self: UnitAsQuantity,
{
    type Number = ();
    type Units = Self;
    type Role = ();

    #[inline]
    fn into_number(self) {}
}

impl<Operation, T: Real, D, U> ProductWith<Operation, Quantity<T, D, U>> for Elapsed
where
    Seconds<T>: ProductWith<Operation, Quantity<T, D, U>>,
{
    type Output = <Seconds<T> as ProductWith<Operation, Quantity<T, D, U>>>::Output;

    #[inline(always)]
    fn product_with(self, left: Quantity<T, D, U>) -> Self::Output {
        // A microcontroller that has hardware for `f32` has none for `f64`.
        let seconds = if T::IS_SINGLE { self.0.as_secs_f32().into() } else { self.0.as_secs_f64() };
        Seconds::wrap(T::literal(seconds)).product_with(left)
    }
}

refusal!(
    TakesDuration,
    "a `Duration` takes its number type from a quantity on its left, and a unit has none",
    "the left side is a unit",
    "write `1.0 * unit / duration`",
);

impl<Operation: TakesDuration, U> ProductWith<Operation, Alone<U>> for Elapsed {
    type Output = Self;

    fn product_with(self, _: Alone<U>) -> Self {
        self
    }
}

impl<Operation: ChangesUnitsInPlace, T, U> ScaleInPlace<Operation, T, U> for Elapsed {}

impl<K> ProductTag<K> for Elapsed {
    type Tag = Untagged;
}
