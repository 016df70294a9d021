//! The methods that give a quantity an uncertainty, and take it apart again.

use super::margin::Margin;
use super::measured::Measured;
use super::uncertain::Uncertain;
use crate::dynamic::target::{RATE_NEEDS_ANGLE, Target};
use crate::quantity::{Qty, Quantity};
use crate::stats::{Difference, HasDifference};
use crate::tagged::{Tag, Tagged};
use crate::units::Units;

/// The half-width of a rectangular distribution, in standard deviations.
const ROOT_OF_THREE: f64 = 1.732_050_807_568_877_2;

/// Giving a quantity an [uncertainty](crate::uncertainty).
impl<D, U> Quantity<f64, D, U> {
    /// This value with a standard uncertainty, in any unit of its dimension. Beside a reading such
    /// as `°C` the uncertainty is a difference, and beside a level it is in `dB`.
    ///
    /// # Panics
    ///
    /// If the uncertainty is negative or NaN.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let room = (20.0 * u!("°C")).plus_minus(0.5 * u!("K"));
    /// assert_eq!(room.to_string(), "(20.00 ± 0.50) °C");
    /// ```
    #[track_caller]
    pub fn plus_minus(self, uncertainty: impl Margin<U>) -> Quantity<Measured, D, U> {
        Quantity::wrap(Measured::new(self.value(), uncertainty.distance()))
    }

    /// This value with a tolerance: the true value is equally likely anywhere within `tolerance` of
    /// it. The standard uncertainty is `tolerance / √3`.
    ///
    /// # Panics
    ///
    /// If the tolerance is negative or NaN.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let flask = (100.0 * u!("mL")).within(0.1 * u!("mL"));
    /// assert_eq!(flask.to_string(), "(100.000 ± 0.058) mL");
    /// ```
    #[track_caller]
    pub fn within(self, tolerance: impl Margin<U>) -> Quantity<Measured, D, U> {
        Quantity::wrap(Measured::new(self.value(), tolerance.distance() / ROOT_OF_THREE))
    }
}

/// Taking a [`Measured`] quantity apart.
///
/// ```
/// use unitful::prelude::*;
///
/// let room = (20.0 * u!("°C")).plus_minus(0.5 * u!("K"));
/// assert_eq!(room.nominal().to_string(), "20 °C");
/// assert_eq!(room.uncertainty().to_string(), "0.5 Δ°C");
/// assert_eq!(room.expanded(2).to_string(), "1 Δ°C");
/// ```
impl<D, U> Quantity<Measured, D, U> {
    parts!("Measured");
}

/// Reading the result of a [`Model`](super::Model).
///
/// ```
/// use unitful::prelude::*;
/// use unitful::uncertainty::Model;
///
/// let model = Model::new();
/// let side = model.input_with_dof("side", (3.0 * u!("m")).plus_minus(0.25 * u!("m")), 9);
/// let area = side * side;
/// assert_eq!((area.nominal(), area.uncertainty()), (9.0 * u!("m^2"), 1.5 * u!("m^2")));
/// assert_eq!((area.expanded(2), area.degrees_of_freedom()), (3.0 * u!("m^2"), 9.0));
/// assert_eq!(area.measured(), (9.0 * u!("m^2")).plus_minus(1.5 * u!("m^2")));
/// ```
impl<D, U> Quantity<Uncertain<'_>, D, U> {
    parts!("Uncertain");

    /// The effective degrees of freedom, as [`Uncertain::degrees_of_freedom`] gives them.
    #[track_caller]
    pub fn degrees_of_freedom(self) -> f64 {
        self.value().degrees_of_freedom()
    }

    /// The result as data, as [`Uncertain::measured`] gives it.
    #[track_caller]
    pub fn measured(self) -> Quantity<Measured, D, U> {
        Quantity::wrap(self.value().measured())
    }
}

macro_rules! parts {
    ($number:literal) => {
        /// The value without its uncertainty.
        pub fn nominal(self) -> Quantity<f64, D, U> {
            Quantity::wrap(self.value().nominal())
        }

        #[doc = concat!("The standard uncertainty, [`", $number, "::uncertainty`], as a [`Difference`].")]
        #[track_caller]
        pub fn uncertainty(self) -> Qty<Difference<U>>
        where
            U: HasDifference,
        {
            Quantity::wrap(U::to_difference(self.value().uncertainty()))
        }

        /// The expanded uncertainty: the standard one times the coverage factor `k`.
        ///
        /// # Panics
        ///
        /// If `k` is not a positive, finite number.
        #[track_caller]
        pub fn expanded(self, k: impl Into<f64>) -> Qty<Difference<U>>
        where
            U: HasDifference,
        {
            Quantity::wrap(U::to_difference(self.value().expanded(k)))
        }
    };
}

use parts;

/// Methods of a tagged quantity that call their namesakes, and keep the tag.
macro_rules! with_tag {
    ($($name:ident($($argument:ident: $type:ty)?) -> $result:ty $(where $bound:ident)?;)*) => {$(
        #[doc = concat!("As [`Quantity::", stringify!($name), "`], with the tag.")]
        #[track_caller]
        pub fn $name(self $(, $argument: $type)?) -> Tagged<K, $result> $(where U: $bound)? {
            Tagged::wrap(self.untagged().$name($($argument)?))
        }
    )*};
    (parts) => {
        with_tag! {
            nominal() -> Quantity<f64, D, U>;
            uncertainty() -> Qty<Difference<U>> where HasDifference;
            expanded(k: impl Into<f64>) -> Qty<Difference<U>> where HasDifference;
        }
    };
}

/// Giving a tagged quantity an [uncertainty](crate::uncertainty), which needs no tag itself.
///
/// ```
/// use unitful::si::f64::*;
///
/// let torque = Torque::of(25.0, u!("N m")).plus_minus(0.5 * u!("N m"));
/// assert_eq!(torque.uncertainty(), Torque::of(0.5, u!("N m")));
/// ```
impl<K: Tag, D, U: Units> Tagged<K, Quantity<f64, D, U>> {
    /// As [`Quantity::plus_minus`], with the tag.
    #[track_caller]
    pub fn plus_minus<M: Margin<U>>(self, uncertainty: M) -> Tagged<K, Quantity<Measured, D, U>> {
        const { check_angle::<K, U, M::Units>() };
        Tagged::wrap(self.untagged().plus_minus(uncertainty))
    }

    /// As [`Quantity::within`], with the tag.
    #[track_caller]
    pub fn within<M: Margin<U>>(self, tolerance: M) -> Tagged<K, Quantity<Measured, D, U>> {
        const { check_angle::<K, U, M::Units>() };
        Tagged::wrap(self.untagged().within(tolerance))
    }
}

/// Stops the build if the tag is that of an angular rate, and its margin is in units such as `Hz`.
const fn check_angle<K: Tag, U: Units, V: Units>() {
    assert!(!Target::in_units::<U, K>().would_lose_angle(V::TERMS), "{}", RATE_NEEDS_ANGLE);
}

/// Taking a tagged [`Measured`] quantity apart.
impl<K, D, U> Tagged<K, Quantity<Measured, D, U>> {
    with_tag!(parts);
}

/// Reading a tagged result of a [`Model`](super::Model).
impl<K, D, U> Tagged<K, Quantity<Uncertain<'_>, D, U>> {
    with_tag!(parts);
    with_tag!(measured() -> Quantity<Measured, D, U>;);

    /// As [`Quantity::degrees_of_freedom`].
    #[track_caller]
    pub fn degrees_of_freedom(self) -> f64 {
        self.untagged().degrees_of_freedom()
    }
}
