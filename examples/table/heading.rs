//! Reading and writing the name and the units of one column.

use unitful::prelude::*;

use super::column::{Column, Spelled};
use super::factors::symbols;
use super::layout::{Layout, without_brackets};
use super::missing::is_blank;
use super::rows::Row;

/// What the header says of one column.
pub struct Heading<'a> {
    pub index: usize,
    pub whole: &'a str,
    pub name: &'a str,
    /// What may be units, beside the name.
    pub beside: Option<&'a str>,
    /// The same in the row below it, with any brackets.
    below: Option<&'a str>,
    /// Whether `beside` reads as units.
    pub is_plain: bool,
}

impl<'a> Heading<'a> {
    pub fn read(layout: &'a Layout, index: usize, registry: &Registry) -> Self {
        let whole = layout.header.cell(index);
        let (name, units) = registry.parse_header(whole);
        let is_plain = units.is_some();
        let below = layout.units.as_ref().map(|row| row.cell(index)).filter(|cell| {
            let text = without_brackets(cell, registry);
            // `(20 °C)` under `density [g/mL]` is a remark.
            let is_remark = is_plain
                && text.starts_with(char::is_numeric)
                && units_below(cell, registry).is_none();
            !is_blank(text) && !is_remark
        });
        // What does not read as units may still do so once the dimension is known.
        let length = match units {
            Some(_) => Some(name.len()),
            None if below.is_some() => None,
            None if whole.ends_with(']') => whole.rfind('['),
            None if whole.ends_with(')') => whole.find('('),
            None => whole.find(" / ").or(whole.rfind(", ")),
        };
        let split = length.and_then(|length| whole.split_at_checked(length)).map(|(name, rest)| {
            let rest = rest.trim_start_matches([' ', ',', '/']).trim();
            (
                name.trim_end(),
                without_brackets(rest.trim_matches(['（', '）', '［', '］']), registry),
            )
        });
        // A condition, such as `2 m`, gets a note. A year or an index needs none.
        let has_symbol = |text| registry.parse_units(text).is_ok_and(|it| !symbols(it).is_empty());
        let is_units = |text: &'a str| {
            !is_blank(text) && (!text.starts_with(char::is_numeric) || has_symbol(text))
        };
        match split.filter(|&(_, text)| is_plain || is_units(text)) {
            Some((name, text)) => Self { index, whole, name, beside: Some(text), below, is_plain },
            None => Self { index, whole, name: whole, beside: None, below, is_plain },
        }
    }

    /// The units of the header, which are of the dimension of any that are `expected`.
    pub fn units(
        &self,
        expected: Option<DynUnits>,
        registry: &Registry,
    ) -> Result<Option<Spelled>, String> {
        let read = |text: &str, is_plain: bool| {
            let ordinary = registry.parse_units(text);
            let is_remark = !is_plain && ordinary.is_ok();
            let units = expected.map_or(ordinary, |it| registry.parse_units_expecting(text, it));
            let units = units.map_err(|error| error.to_string())?;
            if is_remark {
                return Err(format!(
                    "`{text}` may be a label or a condition; if it is the unit, spell it another way"
                ));
            }
            Ok(Spelled { units, text: text.to_owned() })
        };
        let beside = self.beside.map(|text| read(text, self.is_plain));
        let below = self.below.map(|cell| {
            read(without_brackets(cell, registry), units_below(cell, registry).is_some())
        });
        match (beside.transpose()?, below.transpose()?) {
            (Some(beside), Some(below)) if beside.units != below.units => Err(format!(
                "the header says `{}` and the row below it `{}`; remove one",
                beside.text, below.text
            )),
            (beside, below) => Ok(beside.or(below)),
        }
    }

    /// Puts the new units of `column` where the old ones stand, in a spelling that reads back.
    pub fn write(
        &self,
        column: &Column,
        header: &mut Row,
        units: Option<&mut Row>,
        registry: &Registry,
    ) -> Result<(), String> {
        let to = &column.to;
        let refusal =
            || format!("no header with `{}` would read back; choose other units", to.text);
        let mut title = header.cells[self.index].clone();
        if self.beside.is_some() || self.below.is_none() {
            let name = if column.from.is_some() { self.name } else { self.whole };
            let mut cells = spellings(to).map(|text| format!("{name} [{text}]"));
            let found = cells.find(|cell| registry.parse_header(cell) == (name, Some(to.units)));
            title = found.ok_or_else(refusal)?;
        }
        if let (Some(row), Some(old)) = (units, self.below) {
            let in_place = |text: &str| old.replacen(without_brackets(old, registry), text, 1);
            let mut cells = spellings(to).flat_map(|text| [in_place(&text), format!("[{text}]")]);
            // Without brackets, units that start with a number may pass for data.
            let found = cells.find(|cell| {
                !cell.starts_with(char::is_numeric) && units_below(cell, registry) == Some(to.units)
            });
            let cell = &mut row.cells[self.index];
            *cell = cell.replacen(old, &found.ok_or_else(refusal)?, 1);
        }
        header.cells[self.index] = title;
        Ok(())
    }
}

/// The units of a cell in a row of units, if `parse_header` would take them for such after a name.
fn units_below(cell: &str, registry: &Registry) -> Option<DynUnits> {
    let text = without_brackets(cell, registry);
    let is_round = text != cell && cell.starts_with('(');
    registry.parse_header(&if is_round { format!("x ({text})") } else { format!("x [{text}]") }).1
}

/// Ways to write units, the best first. `10 dBm` may be a condition, and `1e1 dBm` may not.
fn spellings(to: &Spelled) -> impl Iterator<Item = String> {
    let printed = to.units.to_string();
    let (first, rest) = printed.split_at(printed.find(' ').unwrap_or(printed.len()));
    let with_exponent = first.parse::<f64>().ok().map(|number| format!("{number:e}{rest}"));
    [to.text.clone(), printed].into_iter().filter(|text| !text.is_empty()).chain(with_exponent)
}
