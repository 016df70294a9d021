//! Number types that a float scales.

use core::ops::{Add, Div, Mul, Sub};

use crate::convert::ConversionError;
use crate::number::{
    Arithmetic, DivideExactly, FitsInPlace, Mix, Operands, Operator, Real, Strict,
};
use crate::operation::{Adding, Dividing, Multiplying, Subtracting, refusal};
use crate::promote::Meet;

/// A [`Number`](crate::Number) that an `f32` or an `f64` scales, such as a vector.
///
/// Its quantities multiply and divide by that float and by quantities of it. A quantity may stand on
/// either side of `*`; to the right of a bare float, borrow: `0.5 * &q`. They add and compare through
/// your own operators, and [`Rescale`](crate::generic::Rescale) lets them change their unit.
/// [`impl_container!`](crate::impl_container) implements both traits for a vector of floats.
///
/// ```
/// use std::ops::{Div, Mul};
/// use unitful::generic::{Rescale, Scaling, Vector};
/// use unitful::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Arrow([f64; 2]);
///
/// impl Mul<f64> for Arrow {
///     type Output = Self;
///     fn mul(self, k: f64) -> Self { Self(self.0.map(|x| x * k)) }
/// }
/// impl Div<f64> for Arrow {
///     type Output = Self;
///     fn div(self, k: f64) -> Self { Self(self.0.map(|x| x / k)) }
/// }
///
/// impl Number for Arrow {}
/// impl Vector for Arrow { type Scalar = f64; }
/// impl Rescale for Arrow {
///     fn rescale(self, scaling: impl Scaling) -> Self { Self(self.0.map(|x| scaling.apply(x))) }
/// }
///
/// let force = 500.0 * u!("g") * (u!("m/s^2") * Arrow([2.0, -8.0]));
/// assert_eq!(force.value_in(u!("N")), Arrow([1.0, -4.0]));
/// ```
// With `Number` as a supertrait, the compiler would drop its own error about a right side that is
// no number, as following from the failure of this trait.
pub trait Vector:
    Clone + Mul<Self::Scalar, Output = Self> + Div<Self::Scalar, Output = Self>
{
    /// `f32` or `f64`.
    type Scalar: Real;
}

/// A vector to the left of its scalar. It only scales, whatever else the vector's own
/// operators allow: a length plus a position has no meaning.
pub struct Scaled<T>(T);

impl<V: Vector<Scalar = S>, S> Mul<S> for Scaled<V> {
    type Output = V;

    #[inline(always)]
    fn mul(self, scalar: S) -> V {
        self.0 * scalar
    }
}

impl<V: Vector<Scalar = S>, S> Div<S> for Scaled<V> {
    type Output = V;

    #[inline(always)]
    fn div(self, scalar: S) -> V {
        self.0 / scalar
    }
}

#[diagnostic::do_not_recommend]
impl<V: Vector<Scalar = S>, S> DivideExactly<S> for Scaled<V> {
    type Output = V;

    #[inline(always)]
    fn divide_exactly(self, scalar: S, _: impl Operands) -> V {
        self / scalar
    }
}

macro_rules! in_place {
    ($($operation:ident $symbol:tt),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Vector<Scalar = S>, S> FitsInPlace<V, $operation, S> for Scaled<V> {
            #[inline(always)]
            fn fitted(self) -> V {
                self.0
            }

            #[inline(always)]
            fn assign(vector: &mut V, scalar: S, _: impl Operands) {
                *vector = vector.clone() $symbol scalar;
            }
        }
    )*};
}

in_place!(Multiplying *, Dividing /);

/// A scalar to the left of a vector, which changes sides.
pub struct Scaler<S>(S);

impl<V: Vector<Scalar = S>, S> Mul<V> for Scaler<S> {
    type Output = V;

    #[inline(always)]
    fn mul(self, vector: V) -> V {
        vector * self.0
    }
}

refusal!(
    AddsToScalar<V>,
    "cannot add or subtract a `{V}` and a scalar",
    "one side is a vector, and the other is not",
    "give the scalar a direction, as in `length * Vec3::X`, or take the vector's norm",
);

// These never apply, and exist for their message. They ask the scalar, so that a type that is no
// vector does not get it.
macro_rules! refuse {
    ($($operation:ident $operator:ident $method:ident),*) => {$(
        impl<V: Vector<Scalar: AddsToScalar<V>>, S> $operator<S> for Scaled<V> {
            type Output = V;

            fn $method(self, _: S) -> V {
                self.0
            }
        }

        impl<V: Vector<Scalar: AddsToScalar<V>>, S> $operator<V> for Scaler<S> {
            type Output = V;

            fn $method(self, vector: V) -> V {
                vector
            }
        }

        impl<V: Vector<Scalar: AddsToScalar<V>>, S> FitsInPlace<V, $operation, S> for Scaled<V> {
            fn fitted(self) -> V {
                self.0
            }

            fn assign(_: &mut V, _: S, _: impl Operands) {}
        }

        impl<V: Vector<Scalar: AddsToScalar<V>>, S, R> Meet<$operation, S, R> for Scaled<V> {
            type Output = V;

            fn try_meet(self, _: S) -> Result<V, ConversionError> {
                Ok(self.0)
            }
        }

        impl<V: Vector<Scalar: AddsToScalar<V>>, S, R> Meet<$operation, V, R> for Scaler<S> {
            type Output = V;

            fn try_meet(self, vector: V) -> Result<V, ConversionError> {
                Ok(vector)
            }
        }
    )*};
}

refuse!(Adding Add add, Subtracting Sub sub);

// `0.5 * q` gets no impl for every `V`. It would be a second candidate for each product of a
// literal and a quantity, and the compiler explains a failure only where there is one.
//
// An impl for any `V::Scalar` would overlap the one with which each number meets itself.
macro_rules! scalars {
    ($($float:ident)*) => {$(
        scalars!(@ $float: V, $float => Scaled<V> = Scaled);
        scalars!(@ $float: $float, V => Scaler<$float> = Scaler);
    )*};
    (@ $float:ident: $left:ty, $right:ty => $wrapped:ty = $wrap:ident) => {
        #[diagnostic::do_not_recommend]
        impl<V: Vector<Scalar = $float>> Mix<$right, Strict> for $left {
            type Left = $wrapped;
            type Right = $right;

            #[inline(always)]
            fn left(self) -> $wrapped {
                $wrap(self)
            }

            #[inline(always)]
            fn right(rhs: $right) -> $right {
                rhs
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V: Vector<Scalar = $float>, Operation> Arithmetic<Operation, $right> for $left
        where
            Operation: Operator<$wrapped, $right>,
        {
            type Output = Operation::Output;

            #[inline(always)]
            fn calculate(self, rhs: $right, units: impl Operands) -> Operation::Output {
                Operation::apply($wrap(self), rhs, units)
            }
        }
    };
}

scalars!(f32 f64);
