//! The number that records its history.

use core::cell::RefCell;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter};
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};
use core::ptr;

use num_traits::Float;

use super::measured::Measured;
use super::record::{Analysis, Record};
use super::tape::Node;
use crate::number::{Function, Number, Real};
use crate::stats::{Sample, SealedSample, bare_sample};
use crate::units::{NoUnits, Units};

/// A [`Real`] that knows how it depends on the inputs of a [`Model`](super::Model).
///
/// Every formula that is generic over `Real` works with it, and an input that is used twice is
/// counted rightly. An `f64`, bare or in a quantity, mixes with it as an exact value. `==` and `<`
/// look at the nominal values alone.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::uncertainty::Model;
///
/// let model = Model::new();
/// let angle = model.input("angle", (30.0 * u!("°")).plus_minus(1.0 * u!("°")));
/// let (sine, cosine) = angle.sin_cos();
/// assert_eq!(sine.to_string(), "(0.500 ± 0.015)");
/// assert!((sine * sine + cosine * cosine).uncertainty() < 1e-15);
/// ```
///
/// # Panics
///
/// An operation panics if its operands belong to two models. Printing panics as
/// [`uncertainty`](Self::uncertainty) does.
#[derive(Clone, Copy)]
pub struct Uncertain<'m> {
    value: f64,
    /// What it depends on, unless it is exact.
    source: Option<Source<'m>>,
}

/// A node of a model's tape, and the derivative of a number by that node.
///
/// With the slope kept here, an operation that has one uncertain operand records nothing.
#[derive(Clone, Copy)]
pub(super) struct Source<'m> {
    pub record: &'m RefCell<Record>,
    pub node: Node,
    pub slope: f64,
}

impl Source<'_> {
    #[inline]
    #[track_caller]
    pub fn assert_in(&self, record: &RefCell<Record>) {
        assert!(
            ptr::eq(self.record, record),
            "cannot mix values of two different `Model`s; make all inputs in one model, \
             or carry a result over as an independent input with `.measured()`"
        );
    }

    /// The inputs behind this source, and what each contributes.
    #[track_caller]
    pub fn analyse(&self) -> Analysis<1> {
        self.record.borrow_mut().analyse([(self.node, self.slope)])
    }
}

impl<'m> Uncertain<'m> {
    #[inline]
    pub(super) fn input(value: f64, record: &'m RefCell<Record>, node: Node) -> Self {
        Self { value, source: Some(Source { record, node, slope: 1.0 }) }
    }

    /// What this depends on. A value that is not finite has no derivative.
    #[inline]
    pub(super) fn source(self) -> Option<Source<'m>> {
        let scale = if self.value.is_finite() { 1.0 } else { f64::NAN };
        self.apply(self.value, scale).source
    }

    /// The value without its uncertainty.
    ///
    /// ```
    /// use unitful::uncertainty::{Measured, Model};
    ///
    /// let model = Model::new();
    /// let x = model.input_with_dof("x", Measured::new(3.0, 0.25), 9);
    /// let square = x * x;
    /// assert_eq!((square.nominal(), square.uncertainty(), square.expanded(2)), (9.0, 1.5, 3.0));
    /// assert_eq!(square.degrees_of_freedom(), 9.0);
    /// assert_eq!(square.measured(), Measured::new(9.0, 1.5));
    /// ```
    #[inline]
    pub fn nominal(self) -> f64 {
        self.value
    }

    /// The combined standard uncertainty, to first order. It is infinite where the formula has no
    /// finite derivative, as for the root of 0 ± u, and is never NaN.
    ///
    /// Each call takes time in proportion to the operations behind this number.
    /// [`nominal`](Self::nominal) has an example.
    ///
    /// # Panics
    ///
    /// If the [correlations](super::Model::correlate) of its inputs cannot hold together.
    #[track_caller]
    pub fn uncertainty(self) -> f64 {
        let Some(source) = self.source() else { return 0.0 };
        let Analysis { results: [result], pairs, .. } = source.analyse();
        result.uncertainty(&pairs)
    }

    /// The expanded uncertainty: the standard one times the coverage factor `k`.
    /// [`nominal`](Self::nominal) has an example.
    ///
    /// # Panics
    ///
    /// If `k` is not a positive, finite number, and as [`uncertainty`](Self::uncertainty) does.
    #[track_caller]
    pub fn expanded(self, k: impl Into<f64>) -> f64 {
        self.measured().expanded(k)
    }

    /// The effective degrees of freedom, by the formula of Welch and Satterthwaite. They are
    /// infinite if those of all inputs are, or if there is no uncertainty.
    ///
    /// Correlated inputs count as one term of the formula, with the fewest degrees of freedom among
    /// them. So a result of n paired trials has n − 1, and a point on a line through n points has
    /// n − 2. [`nominal`](Self::nominal) has an example.
    ///
    /// # Panics
    ///
    /// As [`uncertainty`](Self::uncertainty) does.
    #[track_caller]
    pub fn degrees_of_freedom(self) -> f64 {
        let Some(source) = self.source() else { return f64::INFINITY };
        let Analysis { inputs, results: [result], pairs } = source.analyse();
        let record = source.record.borrow();
        let freedoms = inputs.into_iter().map(|input| record.degrees_of_freedom(input));
        result.degrees_of_freedom(&pairs, freedoms.collect())
    }

    /// The value and its uncertainty as data, which outlives the model and forgets all
    /// correlations. [`nominal`](Self::nominal) has an example.
    ///
    /// # Panics
    ///
    /// As [`uncertainty`](Self::uncertainty) does.
    #[track_caller]
    pub fn measured(self) -> Measured {
        Measured::new(self.value, self.uncertainty())
    }

    /// The `value` of a function of this number, whose derivative is `slope`.
    #[inline]
    fn apply(self, value: f64, slope: f64) -> Self {
        Self { value, source: self.source.map(|it| Source { slope: it.slope * slope, ..it }) }
    }

    /// The `value` of a function of two numbers, whose derivatives by them are `slopes`.
    #[inline]
    #[track_caller]
    fn combine(self, other: Self, value: f64, slopes: [f64; 2]) -> Self {
        let (left, right) = (self.apply(value, slopes[0]), other.apply(value, slopes[1]));
        let (Some(a), Some(b)) = (left.source, right.source) else {
            return Self { value, source: left.source.or(right.source) };
        };
        b.assert_in(a.record);
        let source = if a.node == b.node {
            Source { slope: a.slope + b.slope, ..a }
        } else {
            let node = a.record.borrow_mut().tape.push_step([a.node, b.node], [a.slope, b.slope]);
            Source { node, slope: 1.0, ..a }
        };
        Self { value, source: Some(source) }
    }
}

/// An exact value.
impl From<f64> for Uncertain<'_> {
    #[inline]
    fn from(value: f64) -> Self {
        Self { value, source: None }
    }
}

/// An exact zero.
impl Default for Uncertain<'_> {
    #[inline]
    fn default() -> Self {
        Self::from(0.0)
    }
}

impl Number for Uncertain<'_> {}

crate::impl_number!(['m] Uncertain<'m>: Real, mixes with f64);
crate::__left_operators!(quantity ['m,] f64, Uncertain<'m>);

bare_sample!(Uncertain<'_>);

// The default functions drop the slope at a pole, which would pass for no uncertainty.
impl Real for Uncertain<'_> {
    #[inline]
    fn literal(value: f64) -> Self {
        Self::from(value)
    }

    #[inline]
    fn nearest_f64(self) -> f64 {
        self.value
    }

    #[inline]
    fn evaluate(self, function: Function) -> Self {
        let value = self.value.evaluate(function);
        match function {
            Function::Powf(0.0) => Self::from(value),
            _ => self.apply(value, function.slope(self.value, value)),
        }
    }

    #[inline]
    #[track_caller]
    fn real_hypot(self, other: Self) -> Self {
        let length = self.value.real_hypot(other.value);
        // Beside an exact zero, this is `abs`.
        let is_abs = length == 0.0 && (self.source.is_none() || other.source.is_none());
        let slopes = [self.value, other.value].map(|side| if is_abs { 1.0 } else { side / length });
        self.combine(other, length, slopes)
    }

    #[inline]
    #[track_caller]
    fn real_atan2(self, x: Self) -> Self {
        let length = self.value.real_hypot(x.value);
        let slopes = [x.value, -self.value].map(|side| side / length / length);
        self.combine(x, self.value.real_atan2(x.value), slopes)
    }

    #[inline]
    #[track_caller]
    fn real_mul_add(self, factor: Self, addend: Self) -> Self {
        let value = self.value.real_mul_add(factor.value, addend.value);
        (self * factor).combine(addend, value, [1.0, 1.0])
    }
}

macro_rules! operators {
    ($(
        $operator:ident $method:ident, $assign:ident $assign_method:ident, $symbol:tt:
        |$a:pat_param, $b:pat_param, $value:pat_param| $slopes:expr;
    )*) => {$(
        impl $operator for Uncertain<'_> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, other: Self) -> Self {
                let value = self.value $symbol other.value;
                let ($a, $b, $value) = (self.value, other.value, value);
                self.combine(other, value, $slopes)
            }
        }

        impl $operator<f64> for Uncertain<'_> {
            type Output = Self;

            #[inline]
            fn $method(self, exact: f64) -> Self {
                self $symbol Self::from(exact)
            }
        }

        impl<'m> $operator<Uncertain<'m>> for f64 {
            type Output = Uncertain<'m>;

            #[inline]
            fn $method(self, other: Uncertain<'m>) -> Uncertain<'m> {
                Uncertain::from(self) $symbol other
            }
        }

        operators!(@assign $assign $assign_method $symbol Self);
        operators!(@assign $assign $assign_method $symbol f64);
    )*};
    (@assign $assign:ident $assign_method:ident $symbol:tt $other:ty) => {
        impl $assign<$other> for Uncertain<'_> {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, other: $other) {
                *self = *self $symbol other;
            }
        }
    };
}

operators! {
    Add add, AddAssign add_assign, +: |_, _, _| [1.0, 1.0];
    Sub sub, SubAssign sub_assign, -: |_, _, _| [1.0, -1.0];
    Mul mul, MulAssign mul_assign, *: |a, b, _| [b, a];
    Div div, DivAssign div_assign, /: |_, b, quotient| [1.0 / b, -quotient / b];
    Rem rem, RemAssign rem_assign, %: |a, b, rest| [1.0, -Float::round((a - rest) / b)];
}

impl Neg for Uncertain<'_> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.apply(-self.value, -1.0)
    }
}

impl Sum for Uncertain<'_> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::from(0.0), Add::add)
    }
}

impl Product for Uncertain<'_> {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::from(1.0), Mul::mul)
    }
}

// `f64` gets no impls with an `Uncertain` on the right. A second `PartialEq` for it would take
// inference away from code such as `x == y.into()`.
macro_rules! comparisons {
    ($($other:ty),*) => {$(
        impl PartialEq<$other> for Uncertain<'_> {
            #[inline]
            fn eq(&self, other: &$other) -> bool {
                self.value == other.nearest_f64()
            }
        }

        impl PartialOrd<$other> for Uncertain<'_> {
            #[inline]
            fn partial_cmp(&self, other: &$other) -> Option<Ordering> {
                self.value.partial_cmp(&other.nearest_f64())
            }
        }
    )*};
}

comparisons!(Self, f64);

/// Prints as [`Measured`] does.
impl Display for Uncertain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.measured(), f)
    }
}

impl Debug for Uncertain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Uncertain");
        fields.field("value", &self.value).field("uncertainty", &self.uncertainty()).finish()
    }
}
