//! The unit codes of other standards. Each has a grammar, and a table that defines its units in the
//! default grammar. The units that it reads are therefore made of built-in units and numbers.

mod scan;
mod spelling;
mod standard;
#[cfg(feature = "ucum")]
mod ucum;
#[cfg(feature = "udunits")]
mod udunits;
mod write;

use core::fmt::{Debug, Display};

use unitful_syntax::{Error, ErrorKind, MAX_LENGTH, QuantityReader};

use self::scan::Scan;
use self::standard::Standard;
use super::ParseError;
use super::sum::Sum;
use super::symbols::Symbols;
use crate::describe::Unit;
use crate::dynamic::{DynError, DynNumber, DynQuantity, DynUnits};

/// A standard for unit codes. [`Registry::with_dialect`](crate::Registry::with_dialect) reads its
/// codes, and [`write`](Self::write) writes them. Each variant needs the feature of its name.
///
/// The [guide](crate::guide::standards) lists where we differ from other implementations.
///
/// ```
/// # #[cfg(feature = "ucum")] {
/// use unitful::Dialect;
/// use unitful::prelude::*;
///
/// let ucum = Registry::new().with_dialect(Dialect::Ucum);
/// assert_eq!(ucum.parse_units("[lb_av]/[in_i]2")?, u!("lb/in^2"));
/// assert_eq!(Dialect::Ucum.write(u!("°F"))?.to_string(), "[degF]");
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// The case-sensitive Unified Code for Units of Measure, as in FHIR, LOINC and DICOM.
    #[cfg(feature = "ucum")]
    Ucum,
    /// UDUNITS-2, as in netCDF files with the CF conventions.
    #[cfg(feature = "udunits")]
    Udunits,
}

impl Dialect {
    /// Returns a value that prints as this standard's code for `units`, which may be a unit type or
    /// [`DynUnits`]. The code has exactly the size of the units. If the standard lacks a unit, the
    /// code builds it from other units and a number.
    ///
    /// # Errors
    ///
    /// Returns an error if the standard cannot express the units, as for a root or a dimension of
    /// your own.
    ///
    /// ```
    /// # #[cfg(feature = "udunits")] {
    /// use unitful::Dialect;
    /// use unitful::prelude::*;
    ///
    /// assert_eq!(Dialect::Udunits.write(u!("kg/(m^2 s)"))?.to_string(), "kg m-2 s-1");
    /// assert!(Dialect::Udunits.write(u!("V/Hz^(1/2)")).is_err());
    /// # }
    /// # Ok::<(), unitful::DynError>(())
    /// ```
    pub fn write<U: Into<DynUnits>>(
        self,
        units: U,
    ) -> Result<impl Display + Debug + use<U>, DynError> {
        self.standard().write(&units.into())
    }

    #[inline]
    fn standard(self) -> &'static Standard {
        match self {
            #[cfg(feature = "ucum")]
            Self::Ucum => &ucum::STANDARD,
            #[cfg(feature = "udunits")]
            Self::Udunits => &udunits::STANDARD,
        }
    }

    /// Reads units. Those that are `registered` count as codes.
    #[inline]
    pub(super) fn units(
        self,
        text: &str,
        registered: &[&'static Unit],
    ) -> Result<DynUnits, ParseError> {
        check_length(text)?;
        self.standard().units(Scan::new(text, 0, registered))
    }

    /// Reads a number and its units. A space always ends the number, since units may start with one.
    pub(super) fn quantity<T: DynNumber>(
        self,
        text: &str,
        symbols: &Symbols<'_>,
    ) -> Result<DynQuantity<T>, ParseError> {
        check_length(text)?;
        let text = text.trim_end();
        let start = text.len() - text.trim_start().len();
        let word = text[start..].find(char::is_whitespace).map_or(text, |len| &text[..start + len]);
        let mut reader = QuantityReader::new(word, symbols.mark).map_err(ParseError::syntax)?;
        let (number, end) = reader.number().map_err(ParseError::syntax)?;
        let rest = text[end..].trim_start();
        let mut scan = Scan::new(text, text.len() - rest.len(), symbols.own.registered);
        if !rest.is_empty() {
            (self.standard().read)(&mut scan)?;
        }
        let sum = Sum::<T>::of_term(text, start, (number, reader.is_negative()), scan.units()?);
        sum.quantity(None, |quantity| quantity)
    }
}

#[inline]
fn check_length(text: &str) -> Result<(), ParseError> {
    match (0..=MAX_LENGTH.min(text.len())).rfind(|&at| text.is_char_boundary(at)) {
        Some(limit) if limit < text.len() => {
            Err(ParseError::syntax(Error::new(ErrorKind::TooLong, text, limit..text.len())))
        }
        _ => Ok(()),
    }
}
