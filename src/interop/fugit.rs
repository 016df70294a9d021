//! fugit's durations and rates, whose tick is `NOM / DENOM` seconds or hertz.

use fugit::{Duration, Rate};

use super::duration::{Counter, converts};
use crate::catalog::dimensions::{FrequencyDim, TimeDim};

macro_rules! counters {
    ($($type:ident<$integer:ty> in $units:tt: $dimension:ty, $is_rate:literal, $get:ident, $new:ident;)*) => {$(
        impl<const NOM: u64, const DENOM: u64> Counter for $type<$integer, NOM, DENOM> {
            const NAME: &str = concat!("fugit::", stringify!($type));
            type Units = unitful_macros::u!(crate $units);
            const TICK: (u64, u64) = (NOM, DENOM);
            const IS_SIGNED: bool = false;
            const IS_RATE: bool = $is_rate;
            const OUT_OF_RANGE: &str = concat!("has more ticks than a `", stringify!($integer), "` holds");
            const NOT_WHOLE: &str =
                "is not a whole number of ticks; for the nearest tick, call `.cast::<f64>()` first";

            #[inline(always)]
            fn count(self) -> i128 {
                self.$get().into()
            }

            #[inline(always)]
            fn from_count(count: i128) -> Option<Self> {
                count.try_into().ok().map(Self::$new)
            }
        }

        converts! {
            [const NOM: u64, const DENOM: u64] $type<$integer, NOM, DENOM>: $dimension;

            /// Counts the ticks in a quantity. A float rounds to the nearest tick. The
            /// [guide](crate::guide::other_crates#fugit) has an example.
            ///
            /// # Errors
            ///
            /// If the quantity is negative, NaN or out of range, if an exact one is not a whole number
            /// of ticks, or if the units of a rate hold an angle, as `rpm` does.
            from_quantity;

            /// The ticks as a quantity in any unit. A float rounds to its nearest value.
            ///
            /// # Errors
            ///
            /// If the number type cannot hold the result, or if the units of a rate hold an angle.
            to_quantity;
        }
    )*};
}

counters! {
    Duration<u32> in "s": TimeDim, false, as_ticks, from_ticks;
    Duration<u64> in "s": TimeDim, false, as_ticks, from_ticks;
    Rate<u32> in "Hz": FrequencyDim, true, to_raw, from_raw;
    Rate<u64> in "Hz": FrequencyDim, true, to_raw, from_raw;
}
