//! Printing a tagged quantity for people, and converting it to units that are chosen at run time.

use core::fmt::Display;

use super::tag::TagScope;
use super::{Tag, Tagged};
use crate::dynamic::{DynConvert, DynError, DynQuantity, DynUnits};
use crate::pretty::{Pretty, TagRules};
use crate::quantity::Quantity;
use crate::units::Units;

/// Printing for people, and units that are chosen at run time.
impl<K: Tag, T, D, U: Units> Tagged<K, Quantity<T, D, U>> {
    /// Returns a value that prints this quantity as people write it. Base units are printed as the
    /// tag's own unit, if that has the same size. [`Pretty`] has the options.
    ///
    /// ```
    /// use unitful::si::f64::*;
    ///
    /// assert_eq!(Torque::of(5.0, u!("N m")).pretty().to_string(), "5 N·m");
    /// assert_eq!(Angle::of(0.5, u!("rad")).pretty().to_string(), "0.5 rad");
    /// ```
    pub fn pretty(&self) -> Pretty<T, U>
    where
        T: Clone + Display,
    {
        let rules = const { &TagRules::new(K::TAG_INTERPRETATION, K::Scope::OWN_UNITS) };
        self.quantity.pretty().with_tag(rules)
    }

    /// As [`Quantity::try_value_in`], by the rules of the tag.
    ///
    /// ```
    /// use unitful::DynUnits;
    /// use unitful::si::f64::*;
    ///
    /// let rise = TemperatureInterval::of(5.0, u!("K"));
    /// assert_eq!(rise.try_value_in("°F".parse::<DynUnits>()?)?, 9.0);
    ///
    /// let spin = AngularVelocity::of(3000.0, u!("rpm"));
    /// assert!(spin.try_value_in("Hz".parse::<DynUnits>()?).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`DynQuantity::try_to`], and if the tag refuses the units.
    pub fn try_value_in(self, units: impl Into<DynUnits>) -> Result<T, DynError>
    where
        T: DynConvert,
    {
        let converted = DynQuantity::from(self).try_to_as(units.into(), K::TAG_INTERPRETATION);
        converted.map(DynQuantity::value)
    }
}
