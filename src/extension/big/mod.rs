//! The impls that a [`BigNumber`] gets.

mod class;
mod map;
mod number;

use core::cmp::Ordering;

use num_traits::ToPrimitive;

pub use self::class::Unbounded;
use self::map::Map;
pub use self::number::BigNumber;
use crate::convert::{Approximate, ConversionError, Convert, Converted, Path, Rational, Whole};
use crate::factor::{Conversion, Unfit};
use crate::number::{Arithmetic, Calculation, Mix, Operands, Widening};
use crate::promote::{Route, Sides};

/// How a conversion of this class treats an `X`.
pub trait BigImage<X> {
    /// The type of the result.
    type Output;

    /// It fails only with `STRICT`, for a float that leaves its range.
    fn image<P: Path, const STRICT: bool>(number: X) -> Result<Self::Output, ConversionError>;
}

fn exactly<P: Path, X: BigNumber>(number: X::Fraction) -> Result<X, ConversionError> {
    let image = match P::CONVERSION.is_identity() {
        true => Some(number),
        false => Map::along::<P>().map(|map| map.image(number)),
    };
    image.and_then(X::from_fraction).ok_or_else(ConversionError::overflow::<P, X>)
}

impl<X: BigNumber> BigImage<X> for Whole {
    type Output = X;

    fn image<P: Path, const STRICT: bool>(number: X) -> Result<X, ConversionError> {
        exactly::<P, X>(number.into_fraction())
    }
}

impl<X: BigNumber> BigImage<X> for Rational {
    type Output = X::Fraction;

    fn image<P: Path, const STRICT: bool>(number: X) -> Result<X::Fraction, ConversionError> {
        exactly::<P, X::Fraction>(number.into_fraction())
    }
}

impl<X: BigNumber> BigImage<X> for Approximate {
    type Output = f64;

    fn image<P: Path, const STRICT: bool>(number: X) -> Result<f64, ConversionError> {
        let may_vanish = !number.is_zero() && P::CONVERSION.keeps_zero();
        let image = Map::approximate::<P>(number.into_fraction());
        let is_lost = !image.is_finite() || (may_vanish && image == 0.0);
        if STRICT && is_lost { Err(ConversionError::overflow::<P, f64>()) } else { Ok(image) }
    }
}

type Left<X, R> = Converted<X, <R as Route>::Left>;
type Right<X, R> = Converted<X, <R as Route>::Right>;
type BothSides<X, R> = <Left<X, R> as Mix<Right<X, R>, Widening>>::Left;

/// A sum, a difference or a remainder of two of the big number `X`, on this route.
pub trait BigRoute<Operation, X> {
    /// The type of the result.
    type Output;

    /// The result, or an error for a remainder by zero.
    fn result(left: X, right: X) -> Result<Self::Output, ConversionError>;
}

impl<Operation: Calculation, X: BigNumber, R: Route> BigRoute<Operation, X> for R
where
    X: Convert<R::Left> + Convert<R::Right>,
    Left<X, R>: Mix<Right<X, R>, Widening, Right = BothSides<X, R>>,
    BothSides<X, R>:
        Arithmetic<Operation, BothSides<X, R>, Output = BothSides<X, R>> + Convert<R::After>,
{
    type Output = Converted<BothSides<X, R>, R::After>;

    fn result(left: X, right: X) -> Result<Self::Output, ConversionError> {
        if Operation::IS_REMAINDER && right.is_zero() {
            return Err(ConversionError::result::<Sides<R>, X>(
                Operation::RESULT,
                Unfit::Undefined,
            ));
        }
        let left = Convert::<R::Left>::convert(left).left();
        let right = Left::<X, R>::right(Convert::<R::Right>::convert(right));
        Ok(left.calculate(right, Sides::<R>::VALUE).convert())
    }
}

/// A conversion at run time, which keeps the type.
pub fn convert_big<X: BigNumber>(number: X, conversion: &Conversion) -> Result<X, Unfit> {
    if conversion.is_identity() || (number.is_zero() && conversion.keeps_zero()) {
        return Ok(number);
    }
    let map = Map::of(conversion).filter(|map| map.is_exact);
    map.and_then(|map| X::from_fraction(map.image(number.into_fraction()))).ok_or(Unfit::Inexact)
}

/// How `from` compares with `to` at the end of `P`, and a low and a high number of the type.
pub fn big_order<X: BigNumber, P: Path>(from: &X, to: &X) -> (Ordering, [X; 2]) {
    let ordering = Map::order::<P>(from.clone().into_fraction(), to.clone().into_fraction());
    (ordering, [X::zero(), X::one()])
}

/// The exact quotient, or a panic that names the `units`.
#[track_caller]
pub fn big_quotient<X: BigNumber>(dividend: X, divisor: X, units: impl Operands) -> X::Fraction {
    let quotient = (!divisor.is_zero()).then(|| dividend.into_fraction() / divisor.into_fraction());
    units.expect("quotient", quotient.ok_or(Unfit::Undefined))
}

/// The nearest `f64`.
pub fn big_to_f64(number: impl BigNumber) -> f64 {
    number.into_fraction().to_f64().unwrap_or(f64::NAN)
}

#[doc(hidden)]
#[macro_export]
macro_rules! __big_number {
    ([$($generics:tt)*] $number:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* __P> $crate::__number::Convert<__P> for $number
        where
            __P: $crate::__number::Path + $crate::__number::Unbounded<Class: $crate::__number::BigImage<Self>>,
        {
            type Output = <__P::Class as $crate::__number::BigImage<Self>>::Output;

            fn converted<const STRICT: bool>(self) -> ::core::result::Result<Self::Output, $crate::ConversionError> {
                <__P::Class as $crate::__number::BigImage<Self>>::image::<__P, STRICT>(self)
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
                $crate::__number::convert_big(self, conversion)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* __Operation, __R: $crate::__number::BigRoute<__Operation, Self>>
            $crate::__number::Meet<__Operation, Self, __R> for $number
        {
            type Output = __R::Output;

            fn try_meet(self, rhs: Self) -> ::core::result::Result<__R::Output, $crate::ConversionError> {
                __R::result(self, rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::UpdateMethod for $number {
            type Method = $crate::__number::ByCopy;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::CompareAcross for $number {
            fn compare_across<__U: $crate::Units, __V: $crate::Units, __A>(
                &self,
                rhs: &Self,
                test: impl ::core::ops::FnOnce(&Self, &Self) -> __A,
            ) -> __A {
                let (ordering, numbers) =
                    $crate::__number::big_order::<Self, $crate::__number::Readings<__U, __V>>(self, rhs);
                $crate::__number::compare_in_order(ordering, numbers, test)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::DivideExactly<Self> for $number {
            type Output = <Self as $crate::generic::BigNumber>::Fraction;

            #[inline]
            fn divide_exactly(self, rhs: Self, units: impl $crate::__number::Operands) -> Self::Output {
                $crate::__number::big_quotient(self, rhs, units)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::Unity for $number {
            #[inline]
            fn unity() -> Self {
                $crate::num_traits::One::one()
            }
        }

        // An irrational conversion may have turned the other side into an `f64`.
        $crate::__operators!(mix [$($generics)*] [] $crate::__number::Widening: $number, f64 => f64,
            $crate::__number::big_to_f64, ::core::convert::identity);
        $crate::__operators!(mix [$($generics)*] [] $crate::__number::Widening: f64, $number => f64,
            ::core::convert::identity, $crate::__number::big_to_f64);
    };
}
