//! Reading a quantity with its uncertainty, in the units of a type.

use core::str::FromStr;

use unitful_macros::u;

use super::forms::{self, Form, OUT_OF_RANGE, fault};
use super::measured::Measured;
use crate::describe::{Nature, Terms};
use crate::dimension::{Decibel, Dimension};
use crate::dynamic::target::{Target, is_among};
use crate::dynamic::{
    DimensionedQuantity, DynQuantity, DynUnits, HasInterpretation, Interpretation,
};
use crate::factor::Conversion;
use crate::number::{Rescale, Scaling};
use crate::quantity::Quantity;
use crate::tagged::{Tag, Tagged, TakesTag};
use crate::text::{ParseError, read_as, read_as_written, uparse};
use crate::units::Units;

type Parse = fn(&str) -> Result<DynQuantity, ParseError>;

/// How one type of quantity reads text without an uncertainty.
struct Reader {
    /// Reads with the type's symbols, and neither checks nor converts.
    as_written: Parse,
    /// Reads as the type does when it holds an `f64`.
    converted: Parse,
    /// The type's rules, if it has units.
    target: Option<Target<'static>>,
}

impl Reader {
    fn in_units<U: Units, K: HasInterpretation>() -> Self {
        Self {
            as_written: read_as_written::<U, K>,
            converted: |text| Ok(DynQuantity::new(read_as::<f64, U, K>(text)?, U::VALUE)),
            target: Some(Target::in_units::<U, K>()),
        }
    }

    fn read(&self, text: &str) -> Result<DynQuantity<Measured>, ParseError> {
        let whole = text.len() - text.trim_start().len()..text.trim_end().len();
        let (written, converted) = match forms::split(text)? {
            Form::Shared { number, units, is_enclosed } => {
                (number, self.shared(text, number, units, is_enclosed)?)
            }
            Form::Separate { sign, uncertainty } => self.separate(text, sign, uncertainty)?,
            Form::Plain => {
                (self.converted)(text)?;
                let words = "has no uncertainty; write one, as in `9.81(2) m` or `9.81 ± 0.02 m`, \
                             or `± 0` for an exact value";
                return Err(fault(words, text, whole));
            }
        };
        let result = *converted.value_ref();
        let is_silence = result.nominal() == f64::NEG_INFINITY && is_level(&converted.units());
        let is_lost = |before: f64, after: f64| before.is_finite() && !after.is_finite();
        let is_undefined = result.nominal().is_nan() && !written.nominal().is_nan();
        let overflows = is_lost(written.nominal(), result.nominal())
            || is_lost(written.uncertainty(), result.uncertainty());
        let underflows = written.uncertainty() > 0.0 && result.uncertainty() == 0.0;
        if is_undefined {
            Err(fault("has no level; write a value above zero", text, whole))
        } else if (overflows && !is_silence) || underflows {
            Err(fault(OUT_OF_RANGE, text, whole))
        } else {
            Ok(converted)
        }
    }

    /// A plain quantity in the units that it means, and the units that the type wants for it.
    fn value(&self, text: &str) -> Result<(DynQuantity, DynUnits), ParseError> {
        let wanted = (self.converted)(text)?.units();
        let written = (self.as_written)(text)?;
        let units = written.units();
        let meant = self.target.map_or(units.terms(), |target| target.meant(units.terms()));
        Ok((DynQuantity::new(written.value(), DynUnits::from_terms(meant)), wanted))
    }

    fn shared(
        &self,
        text: &str,
        number: Measured,
        start: usize,
        is_enclosed: bool,
    ) -> Result<DynQuantity<Measured>, ParseError> {
        let joined = forms::one_with(text, start);
        let units = text.len() - text[start..].trim_start().len()..text.trim_end().len();
        if !is_enclosed && (self.as_written)(&joined).is_ok_and(|it| is_percent(&it.units())) {
            return Err(fault(PERCENT_OF_PERCENT, text, units));
        }
        let (one, wanted) = self.value(&joined).map_err(|it| forms::in_joined(it, text, start))?;
        if one.value() != 1.0 {
            let words =
                "has more than one unit; write the uncertainty last, as in `6 ft 9 in ± 1 in`";
            return Err(fault(words, text, units));
        }
        Ok(converted(number, &one.units(), wanted))
    }

    /// The two numbers as they are written, and the result.
    fn separate(
        &self,
        text: &str,
        sign: usize,
        start: usize,
    ) -> Result<(Measured, DynQuantity<Measured>), ParseError> {
        let (value, wanted) = self.value(&text[..sign])?;
        forms::check_uncertainty(text, start)?;
        let margin = (self.as_written)(&text[start..]);
        let margin = margin.map_err(|error| forms::shifted(error, text, start))?;
        let span = text.len() - text[start..].trim_start().len()..text.trim_end().len();
        let (size, units) = (margin.value(), value.units());
        let (size, size_units) = as_difference(size, &margin.units(), &value)
            .map_err(|words| fault(words, text, span))?;

        let in_units = |to: &DynUnits| {
            Conversion::of_intervals(size_units.terms(), to.terms()).apply_to_difference(size)
        };
        let result = if is_level(&units) {
            converted(
                Measured::new(value.value(), in_units(&Decibel::VALUE.into())),
                &units,
                wanted,
            )
        } else if is_level(&wanted) {
            converted(Measured::new(value.value(), in_units(&units)), &units, wanted)
        } else {
            // This rounds once, where the way through the units of the value would round twice.
            let value = Conversion::between(units.terms(), wanted.terms()).apply(value.value());
            DynQuantity::new(Measured::new(value, in_units(&wanted)), wanted)
        };
        Ok((Measured::new(value.value(), size), result))
    }
}

const PERCENT_OF_PERCENT: &str = "is ambiguous here: it may be relative to the value, or be \
    percentage points; write `(50 ± 5) %` for points, or put the uncertainty in digits";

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
        Ok(Self::wrap(Reader::in_units::<U, ()>().read(text)?.value()))
    }
}

/// Reads what the quantity reads, by the rules of the tag.
impl<K: Tag, D, U> FromStr for Tagged<K, Quantity<Measured, D, U>>
where
    U: Units<Dim = D> + TakesTag<K, D>,
{
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self::wrap(Quantity::wrap(Reader::in_units::<U, K>().read(text)?.value())))
    }
}

/// Reads one of the [forms with an uncertainty](crate::guide::uncertainty#text), in the units of
/// its value.
impl FromStr for DynQuantity<Measured> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Reader { as_written: uparse, converted: uparse, target: None }.read(text)
    }
}

/// Reads one of the [forms with an uncertainty](crate::guide::uncertainty#text), in scalar units.
impl<D: Dimension> FromStr for DimensionedQuantity<Measured, D> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let converted: Parse = |text| Ok(text.parse::<DimensionedQuantity<f64, D>>()?.into());
        // The type knows the symbols of its own base units, but makes a reading scalar at once.
        let as_written: Parse = |text| match uparse(text) {
            Ok(reading) if !matches!(reading.units().nature(), Nature::Scalar) => Ok(reading),
            built_in => text.parse::<DimensionedQuantity<f64, D>>().map(Into::into).or(built_in),
        };
        Reader { as_written, converted, target: None }.read(text).map(Self::from_scalar)
    }
}
