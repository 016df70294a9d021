//! chrono's `TimeDelta`, which does all that a `Duration` does, with a sign.

use chrono::TimeDelta;

use super::duration::{
    Counter, Nanoseconds, converts, join_few_seconds, join_seconds, operands, split_seconds,
};
use crate::catalog::dimensions::TimeDim;

impl Counter for TimeDelta {
    const NAME: &str = "TimeDelta";
    type Units = Nanoseconds;
    const IS_SIGNED: bool = true;

    #[inline(always)]
    fn count(self) -> i128 {
        join_seconds(self.num_seconds(), self.subsec_nanos())
    }

    #[inline(always)]
    fn small_count(self, limit: i64) -> Option<i64> {
        join_few_seconds(self.num_seconds(), self.subsec_nanos().into(), limit)
    }

    #[inline(always)]
    fn from_count(count: i128) -> Option<Self> {
        match count.try_into() {
            Ok(count) => Some(Self::nanoseconds(count)),
            Err(_) => split_seconds(count).and_then(|(seconds, rest)| Self::new(seconds, rest)),
        }
    }
}

converts! {
    [] TimeDelta: TimeDim;

    /// A time in any unit, as a `TimeDelta`. A float rounds to the nearest nanosecond. The
    /// [guide](crate::guide::other_crates#jiff-and-chrono) has an example.
    ///
    /// # Errors
    ///
    /// If the time is NaN or beyond `i64::MAX` milliseconds either way, or if an exact one is not a
    /// whole number of nanoseconds.
    from_quantity;

    /// A `TimeDelta` in any unit of time. A float rounds to its nearest value.
    ///
    /// # Errors
    ///
    /// If the number type cannot hold the result, as an unsigned one cannot hold a negative time.
    to_quantity;
}

operands!(TimeDelta, |delta| (delta.num_seconds(), delta.subsec_nanos()));
