//! `From` both ways between each quantity of uom and the alias of its name in [`si`](crate::si).
//!
//! Both libraries hold the number in SI base units, so a conversion moves the bits.

mod names;

use core::marker::PhantomData;

pub use names::SameQuantity;
use names::{ListedPair, names};

use crate::{Quantity, Tagged, si};

/// Implements the conversions for one series of uom. `$later` are the quantities that it has beyond
/// those of 0.36. The impls of an older series look the same, so rustdoc hides them.
macro_rules! series {
    ($(#[$docs:meta])? $uom:ident $(, $later:ident)*) => {
        const _: () = {
            use $uom::si::{Dimension, SI, Units};
            use $uom::{Conversion, num::Num};

            type Theirs<Dim, T> = $uom::si::Quantity<Dim, SI<T>, T>;

            names!($uom $($later)*);
            series!(@ $(#[$docs])? [D, U] Quantity<T, D, U>, Quantity<f64, D, U>, Quantity::wrap);
            series!(@ $(#[$docs])? [K, D, U] Tagged<K, Quantity<T, D, U>>, Tagged<K, Quantity<f64, D, U>>,
                |number| Tagged::wrap(Quantity::wrap(number)));
        };
    };
    (@ $(#[$docs:meta])? [$($generics:ident),*] $ours:ty, $alias:ty, $wrap:expr) => {
        /// A quantity of uom, as the alias of its name. The [guide](crate::guide::from_uom) has an
        /// example.
        $(#[$docs])?
        impl<T, $($generics,)* Dim: Dimension + ?Sized> From<Theirs<Dim, T>> for $ours
        where
            ($alias, Theirs<Dim, f64>): SameQuantity,
            T: Num + Conversion<T>,
            SI<T>: Units<T>,
        {
            #[inline(always)]
            fn from(quantity: Theirs<Dim, T>) -> Self {
                $wrap(quantity.value)
            }
        }

        /// An alias, as uom's quantity of its name. The [guide](crate::guide::from_uom) has an
        /// example.
        $(#[$docs])?
        impl<T, $($generics,)* Dim: Dimension + ?Sized> From<$ours> for Theirs<Dim, T>
        where
            ($alias, Theirs<Dim, f64>): SameQuantity,
            T: Num + Conversion<T>,
            SI<T>: Units<T>,
        {
            #[inline(always)]
            fn from(quantity: $ours) -> Self {
                let value = Quantity::<T, D, U>::from(quantity).value();
                Self { dimension: PhantomData, units: PhantomData, value }
            }
        }
    };
}

#[cfg(feature = "uom-0_36")]
series!(
    #[doc(hidden)]
    uom_0_36
);
#[cfg(feature = "uom-0_37")]
series!(
    #[doc(hidden)]
    uom_0_37,
    AngularMomentum,
    KinematicViscosity,
    SurfaceTension
);
#[cfg(feature = "uom")]
series!(
    uom,
    AngularMomentum,
    KinematicViscosity,
    SurfaceTension,
    CompressibilityCoefficient,
    Illuminance
);
