//! `try_simplify`.

use super::dimension::has_dimension;
use super::{DimensionedQuantity, DynConvert, DynError, DynQuantity, DynUnits};
use crate::catalog::NAMED_UNITS;

impl DynUnits {
    /// The SI's named unit for the same dimension, or else its base units.
    #[inline]
    fn simplest(&self) -> Self {
        let dimension = self.dimension();
        let named = NAMED_UNITS.iter().find(|it| has_dimension(**it, dimension.powers().chain()));
        named.map_or_else(|| self.base(), |named| Self::from_terms(*named))
    }
}

impl<T: DynConvert> DynQuantity<T> {
    /// This quantity in the unit that [`Quantity::simplify`](crate::Quantity::simplify) picks.
    ///
    /// # Errors
    ///
    /// If `T` cannot hold the result, as for [`try_to`](Self::try_to).
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let heat = uparse("2 kW")?.try_mul(uparse("1 min")?)?;
    /// assert_eq!(heat.try_simplify()?.to_string(), "120000 J");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_simplify(self) -> Result<Self, DynError> {
        let units = self.units().simplest();
        self.try_to(units)
    }
}

impl<T: DynConvert, D> DimensionedQuantity<T, D> {
    /// This quantity in the unit that [`Quantity::simplify`](crate::Quantity::simplify) picks.
    ///
    /// # Errors
    ///
    /// If `T` cannot hold the result, as for [`DynQuantity::try_to`].
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let pressure: DimensionedQuantity<f64, PressureDim> = "2 bar".parse()?;
    /// assert_eq!(pressure.try_simplify()?.to_string(), "200000 Pa");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_simplify(self) -> Result<Self, DynError> {
        DynQuantity::from(self).try_simplify().map(Self::from_scalar)
    }
}
