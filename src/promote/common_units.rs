//! The units in which each pair of kinds meets. The guide's page on kinds has the same table.

use typenum::{False, True};

use super::{Keep, Mixed, ResultUnits};
use crate::convert::Readings;
use crate::dimension::{Dimensions, SameDimension};
use crate::list::{IsSame, SameList};
use crate::operation::Promoting;
use crate::units::{
    Absolute, AffineUnit, ContextUnits, FixedUnits, FreeUnits, Joint, JointPreference, LevelUnit,
    MayMeet, Scalar, ScalarContext, SumUnits, Units,
};

/// The role of a result that is a reading, to which an affine context applies.
pub struct AsReading;

/// The role of any other result, for which an affine context stands for its absolute scale.
pub struct AsInterval;

/// The units `p@p` that the context `Context` gives a result in this role.
pub trait InContext<Context> {
    type Units;
}

impl<Context> InContext<Context> for AsReading {
    type Units = ContextUnits<Context, Context>;
}

impl<Context: ScalarContext> InContext<Context> for AsInterval {
    type Units = ContextUnits<Absolute<Context>, Absolute<Context>>;
}

/// The route on which `Self` and `Rhs` meet. It assumes that they have one dimension.
pub trait Promote<Rhs, Role> {
    type Route;
}

pub(super) type Promoted<U, V, Role> = <<U as Promote<V, Role>>::Route as ResultUnits>::Units;
type Into<W, U, V> = Mixed<W, Readings<U, W>, Readings<V, W>>;

impl<U: Units, V: Units, Role> Promote<V, Role> for U
where
    U::List: SameList<V::List, Output: PromoteKinds<U, V, Role>>,
{
    type Route = <IsSame<U::List, V::List> as PromoteKinds<U, V, Role>>::Route;
}

/// [`Promote`], given whether the two have the same factors.
pub trait PromoteKinds<U, V, Role> {
    type Route;
}

// Two free units stay if they are equal, and else go to the preferred ones.

impl<L1, D1, P1: JointPreference<P2>, L2, D2, P2, Role>
    PromoteKinds<FreeUnits<L1, D1, P1>, FreeUnits<L2, D2, P2>, Role> for True
{
    type Route = Keep<FreeUnits<L1, D1, Joint<P1, P2>>>;
}

impl<L1, Powers, P1: JointPreference<P2, Output: SumUnits<Powers>>, L2, D2, P2, Role>
    PromoteKinds<FreeUnits<L1, Dimensions<Powers>, P1>, FreeUnits<L2, D2, P2>, Role> for False
{
    type Route = Into<
        FreeUnits<<P1::Output as SumUnits<Powers>>::Output, Dimensions<Powers>, P1::Output>,
        FreeUnits<L1, Dimensions<Powers>, P1>,
        FreeUnits<L2, D2, P2>,
    >;
}

// Two context units that are equal stay, and their contexts are promoted. Different ones go to
// their context if they share it, and else meet as free units.

impl<U, C1, V, C2, Role> PromoteKinds<ContextUnits<U, C1>, ContextUnits<V, C2>, Role> for True
where
    U: Promote<V, Role, Route: ResultUnits>,
    C1: Promote<C2, Role, Route: ResultUnits>,
{
    type Route = Keep<ContextUnits<Promoted<U, V, Role>, Promoted<C1, C2, Role>>>;
}

impl<U, C1: Units, V, C2: Units, Role> PromoteKinds<ContextUnits<U, C1>, ContextUnits<V, C2>, Role>
    for False
where
    C1::List: SameList<C2::List, Output: PromoteInContext<U, C1, V, C2, Role>>,
{
    type Route = <IsSame<C1::List, C2::List> as PromoteInContext<U, C1, V, C2, Role>>::Route;
}

/// [`PromoteKinds`] for different units, given whether they have the same context.
pub trait PromoteInContext<U, C1, V, C2, Role> {
    type Route;
}

impl<U, C1, V, C2, Role> PromoteInContext<U, C1, V, C2, Role> for True
where
    C1: Promote<C2, Role, Route: ResultUnits>,
    Role: InContext<Promoted<C1, C2, Role>>,
{
    type Route = Into<Role::Units, U, V>;
}

impl<U: Promote<V, Role>, C1, V, C2, Role> PromoteInContext<U, C1, V, C2, Role> for False {
    type Route = U::Route;
}

// Of two different kinds, the stronger decides: `$same` if the units are equal, else `$different`.
macro_rules! unlike_kinds {
    ($([$($generics:tt)*] $strong:ty, $weak:ty => $same:ty, $different:ty;)*) => {$(
        unlike_kinds!(@ [$($generics)*] $strong, $weak => $same, $different);
        unlike_kinds!(@ [$($generics)*] $weak, $strong => $same, $different);
    )*};
    (@ [$($generics:tt)*] $left:ty, $right:ty => $same:ty, $different:ty) => {
        impl<$($generics)*> PromoteKinds<$left, $right, Role> for True {
            type Route = Keep<$same>;
        }

        impl<$($generics)*> PromoteKinds<$left, $right, Role> for False {
            type Route = Into<$different, $left, $right>;
        }
    };
}

unlike_kinds! {
    [U, C, L, D, P, Role: InContext<C>]
        ContextUnits<U, C>, FreeUnits<L, D, P> => ContextUnits<U, C>, Role::Units;
    [U, L, D, P, Role] FixedUnits<U>, FreeUnits<L, D, P> => FixedUnits<U>, FixedUnits<U>;
    [U, V, C, Role] FixedUnits<U>, ContextUnits<V, C> => FixedUnits<U>, FixedUnits<U>;
}

// Two fixed units meet only if they are equal.

impl<U: Promote<V, Role, Route: ResultUnits>, V, Role>
    PromoteKinds<FixedUnits<U>, FixedUnits<V>, Role> for True
{
    type Route = Keep<FixedUnits<Promoted<U, V, Role>>>;
}

impl<U, V, Role> PromoteKinds<FixedUnits<U>, FixedUnits<V>, Role> for False
where
    FixedUnits<U>: MayMeet<FixedUnits<V>>,
{
    type Route = Keep<FixedUnits<U>>;
}

/// The route of `promote`, which checks the dimensions. Its result is a reading if either side is.
pub trait PromoteReadings<Rhs> {
    type Route;
}

impl<U: Units, V: Units> PromoteReadings<V> for U
where
    U::Dim: SameDimension<V::Dim, Promoting>,
    U::Nature: RoleWith<V::Nature>,
    U: Promote<V, <U::Nature as RoleWith<V::Nature>>::Role>,
{
    type Route = <U as Promote<V, <U::Nature as RoleWith<V::Nature>>::Role>>::Route;
}

/// The role of the units to which two natures are promoted.
pub trait RoleWith<Rhs> {
    type Role;
}

macro_rules! roles {
    ($([$($parameter:ident),*] $left:ty, $right:ty => $role:ty;)*) => {$(
        impl<$($parameter),*> RoleWith<$right> for $left {
            type Role = $role;
        }
    )*};
}

roles! {
    [] Scalar, Scalar => AsInterval;
    [A] Scalar, AffineUnit<A> => AsReading;
    [A] Scalar, LevelUnit<A> => AsReading;
    [A, Other] AffineUnit<A>, Other => AsReading;
    [A, Other] LevelUnit<A>, Other => AsReading;
}
