//! Converting to units that a program or its user chooses.

use core::fmt::Display;

use super::builder::Pretty;
use crate::describe::Terms;
use crate::dimension::{Dimension, SameDimension};
use crate::dynamic::{
    DimensionedQuantity, DynConvert, DynDimension, DynError, DynQuantity, DynUnits,
};
use crate::operation::Converting;
use crate::quantity::Quantity;
use crate::units::Units;

/// A tuple of two to four units of the dimension `D`, for [`Pretty::best_of`]. For
/// [`DynDimension`], the units may have any dimension. This trait is sealed.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::pretty::Choices;
///
/// fn label(distance: Qty<u!("m")>, units: impl Choices<LengthDim>) -> String {
///     distance.pretty().best_of(units).to_string()
/// }
///
/// assert_eq!(label(1500.0 * u!("m"), (u!("km"), u!("m"))), "1.5 km");
/// ```
#[diagnostic::on_unimplemented(
    message = "`best_of` takes a tuple of two to four units",
    note = "write the largest first, as in `.best_of((u!(\"mi\"), u!(\"ft\")))`; for one unit, call `.to(unit)?`"
)]
pub trait Choices<D>: ChoiceList {}

/// The part of [`Choices`] that is not API.
#[diagnostic::on_unimplemented(
    message = "`best_of` takes a tuple of two to four units",
    note = "write the largest first, as in `.best_of((u!(\"mi\"), u!(\"ft\")))`; for one unit, call `.to(unit)?`"
)]
pub trait ChoiceList {
    const CHOICES: &'static [Terms<'static>];
}

macro_rules! choices {
    ($(($($unit:ident),*))*) => {$(
        impl<$($unit: Units),*> ChoiceList for ($($unit),*) {
            const CHOICES: &'static [Terms<'static>] = &[$($unit::TERMS),*];
        }

        impl<Dim: Dimension, $($unit: Units),*> Choices<Dim> for ($($unit),*)
        where
            $(Dim: SameDimension<$unit::Dim, Converting>,)*
        {
        }

        impl<$($unit: Units),*> Choices<DynDimension> for ($($unit),*) {}
    )*};
}

choices!((A, B)(A, B, C)(A, B, C, D));

impl<T: DynConvert + Clone + Display, U: Into<DynUnits>> Pretty<T, U> {
    /// Converts to units that are chosen at run time, such as a user's setting.
    ///
    /// The rules are those of `to`, with the quantity's tag: a `TemperatureInterval` takes `°F` for
    /// `Δ°F`, and an `AngularVelocity` refuses `Hz`. A result that an integer cannot hold is printed
    /// as a float.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let setting: DynUnits = "mph".parse()?;
    /// let speed = 100 * u!("km/h");
    /// assert_eq!(format!("{:.1}", speed.pretty().to(setting)?), "62.1 mph");
    /// assert!(speed.pretty().to(u!("kg")).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions differ, if the tag refuses the units, if one side is a difference and the
    /// other a reading, or if a finite value has no finite result.
    pub fn to(self, units: impl Into<DynUnits>) -> Result<Pretty<T, DynUnits>, DynError> {
        self.with_dyn_units().converted(units.into())
    }

    fn with_dyn_units(self) -> Pretty<T, DynUnits> {
        let Self { number, float, units, options } = self;
        Pretty { number, float, units: units.into(), options }
    }
}

impl<T: DynConvert + Clone + Display, U: Units> Pretty<T, U> {
    /// Converts to the first of two to four units in which the size of the number is 1 or more, or
    /// else to the last. Write the largest unit first.
    ///
    /// A unit that [`to`](Self::to) would refuse is skipped.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let sign = |distance: Qty<u!("m")>| distance.pretty().best_of((u!("mi"), u!("ft"))).digits(2);
    /// assert_eq!(sign(1931.0 * u!("m")).to_string(), "1.2 mi");
    /// assert_eq!(sign(244.0 * u!("m")).to_string(), "800 ft");
    /// ```
    pub fn best_of<C: Choices<U::Dim>>(self, _units: C) -> Pretty<T, DynUnits> {
        self.with_dyn_units().best(C::CHOICES)
    }
}

impl<T: DynConvert + Clone + Display> Pretty<T, DynUnits> {
    /// As `best_of` for a unit type. A unit of another dimension is skipped too, and if none is left,
    /// the quantity keeps its own.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let times = (u!("h"), u!("min"), u!("s"));
    /// assert_eq!(uparse("90 s")?.pretty().best_of(times).to_string(), "1.5 min");
    /// assert_eq!(uparse("90 m")?.pretty().best_of(times).to_string(), "90 m");
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    pub fn best_of<C: Choices<DynDimension>>(self, _units: C) -> Self {
        self.best(C::CHOICES)
    }

    fn best(self, choices: &[Terms<'static>]) -> Self {
        let mut best = None;
        for &units in choices {
            let Ok(converted) = self.converted(DynUnits::from_terms(units)) else { continue };
            let first_place = converted.number().figure().and_then(|it| it.value.first_place());
            best = Some(converted);
            if first_place >= Some(0) {
                break;
            }
        }
        best.unwrap_or(self)
    }

    fn converted(&self, target: DynUnits) -> Result<Self, DynError> {
        let (mut converted, interpretation) = (self.clone(), self.options.tag.interpretation);
        converted.options.is_converted = true;
        let float = match self.float {
            Some(float) => float,
            None => match DynQuantity::new(self.number.clone(), self.units)
                .try_to_as(target, interpretation)
            {
                Ok(DynQuantity { value, units }) => {
                    return Ok(Self { number: value, units, ..converted });
                }
                Err(error) if error.is_unrepresentable() => self.number().to_f64().ok_or(error)?,
                Err(error) => return Err(error),
            },
        };
        let DynQuantity { value, units } =
            DynQuantity::new(float, self.units).try_to_as(target, interpretation)?;
        Ok(Self { float: Some(value), units, ..converted })
    }
}

/// The bare number in units that are chosen at run time.
impl<T, D, U> Quantity<T, D, U> {
    /// The number in [`DynUnits`], such as those that a user has chosen for the axis of a plot.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let setting: DynUnits = "°F".parse()?;
    /// assert_eq!((100.0 * u!("°C")).try_value_in(setting)?, 212.0);
    /// assert!((100.0 * u!("m")).try_value_in(setting).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`DynQuantity::try_to`].
    pub fn try_value_in(self, units: impl Into<DynUnits>) -> Result<T, DynError>
    where
        T: DynConvert,
        U: Units,
    {
        DynQuantity::from(self).try_value_in(units)
    }
}

impl<T: DynConvert> DynQuantity<T> {
    /// The number in [`DynUnits`] or in any unit type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(uparse("2.5 km")?.try_value_in(u!("m"))?, 2500.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`try_to`](Self::try_to).
    pub fn try_value_in(self, units: impl Into<DynUnits>) -> Result<T, DynError> {
        self.try_to(units).map(Self::value)
    }
}

impl<T: DynConvert, D> DimensionedQuantity<T, D> {
    /// The number in [`DynUnits`] or in any unit type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let span = DimensionedQuantity::from(2.5 * u!("km"));
    /// assert_eq!(span.try_value_in("m".parse::<DynUnits>()?)?, 2500.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`DynQuantity::try_to`].
    pub fn try_value_in(self, units: impl Into<DynUnits>) -> Result<T, DynError> {
        DynQuantity::from(self).try_value_in(units)
    }
}
