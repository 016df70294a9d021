//! Cells that stand for a missing value.

use std::collections::BTreeSet;

use super::report::{Report, excerpt};

/// Whether a cell is empty, or says in a common way that there is no value.
pub fn is_blank(cell: &str) -> bool {
    let words = ["", "-", "--", "–", "—", "?", "n/a", "#n/a", "nan", "null", "none"];
    cell == "NA" || cell == "na" || words.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// The number in a cell that has no unit and no grouped digits, with either decimal mark.
fn plain_number(cell: &str) -> Option<f64> {
    cell.replace('−', "-").replace(',', ".").parse().ok()
}

/// How many digits stand before the point, if all digits of `number` are nines.
fn leading_nines(number: f64) -> Option<usize> {
    let digits = number.abs().to_string();
    let is_nines = digits.chars().all(|c| matches!(c, '9' | '.'));
    is_nines.then(|| digits.find('.').unwrap_or(digits.len()))
}

/// Whether data sets write `number` for a missing value, and hardly ever measure it: -999, -9999,
/// -999.9 and their kin, and the -999.25 of well logs.
fn is_code(number: f64) -> bool {
    number == -999.25 || number < 0.0 && leading_nines(number) >= Some(3)
}

/// Whether `number` is a code in some data sets and a measurement in others, as 999.9 and -99 are.
fn may_be_code(number: f64) -> bool {
    let least = if number < 0.0 { 2 } else { 3 };
    leading_nines(number) >= Some(least) || [-32768.0, 32767.0, 65535.0].contains(&number)
}

/// What the user has said about missing values.
#[derive(Clone, Default)]
pub struct Missing {
    /// The values of `--missing`.
    pub named: Vec<String>,
    /// Whether `--no-codes` has made -9999 a number like any other.
    pub has_no_codes: bool,
}

impl Missing {
    pub fn includes(&self, cell: &str) -> bool {
        is_blank(cell) || self.is_named(cell) || self.is_code(plain_number(cell))
    }

    fn is_named(&self, cell: &str) -> bool {
        let is_same_number =
            |name| plain_number(name).is_some_and(|it| plain_number(cell) == Some(it));
        self.named.iter().any(|name| name == cell || is_same_number(name))
    }

    /// Whether a bare number is a code, however its cell writes it.
    pub fn is_code(&self, number: Option<f64>) -> bool {
        !self.has_no_codes && number.is_some_and(is_code)
    }
}

/// The codes that a file holds, so that each kind gets one note, however many cells have it.
#[derive(Default)]
pub struct Codes {
    copied: Sightings,
    converted: Sightings,
}

#[derive(Default)]
struct Sightings {
    first_place: Option<String>,
    cells: BTreeSet<String>,
    count: usize,
}

impl Codes {
    /// Counts a cell that is missing, or that holds the `number` of a measurement.
    pub fn watch(
        &mut self,
        cell: &str,
        number: Option<f64>,
        missing: &Missing,
        place: impl FnOnce() -> String,
    ) {
        let sightings = match number {
            _ if missing.has_no_codes => return,
            None if !is_blank(cell) && !missing.is_named(cell) => &mut self.copied,
            Some(number) if may_be_code(number) => &mut self.converted,
            _ => return,
        };
        sightings.first_place.get_or_insert_with(place);
        sightings.count += 1;
        if sightings.cells.len() < 5 {
            sightings.cells.insert(format!("`{}`", excerpt(cell)));
        }
    }

    pub fn report(self, report: &mut Report) {
        let notes = [
            (self.copied, "taken for a missing value and copied; to convert it, give --no-codes"),
            (self.converted, "converted; if it stands for a missing value, name it with --missing"),
        ];
        for (Sightings { first_place, cells, count }, verdict) in notes {
            let Some(place) = first_place else { continue };
            let cells = Vec::from_iter(cells).join(" or ");
            let others = if count > 1 { format!(", in {count} cells,") } else { String::new() };
            report.note(&place, &format!("{cells}{others} is {verdict}"));
        }
    }
}
