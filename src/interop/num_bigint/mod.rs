//! `BigInt` and `BigRational` as the number of a quantity. They follow the rules of the integers and
//! their ratios, and nothing overflows.

mod class;
mod map;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use self::class::Unbounded;
use self::map::{Map, approximate, order, to_f64};
use super::scalar::scope::*;
use crate::convert::{Approximate, Converted, Rational, Whole};
use crate::number::Widening;

/// One of the two types.
pub trait BigNumber: Number + Zero + Into<BigRational> {
    fn from_ratio(ratio: BigRational) -> Option<Self>;
}

impl BigNumber for BigInt {
    #[inline]
    fn from_ratio(ratio: BigRational) -> Option<Self> {
        ratio.is_integer().then(|| ratio.into_raw().0)
    }
}

impl BigNumber for BigRational {
    #[inline]
    fn from_ratio(ratio: Self) -> Option<Self> {
        Some(ratio)
    }
}

/// How a conversion of this class treats an `X`. `None` only for a float that leaves its range.
pub trait BigImage<X> {
    type Output;

    fn image<P: Path, const STRICT: bool>(number: X) -> Option<Self::Output>;
}

fn exactly<P: Path, Output: BigNumber>(number: impl BigNumber) -> Option<Output> {
    let number = number.into();
    Output::from_ratio(match P::CONVERSION.is_identity() {
        true => number,
        false => Map::along::<P>()?.image(number),
    })
}

impl<X: BigNumber> BigImage<X> for Whole {
    type Output = X;

    fn image<P: Path, const STRICT: bool>(number: X) -> Option<X> {
        exactly::<P, X>(number)
    }
}

impl<X: BigNumber> BigImage<X> for Rational {
    type Output = BigRational;

    fn image<P: Path, const STRICT: bool>(number: X) -> Option<BigRational> {
        exactly::<P, BigRational>(number)
    }
}

impl<X: BigNumber> BigImage<X> for Approximate {
    type Output = f64;

    fn image<P: Path, const STRICT: bool>(number: X) -> Option<f64> {
        let may_vanish = !number.is_zero() && P::F64.keep_zero();
        let image = approximate::<P>(number.into());
        Some(image).filter(|_| !STRICT || (image.is_finite() && !(may_vanish && image == 0.0)))
    }
}

type Left<X, R> = Converted<X, <R as Route>::Left>;
type Right<X, R> = Converted<X, <R as Route>::Right>;
type BothSides<X, R> = <Left<X, R> as Mix<Right<X, R>, Widening>>::Left;

/// [`Meet`] for two of the big number `X`, on this route.
pub trait BigRoute<Operation, X> {
    type Output;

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

macro_rules! big {
    ($($number:ident)*) => {$(
        exact_scalar!($number, |left, right, path| order(left.clone().into(), right.clone().into(), path));

        #[diagnostic::do_not_recommend]
        impl<P: Path + Unbounded<Class: BigImage<Self>>> Convert<P> for $number {
            type Output = <P::Class as BigImage<Self>>::Output;

            fn converted<const STRICT: bool>(self) -> Result<Self::Output, ConversionError> {
                P::Class::image::<P, STRICT>(self).ok_or_else(ConversionError::overflow::<P, f64>)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<Operation, R: BigRoute<Operation, Self>> Meet<Operation, Self, R> for $number {
            type Output = R::Output;

            fn try_meet(self, rhs: Self) -> Result<R::Output, ConversionError> {
                R::result(self, rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl DivideExactly<Self> for $number {
            type Output = BigRational;

            #[inline]
            fn divide_exactly(self, rhs: Self, units: impl Operands) -> BigRational {
                let quotient = (!rhs.is_zero()).then(|| BigRational::from(self) / rhs);
                units.expect("quotient", quotient.ok_or(Unfit::Undefined))
            }
        }

        #[diagnostic::do_not_recommend]
        impl DynConversion for $number {
            #[inline]
            fn converted_by(self, conversion: &Conversion, _: Infinities) -> Result<Self, Unfit> {
                if conversion.is_identity() || (self.is_zero() && conversion.steps_f64().keep_zero()) {
                    return Ok(self);
                }
                let map = Map::of(conversion).filter(|map| map.is_exact);
                map.and_then(|map| Self::from_ratio(map.image(self.into()))).ok_or(Unfit::Inexact)
            }
        }

        #[cfg(feature = "serde")]
        #[diagnostic::do_not_recommend]
        impl super::serde::Stored for $number {}

        // After an irrational conversion of the other side.
        big!(@ $number, f64, |number: $number| to_f64(&number.into()), core::convert::identity);
        big!(@ f64, $number, core::convert::identity, |number: $number| to_f64(&number.into()));
    )*};
    (@ $left:ty, $right:ty, $from_left:expr, $from_right:expr) => {
        #[diagnostic::do_not_recommend]
        impl Mix<$right, Widening> for $left {
            type Left = f64;
            type Right = f64;

            #[inline]
            fn left(self) -> f64 {
                $from_left(self)
            }

            #[inline]
            fn right(rhs: $right) -> f64 {
                $from_right(rhs)
            }
        }
    };
}

big!(BigInt BigRational);
widens!(i64 => BigInt, BigInt::from);
widens!(i64 => BigRational, |whole| BigRational::from(BigInt::from(whole)));
widens!(BigInt => BigRational, BigRational::from);
