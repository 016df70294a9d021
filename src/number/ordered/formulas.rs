//! Functions of several integers or ratios, of which only the result has to fit.
//!
//! Each tries machine integers first. For a narrow type the optimizer sees that this cannot fail,
//! and keeps [`Wide`] out of the program.

use core::cmp::Ordering;

use num_traits::{FromPrimitive, ToPrimitive};

use crate::factor::{Rounding, Unfit, Wide};
use crate::number::{ConstantMeeting, ConstantSteps, Exact, Exactness};

#[inline]
fn wide<X: Exact>(x: X) -> Wide {
    X::number_to_wide(&x)
}

#[inline]
fn converted<C: ConstantSteps, X: Exact>(x: X) -> Wide {
    if const { C::CONVERSION.is_identity() } { wide(x) } else { wide(x).converted(&C::CONVERSION) }
}

#[inline(always)]
fn is_integer<X: Exact>() -> bool {
    const { matches!(X::NUMBER_EXACTNESS, Exactness::Integer) }
}

/// `x`, if its type is an integer and it fits 64 bits.
#[inline(always)]
fn small<X: Exact>(x: X) -> Option<i128> {
    x.to_ratio().numer().to_i64().filter(|_| is_integer::<X>()).map(i128::from)
}

/// [`small`], after a whole conversion.
#[inline(always)]
fn small_image<C: ConstantSteps, X: Exact>(x: X) -> Option<i128> {
    C::LINE?.whole_image(x.to_ratio()).filter(|_| is_integer::<X>()).map(i128::from)
}

#[inline(always)]
fn narrowed<X: Exact>(whole: i128) -> Result<X, Unfit> {
    FromPrimitive::from_i128(whole).map(X::from_integer).ok_or(Unfit::OutOfRange)
}

/// `total / count`, which an integer rounds.
#[inline]
fn share<X: Exact>(total: Wide, count: u64, rounding: Rounding) -> Result<X, Unfit> {
    let share = total.over(wide(count));
    if is_integer::<X>() {
        share.rounded(rounding).map(X::from_integer)
    } else {
        X::number_from_wide(share)
    }
}

/// How `from`, in the source unit of `C`, compares with `to` in its target unit.
#[inline]
pub fn order_across<C: ConstantSteps, X: Exact>(from: X, to: X) -> Ordering {
    let (from, to) = (from.to_ratio(), to.to_ratio());
    match C::LINE.and_then(|line| line.compare(from, to)) {
        Some(ordering) => ordering,
        None => C::CONVERSION.compare(from, to),
    }
}

#[inline]
pub fn negated<X: Exact>(x: X) -> Result<X, Unfit> {
    if is_integer::<X>() { Ok(X::zero() - x) } else { X::number_from_wide(wide(x).negated()) }
}

/// An integer rounds to the nearest, with ties away from zero.
pub fn mean<X: Exact>(numbers: impl Iterator<Item = X>) -> Option<Result<X, Unfit>> {
    let (mut count, mut total, mut rest) = (0u64, 0i128, None);
    for x in numbers {
        count += 1;
        match small(x) {
            // Fewer than 2^64 numbers of 64 bits stay within 128.
            Some(x) => total += x,
            None => rest = Some(rest.map_or(wide(x), |rest| wide(x).plus(rest))),
        }
    }
    let (quotient, remainder) = (total.checked_div(count.into())?, total % i128::from(count));
    Some(match rest {
        Some(rest) => share(rest.plus(wide(total)), count, Rounding::Nearest),
        None if 2 * remainder.abs() >= count.into() => narrowed(quotient + remainder.signum()),
        None => narrowed(quotient),
    })
}

/// An integer rounds toward zero.
#[inline]
pub fn halfway<C: ConstantSteps, X: Exact>(x: X, y: X) -> Result<X, Unfit> {
    match (small(x), small_image::<C, X>(y)) {
        (Some(x), Some(y)) => narrowed((x + y) / 2),
        _ => share(wide(x).plus(converted::<C, X>(y)), 2, Rounding::Trunc),
    }
}

#[inline]
pub fn interpolate<C: ConstantSteps, X: Exact>(start: X, end: X, t: X) -> Result<X, Unfit> {
    match (small(start), small_image::<C, X>(end), small(t)) {
        // The span has 64 bits and `t` has 63, so this stays within 128.
        (Some(start), Some(end), Some(t)) => narrowed(start + (end - start) * t),
        _ => {
            let span = converted::<C, X>(end).minus(wide(start));
            X::number_from_wide(wide(start).plus(span.times(wide(t))))
        }
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
#[inline]
pub fn multiply_add<C: ConstantSteps, X: Exact>(x: X, factor: X, addend: X) -> Result<X, Unfit> {
    match (small(x), small(factor), small_image::<C, X>(addend)) {
        (Some(x), Some(factor), Some(addend)) => narrowed(x * factor + addend),
        _ => X::number_from_wide(wide(x).times(wide(factor)).plus(converted::<C, X>(addend))),
    }
}

/// The numerators of a dividend and a divisor, and their denominator.
#[inline(always)]
fn fractions<M: ConstantMeeting, X: Exact>(x: X, y: X) -> Option<(i64, i64, i64)> {
    M::LINES?.fractions(x.to_ratio(), y.to_ratio()).filter(|&(x, ..)| x != i64::MIN)
}

/// The result of `M` is in the unit on its left.
#[inline]
pub fn euclidean_remainder<M: ConstantMeeting, X: Exact>(x: X, y: X) -> Result<X, Unfit> {
    if let Some((x, y, over)) = fractions::<M, X>(x, y) {
        let rest = x.checked_rem_euclid(y).ok_or(Unfit::Undefined)?;
        return X::from_fraction(rest, over).ok_or(Unfit::OutOfRange);
    }
    let divisor = wide(y).converted(&M::DIRECT[1]);
    let rest = wide(x).remainder(divisor);
    X::number_from_wide(match rest.sign() {
        Some(Ordering::Less) if y < X::zero() => rest.minus(divisor),
        Some(Ordering::Less) => rest.plus(divisor),
        _ => rest,
    })
}

/// The result of `M` is in the unit on its left.
#[inline]
pub fn euclidean_quotient<M: ConstantMeeting, X: Exact>(x: X, y: X) -> Result<X, Unfit> {
    if let Some((x, y, _)) = fractions::<M, X>(x, y) {
        return narrowed(x.checked_div_euclid(y).ok_or(Unfit::Undefined)?.into());
    }
    let quotient = wide(x).over(wide(y)).converted(&const { M::DIRECT[1].reversed() });
    let rounding = if y < X::zero() { Rounding::Ceil } else { Rounding::Floor };
    quotient.rounded(rounding).map(X::from_integer)
}
