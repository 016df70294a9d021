//! One type for each quantity, in SI base units, under the names that uom gives them.
//!
//! ```
//! use unitful::si::f64::*;
//!
//! const G: Acceleration = Acceleration::of(1.0, u!("ge"));
//!
//! fn weight(m: Mass) -> Force {
//!     m * G
//! }
//!
//! fn step(e: Energy, p: Power, dt: Time) -> Energy {
//!     (e + p * dt).max(Energy::ZERO)
//! }
//!
//! assert_eq!(weight(Mass::of(2.0, u!("t"))).simplify().to_string(), "19613.3 N");
//! ```
//!
//! Each type is an alias of a [`Quantity`]. Where two share a dimension, as torque and energy do, one
//! of them is [`Tagged`]. The names clash with the traits of the [prelude](crate::prelude), so import
//! only one of the two modules with `*`. The [guide](crate::guide::named_types) has more.

use crate::tags::{Angle, SolidAngle};
use crate::{NoUnits, Qty, Quantity, Tagged};

unitful_macros::si!(crate);

type Radians<T> = Quantity<T, crate::DimensionlessDim, unitful_macros::u!(crate "rad")>;

/// Makes an `Angle` of the result of `atan2`, `asin`, `acos` or `atan`.
impl<T> From<Radians<T>> for Tagged<Angle, Quantity<T, crate::DimensionlessDim, NoUnits>> {
    #[inline(always)]
    fn from(angle: Radians<T>) -> Self {
        Self::wrap(Quantity::wrap(angle.value()))
    }
}

macro_rules! angles {
    ($($float:ident)*) => {$(
        impl Tagged<Angle, Qty<NoUnits, core::primitive::$float>> {
            /// π radians.
            ///
            /// ```
            #[doc = concat!("use unitful::si::", stringify!($float), "::*;")]
            ///
            /// assert_eq!(Angle::HALF_TURN, Angle::of(180.0, u!("°")));
            /// assert_eq!(Angle::FULL_TURN, Angle::of(1.0, u!("turn")));
            /// assert_eq!(SolidAngle::SPHERE.value(), 2.0 * Angle::FULL_TURN.value());
            /// ```
            pub const HALF_TURN: Self = Self::from_value(core::$float::consts::PI);

            /// 2π radians. [`HALF_TURN`](Self::HALF_TURN) has an example.
            pub const FULL_TURN: Self = Self::from_value(core::$float::consts::TAU);
        }

        impl Tagged<SolidAngle, Qty<NoUnits, core::primitive::$float>> {
            /// 4π steradians. [`HALF_TURN`](Self::HALF_TURN) has an example.
            pub const SPHERE: Self = Self::from_value(2.0 * core::$float::consts::TAU);
        }
    )*};
}

angles!(f32 f64);
