//! `f32` and `f64` as numbers.
//!
//! A debug build stores every argument of every function that it inlines, and calls the operators
//! of a generic type. These impls do in one step what the defaults of [`Number`] do in many.

use super::{ConstantMeeting, ConstantSteps, Leg, Number, Operands, Plan, across};
use crate::factor::{Scale, Steps};
use crate::operation::{Adding, Subtracting};

/// The factor and the divisor of steps that have at most one of them, and nothing else. The other
/// one is 1.
macro_rules! operands {
    ($steps:expr) => {
        match $steps {
            steps if !steps.keep_zero() => None,
            Steps { scale: Scale::One, .. } => Some((1.0, 1.0)),
            Steps { scale: Scale::Times(factor), .. } => Some((factor, 1.0)),
            Steps { scale: Scale::Over(divisor), .. } => Some((1.0, divisor)),
            Steps { scale: Scale::Split(_), .. } => None,
        }
    };
}

macro_rules! scaled {
    ($x:expr, $operands:expr) => {
        if const { $operands.0 != 1.0 } {
            $x * const { $operands.0 }
        } else if const { $operands.1 != 1.0 } {
            $x / const { $operands.1 }
        } else {
            $x
        }
    };
}

macro_rules! float {
    ($float:ident, $steps:ident) => {
        // A sum and a difference go on the same legs.
        impl<M: ConstantMeeting> Plan<M, Adding, $float> {
            const PLAIN: Option<[($float, $float); 3]> = match (
                Self::FALLBACK,
                operands!(Leg::<Self, 0>::$steps),
                operands!(Leg::<Self, 1>::$steps),
                operands!(Leg::<Self, 2>::$steps),
            ) {
                (None, Some(left), Some(right), Some(after)) => Some([left, right, after]),
                _ => None,
            };
            const OPERANDS: [($float, $float); 3] = match Self::PLAIN {
                Some(operands) => operands,
                None => [(1.0, 1.0); 3],
            };
        }

        impl Number for $float {
            float!(@one number_sum +, number_difference -, number_product *, number_quotient /);
            float!(@two $float: number_sum_across Adding +, number_difference_across Subtracting -);
        }
    };
    (@one $($name:ident $symbol:tt),*) => {$(
        #[inline(always)]
        fn $name(left: Self, right: Self, _: impl Operands) -> Self {
            left $symbol right
        }
    )*};
    (@two $float:ident: $($name:ident $marker:ident $symbol:tt),*) => {$(
        #[inline(always)]
        fn $name<M: ConstantMeeting>(left: Self, right: Self, units: impl Operands) -> Self {
            type Legs<M> = Plan<M, Adding, $float>;
            if const { Legs::<M>::PLAIN.is_some() } {
                let result = scaled!(left, Legs::<M>::OPERANDS[0])
                    $symbol scaled!(right, Legs::<M>::OPERANDS[1]);
                scaled!(result, Legs::<M>::OPERANDS[2])
            } else {
                across::<M, $marker, Self>(left, right, units)
            }
        }
    )*};
}

float!(f32, F32);
float!(f64, F64);
