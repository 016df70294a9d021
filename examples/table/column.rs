//! Converting the cells of one column.

use unitful::prelude::*;

use super::cell::{Cells, is_bare, is_pair, is_set_off};
use super::factors::numbers;
use super::scale::{Content, Scale};

/// Units, and how they are written.
#[derive(Clone)]
pub struct Spelled {
    pub units: DynUnits,
    pub text: String,
}

/// The number in a cell.
#[derive(Clone, Copy)]
pub struct Value {
    /// The number as the cell has it.
    pub written: f64,
    /// The number in the new units.
    pub number: f64,
    /// Whether the cell has to change, because it has or stands under other units.
    pub is_converted: bool,
}

pub struct Column {
    pub index: usize,
    pub name: String,
    pub content: Content,
    /// The units of a number alone, if the header gives any, and their conversion.
    pub from: Option<(Spelled, Scale)>,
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

    /// Whether numbers in `units` are taken for readings without the user having said so.
    pub fn assumes_readings(&self, units: DynUnits) -> bool {
        self.content == Content::Unknown && self.scale_from(units).is_ok_and(|it| it.moves_zero())
    }

    fn scale_from(&self, units: DynUnits) -> Result<Scale, String> {
        Scale::new(&self.name, self.content, units, self.to.units)
    }

    /// Reads the `text` of a cell. A missing value is `None`.
    pub fn read(&self, text: &str, cells: &Cells) -> Result<Option<Value>, String> {
        if cells.missing.includes(text) {
            return Ok(None);
        }
        let quantity = cells.read_for(text, self.to.units)?;
        if is_pair(text) || self.has_stray_number(text, quantity.units()) {
            return Err(format!(
                "`{text}` may hold two values; write one number, and put units that hold \
                 another in the header"
            ));
        }
        let written = quantity.value();
        let number = match &self.from {
            _ if !is_bare(text, &quantity) => self.scale_from(quantity.units())?.convert(written),
            // A spreadsheet may have grouped the digits of a code, as in `-9,999`.
            _ if cells.missing.is_code(Some(written)) => return Ok(None),
            Some((from, _)) if from.units == self.to.units => {
                return Ok(Some(Value { written, number: written, is_converted: false }));
            }
            Some((_, scale)) => scale.convert(written),
            None => return Err(format!("`{text}` has no unit, nor has the header; add one")),
        };
        let is_silence = number == f64::NEG_INFINITY && written == 0.0;
        if written.is_finite() && !number.is_finite() && !is_silence {
            return Err(format!("`{text}` has no finite value in `{}`", self.to.text));
        }
        Ok(Some(Value { written, number, is_converted: true }))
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
        let is_number =
            text.contains(char::is_numeric) && !text.trim_start().starts_with(['=', '@']);
        if has_units || !is_number || cells.missing.includes(text.trim_start()) {
            return;
        }
        *cell = if from.text.starts_with(char::is_numeric) || !numbers(from.units).is_empty() {
            cells.set_off(text, from.units)
        } else {
            format!("{text} {}", from.text)
        };
    }
}
