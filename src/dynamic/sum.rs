//! Sums at run time. The units of a result are those that `promote::sum_route` gives free units
//! without a preference, and [`Meeting`] takes the numbers there.

use super::DynUnits;
use super::dimension::has_dimension;
use super::error::{Attempt, DynError, Operation};
use crate::describe::Nature;
use crate::dimension::{Decibel, Dimension};
use crate::factor::Meeting;
use crate::number::Working;
use crate::units::Units;

const AFFINE_SUM: &str = "the sum of two affine readings would depend on their zero; \
                          write the change in `Δ°C` or `Δ°F`, or on the absolute scale, such as `K`";
const AFFINE_SUBTRAHEND: &str = "an affine reading can be subtracted only from another; \
                                 put both on one scale first, or write a change in `Δ°C` or `Δ°F`";
const LEVEL_SUM: &str = "levels of power and of amplitude combine differently; convert both to a \
                         linear unit, or to a `Quantity` for `power_sum` and `amplitude_sum`";
const LEVEL_WITH_LINEAR: &str = "only a gain, such as `dB`, can shift a level";
const LEVEL_SUBTRAHEND: &str = "a level can be subtracted only from another level; \
                                convert one side first";

#[inline]
pub(crate) fn is_gain(units: &DynUnits) -> bool {
    has_dimension(units.terms(), <Decibel as Units>::Dim::POWERS)
}

/// The sum or the difference that `attempt` describes, in `units`.
pub(crate) fn calculate<W: Working>(
    attempt: Attempt<'_>,
    units: &DynUnits,
    left: W,
    right: W,
) -> W {
    let operate = |left: W, right: W| match attempt.operation {
        Operation::Add => left.sum_with(right),
        _ => right.difference_from(left),
    };
    if attempt.left == units && attempt.right == units {
        return operate(left, right);
    }
    let meeting = Meeting {
        left: attempt.left.terms(),
        right: attempt.right.terms(),
        result: units.terms(),
        decibel: Decibel::TERMS,
    };
    let [left_leg, right_leg, after] = W::legs(&meeting, left, right);
    operate(left.through(&left_leg), right.through(&right_leg)).through(&after)
}

/// The units of the sum or the difference that `attempt` describes, unless that is refused.
#[inline]
pub(crate) fn result_units(attempt: Attempt<'_>) -> Result<DynUnits, DynError> {
    use Nature::{Affine, Level, Scalar};

    let Attempt { left, right, operation } = attempt;
    let is_sum = operation == Operation::Add;
    let units = match (left.nature(), right.nature()) {
        (Level { .. }, Scalar) if is_gain(right) => return Ok(*left),
        (Scalar, Level { .. }) if is_sum && is_gain(left) => return Ok(*right),
        (Level { .. }, Level { .. }) if is_sum => Err(LEVEL_SUM),
        (Level { .. }, Level { .. }) => Ok(Decibel::VALUE.into()),
        (_, Level { .. }) if !is_sum => Err(LEVEL_SUBTRAHEND),
        (Level { .. }, _) | (_, Level { .. }) => Err(LEVEL_WITH_LINEAR),
        (Affine { .. }, Affine { .. }) if is_sum => Err(AFFINE_SUM),
        (Affine { .. }, Affine { .. }) => Ok(promoted(&left.interval(), &right.interval())),
        (Scalar, Affine { .. }) if !is_sum => Err(AFFINE_SUBTRAHEND),
        (Scalar | Affine { .. }, Scalar | Affine { .. }) => Ok(promoted(left, right)),
    };
    let units = units.map_err(|reason| attempt.refused(reason))?;
    attempt.check_dimensions().map(|()| units)
}

/// Equal units stay, and different ones meet in SI base units.
#[inline]
pub(crate) fn promoted(left: &DynUnits, right: &DynUnits) -> DynUnits {
    if left == right { *left } else { left.base() }
}
