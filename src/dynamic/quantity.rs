//! Quantities of which the compiler knows neither the units nor the dimension.

use core::fmt::{self, Debug, Display, LowerExp, UpperExp};

use unitful_macros::u;

use super::error::{Attempt, Operation};
use super::number::Infinities;
use super::target::{HasInterpretation, Interpretation, RATE_NEEDS_ANGLE, Target};
use super::{DynConvert, DynDimension, DynError, DynUnits};
use crate::describe::fmt_quantity;
use crate::factor::Conversion;
use crate::number::Number;
use crate::quantity::Quantity;
use crate::units::{NoUnits, Units};

/// A number with units that are known only at run time, as they are for user input.
///
/// It converts, adds and compares like a [`Quantity`] in free units, and the results are identical,
/// bit for bit. What would be a compile error there is a [`DynError`] here. The number type never
/// changes, so a result that an integer or a `Ratio` cannot hold exactly is an error too.
/// Quantities of different dimensions are unequal and unordered, and so are a reading and a
/// difference in `Δ°C` or `Δ°F`. The [guide](crate::guide::run_time) has more.
///
/// ```
/// use unitful::prelude::*;
///
/// let mixed: [DynQuantity; 3] = [(1.0 * u!("m")).into(), 2.0.into(), "3 ft/s".parse()?];
/// let lengths = mixed.iter().filter(|q| q.dimension() == LengthDim).count();
/// assert_eq!(lengths, 1);
///
/// let speed: Qty<u!("in/s")> = mixed[2].try_into()?;
/// assert_eq!(speed.value(), 36.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct DynQuantity<T = f64> {
    pub(crate) value: T,
    pub(crate) units: DynUnits,
}

impl<T> DynQuantity<T> {
    /// A number in [`DynUnits`] or in any unit type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let column: DynUnits = "kPa".parse()?;
    /// let pressure = DynQuantity::new(101.3, column);
    /// assert_eq!((pressure.value(), pressure.units()), (101.3, column));
    /// assert_eq!(pressure.dimension(), PressureDim);
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn new(value: T, units: impl Into<DynUnits>) -> Self {
        Self { value, units: units.into() }
    }

    /// The number as stored. [`new`](Self::new) has an example.
    pub fn value(self) -> T {
        self.value
    }

    /// Borrows the number that [`value`](Self::value) returns.
    pub const fn value_ref(&self) -> &T {
        &self.value
    }

    /// The units. [`new`](Self::new) has an example.
    #[doc(alias = "unit")]
    pub const fn units(&self) -> DynUnits {
        self.units
    }

    /// The dimension. [`new`](Self::new) has an example.
    pub fn dimension(&self) -> DynDimension {
        self.units.dimension()
    }

    /// Converts to [`DynUnits`] or to any unit type.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, if one side is a difference in `Δ°C` or `Δ°F` and the other a
    /// reading, if `T` is exact and cannot hold the result, or if a finite float would become
    /// infinite or NaN.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let time: DynQuantity<Ratio<i64>> = "3602 s".parse()?;
    /// assert_eq!(time.try_to(u!("hr"))?.to_string(), "1801/1800 hr");
    /// assert!(time.try_to("km".parse::<DynUnits>()?).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "uconvert")]
    pub fn try_to(self, units: impl Into<DynUnits>) -> Result<Self, DynError>
    where
        T: DynConvert,
    {
        self.converted(units.into(), Infinities::Refused)
    }

    /// [`try_to`](Self::try_to) for a quantity that had a tag: the run-time twin of `Tagged::to`.
    pub(crate) fn try_to_as(
        self,
        units: DynUnits,
        interpretation: Interpretation,
    ) -> Result<Self, DynError>
    where
        T: DynConvert,
    {
        let attempt = Attempt { operation: Operation::Convert, left: &self.units, right: &units };
        attempt.check_dimensions()?;
        let dimension = units.dimension();
        let (own, dimension) = (Some(self.units.terms()), dimension.powers().chain());
        if (Target { units: own, dimension, interpretation }).would_lose_angle(units.terms()) {
            return Err(attempt.refused(RATE_NEEDS_ANGLE));
        }
        self.try_to(match interpretation {
            Interpretation::Interval if units == u!(crate "°C") => u!(crate "Δ°C").into(),
            Interpretation::Interval if units == u!(crate "°F") => u!(crate "Δ°F").into(),
            Interpretation::Interval => units.interval(),
            _ => units,
        })
    }

    /// The number in the units `U` of a type with the tag `K`, by the rules of text.
    pub(crate) fn value_for<U: Units, K: HasInterpretation>(self) -> Result<T, DynError>
    where
        T: DynConvert,
    {
        let (target, units) = (Target::in_units::<U, K>(), U::VALUE.into());
        let attempt = Attempt { operation: Operation::Convert, left: &self.units, right: &units };
        attempt.check_dimensions()?;
        if let Some(misreading) = target.misreading(self.units.terms()) {
            return Err(attempt.misread(misreading));
        }
        let meant = DynUnits::from_terms(target.meant(self.units.terms()));
        Ok(Self { value: self.value, units: meant }.try_to(units)?.value)
    }

    pub(crate) fn converted(self, units: DynUnits, infinities: Infinities) -> Result<Self, DynError>
    where
        T: DynConvert,
    {
        let attempt = Attempt { operation: Operation::Convert, left: &self.units, right: &units };
        attempt.check_conversion()?;
        let conversion = Conversion::between(self.units.terms(), units.terms());
        let value = self.value.converted_by(&conversion, infinities);
        Ok(Self { value: value.map_err(|unfit| attempt.unfit::<T>(unfit))?, units })
    }
}

impl<T: Number> From<T> for DynQuantity<T> {
    fn from(value: T) -> Self {
        Self { value, units: DynUnits::default() }
    }
}

impl<T: Clone> From<&Self> for DynQuantity<T> {
    fn from(quantity: &Self) -> Self {
        quantity.clone()
    }
}

impl<T, D, U: Units> From<Quantity<T, D, U>> for DynQuantity<T> {
    fn from(quantity: Quantity<T, D, U>) -> Self {
        Self::new(quantity.value(), U::VALUE)
    }
}

impl<T: DynConvert, D, U: Units<Dim = D>> TryFrom<DynQuantity<T>> for Quantity<T, D, U> {
    type Error = DynError;

    /// Converts to the units of the type, by the rules of `parse`: `2 °C` into `Δ°C` is 2, and
    /// `50 Hz` into `rpm` is an error. [`DynQuantity::try_to`] keeps the SI's rule instead.
    fn try_from(quantity: DynQuantity<T>) -> Result<Self, DynError> {
        quantity.value_for::<U, ()>().map(Self::from_value)
    }
}

macro_rules! bare_number {
    ($($float:ident)*) => {$(
        impl TryFrom<DynQuantity<$float>> for $float {
            type Error = DynError;

            /// The bare number of a dimensionless quantity, with the scale of its units applied.
            #[inline]
            fn try_from(quantity: DynQuantity<$float>) -> Result<Self, DynError> {
                quantity.try_to(NoUnits).map(DynQuantity::value)
            }
        }
    )*};
}

bare_number!(f32 f64);

macro_rules! print_with {
    ($($format:ident)*) => {$(
        impl<T: $format> $format for DynQuantity<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt_quantity(&|f| $format::fmt(&self.value, f), self.units.terms(), f)
            }
        }
    )*};
}

print_with!(Display Debug LowerExp UpperExp);
