//! Writes units as the codes of a standard. Each code is parsed again and compared before it is
//! returned.

use core::fmt::{self, Debug, Display, Write};

use unitful_syntax::{MAX_LENGTH, Prefix};

use super::scan::Scan;
use super::standard::{Code, LIMIT, READING, Standard, are_equivalent};
use crate::describe::{Nature, has_number};
use crate::dynamic::{DynError, DynUnits};

/// A text within the parser's limit.
pub struct Text {
    bytes: [u8; MAX_LENGTH],
    len: usize,
}

impl Text {
    #[inline]
    fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }
}

impl Write for Text {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let free = self.bytes.get_mut(self.len..self.len + text.len()).ok_or(fmt::Error)?;
        free.copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}

impl Display for Text {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Debug for Text {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_str(), f)
    }
}

impl Standard {
    #[inline]
    pub(super) fn write(&'static self, units: &DynUnits) -> Result<Text, DynError> {
        let mut text = Text { bytes: [0; MAX_LENGTH], len: 0 };
        let is_scalar = matches!(units.nature(), Nature::Scalar);
        let written = if let Some(code) = self.code_for_whole(units) {
            write!(text, "{code}").map_err(|_| LIMIT)
        } else if is_scalar {
            self.write_product(units.terms(), &mut text)
        } else {
            (self.print_reading)(self, units, &mut text).map_err(|_| READING)
        };
        let reads_back = |back: DynUnits| are_equivalent(back.terms(), units.terms());
        match written {
            Ok(()) if self.parse(text.as_str()).is_some_and(reads_back) => Ok(text),
            Ok(()) if is_scalar || self.has_scale_of(units) => Err(LIMIT),
            Ok(()) => Err(READING),
            Err(reason) => Err(reason),
        }
        .map_err(|reason| DynError::unwritable(units, self.name, reason))
    }

    /// Whether `units` have a tick, and could be written without it.
    #[inline]
    fn has_scale_of(&'static self, units: &DynUnits) -> bool {
        let (scale, tick) = units.terms().split_tick();
        tick.iter().next().is_some() && self.write(&DynUnits::from_terms(scale)).is_ok()
    }

    #[inline]
    pub(super) fn parse(&self, text: &str) -> Option<DynUnits> {
        self.units(Scan::new(text, 0, &[])).ok()
    }

    #[inline]
    pub(super) fn rows(&self) -> impl Iterator<Item = (&'static str, &'static str)> + Clone {
        (0..).map_while(self.row)
    }

    /// Finds a single code for units that a product of codes cannot express: an affine unit, a
    /// level, a root, or a multiple such as the `133.322 Pa` of `mm[Hg]`. A prefix may stand for
    /// the number in `0.001 °C`.
    #[inline]
    fn code_for_whole(&self, units: &DynUnits) -> Option<Code> {
        let terms = units.terms();
        let is_multiple = has_number(terms) && terms.iter().any(|it| it.unit.as_number().is_none());
        let has_root = terms.iter().any(|term| term.exponent.denom() != 1);
        if !is_multiple && !has_root && matches!(units.nature(), Nature::Scalar) {
            return None;
        }
        let symbol = terms.iter().map(|term| term.unit.symbol()).max_by_key(|it| it.len())?;
        let rows = self.rows().filter(|(_, definition)| definition.contains(symbol));
        let has_tick = terms.split_tick().1.iter().next().is_some();
        let prefixes = Prefix::all().filter(|&it| has_tick && it != Prefix::NONE);
        [Prefix::NONE]
            .into_iter()
            .chain(prefixes)
            .flat_map(|prefix| rows.clone().map(move |(atom, _)| Code { prefix, atom, power: 1 }))
            .find(|code| self.meaning(code).as_ref() == Some(units))
    }
}
