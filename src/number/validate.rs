//! Validating the operators of another crate on numbers whose parts are `Ratio`s.
//!
//! A complex number or a container calls the operators of its parts, and those of a `Ratio` wrap.
//! So each step is first tried here, against exact arithmetic.

use num_rational::Ratio;

use super::{Failure, Number, Operands, Parts, Step, Trial};
use crate::factor::{Integer, Unfit, Wide};

/// The [`Trial`] of a `Ratio<I>`.
pub fn try_on_ratios<I: Integer>(left: Wide, step: Step, right: Wide) -> Result<Wide, Unfit> {
    type Own<T> = fn(T, T) -> T;
    let (exact, own): (_, Own<Ratio<I>>) = match step {
        Step::Sum => (left.plus(right), |a, b| a + b),
        Step::Difference => (left.minus(right), |a, b| a - b),
        Step::Product => (left.times(right), |a, b| a * b),
        Step::Quotient => (left.over(right), |a, b| a / b),
        Step::Remainder => (left.remainder(right), |a, b| a % b),
    };
    let expected = exact.to_ratio::<I>()?.into_raw();
    let is_right = own(left.to_ratio()?, right.to_ratio()?).into_raw() == expected;
    if is_right { Ok(exact) } else { Err(Unfit::OutOfRange) }
}

/// Tries the steps that `num_complex` takes, or the one step for two real numbers.
#[inline]
fn try_on_parts(trial: Trial, left: Parts, step: Step, right: Parts) -> Result<Parts, Unfit> {
    use Step::{Difference, Product, Quotient, Remainder, Sum};

    let of_products = |w, x, step, y, z| trial(trial(w, Product, x)?, step, trial(y, Product, z)?);
    let [zero, one] = [0u8, 1].map(|integer| Wide::of(Ratio::from_integer(integer)));
    let (a, b, c) = (left.0, left.1.unwrap_or(zero), right.0);
    let (re, im) = match (step, right.1) {
        (_, None) if left.1.is_none() => return Ok((trial(a, step, c)?, None)),
        (Sum | Difference, d) => (trial(a, step, c)?, trial(b, step, d.unwrap_or(zero))?),
        (_, None) => (trial(a, step, c)?, trial(b, step, c)?),
        (Product, Some(d)) => (of_products(a, c, Difference, b, d)?, of_products(a, d, Sum, b, c)?),
        (Quotient, Some(d)) => {
            let norm = of_products(c, c, Sum, d, d)?;
            let (re, im) = (of_products(a, c, Sum, b, d)?, of_products(b, c, Difference, a, d)?);
            (trial(re, Quotient, norm)?, trial(im, Quotient, norm)?)
        }
        (Remainder, Some(_)) => {
            let quotient = try_on_parts(trial, left, Quotient, right)?;
            let fraction = try_on_parts(trial, quotient, Remainder, (one, None))?;
            let whole = try_on_parts(trial, quotient, Difference, fraction)?;
            return try_on_parts(
                trial,
                left,
                Difference,
                try_on_parts(trial, right, Product, whole)?,
            );
        }
    };
    Ok((re, Some(im)))
}

/// Panics if `step` would go wrong on these two, in a result that is made of `A`s.
#[inline(always)]
#[track_caller]
pub fn validate<A: Number>(
    left: &impl Number,
    step: Step,
    right: &impl Number,
    units: impl Operands,
) {
    if const { A::NUMBER_TRIAL.is_some() } {
        validated_result::<A>(Number::number_parts(left), step, Number::number_parts(right), units);
    }
}

/// The result of a step that [`validate`] accepts.
///
/// # Panics
///
/// Also if `A` has no [`Trial`].
#[inline]
#[track_caller]
pub fn validated_result<A: Number>(
    left: Parts,
    step: Step,
    right: Parts,
    units: impl Operands,
) -> Parts {
    let trial = A::NUMBER_TRIAL.expect("the caller has tested for it");
    match try_on_parts(trial, left, step, right) {
        Ok(result) => result,
        Err(unfit) => Failure::new::<A>(step.result(), units.units(), unfit).panic(),
    }
}
