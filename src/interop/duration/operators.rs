//! A duration to the right of an operator. It takes the float type of the left side.
//!
//! In a product it stands for its seconds. In a sum or a comparison it takes the units of the left
//! side too, since it has none of its own.

use super::counter::{Counter, FromTicks, StepFromTicks};
use super::ticks::nearest;
use crate::describe::Nature;
use crate::number::Real;
use crate::operation::refusal;
use crate::quantity::ops::{Alone, ChangesUnitsInPlace, ProductWith, ScaleInPlace};
use crate::quantity::{Qty, Quantity};
use crate::tagged::{ProductTag, Untagged};
use crate::units::Units;

type Seconds<T> = Qty<unitful_macros::u!(crate "s"), T>;

/// Implements the operators for the counter `$type`, which `$parts` splits into whole seconds and
/// nanoseconds. The guide describes them, and rustdoc hides their many impls.
macro_rules! operands {
    ($type:ty, |$this:ident| $parts:expr) => {
        const _: () = {
            use core::borrow::Borrow;
            use core::cmp::Ordering;
            use core::ops::{AddAssign, SubAssign};

            use $crate::dimension::SameDimension;
            use $crate::interop::duration::operators::{Elapsed, InSeconds, step, time};
            use $crate::operation::{Adding, Comparing, Subtracting};
            use $crate::quantity::ops::operand::UnitAsQuantity;
            use $crate::quantity::ops::{QuantityLike, Operand, SumWith};
            use $crate::{Quantity, Real, TimeDim, Units};

            impl InSeconds for $type {
                #[inline(always)]
                fn in_seconds<T: Real>(self) -> T {
                    let $this = self;
                    let (seconds, nanoseconds) = $parts;
                    // A microcontroller that has hardware for `f32` has none for `f64`.
                    T::literal(if T::IS_SINGLE {
                        (seconds as f32 + nanoseconds as f32 / 1e9).into()
                    } else {
                        seconds as f64 + f64::from(nanoseconds) / 1e9
                    })
                }
            }

            // As for a unit, this never applies, and keeps one mistake to one error.
            #[diagnostic::do_not_recommend]
            #[doc(hidden)]
            impl QuantityLike for $type
            where
                for<'any> Self: UnitAsQuantity,
            {
                type Number = ();
                type Units = Self;
                type Role = ();

                #[inline]
                fn into_number(self) {}
            }

            $crate::interop::duration::operands!(@ $type, $type);
            $crate::interop::duration::operands!(@ $type, &$type);
        };
    };
    (@ $type:ty, $operand:ty) => {
        #[diagnostic::do_not_recommend]
        impl Operand for $operand {
            type Form = Elapsed<$type>;

            #[inline(always)]
            fn into_form(self) -> Self::Form {
                Elapsed(*Borrow::<$type>::borrow(&self))
            }
        }

        $crate::interop::duration::operands!(@ $type, $operand, Adding AddAssign add_assign +);
        $crate::interop::duration::operands!(@ $type, $operand, Subtracting SubAssign sub_assign -);

        /// Compares a float time with the nearest float to the duration, in the units of the time.
        #[doc(hidden)]
        impl<T: Real, D: SameDimension<TimeDim, Comparing>, U: Units> PartialEq<$operand>
            for Quantity<T, D, U>
        {
            #[inline(always)]
            fn eq(&self, rhs: &$operand) -> bool {
                *self.value_ref() == time::<T, $type, U>(*Borrow::<$type>::borrow(rhs))
            }
        }

        #[doc(hidden)]
        impl<T: Real, D: SameDimension<TimeDim, Comparing>, U: Units> PartialOrd<$operand>
            for Quantity<T, D, U>
        {
            $crate::interop::duration::operands!(@ $type, $operand;
                partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool);
        }
    };
    (@ $type:ty, $operand:ty; $($method:ident -> $answer:ty),*) => {$(
        #[inline(always)]
        fn $method(&self, rhs: &$operand) -> $answer {
            T::$method(self.value_ref(), &time::<T, $type, U>(*Borrow::<$type>::borrow(rhs)))
        }
    )*};
    (@ $type:ty, $operand:ty, $marker:ident $assign:ident $method:ident $sign:tt) => {
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<T: Real, D: SameDimension<TimeDim, $marker>, U: Units<Dim = D>> SumWith<$marker, T, D, U>
            for $operand
        {
            type Output = Quantity<T, D, U>;

            #[inline(always)]
            fn sum_with(self, left: T) -> Self::Output {
                Quantity::wrap(left $sign step::<T, $type, U>(*Borrow::<$type>::borrow(&self)))
            }
        }

        /// Moves a float time by the duration.
        #[doc(hidden)]
        impl<T: Real, D: SameDimension<TimeDim, $marker>, U: Units<Dim = D>> $assign<$operand>
            for Quantity<T, D, U>
        {
            #[inline(always)]
            fn $method(&mut self, rhs: $operand) {
                *self = SumWith::<$marker, T, D, U>::sum_with(rhs, *self.value_ref());
            }
        }
    };
}

pub(crate) use operands;

/// The number in the units `U` that `counter` equals.
#[inline(always)]
pub fn time<T: Real, C: Counter, U: Units>(counter: C) -> T {
    nearest::<T, FromTicks<C, U>>(counter)
}

/// The number by which `counter` moves a time in the units `U`.
#[inline(always)]
pub fn step<T: Real, C: Counter, U: Units>(counter: C) -> T {
    const {
        let is_level = matches!(U::TERMS.nature(), Nature::Level { .. });
        assert!(!is_level, "a duration cannot be added to a level; convert the level to `s` first");
    }
    nearest::<T, StepFromTicks<C, U>>(counter)
}

/// A duration that is a factor in a product.
pub trait InSeconds: Copy {
    /// The result is identical to that of `Duration::as_secs_f32` or `as_secs_f64`.
    fn in_seconds<T: Real>(self) -> T;
}

/// The form of a duration to the right of `*` and `/`.
pub struct Elapsed<C>(pub C);

impl<C: InSeconds, Operation, T: Real, D, U> ProductWith<Operation, Quantity<T, D, U>>
    for Elapsed<C>
where
    Seconds<T>: ProductWith<Operation, Quantity<T, D, U>>,
{
    type Output = <Seconds<T> as ProductWith<Operation, Quantity<T, D, U>>>::Output;

    #[inline(always)]
    fn product_with(self, left: Quantity<T, D, U>) -> Self::Output {
        Seconds::wrap(self.0.in_seconds::<T>()).product_with(left)
    }
}

refusal!(
    TakesDuration,
    "a `Duration` takes its number type from a quantity on its left, and a unit has none",
    "the left side is a unit",
    "write `1.0 * unit / duration`",
);

impl<C, Operation: TakesDuration, U> ProductWith<Operation, Alone<U>> for Elapsed<C> {
    type Output = Self;

    fn product_with(self, _: Alone<U>) -> Self {
        self
    }
}

impl<C, Operation: ChangesUnitsInPlace, T, U> ScaleInPlace<Operation, T, U> for Elapsed<C> {}

impl<C, K> ProductTag<K> for Elapsed<C> {
    type Tag = Untagged;
}
