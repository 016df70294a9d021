//! Free, context and fixed units.

use core::marker::PhantomData;

pub use self::FreeUnits::*;
use super::rigidity::{Fixed, Flexible, RigiditiesMayMeet};
use super::{DefaultPreference, Preference, UnitList, Units};
use crate::dimension::{Dimension, HasDimension, NoDimensions};
use crate::list::{NoFactors, Reflexive};

/// The type of [`u!`](crate::u): units that convert to the preferred ones in a mixed sum.
///
/// Write it with the macro. The parameters are the factors, the dimension and the
/// [`Preference`], and their form is not API.
///
/// ```
/// use unitful::prelude::*;
///
/// const SPEED: u!("km/hr") = u!("km/hr");
/// assert_eq!((90 * SPEED).to_string(), "90 km hr^-1");
/// ```
// A variant with the enum's name makes `FreeUnits::<…>` both a type and a value.
pub enum FreeUnits<List, D, P = DefaultPreference> {
    // Hidden, or the compiler would see two types of one name and print the path of both.
    #[doc(hidden)]
    FreeUnits,
    #[doc(hidden)]
    Unreachable(core::convert::Infallible, Parameters<(List, D, P)>),
}

type Parameters<Types> = PhantomData<fn() -> Types>;

/// Units `U` that convert to `Context` in a mixed sum. The [guide](crate::guide::kinds) has the
/// rules.
///
/// ```
/// use unitful::prelude::*;
///
/// const NM: ContextUnits<u!("nm"), u!("μm")> = u!("nm").with_context(u!("μm"));
/// assert_eq!((500.0 * NM + 1.0 * u!("mm")).to_string(), "1000.5 μm");
/// ```
pub struct ContextUnits<U, Context>(Parameters<(U, Context)>);

/// Units `U` that are never converted automatically. In a sum, the other side is converted to them. The
/// [guide](crate::guide::kinds) has the rules.
///
/// ```
/// use unitful::prelude::*;
///
/// const MM: FixedUnits<u!("mm")> = u!("mm").fixed();
/// assert_eq!((1 * MM + 2 * u!("cm")).to_string(), "21 mm");
/// ```
pub struct FixedUnits<U>(Parameters<U>);

/// The units of a pure number, `u!("1")`, as a type and as a value.
///
/// ```
/// use unitful::prelude::*;
///
/// let strain: Qty<NoUnits> = (1.0 * u!("μm/m")).to(NoUnits);
/// assert_eq!(strain, 1e-6);
/// ```
pub type NoUnits = FreeUnits<NoFactors, NoDimensions>;

/// The value of the type [`NoUnits`](type@NoUnits).
#[allow(non_upper_case_globals)]
pub const NoUnits: NoUnits = FreeUnits;

#[doc(hidden)]
impl<List: UnitList + Reflexive, D: Dimension, P: Preference> Units for FreeUnits<List, D, P> {
    type Dim = D;
    type List = List;
    type Nature = List::Nature;
    type Preference = P;
    type Free = Self;
    type Rigidity = Flexible;
    const VALUE: Self = Self::FreeUnits;
}

impl<U: Units, Context: 'static> Units for ContextUnits<U, Context> {
    type Dim = U::Dim;
    type List = U::List;
    type Nature = U::Nature;
    type Preference = U::Preference;
    type Free = U::Free;
    type Rigidity = Flexible;
    const VALUE: Self = Self(PhantomData);
}

impl<U: Units> Units for FixedUnits<U> {
    type Dim = U::Dim;
    type List = U::List;
    type Nature = U::Nature;
    type Preference = U::Preference;
    type Free = U::Free;
    type Rigidity = Fixed<U::List>;
    const VALUE: Self = Self(PhantomData);
}

impl<List, D: Dimension, P> HasDimension for FreeUnits<List, D, P> {
    type Dimension = D;
}

impl<U: Units, Context> HasDimension for ContextUnits<U, Context> {
    type Dimension = U::Dim;
}

impl<U: Units> HasDimension for FixedUnits<U> {
    type Dimension = U::Dim;
}

/// Holds unless `Self` and `Rhs` are two different fixed units.
pub trait MayMeet<Rhs> {}

impl<U: Units<Rigidity: RigiditiesMayMeet<V::Rigidity>>, V: Units> MayMeet<V> for U {}
