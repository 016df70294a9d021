//! The number in a cell, with the decimal mark of the file.

use std::collections::BTreeSet;

use unitful::ParseError;
use unitful::prelude::*;

use super::layout::Layout;
use crate::excerpt;
use crate::notation::Notation;

/// Whether a cell is empty, or says in a common way that there is no value.
pub fn is_missing(cell: &str) -> bool {
    let words = ["", "-", "--", "–", "—", "?", "n/a", "#n/a", "nan", "null", "none"];
    cell == "NA" || cell == "na" || words.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// Whether a cell that reads as `quantity` is a number alone.
pub fn is_bare(cell: &str, quantity: &DynQuantity) -> bool {
    let has_word = cell.contains(|c: char| c.is_alphabetic() && !matches!(c, 'e' | 'E' | 'x'));
    quantity.units() == NoUnits && !(has_word && quantity.value().is_finite()) && !is_set_off(cell)
}

/// Whether the units of a cell stand apart from its number, as in `5 × (100 ha)`.
pub fn is_set_off(cell: &str) -> bool {
    let Some((number, units)) = cell.split_once(" (") else { return false };
    // A dialect has no `×`.
    units.ends_with(')') && (number.ends_with('×') || units.starts_with(char::is_numeric))
}

/// Whether a cell starts with a fraction that is improper or not in lowest terms. `120/80` and
/// `20/40` are more likely two values.
pub fn is_pair(cell: &str) -> bool {
    let number = cell.split(char::is_alphabetic).next().unwrap_or(cell);
    let Some((above, below)) = number.split_once(['/', '⁄', '∕']) else { return false };
    let whole = |digits: Option<&str>| digits?.parse::<u128>().ok();
    let is_other = |c: char| !c.is_ascii_digit();
    let above = whole(above.trim_end().rsplit(is_other).next());
    let below = whole(below.trim_start().split(is_other).next());
    above
        .zip(below)
        .is_some_and(|(above, below)| above >= below || *Ratio::new(above, below).denom() != below)
}

pub struct Cells {
    notation: Notation,
    with_point: Registry,
    with_comma: Registry,
    /// `None` if the file does not show it.
    mark: Option<char>,
    /// Whether `1,500` is known to be fifteen hundred.
    groups_by_comma: bool,
    writes_comma: bool,
}

impl Cells {
    /// Cells whose decimal mark is not known yet.
    pub fn new(notation: Notation) -> Self {
        let with_point = notation.registry();
        let with_comma = with_point.clone().with_decimal_comma();
        Self {
            notation,
            with_point,
            with_comma,
            mark: None,
            groups_by_comma: false,
            writes_comma: false,
        }
    }

    /// Takes the decimal mark that is `given`, or else that of the columns that are `measured`.
    /// Any other may hold lists, versions or addresses, whose marks say nothing.
    pub fn learn_mark(&mut self, given: Option<char>, layout: &Layout, measured: &[usize]) {
        let shown_in = |indices: &[usize]| -> BTreeSet<char> {
            let cells = indices.iter().flat_map(|&index| layout.first_cells(index));
            cells.filter_map(|cell| self.mark_shown_by(cell)).collect()
        };
        let shown = given.map_or_else(|| shown_in(measured), |mark| [mark].into());
        let anywhere = shown_in(&Vec::from_iter(0..layout.header.cells.len()));
        self.mark = match shown.first() {
            // Commas separate cells where they are not the decimal mark.
            None => (layout.delimiter == b',').then_some('.'),
            Some(&mark) => (shown.len() == 1).then_some(mark),
        };
        self.groups_by_comma = shown == ['.'].into();
        // Whole numbers show no mark, so their results follow the rest of the file.
        self.writes_comma = match self.mark {
            Some(mark) => mark == ',',
            None => anywhere == [','].into(),
        };
    }

    /// The decimal mark of a cell that has one reading, as `1,5` and `1.234.567` have.
    fn mark_shown_by(&self, cell: &str) -> Option<char> {
        self.read(cell).ok()?;
        let number = cell.split(char::is_alphabetic).next()?;
        let last = number.chars().rfind(|c| matches!(c, '.' | ','))?;
        let other = if last == '.' { ',' } else { '.' };
        let is_ordinal = number.trim_end().ends_with(last);
        (!is_ordinal).then(|| if number.matches(last).count() == 1 { last } else { other })
    }

    /// Reads a cell by either decimal mark, which is enough to tell its units.
    pub fn glance(&self, cell: &str) -> Option<DynQuantity> {
        self.with_point.parse(cell).or_else(|_| self.with_comma.parse(cell)).ok()
    }

    /// Reads a number, with any units that follow it.
    fn read(&self, cell: &str) -> Result<DynQuantity, String> {
        self.read_by(cell, Registry::parse)
    }

    /// The same in a column that goes to `units`, whose dimension settles `20 C` and `5' 11"`.
    pub fn read_for(&self, cell: &str, units: DynUnits) -> Result<DynQuantity, String> {
        match self.read(cell) {
            Ok(quantity) if is_bare(cell, &quantity) => Ok(quantity),
            Err(cause) if cell.ends_with(|c: char| c.is_ascii_digit()) => Err(cause),
            _ => self.read_by(cell, |registry, text| registry.parse_expecting(text, units)),
        }
    }

    fn read_by(
        &self,
        cell: &str,
        parse: impl Fn(&Registry, &str) -> Result<DynQuantity, ParseError>,
    ) -> Result<DynQuantity, String> {
        let (point, comma) = (|| parse(&self.with_point, cell), || parse(&self.with_comma, cell));
        let result = match self.mark {
            Some(',') => comma(),
            Some(_) if self.groups_by_comma => point().or_else(|error| {
                // Only a number with two readings fails with one mark and not with the other.
                comma().map_err(|_| error)?;
                parse(&self.with_point, &cell.replacen(',', "", 1))
            }),
            _ => match (point(), comma()) {
                (Ok(first), _) if self.mark.is_some() => Ok(first),
                (Ok(first), Ok(second)) if first.value().to_bits() == second.value().to_bits() => {
                    Ok(first)
                }
                (_, Ok(_)) => {
                    return Err(format!(
                        "`{cell}` is ambiguous, as the columns with units do not show one decimal mark; \
                         give --decimal-comma or --decimal-point"
                    ));
                }
                (first, Err(_)) => first,
            },
        };
        result.map_err(|error| format!("cannot read `{}`: {error}", excerpt(cell)))
    }

    /// `number` times `units`, in a form in which a number in the units cannot join the first.
    pub fn set_off(&self, number: &str, units: DynUnits) -> String {
        match self.notation.code(units) {
            Ok(Some(code)) => format!("{number} ({code})"),
            _ if units == NoUnits => format!("{number} × (1)"),
            _ => format!("{number} × ({units})"),
        }
    }

    /// The fewest digits that read back to `number`, or twelve where the rest is only the rounding
    /// of the conversion, as in 278.15000000000003.
    pub fn write(&self, number: f64) -> String {
        let short = format!("{number:.11e}").parse().unwrap_or(number);
        let number =
            if (short - number).abs() <= number.abs() * f64::EPSILON { short } else { number };
        let is_plain = number == 0.0 || (1e-5..1e16).contains(&number.abs());
        let text = if is_plain { number.to_string() } else { format!("{number:e}") };
        if self.writes_comma { text.replace('.', ",") } else { text }
    }
}
