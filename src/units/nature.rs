//! Scalar units, affine units and levels, and the operations that the last two refuse.

use core::marker::PhantomData;

use typenum::False;

use super::{AffineAtom, ContextUnits, FixedUnits, FreeUnits, Units};
use crate::list::{Invert, Merge, NoFactors, Pwr, Raise, SameList};
use crate::operation::{
    Dividing, Evaluating, Factoring, FromZero, GivingContext, Multiplying, Raising, Remainder,
    Shifting, Summing, refusal,
};

/// The nature of units whose numbers are in proportion to what they measure.
pub struct Scalar;

/// An affine unit, in the place of a list. It is its own nature.
pub struct AffineUnit<Atom>(PhantomData<Atom>);

/// A level, in the place of a list. It is its own nature.
pub struct LevelUnit<Atom>(PhantomData<Atom>);

macro_rules! stands_alone {
    ($this:ident, unlike $other:ident) => {
        impl<A, B> SameList<$this<B>> for $this<A>
        where
            Pwr<A>: SameList<Pwr<B>>,
        {
            type Output = <Pwr<A> as SameList<Pwr<B>>>::Output;
        }

        stands_alone!(@differ [A, B] $this<A>, $other<B>);
        stands_alone!(@differ [A] $this<A>, NoFactors);
        stands_alone!(@differ [A] NoFactors, $this<A>);
        stands_alone!(@differ [A, Base, const N: i32, Rest] $this<A>, Pwr<Base, N, Rest>);
        stands_alone!(@differ [A, Base, const N: i32, Rest] Pwr<Base, N, Rest>, $this<A>);

        // `Supports` refuses every product and power. These impls let the rest of such an
        // expression resolve, so that its message is the only one.
        impl<A, Rhs> Merge<Rhs> for $this<A> {
            type Output = NoFactors;
        }
        impl<A, Base, const N: i32, Rest> Merge<$this<A>> for Pwr<Base, N, Rest> {
            type Output = Self;
        }
        impl<A> Invert for $this<A> {
            type Output = NoFactors;
        }
        impl<A, Power> Raise<Power> for $this<A> {
            type Output = NoFactors;
        }
    };
    (@differ [$($generics:tt)*] $left:ty, $right:ty) => {
        impl<$($generics)*> SameList<$right> for $left {
            type Output = False;
        }
    };
}

stands_alone!(AffineUnit, unlike LevelUnit);
stands_alone!(LevelUnit, unlike AffineUnit);

/// The absolute scale of units or of a list: that of an affine unit, and any other unchanged.
pub trait HasAbsolute {
    type Output;
}

pub type Absolute<U> = <U as HasAbsolute>::Output;

impl HasAbsolute for NoFactors {
    type Output = Self;
}

impl<Base, const N: i32, Rest> HasAbsolute for Pwr<Base, N, Rest> {
    type Output = Self;
}

impl<A: AffineAtom> HasAbsolute for AffineUnit<A> {
    type Output = A::Absolute;
}

impl<A> HasAbsolute for LevelUnit<A> {
    type Output = Self;
}

impl<List: HasAbsolute, D, P> HasAbsolute for FreeUnits<List, D, P> {
    type Output = FreeUnits<List::Output, D, P>;
}

impl<U: HasAbsolute, Context> HasAbsolute for ContextUnits<U, Context> {
    type Output = ContextUnits<U::Output, Context>;
}

impl<U: HasAbsolute> HasAbsolute for FixedUnits<U> {
    type Output = FixedUnits<U::Output>;
}

/// A context whose absolute scale can be the units of a product or a linear sum. A level cannot, or
/// the sum would add logarithms.
pub trait ScalarContext: HasAbsolute {}

impl<Context: HasAbsolute<Output: Supports<GivingContext>>> ScalarContext for Context {}

/// Holds for scalar units. For the others it leads to a refusal that names the operation.
pub trait Supports<Operation>: Units {}

impl<U: Units<Nature: NatureSupports<Operation>>, Operation> Supports<Operation> for U {}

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
    "convert to the absolute scale first, as in `t.to(u!(\"K\"))`, or subtract two readings to get a difference",
    "inside one unit string an affine unit means its interval: `u!(\"W/°C\")`",
);
refusal!(OnAffine for Raising => AffinePower,
    "cannot take a power or a root with the affine unit `{Self}`: its zero is arbitrary",
    "this has an affine unit",
    "convert to the absolute scale first, as in `t.to(u!(\"K\")).powi::<4>()`",
);
refusal!(OnAffine for Summing => AffineTotal,
    "cannot sum readings in the affine unit `{Self}`: its zero is arbitrary",
    "these have an affine unit",
    "for their average, call `mean(readings)`",
);
refusal!(OnAffine for Remainder, FromZero, Evaluating => AffineFromZero,
    "this operation measures from zero, which is arbitrary in the affine unit `{Self}`",
    "this has an affine unit",
    "convert to the absolute scale first, as in `t.to(u!(\"K\"))`, or use a difference, as in `(a - b).abs()`",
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
