//! Quantities whose dimension is a type and whose units are a value.

mod convert;
mod ops;

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, LowerExp, UpperExp};
use core::marker::PhantomData;

pub use ops::Summand;

use super::{DynDimension, DynError, DynNumber, DynQuantity, DynUnits};
use crate::dimension::{Dimension, HasDimension, SameDimension};
use crate::number::{Between, Real, Scaling};
use crate::operation::Converting;
use crate::quantity::Measure;
use crate::sealed::Sealed;
use crate::units::{DIFFERENCE_IS_NO_READING, Units, mixes_difference_and_reading};

/// A quantity of the dimension `D`, in units that are known at run time.
///
/// It lets one collection hold quantities that each keep their unit, and it implements the trait of
/// its dimension, such as [`Length`](crate::Length). Sums follow [`DynQuantity::try_add`]. Its
/// units are always scalar, so that any two can be added: `20 °C` is stored as `293.15 K`, and a
/// level in SI base units.
///
/// ```
/// use unitful::prelude::*;
///
/// type AnyLength = DimensionedQuantity<f64, LengthDim>;
///
/// let parts: [AnyLength; 2] = [(1.0 * u!("m")).into(), "2 cm".parse()?];
/// assert_eq!(parts[1].to_string(), "2 cm");
/// assert_eq!((parts[1].value(), parts[1].units()), (2.0, u!("cm").into()));
///
/// let total: AnyLength = parts.into_iter().sum();
/// assert_eq!(total.to_string(), "1.02 m");
/// assert_eq!(total.value_in(u!("mm")), 1020.0);
/// # Ok::<(), unitful::ParseError>(())
/// ```
///
/// # Panics
///
/// With an integer or a `Ratio`, `+`, `-`, `+=`, `-=` and `sum` panic if the type cannot hold the
/// result exactly, as for `1 m + 2 cm` in `i64`. [`try_add`](Self::try_add) and
/// [`try_sub`](Self::try_sub) return an error instead. `From` panics if a `Ratio` cannot hold a
/// reading on its absolute scale, or a level in base units.
///
/// `to` and `value_in` panic if they take a difference in `Δ°C` or `Δ°F` to an affine unit.
/// `TryFrom` and [`DynQuantity::try_to`] return an error instead.
pub struct DimensionedQuantity<T, D> {
    /// In scalar units of the dimension `D`.
    quantity: DynQuantity<T>,
    dimension: PhantomData<fn() -> D>,
}

impl<T, D> DimensionedQuantity<T, D> {
    /// The caller has checked that the units are scalar, and of the dimension `D`.
    pub(crate) const fn from_scalar(quantity: DynQuantity<T>) -> Self {
        Self { quantity, dimension: PhantomData }
    }

    /// The number as it is stored. [`DimensionedQuantity`] has an example.
    pub fn value(self) -> T {
        self.quantity.value
    }

    /// Borrows the number that [`value`](Self::value) gives.
    pub const fn value_ref(&self) -> &T {
        &self.quantity.value
    }

    /// The units. [`DimensionedQuantity`] has an example.
    #[doc(alias = "unit")]
    pub const fn units(&self) -> DynUnits {
        self.quantity.units
    }

    /// `self + rhs`, without the panic.
    ///
    /// # Errors
    ///
    /// If `T` is exact and cannot hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let length = DimensionedQuantity::from(1 * u!("km"));
    /// assert_eq!(length.try_add(300 * u!("m"))?.to_string(), "1300 m");
    /// assert!(length.try_sub(2 * u!("cm")).is_err());
    /// # Ok::<(), unitful::DynError>(())
    /// ```
    pub fn try_add(self, rhs: impl Into<Self>) -> Result<Self, DynError>
    where
        T: DynNumber,
    {
        self.quantity.try_add(rhs.into().quantity).map(Self::from_scalar)
    }

    /// `self - rhs`, without the panic. [`try_add`](Self::try_add) has an example.
    ///
    /// # Errors
    ///
    /// If `T` is exact and cannot hold the result.
    pub fn try_sub(self, rhs: impl Into<Self>) -> Result<Self, DynError>
    where
        T: DynNumber,
    {
        self.quantity.try_sub(rhs.into().quantity).map(Self::from_scalar)
    }

    /// A total order for sorting, as in [`DynQuantity::total_cmp`].
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let mut times = [DimensionedQuantity::from(2.0 * u!("min")), (90.0 * u!("s")).into()];
    /// times.sort_by(DimensionedQuantity::total_cmp);
    /// assert_eq!(times[0].to_string(), "90 s");
    /// ```
    pub fn total_cmp(&self, other: &Self) -> Ordering
    where
        T: DynNumber,
    {
        self.quantity.total_cmp(&other.quantity)
    }
}

#[track_caller]
fn unwrap<T>(result: Result<T, DynError>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

fn base_units<D: Dimension>() -> DynUnits {
    DynUnits::from_terms(const { DynDimension::of_powers(D::POWERS) }.base_units().chain())
}

impl<T, D> Sealed for DimensionedQuantity<T, D> {}

impl<T, D: Dimension> HasDimension for DimensionedQuantity<T, D> {
    type Dimension = D;
}

impl<T, D: Dimension> Measure for DimensionedQuantity<T, D> {
    type Number = T;
    type Dim = D;

    fn value(self) -> T {
        self.quantity.value
    }

    fn value_ref(&self) -> &T {
        &self.quantity.value
    }

    fn value_in<V: Units>(&self, _: V) -> T
    where
        T: Real,
        D: SameDimension<V::Dim, Converting>,
    {
        let units = self.quantity.units.terms();
        assert!(!mixes_difference_and_reading(units, V::TERMS), "{DIFFERENCE_IS_NO_READING}");
        Between(units, V::TERMS).apply(self.quantity.value)
    }
}

impl<T: Clone, D> Clone for DimensionedQuantity<T, D> {
    fn clone(&self) -> Self {
        Self::from_scalar(self.quantity.clone())
    }
}

impl<T: Copy, D> Copy for DimensionedQuantity<T, D> {}

impl<T: Default, D: Dimension> Default for DimensionedQuantity<T, D> {
    /// The default number, in SI base units.
    fn default() -> Self {
        Self::from_scalar(DynQuantity::new(T::default(), base_units::<D>()))
    }
}

macro_rules! print_with {
    ($($format:ident)*) => {$(
        impl<T: $format, D> $format for DimensionedQuantity<T, D> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $format::fmt(&self.quantity, f)
            }
        }
    )*};
}

print_with!(Display Debug LowerExp UpperExp);
