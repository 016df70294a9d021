//! Quantities whose dimension is a type and whose units are a value.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, LowerExp, UpperExp};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};

use num_rational::Ratio;

use super::error::{Attempt, Operation};
use super::{DynConvert, DynDimension, DynError, DynNumber, DynQuantity, DynUnits};
use crate::dimension::{Dimension, HasDimension, SameDimension};

use crate::number::{Between, Real, Rescale, Scaling, Width};
use crate::operation::Converting;
use crate::quantity::{Measure, Quantity};
use crate::sealed::Sealed;
use crate::units::{Affine, Level, Scalar, Units};

/// A quantity of the dimension `D`, in units that are known at run time.
///
/// It lets one collection hold quantities that each keep their unit, and it implements the trait
/// of its dimension, such as [`Length`](crate::Length). Sums follow [`DynQuantity::try_add`]. So
/// that they always mean something, the units are scalar: an affine reading enters on its absolute
/// scale, and a level in SI base units.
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
/// With an integer or a `Ratio`, `+`, `-` and `sum` panic if the type cannot hold the result
/// exactly, as for `1 m + 2 cm` in `i64`. [`try_add`](Self::try_add) and
/// [`try_sub`](Self::try_sub) return an error instead. `From` panics if a `Ratio` cannot hold a
/// reading on its absolute scale, or a level in base units.
pub struct DimensionedQuantity<T, D> {
    /// In scalar units of the dimension `D`.
    quantity: DynQuantity<T>,
    dimension: PhantomData<fn() -> D>,
}

impl<T, D> DimensionedQuantity<T, D> {
    /// The caller sees to it that the units are scalar, and of the dimension `D`.
    pub(super) const fn from_scalar(quantity: DynQuantity<T>) -> Self {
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

    fn map(self, change: impl FnOnce(T) -> T) -> Self {
        let DynQuantity { value, units } = self.quantity;
        Self::from_scalar(DynQuantity { value: change(value), units })
    }
}

#[track_caller]
fn unwrap<T>(result: Result<T, DynError>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// How a quantity of the nature `Self` comes to scalar units.
pub trait Enter<T> {
    #[track_caller]
    fn enter(quantity: DynQuantity<T>) -> DynQuantity<T>;
}

impl<T> Enter<T> for Scalar {
    fn enter(quantity: DynQuantity<T>) -> DynQuantity<T> {
        quantity
    }
}

/// A number that can hold the fractions that a change of scale brings.
#[diagnostic::on_unimplemented(
    message = "a `DimensionedQuantity` holds an affine reading or a level on its absolute scale, which `{Self}` may not fit",
    note = "change the number type with `.cast::<f64>()`, or round to the absolute scale first, as in `.round_to(u!(\"K\"))`"
)]
pub trait Fractional: DynConvert {}

#[diagnostic::do_not_recommend]
impl<T: Rescale> Fractional for T {}
impl<I: Width> Fractional for Ratio<I> {}

macro_rules! enter_by_conversion {
    ($($nature:ident)*) => {$(
        impl<T: Fractional, A> Enter<T> for $nature<A> {
            fn enter(quantity: DynQuantity<T>) -> DynQuantity<T> {
                let scalar = quantity.units.scalar();
                unwrap(quantity.try_to(scalar))
            }
        }
    )*};
}

enter_by_conversion!(Affine Level);

impl<T, D, U: Units<Nature: Enter<T>>> From<Quantity<T, D, U>> for DimensionedQuantity<T, D> {
    #[track_caller]
    fn from(quantity: Quantity<T, D, U>) -> Self {
        Self::from_scalar(U::Nature::enter(quantity.into()))
    }
}

impl<T, D> From<DimensionedQuantity<T, D>> for DynQuantity<T> {
    fn from(quantity: DimensionedQuantity<T, D>) -> Self {
        quantity.quantity
    }
}

impl<T: DynConvert, D: Dimension> TryFrom<DynQuantity<T>> for DimensionedQuantity<T, D> {
    type Error = DynError;

    /// Checks the dimension, and keeps the units if they are scalar.
    fn try_from(quantity: DynQuantity<T>) -> Result<Self, DynError> {
        let (left, right) = (&quantity.units, &base_units::<D>());
        Attempt { operation: Operation::Convert, left, right }.check_dimensions()?;
        let scalar = quantity.units.scalar();
        quantity.try_to(scalar).map(Self::from_scalar)
    }
}

impl<T: DynConvert, D, V> TryFrom<DimensionedQuantity<T, D>> for Quantity<T, D, V>
where
    V: Units<Dim = D>,
{
    type Error = DynError;

    /// Converts to the units of the type. It fails only if `T` is exact and cannot hold the result.
    fn try_from(quantity: DimensionedQuantity<T, D>) -> Result<Self, DynError> {
        quantity.quantity.try_into()
    }
}

fn base_units<D: Dimension>() -> DynUnits {
    DynUnits::of(const { DynDimension::of_powers(D::POWERS) }.base_units().chain())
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
        Between(self.quantity.units.terms(), V::TERMS).apply(self.quantity.value)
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

impl<T: DynNumber, D, Rhs: Into<Self>> Add<Rhs> for DimensionedQuantity<T, D> {
    type Output = Self;

    #[track_caller]
    fn add(self, rhs: Rhs) -> Self {
        unwrap(self.try_add(rhs))
    }
}

impl<T: DynNumber, D, Rhs: Into<Self>> Sub<Rhs> for DimensionedQuantity<T, D> {
    type Output = Self;

    #[track_caller]
    fn sub(self, rhs: Rhs) -> Self {
        unwrap(self.try_sub(rhs))
    }
}

impl<T: Mul<Output = T>, D> Mul<T> for DimensionedQuantity<T, D> {
    type Output = Self;

    fn mul(self, factor: T) -> Self {
        self.map(|value| value * factor)
    }
}

impl<T: Div<Output = T>, D> Div<T> for DimensionedQuantity<T, D> {
    type Output = Self;

    fn div(self, divisor: T) -> Self {
        self.map(|value| value / divisor)
    }
}

impl<T: Neg<Output = T>, D> Neg for DimensionedQuantity<T, D> {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(T::neg)
    }
}

/// Quantities in one unit keep it. The sum of none is zero in SI base units.
impl<T: DynNumber, D: Dimension> Sum for DimensionedQuantity<T, D> {
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        let zero = || DynQuantity::new(T::nought(), base_units::<D>());
        quantities.reduce(Add::add).unwrap_or_else(|| Self::from_scalar(zero()))
    }
}

impl<'a, T: DynNumber, D: Dimension> Sum<&'a Self> for DimensionedQuantity<T, D> {
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.copied().sum()
    }
}

impl<T: DynNumber, D> PartialEq for DimensionedQuantity<T, D> {
    fn eq(&self, other: &Self) -> bool {
        self.quantity == other.quantity
    }
}

impl<T: DynNumber, D> PartialOrd for DimensionedQuantity<T, D> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.quantity.partial_cmp(&other.quantity)
    }
}

impl<T: DynNumber, D, U: Units> PartialEq<Quantity<T, D, U>> for DimensionedQuantity<T, D> {
    fn eq(&self, other: &Quantity<T, D, U>) -> bool {
        self.quantity == *other
    }
}

impl<T: DynNumber, D, U: Units> PartialOrd<Quantity<T, D, U>> for DimensionedQuantity<T, D> {
    fn partial_cmp(&self, other: &Quantity<T, D, U>) -> Option<Ordering> {
        self.quantity.partial_cmp(other)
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
