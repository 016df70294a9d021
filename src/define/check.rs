//! The conditions on units in braces, and their error messages. The macros test the same
//! conditions themselves where there are no braces.

use core::marker::PhantomData;

use typenum::{False, True};

use crate::dimension::Dimension;
use crate::list::{Keyed, Pwr, SameList};
use crate::operation::refusal;
use crate::units::{AffineUnit, LevelUnit, Scalar, TakesPrefixes, Units};

/// A condition that is met.
pub trait Satisfied {}

impl<Condition: Satisfied> Satisfied for (Condition,) {}

/// Compiles only if the condition holds.
pub const fn require<Condition: Satisfied>() {}

/// The units that a condition is about. The type exists only if the condition holds.
pub type Checked<Condition> = <Condition as CheckedUnits>::Units;

/// See [`Checked`].
pub trait CheckedUnits {
    type Units;
}

impl<U: Units<Nature: NotLevel>> CheckedUnits for InProduct<U> {
    type Units = U;
}

impl<U: Units<List: OneAtom>> CheckedUnits for UnderPrefix<U> {
    type Units = U;
}

/// `U` may be a factor in a longer unit string.
pub struct InProduct<U>(PhantomData<U>);

impl<U: Units<Nature: NotLevel>> Satisfied for InProduct<U> {}

refusal!(
    NotLevel,
    "a level is a logarithm, so it cannot be part of a product or a power",
    "a level stands in braces here",
    "use a linear unit such as `mW`, or `dB` for a change of level, as in `dB/km`",
    "`logunit!` defines a level with another reference, such as `1 mW/kHz`",
);

impl NotLevel for Scalar {}
impl<A> NotLevel for AffineUnit<A> {}

/// `U` may have a prefix.
pub struct UnderPrefix<U>(PhantomData<U>);

impl<U: Units<List: OneAtom>> Satisfied for UnderPrefix<U> {}

refusal!(
    OneAtom,
    "the units in these braces take no prefix",
    "a prefix stands before the braces here",
    "a prefix goes on one named unit: not on a product, a power, an affine unit or a level",
    "define the multiple with `unit!`, or for an affine unit with `affineunit!` and a `step`",
);

impl<A: TakesPrefixes> OneAtom for Pwr<A> {}

/// `U` alone may define another unit.
pub struct Defining<U>(PhantomData<U>);

impl<U: Units<Nature: MayDefine>> Satisfied for Defining<U> {}

/// [`Defining`], for a nature.
pub trait MayDefine {}

impl MayDefine for Scalar {}
impl<A: DefiningAffine> MayDefine for AffineUnit<A> {}
impl<A: DefiningLevel> MayDefine for LevelUnit<A> {}

refusal!(
    DefiningAffine,
    "cannot define a unit by the affine unit `{Self}`: its zero is arbitrary",
    "an affine unit stands in braces here",
    "for readings, as from a sensor, use `affineunit!` with a `step`, as in `affineunit! {{ Tick = \"0 {{Celsius}}\", step = \"0.1 {{Celsius}}\", symbol = \"tick\" }}`",
    "only for differences, use its absolute scale, as `K` is that of `°C`",
);
refusal!(
    DefiningLevel,
    "cannot define a unit by the level `{Self}`: it is a logarithm",
    "a level stands in braces here",
    "write the linear quantity that it stands for, as `100 mW` for `20 dBm`",
);

/// The step of an affine unit has the dimension of its zero.
pub struct StepFits<Zero, Step>(PhantomData<(Zero, Step)>);

impl<Zero: Dimension, Step: Dimension> Satisfied for StepFits<Zero, Step> where
    Zero::List: SameList<Step::List, Output: DimensionOfZero>
{
}

refusal!(
    DimensionOfZero,
    "the step and the zero have different dimensions",
    "this is the step",
    "write the step in units that convert to those of the zero",
);

impl DimensionOfZero for True {}

/// `U` may stand in the `base` list of a preference.
pub struct BaseRule<U>(PhantomData<U>);

impl<U: Units<Nature: MayBePreferred<Pure<U::Dim>>>> Satisfied for BaseRule<U> {}

/// `U` may stand in the `derived` list of a preference.
pub struct DerivedRule<U>(PhantomData<U>);

impl<U: Units<Nature: MayBePreferred<()>>> Satisfied for DerivedRule<U> {}

impl Satisfied for () {}

/// Holds for the scalar nature, if the condition `Then` does.
pub trait MayBePreferred<Then> {}

impl<Then: Satisfied> MayBePreferred<Then> for Scalar {}
impl<A: PreferringAffine, Then> MayBePreferred<Then> for AffineUnit<A> {}
impl<A: PreferringLevel, Then> MayBePreferred<Then> for LevelUnit<A> {}

refusal!(
    PreferringAffine,
    "the affine unit `{Self}` cannot be preferred: sums and products need a true zero",
    "this is an affine unit",
    "prefer its absolute scale, such as `K` or `Ra`",
);
refusal!(
    PreferringLevel,
    "the level `{Self}` cannot be preferred: it is a logarithm",
    "this is a level",
    "prefer a linear unit, such as `mW`",
);

/// `D` is a base dimension.
pub struct Pure<D>(PhantomData<D>);

impl<D: Dimension<List: OneBase>> Satisfied for Pure<D> {}

refusal!(
    OneBase,
    "a unit in `base` must have a pure dimension, one base dimension to the power 1",
    "this unit does not",
    "move it to `derived`",
);

#[diagnostic::do_not_recommend]
impl<Base: Keyed> OneBase for Pwr<Base> {}

/// Two dimensions differ.
pub struct Distinct<Left, Right>(PhantomData<(Left, Right)>);

impl<Left: Dimension, Right: Dimension> Satisfied for Distinct<Left, Right> where
    Left::List: SameList<Right::List, Output: OneRule>
{
}

refusal!(
    OneRule,
    "two preferred units have the same dimension",
    "an earlier unit in the list has this dimension",
    "keep one of them",
);

impl OneRule for False {}
