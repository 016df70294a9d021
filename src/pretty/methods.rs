//! The method `pretty` of each type of quantity and of units. That of `Tagged` is in its own module.

use core::fmt::Display;

use super::builder::{Pretty, PrettyUnits};
use crate::dynamic::{DimensionedQuantity, DynQuantity, DynUnits};
use crate::quantity::Quantity;
use crate::units::{ContextUnits, FixedUnits, FreeUnits, Units};

/// Printing for people.
impl<T, D, U> Quantity<T, D, U> {
    /// Returns a value that prints this quantity as people write it. [`Pretty`] has the options.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((100.0 * u!("km/h")).pretty().to_string(), "100 km/h");
    /// assert_eq!((1.602e-19 * u!("C")).pretty().to_string(), "1.602×10⁻¹⁹ C");
    /// assert_eq!((5000.0 * u!("kg m/s^2")).pretty().auto().to_string(), "5 kN");
    /// ```
    pub fn pretty(&self) -> Pretty<T, U>
    where
        T: Clone + Display,
        U: Units,
    {
        Pretty::new(self.value_ref().clone(), U::VALUE)
    }
}

impl<T: Clone + Display> DynQuantity<T> {
    /// Returns a value that prints this quantity as people write it. [`Pretty`] has the options.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("9.81 m s-2")?.pretty().to_string(), "9.81 m/s²");
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn pretty(&self) -> Pretty<T, DynUnits> {
        Pretty::new(self.value_ref().clone(), self.units())
    }
}

impl<T: Clone + Display, D> DimensionedQuantity<T, D> {
    /// Returns a value that prints this quantity as people write it. [`Pretty`] has the options.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let plot: DimensionedQuantity<f64, AreaDim> = "40 sq ft".parse()?;
    /// assert_eq!(plot.pretty().to_string(), "40 ft²");
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn pretty(&self) -> Pretty<T, DynUnits> {
        Pretty::new(self.value_ref().clone(), self.units())
    }
}

macro_rules! units {
    ($([$($generics:tt)*] $units:ty $(: $bound:ident)?;)*) => {$(
        impl<$($generics)*> $units $(where Self: $bound)? {
            /// Returns a value that prints these units as people write them. [`PrettyUnits`] has
            /// the options and an example.
            #[inline]
            pub const fn pretty(self) -> PrettyUnits<Self> {
                PrettyUnits::new(self)
            }
        }
    )*};
}

units! {
    [List, D, P] FreeUnits<List, D, P>: Units;
    [U, C] ContextUnits<U, C>: Units;
    [U] FixedUnits<U>: Units;
    [] DynUnits;
}
