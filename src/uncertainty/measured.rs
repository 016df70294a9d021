//! A value with its standard uncertainty, as data.

use core::f64::consts::LN_10;
use core::fmt::{self, Display, Formatter};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::generic::Vector;
use crate::number::{Number, Rescale, Scaling, exp10};
use crate::pretty::write_measured;
use crate::stats::{Sample, SealedSample, bare_sample};
use crate::units::{NoUnits, Units};

/// An `f64` and its standard uncertainty, as the number of a quantity.
///
/// It is data: it converts, scales by exact values, prints, parses and is stored. Two of them do
/// not combine, since nothing says whether they are independent. A [`Model`](super::Model) does
/// that.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::uncertainty::Measured;
///
/// let length = (93.6 * u!("cm")).plus_minus(1.0 * u!("mm"));
/// assert_eq!((length * 2.0).to(u!("m")).to_string(), "(1.8720 ± 0.0020) m");
///
/// let water: Qty<u!("°F"), Measured> = "20.0 ± 0.5 °C".parse()?;
/// assert_eq!(water.to_string(), "(68.00 ± 0.90) °F");
/// # Ok::<(), unitful::ParseError>(())
/// ```
///
/// `{}` rounds the uncertainty to two significant digits, and the value to the same place. `{:.3}`
/// prints both with three decimals, and `{:?}` with every digit. `==` compares both parts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    value: f64,
    uncertainty: f64,
}

impl Measured {
    /// A bare value with its standard uncertainty, which may be zero or infinite. For a quantity,
    /// call [`plus_minus`](crate::Quantity::plus_minus).
    ///
    /// # Panics
    ///
    /// If the uncertainty is negative or NaN.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Measured;
    ///
    /// const SHUNT: Qty<u!("mΩ"), Measured> = Quantity::new(Measured::new(10.0, 0.05), u!("mΩ"));
    /// assert_eq!(SHUNT.value().nominal(), 10.0);
    /// assert_eq!(SHUNT.value().uncertainty(), 0.05);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn new(value: f64, uncertainty: f64) -> Self {
        assert!(uncertainty >= 0.0, "an uncertainty cannot be negative or NaN");
        Self { value, uncertainty: uncertainty.abs() }
    }

    /// The value without its uncertainty. [`new`](Self::new) has an example.
    #[inline]
    pub const fn nominal(self) -> f64 {
        self.value
    }

    /// The standard uncertainty. [`new`](Self::new) has an example.
    #[inline]
    pub const fn uncertainty(self) -> f64 {
        self.uncertainty
    }

    /// The expanded uncertainty: the standard one times the coverage factor `k`.
    ///
    /// # Panics
    ///
    /// If `k` is not a positive, finite number.
    ///
    /// ```
    /// assert_eq!(unitful::uncertainty::Measured::new(10.0, 0.25).expanded(2), 0.5);
    /// ```
    #[track_caller]
    pub fn expanded(self, k: impl Into<f64>) -> f64 {
        let k = k.into();
        assert!(k > 0.0 && k.is_finite(), "a coverage factor is a positive number, not {k}");
        k * self.uncertainty
    }

    /// The `value` of a function of this number, whose `uncertainty` is a product with the slope.
    /// An exact number stays exact, and a product that is not defined is infinite.
    #[inline]
    fn mapped(self, value: f64, uncertainty: f64) -> Self {
        match self.uncertainty {
            0.0 => Self { value, uncertainty: 0.0 },
            _ if uncertainty.is_nan() => Self { value, uncertainty: f64::INFINITY },
            _ => Self { value, uncertainty: uncertainty.abs() },
        }
    }
}

impl Number for Measured {}

// This lets a quantity of it multiply and divide by an `f64`.
impl Vector for Measured {
    type Scalar = f64;
}

bare_sample!(Measured);

impl Rescale for Measured {
    fn rescale(self, scaling: impl Scaling) -> Self {
        let (value, steps) = (scaling.apply(self.value), scaling.steps_f64());
        // The uncertainty of a level stands for a relative uncertainty of the linear quantity.
        let uncertainty = match (steps.from_level, steps.to_level) {
            (Some(per_decade), _) => {
                let slope = exp10(self.value / per_decade) * LN_10 / per_decade;
                scaling.apply_to_difference(self.uncertainty * slope)
            }
            (_, Some(per_decade)) => {
                self.uncertainty / (self.value + steps.before.unwrap_or(0.0)) * per_decade / LN_10
            }
            (None, None) => scaling.apply_to_difference(self.uncertainty),
        };
        self.mapped(value, uncertainty)
    }
}

impl Display for Measured {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_measured(self.value, self.uncertainty, f)
    }
}

/// A number without an uncertainty, which can scale or shift a [`Measured`]. Only `f64` implements
/// it.
#[diagnostic::on_unimplemented(
    message = "a `Measured` combines only with an exact `f64`, not with `{Self}`",
    label = "nothing says whether two measurements are independent",
    note = "make each an input of a `unitful::uncertainty::Model`, as in `let l = model.input(\"length\", length)`, and calculate with those"
)]
pub trait ExactValue {
    fn exact_value(self) -> f64;
}

#[diagnostic::do_not_recommend]
impl ExactValue for f64 {
    #[inline]
    fn exact_value(self) -> f64 {
        self
    }
}

macro_rules! operators {
    ($(
        $operator:ident $method:ident, $assign:ident $assign_method:ident, $symbol:tt:
        |$uncertainty:ident, $exact:pat_param| $result:expr;
    )*) => {$(
        #[doc(hidden)]
        impl<Rhs: ExactValue> $operator<Rhs> for Measured {
            type Output = Self;

            fn $method(self, exact: Rhs) -> Self {
                let exact = exact.exact_value();
                let ($uncertainty, $exact) = (self.uncertainty, exact);
                self.mapped(self.value $symbol exact, $result)
            }
        }

        #[doc(hidden)]
        impl<Rhs: ExactValue> $assign<Rhs> for Measured {
            fn $assign_method(&mut self, exact: Rhs) {
                *self = *self $symbol exact;
            }
        }
    )*};
}

operators! {
    Add add, AddAssign add_assign, +: |uncertainty, _| uncertainty;
    Sub sub, SubAssign sub_assign, -: |uncertainty, _| uncertainty;
    Mul mul, MulAssign mul_assign, *: |uncertainty, factor| uncertainty * factor;
    Div div, DivAssign div_assign, /: |uncertainty, divisor| uncertainty / divisor;
}

// This exists so that a sum of measurements gets the message of `ExactValue`.
#[doc(hidden)]
impl<Term: ExactValue> Sum<Term> for Measured {
    fn sum<I: Iterator<Item = Term>>(terms: I) -> Self {
        Self::new(terms.map(ExactValue::exact_value).sum(), 0.0)
    }
}

impl Neg for Measured {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { value: -self.value, ..self }
    }
}

impl Mul<Measured> for f64 {
    type Output = Measured;

    #[inline]
    fn mul(self, measured: Measured) -> Measured {
        measured * self
    }
}
