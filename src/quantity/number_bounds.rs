//! The public bounds on the number of a quantity. Each is a page over private traits.

use super::math::ConvertsInType;
use super::split::Part;
use crate::convert::{CompareAcross, Convert, Readings};
use crate::number::{self, Width};
use crate::units::{Mixing, Units};

/// A number on the number line: a [`Real`](crate::Real), a primitive integer, a
/// [`Ratio`](crate::Ratio), or a decimal or fixed-point number. This trait is sealed.
///
/// Its quantities have `min`, `max`, `clamp`, `abs`, `round_to` and `cast`. It implies `Copy` and
/// `PartialOrd`. `T::Real` is the type of a root and of other inexact results: `T` itself for a
/// `Real`, and `f64` for an exact number.
///
/// ```
/// use unitful::generic::Ordered;
/// use unitful::prelude::*;
///
/// fn largest<T: Ordered, U: Units>(a: Qty<U, T>, b: Qty<U, T>) -> Qty<U, T> {
///     a.max(b)
/// }
///
/// assert_eq!(largest(3 * u!("ft"), 5 * u!("ft")).value(), 5);
/// assert_eq!(largest(20.5 * u!("°C"), 19.0 * u!("°C")).value(), 20.5);
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity that holds a float, an integer or a `Ratio`, not `{Self}`",
    note = "in generic code, write `T: Real` or `T: unitful::generic::Ordered`"
)]
pub trait Ordered: number::Ordered + CompareAcross + ConvertsInType + Part {}

#[doc(hidden)]
impl<T: number::Ordered + CompareAcross + ConvertsInType + Part> Ordered for T {}

/// A number that converts from the units `From` to the units `To`, and becomes a [`Converted`].
/// This trait is sealed.
///
/// Every number that has [`to`](crate::Quantity::to) implements it: floats, integers, ratios,
/// decimals and containers alike. [`Real`](crate::Real) implies it for all units.
///
/// ```
/// use unitful::generic::{ConvertTo, Converted};
/// use unitful::prelude::*;
///
/// type Mm = u!("mm");
///
/// fn in_mm<T: ConvertTo<U, Mm>, U: LengthUnits>(x: Qty<U, T>) -> Qty<Mm, Converted<T, U, Mm>> {
///     x.to(<Mm>::default())
/// }
///
/// assert_eq!(in_mm(2 * u!("m")).value(), 2000);
/// assert_eq!(in_mm(1 * u!("in")).value(), Ratio::new(127, 5));
/// assert_eq!(in_mm(0.5 * u!("in")).value(), 12.7);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real` or `T: unitful::generic::ConvertTo<From, To>`; for a type of your own, implement `Real` or `unitful::generic::Rescale`"
)]
pub trait ConvertTo<From, To>: Convert<Readings<From, To>, Output = Self::Converted> {
    /// The number type of the result.
    type Converted;

    /// A method names this, so that a conversion which `cargo build` refuses is traced to its call.
    #[doc(hidden)]
    const IS_ALLOWED: ();
}

#[doc(hidden)]
impl<T: Convert<Readings<From, To>, Output = N>, From: Units, To: Units, N> ConvertTo<From, To>
    for T
{
    type Converted = N;
    const IS_ALLOWED: () = Mixing::<From, To>::IS_ALLOWED;
}

/// The number type that a `T` has after a conversion. [`ConvertTo`] has an example.
pub type Converted<T, From, To> = <T as ConvertTo<From, To>>::Converted;

/// A primitive integer, from `i8` to `u128`, or `isize` or `usize`. This trait is sealed.
///
/// ```
/// use unitful::generic::Integer;
/// use unitful::prelude::*;
///
/// type Millis<T> = Qty<Milliseconds, T>;
/// type Milliseconds = u!("ms");
///
/// fn elapsed<T: Integer>(then: Millis<T>, now: Millis<T>) -> Millis<T> {
///     now.wrapping_sub(then)
/// }
///
/// assert_eq!(elapsed(u!("ms") * 65_530u16, u!("ms") * 4u16).value(), 10);
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity that holds a primitive integer, not `{Self}`",
    note = "a float does not overflow, so use the plain operator; `.cast::<i64>()` changes the number type"
)]
pub trait Integer: Width + Ordered {
    /// The unsigned integer of the same size.
    type Unsigned: Integer;

    /// `bits as Self`.
    #[doc(hidden)]
    fn from_low_bits(bits: u128) -> Self;

    #[doc(hidden)]
    fn integer_distance(self, other: Self) -> Self::Unsigned;

    #[doc(hidden)]
    #[track_caller]
    fn integer_root(self) -> Self;
}

macro_rules! integers {
    ($($signed:ident $unsigned:ident),*) => {$(
        integers!(@ $signed, $unsigned);
        integers!(@ $unsigned, $unsigned);
    )*};
    (@ $integer:ident, $unsigned:ident) => {
        #[diagnostic::do_not_recommend]
        impl Integer for $integer {
            type Unsigned = $unsigned;

            #[inline(always)]
            fn from_low_bits(bits: u128) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn integer_distance(self, other: Self) -> $unsigned {
                self.abs_diff(other)
            }

            #[inline(always)]
            fn integer_root(self) -> Self {
                self.isqrt()
            }
        }
    };
}

integers!(i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);
