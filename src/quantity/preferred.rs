//! `upreferred`.

use super::{ConvertTo, Quantity};
use crate::dimension::Dimensions;
use crate::list::NoFactors;
use crate::number::Number;
use crate::units::{
    ContextUnits, DefaultPreference, DimensionsWith, FixedUnits, FreeUnits, HasPreferred,
    Preferred, Units,
};

/// A quantity, a unit or a dimension in the preferred base units. A bare number passes unchanged.
///
/// Free units convert to the base units of their [`Preference`](crate::Preference), and context
/// units to their context. Fixed units do not change.
///
/// # Panics
///
/// If an exact result does not fit its number type.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(upreferred(2.0 * u!("kN")).to_string(), "2000 kg m s^-2");
/// assert_eq!(upreferred(u!("km/hr")), u!("m/s"));
/// assert_eq!(upreferred(AreaDim), u!("m^2"));
/// ```
#[inline]
#[track_caller]
pub fn upreferred<X: InPreferred>(x: X) -> X::Output {
    x.in_preferred()
}

/// What [`upreferred`] takes: a quantity, a unit, a dimension or a number. The library alone implements
/// it, and that function has an example.
#[diagnostic::on_unimplemented(
    message = "`upreferred` takes a quantity, a unit, a dimension or a number, not `{Self}`"
)]
pub trait InPreferred {
    /// The same kind of value, in the preferred units.
    type Output;

    #[doc(hidden)]
    #[track_caller]
    fn in_preferred(self) -> Self::Output;
}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<N: Number> InPreferred for N {
    type Output = N;

    #[inline]
    fn in_preferred(self) -> N {
        self
    }
}

#[doc(hidden)]
impl<T, D, U: HasPreferred> InPreferred for Quantity<T, D, U>
where
    T: ConvertTo<U, Preferred<U>>,
{
    type Output = Quantity<T::Converted, D, Preferred<U>>;

    #[inline]
    fn in_preferred(self) -> Self::Output {
        const { T::IS_ALLOWED };
        Quantity::wrap(self.value.convert())
    }
}

macro_rules! preferred_units {
    ($([$($parameter:ident),*] $argument:ty => $units:ty;)*) => {$(
        #[doc(hidden)]
        impl<$($parameter),*> InPreferred for $argument
        where
            $units: HasPreferred<Output: Units>,
        {
            type Output = Preferred<$units>;

            #[inline]
            fn in_preferred(self) -> Self::Output {
                Units::VALUE
            }
        }
    )*};
}

// The preferred units depend on the dimension alone, so any list can stand in for the factors.
preferred_units! {
    [List, D, P] FreeUnits<List, D, P> => Self;
    [U, Context] ContextUnits<U, Context> => Self;
    [U] FixedUnits<U> => Self;
    [Powers] Dimensions<Powers> => FreeUnits<NoFactors, Self, DefaultPreference>;
    [D, P] DimensionsWith<D, P> => FreeUnits<NoFactors, D, P>;
}
