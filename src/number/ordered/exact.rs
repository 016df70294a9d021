//! [`Ordered`] for integers and ratios.
//!
//! Each method tries machine integers before the general formula. For a narrow type the optimizer
//! sees that this cannot fail, and keeps [`Wide`] out of the program.

use core::cmp::Ordering;

use num_rational::Ratio;
use num_traits::{FromPrimitive, One, Zero};

use super::{Ordered, Truncated, formulas};
use crate::factor::{Conversion, Fraction, Rounding, Unfit, Wide, ratio_to_f32, ratio_to_f64};
use crate::number::{
    ConstantMeeting, ConstantSteps, DynArithmetic, Exact, Exactness, Width, for_each_integer,
};

#[inline(always)]
fn is_integer<X: Exact>() -> bool {
    const { matches!(X::NUMBER_EXACTNESS, Exactness::Integer) }
}

/// `x`, if its type is an integer and it fits 64 bits.
#[inline(always)]
fn small<X: Exact>(x: X) -> Option<i128> {
    x.to_small().filter(|_| is_integer::<X>()).map(i128::from)
}

/// [`small`], after a conversion by a whole factor.
#[inline(always)]
fn small_image<C: ConstantSteps, X: Exact>(x: X) -> Option<i128> {
    C::LINE?.whole_image(x.to_small()?).filter(|_| is_integer::<X>()).map(i128::from)
}

#[inline(always)]
fn narrowed<X: Exact>(whole: i128) -> Result<X, Unfit> {
    FromPrimitive::from_i128(whole).map(X::from_integer).ok_or(Unfit::OutOfRange)
}

/// The numerators of a dividend and a divisor, and their denominator.
#[inline(always)]
fn fractions<M: ConstantMeeting, X: Exact>(x: X, y: X) -> Option<(i64, i64, i64)> {
    M::LINES?.fractions(x.to_small()?, y.to_small()?).filter(|&(x, ..)| x != i64::MIN)
}

/// How `from`, in the source unit of `C`, compares with `to` in its target unit.
#[inline]
pub fn order_across<C: ConstantSteps, X: Exact>(from: X, to: X) -> Ordering {
    match C::LINE.and_then(|line| line.compare(from.to_small()?, to.to_small()?)) {
        Some(ordering) => ordering,
        None => C::CONVERSION.compare(from.to_ratio(), to.to_ratio()),
    }
}

/// An integer rounds to the nearest, with ties away from zero.
fn mean<X: Exact + DynArithmetic>(numbers: impl Iterator<Item = X>) -> Option<Result<X, Unfit>> {
    let (mut count, mut total, mut rest) = (0u64, 0i128, None::<Wide>);
    for x in numbers {
        count += 1;
        match small(x) {
            // Fewer than 2^64 numbers of 64 bits stay within 128.
            Some(x) => total += x,
            None => {
                rest = Some(rest.map_or(x.exact_as_wide(), |rest| rest.plus(x.exact_as_wide())))
            }
        }
    }
    let (quotient, remainder) = (total.checked_div(count.into())?, total % i128::from(count));
    Some(match rest {
        Some(rest) => formulas::share(rest.plus(Wide::whole(total)), count, Rounding::Nearest),
        None if 2 * remainder.abs() >= i128::from(count) => narrowed(quotient + remainder.signum()),
        None => narrowed(quotient),
    })
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Ordered for $number {
            type Real = f64;

            #[inline]
            fn to_real(self) -> f64 {
                ratio_to_f64(self.to_ratio())
            }

            #[inline]
            fn convert_to_real<C: ConstantSteps>(self, _: C) -> f64 {
                Conversion::approximate(&C::CONVERSION, self.to_ratio())
            }

            #[inline]
            fn nearest_f32(self) -> f32 {
                ratio_to_f32(self.to_ratio())
            }

            #[inline]
            fn fraction(self) -> Option<Fraction> {
                Some(Fraction::of(self.to_ratio()))
            }

            #[inline]
            fn truncated(self) -> Truncated {
                Truncated::LowBits(self.to_ratio().to_integer().low_bits())
            }

            #[inline]
            fn convert_rounding<C: ConstantSteps>(self, _: C, rounding: Rounding) -> Option<Self> {
                if let (Some(line), Some(small)) = (C::LINE, self.to_small()) {
                    if let Some(wide) = line.rounded(small, rounding) {
                        return FromPrimitive::from_i64(wide).map(Exact::from_integer);
                    }
                }
                C::CONVERSION.rounded(self.to_ratio(), rounding).map(Exact::from_integer)
            }

            #[inline]
            fn has_minus_sign(self) -> bool {
                self < Self::zero()
            }

            #[inline]
            fn negated(self) -> Result<Self, Unfit> {
                match is_integer::<Self>() {
                    true => Ok(Self::zero() - self),
                    false => Self::nearest_to_wide(self.exact_as_wide().negated()),
                }
            }

            #[inline]
            fn sign(self) -> Self {
                match self.cmp(&Self::zero()) {
                    Ordering::Less => Self::zero() - Self::one(),
                    Ordering::Equal => self,
                    Ordering::Greater => Self::one(),
                }
            }

            fn mean(numbers: impl Iterator<Item = Self>) -> Option<Result<Self, Unfit>> {
                mean(numbers)
            }

            #[inline]
            fn total_order<C: ConstantSteps>(self, other: Self, _: C) -> Ordering {
                order_across::<C, _>(other, self).reverse()
            }

            #[inline]
            fn halfway_to<C: ConstantSteps>(self, other: Self, _: C) -> Result<Self, Unfit> {
                match (small(self), small_image::<C, _>(other)) {
                    (Some(x), Some(y)) => narrowed((x + y) / 2),
                    _ => formulas::halfway::<C, _>(self, other),
                }
            }

            #[inline]
            fn interpolate<C: ConstantSteps>(self, end: Self, _: C, t: Self) -> Result<Self, Unfit> {
                match (small(self), small_image::<C, _>(end), small(t)) {
                    // The span has 64 bits and `t` has 63, so this stays within 128.
                    (Some(start), Some(end), Some(t)) => narrowed(start + (end - start) * t),
                    _ => formulas::interpolate::<C, _>(self, end, t),
                }
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            fn multiply_add<C>(self, factor: Self, addend: Self, _: C) -> Result<Self, Unfit>
            where
                C: ConstantSteps,
            {
                match (small(self), small(factor), small_image::<C, _>(addend)) {
                    (Some(x), Some(factor), Some(addend)) => narrowed(x * factor + addend),
                    _ => formulas::multiply_add::<C, _>(self, factor, addend),
                }
            }

            #[inline]
            fn euclidean_remainder<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
                let Some((x, y, over)) = fractions::<M, _>(self, divisor) else {
                    return formulas::euclidean_remainder::<M, _>(self, divisor);
                };
                let rest = x.checked_rem_euclid(y).ok_or(Unfit::Undefined)?;
                Self::from_fraction(rest, over).ok_or(Unfit::OutOfRange)
            }

            #[inline]
            fn euclidean_quotient<M: ConstantMeeting>(self, divisor: Self) -> Result<Self, Unfit> {
                match fractions::<M, _>(self, divisor) {
                    Some((x, y, _)) => narrowed(x.checked_div_euclid(y).ok_or(Unfit::Undefined)?.into()),
                    None => formulas::euclidean_quotient::<M, _>(self, divisor),
                }
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
