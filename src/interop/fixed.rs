//! The types of the crate `fixed` as the number of a quantity.

use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};
use fixed::{FixedI8, FixedI16, FixedI32, FixedI64, FixedI128};
use fixed::{FixedU8, FixedU16, FixedU32, FixedU64, FixedU128};

use crate::Number;
use crate::generic::FixedPoint;

macro_rules! widths {
    ($($fixed:ident $bits:ident $places:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Places: $places> Number for $fixed<Places> {}

        impl<Places: $places> FixedPoint for $fixed<Places> {
            type Count = $bits;

            const RADIX: u32 = 2;
            const PLACES: u32 = Places::U32;
            const MIN: Self = Self::MIN;
            const MAX: Self = Self::MAX;

            #[inline(always)]
            fn to_count(self) -> ($bits, u32) {
                (self.to_bits(), Places::U32)
            }

            #[inline(always)]
            fn from_count(count: $bits, _: u32) -> Option<Self> {
                Some(Self::from_bits(count))
            }

            #[inline(always)]
            fn checked_quotient(self, divisor: Self) -> Option<Self> {
                self.checked_div(divisor)
            }
        }

        crate::impl_number!([Places: $places] $fixed<Places>: FixedPoint, scales by $bits);
    )*};
}

widths! {
    FixedI8 i8 LeEqU8;
    FixedI16 i16 LeEqU16;
    FixedI32 i32 LeEqU32;
    FixedI64 i64 LeEqU64;
    FixedI128 i128 LeEqU128;
    FixedU8 u8 LeEqU8;
    FixedU16 u16 LeEqU16;
    FixedU32 u32 LeEqU32;
    FixedU64 u64 LeEqU64;
    FixedU128 u128 LeEqU128;
}
