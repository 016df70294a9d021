//! The sign and the class of a float quantity.

use super::Quantity;
use crate::number::Real;
use crate::operation::FromZero;
use crate::units::Supports;

/// # Signs and classes of floats
///
/// These work like the methods of the same name on `f64`. They do not compile for a reading or a
/// level, whose zero is arbitrary.
///
/// ```
/// use unitful::prelude::*;
///
/// assert!((0.0 * u!("A")).is_sign_positive());
/// assert!((-0.0 * u!("A")).is_sign_negative());
/// assert!((1e-300 * u!("A")).is_normal() && !(1e-310 * u!("A")).is_normal());
/// ```
impl<T, D, U> Quantity<T, D, U> {
    /// Whether the sign is positive, as that of `0.0` is.
    #[inline]
    pub fn is_sign_positive(self) -> bool
    where
        T: Real,
        U: Supports<FromZero>,
    {
        !self.is_sign_negative()
    }

    /// Whether the sign is negative, as that of `-0.0` is.
    #[inline]
    pub fn is_sign_negative(self) -> bool
    where
        T: Real,
        U: Supports<FromZero>,
    {
        self.value.nearest_f64().is_sign_negative()
    }

    /// Whether the stored number is neither zero, subnormal, infinite nor NaN.
    #[inline]
    pub fn is_normal(self) -> bool
    where
        T: Real,
        U: Supports<FromZero>,
    {
        let number = self.value.nearest_f64();
        number.is_finite() && number.abs() >= T::real_smallest_normal()
    }
}
