//! `core::time::Duration`.

use core::time::Duration;

use super::convert::converts;
use super::counter::{Counter, Nanoseconds, join_few_seconds, join_seconds, split_seconds};
use super::operators::operands;
use crate::catalog::dimensions::TimeDim;

impl Counter for Duration {
    const NAME: &str = "Duration";
    type Units = Nanoseconds;
    const IS_SIGNED: bool = false;
    const OUT_OF_RANGE: &str = "is 2^64 seconds or longer";

    #[inline(always)]
    fn count(self) -> i128 {
        join_seconds(self.as_secs(), self.subsec_nanos())
    }

    #[inline(always)]
    fn small_count(self, limit: i64) -> Option<i64> {
        join_few_seconds(self.as_secs().try_into().ok()?, self.subsec_nanos().into(), limit)
    }

    #[inline(always)]
    fn from_count(count: i128) -> Option<Self> {
        match count.try_into() {
            Ok(count) => Some(Self::from_nanos(count)),
            Err(_) => split_seconds(count).map(|(seconds, rest)| Self::new(seconds, rest)),
        }
    }
}

converts! {
    [] Duration: TimeDim;

    /// A time in any unit, as a `Duration`. A float rounds to the nearest nanosecond.
    ///
    /// # Errors
    ///
    /// If the time is negative, NaN or longer than `Duration::MAX`, or if an integer or a `Ratio` is
    /// not a whole number of nanoseconds.
    ///
    /// ```
    /// use core::time::Duration;
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(Duration::try_from(1.5 * u!("s"))?, Duration::from_millis(1500));
    /// assert!(Duration::try_from(-1.0 * u!("s")).is_err());
    /// # Ok::<(), unitful::ConversionError>(())
    /// ```
    from_quantity;

    /// A `Duration` in any unit of time. A float rounds to its nearest value.
    ///
    /// # Errors
    ///
    /// If the result is out of range, or is not exactly an integer or a ratio of the number type.
    ///
    /// ```
    /// use core::time::Duration;
    /// use unitful::prelude::*;
    ///
    /// let lap = Duration::from_millis(1500);
    /// assert_eq!(Qty::<u!("s")>::try_from(lap)?.value(), 1.5);
    /// assert_eq!(Qty::<u!("ms"), u32>::try_from(lap)?.value(), 1500);
    /// assert!(Qty::<u!("s"), u32>::try_from(lap).is_err());
    /// # Ok::<(), unitful::ConversionError>(())
    /// ```
    to_quantity;
}

operands!(Duration, |duration| (duration.as_secs(), duration.subsec_nanos()));
