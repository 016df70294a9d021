//! The units of the distance between two values.

use crate::convert::{Intervals, Path, Readings};
use crate::dimension::Decibel;
use crate::number::{Real, Scaling};
use crate::tagged::{Meant, MeantUnits, TemperatureInterval};
use crate::units::{AffineUnit, LevelUnit, Scalar, Units};

/// Units, together with the units of a spread or an uncertainty of values in them. Every unit
/// implements it, and in generic code [`ScalarUnits`](crate::ScalarUnits) implies it. It is sealed.
///
/// | Units | [`Difference`] |
/// |---|---|
/// | `°C`, `°F` | `Δ°C`, `Δ°F` |
/// | another affine unit, such as `psig` | its absolute scale, `psi` |
/// | a level, such as `dBm` | `dB` |
/// | all others | the same units |
///
/// ```
/// use unitful::prelude::*;
/// use unitful::stats::{Difference, HasDifference, std_dev};
///
/// fn noise<U: HasDifference>(samples: &[Qty<U>]) -> Option<Qty<Difference<U>>> {
///     std_dev(samples)
/// }
///
/// let levels = [-61.0, -60.0, -59.0].map(|level| level * u!("dBm"));
/// assert_eq!(noise(&levels), Some(1.0 * u!("dB")));
/// ```
pub trait HasDifference: Units {
    /// The units of a difference.
    type Difference: Units;

    /// Converts the difference of two numbers in these units to [`Self::Difference`].
    #[doc(hidden)]
    fn to_difference<R: Real>(distance: R) -> R;

    /// The reverse of that.
    #[doc(hidden)]
    fn from_difference<R: Real>(difference: R) -> R;
}

/// The units of a spread or an uncertainty of values in `U`. [`HasDifference`] lists them.
pub type Difference<U> = <U as HasDifference>::Difference;

#[doc(hidden)]
impl<U: Units<Nature: DifferenceByNature<U>>> HasDifference for U {
    type Difference = <U::Nature as DifferenceByNature<U>>::Units;

    fn to_difference<R: Real>(distance: R) -> R {
        <U::Nature as DifferenceByNature<U>>::Path::VALUE.apply(distance)
    }

    fn from_difference<R: Real>(difference: R) -> R {
        <<U::Nature as DifferenceByNature<U>>::Path as Path>::Reverse::VALUE.apply(difference)
    }
}

/// [`HasDifference`] for the units `U`, which have this nature.
#[diagnostic::on_unimplemented(
    message = "these generic units might be affine or a level, whose differences have other units",
    note = "add the bound `U: ScalarUnits`, or `U: unitful::stats::HasDifference`"
)]
pub trait DifferenceByNature<U> {
    type Units: Units;
    type Path: Path;
}

impl<U: Units> DifferenceByNature<U> for Scalar {
    type Units = U;
    type Path = Readings<U, U>;
}

impl<U: Units<Nature: MeantUnits<TemperatureInterval, U>>, A> DifferenceByNature<U>
    for AffineUnit<A>
{
    type Units = Meant<TemperatureInterval, U>;
    type Path = Intervals<U, Self::Units>;
}

// The number of every level is in decibels.
impl<U: Units, A> DifferenceByNature<U> for LevelUnit<A> {
    type Units = Decibel;
    type Path = Readings<Decibel, Decibel>;
}
