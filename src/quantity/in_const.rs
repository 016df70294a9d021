//! Constructors and arithmetic for `const` items, which cannot call an operator of a trait.

use super::{Qty, Quantity};
use crate::convert::Readings;
use crate::dimension::SameDimension;
use crate::number::ConstantSteps;
use crate::operation::{Converting, Dividing, Multiplying};
use crate::units::{Divided, Multipliable, Multiplied, UnitProduct, UnitQuotient, Units};

impl<T, D, U: Units<Dim = D>> Quantity<T, D, U> {
    /// `value` in the units of the type. [`of`](Self::of) names the unit, and so stays right if the
    /// type changes.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// type Sample = Qty<u!("mV"), i16>;
    /// const RAIL: Sample = Sample::from_value(3300);
    /// assert_eq!([3300, 12].map(Sample::from_value)[0], RAIL);
    /// ```
    #[inline(always)]
    pub const fn from_value(value: T) -> Self {
        Self::wrap(value)
    }
}

macro_rules! in_const {
    ($(#[$doc:meta])* $float:ident, $steps:ident, $receiver:ty) => {
        $(#[$doc])*
        impl<D, U: Units> Quantity<$float, D, U> {
            /// [`to`](Self::to), in a `const` item.
            #[inline(always)]
            pub const fn const_to<V: Units>(self: $receiver, _units: V) -> Qty<V, $float>
            where
                D: SameDimension<V::Dim, Converting>,
            {
                Quantity::wrap(Readings::<U, V>::$steps.run_in_const(self.value))
            }

            /// `self * rhs`, in a `const` item. For a tagged `rhs`, write `*rhs.untagged_ref()`.
            #[inline(always)]
            pub const fn const_mul<D2, V>(
                self: $receiver,
                rhs: Quantity<$float, D2, V>,
            ) -> Qty<Multiplied<U, V>, $float>
            where
                U: Multipliable<V, Multiplying> + UnitProduct<V, Output: Units>,
            {
                Quantity::wrap(self.value * rhs.value)
            }

            /// `self / rhs`, in a `const` item. For a tagged `rhs`, write `*rhs.untagged_ref()`.
            #[inline(always)]
            pub const fn const_div<D2, V>(
                self: $receiver,
                rhs: Quantity<$float, D2, V>,
            ) -> Qty<Divided<U, V>, $float>
            where
                U: Multipliable<V, Dividing> + UnitQuotient<V, Output: Units>,
            {
                Quantity::wrap(self.value / rhs.value)
            }
        }
    };
}

in_const! {
    /// Functions for `const` items. They give the bits of the operators and of [`to`](Self::to),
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
    /// The functions for `const` items, as for `f64`, which has an example.
    f32, F32, &Self
}
