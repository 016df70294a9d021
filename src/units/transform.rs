//! The one public bound for the units that an operation on a single value gives.

use super::{HasAbsolute, UnitProduct, WithPreference};
use crate::list::{Raise, ToThe};
use crate::operation::{GivingPreference, Squaring, ToAbsolute, ToPower};

/// Units, a dimension or a quantity from which an [operation](crate::generic::op) makes other units
/// or another dimension. The library alone implements it.
///
/// | Operation | Implemented for | `Output` is |
/// |---|---|---|
/// | `ToAbsolute` | units | their absolute scale |
/// | `GivingPreference<P>` | units | the same units with the preference `P` |
/// | `Tagging<K>` | units | those of a quantity with the tag `K` after a conversion to them: `Δ°C` for `°C` in a `TemperatureInterval`, and else the same |
/// | `Squaring` | units | their product with themselves |
/// | `Subtracting` | units, with the feature `approx` or `approx-0_7` | those of a tolerance: `K` for `°C`, and `dB` for a level |
/// | `OverBandwidth` | a level per hertz | the level without its `/Hz` |
/// | `Simplifying` | a quantity, tagged or not | the units that `simplify` picks |
/// | `ToPower<N, M>` | the parameter of [`Dimensions`](crate::Dimensions) | that of its power `N / M` |
///
/// ```
/// use unitful::generic::{Transform, op};
/// use unitful::prelude::*;
///
/// fn scale_of<U: Units + Transform<op::ToAbsolute, Output: Units>>(units: U) -> U::Output {
///     absoluteunit(units)
/// }
///
/// assert_eq!(scale_of(u!("°F")), u!("Ra"));
/// ```
#[diagnostic::on_unimplemented(
    message = "the result depends on units that are generic here",
    label = "the compiler does not know these units",
    note = "convert to a named unit first, as in `x.to(u!(\"m\"))`, or add the bound `{Self}: unitful::generic::Transform<{Operation}>`"
)]
pub trait Transform<Operation> {
    /// The units or the dimension of the result.
    type Output;
}

#[doc(hidden)]
impl<U: HasAbsolute> Transform<ToAbsolute> for U {
    type Output = U::Output;
}

#[doc(hidden)]
impl<U: UnitProduct<U>> Transform<Squaring> for U {
    type Output = U::Output;
}

#[doc(hidden)]
impl<U: WithPreference<P>, P> Transform<GivingPreference<P>> for U {
    type Output = U::Output;
}

#[doc(hidden)]
impl<List: Raise<ToThe<N, M>>, const N: i32, const M: i32> Transform<ToPower<N, M>> for List {
    type Output = List::Output;
}
