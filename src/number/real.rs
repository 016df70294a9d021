//! Floats, and types that stand in for them.

use core::fmt::{Debug, Display};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub, SubAssign};

#[cfg(any(feature = "std", feature = "libm"))]
use super::Function;
use super::{Number, ScalingSteps};

/// The one bound for code that is generic over `f32`, `f64` and your own float-like types.
///
/// ```
/// use unitful::prelude::*;
///
/// fn energy<T: Real>(m: impl Mass<Value = T>, v: impl Velocity<Value = T>) -> Qty<u!("J"), T> {
///     let v = v.to(u!("m/s"));
///     (m.to(u!("kg")) * v * v * T::literal(0.5)).to(u!("J"))
/// }
///
/// assert_eq!(energy(500.0 * u!("g"), 2.0 * u!("m/s")), 1.0 * u!("J"));
/// assert_eq!(energy(u!("g") * 500f32, u!("m/s") * 2f32).value(), 1f32);
/// ```
///
/// # Implementing it
///
/// Implement the operators, [`literal`](Self::literal) and [`nearest_f64`](Self::nearest_f64). By default,
/// a function such as the sine is replaced by its tangent at the nearest `f64`, which is evaluated in your
/// type. That gives a dual number the right first derivative. Override the functions if you need more.
/// The [guide](crate::guide::number_types) differentiates a formula in this way.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a floating-point number type",
    note = "in generic code, write `T: Real`; change an integer quantity with `.cast::<f64>()`"
)]
pub trait Real:
    Number
    + Copy
    + Debug
    + Display
    + PartialOrd
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
    + Sum
{
    /// Whether the type has the precision of `f32`. Its conversion factors are then rounded straight
    /// to that, and not by way of `f64`.
    const IS_SINGLE: bool = false;

    /// The constant nearest to `value`.
    fn literal(value: f64) -> Self;

    /// The `f64` nearest to this number. It decides signs, rounding and casts.
    fn nearest_f64(self) -> f64;

    /// Multiplies by a constant, as a conversion does. Override it if your type has a cheaper way
    /// than its own product, as a dual number has.
    #[inline(always)]
    fn mul_literal(self, factor: f64) -> Self {
        self * Self::literal(factor)
    }

    /// Divides by a constant, as a conversion does. Override it along with
    /// [`mul_literal`](Self::mul_literal).
    #[inline(always)]
    fn div_literal(self, divisor: f64) -> Self {
        self / Self::literal(divisor)
    }

    /// A function of one variable at this number. It needs the `std` or the `libm` feature.
    #[cfg(any(feature = "std", feature = "libm"))]
    fn evaluate(self, function: Function) -> Self {
        function.tangent(self)
    }

    /// `√(self² + other²)`. It needs the `std` or the `libm` feature.
    #[cfg(any(feature = "std", feature = "libm"))]
    fn real_hypot(self, other: Self) -> Self {
        let (x, y) = (self.nearest_f64(), other.nearest_f64());
        let length = x.real_hypot(y);
        Self::literal(length) + deviation(self, x / length) + deviation(other, y / length)
    }

    /// The angle of the point `(x, self)`. It needs the `std` or the `libm` feature.
    #[cfg(any(feature = "std", feature = "libm"))]
    fn real_atan2(self, x: Self) -> Self {
        let (up, along) = (self.nearest_f64(), x.nearest_f64());
        let square = up * up + along * along;
        Self::literal(up.real_atan2(along))
            + deviation(self, along / square)
            + deviation(x, -up / square)
    }

    /// `self * factor + addend`. It needs the `std` or the `libm` feature.
    #[cfg(any(feature = "std", feature = "libm"))]
    fn real_mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    /// Whether this is `f32` or `f64`, so that `nearest_f64` loses nothing.
    #[doc(hidden)]
    const IS_PRIMITIVE: bool = false;

    /// The least positive number that has all its digits.
    #[doc(hidden)]
    #[inline(always)]
    fn real_smallest_normal() -> f64 {
        if Self::IS_SINGLE { f32::MIN_POSITIVE as f64 } else { f64::MIN_POSITIVE }
    }

    #[doc(hidden)]
    #[inline]
    fn scaled_by(self, scaling: impl ScalingSteps) -> Self {
        scaling.steps_f64().run(self, Self::literal)
    }

    /// The same slice, if this type is `f32` or `f64`. Code that knows only `Real` can then pass it to
    /// a crate with other bounds, without a copy.
    #[doc(hidden)]
    #[inline(always)]
    fn real_as_floats(_: &[Self]) -> Option<Floats<&[f32], &[f64]>> {
        None
    }

    #[doc(hidden)]
    #[inline(always)]
    fn real_as_floats_mut(_: &mut [Self]) -> Option<Floats<&mut [f32], &mut [f64]>> {
        None
    }
}

/// Something of `f32`s or of `f64`s.
pub enum Floats<Single, Double> {
    Single(Single),
    Double(Double),
}

#[cfg(any(feature = "std", feature = "libm"))]
impl Function {
    /// The function's tangent at the `f64` nearest to `x`, evaluated at `x`.
    ///
    /// This is the default of [`Real::evaluate`]. An override calls it for the variants that it
    /// does not know.
    pub fn tangent<R: Real>(self, x: R) -> R {
        let nearest = x.nearest_f64();
        let value = self.value(nearest);
        R::literal(value) + deviation(x, self.slope(nearest, value))
    }
}

/// `slope` times the distance of `x` from its nearest `f64`: the first-order term of a function.
///
/// It is zero at a pole or at infinity, where the product would turn the value into NaN.
pub(super) fn deviation<R: Real>(x: R, slope: f64) -> R {
    let (nearest, slope) = (x.nearest_f64(), R::literal(slope));
    if slope.nearest_f64().is_finite() && nearest.is_finite() {
        slope * (x - R::literal(nearest))
    } else {
        R::literal(0.0)
    }
}

macro_rules! float {
    ($float:ident, single = $single:literal, $apply:ident, $variant:ident) => {
        impl Real for $float {
            const IS_SINGLE: bool = $single;
            const IS_PRIMITIVE: bool = true;

            #[inline(always)]
            fn literal(value: f64) -> Self {
                value as $float
            }

            #[inline(always)]
            fn nearest_f64(self) -> f64 {
                self as f64
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            fn evaluate(self, function: Function) -> Self {
                function.value_with(self, Self::literal)
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            fn real_hypot(self, other: Self) -> Self {
                num_traits::Float::hypot(self, other)
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            fn real_atan2(self, x: Self) -> Self {
                num_traits::Float::atan2(self, x)
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            fn real_mul_add(self, factor: Self, addend: Self) -> Self {
                num_traits::Float::mul_add(self, factor, addend)
            }

            #[inline(always)]
            fn scaled_by(self, scaling: impl ScalingSteps) -> Self {
                scaling.$apply(self)
            }

            #[inline(always)]
            fn real_as_floats(numbers: &[Self]) -> Option<Floats<&[f32], &[f64]>> {
                Some(Floats::$variant(numbers))
            }

            #[inline(always)]
            fn real_as_floats_mut(numbers: &mut [Self]) -> Option<Floats<&mut [f32], &mut [f64]>> {
                Some(Floats::$variant(numbers))
            }
        }
    };
}

float!(f32, single = true, apply_f32, Single);
float!(f64, single = false, apply_f64, Double);
