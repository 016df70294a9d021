//! [`Meet`] for integers and ratios, of which only the result has to fit.

use num_rational::Ratio;

use super::{Meet, Route, Sides};
use crate::convert::{ConversionError, Convert, ExactPath};
use crate::factor::{Unfit, Wide, ratio_to_f64};
use crate::number::{Calculation, Exact, Mix, Widening, Width, for_each_integer};

/// [`Meet`] for two of the exact number `X`, on this route.
pub trait ExactRoute<X> {
    type Output;

    fn result<Operation: Calculation>(x: X, y: X) -> Result<Self::Output, ConversionError>;
}

// `BothSides` holds both sides once they are in one unit.
impl<R: Route, X: Exact, Left, Right, BothSides> ExactRoute<X> for R
where
    R::Left: ExactPath<X, Output = Left>,
    R::Right: ExactPath<X, Output = Right>,
    Left: Mix<Right, Widening, Left = BothSides>,
    BothSides: Convert<R::After, Output: ExactResult>,
{
    type Output = BothSides::Output;

    #[inline]
    fn result<Operation: Calculation>(x: X, y: X) -> Result<Self::Output, ConversionError> {
        let error =
            |unfit| ConversionError::result::<Sides<R>, Self::Output>(Operation::RESULT, unfit);
        if let (Some(lines), Some(x), Some(y)) = (&R::LINES, x.to_small(), y.to_small()) {
            if let Some((left, right, over)) = lines.fractions(x, y) {
                if Operation::IS_REMAINDER && right == 0 {
                    return Self::Output::undefined(f64::NAN).map_err(error);
                }
                if let Some(numer) = Operation::of_numerators(left, right) {
                    return match Self::Output::of_fraction(numer, over) {
                        Some(result) => Ok(result),
                        None => Err(error(Unfit::OutOfRange)),
                    };
                }
            }
        }
        in_general::<Operation, R, X, _>(x, y).map_err(error)
    }
}

#[inline]
fn in_general<Operation: Calculation, R: Route, X: Exact, Output: ExactResult>(
    x: X,
    y: X,
) -> Result<Output, Unfit> {
    let [left, right, after] = &R::EXACT;
    let (left, right) =
        (X::number_to_wide(&x).converted(left), X::number_to_wide(&y).converted(right));
    let result = Operation::exactly(left, right).converted(after);
    Output::of_wide(result).or_else(|unfit| match (unfit, left.to_f64(), right.to_f64()) {
        // Only a remainder: it has no exact value where the two units are in no rational ratio.
        (Unfit::Undefined, Ok(left), Ok(right)) => {
            Output::undefined(left % right * after.factor_f64())
        }
        _ => Err(unfit),
    })
}

/// What two exact numbers can give: an exact number, or an `f64` that is rounded once.
pub trait ExactResult: Sized {
    fn of_fraction(numer: i64, denom: i64) -> Option<Self>;
    fn of_wide(wide: Wide) -> Result<Self, Unfit>;
    /// A result without an exact value, for which floats give `approximation`.
    fn undefined(approximation: f64) -> Result<Self, Unfit>;
}

impl<X: Exact> ExactResult for X {
    #[inline(always)]
    fn of_fraction(numer: i64, denom: i64) -> Option<X> {
        X::from_fraction(numer, denom)
    }

    #[inline]
    fn of_wide(wide: Wide) -> Result<X, Unfit> {
        X::number_from_wide(wide)
    }

    #[inline(always)]
    fn undefined(_: f64) -> Result<X, Unfit> {
        Err(Unfit::Undefined)
    }
}

impl ExactResult for f64 {
    #[inline]
    fn of_fraction(numer: i64, denom: i64) -> Option<f64> {
        Some(ratio_to_f64(Ratio::new_raw(numer, denom)))
    }

    #[inline]
    fn of_wide(wide: Wide) -> Result<f64, Unfit> {
        wide.to_f64()
    }

    #[inline]
    fn undefined(approximation: f64) -> Result<f64, Unfit> {
        Ok(approximation)
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl<$($parameter: Width,)? Operation: Calculation, R: ExactRoute<$number>>
            Meet<Operation, $number, R> for $number
        {
            type Output = R::Output;

            #[inline]
            fn try_meet(self, rhs: Self) -> Result<R::Output, ConversionError> {
                R::result::<Operation>(self, rhs)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
