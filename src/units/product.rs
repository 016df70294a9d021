//! Products and powers of units.
//!
//! A product is fixed if either side is. Otherwise it has a context if either side has one, and
//! that is the product of the two sides' contexts.

use typenum::{False, True};

use super::{
    Absolute, ContextUnits, FixedUnits, FreeUnits, HasAbsolute, HasPreferred, Joint,
    JointPreference, Preferred, ScalarContext, Supports, Units,
};
use crate::dimension::{Dimension, Dimensions, IsGain};
use crate::list::{Invert, Inverted, Merge, Merged, NoFactors, Pwr, Raise, Raised};
use crate::operation::{Dividing, Multiplying, refusal};

/// The product of two units. It exists for any units, and [`Multipliable`] checks that it makes sense.
#[diagnostic::on_unimplemented(
    message = "a product of generic units needs the bound `MulUnits`",
    note = "add `{Self}: unitful::generic::MulUnits<{Rhs}>`"
)]
pub trait UnitProduct<Rhs> {
    type Output;
}

/// The result of `UnitProduct`.
pub type Multiplied<Left, Right> = <Left as UnitProduct<Right>>::Output;

impl<L1: Merge<L2>, D1: Merge<D2>, P1: JointPreference<P2>, L2, D2, P2>
    UnitProduct<FreeUnits<L2, Dimensions<D2>, P2>> for FreeUnits<L1, Dimensions<D1>, P1>
{
    type Output = FreeUnits<Merged<L1, L2>, Dimensions<Merged<D1, D2>>, Joint<P1, P2>>;
}

impl<List, D, P, V, Context> UnitProduct<ContextUnits<V, Context>> for FreeUnits<List, D, P>
where
    ContextUnits<V, Context>: UnitProduct<Self>,
{
    type Output = Multiplied<ContextUnits<V, Context>, Self>;
}

impl<List, D, P, V: UnitProduct<Self>> UnitProduct<FixedUnits<V>> for FreeUnits<List, D, P> {
    type Output = FixedUnits<V::Output>;
}

impl<U, Context: ScalarContext, List, D, P> UnitProduct<FreeUnits<List, D, P>>
    for ContextUnits<U, Context>
where
    FreeUnits<List, D, P>: HasPreferred,
    U: UnitProduct<FreeUnits<List, D, P>>,
    Absolute<Context>: UnitProduct<Preferred<FreeUnits<List, D, P>>>,
{
    type Output =
        ContextUnits<U::Output, Multiplied<Absolute<Context>, Preferred<FreeUnits<List, D, P>>>>;
}

impl<U: UnitProduct<V>, C1: ScalarContext, V, C2: ScalarContext> UnitProduct<ContextUnits<V, C2>>
    for ContextUnits<U, C1>
where
    Absolute<C1>: UnitProduct<Absolute<C2>>,
{
    type Output = ContextUnits<U::Output, Multiplied<Absolute<C1>, Absolute<C2>>>;
}

impl<U: UnitProduct<V>, Context, V> UnitProduct<FixedUnits<V>> for ContextUnits<U, Context> {
    type Output = FixedUnits<U::Output>;
}

impl<U: UnitProduct<Rhs::Free>, Rhs: Units> UnitProduct<Rhs> for FixedUnits<U> {
    type Output = FixedUnits<U::Output>;
}

/// The quotient of two units. It exists for any units, as the product does.
#[diagnostic::on_unimplemented(
    message = "a quotient of generic units needs the bound `DivUnits`",
    note = "add `{Self}: unitful::generic::DivUnits<{Rhs}>`"
)]
pub trait UnitQuotient<Rhs> {
    type Output;
}

/// The result of `UnitQuotient`.
pub type Divided<Left, Right> = <Left as UnitQuotient<Right>>::Output;

/// Calls a macro with each pair of kinds. With an impl for each pair, and no blanket impl, a generic
/// unit fails at that trait, and the compiler prints its message.
macro_rules! for_each_pair_of_kinds {
    ($call:ident) => {
        for_each_pair_of_kinds!($call [List, D, P,] FreeUnits<List, D, P>);
        for_each_pair_of_kinds!($call [U, Context,] ContextUnits<U, Context>);
        for_each_pair_of_kinds!($call [U,] FixedUnits<U>);
    };
    ($call:ident [$($generics:tt)*] $left:ty) => {
        $call!([$($generics)* List2, D2, P2] $left, FreeUnits<List2, D2, P2>);
        $call!([$($generics)* V, Context2] $left, ContextUnits<V, Context2>);
        $call!([$($generics)* V] $left, FixedUnits<V>);
    };
}

pub(crate) use for_each_pair_of_kinds;

macro_rules! over {
    ([$($generics:tt)*] $left:ty, $right:ty) => {
        impl<$($generics)*> UnitQuotient<$right> for $left
        where
            $right: UnitReciprocal,
            Self: UnitProduct<Inverse<$right>>,
        {
            type Output = Multiplied<Self, Inverse<$right>>;
        }
    };
}

over!([List, D, P, V, Context] FreeUnits<List, D, P>, ContextUnits<V, Context>);
over!([List, D, P, V] FreeUnits<List, D, P>, FixedUnits<V>);
for_each_pair_of_kinds!(over [U, Context,] ContextUnits<U, Context>);
for_each_pair_of_kinds!(over [U,] FixedUnits<U>);

// Two free units are the usual case, so this impl works on their lists directly.
impl<L1, D1, P1: JointPreference<P2>, L2: Invert, D2: Invert, P2>
    UnitQuotient<FreeUnits<L2, Dimensions<D2>, P2>> for FreeUnits<L1, Dimensions<D1>, P1>
where
    L1: Merge<L2::Output>,
    D1: Merge<D2::Output>,
{
    type Output = FreeUnits<L1::Output, Dimensions<D1::Output>, P1::Output>;
}

/// Units to the power -1.
#[diagnostic::on_unimplemented(
    message = "the result depends on units that are generic here",
    label = "the compiler does not know these units",
    note = "convert to a named unit first, as in `x.to(u!(\"m\"))`, or call `recip` or `powi` with the bound `PowUnits`"
)]
pub trait UnitReciprocal {
    /// The reciprocal units.
    type Output;
}

/// The result of `UnitReciprocal`.
pub type Inverse<U> = <U as UnitReciprocal>::Output;

impl<List: Invert, D: Invert, P> UnitReciprocal for FreeUnits<List, Dimensions<D>, P> {
    type Output = FreeUnits<Inverted<List>, Dimensions<Inverted<D>>, P>;
}

impl<U: UnitReciprocal, Context: ScalarContext + HasAbsolute<Output: UnitReciprocal>> UnitReciprocal
    for ContextUnits<U, Context>
{
    type Output = ContextUnits<U::Output, Inverse<Absolute<Context>>>;
}

impl<U: UnitReciprocal> UnitReciprocal for FixedUnits<U> {
    type Output = FixedUnits<U::Output>;
}

/// Units raised to a power.
#[diagnostic::on_unimplemented(
    message = "the result depends on units that are generic here",
    label = "the compiler does not know these units",
    note = "convert to a named unit first, as in `x.to(u!(\"m\"))`, or call `recip` or `powi` with the bound `PowUnits`"
)]
pub trait UnitPower<Power> {
    type Output;
}

/// The result of `UnitPower`.
pub type Exponentiated<U, Power> = <U as UnitPower<Power>>::Output;

impl<List: Raise<Power>, D: Raise<Power>, P, Power> UnitPower<Power>
    for FreeUnits<List, Dimensions<D>, P>
{
    type Output = FreeUnits<Raised<List, Power>, Dimensions<Raised<D, Power>>, P>;
}

impl<U: UnitPower<Power>, Context: ScalarContext + HasAbsolute<Output: UnitPower<Power>>, Power>
    UnitPower<Power> for ContextUnits<U, Context>
{
    type Output = ContextUnits<U::Output, Exponentiated<Absolute<Context>, Power>>;
}

impl<U: UnitPower<Power>, Power> UnitPower<Power> for FixedUnits<U> {
    type Output = FixedUnits<U::Output>;
}

/// Holds if these units may be multiplied or divided by `Rhs`.
pub trait Multipliable<Rhs, Operation> {}

impl<U: Supports<Dividing>, V: Supports<Dividing>> Multipliable<V, Dividing> for U {}

impl<U: Supports<Multiplying> + MayScale<V>, V: Supports<Multiplying>> Multipliable<V, Multiplying>
    for U
{
}

/// Holds unless one of these units and `Rhs` is a gain, and the other has a dimension.
///
/// `dB/km` and `mV/dB` are useful units. `W * dB` is nearly always an attempt to apply the gain.
pub trait MayScale<Rhs> {}

impl<U, V> MayScale<V> for U
where
    U: Units<Dim: Dimension<List: IsGain>>,
    V: Units<Dim: Dimension<List: IsGain>>,
    <Powers<U> as IsGain>::Output: GainMayScale<Powers<V>>,
    <Powers<V> as IsGain>::Output: GainMayScale<Powers<U>>,
{
}

type Powers<U> = <<U as Units>::Dim as Dimension>::List;

/// Holds unless `Self` is `True`, for a gain, and the other factor has a dimension.
pub trait GainMayScale<Powers> {}

impl<Powers> GainMayScale<Powers> for False {}
impl GainMayScale<NoFactors> for True {}
impl<Base: GainProduct, const N: i32, Rest> GainMayScale<Pwr<Base, N, Rest>> for True {}

refusal!(
    GainProduct,
    "cannot multiply a gain and a quantity with a dimension: a gain is a logarithm",
    "one factor is a gain",
    "multiply by `gain.power_ratio()` or `gain.amplitude_ratio()`, or add the gain to a level",
);
