//! Any float of num-traits as a [`Real`].

use core::fmt::{self, Debug, Display, LowerExp, UpperExp};
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use num_traits::{ConstZero, Float, Zero};

use crate::number::{Function, Number, Real, ScalingSteps};

/// Makes a [`Real`] of another crate's `num_traits::Float`, for which you cannot implement that
/// trait. It needs the `std` or the `libm` feature, as `Float` does.
///
/// It has the layout, the arithmetic and the printing of its float. One narrower than `f32`
/// converts in `f64`, so that neither a factor nor an offset has to fit it. The constants of a wider
/// one are those of `f64`.
///
/// ```
/// use half::f16;
/// use unitful::generic::AnyFloat;
/// use unitful::prelude::*;
///
/// let gap = u!("km") * AnyFloat(f16::from_f32(0.03125));
/// assert_eq!(gap.to(u!("mm")).value().0, f16::from_f32(31250.0));
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct AnyFloat<T>(pub T);

impl<T: Float> Number for AnyFloat<T> {}

impl<T: Float + Debug + Display> Real for AnyFloat<T> {
    const IS_SINGLE: bool = size_of::<T>() == size_of::<f32>();

    #[inline]
    fn literal(value: f64) -> Self {
        Self(T::from(value).unwrap_or_else(|| match value {
            ..=-1.0 => T::neg_infinity(),
            1.0.. => T::infinity(),
            _ if value.is_nan() => T::nan(),
            _ => T::zero(),
        }))
    }

    #[inline]
    fn nearest_f64(self) -> f64 {
        self.0.to_f64().unwrap_or(f64::NAN)
    }

    #[inline]
    fn evaluate(self, function: Function) -> Self {
        Self(function.value_with(self.0, |constant| Self::literal(constant).0))
    }

    #[inline]
    fn real_hypot(self, other: Self) -> Self {
        Self(self.0.hypot(other.0))
    }

    #[inline]
    fn real_atan2(self, x: Self) -> Self {
        Self(self.0.atan2(x.0))
    }

    #[inline]
    fn real_mul_add(self, factor: Self, addend: Self) -> Self {
        Self(self.0.mul_add(factor.0, addend.0))
    }

    #[inline]
    fn real_smallest_normal() -> f64 {
        Self(T::min_positive_value()).nearest_f64().max(f64::MIN_POSITIVE)
    }

    #[inline]
    fn scaled_by(self, scaling: impl ScalingSteps) -> Self {
        match size_of::<T>() {
            ..4 => Self::literal(scaling.apply_f64(self.nearest_f64())),
            4 => scaling.steps_f32().run(self, |constant| Self::literal(constant.into())),
            _ => scaling.steps_f64().run(self, Self::literal),
        }
    }
}

impl<T: Float> From<T> for AnyFloat<T> {
    #[inline]
    fn from(float: T) -> Self {
        Self(float)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        impl<T: Float> $operator for AnyFloat<T> {
            type Output = Self;

            #[inline]
            fn $method(self, rhs: Self) -> Self {
                Self(self.0.$method(rhs.0))
            }
        }

        impl<T: Float> $assign for AnyFloat<T> {
            #[inline]
            fn $assign_method(&mut self, rhs: Self) {
                *self = self.$method(rhs);
            }
        }
    )*};
}

operators! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
    Mul mul, MulAssign mul_assign;
    Div div, DivAssign div_assign;
    Rem rem, RemAssign rem_assign;
}

impl<T: Float> Neg for AnyFloat<T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<T: Float> Sum for AnyFloat<T> {
    fn sum<I: Iterator<Item = Self>>(numbers: I) -> Self {
        numbers.fold(Self(T::neg_zero()), Add::add)
    }
}

impl<T: Float> Zero for AnyFloat<T> {
    #[inline]
    fn zero() -> Self {
        Self(T::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<T: Float + ConstZero> ConstZero for AnyFloat<T> {
    const ZERO: Self = Self(T::ZERO);
}

macro_rules! print_with {
    ($($format:ident)*) => {$(
        impl<T: $format> $format for AnyFloat<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $format::fmt(&self.0, f)
            }
        }
    )*};
}

print_with!(Display Debug LowerExp UpperExp);

#[cfg(feature = "serde")]
impl<T: serde::Serialize> serde::Serialize for AnyFloat<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, T: serde::Deserialize<'de>> serde::Deserialize<'de> for AnyFloat<T> {
    fn deserialize<De: serde::Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        T::deserialize(deserializer).map(Self)
    }
}
