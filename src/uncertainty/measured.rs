//! A value with its standard uncertainty, as data.

use core::f64::consts::LN_10;
use core::fmt::{self, Display, Formatter};

use crate::number::{Number, Rescale, Scaling, exp10};
use crate::pretty::write_measured;
use crate::quantity::Quantity;
use crate::stats::{Sample, SealedSample, bare_sample};
use crate::tagged::Tagged;
use crate::units::{NoUnits, Units};

/// An `f64` and its standard uncertainty, as the number of a quantity.
///
/// It is data: it converts, prints, parses and is stored, and an exact `f64` scales or shifts it.
/// Two of them do not combine, since nothing says whether they are independent. A [`Model`](super::Model) does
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
    pub(super) fn mapped(self, value: f64, uncertainty: f64) -> Self {
        match self.uncertainty {
            0.0 => Self { value, uncertainty: 0.0 },
            _ if uncertainty.is_nan() => Self { value, uncertainty: f64::INFINITY },
            _ => Self { value, uncertainty: uncertainty.abs() },
        }
    }
}

impl Number for Measured {}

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

/// What a [`Model`](super::Model) takes as an input: a [`Measured`], a quantity that holds one, or
/// a reference to either. This trait is sealed.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::uncertainty::{Input, Model};
///
/// fn add(model: &Model, index: usize, measurement: impl Input) {
///     model.input(format!("part {index}"), measurement);
/// }
///
/// add(&Model::new(), 1, (2.0 * u!("kg")).within(5.0 * u!("g")));
/// ```
#[diagnostic::on_unimplemented(
    message = "an input of a `Model` needs an uncertainty: it is a quantity of `Measured`",
    label = "this is not one",
    note = "add one with `.plus_minus(uncertainty)` or `.within(tolerance)`; an exact value needs no input, and a result becomes data with `.measured()`"
)]
pub trait Input: Sample<Number = Measured> {}

#[diagnostic::do_not_recommend]
impl Input for Measured {}
#[diagnostic::do_not_recommend]
impl<D, U: Units> Input for Quantity<Measured, D, U> {}
#[diagnostic::do_not_recommend]
impl<K, D, U: Units> Input for Tagged<K, Quantity<Measured, D, U>> {}
#[diagnostic::do_not_recommend]
impl<M: Input> Input for &M {}
