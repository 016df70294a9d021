//! Reading a quantity with its uncertainty, in the units of a type.

use core::ops::Range;
use core::str::FromStr;

use unitful_macros::u;

use super::forms::{self, Form, OUT_OF_RANGE, fault};
use super::measured::Measured;
use crate::describe::{Nature, Terms};
use crate::dimension::{Decibel, Dimension};
use crate::dynamic::target::{Target, is_among};
use crate::dynamic::{DimensionedQuantity, DynQuantity, DynUnits, Interpretation};
use crate::factor::Conversion;
use crate::number::{Rescale, Scaling};
use crate::quantity::Quantity;
use crate::tagged::{Tag, Tagged, TakesTag};
use crate::text::{Destination, ParseError};
use crate::units::Units;

/// Reads one of the forms with an uncertainty, in the units that `destination` asks for.
pub fn parse(text: &str, destination: Destination) -> Result<DynQuantity<Measured>, ParseError> {
    let (written, converted) = match forms::split(text)? {
        Form::Shared { number, units, is_enclosed } => {
            (number, shared(text, number, units, is_enclosed, destination)?)
        }
        Form::Separate { sign, uncertainty } => separate(text, sign, uncertainty, destination)?,
        Form::Plain => {
            destination.parse_unconverted(text)?;
            let words = "has no uncertainty; write one, as in `9.81(2) m` or `9.81 ± 0.02 m`, \
                         or `± 0` for an exact value";
            return Err(fault(words, text, trimmed(text, 0)));
        }
    };
    let result = *converted.value_ref();
    let is_silence = result.nominal() == f64::NEG_INFINITY && is_level(&converted.units());
    let is_lost = |before: f64, after: f64| before.is_finite() && !after.is_finite();
    let overflows = is_lost(written.nominal(), result.nominal())
        || is_lost(written.uncertainty(), result.uncertainty());
    let underflows = written.uncertainty() > 0.0 && result.uncertainty() == 0.0;
    if result.nominal().is_nan() && !written.nominal().is_nan() {
        Err(fault("has no level; write a value above zero", text, trimmed(text, 0)))
    } else if (overflows && !is_silence) || underflows {
        Err(fault(OUT_OF_RANGE, text, trimmed(text, 0)))
    } else {
        Ok(converted)
    }
}

/// Gives `number` the units at `start`, and converts it.
fn shared(
    text: &str,
    number: Measured,
    start: usize,
    is_enclosed: bool,
    destination: Destination,
) -> Result<DynQuantity<Measured>, ParseError> {
    let joined = forms::one_with(text, start);
    if !is_enclosed && destination.parse_as_written(&joined).is_ok_and(|it| is_percent(&it.units()))
    {
        return Err(fault(PERCENT_OF_PERCENT, text, trimmed(text, start)));
    }
    let one = destination.parse_unconverted(&joined);
    let (one, wanted) = one.map_err(|error| forms::in_joined(error, text, start))?;
    if one.value() != 1.0 {
        let words = "has more than one unit; write the uncertainty last, as in `6 ft 9 in ± 1 in`";
        return Err(fault(words, text, trimmed(text, start)));
    }
    Ok(converted(number, &one.units(), wanted))
}

/// Reads the value before `sign` and the uncertainty at `start`. Returns the two numbers before
/// their conversion, and the result.
fn separate(
    text: &str,
    sign: usize,
    start: usize,
    destination: Destination,
) -> Result<(Measured, DynQuantity<Measured>), ParseError> {
    let (value, wanted) = destination.parse_unconverted(&text[..sign])?;
    forms::check_uncertainty(text, start)?;
    let margin = destination.parse_as_written(&text[start..]);
    let margin = margin.map_err(|error| forms::shifted(error, text, start))?;
    let (size, size_units) = as_difference(margin.value(), &margin.units(), &value)
        .map_err(|words| fault(words, text, trimmed(text, start)))?;

    let (value, units) = (value.value(), value.units());
    let size_in = |to: &DynUnits| {
        Conversion::of_intervals(size_units.terms(), to.terms()).apply_to_difference(size)
    };
    let result = if is_level(&units) {
        converted(Measured::new(value, size_in(&Decibel::VALUE.into())), &units, wanted)
    } else if is_level(&wanted) {
        converted(Measured::new(value, size_in(&units)), &units, wanted)
    } else {
        // This rounds once, where the way through the units of the value would round twice.
        let value = Conversion::between(units.terms(), wanted.terms()).apply(value);
        DynQuantity::new(Measured::new(value, size_in(&wanted)), wanted)
    };
    Ok((Measured::new(value, size), result))
}

/// The bytes of the text from `start` on, without the spaces around them.
fn trimmed(text: &str, start: usize) -> Range<usize> {
    let first = text.len() - text[start..].trim_start().len();
    first..text.trim_end().len().max(first)
}

const PERCENT_OF_PERCENT: &str = "is ambiguous: it may be relative to the value, or be \
    percentage points; write `(50 ± 5) %` for points, or work out the relative uncertainty";

/// The uncertainty `size units` of `value`, in scalar units. The error has the words for it.
fn as_difference(
    size: f64,
    units: &DynUnits,
    value: &DynQuantity,
) -> Result<(f64, DynUnits), &'static str> {
    let (own, dimension) = (value.units(), value.dimension());
    let is_pure = dimension.powers().chain().iter().next().is_none() && own.terms().angle() == 0;
    let is_fraction = is_one_of(units, <u!(crate "‰ ppm ppb")>::TERMS);
    // `500 ppm ± 30 ppm` is absolute, and `10 V ± 30 ppm` relative.
    if is_percent(units) || (is_fraction && !is_pure) {
        if own.terms().iter().any(|term| is_among(term.unit, <u!(crate "%")>::TERMS)) {
            return Err(PERCENT_OF_PERCENT);
        } else if !matches!(own.nature(), Nature::Scalar) {
            return Err("is relative, but the zero of the value's unit is arbitrary; \
                        write a difference, as in `20 °C ± 0.5 K` or `10 dBm ± 0.5 dB`");
        }
        let absolute = Conversion::between(units.terms(), Terms::EMPTY).apply(size * value.value());
        return if absolute.is_finite() { Ok((absolute.abs(), own)) } else { Err(OUT_OF_RANGE) };
    }
    if units.terms().iter().next().is_none() {
        return Err("has no unit; write one, or write one unit for both, as in `9.81 ± 0.02 m`");
    }
    // In a reading's or a level's own unit, an uncertainty is a distance on that scale.
    let scale = |units: &DynUnits| match units.nature() {
        Nature::Level { .. } if is_level(&own) && *units == own => Some(Decibel::VALUE.into()),
        Nature::Level { .. } => None,
        _ => Some(DynUnits::from_terms(units.terms().interval())),
    };
    let suits = |(found, wanted): &(DynUnits, DynUnits)| {
        let dimension = wanted.dimension();
        let (units, powers) = (Some(wanted.terms()), dimension.powers().chain());
        let target = Target { units, dimension: powers, interpretation: Interpretation::Plain };
        found.dimension() == dimension && target.misreading(found.terms()).is_none()
    };
    match scale(units).zip(scale(&own)).filter(suits) {
        Some((found, _)) => Ok((size, found)),
        None => Err("cannot be the uncertainty of this value; write it in the value's unit, \
                     or as a relative one in `%`"),
    }
}

fn converted(number: Measured, from: &DynUnits, to: DynUnits) -> DynQuantity<Measured> {
    DynQuantity::new(number.rescale(&Conversion::between(from.terms(), to.terms())), to)
}

fn is_level(units: &DynUnits) -> bool {
    matches!(units.nature(), Nature::Level { .. })
}

fn is_percent(units: &DynUnits) -> bool {
    is_one_of(units, <u!(crate "%")>::TERMS)
}

fn is_one_of(units: &DynUnits, choices: Terms<'_>) -> bool {
    units.terms().only().is_some_and(|only| choices.iter().any(|choice| choice == only))
}

/// Reads one of the [forms with an uncertainty](crate::guide::uncertainty#text), and converts it.
impl<D: Dimension, U: Units<Dim = D>> FromStr for Quantity<Measured, D, U> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self::wrap(parse(text, Destination::in_units::<U>())?.value()))
    }
}

/// Reads what the quantity reads, by the rules of the tag.
impl<K: Tag, D, U> FromStr for Tagged<K, Quantity<Measured, D, U>>
where
    U: Units<Dim = D> + TakesTag<K, D>,
{
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self::wrap(Quantity::wrap(parse(text, Destination::with_tag::<U, K>())?.value())))
    }
}

/// Reads one of the [forms with an uncertainty](crate::guide::uncertainty#text), in the units of
/// its value.
impl FromStr for DynQuantity<Measured> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text, Destination::ANY)
    }
}

/// Reads one of the [forms with an uncertainty](crate::guide::uncertainty#text), in scalar units.
impl<D: Dimension> FromStr for DimensionedQuantity<Measured, D> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text, Destination::of_dimension::<D>()).map(Self::from_scalar)
    }
}
