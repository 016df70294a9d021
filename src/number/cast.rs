//! Changing the type of a number.

use num_rational::Ratio;

use super::ordered::Truncated;
use super::{Exact, Ordered, Real, Width, for_each_integer};

/// A number type to which [`cast`](crate::Quantity::cast) can change a quantity: a [`Real`], an
/// integer, a `Ratio` or a fixed-point number. The library alone implements it, and that method has
/// an example.
#[diagnostic::on_unimplemented(
    message = "cannot cast a quantity to the number type `{Self}`",
    note = "`cast` takes a number type, such as `f32` or `i64`; to change the unit, call `.to(unit)`"
)]
pub trait CastFrom: Sized {
    /// As `as` would. `None` only for a `Ratio`, for which `as` sets no example.
    #[doc(hidden)]
    fn cast_from(source: impl Ordered) -> Option<Self>;
    /// `None` if the value would change by more than the rounding of a float.
    #[doc(hidden)]
    fn checked_cast_from(source: impl Ordered) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<R: Real> CastFrom for R {
    #[inline]
    fn cast_from(source: impl Ordered) -> Option<R> {
        let value =
            if R::IS_SINGLE { source.nearest_f32().into() } else { source.to_real().nearest_f64() };
        Some(R::literal(value))
    }

    #[inline]
    fn checked_cast_from(source: impl Ordered) -> Option<R> {
        let was_finite = source.to_real().nearest_f64().is_finite();
        R::cast_from(source).filter(|result| result.nearest_f64().is_finite() == was_finite)
    }
}

fn exactly<X: Exact>(source: impl Ordered) -> Option<X> {
    X::from_ratio(source.fraction()?.reduced().to_ratio()?)
}

macro_rules! integer {
    ($integer:ident) => {
        impl CastFrom for $integer {
            #[inline]
            fn cast_from(source: impl Ordered) -> Option<Self> {
                Some(match source.truncated() {
                    Truncated::Float(value) => value as Self,
                    Truncated::LowBits(bits) => bits as Self,
                })
            }

            #[inline]
            fn checked_cast_from(source: impl Ordered) -> Option<Self> {
                exactly(source)
            }
        }
    };
}

for_each_integer!(integer);

#[doc(hidden)]
impl<I: Width> CastFrom for Ratio<I> {
    #[inline]
    fn cast_from(source: impl Ordered) -> Option<Self> {
        exactly(source)
    }

    #[inline]
    fn checked_cast_from(source: impl Ordered) -> Option<Self> {
        exactly(source)
    }
}
