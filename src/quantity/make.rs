//! Making a quantity, and reaching its number.

use core::marker::PhantomData;

use super::Quantity;
use crate::units::Units;

/// # Making a quantity, and reaching its number
impl<T, D, U> Quantity<T, D, U> {
    /// `value` in these units. It takes any number type, and works in `const` items.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// const LIMIT: Qty<u!("mA"), u16> = Quantity::new(500, u!("mA"));
    /// assert_eq!(LIMIT.value(), 500);
    /// ```
    #[inline(always)]
    pub const fn new(value: T, _units: U) -> Self
    where
        U: Units<Dim = D>,
    {
        Self { value, marker: PhantomData }
    }

    /// `value` in the units of `Self`. The caller has checked that `D` is their dimension.
    #[inline(always)]
    pub(crate) const fn wrap(value: T) -> Self {
        Self { value, marker: PhantomData }
    }

    /// The number as it is stored. Prefer [`value_in`](Self::value_in): it names the unit, so it
    /// stays right if the type changes.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let mut length = 2.5 * u!("km");
    /// assert_eq!(length.value(), 2.5);
    /// *length.value_mut() = 3.0;
    /// assert_eq!(length.value_ref(), &3.0);
    /// ```
    #[inline(always)]
    pub fn value(self) -> T {
        self.value
    }

    /// Borrows the number that [`value`](Self::value) gives.
    #[inline(always)]
    pub const fn value_ref(&self) -> &T {
        &self.value
    }

    /// Mutably borrows the number that [`value`](Self::value) gives.
    #[inline(always)]
    pub const fn value_mut(&mut self) -> &mut T {
        &mut self.value
    }

    /// The quantity in the same units whose number is `f` of this one. `f` may change the type.
    ///
    /// `f` sees the number as it is stored, so use it for what does not depend on the unit, such
    /// as a wider type.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let sample = u!("V") * 300i16;
    /// assert_eq!(sample.map(i32::from).to(u!("mV")).value(), 300_000);
    /// ```
    #[inline(always)]
    pub fn map<N>(self, f: impl FnOnce(T) -> N) -> Quantity<N, D, U> {
        Quantity::wrap(f(self.value))
    }
}

impl<T, D, U: Units<Dim = D>> Quantity<T, D, U> {
    /// `value` in the units of the type. Prefer [`of`](Self::of): it names the unit, so it stays
    /// right if the type changes.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// type Sample = Qty<u!("mV"), i16>;
    /// const RAIL: Sample = Sample::from_value(3300);
    /// assert_eq!([3300, 12].map(Sample::from_value)[0], RAIL);
    /// ```
    #[inline(always)]
    pub const fn from_value(value: T) -> Self {
        Self::wrap(value)
    }
}
