//! The operators of [`Measured`]: it combines with an exact `f64`, and refuses all else.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::measured::Measured;
use super::uncertain::Uncertain;
use crate::number::{
    Arithmetic, ExactlyDividing, FitsInPlace, Number, Operands, Rescale, Scaling, Strict,
};
use crate::operation::{Adding, Dividing, Multiplying, Subtracting};

/// Holds if this `Operation` works with a `Left` on the left and a `Right` on the right, one of
/// which is a [`Measured`].
#[diagnostic::on_unimplemented(
    message = "a `Measured` combines only with exact values; to combine measurements, use a `Model`",
    label = "nothing says whether these are independent",
    note = "make each measurement an input of a `unitful::uncertainty::Model`, as in `let l = model.input(\"length\", length)`, and calculate with those"
)]
pub trait WithExact<Left, Right> {
    fn apply(left: Left, right: Right) -> Measured;
}

macro_rules! with_exact {
    ($($($operation:ident)+, $symbol:tt: |$x:ident, $k:ident| $on_left:expr, $on_right:expr;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl WithExact<Measured, f64> for $operation {
            #[inline]
            fn apply($x: Measured, $k: f64) -> Measured {
                $x.mapped($x.nominal() $symbol $k, $on_left)
            }
        }

        #[diagnostic::do_not_recommend]
        impl WithExact<f64, Measured> for $operation {
            #[inline]
            fn apply($k: f64, $x: Measured) -> Measured {
                $x.mapped($k $symbol $x.nominal(), $on_right)
            }
        }
    )+)*};
}

// Each row has the uncertainty with the measurement on the left, and with it on the right.
with_exact! {
    Adding, +: |x, k| x.uncertainty(), x.uncertainty();
    Subtracting, -: |x, k| x.uncertainty(), x.uncertainty();
    Multiplying, *: |x, k| x.uncertainty() * k, x.uncertainty() * k;
    Dividing ExactlyDividing, /: |x, k| x.uncertainty() / k, x.uncertainty() / x.nominal() * (k / x.nominal());
}

/// The operators of quantities that hold these two types. With an `Uncertain` they never apply, and
/// exist for their message.
macro_rules! in_quantities {
    ($([$($life:lifetime)?] $left:ty, $right:ty;)*) => {$(
        impl<$($life,)? Operation: WithExact<Self, $right>> Arithmetic<Operation, $right> for $left {
            type Output = Measured;

            fn calculate(self, right: $right, _: impl Operands) -> Measured {
                Operation::apply(self, right)
            }
        }
    )*};
}

in_quantities! {
    [] Measured, f64;
    [] f64, Measured;
    ['m] Measured, Uncertain<'m>;
    ['m] Uncertain<'m>, Measured;
}

/// A side of `+=` or of a sum across units, which need one type on both sides. One of the two is exact.
#[derive(Clone)]
pub struct Term(Measured);

impl Term {
    fn exact(value: f64) -> Self {
        Self(Measured::new(value, 0.0))
    }
}

impl Number for Term {}

impl Rescale for Term {
    fn rescale(self, scaling: impl Scaling) -> Self {
        Self(self.0.rescale(scaling))
    }
}

impl Add for Term {
    type Output = Measured;

    fn add(self, Self(other): Self) -> Measured {
        Measured::new(
            self.0.nominal() + other.nominal(),
            self.0.uncertainty() + other.uncertainty(),
        )
    }
}

impl Sub for Term {
    type Output = Measured;

    fn sub(self, Self(other): Self) -> Measured {
        self.add(Self(-other))
    }
}

crate::__operators!(mix [] [] Strict: Measured, f64 => Term, Term, Term::exact);
crate::__operators!(mix [] [] Strict: f64, Measured => Term, Term::exact, Term);
// `+=` across units converts the exact side as a `Term`, and then mixes again.
crate::__operators!(mix [] [] Strict: Measured, Term => Term, Term, core::convert::identity);

impl<Operation: WithExact<Measured, f64>> FitsInPlace<Measured, Operation, Term> for Term {
    fn fitted(self) -> Measured {
        self.0
    }

    fn assign(target: &mut Measured, exact: Term, _: impl Operands) {
        *target = Operation::apply(*target, exact.0.nominal());
    }
}

/// The operators of the bare number.
macro_rules! bare {
    ($($operation:ident: $operator:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        #[doc(hidden)]
        impl<Rhs> $operator<Rhs> for Measured
        where
            $operation: WithExact<Self, Rhs>,
        {
            type Output = Self;

            fn $method(self, exact: Rhs) -> Self {
                $operation::apply(self, exact)
            }
        }

        #[doc(hidden)]
        impl<Rhs> $assign<Rhs> for Measured
        where
            $operation: WithExact<Self, Rhs>,
        {
            fn $assign_method(&mut self, exact: Rhs) {
                *self = $operation::apply(*self, exact);
            }
        }

        impl $operator<Measured> for f64 {
            type Output = Measured;

            #[inline]
            fn $method(self, measured: Measured) -> Measured {
                $operation::apply(self, measured)
            }
        }
    )*};
}

bare! {
    Multiplying: Mul mul, MulAssign mul_assign;
    Dividing: Div div, DivAssign div_assign;
    Adding: Add add, AddAssign add_assign;
    Subtracting: Sub sub, SubAssign sub_assign;
}

// This exists so that a sum of measurements gets the message.
#[doc(hidden)]
impl<T> Sum<T> for Measured
where
    Adding: WithExact<Self, T>,
{
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::new(0.0, 0.0), Adding::apply)
    }
}

impl Neg for Measured {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.nominal(), self.uncertainty())
    }
}

// These put the number on the left of a unit or a quantity. `impl_number!` would do that too, but
// would also store it as a pair in every format.
crate::__operators!(all [] Measured);
crate::__left_operators!(quantity [] f64, Measured);
