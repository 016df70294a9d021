//! The conversion of a column's numbers, which may be readings or differences.

use unitful::Converter;
use unitful::prelude::*;

use super::name::is_difference;
use super::si::angle_power;

/// What the user has said that a column holds. It matters where a conversion moves the zero.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Unknown,
    Readings,
    Differences,
}

/// Converts the numbers of one column.
#[derive(Clone, Copy)]
pub struct Scale {
    converter: Converter,
    /// For differences, the size of one step of the old and of the new units. Otherwise both are 1.
    steps: (f64, f64),
}

impl Scale {
    /// The conversion for the column `name`, unless it can mean two things.
    pub fn new(name: &str, content: Content, from: DynUnits, to: DynUnits) -> Result<Self, String> {
        let is_neutral = |units| units == u!("1/s") || units == u!("rad/s");
        if [from, to].iter().all(|units| units.dimension() == FrequencyDim)
            && angle_power(from) != angle_power(to)
            && !(is_neutral(from) && is_neutral(to))
        {
            return Err(format!(
                "`{from}` to `{to}` is ambiguous, as a cycle may be a turn or a radian; \
                 write the angle in both, as in `turn/s` or `rad/s`"
            ));
        }
        let step = |units| {
            let [one, zero] = [1.0, 0.0].map(|number| DynQuantity::new(number, units));
            if content == Content::Differences { one.try_sub(zero) } else { Ok(one) }
        };
        let scale = step(from).and_then(|from| {
            let to = step(to)?;
            let converter = Converter::new(from.units(), to.units())?;
            Ok(Self { converter, steps: (from.value(), to.value()) })
        });
        let scale = scale.map_err(|error| error.to_string())?;
        if content == Content::Unknown && scale.moves_zero() && is_difference(name, from) {
            return Err(format!(
                "the column seems to hold differences, but `{from}` to `{to}` moves the zero; \
                 say which it holds with --difference or --readings, \
                 or write units of a difference, such as `Δ°C`, `psi` or `dB`"
            ));
        }
        Ok(scale)
    }

    pub fn convert(&self, number: f64) -> f64 {
        self.converter.convert(number * self.steps.0) / self.steps.1
    }

    pub fn moves_zero(&self) -> bool {
        self.convert(0.0) != 0.0
    }
}
