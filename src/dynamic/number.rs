//! What a number has to do when its units are known only at run time.

use num_rational::Ratio;

use crate::factor::{Conversion, Unfit};
use crate::number::{DynArithmetic, Working};
use crate::number::{Rescale, Width, for_each_integer, rescale_checked};

/// A number that converts between units known at run time: a primitive number, a
/// [`Ratio`](crate::Ratio), any [`Rescale`] type, or a type that [`impl_number!`](crate::impl_number)
/// or [`impl_container!`](crate::impl_container) has added. This trait is sealed.
///
/// ```
/// use unitful::generic::DynConvert;
/// use unitful::prelude::*;
///
/// fn meters<T: DynConvert>(length: DynQuantity<T>) -> Option<T> {
///     Some(length.try_to(u!("m")).ok()?.value())
/// }
///
/// assert_eq!(meters((3 * u!("km")).into()), Some(3000));
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit at run time",
    note = "in generic code, write `T: Real` or `T: unitful::generic::DynConvert`"
)]
pub trait DynConvert: DynConversion {}

#[doc(hidden)]
impl<T: DynConversion> DynConvert for T {}

/// A number that is read from text, and calculates with units known at run time: a primitive
/// number, a [`Ratio`](crate::Ratio), any [`Real`](crate::Real), or a
/// [`FixedPoint`](crate::generic::FixedPoint) number. This trait is sealed.
///
/// ```
/// use unitful::generic::DynNumber;
/// use unitful::prelude::*;
///
/// fn millimeters<T: DynNumber>(text: &str) -> Option<Qty<u!("mm"), T>> {
///     text.parse().ok()
/// }
///
/// assert_eq!(millimeters::<u16>("1.5 m").unwrap().value(), 1500);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be parsed, nor calculate at run time",
    note = "this takes a primitive number, a `Ratio` or a `Real`; in generic code, write `T: Real` or `T: unitful::generic::DynNumber`"
)]
pub trait DynNumber: DynConvert + DynArithmetic {}

#[doc(hidden)]
impl<T: DynConversion + DynArithmetic> DynNumber for T {}

/// Which conversions may take a finite float to one that is not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Infinities {
    /// None may.
    Refused,
    /// Only 0 may become the level -∞, as it may in text.
    OfSilence,
    /// All may.
    Allowed,
}

/// The part of [`DynConvert`] that is not API.
pub trait DynConversion: Sized {
    /// Converts the number, if the type can hold the result.
    fn converted_by(self, conversion: &Conversion, infinities: Infinities) -> Result<Self, Unfit>;
}

impl<T: Rescale> DynConversion for T {
    #[inline]
    fn converted_by(self, conversion: &Conversion, infinities: Infinities) -> Result<T, Unfit> {
        let (image, overflow) = rescale_checked(self, conversion).ok_or(Unfit::OutOfRange)?;
        let Some(overflow) = overflow else { return Ok(image) };
        let was_zero = overflow.before == 0.0;
        match (infinities, overflow.after) {
            (Infinities::Allowed, _) => Ok(image),
            (Infinities::OfSilence, f64::NEG_INFINITY) if was_zero => Ok(image),
            (_, float) if float.is_nan() || was_zero => Err(Unfit::Undefined),
            _ => Err(Unfit::OutOfRange),
        }
    }
}

/// [`DynConversion`] for an integer, a `Ratio` or a fixed-point number.
#[inline]
pub fn convert_exactly<T: DynArithmetic>(number: T, conversion: &Conversion) -> Result<T, Unfit> {
    if conversion.is_identity() {
        return Ok(number);
    }
    T::from_converted(number.into_working().through(conversion))
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? DynConversion for $number {
            #[inline]
            fn converted_by(self, conversion: &Conversion, _: Infinities) -> Result<Self, Unfit> {
                convert_exactly(self, conversion)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
