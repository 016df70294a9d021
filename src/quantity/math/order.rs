//! Functions that need only the order of quantities, and so suit readings too.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::argument::Argument;
use crate::convert::{ConversionError, Path};
use crate::number::{Operands, Real};
use crate::operation::Comparing;
use crate::quantity::Ordered;
use crate::quantity::Quantity;

/// # Order and interpolation
///
/// These work like the methods of the same name on `f64`. The argument may be in any unit of the
/// dimension, and the result is in the unit of `self`. For an integer, the argument's unit must be
/// a whole multiple of that unit, and a result that does not fit is a panic.
impl<T, D, U> Quantity<T, D, U> {
    /// Returns the smaller of the two. If one is NaN, it returns the other.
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
        T: PartialOrd + Clone,
    {
        Self::wrap(Limit::of(other).replace(self.value, |x, limit| is_unordered(x) || limit < x))
    }

    /// Returns the larger of the two. If one is NaN, it returns the other. [`min`](Self::min) has
    /// an example.
    #[inline]
    #[track_caller]
    pub fn max(self, other: impl Argument<T, U, Comparing>) -> Self
    where
        T: PartialOrd + Clone,
    {
        Self::wrap(Limit::of(other).replace(self.value, |x, limit| is_unordered(x) || limit > x))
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
        T: PartialOrd + Clone,
    {
        let (low, high) = (Limit::of(low), Limit::of(high));
        if !matches!((&low.adapted, &high.adapted), (Ok(low), Ok(high)) if low <= high) {
            return Self::wrap(clamp_with_care(self.value, low, high));
        }
        let value = low.replace(self.value, |x, low| x < low);
        Self::wrap(high.replace(value, |x, high| x > high))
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
        let (other, path) = (*other).unconverted();
        self.value.total_order(other, path)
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
        let (other, path) = other.unconverted();
        Self::wrap(path.expect("midpoint", self.value.halfway_to(other, path)))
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
        let (other, path) = other.unconverted();
        Self::wrap(path.expect("interpolation", self.value.interpolate(other, path, t)))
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

/// The argument `A` as a bound for `min` and the like. An exact one need not fit the receiver's
/// units `U`, as long as it is not the result.
struct Limit<T, U, A> {
    given: T,
    adapted: Result<T, ConversionError>,
    argument: PhantomData<(U, A)>,
}

type Own<T, U, A> = <<A as Argument<T, U, Comparing>>::Path as Path>::From;
type Receiver<T, U, A> = <<A as Argument<T, U, Comparing>>::Path as Path>::To;

impl<T: Clone, U, A: Argument<T, U, Comparing>> Limit<T, U, A> {
    #[inline(always)]
    fn of(argument: A) -> Self {
        let (given, _) = argument.unconverted();
        Self { adapted: A::converted(given.clone()), given, argument: PhantomData }
    }

    /// This limit in the receiver's unit if `passes(x, limit)`, and else `x`.
    #[inline(always)]
    #[track_caller]
    fn replace(self, x: T, passes: impl FnOnce(&T, &T) -> bool) -> T {
        match self.adapted {
            Ok(limit) => {
                if passes(&x, &limit) {
                    limit
                } else {
                    x
                }
            }
            unfit => match A::compare::<Receiver<T, U, A>, Own<T, U, A>>(&x, &self.given, passes) {
                true => ConversionError::unwrap(unfit),
                false => x,
            },
        }
    }
}

/// `clamp`, where a bound does not fit the unit of `x`, or the bounds are out of order in it.
#[cold]
#[track_caller]
fn clamp_with_care<T: PartialOrd + Clone, U, A, B>(
    x: T,
    low: Limit<T, U, A>,
    high: Limit<T, U, B>,
) -> T
where
    A: Argument<T, U, Comparing>,
    B: Argument<T, U, Comparing>,
{
    assert!(
        A::compare::<Own<T, U, A>, Own<T, U, B>>(&low.given, &high.given, T::le),
        "the lower bound of `clamp` is above the upper one, or one is NaN"
    );
    match (low, high) {
        // The bounds are equal, but their conversions rounded past each other. Return one that
        // equals both.
        (Limit { adapted: Ok(low), .. }, Limit { adapted: Ok(high), given, .. }) => {
            match B::compare::<Receiver<T, U, B>, Own<T, U, B>>(&low, &given, T::le) {
                _ if is_unordered(&x) => x,
                true => low,
                false => high,
            }
        }
        (low, high) => high.replace(low.replace(x, T::lt), T::gt),
    }
}

/// Whether this is a NaN, in any number type.
#[inline]
fn is_unordered<T: PartialOrd>(number: &T) -> bool {
    number.partial_cmp(number).is_none()
}
