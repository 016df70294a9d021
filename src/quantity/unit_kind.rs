//! Changing the kind or the preference of a quantity's units.

use super::Quantity;
use crate::dimension::SameDimension;
use crate::operation::{GivingContext, GivingPreference};
use crate::units::{ContextUnits, FixedUnits, Preference, Transform, Units};

/// # Kinds and preferences
///
/// These decide the unit of a mixed sum. The number stays as it is. The
/// [guide](crate::guide::kinds) has the rules.
///
/// These take `T: Copy` so that they can be `const`. For another `T`, convert with
/// [`to`](Self::to), as in `q.to(u!("m").fixed())`.
impl<T: Copy, D, U: Units> Quantity<T, D, U> {
    /// This quantity in [`FreeUnits`](crate::FreeUnits).
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let gap = 5.0 * u!("mm").fixed();
    /// assert_eq!((gap.free() + 1.0 * u!("m")).to_string(), "1.005 m");
    /// ```
    #[inline]
    pub const fn free(self) -> Quantity<T, D, U::Free> {
        Quantity::wrap(self.value)
    }

    /// This quantity in [`ContextUnits`], which convert to `context` in a mixed sum.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let gap = (5.0 * u!("mm")).with_context(u!("cm"));
    /// assert_eq!((gap + 1.0 * u!("m")).to_string(), "100.5 cm");
    /// ```
    #[inline]
    pub const fn with_context<C: Units>(
        self,
        _context: C,
    ) -> Quantity<T, D, ContextUnits<U::Free, C::Free>>
    where
        D: SameDimension<C::Dim, GivingContext>,
    {
        Quantity::wrap(self.value)
    }

    /// This quantity in [`FixedUnits`], which never convert on their own.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let gap = (5.0 * u!("mm")).fixed();
    /// assert_eq!((gap + 1.0 * u!("m")).to_string(), "1005 mm");
    /// ```
    #[inline]
    pub const fn fixed(self) -> Quantity<T, D, FixedUnits<U::Free>> {
        Quantity::wrap(self.value)
    }

    /// This quantity with a [`Preference`] attached to its units.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let work = (2.0 * u!("kJ")).prefer(Derived);
    /// assert_eq!((work + 5.0 * u!("N m")).to_string(), "2005 J");
    /// ```
    #[inline]
    pub const fn prefer<P: Preference>(self, _preference: P) -> Quantity<T, D, U::Output>
    where
        U: Transform<GivingPreference<P>>,
    {
        Quantity::wrap(self.value)
    }
}
