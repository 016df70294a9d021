//! An equivalence as a list of units, and finding a dimension among them.

use core::marker::PhantomData;
use core::ops::BitOr;

use typenum::{Bit, False, Or};

use super::check::IsDimension;
use crate::describe::Terms;
use crate::quantity::ScalarUnits;
use crate::units::Units;

/// A physical law that relates dimensions. It is stated as a list of units, where one of each unit
/// describes the same thing.
///
/// ```
/// use unitful::equivalences::Equivalence;
/// use unitful::prelude::*;
///
/// /// A millimetre of rain is a kilogram on each square metre.
/// struct Rain;
///
/// impl Equivalence for Rain {
///     type Units = (u!("mm"), u!("kg/m^2"));
/// }
///
/// assert_eq!((2.0 * u!("in")).to_via(u!("kg/m^2"), Rain).value(), 50.8);
/// ```
pub trait Equivalence {
    /// A tuple of one to six scalar units, each of another dimension. A unit whose number falls as
    /// the others rise goes in [`Inversely`]. [`unit!`](crate::unit!) gives a constant its unit.
    type Units: EquivalenceUnits;

    /// Whether the law says nothing unless one side has an angle.
    #[doc(hidden)]
    const NEEDS_ANGLE: bool = false;
}

/// Marks the unit of an [`Equivalence`] that is in inverse proportion to the others.
///
/// ```
/// use unitful::equivalences::{Equivalence, Inversely};
/// use unitful::prelude::*;
///
/// unit! { SoundSecond = "343 m", symbol = "sound_s" }
///
/// struct Sound;
///
/// impl Equivalence for Sound {
///     type Units = (u!("Hz"), Inversely<SoundSecond>);
/// }
///
/// assert_eq!((686.0 * u!("Hz")).to_via(u!("cm"), Sound).value(), 50.0);
/// ```
pub struct Inversely<U>(PhantomData<U>);

/// One unit of an equivalence, as data.
#[derive(Clone, Copy)]
pub struct MemberInfo {
    pub terms: Terms<'static>,
    pub is_inverse: bool,
}

/// A scalar unit, bare or in [`Inversely`].
#[diagnostic::on_unimplemented(
    message = "an equivalence is made of scalar units",
    note = "write each as `u!(\"K\")` or `Inversely<u!(\"m\")>`; define a multiple with `unit!`"
)]
pub trait Member {
    type Units: Units;
    const MEASURE: MemberInfo;
}

#[diagnostic::do_not_recommend]
impl<U: ScalarUnits> Member for U {
    type Units = U;
    const MEASURE: MemberInfo = MemberInfo { terms: U::TERMS, is_inverse: false };
}

#[diagnostic::do_not_recommend]
impl<U: ScalarUnits> Member for Inversely<U> {
    type Units = U;
    const MEASURE: MemberInfo = MemberInfo { terms: U::TERMS, is_inverse: true };
}

/// A tuple of one to six scalar units, each bare or in [`Inversely`]. The library alone implements
/// it, and [`Equivalence`] has an example.
#[diagnostic::on_unimplemented(
    message = "the units of an equivalence are a tuple of one to six",
    note = "write them as in `type Units = (u!(\"kg\"), u!(\"L\"));`"
)]
pub trait EquivalenceUnits {}

/// The member of a tuple that has the dimension `D`.
pub trait MemberOf<D> {
    /// Whether there is one.
    type IsFound: Bit;
    const MEASURE: Option<MemberInfo>;
}

impl<D> MemberOf<D> for () {
    type IsFound = False;
    const MEASURE: Option<MemberInfo> = None;
}

type Matches<M, D> = <<<M as Member>::Units as Units>::Dim as IsDimension<D>>::Output;

macro_rules! tuples {
    () => {};
    ($head:ident $($rest:ident)*) => {
        #[doc(hidden)]
        impl<$head: Member, $($rest: Member),*> EquivalenceUnits for ($head, $($rest,)*) {}

        impl<Dim, $head, $($rest),*> MemberOf<Dim> for ($head, $($rest,)*)
        where
            $head: Member<Units: Units<Dim: IsDimension<Dim>>>,
            ($($rest,)*): MemberOf<Dim>,
            Matches<$head, Dim>: BitOr<<($($rest,)*) as MemberOf<Dim>>::IsFound, Output: Bit>,
        {
            type IsFound = Or<Matches<$head, Dim>, <($($rest,)*) as MemberOf<Dim>>::IsFound>;
            const MEASURE: Option<MemberInfo> =
                either(Matches::<$head, Dim>::BOOL, $head::MEASURE, <($($rest,)*)>::MEASURE);
        }

        tuples!($($rest)*);
    };
}

tuples!(A B C D E F);

#[inline]
const fn either(is_head: bool, head: MemberInfo, rest: Option<MemberInfo>) -> Option<MemberInfo> {
    assert!(
        !(is_head && rest.is_some()),
        "this equivalence has two units of one dimension; keep one of them"
    );
    if is_head { Some(head) } else { rest }
}
