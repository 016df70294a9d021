//! What gains and levels have in place of products and sums.

use typenum::True;
use unitful_macros::u;

use super::argument::Argument;
use crate::convert::{Intervals, Path};
use crate::dimension::{Decibel, Dimension, IsGain};
use crate::number::{Real, exp10, log10};
use crate::operation::Evaluating;
use crate::operation::{AsGain, AsLevel, Comparing, refusal};
use crate::promote::IsLevel;
use crate::quantity::Ordered;
use crate::quantity::{Qty, Quantity};
use crate::units::Supports;
use crate::units::{NoUnits, Requirement, Units};

/// Decibels for a factor of ten in power.
const POWER: f64 = 10.0;
/// Decibels for a factor of ten in amplitude.
const AMPLITUDE: f64 = 20.0;

refusal!(
    MustBeGain,
    "only a gain, such as a quantity in `dB` or `Np`, stands for a ratio",
    "this is not a gain",
    "a level converts to its linear unit with `.to(unit)`, and two levels subtract to a gain",
);

impl MustBeGain for True {}

impl<U: Units<Dim: Dimension<List: IsGain<Output: MustBeGain>>>> Requirement<U> for AsGain {}
impl<U: Units<Nature: IsLevel>> Requirement<U> for AsLevel {}

/// The gain that multiplies a power by `ratio`: the inverse of [`Quantity::power_ratio`].
///
/// The ratio is a number or a dimensionless quantity. Zero gives -∞, and less gives NaN.
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(unitful::power_gain(100.0).to_string(), "20 dB");
/// assert_eq!(unitful::power_gain(1.0 * u!("W") / (1.0 * u!("mW"))).to_string(), "30 dB");
/// ```
#[inline]
pub fn power_gain<R: Real>(ratio: impl PureRatio<Real = R>) -> Qty<u!(crate "dB"), R> {
    Quantity::wrap(R::literal(POWER) * log10(ratio.into_real()))
}

/// The gain that multiplies an amplitude by `ratio`: the inverse of [`Quantity::amplitude_ratio`].
///
/// The ratio is a number or a dimensionless quantity. Zero gives -∞, and less gives NaN.
///
/// ```
/// assert_eq!(unitful::amplitude_gain(10.0).to_string(), "20 dB");
/// ```
#[inline]
pub fn amplitude_gain<R: Real>(ratio: impl PureRatio<Real = R>) -> Qty<u!(crate "dB"), R> {
    Quantity::wrap(R::literal(AMPLITUDE) * log10(ratio.into_real()))
}

/// What [`power_gain`] and [`amplitude_gain`] take: an [`Ordered`] number, or a dimensionless
/// quantity of one. The library alone implements it, and those functions have examples.
#[diagnostic::on_unimplemented(
    message = "a gain is made from a ratio, which has no dimension",
    note = "pass a number, or the quotient of two quantities of one dimension; a quantity converts to a level with `.to(unit)`"
)]
pub trait PureRatio {
    /// The number type of the gain: `f64` for an exact number.
    type Real: Real;

    #[doc(hidden)]
    fn into_real(self) -> Self::Real;
}

#[doc(hidden)]
impl<T: Ordered> PureRatio for T {
    type Real = T::Real;

    #[inline]
    fn into_real(self) -> T::Real {
        self.to_real()
    }
}

#[doc(hidden)]
impl<T: Ordered, D, U: Supports<Evaluating>> PureRatio for Quantity<T, D, U> {
    type Real = T::Real;

    #[inline]
    fn into_real(self) -> T::Real {
        self.value.convert_to_real(Intervals::<U, NoUnits>::VALUE)
    }
}

/// # Gains and levels
///
/// These turn an exact number into an `f64`. The
/// [guide](crate::guide::logarithmic) has the rules.
impl<T, D, U> Quantity<T, D, U> {
    /// The factor by which this gain multiplies a power.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((20.0 * u!("dB")).power_ratio(), 100.0);
    /// assert_eq!((20.0 * u!("dB")).amplitude_ratio(), 10.0);
    /// ```
    #[doc(alias = "uconvertp")]
    #[inline]
    pub fn power_ratio(self) -> T::Real
    where
        T: Ordered,
        U: Supports<AsGain>,
    {
        self.linear_ratio(POWER)
    }

    /// The factor by which this gain multiplies an amplitude, such as a voltage.
    /// [`power_ratio`](Self::power_ratio) has an example.
    #[doc(alias = "uconvertrp")]
    #[inline]
    pub fn amplitude_ratio(self) -> T::Real
    where
        T: Ordered,
        U: Supports<AsGain>,
    {
        self.linear_ratio(AMPLITUDE)
    }

    /// The level of two independent signals together, whose powers add. `other` may be linear.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let carrier = 10.0 * u!("dBm");
    /// assert_eq!(format!("{:.4}", carrier.power_sum(carrier)), "13.0103 dBm");
    /// ```
    #[inline]
    pub fn power_sum(self, other: impl Argument<T::Real, U, Comparing>) -> Quantity<T::Real, D, U>
    where
        T: Ordered,
        U: Supports<AsLevel>,
    {
        Quantity::wrap(combine(self.value.to_real(), other.adapt(), POWER))
    }

    /// The level of two signals in phase, whose amplitudes add. `other` may be linear.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let tone = 10.0 * u!("dBV");
    /// assert_eq!(format!("{:.4}", tone.amplitude_sum(tone)), "16.0206 dBV");
    /// ```
    #[inline]
    pub fn amplitude_sum(
        self,
        other: impl Argument<T::Real, U, Comparing>,
    ) -> Quantity<T::Real, D, U>
    where
        T: Ordered,
        U: Supports<AsLevel>,
    {
        Quantity::wrap(combine(self.value.to_real(), other.adapt(), AMPLITUDE))
    }

    #[inline]
    fn linear_ratio(self, per_decade: f64) -> T::Real
    where
        T: Ordered,
        U: Units,
    {
        let to_decibels = Intervals::<U, Decibel>::VALUE;
        exp10(self.value.convert_to_real(to_decibels) / T::Real::literal(per_decade))
    }
}

/// Adds the powers or amplitudes of two levels. Working from the higher one keeps the powers from
/// overflowing.
fn combine<R: Real>(a: R, b: R, per_decade: f64) -> R {
    let (high, low) = if a < b { (b, a) } else { (a, b) };
    if high == low && high.nearest_f64().is_infinite() {
        return high;
    }
    let per_decade = R::literal(per_decade);
    high + per_decade * log10(R::literal(1.0) + exp10((low - high) / per_decade))
}
