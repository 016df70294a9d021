//! Functions that need only the order of quantities, and so suit readings too.

use core::borrow::Borrow;
use core::cmp::Ordering;

use super::argument::Argument;
use crate::number::{Ordered, Real};
use crate::operation::Comparing;
use crate::quantity::Quantity;

/// Order and interpolation. These follow their namesakes on `f64`, take any unit of the dimension,
/// and answer in the receiver's. On an integer they take the units that keep it an integer, and
/// panic if the argument does not fit.
impl<T, D, U> Quantity<T, D, U> {
    /// The smaller of the two. If one is NaN, the other.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let length = 120.0 * u!("cm");
    /// assert_eq!(length.min(1.0 * u!("m")).to_string(), "100 cm");
    /// assert_eq!(length.max(1.0 * u!("m")).to_string(), "120 cm");
    /// ```
    #[inline]
    #[track_caller]
    pub fn min(self, other: impl Argument<T, U, Comparing>) -> Self
    where
        T: PartialOrd,
    {
        let other = other.adapt();
        if is_unordered(&self.value) || other < self.value { Self::wrap(other) } else { self }
    }

    /// The larger of the two. If one is NaN, the other. [`min`](Self::min) has an example.
    #[inline]
    #[track_caller]
    pub fn max(self, other: impl Argument<T, U, Comparing>) -> Self
    where
        T: PartialOrd,
    {
        let other = other.adapt();
        if is_unordered(&self.value) || other > self.value { Self::wrap(other) } else { self }
    }

    /// The nearest value from `low` to `high`. NaN stays NaN.
    ///
    /// # Panics
    ///
    /// If `low` is above `high`, or either is NaN.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let set_point = (35.0 * u!("°C")).clamp(50.0 * u!("°F"), 86.0 * u!("°F"));
    /// assert_eq!(set_point.to_string(), "30 °C");
    /// ```
    #[inline]
    #[track_caller]
    pub fn clamp(
        self,
        low: impl Argument<T, U, Comparing>,
        high: impl Argument<T, U, Comparing>,
    ) -> Self
    where
        T: PartialOrd,
    {
        let (low, high) = (low.adapt(), high.adapt());
        assert!(low <= high, "the lower bound of `clamp` is above the upper one, or one is NaN");
        let value = if self.value < low { low } else { self.value };
        Self::wrap(if value > high { high } else { value })
    }

    /// An order that includes NaN, for sorting floats.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let mut times = [3.0 * u!("s"), 1.0 * u!("s"), 2.0 * u!("s")];
    /// times.sort_by(|a, b| a.total_cmp(b));
    /// assert_eq!(times.map(Quantity::value), [1.0, 2.0, 3.0]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn total_cmp<T2: Copy, D2, V>(&self, other: &Quantity<T2, D2, V>) -> Ordering
    where
        T: Ordered,
        Quantity<T2, D2, V>: Argument<T, U, Comparing>,
    {
        self.value.total_order((*other).adapt())
    }

    /// The value halfway between the two. An integer rounds as its own `midpoint` does.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((33.0 * u!("°F")).midpoint(35.0 * u!("°F")), 34.0 * u!("°F"));
    /// ```
    #[inline]
    #[track_caller]
    pub fn midpoint(self, other: impl Argument<T, U, Comparing>) -> Self
    where
        T: Ordered,
    {
        Self::wrap(self.value.halfway_to(other.adapt()))
    }

    /// The value at the fraction `t` of the way to `other`: exactly `self` at 0 and `other` at 1.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((0.0 * u!("°C")).lerp(212.0 * u!("°F"), 0.25).to_string(), "25 °C");
    /// ```
    #[inline]
    #[track_caller]
    pub fn lerp(self, other: impl Argument<T, U, Comparing>, t: T) -> Self
    where
        T: Ordered,
    {
        Self::wrap(self.value.interpolate(other.adapt(), t))
    }

    /// Whether the number is NaN.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert!((f64::NAN * u!("m")).is_nan());
    /// assert!((f64::INFINITY * u!("m")).is_infinite());
    /// assert!((1.0 * u!("m")).is_finite());
    /// ```
    #[inline]
    pub fn is_nan(self) -> bool
    where
        T: Ordered,
    {
        self.value.to_real().nearest_f64().is_nan()
    }

    /// Whether the number is neither infinite nor NaN. [`is_nan`](Self::is_nan) has an example.
    #[inline]
    pub fn is_finite(self) -> bool
    where
        T: Ordered,
    {
        self.value.to_real().nearest_f64().is_finite()
    }

    /// Whether the number is infinite. [`is_nan`](Self::is_nan) has an example.
    #[inline]
    pub fn is_infinite(self) -> bool
    where
        T: Ordered,
    {
        self.value.to_real().nearest_f64().is_infinite()
    }
}

/// Whether this is a NaN, in any number type.
#[inline]
fn is_unordered<T: PartialOrd>(number: &T) -> bool {
    number.partial_cmp(number).is_none()
}

/// A quantity or a reference to one.
#[diagnostic::on_unimplemented(message = "`mean` takes quantities, not `{Self}`")]
pub trait Sample<T, D, U>: Borrow<Quantity<T, D, U>> {}

impl<T, D, U> Sample<T, D, U> for Quantity<T, D, U> {}
impl<T, D, U> Sample<T, D, U> for &Quantity<T, D, U> {}

/// The arithmetic mean of some quantities or of references to them, or `None` if there are none.
///
/// Unlike a sum, it is meaningful for readings. Integers round to the nearest.
///
/// # Panics
///
/// If the total of integers exceeds `i128`. Ratios overflow as their sum does.
///
/// ```
/// use unitful::prelude::*;
///
/// let readings = [19.0 * u!("°C"), 20.0 * u!("°C"), 24.0 * u!("°C")];
/// assert_eq!(mean(readings), Some(21.0 * u!("°C")));
/// assert_eq!(mean(&readings[..0]), None);
/// ```
#[inline]
pub fn mean<T: Ordered, D, U>(
    quantities: impl IntoIterator<Item: Sample<T, D, U>>,
) -> Option<Quantity<T, D, U>> {
    T::mean(quantities.into_iter().map(|quantity| quantity.borrow().value)).map(Quantity::wrap)
}
