//! Reading quantities and units from text.

mod checks;
mod collect;
#[cfg(any(feature = "serde", feature = "uncertainty"))]
#[cfg_attr(not(feature = "serde"), allow(dead_code))]
mod destination;
#[cfg(any(feature = "ucum", feature = "udunits"))]
mod dialect;
mod error;
mod expecting;
mod header;
mod known_units;
mod message;
mod own_units;
mod quick;
mod read;
mod registry;
mod repair;
mod respelling;
mod sum;
mod symbols;
mod wanted;

use core::str::FromStr;

#[cfg(any(feature = "serde", feature = "uncertainty"))]
pub use self::destination::Destination;
#[cfg(any(feature = "ucum", feature = "udunits"))]
pub use self::dialect::Dialect;
pub use self::error::ParseError;
use self::quick::Shortcut;
pub use self::registry::{Registry, RegistryError};
use self::symbols::Symbols;
use self::wanted::Wanted;
use crate::dimension::Dimension;
use crate::dynamic::{DimensionedQuantity, DynNumber, DynQuantity, DynUnits, HasInterpretation};
use crate::quantity::Quantity;
use crate::units::Units;

/// Reads a quantity in any built-in units, as people type it. The
/// [guide](crate::guide::run_time#text) lists the forms.
///
/// Use [`str::parse`] for other number types and for typed quantities, and a [`Registry`] to read
/// your own units too.
///
/// # Errors
///
/// Returns an error if the text is not a quantity, is ambiguous, or exceeds a
/// [limit](crate::guide::run_time#limits).
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(uparse("9.81 m/s²")?.to_string(), "9.81 m s^-2");
/// assert_eq!(uparse("1h30min")?.to_string(), "90 min");
/// assert!(uparse("1,500 m").is_err());
/// # Ok::<(), unitful::ParseError>(())
/// ```
#[inline]
pub fn uparse(text: &str) -> Result<DynQuantity, ParseError> {
    text.parse()
}

/// Reads a quantity in any units of the dimension, and converts it. The symbols of the type's own
/// units are known too. [`ParseError`] has an example.
impl<T: DynNumber, D: Dimension, U: Units<Dim = D>> FromStr for Quantity<T, D, U> {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read_as::<T, U, ()>(text).map(Self::wrap)
    }
}

/// Reads the number of a quantity in the units `U`, with the tag `K` or with `()`.
#[inline(always)]
pub fn read_as<T: DynNumber, U: Units, K: HasInterpretation>(text: &str) -> Result<T, ParseError> {
    let wanted = const { Wanted::in_units::<U, K>() };
    if let Some(shortcut) = const { Shortcut::of::<T>(Wanted::in_units::<U, K>()) } {
        if let Some(value) = quick::in_units(text, wanted, shortcut) {
            return Ok(value);
        }
    }
    read::in_units(text, wanted)
}

impl<T: DynNumber, D: Dimension> FromStr for DimensionedQuantity<T, D> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read::of_dimension(text)
    }
}

impl<T: DynNumber> FromStr for DynQuantity<T> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read::as_written(text, &Symbols::BUILT_IN)
    }
}

impl FromStr for DynUnits {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        collect::units(text, &Symbols::BUILT_IN)
    }
}
