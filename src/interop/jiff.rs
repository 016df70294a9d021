//! jiff's `SignedDuration`, which does all that a `Duration` does, with a sign.

use jiff::SignedDuration;

use super::duration::{Counter, Nanoseconds, converts, join_few_seconds, join_seconds, operands};
use crate::catalog::dimensions::TimeDim;

impl Counter for SignedDuration {
    const NAME: &str = "SignedDuration";
    type Units = Nanoseconds;
    const IS_SIGNED: bool = true;

    #[inline(always)]
    fn count(self) -> i128 {
        join_seconds(self.as_secs(), self.subsec_nanos())
    }

    #[inline(always)]
    fn small_count(self, limit: i64) -> Option<i64> {
        join_few_seconds(self.as_secs(), self.subsec_nanos().into(), limit)
    }

    #[inline(always)]
    fn from_count(count: i128) -> Option<Self> {
        match count.try_into() {
            Ok(count) => Some(Self::from_nanos(count)),
            Err(_) => Self::try_from_nanos_i128(count),
        }
    }
}

converts! {
    [] SignedDuration: TimeDim;

    /// A time in any unit, as a `SignedDuration`. A float rounds to the nearest nanosecond. The
    /// [guide](crate::guide::other_crates#jiff-and-chrono) has an example.
    ///
    /// # Errors
    ///
    /// If the time is NaN or out of range, or if an exact one is not a whole number of nanoseconds.
    from_quantity;

    /// A `SignedDuration` in any unit of time. A float rounds to its nearest value.
    ///
    /// # Errors
    ///
    /// If the number type cannot hold the result, as an unsigned one cannot hold a negative time.
    to_quantity;
}

operands!(SignedDuration, |duration| (duration.as_secs(), duration.subsec_nanos()));
