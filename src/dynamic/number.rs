//! What a number has to do when its units are known only at run time.

use core::cmp::Ordering;

use num_rational::Ratio;

use crate::factor::{Conversion, Format, Legs, Meeting, Unfit, Wide};
use crate::number::{Exact, Number, Real, Rescale, Width, for_each_integer, rescale_in_range};
use crate::text::FromWritten;

/// A number that converts between units known at run time: a primitive number, a
/// [`Ratio`](crate::Ratio), or any [`Rescale`] type. This trait is sealed.
///
/// ```
/// use unitful::generic::DynConvert;
/// use unitful::prelude::*;
///
/// fn meters<T: DynConvert>(length: DynQuantity<T>) -> Option<T> {
///     Some(length.try_to(u!("m")).ok()?.value())
/// }
///
/// assert_eq!(meters((3 * u!("km")).into()), Some(3000));
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit at run time",
    note = "in generic code, write `T: Real` or `T: unitful::generic::DynConvert`"
)]
pub trait DynConvert: DynConversion {}

impl<T: DynConversion> DynConvert for T {}

/// A number that is read from text, and calculates with units known at run time: a primitive
/// number, a [`Ratio`](crate::Ratio), or any [`Real`]. This trait is sealed.
///
/// ```
/// use unitful::generic::DynNumber;
/// use unitful::prelude::*;
///
/// fn millimeters<T: DynNumber>(text: &str) -> Option<Qty<u!("mm"), T>> {
///     text.parse().ok()
/// }
///
/// assert_eq!(millimeters::<u16>("1.5 m").unwrap().value(), 1500);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be parsed, nor calculate at run time",
    note = "this takes a primitive number, a `Ratio` or a `Real`; in generic code, write `T: Real` or `T: unitful::generic::DynNumber`"
)]
pub trait DynNumber: DynConvert + DynArithmetic + FromWritten {}

impl<T: DynConversion + DynArithmetic + FromWritten> DynNumber for T {}

/// Which conversions may take a finite float to one that is not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Infinities {
    Refused,
    /// Only that of nothing to the level -∞, as in text.
    OfSilence,
    Allowed,
}

/// The part of [`DynConvert`] that is not API.
pub trait DynConversion: Sized {
    fn converted_by(self, conversion: &Conversion, infinities: Infinities) -> Result<Self, Unfit>;
}

/// The part of [`DynNumber`] that is not API.
pub trait DynArithmetic: Number + Copy {
    /// The type in which the steps of a calculation are done.
    type Working: Working;

    fn nought() -> Self;
    fn into_working(self) -> Self::Working;
    fn from_working(result: Self::Working) -> Result<Self, Unfit>;
    fn working_quotient(self, divisor: Self) -> Self::Working;
    /// Compares `self`, in the source units of `conversion`, with `other` in its target units.
    fn compare_through(self, conversion: &Conversion, other: Self) -> Option<Ordering>;
    /// The same by the exact values.
    fn total_order_through(self, conversion: &Conversion, other: Self) -> Ordering;
}

/// A number in the middle of a calculation. Faults show only in the result.
pub trait Working: Copy {
    /// The legs on which these two go in a sum or a difference.
    fn legs(meeting: &Meeting<'_>, left: Self, right: Self) -> Legs;
    fn through(self, conversion: &Conversion) -> Self;
    fn sum_with(self, other: Self) -> Self;
    fn difference_from(self, minuend: Self) -> Self;
    fn product_with(self, other: Self) -> Self;
    /// The infinity or the NaN that a float has become.
    #[cfg(feature = "serde")]
    fn as_not_finite(&self) -> Option<f64>;
}

impl<T: Rescale> DynConversion for T {
    #[inline]
    fn converted_by(self, conversion: &Conversion, infinities: Infinities) -> Result<T, Unfit> {
        let is_zero = T::rescale_as_float(&self) == Some(0.0);
        match (rescale_in_range(self, conversion), infinities) {
            (Ok(image), _) | (Err((image, _)), Infinities::Allowed) => Ok(image),
            (Err((image, f64::NEG_INFINITY)), Infinities::OfSilence) if is_zero => Ok(image),
            (Err((_, float)), _) if float.is_nan() || is_zero => Err(Unfit::Undefined),
            (Err(_), _) => Err(Unfit::OutOfRange),
        }
    }
}

impl<R: Real> DynArithmetic for R {
    type Working = R;

    fn nought() -> R {
        R::literal(0.0)
    }

    #[inline]
    fn into_working(self) -> R {
        self
    }

    #[inline]
    fn from_working(result: R) -> Result<R, Unfit> {
        Ok(result)
    }

    fn working_quotient(self, divisor: R) -> R {
        self / divisor
    }

    fn compare_through(self, conversion: &Conversion, other: R) -> Option<Ordering> {
        let reversed = &conversion.reversed();
        if conversion.is_identity() {
            self.partial_cmp(&other)
        } else if conversion.compares_in_target() {
            R::rescale_beside(self, &other, conversion, reversed).partial_cmp(&other)
        } else {
            self.partial_cmp(&R::rescale_beside(other, &self, reversed, conversion))
        }
    }

    fn total_order_through(self, conversion: &Conversion, other: R) -> Ordering {
        conversion.total_order(self.nearest_f64(), other.nearest_f64())
    }
}

impl<R: Real> Working for R {
    fn legs(meeting: &Meeting<'_>, left: R, right: R) -> Legs {
        let planned = meeting.of_sum(if R::IS_SINGLE { Format::F32 } else { Format::F64 });
        match planned.detour {
            Some(detour) if detour.harms(left.nearest_f64(), right.nearest_f64(), false) => {
                meeting.direct()
            }
            _ => planned.legs,
        }
    }

    #[inline]
    fn through(self, conversion: &Conversion) -> R {
        self.rescale(conversion)
    }

    fn sum_with(self, other: R) -> R {
        self + other
    }

    fn difference_from(self, minuend: R) -> R {
        minuend - self
    }

    fn product_with(self, other: R) -> R {
        self * other
    }

    #[cfg(feature = "serde")]
    #[inline]
    fn as_not_finite(&self) -> Option<f64> {
        Some(self.nearest_f64()).filter(|nearest| !nearest.is_finite())
    }
}

impl Working for Wide {
    #[inline]
    fn legs(meeting: &Meeting<'_>, _: Self, _: Self) -> Legs {
        meeting.exact()
    }

    #[inline]
    fn through(self, conversion: &Conversion) -> Self {
        self.converted(conversion)
    }

    #[inline]
    fn sum_with(self, other: Self) -> Self {
        self.plus(other)
    }

    #[inline]
    fn difference_from(self, minuend: Self) -> Self {
        minuend.minus(self)
    }

    #[inline]
    fn product_with(self, other: Self) -> Self {
        self.times(other)
    }

    #[cfg(feature = "serde")]
    #[inline]
    fn as_not_finite(&self) -> Option<f64> {
        None
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? DynConversion for $number {
            #[inline]
            fn converted_by(self, conversion: &Conversion, _: Infinities) -> Result<Self, Unfit> {
                Self::number_from_wide(self.into_working().converted(conversion))
            }
        }

        impl $(<$parameter: Width>)? DynArithmetic for $number {
            type Working = Wide;

            #[inline]
            fn nought() -> Self {
                num_traits::Zero::zero()
            }

            #[inline]
            fn into_working(self) -> Wide {
                Wide::of(self.to_ratio())
            }

            #[inline]
            fn from_working(result: Wide) -> Result<Self, Unfit> {
                Self::number_from_wide(result)
            }

            #[inline]
            fn working_quotient(self, divisor: Self) -> Wide {
                self.into_working().over(divisor.into_working())
            }

            #[inline]
            fn compare_through(self, conversion: &Conversion, other: Self) -> Option<Ordering> {
                Some(self.total_order_through(conversion, other))
            }

            #[inline]
            fn total_order_through(self, conversion: &Conversion, other: Self) -> Ordering {
                conversion.compare(self.to_ratio(), other.to_ratio())
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
