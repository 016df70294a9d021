//! What the three kinds of units have in common as values.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use typenum::Bit;

use super::{ContextUnits, FixedUnits, FreeUnits, Preference, Spelled, Transform, Units};
use crate::describe::PrintsQuantities;
use crate::dimension::{Dimensions, SameDimension};
use crate::list::{IsSame, SameList};
use crate::operation::{GivingContext, GivingPreference};
use crate::sealed::Sealed;

macro_rules! unit_value {
    ($kind:ident<$($parameter:ident),*>) => {
        impl<$($parameter),*> $kind<$($parameter),*>
        where
            Self: Units,
        {
            /// These units as [`FreeUnits`], without a context and not fixed.
            pub const fn free(self) -> <Self as Units>::Free {
                Units::VALUE
            }

            /// These units as [`ContextUnits`], which convert to `context` in a mixed sum.
            pub const fn with_context<C: Units>(
                self,
                _context: C,
            ) -> ContextUnits<<Self as Units>::Free, C::Free>
            where
                <Self as Units>::Dim: SameDimension<C::Dim, GivingContext>,
            {
                Units::VALUE
            }

            /// These units as [`FixedUnits`], which never convert on their own.
            pub const fn fixed(self) -> FixedUnits<<Self as Units>::Free> {
                Units::VALUE
            }

            /// These units with a [`Preference`] attached.
            pub const fn prefer<Q: Preference>(self, _preference: Q) -> <Self as Transform<GivingPreference<Q>>>::Output
            where
                Self: Transform<GivingPreference<Q>, Output: Units>,
            {
                Units::VALUE
            }
        }

        impl<$($parameter),*> Sealed for $kind<$($parameter),*> {}

        impl<$($parameter),*> Clone for $kind<$($parameter),*> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),*> Copy for $kind<$($parameter),*> {}

        #[doc(hidden)]
        impl<$($parameter,)* Rhs: Units> PartialEq<Rhs> for $kind<$($parameter),*>
        where
            Self: Units<List: SameList<Rhs::List, Output: Bit>>,
        {
            fn eq(&self, _: &Rhs) -> bool {
                IsSame::<<Self as Units>::List, Rhs::List>::BOOL
            }
        }

        impl<$($parameter),*> Eq for $kind<$($parameter),*> where Self: PartialEq {}

        // `#[derive(PartialOrd, Ord)]` asks these of a struct's unit parameter.
        impl<$($parameter),*> PartialOrd for $kind<$($parameter),*>
        where
            Self: PartialEq,
        {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$($parameter),*> Ord for $kind<$($parameter),*>
        where
            Self: PartialEq,
        {
            fn cmp(&self, _: &Self) -> Ordering {
                Ordering::Equal
            }
        }

        impl<$($parameter),*> Hash for $kind<$($parameter),*> {
            fn hash<H: Hasher>(&self, _: &mut H) {}
        }
    };
}

unit_value!(FreeUnits<List, D, P>);
unit_value!(ContextUnits<U, Context>);
unit_value!(FixedUnits<U>);

// These are supertraits of `Units`, so they cannot be bounded on `Self: Units`.
macro_rules! unit_text {
    ($([$($generics:tt)*] $kind:ty => $list:ty;)*) => {$(
        #[doc(hidden)]
        impl<$($generics)*> Display for $kind {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Spelled::<$list>::VALUE.fmt_units(f)
            }
        }

        #[doc(hidden)]
        impl<$($generics)*> Debug for $kind {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Display::fmt(self, f)
            }
        }
    )*};
}

unit_text! {
    [List: super::UnitList, D, P] FreeUnits<List, D, P> => List;
    [U: Units, Context] ContextUnits<U, Context> => U::List;
    [U: Units] FixedUnits<U> => U::List;
}

#[expect(clippy::derivable_impls, reason = "a derive would ask `Default` of the parameters")]
impl<List, D, P> Default for FreeUnits<List, D, P> {
    fn default() -> Self {
        Self::FreeUnits
    }
}

impl<U: Units, Context: 'static> Default for ContextUnits<U, Context> {
    fn default() -> Self {
        Self::VALUE
    }
}

impl<U: Units> Default for FixedUnits<U> {
    fn default() -> Self {
        Self::VALUE
    }
}

/// A dimension with a [`Preference`], made by [`Dimensions::prefer`] for
/// [`upreferred`](crate::upreferred).
#[derive(Clone, Copy, Debug)]
pub struct DimensionsWith<D, P>(PhantomData<(D, P)>);

impl<List> Dimensions<List> {
    /// This dimension with a [`Preference`] attached.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// preferunits! { Cgs, base = ["cm", "g"] }
    /// assert_eq!(upreferred(EnergyDim.prefer(Cgs)).to_string(), "g cm^2 s^-2");
    /// ```
    pub const fn prefer<P: Preference>(self, _preference: P) -> DimensionsWith<Self, P> {
        DimensionsWith(PhantomData)
    }
}
