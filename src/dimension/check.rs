//! The check that two dimensions agree, and its error messages.
//!
//! The check has no associated type. The compiler caches such a bound for the whole crate, while
//! it recomputes an associated type in every function.

use typenum::{False, True};

use super::Dimension;
use super::name::{Catalog, DimensionName, Landmarks};
use crate::list::SameList;
use crate::operation::{
    Adding, Comparing, Converting, Evaluating, FromZero, GivingContext, Promoting, Remainder,
    Subtracting, TakingRatio, refusal,
};

/// Holds if `Self` and `Rhs` are one dimension. The library alone implements it.
///
/// The [operation](crate::generic::op) only chooses the words of the error. Where the dimension is
/// known, a bound such as [`LengthUnits`](crate::LengthUnits) is shorter.
///
/// ```
/// use unitful::generic::SameDimension;
/// use unitful::prelude::*;
///
/// fn show<U: Units, V: Units>(q: Qty<U>, units: V) -> String
/// where
///     U::Dim: SameDimension<V::Dim>,
/// {
///     q.to(units).to_string()
/// }
///
/// assert_eq!(show(1.5 * u!("hr"), u!("min")), "90 min");
/// ```
pub trait SameDimension<Rhs, Operation = Converting> {}

#[doc(hidden)]
impl<Left: Dimension, Right: Dimension, Operation> SameDimension<Right, Operation> for Left where
    Left::List: SameList<Right::List, Output: SameDimensionIf<Left::List, Right::List, Operation>>
{
}

/// Holds for `True`. For `False` it fails with an error that names both dimensions.
pub trait SameDimensionIf<Left, Right, Operation> {}

impl<Left, Right, Operation> SameDimensionIf<Left, Right, Operation> for True {}

impl<Left: DimensionName + IsGain, Right: DimensionName + IsGain, Operation>
    SameDimensionIf<Left, Right, Operation> for False
where
    (Operation, <Left as IsGain>::Output, <Right as IsGain>::Output):
        Mismatch<<Left as DimensionName>::Output, <Right as DimensionName>::Output>,
{
}

/// Whether the dimension with this list is that of gains.
pub trait IsGain {
    type Output;
}

impl<List: SameList<<Catalog as Landmarks>::GainDimension>> IsGain for List {
    type Output = List::Output;
}

/// Never holds. `Self` is the operation and whether each side is a gain.
pub trait Mismatch<Left, Right> {}

refusal!(Mismatch for (Adding, False, False) => CanAdd<Right>,
    "cannot add `{Self}` and `{Right}`: their dimensions differ",
    "`{Self}` + `{Right}`",
    "both sides of a sum need one dimension; look for a missing factor, or a bare number that needs a unit",
);
refusal!(Mismatch for (Subtracting, False, False) => CanSubtract<Right>,
    "cannot subtract `{Right}` from `{Self}`: their dimensions differ",
    "`{Self}` - `{Right}`",
    "both sides of a difference need one dimension; look for a missing factor, or a bare number that needs a unit",
);
refusal!(Mismatch for (Remainder, False, False) => CanTakeRemainder<Right>,
    "cannot take the remainder of `{Self}` by `{Right}`: their dimensions differ",
    "`{Self}` % `{Right}`",
    "give the divisor a unit of the same dimension, as in `length % (2.0 * u!(\"m\"))`",
);
refusal!(Mismatch for (Comparing, False, False) => CanCompare<Right>,
    "cannot compare `{Self}` with `{Right}`: their dimensions differ",
    "`{Self}` against `{Right}`",
    "compare with a quantity of the same dimension; a bare number needs a unit too, as in `length > 0.0 * u!(\"m\")`",
);
refusal!(Mismatch for (Converting, False, False) => CanConvert<Right>,
    "cannot convert `{Self}` to `{Right}`: their dimensions differ",
    "this is `{Self}`, not `{Right}`",
    "convert to a unit of `{Self}`, or first multiply or divide by the quantity that is missing",
);
refusal!(Mismatch for (Promoting, False, False), (FromZero, False, False) => CanPromote<Right>,
    "`{Self}` and `{Right}` have no common unit: their dimensions differ",
    "`{Self}` and `{Right}`",
    "pass quantities of one dimension; `DynQuantity` can hold different dimensions in one collection",
);
refusal!(Mismatch for (TakingRatio, False, False) => CanTakeRatio<Right>,
    "the ratio of `{Self}` to `{Right}` is not a bare number: their dimensions differ",
    "`{Self}` over `{Right}`",
    "divide with `/`, which gives a quantity",
);
refusal!(Mismatch for (GivingContext, False, False) => CanTakeContext<Right>,
    "units of `{Self}` cannot have a context of `{Right}`: their dimensions differ",
    "this context is `{Right}`",
    "sums convert to the context, so choose a unit of `{Self}`",
);
refusal!(Mismatch for (Evaluating, False, False) => CanEvaluate<Right>,
    "this needs a dimensionless quantity, but the dimension is `{Self}`",
    "the result would depend on the unit",
    "divide by a quantity of the same dimension first, or take the number with `.value_in(unit)`",
    "to round a quantity, name the unit: `.round_to(unit)`, `.floor_to(unit)` or `.ceil_to(unit)`",
);

refusal!(
    CanMixWithGain,
    "cannot mix `Gain` and `{Self}`: their dimensions differ",
    "a gain adds only to a gain or to a level",
    "for the factor that a gain stands for, call `.power_ratio()` or `.amplitude_ratio()`",
    "to add a gain to a linear quantity, convert that to a level first, as in `.to(u!(\"dBm\"))`",
);

impl<Operation, Left, Right: CanMixWithGain> Mismatch<Left, Right> for (Operation, True, False) {}
impl<Operation, Left: CanMixWithGain, Right> Mismatch<Left, Right> for (Operation, False, True) {}
