//! The impls that a [`FixedPoint`] number gets.

use crate::convert::{ConversionError, Path};
use crate::factor::{Conversion, Fraction, Unfit, Wide};
use crate::number::fixed_point::{across, converted, exact_value, nearest};
use crate::number::{Calculation, FixedPoint, Operands, Ordered};
use crate::promote::{Route, Sides};

/// Converts along `P`. With `STRICT`, it is an error if the result rounds to 0.
#[inline]
pub fn convert_fixed<T: FixedPoint, P: Path, const STRICT: bool>(
    x: T,
) -> Result<T, ConversionError> {
    converted::<T, P, STRICT>(x).map_err(|_| ConversionError::overflow::<P, T>())
}

/// A sum, a difference or a remainder on the route `R`.
#[inline]
pub fn meet_fixed<T: FixedPoint, Operation: Calculation, R: Route>(
    left: T,
    right: T,
) -> Result<T, ConversionError> {
    across::<T, Operation, R>(left, right)
        .map_err(|unfit| ConversionError::result::<Sides<R>, T>(Operation::RESULT, unfit))
}

/// The quotient, or a panic that names the `units`.
#[inline]
#[track_caller]
pub fn fixed_quotient<T: FixedPoint>(dividend: T, divisor: T, units: impl Operands) -> T {
    let is_zero = num_traits::Zero::is_zero(&divisor.to_count().0);
    let unfit = if is_zero { Unfit::Undefined } else { Unfit::OutOfRange };
    units.expect("quotient", dividend.checked_quotient(divisor).ok_or(unfit))
}

/// The number 1.
#[track_caller]
pub fn fixed_one<T: FixedPoint>() -> T {
    nearest(Wide::whole(1)).expect("a reciprocal or a power needs a number type that holds 1")
}

/// The nearest number to `source`. A float counts with all its binary digits.
pub fn fixed_cast<T: FixedPoint>(source: impl Ordered) -> Option<T> {
    nearest(source.exact_as_wide()).ok()
}

/// One of the parts that `split` gives.
pub fn fixed_part<T: FixedPoint>(exact: Option<Fraction>, approximate: f64) -> Option<T> {
    nearest(exact.map_or_else(|| Wide::of_float(approximate), Wide::of_fraction)).ok()
}

/// The number that `split` shares out, if its decimal digits come to an end within 128 bits.
pub fn fixed_part_image<T: FixedPoint>(x: T, conversion: &Conversion) -> Option<T> {
    let steps = u128::from(T::RADIX).checked_pow(T::PLACES)?;
    if 10 % T::RADIX != 0 || steps > u128::MAX / 10 {
        return None;
    }
    if conversion.is_identity() {
        Some(x)
    } else {
        nearest(exact_value(x).converted(conversion)).ok()
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __fixed_point {
    ([$($generics:tt)*] $number:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::DynArithmetic for $number {
            type Working = $crate::__number::Wide;
            type Accumulator = $crate::__number::Wide;

            const IS_QUICK: bool = false;

            #[inline]
            fn into_working(self) -> Self::Working {
                $crate::__number::exact_value(self)
            }

            #[inline]
            fn from_working(result: Self::Working) -> ::core::result::Result<Self, $crate::__number::Unfit> {
                $crate::__number::nearest(result)
            }

            #[inline]
            fn from_converted(image: Self::Working) -> ::core::result::Result<Self, $crate::__number::Unfit> {
                $crate::__number::nearest_unless_lost(image)
            }

            #[inline]
            fn from_accumulator(total: &Self::Accumulator) -> ::core::result::Result<Self, $crate::__number::Unfit> {
                $crate::__number::nearest_unless_lost(*total)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Ordered for $number {
            type Real = f64;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* __P: $crate::__number::Path> $crate::__number::Convert<__P> for $number {
            type Output = Self;

            #[inline]
            fn converted<const STRICT: bool>(self) -> ::core::result::Result<Self, $crate::ConversionError> {
                $crate::__number::convert_fixed::<Self, __P, STRICT>(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::DynConversion for $number {
            #[inline]
            fn converted_by(
                self,
                conversion: &$crate::__number::Conversion,
                _: $crate::__number::Infinities,
            ) -> ::core::result::Result<Self, $crate::__number::Unfit> {
                $crate::__number::convert_exactly(self, conversion)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* __Operation: $crate::__number::Calculation, __R: $crate::__number::Route>
            $crate::__number::Meet<__Operation, Self, __R> for $number
        {
            type Output = Self;

            #[inline]
            fn try_meet(self, rhs: Self) -> ::core::result::Result<Self, $crate::ConversionError> {
                $crate::__number::meet_fixed::<Self, __Operation, __R>(self, rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::UpdateMethod for $number {
            type Method = $crate::__number::ByCopy;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::CompareAcross for $number {
            #[inline]
            fn compare_across<__U: $crate::Units, __V: $crate::Units, __A>(
                &self,
                rhs: &Self,
                test: impl ::core::ops::FnOnce(&Self, &Self) -> __A,
            ) -> __A {
                $crate::__number::compare_in_order(
                    $crate::__number::order_across::<Self, $crate::__number::Readings<__U, __V>>(*self, *rhs),
                    [<Self as $crate::generic::FixedPoint>::MIN, <Self as $crate::generic::FixedPoint>::MAX],
                    test,
                )
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::DivideExactly<Self> for $number {
            type Output = Self;

            #[inline]
            fn divide_exactly(self, rhs: Self, units: impl $crate::__number::Operands) -> Self {
                $crate::__number::fixed_quotient(self, rhs, units)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Unity for $number {
            #[inline]
            fn unity() -> Self {
                $crate::__number::fixed_one()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::CastFrom for $number {
            fn cast_from(source: impl $crate::__number::Ordered) -> ::core::option::Option<Self> {
                $crate::__number::fixed_cast(source)
            }

            fn checked_cast_from(source: impl $crate::__number::Ordered) -> ::core::option::Option<Self> {
                $crate::__number::fixed_cast(source)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Part for $number {
            #[inline]
            fn of(
                (exact, approximate): (::core::option::Option<$crate::__number::Fraction>, f64),
            ) -> ::core::option::Option<Self> {
                $crate::__number::fixed_part(exact, approximate)
            }

            #[inline]
            fn decimal_image(self, conversion: &$crate::__number::Conversion) -> ::core::option::Option<Self> {
                $crate::__number::fixed_part_image(self, conversion)
            }
        }
    };
}
