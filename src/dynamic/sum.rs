//! The route of a sum at run time. It mirrors the trait impls in `promote::additive` for free
//! units without a preference, operation for operation, so that both give the same bits.

use super::DynUnits;
use super::dimension::has_dimension;
use super::error::{Attempt, DynError, Operation};
use super::number::Working;
use crate::describe::{Nature, Terms};
use crate::dimension::{Decibel, Dimension};
use crate::factor::Conversion;
use crate::units::Units;

const AFFINE_SUM: &str = "the sum of two affine readings would depend on their zero; \
                          write the change on the absolute scale, such as `K`";
const AFFINE_SUBTRAHEND: &str = "an affine reading can be subtracted only from another; \
                                 put both on one scale first";
const LEVEL_SUM: &str = "levels of power and of amplitude combine differently; convert both to a \
                         linear unit, or to a `Quantity` for `power_sum` and `amplitude_sum`";
const LEVEL_WITH_LINEAR: &str = "only a gain, such as `dB`, can shift a level";
const LEVEL_SUBTRAHEND: &str = "a level can be subtracted only from another level; \
                                convert one side first";

#[inline]
pub(super) fn is_gain(units: &DynUnits) -> bool {
    has_dimension(units.terms(), <Decibel as Units>::Dim::POWERS)
}

/// The sum or the difference that `attempt` describes, and its units.
pub(super) fn calculate<W: Working>(
    attempt: Attempt<'_>,
    left: W,
    right: W,
) -> Result<(W, DynUnits), DynError> {
    let route = Route::of(attempt)?;
    let (left, right) = (left.through(&route.left), right.through(&route.right));
    let result = match attempt.operation {
        Operation::Add => left.sum_with(right),
        _ => right.difference_from(left),
    };
    Ok((route.after.map_or(result, |after| result.through(&after)), route.units))
}

/// The conversion of each side, that of the result, and the units in which it ends.
struct Route {
    left: Conversion,
    right: Conversion,
    after: Option<Conversion>,
    units: DynUnits,
}

impl Route {
    #[inline]
    fn of(attempt: Attempt<'_>) -> Result<Self, DynError> {
        use Nature::{Affine, Level, Scalar};

        let Attempt { left, right, operation } = attempt;
        let is_sum = operation == Operation::Add;
        match (left.nature(), right.nature()) {
            (Level { .. }, Scalar) if is_gain(right) => Ok(Self::shift(attempt, *left)),
            (Scalar, Level { .. }) if is_sum && is_gain(left) => Ok(Self::shift(attempt, *right)),
            (Level { .. }, Level { .. }) if is_sum => Err(attempt.refused(LEVEL_SUM)),
            (Level { .. }, Level { .. }) => {
                attempt.check_dimensions()?;
                Ok(Self::difference(attempt, None, Decibel::VALUE.into()))
            }
            (_, Level { .. }) if !is_sum => Err(attempt.refused(LEVEL_SUBTRAHEND)),
            (Level { .. }, _) | (_, Level { .. }) => Err(attempt.refused(LEVEL_WITH_LINEAR)),
            (Affine { .. }, Affine { .. }) if is_sum => Err(attempt.refused(AFFINE_SUM)),
            (Affine { absolute, .. }, Affine { .. }) => {
                attempt.check_dimensions()?;
                let units = promoted(&left.scalar(), &right.scalar());
                let after = Conversion::of_intervals(absolute, units.terms());
                Ok(Self::difference(attempt, Some(after), units))
            }
            (Scalar, Affine { .. }) if !is_sum => Err(attempt.refused(AFFINE_SUBTRAHEND)),
            (Scalar | Affine { .. }, Scalar | Affine { .. }) => {
                attempt.check_dimensions()?;
                let units = promoted(left, right);
                let convert = |side: &DynUnits| Conversion::between(side.terms(), units.terms());
                Ok(Self { left: convert(left), right: convert(right), after: None, units })
            }
        }
    }

    /// A gain, in decibels, moves a level in `units`.
    #[inline]
    fn shift(attempt: Attempt<'_>, units: DynUnits) -> Self {
        let convert = |side: &DynUnits| match side.nature() {
            Nature::Scalar => Conversion::of_intervals(side.terms(), Decibel::TERMS),
            _ => UNCHANGED,
        };
        Self { left: convert(attempt.left), right: convert(attempt.right), after: None, units }
    }

    /// Two readings or two levels are subtracted on the scale of the left one.
    #[inline]
    fn difference(attempt: Attempt<'_>, after: Option<Conversion>, units: DynUnits) -> Self {
        let right = Conversion::between(attempt.right.terms(), attempt.left.terms());
        Self { left: UNCHANGED, right, after, units }
    }
}

const UNCHANGED: Conversion = Conversion::between(Terms::EMPTY, Terms::EMPTY);

/// Equal units stay, and different ones meet in SI base units.
#[inline]
fn promoted(left: &DynUnits, right: &DynUnits) -> DynUnits {
    if left == right { *left } else { left.base() }
}
