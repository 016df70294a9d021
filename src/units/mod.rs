//! Units: lists of powers of atoms, in three kinds.

mod absolute;
mod atom;
mod difference;
mod kinds;
mod methods;
mod nature;
mod preference;
mod preferred;
mod product;
mod rigidity;
mod size;
mod spelled;
mod supports;
mod transform;

use core::fmt::{Debug, Display};

pub use absolute::{Absolute, HasAbsolute, ScalarContext};
pub use atom::{AffineAtom, Atom, TakesPrefixes, UnitList};
pub use difference::{
    DIFFERENCE_IS_NO_READING, Mixing, is_difference, mixes_difference_and_reading,
    refuse_sum_as_difference,
};
pub use kinds::{ContextUnits, FixedUnits, FreeUnits, MayMeet, NoUnits};
pub use methods::DimensionsWith;
pub use nature::{AffineUnit, LevelUnit, Scalar};
pub use preference::{CustomPreference, DefaultPreference, Joint, JointPreference, Preference};
pub use preferred::{HasPreferred, Preferred, SumUnits, WithPreference};
pub(crate) use product::for_each_pair_of_kinds;
pub use product::{
    Divided, Exponentiated, Inverse, MayScale, Multipliable, Multiplied, UnitPower, UnitProduct,
    UnitQuotient, UnitReciprocal,
};
pub use size::{HasSize, Ln10, Pi, Prime, WholePwr};
pub use spelled::Spelled;
pub use supports::{NatureSupports, OnAffine, OnLevel, Requirement, Supports};
pub use transform::Transform;

use self::rigidity::{Flexible, RigiditiesMayMeet};
use crate::describe::Terms;
use crate::dimension::{Dimension, HasDimension};
use crate::list::Reflexive;
use crate::sealed::Sealed;

/// Any unit: free, with a context or fixed; scalar, affine or logarithmic. This trait is sealed.
///
/// Units are zero-sized values. They multiply, divide and print, and `==` says whether two are
/// made of the same factors, whatever their kinds and preferences.
///
/// ```
/// use unitful::prelude::*;
///
/// fn label<U: Units>(unit: U) -> String {
///     format!("[{unit}], of dimension {}", U::Dim::default())
/// }
///
/// assert_eq!(label(u!("km") / u!("hr")), "[km hr^-1], of dimension L T^-1");
/// assert_eq!(u!("N") * u!("m"), u!("N m"));
/// assert_ne!(u!("N m"), u!("J"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    label = "a unit is wanted here",
    note = "write a unit with the macro, as in `u!(\"km/hr\")`; `unit(q)` gives the unit of a quantity",
    note = "for `DynUnits`, which are chosen at run time, call `q.try_value_in(units)` or `q.pretty().to(units)`"
)]
#[doc(alias = "Unitlike")]
pub trait Units:
    Sealed
    + HasDimension<Dimension = Self::Dim>
    + Copy
    + Default
    + Debug
    + Display
    + Send
    + Sync
    + 'static
{
    /// The dimension that the unit measures.
    type Dim: Dimension;

    #[doc(hidden)]
    type List: UnitList + Reflexive;

    /// `Scalar`, `AffineUnit<_>` or `LevelUnit<_>`.
    #[doc(hidden)]
    type Nature;

    #[doc(hidden)]
    type Preference: Preference;

    /// The same units, of the free kind.
    #[doc(hidden)]
    type Free: Units<Dim = Self::Dim, List = Self::List>;

    /// `Flexible` or `Fixed<_>`, with the facts that generic code needs in order to compare.
    #[doc(hidden)]
    type Rigidity: RigiditiesMayMeet<Flexible> + RigiditiesMayMeet<Self::Rigidity>;

    #[doc(hidden)]
    const VALUE: Self;

    #[doc(hidden)]
    const TERMS: Terms<'static> = Self::List::TERMS;
}
