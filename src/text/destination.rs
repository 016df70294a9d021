//! Stored values, which pass the checks of text whether or not they are text.

use core::fmt::Display;

use unitful_syntax::{Buffer, Catalog, DecimalMark, QuantityReader};

use super::checks::{admit, stays_finite, unfit};
use super::error::Cause;
use super::symbols::Symbols;
use super::wanted::Wanted;
use super::{ParseError, collect};
use crate::dimension::Dimension;
use crate::dynamic::{DynNumber, DynQuantity, DynUnits, HasInterpretation};
use crate::factor::Conversion;
use crate::number::Working;
use crate::units::Units;

/// What the type into which a stored value is read asks of its units.
#[derive(Clone, Copy)]
pub struct Destination(Option<&'static Wanted>);

impl Destination {
    /// Any built-in units, which are kept.
    pub const ANY: Self = Self(None);

    /// The units `U`, without a tag.
    pub const fn in_units<U: Units>() -> Self {
        Self::with_tag::<U, ()>()
    }

    /// The units `U`, read as the tag `K` reads them.
    pub const fn with_tag<U: Units, K: HasInterpretation>() -> Self {
        Self(Some(Wanted::in_units::<U, K>()))
    }

    /// Any units of the dimension `D`.
    pub const fn of_dimension<D: Dimension>() -> Self {
        Self(Some(Wanted::of_dimension::<D>()))
    }

    /// Reads a quantity with the symbols of the type, but neither checks nor converts it.
    #[cfg(feature = "uncertainty")]
    pub fn parse_as_written(self, text: &str) -> Result<DynQuantity, ParseError> {
        super::read::as_written(text, &self.0.map_or(Symbols::BUILT_IN, Symbols::of))
    }

    /// Reads a quantity with all the checks of the type, but does not convert it. It comes in the
    /// units that the text means, together with the units that the type would convert it to.
    #[cfg(feature = "uncertainty")]
    pub fn parse_unconverted(self, text: &str) -> Result<(DynQuantity, DynUnits), ParseError> {
        let Some(wanted) = self.0 else {
            return text.parse().map(|it: DynQuantity| (it, it.units()));
        };
        if wanted.units.is_some() {
            super::read::in_units::<f64>(text, wanted)?;
        }
        let written = self.parse_as_written(text)?;
        let found = written.units();
        admit(found.terms(), wanted).map_err(|cause| {
            ParseError::new(
                cause,
                text,
                text.len() - text.trim_start().len()..text.trim_end().len(),
            )
        })?;
        let meant = DynUnits::from_terms(wanted.meant(found.terms()));
        let target = wanted.units.map_or_else(|| found.scalar(), DynUnits::from_terms);
        Ok((DynQuantity::new(written.value(), meant), target))
    }

    /// The units of the type, if it has any and `text` is a number alone. The parser would take
    /// that for radians, but whoever edits a file may mean degrees.
    #[inline]
    pub fn units_missing_from(self, text: &str) -> Option<DynUnits> {
        let wanted = self.0?;
        wanted.terms().pop()?;
        let mut reader = QuantityReader::new(text, DecimalMark::Point).ok()?;
        let term = reader.term(&Catalog, |_, _| Ok(())).ok()?;
        term.units.is_empty().then(|| wanted.suggested_units())
    }

    /// Reads the unit string that follows `number` in a pair.
    #[inline]
    pub fn units_after(self, number: &dyn Display, text: &str) -> Result<DynUnits, ParseError> {
        let Some(wanted) = self.0 else { return text.parse() };
        let units = collect::units(text, &Symbols::of(wanted))?;
        let needs_unit =
            wanted.terms().iter().next().is_some() || wanted.dimension.iter().next().is_some();
        if needs_unit && matches!(text.trim(), "" | "1") {
            let number = Buffer::<48>::printed(number);
            let number = number.as_str();
            return Err(ParseError::new(Cause::NoUnit(wanted), number, 0..number.len()));
        }
        match admit(units.terms(), wanted) {
            Ok(()) => Ok(DynUnits::from_terms(wanted.meant(units.terms()))),
            Err(cause) => Err(ParseError::new(cause, text, 0..text.len())),
        }
    }

    /// Converts a pair whose units [`units_after`](Self::units_after) has read. It leaves every bit
    /// of a number that needs no conversion.
    pub fn convert<T: DynNumber>(
        self,
        pair: DynQuantity<T>,
        number: &dyn Display,
    ) -> Result<DynQuantity<T>, ParseError> {
        let Some(wanted) = self.0 else { return Ok(pair) };
        let found = pair.units();
        let target = wanted.units.map_or_else(|| found.scalar(), DynUnits::from_terms);
        if found == target {
            return Ok(pair);
        }
        let value = pair.value().into_working();
        let converted = value.through(&Conversion::between(found.terms(), target.terms()));
        let was_finite = value.as_not_finite().is_none();
        let checked = stays_finite(converted.as_not_finite(), was_finite, self.0);
        match checked.and_then(|()| T::from_converted(converted)) {
            Ok(value) => Ok(DynQuantity::new(value, target)),
            Err(why) => {
                let text = Buffer::<64>::printed(&format_args!("{number} {found}"));
                Err(unfit::<T>(why, self.0, text.as_str(), 0..text.as_str().len()))
            }
        }
    }
}
