//! The number in a cell, with the decimal mark of the file.

use unitful::ParseError;
use unitful::prelude::*;

use super::layout::Layout;
use super::missing::Missing;
use super::notation::Notation;
use super::report::excerpt;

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

/// What a cell shows of the decimal mark.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    /// The cell has one reading, with this mark, as `1,5` and `1.234.567` have.
    Shows(char),
    /// The cell would hold a fraction if this were the mark, and else thousands, as `1.250` does.
    Allows(char),
}

fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

pub struct Cells {
    notation: Notation,
    pub missing: Missing,
    with_point: Registry,
    with_comma: Registry,
    /// `None` if the file does not show it.
    mark: Option<char>,
    /// Whether the other mark is known to group digits, so that `1,500` or `1.500` is fifteen hundred.
    groups_digits: bool,
    writes_comma: bool,
}

impl Cells {
    /// Cells whose decimal mark is not known yet.
    pub fn new(notation: Notation, missing: Missing) -> Self {
        let with_point = notation.registry();
        let with_comma = with_point.clone().with_decimal_comma();
        Self {
            notation,
            missing,
            with_point,
            with_comma,
            mark: None,
            groups_digits: false,
            writes_comma: false,
        }
    }

    /// Takes the decimal mark that is `given`, or else that of the columns that are `measured`.
    /// Any other column may hold lists, versions or addresses, whose marks say nothing.
    pub fn learn_mark(&mut self, given: Option<char>, layout: &Layout, measured: &[usize]) {
        let evidence_in = |indices: &[usize]| -> Vec<Evidence> {
            let cells = indices.iter().flat_map(|&index| layout.first_cells(index));
            cells.filter_map(|cell| self.evidence(cell)).collect()
        };
        let found = evidence_in(measured);
        let anywhere = evidence_in(&Vec::from_iter(0..layout.header.cells.len()));
        let count = |wanted| found.iter().filter(|&&it| it == wanted).count();
        let shows = |mark| count(Evidence::Shows(mark));
        let suits = |mark| shows(mark) + count(Evidence::Allows(mark));
        // One slip of the hand must not make all other numbers a thousand times as large.
        let is_proven =
            |mark| shows(other_mark(mark)) == 0 && shows(mark) >= suits(other_mark(mark)).max(1);

        (self.mark, self.groups_digits) = match given {
            Some(mark) => (Some(mark), true),
            // Where commas separate the cells, the mark is a point unless most numbers say otherwise.
            None if layout.delimiter == b',' && shows(',') <= suits('.') => {
                (Some('.'), is_proven('.'))
            }
            None if layout.delimiter == b',' => (is_proven(',').then_some(','), false),
            None => {
                let mark = ['.', ','].into_iter().find(|&mark| is_proven(mark));
                (mark, mark.is_some())
            }
        };
        // Whole numbers show no mark, so their results follow the rest of the file.
        let is_shown = |mark| anywhere.contains(&Evidence::Shows(mark));
        self.writes_comma = self.mark.map_or(is_shown(',') && !is_shown('.'), |mark| mark == ',');
    }

    fn evidence(&self, cell: &str) -> Option<Evidence> {
        let number = cell.split(char::is_alphabetic).next()?.trim_end();
        let last = number.chars().rfind(|c| matches!(c, '.' | ','))?;
        // `3.` is an ordinal.
        if number.ends_with(last) {
            return None;
        }
        let value =
            |registry: &Registry| registry.parse(cell).ok().map(|it: DynQuantity| it.value());
        match (value(&self.with_point), value(&self.with_comma)) {
            (None, None) => None,
            (first, Some(second)) if first != Some(second) => Some(Evidence::Allows(last)),
            _ if number.matches(last).count() == 1 => Some(Evidence::Shows(last)),
            _ => Some(Evidence::Shows(other_mark(last))),
        }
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
        if let Some(mark) = self.mark.filter(|&mark| cell.contains(other_mark(mark))) {
            if self.evidence(cell) == Some(Evidence::Shows(other_mark(mark))) {
                return Err(format!(
                    "`{}` does not have the decimal mark of the file, which is `{mark}`; correct the \
                     cell, or give --decimal-comma or --decimal-point",
                    excerpt(cell)
                ));
            }
        }
        let result = match self.mark {
            Some(',') if self.groups_digits || !cell.contains('.') => comma(),
            Some('.') if self.groups_digits => point().or_else(|error| {
                // Only a number with two readings fails with one mark and not with the other.
                comma().map_err(|_| error)?;
                parse(&self.with_point, &cell.replacen(',', "", 1))
            }),
            _ => match (point(), comma()) {
                (Ok(first), _) if self.mark == Some('.') => Ok(first),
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
