//! Statistics of quantities. They need the `std` or the `libm` feature.
//!
//! ```
//! use unitful::prelude::*;
//! use unitful::stats;
//!
//! let readings = [19.0, 20.0, 21.0].map(|degrees| degrees * u!("°C"));
//! assert_eq!(stats::mean(readings).unwrap().to_string(), "20 °C");
//! assert_eq!(stats::std_dev(readings).unwrap().to_string(), "1 Δ°C");
//! ```
//!
//! Each function reads an iterator once, allocates nothing, and returns `None` for too few samples.
//! A NaN among the samples makes the result NaN. [`mean`] keeps an integer type, and the others turn
//! it into `f64`.
//!
//! The functions work with the distances between samples, so they stay accurate where the spread is
//! tiny beside the mean, as it is for timestamps or for the frequency of a laser.

mod difference;
mod sample;
mod sums;

pub use self::difference::{Difference, HasDifference};
pub use self::sample::{Sample, Weighted};
#[cfg(feature = "uncertainty")]
pub(crate) use self::sample::{SealedSample, bare_sample};
pub(crate) use self::sums::{Origin, Squares, Total};
use crate::generic::{MulUnits, Product};
use crate::number::{Ordered as _, Real};
pub use crate::quantity::mean;
use crate::quantity::{Ordered, Qty, Quantity, ScalarUnits};

/// The sample standard deviation, which divides by n − 1. It is `None` for fewer than two samples.
///
/// The result is a [`Difference`]: `Δ°C` for readings in `°C`, and `dB` for levels in `dBm`.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::stats::std_dev;
///
/// let lengths = [2, 4, 6].map(|number| number * u!("mm"));
/// assert_eq!(std_dev(lengths), Some(2.0 * u!("mm")));
/// assert_eq!(std_dev(&lengths[..1]), None);
/// ```
pub fn std_dev<S: Sample<Number: Ordered<Real = R>, Units: HasDifference>, R: Real>(
    samples: impl IntoIterator<Item = S>,
) -> Option<S::With<Difference<S::Units>, R>> {
    let (squares, freedom) = scatter(samples)?;
    Some(S::with(squares.root_of_mean(freedom)))
}

/// The sample variance, which is the square of [`std_dev`]. It is `None` for fewer than two samples.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::stats::variance;
///
/// let lengths = [2.0, 4.0, 6.0].map(|number| number * u!("mm"));
/// assert_eq!(variance(lengths).unwrap().to_string(), "4 mm^2");
/// ```
pub fn variance<S, R: Real, V>(
    samples: impl IntoIterator<Item = S>,
) -> Option<Qty<Product<V, V>, R>>
where
    S: Sample<Number: Ordered<Real = R>, Units: HasDifference<Difference = V>>,
    V: MulUnits<V>,
{
    let (squares, freedom) = scatter(samples)?;
    Some(Quantity::wrap(squares.mean(freedom)))
}

/// The root of the mean square, or `None` of no samples. It measures from zero, so it refuses
/// readings such as `°C`, and levels.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::stats::rms;
///
/// let signal = [1.0, -7.0].map(|number| number * u!("V"));
/// assert_eq!(rms(signal), Some(5.0 * u!("V")));
/// ```
pub fn rms<S: Sample<Number: Ordered<Real = R>, Units: ScalarUnits>, R: Real>(
    samples: impl IntoIterator<Item = S>,
) -> Option<S::With<S::Units, R>> {
    let (mut squares, mut count) = (Squares::new(), 0.0);
    for sample in samples {
        squares.add(sample.number().to_real(), 1.0);
        count += 1.0;
    }
    (count > 0.0).then(|| S::with(squares.root_of_mean(count)))
}

/// The mean of pairs of a quantity and a bare weight.
///
/// It is `None` if no weight is above zero, or if one is negative, infinite or NaN. A sample with
/// the weight 0 is skipped, even if it is NaN.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::stats::weighted_mean;
///
/// let tanks = [(20.0 * u!("°C"), 3.0), (60.0 * u!("°C"), 1.0)];
/// assert_eq!(weighted_mean(tanks), Some(30.0 * u!("°C")));
/// ```
pub fn weighted_mean<S: Sample<Number: Ordered<Real = R>>, R: Real>(
    pairs: impl IntoIterator<Item: Weighted<Sample = S>>,
) -> Option<S::With<S::Units, R>> {
    // The heaviest sample so far is the origin, and its weight the unit of weight. A light outlier
    // then costs no digits, and weights of any size do not overflow.
    let mut heaviest: Option<(Origin<S::Number>, f64)> = None;
    let (mut distances, mut weights) = (Total::new(), Total::<f64>::new());
    for (sample, weight) in pairs.into_iter().map(Weighted::into_pair) {
        if !(0.0..f64::INFINITY).contains(&weight) {
            return None;
        } else if weight == 0.0 {
            continue;
        }
        let number = sample.number();
        let (origin, unit) = heaviest.get_or_insert((Origin::new(number), weight));
        let distance = origin.distance_to(number);
        if weight > 2.0 * *unit {
            distances.add(-distance * Real::literal(weights.value()));
            distances.scale(*unit / weight);
            weights.scale(*unit / weight);
            (*origin, *unit) = (Origin::new(number), weight);
        } else {
            distances.add(distance * Real::literal(weight / *unit));
        }
        weights.add(weight / *unit);
    }
    let (origin, _) = heaviest?;
    Some(S::with(origin.plus(distances.value() / Real::literal(weights.value()))))
}

/// The squared deviations from the mean, by Welford's method, and n − 1.
fn scatter<S: Sample<Number: Ordered<Real = R>, Units: HasDifference>, R: Real>(
    samples: impl IntoIterator<Item = S>,
) -> Option<(Squares<R>, f64)> {
    let mut numbers = samples.into_iter().map(|sample| sample.number());
    let origin = Origin::new(numbers.next()?);
    let (mut squares, mut distances, mut before) = (Squares::new(), Total::<R>::new(), 0.0);
    for number in numbers {
        before += 1.0;
        let distance = S::Units::to_difference(origin.distance_to(number));
        squares.add(distance - distances.value() / Real::literal(before), before / (before + 1.0));
        distances.add(distance);
    }
    (before > 0.0).then_some((squares, before))
}
