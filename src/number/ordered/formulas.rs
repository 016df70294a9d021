//! Functions of several exact numbers, of which only the result has to fit.

use core::cmp::Ordering;

use crate::factor::{Rounding, Unfit, Wide};
use crate::number::{ConstantMeeting, ConstantSteps, DynArithmetic, Exactness};

/// The value of `x` in the target unit of `C`.
#[inline]
pub fn converted<C: ConstantSteps>(x: impl DynArithmetic) -> Wide {
    let x = x.exact_as_wide();
    if const { C::CONVERSION.is_identity() } { x } else { x.converted(&C::CONVERSION) }
}

/// The whole number that `rounding` picks.
#[inline]
pub fn rounded<X: DynArithmetic>(x: Wide, rounding: Rounding) -> Result<X, Unfit> {
    X::nearest_to_wide(Wide::of_fraction(x.to_whole(rounding)?))
}

/// `total / count`, which an integer rounds by `rounding`.
#[inline]
pub fn share<X: DynArithmetic>(total: Wide, count: u64, rounding: Rounding) -> Result<X, Unfit> {
    let share = total.over(Wide::whole(count));
    match X::NUMBER_EXACTNESS {
        Exactness::Integer => rounded(share, rounding),
        _ => X::nearest_to_wide(share),
    }
}

#[inline]
pub fn halfway<C: ConstantSteps, X: DynArithmetic>(x: X, y: X) -> Result<X, Unfit> {
    share(x.exact_as_wide().plus(converted::<C>(y)), 2, Rounding::Trunc)
}

#[inline]
pub fn interpolate<C: ConstantSteps, X: DynArithmetic>(start: X, end: X, t: X) -> Result<X, Unfit> {
    let start = start.exact_as_wide();
    X::nearest_to_wide(start.plus(converted::<C>(end).minus(start).times(t.exact_as_wide())))
}

#[cfg(any(feature = "std", feature = "libm"))]
#[inline]
pub fn multiply_add<C: ConstantSteps, X: DynArithmetic>(
    x: X,
    factor: X,
    addend: X,
) -> Result<X, Unfit> {
    X::nearest_to_wide(x.exact_as_wide().times(factor.exact_as_wide()).plus(converted::<C>(addend)))
}

/// The result of `M` is in the unit on its left.
#[inline]
pub fn euclidean_remainder<M: ConstantMeeting, X: DynArithmetic>(x: X, y: X) -> Result<X, Unfit> {
    let (dividend, divisor) = (x.exact_as_wide(), y.exact_as_wide().converted(&M::DIRECT[1]));
    let rest = dividend.remainder(divisor);
    X::nearest_to_wide(match (rest.sign(), divisor.sign()) {
        (Some(Ordering::Less), Some(Ordering::Less)) => rest.minus(divisor),
        (Some(Ordering::Less), _) => rest.plus(divisor),
        (Some(_), _) => rest,
        // The units are in no rational ratio, so the divisor has about 100 bits.
        (None, _) => dividend.minus(divisor.times(whole_quotient::<M>(x, y)?)),
    })
}

/// The result of `M` is in the unit on its left.
#[inline]
pub fn euclidean_quotient<M: ConstantMeeting, X: DynArithmetic>(x: X, y: X) -> Result<X, Unfit> {
    X::nearest_to_wide(whole_quotient::<M>(x, y)?)
}

/// How often `y` fits into `x`, with a remainder that is not negative.
#[inline]
fn whole_quotient<M: ConstantMeeting>(
    x: impl DynArithmetic,
    y: impl DynArithmetic,
) -> Result<Wide, Unfit> {
    let (x, y) = (x.exact_as_wide(), y.exact_as_wide());
    let quotient = x.over(y).converted(&const { M::DIRECT[1].reversed() });
    let rounding = if y.sign() == Some(Ordering::Less) { Rounding::Ceil } else { Rounding::Floor };
    quotient.to_whole(rounding).map(Wide::of_fraction)
}
