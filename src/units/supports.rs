//! The operations that affine units and levels refuse.

use super::{AffineUnit, LevelUnit, Scalar, Units};
use crate::dimension::{NoDimensions, SameDimension};
use crate::operation::{
    Dividing, Evaluating, Factoring, FromZero, GivingContext, Multiplying, Raising, Remainder,
    Shifting, Summing, refusal,
};

/// Units that allow an [operation](crate::generic::op). The library alone implements it.
///
/// [`ScalarUnits`](crate::ScalarUnits) is the shorter bound for most generic code, as it implies this
/// one for every operation that the first two rows name.
///
/// | Operation | Allowed by |
/// |---|---|
/// | `Shifting` | scalar and affine units |
/// | `FromZero`, `Remainder`, `Summing`, `Factoring` and the products | scalar units |
/// | `Evaluating` | scalar units without a dimension |
/// | `AsGain`, `AsLevel` | gains such as `dB`, and levels such as `dBm` |
/// | `AsComplex` | all units but levels |
/// | `Tagging<K>` | all units, but no affine one for `TemperatureInterval` |
///
/// ```
/// use unitful::generic::{Supports, op};
/// use unitful::prelude::*;
///
/// fn decay<U: Supports<op::Evaluating>>(exponent: Qty<U>) -> f64 {
///     exponent.floor().exp2().recip()
/// }
///
/// assert_eq!(decay(250.0 * u!("%")), 0.25);
/// ```
pub trait Supports<Operation>: Units {}

#[doc(hidden)]
impl<U: Units, Operation: Requirement<U>> Supports<Operation> for U {}

/// Holds if the units `U` have what this operation needs.
pub trait Requirement<U> {}

macro_rules! by_nature {
    ($($operation:ident)*) => {$(
        impl<U: Units<Nature: NatureSupports<Self>>> Requirement<U> for $operation {}
    )*};
}

by_nature!(Multiplying Dividing Remainder Raising Summing FromZero Shifting Factoring GivingContext);

impl<U: Units<Dim: SameDimension<NoDimensions, Self>, Nature: NatureSupports<Self>>> Requirement<U>
    for Evaluating
{
}

/// [`Supports`], for a nature.
#[diagnostic::on_unimplemented(
    message = "these generic units might be affine or a level, which this operation refuses",
    note = "add the bound `U: ScalarUnits`"
)]
pub trait NatureSupports<Operation> {}

impl<Operation> NatureSupports<Operation> for Scalar {}
impl<Operation: OnAffine<A>, A> NatureSupports<Operation> for AffineUnit<A> {}
impl<Operation: OnLevel<A>, A> NatureSupports<Operation> for LevelUnit<A> {}

/// Holds for the operations that an affine unit allows.
pub trait OnAffine<Atom> {}

impl<A> OnAffine<A> for Shifting {}

refusal!(OnAffine for Multiplying, Dividing => AffineProduct,
    "cannot multiply or divide with the affine unit `{Self}`: its zero is arbitrary",
    "this has an affine unit",
    "for a change of temperature, write it in `Δ°C` or `Δ°F`, as in `0.5 * u!(\"Δ°C\")`, or subtract two readings",
    "for a thermodynamic temperature, convert the reading to the absolute scale, as in `t.to(u!(\"K\"))`",
    "inside one unit string an affine unit means its interval: `u!(\"W/°C\")`",
);
refusal!(OnAffine for Raising => AffinePower,
    "cannot take a power or a root with the affine unit `{Self}`: its zero is arbitrary",
    "this has an affine unit",
    "for a change of temperature, write it in `Δ°C` or `Δ°F`, as in `0.5 * u!(\"Δ°C\")`, or subtract two readings",
    "for a thermodynamic temperature, convert the reading to the absolute scale, as in `t.to(u!(\"K\")).powi::<4>()`",
);
refusal!(OnAffine for Summing => AffineTotal,
    "cannot sum readings in the affine unit `{Self}`: its zero is arbitrary",
    "these have an affine unit",
    "for their average, call `mean(readings)`; write changes of temperature in `Δ°C` or `Δ°F`",
);
refusal!(OnAffine for Remainder, FromZero, Evaluating => AffineFromZero,
    "this operation measures from zero, which is arbitrary in the affine unit `{Self}`",
    "this has an affine unit",
    "for a change of temperature, write it in `Δ°C` or `Δ°F`, or subtract two readings, as in `(a - b).abs()`",
    "for a thermodynamic temperature, convert the reading to the absolute scale, as in `t.to(u!(\"K\"))`",
);
refusal!(OnAffine for Factoring => AffineFactor,
    "no factor alone converts the affine unit `{Self}`: it has an offset too",
    "this is an affine unit",
    "convert the quantity with `.to(unit)`, or take the factor of `absoluteunit(unit)`",
);

/// Never holds.
pub trait OnLevel<Atom> {}

refusal!(OnLevel for Multiplying, Dividing, Raising => LevelProduct,
    "cannot multiply, divide or raise a level in `{Self}`: it is a logarithm",
    "this is a level",
    "add a gain, as in `level + 3.0 * u!(\"dB\")`, or convert to a linear unit first, as in `level.to(u!(\"W\"))`",
);
refusal!(OnLevel for Summing => LevelTotal,
    "cannot sum levels in `{Self}`: they are logarithms",
    "these are levels",
    "combine them with `.reduce(|a, b| a.power_sum(b))`, or `amplitude_sum` for signals in phase",
);
refusal!(OnLevel for Remainder, FromZero, Shifting, Evaluating => LevelFromZero,
    "this operation measures from zero, which for a level in `{Self}` is only a reference",
    "this is a level",
    "convert to a linear unit first, as in `level.to(u!(\"W\"))`, or subtract two levels to get a gain",
);
refusal!(OnLevel for Factoring => LevelFactor,
    "no factor converts a level in `{Self}`: it is a logarithm",
    "this is a level",
    "convert the quantity with `.to(unit)`",
);
refusal!(OnLevel for GivingContext => LevelContext,
    "a level in `{Self}` cannot be the context of a linear sum or a product: it is a logarithm",
    "the context is a level",
    "give a linear context such as `mW`, and convert the result with `.to(unit)`",
);
