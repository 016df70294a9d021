//! `TryFrom` between a quantity and a [`Counter`], with its errors.

use super::counter::{Counter, FromTicks, ToTicks};
use super::ticks::{Misfit, Ticks};
use crate::convert::{ConversionError, Readings};
use crate::quantity::Quantity;
use crate::units::{Spelled, Units};

/// Implements `TryFrom` both ways between the counter `$type` and the quantities of `$dimension`.
/// Each direction takes the documentation that stands before its word.
macro_rules! converts {
    (
        [$($generics:tt)*] $type:ty: $dimension:ty;
        $(#[$from_docs:meta])* from_quantity;
        $(#[$to_docs:meta])* to_quantity;
    ) => {
        $(#[$from_docs])*
        impl<T, D, U, $($generics)*> TryFrom<$crate::Quantity<T, D, U>> for $type
        where
            T: $crate::interop::duration::TimeNumber,
            D: $crate::dimension::SameDimension<$dimension, $crate::operation::Converting>,
            U: $crate::Units,
        {
            type Error = $crate::ConversionError;

            #[inline]
            fn try_from(quantity: $crate::Quantity<T, D, U>) -> Result<Self, Self::Error> {
                $crate::interop::duration::from_quantity(quantity)
            }
        }

        $(#[$to_docs])*
        impl<T, D, U, $($generics)*> TryFrom<$type> for $crate::Quantity<T, D, U>
        where
            T: $crate::interop::duration::TimeNumber,
            $dimension: $crate::dimension::SameDimension<D, $crate::operation::Converting>,
            U: $crate::Units<Dim = D>,
        {
            type Error = $crate::ConversionError;

            #[inline]
            fn try_from(counter: $type) -> Result<Self, Self::Error> {
                $crate::interop::duration::to_quantity(counter)
            }
        }
    };
}

pub(crate) use converts;

#[inline(always)]
pub fn from_quantity<C: Counter, T: Ticks, D, U: Units>(
    quantity: Quantity<T, D, U>,
) -> Result<C, ConversionError> {
    refuse_angle::<C, U>()?;
    let count = quantity.value().to_count::<ToTicks<U, C>>(C::IS_SIGNED);
    count.and_then(|count| C::from_count(count).ok_or(Misfit::OutOfRange)).map_err(unfit::<C>)
}

#[inline(always)]
pub fn to_quantity<C: Counter, T: Ticks, D, U: Units<Dim = D>>(
    counter: C,
) -> Result<Quantity<T, D, U>, ConversionError> {
    refuse_angle::<C, U>()?;
    match T::from_count::<FromTicks<C, U>>(counter) {
        Ok(number) => Ok(Quantity::wrap(number)),
        Err(Misfit::NotWhole) => Err(not_whole::<C, U>()),
        Err(_) => Err(ConversionError::overflow::<Readings<C::Units, U>, T>()),
    }
}

const fn name<U: Units>() -> &'static str {
    match Spelled::<U::List>::NAME {
        Some(name) => name,
        None => "1",
    }
}

const fn noun<C: Counter>() -> &'static str {
    if C::IS_RATE { "rate" } else { "time" }
}

/// By the SI's rule `60 rpm` is 6.28 Hz, but whoever sets a timer means 1 Hz.
#[inline(always)]
fn refuse_angle<C: Counter, U: Units>() -> Result<(), ConversionError> {
    if const { C::IS_RATE && U::TERMS.angle() != 0 } {
        return Err(ConversionError::message(
            const {
                &[
                    "a `",
                    C::NAME,
                    "` counts cycles, and `",
                    name::<U>(),
                    "` measures an angle; convert to or from `Hz` with `.to_via(unit, Cycles)`",
                ]
            },
        ));
    }
    Ok(())
}

fn unfit<C: Counter>(misfit: Misfit) -> ConversionError {
    macro_rules! because {
        ($reason:expr) => {
            const { &["a `", C::NAME, "` cannot hold a ", noun::<C>(), " that ", $reason] }
        };
    }
    ConversionError::message(match misfit {
        Misfit::Negative => because!("is negative"),
        Misfit::NotANumber => because!("is NaN"),
        Misfit::OutOfRange => because!(C::OUT_OF_RANGE),
        Misfit::NotWhole => because!(C::NOT_WHOLE),
    })
}

fn not_whole<C: Counter, U: Units>() -> ConversionError {
    ConversionError::message(
        const {
            &[
                "the `",
                C::NAME,
                "` is not a whole number of `",
                name::<U>(),
                "`; to round it, write `Qty::<u!(\"",
                name::<U>(),
                "\"), Ratio<i128>>::try_from(x)?.round_to(u!(\"",
                name::<U>(),
                "\")).try_cast()?`",
            ]
        },
    )
}
