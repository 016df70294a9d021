//! `Decimal` as the number of a quantity.

use rust_decimal::Decimal;

use crate::Number;
use crate::generic::FixedPoint;

#[diagnostic::do_not_recommend]
impl Number for Decimal {}

impl FixedPoint for Decimal {
    type Count = i128;

    const RADIX: u32 = 10;
    const PLACES: u32 = 28;
    const FEWEST_PLACES: u32 = 0;
    const MIN: Self = Decimal::MIN;
    const MAX: Self = Decimal::MAX;

    #[inline]
    fn to_count(self) -> (i128, u32) {
        (self.mantissa(), self.scale())
    }

    #[inline]
    fn from_count(count: i128, places: u32) -> Option<Self> {
        Self::try_from_i128_with_scale(count, places).ok()
    }

    #[inline]
    fn checked_quotient(self, divisor: Self) -> Option<Self> {
        self.checked_div(divisor)
    }
}

crate::impl_number!(Decimal: FixedPoint, mixes with i64);
right_of!(i64: [] Decimal);
