//! Conversion and arithmetic for `const` items, which cannot call an operator of a trait.

use super::ops::OperandOf;
use super::{ConvertTo, Qty, Quantity};
use crate::convert::Readings;
use crate::dimension::SameDimension;
use crate::number::ConstantSteps;
use crate::operation::{Converting, Dividing, Multiplying};
use crate::units::{Mixing, Units};

macro_rules! in_const {
    ($(#[$doc:meta])* $float:ident, $steps:ident, $receiver:ty) => {
        $(#[$doc])*
        impl<D, U: Units> Quantity<$float, D, U> {
            /// Converts like [`to`](Self::to), and works in a `const` item.
            #[inline(always)]
            pub const fn const_to<V: Units>(self: $receiver, _units: V) -> Qty<V, $float>
            where
                D: SameDimension<V::Dim, Converting>,
            {
                const { Mixing::<U, V>::IS_ALLOWED };
                Quantity::wrap(Readings::<U, V>::$steps.run_in_const(self.value))
            }

            /// `self * rhs`, in a `const` item. For a tagged `rhs`, write `*rhs.untagged_ref()`.
            #[inline(always)]
            pub const fn const_mul<D2, V>(
                self: $receiver,
                rhs: Quantity<$float, D2, V>,
            ) -> Qty<V::Output, $float>
            where
                V: OperandOf<U, Multiplying, Output: Units>,
            {
                Quantity::wrap(self.value * rhs.value)
            }

            /// `self / rhs`, in a `const` item. For a tagged `rhs`, write `*rhs.untagged_ref()`.
            #[inline(always)]
            pub const fn const_div<D2, V>(
                self: $receiver,
                rhs: Quantity<$float, D2, V>,
            ) -> Qty<V::Output, $float>
            where
                V: OperandOf<U, Dividing, Output: Units>,
            {
                Quantity::wrap(self.value / rhs.value)
            }
        }
    };
}

in_const! {
    /// # In `const` items
    ///
    /// The results are identical to those of the operators and of [`to`](Self::to), bit for bit,
    /// except that the logarithm between a level and a linear unit is the library's own, which can
    /// differ from the platform's in the last digit.
    ///
    /// ```
    /// use unitful::si::f64::*;
    ///
    /// const G: Acceleration = Acceleration::of(1.0, u!("ge"));
    /// const WEIGHT: Force = Mass::of(2.0, u!("t")).const_mul(G);
    /// const PER_WHEEL: Force = WEIGHT.const_div(Ratio::from_value(4.0));
    /// const SHOWN: unitful::Qty<u!("kN")> = PER_WHEEL.const_to(u!("kN"));
    ///
    /// assert_eq!(format!("{SHOWN:.2}"), "4.90 kN");
    /// ```
    f64, F64, Self
}

// Stable Rust has no generic float in a `const fn`, so each float has its own. These take a
// reference so that the compiler tries `f64` first, and does not refuse a receiver that holds a
// literal as ambiguous.
in_const! {
    /// The same functions for `f32`.
    f32, F32, &Self
}

// As with the floats, a literal gets the one type whose method takes `self` by value.
macro_rules! integers_in_const {
    ($($(#[$attribute:meta])* $($integer:ident)+: $receiver:ty;)*) => {$(
        integers_in_const!(@ [$(#[$attribute])*] $receiver: $($integer)+);
    )*};
    (@ [$($attribute:tt)*] $receiver:ty:) => {};
    (@ [$($attribute:tt)*] $receiver:ty: $integer:ident $($rest:ident)*) => {
        $($attribute)*
        impl<D, U: Units> Quantity<$integer, D, U> {
            /// Converts like [`to`](Self::to), and works in a `const` item. The factor must be a
            /// whole number.
            ///
            /// # Panics
            ///
            /// If the result does not fit. In a `const` item, that is a compile error.
            #[inline(always)]
            #[track_caller]
            pub const fn const_to<V: Units>(self: $receiver, _units: V) -> Qty<V, $integer>
            where
                D: SameDimension<V::Dim, Converting>,
                $integer: ConvertTo<U, V, Converted = $integer>,
            {
                let (factor, _) =
                    const { Readings::<U, V>::CONVERSION.fraction().expect("the factor is whole") };
                let converted = self.value.checked_mul(factor as $integer);
                Quantity::wrap(converted.expect(concat!(
                    "the result of `const_to` does not fit `", stringify!($integer), "`"
                )))
            }
        }

        integers_in_const!(@ [$($attribute)*] $receiver: $($rest)*);
    };
}

integers_in_const! {
    /// Every primitive integer type has this function.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// const TIMEOUT: Qty<u!("s"), u32> = Quantity::new(3, u!("s"));
    /// const TICKS: u32 = *TIMEOUT.const_to(u!("μs")).value_ref();
    /// assert_eq!(TICKS, 3_000_000);
    /// ```
    i32: Self;
    #[doc(hidden)]
    i8 i16 i64 i128 isize u8 u16 u32 u64 u128 usize: &Self;
}
