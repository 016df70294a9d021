//! The tag of a difference of temperatures, and the units to which it converts.

use super::{PlainTag, Tag};
use crate::dynamic::Interpretation;
use crate::list::{IfElse, SameList};
use crate::units::{Absolute, AffineUnit, HasAbsolute, LevelUnit, Scalar, Units};

/// The tag of a difference of temperatures.
///
/// It adds to and subtracts from any temperature. In a conversion, in [`of`](crate::Tagged::of) and
/// in text, `°C` and `°F` mean the size of their degree, without their zero. A conversion to them
/// gives `Δ°C` or `Δ°F`.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::tags::TemperatureInterval;
///
/// let rise = (5.0 * u!("K")).tagged(TemperatureInterval);
/// assert_eq!(rise.to(u!("°F")).to_string(), "9 Δ°F");
///
/// let mut room = 20.0 * u!("°C");
/// room += rise;
/// assert_eq!(room.to_string(), "25 °C");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TemperatureInterval;

impl Tag for TemperatureInterval {
    type Scope = unitful_macros::u!(crate "K");
    const TAG_INTERPRETATION: Interpretation = Interpretation::Interval;
}

/// The units of a quantity with the tag `K` after a conversion to `V`. `Self` is the nature of `V`.
#[diagnostic::on_unimplemented(
    message = "these generic units might be affine or a level, which this operation refuses",
    note = "add the bound `U: ScalarUnits`"
)]
pub trait MeantUnits<K, V> {
    type Units: Units;
}

pub type Meant<K, V> = <<V as Units>::Nature as MeantUnits<K, V>>::Units;

impl<K, V: Units> MeantUnits<K, V> for Scalar {
    type Units = V;
}

impl<K, V: Units, A> MeantUnits<K, V> for LevelUnit<A> {
    type Units = V;
}

impl<K: PlainTag, V: Units, A> MeantUnits<K, V> for AffineUnit<A> {
    type Units = V;
}

type Celsius = <unitful_macros::u!(crate "°C") as Units>::List;
type Fahrenheit = <unitful_macros::u!(crate "°F") as Units>::List;
type DeltaCelsius = unitful_macros::u!(crate "Δ°C");
type DeltaFahrenheit = unitful_macros::u!(crate "Δ°F");

// The absolute scales of these two print as `K` and `Ra`, which is not what was asked for.
impl<V: Units + HasAbsolute, A, IsCelsius, IsFahrenheit> MeantUnits<TemperatureInterval, V>
    for AffineUnit<A>
where
    V::List: SameList<Celsius, Output = IsCelsius> + SameList<Fahrenheit, Output = IsFahrenheit>,
    IsFahrenheit: IfElse<DeltaFahrenheit, Absolute<V>>,
    IsCelsius: IfElse<DeltaCelsius, IsFahrenheit::Output, Output: Units>,
{
    type Units = IsCelsius::Output;
}
