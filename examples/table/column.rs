//! Converting the cells of one column.

use unitful::Converter;
use unitful::prelude::*;

use super::cell::{Cells, is_bare, is_missing, is_pair, is_set_off};
use super::factors::numbers;
use super::name::is_difference;
use super::si::angle_power;

/// Units, and how they are written.
#[derive(Clone)]
pub struct Spelled {
    pub units: DynUnits,
    pub text: String,
}

pub struct Column {
    pub index: usize,
    pub name: String,
    /// The units of a number alone, if the header gives any, and the way from them.
    pub from: Option<(Spelled, Converter)>,
    pub to: Spelled,
}

impl Column {
    /// What is read and what is written, for a user who has chosen neither.
    pub fn summary(&self) -> String {
        match &self.from {
            Some((from, _)) if from.units != self.to.units => {
                format!("converted from `{}` to `{}`", from.units, self.to.text)
            }
            _ => format!("converted from the units in its cells to `{}`", self.to.text),
        }
    }

    /// Replaces `cell` with its number in the new units, or says why not.
    pub fn convert(&self, cell: &mut String, cells: &Cells) -> Result<(), String> {
        let text = cell.trim();
        if is_missing(text) {
            return Ok(());
        }
        let quantity = cells.read_for(text, self.to.units)?;
        if is_pair(text) || self.has_stray_number(text, quantity.units()) {
            return Err(format!(
                "`{text}` may hold two values; write one number, and put units that hold \
                 another in the header"
            ));
        }
        let number = match &self.from {
            _ if !is_bare(text, &quantity) => {
                converter(&self.name, quantity.units(), self.to.units)?.convert(quantity.value())
            }
            // A float may not hold all the digits.
            Some((from, _)) if from.units == self.to.units => return Ok(()),
            Some((_, converter)) => converter.convert(quantity.value()),
            None => return Err(format!("`{text}` has no unit, nor has the header; add one")),
        };
        let is_silence = number == f64::NEG_INFINITY && quantity.value() == 0.0;
        if quantity.value().is_finite() && !number.is_finite() && !is_silence {
            return Err(format!("`{text}` has no finite value in `{}`", self.to.text));
        }
        *cell = cells.write(number);
        Ok(())
    }

    /// Whether the `units` of a cell hold a number that is not the column's, as in `160 (mmHg/100)`.
    fn has_stray_number(&self, cell: &str, units: DynUnits) -> bool {
        let is_in_column = |found: Vec<_>| {
            let mut known = self.from.iter().map(|(from, _)| from).chain([&self.to]);
            found.is_empty() || known.any(|it| numbers(it.units) == found)
        };
        // Under a header with no units, `6.5 L/100km` is the only way to write that.
        let is_divisor = self.from.is_none() && cell.ends_with(char::is_alphabetic);
        !is_set_off(cell) && !is_divisor && !is_in_column(numbers(units))
    }

    /// Gives a number that stays as it was its old unit, lest it be read in that of the new header.
    pub fn mark(&self, cell: &mut String, cells: &Cells) {
        let (Some((from, _)), text) = (&self.from, cell.trim_end()) else { return };
        let is_of_unit = |c: char| c.is_alphabetic() || "%°²³'\"".contains(c);
        let has_units = text.split('/').any(|part| part.trim_end().ends_with(is_of_unit))
            || cells.glance(text).is_some_and(|quantity| !is_bare(text, &quantity));
        if has_units || !text.contains(char::is_numeric) {
            return;
        }
        *cell = if from.text.starts_with(char::is_numeric) || !numbers(from.units).is_empty() {
            cells.set_off(text, from.units)
        } else {
            format!("{text} {}", from.text)
        };
    }
}

/// The conversion for the column `name`, unless it has two readings.
pub fn converter(name: &str, from: DynUnits, to: DynUnits) -> Result<Converter, String> {
    let converter = Converter::new(from, to).map_err(|error| error.to_string())?;
    let is_neutral = |units| units == u!("1/s") || units == u!("rad/s");
    if from.dimension() == FrequencyDim
        && angle_power(from) != angle_power(to)
        && !(is_neutral(from) && is_neutral(to))
    {
        return Err(format!(
            "`{from}` to `{to}` is ambiguous, as a cycle may be a turn or a radian; \
             write the angle in both, as in `turn/s` or `rad/s`"
        ));
    }
    if converter.convert(0.0) != 0.0
        && (is_difference(name, from) || from.to_string().contains('Δ'))
    {
        return Err(format!(
            "the column seems to hold differences, but `{from}` to `{to}` moves the zero; \
             write units of a difference, such as `Δ°C`, `psi` or `dB`, \
             or rename a column of readings"
        ));
    }
    Ok(converter)
}
