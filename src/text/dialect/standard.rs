//! What reading and writing share: the description of a standard, and of one code in it.

use core::fmt::{self, Display};

use unitful_syntax::Prefix;

use super::scan::{Scan, is_near};
use crate::describe::Terms;
use crate::dynamic::DynUnits;
use crate::factor::Conversion;
use crate::number::Scaling;
use crate::text::ParseError;

/// The grammar and the table of one dialect.
pub struct Standard {
    pub name: &'static str,
    /// Reads the rest of the text.
    pub read: fn(&mut Scan<'_>) -> Result<(), ParseError>,
    /// Returns the code and the definition in a row of the table. Writing prefers earlier rows.
    pub row: fn(usize) -> Option<(&'static str, &'static str)>,
    /// The code for π.
    pub pi: &'static str,
    /// Prints a product of numbers and codes.
    pub print: fn(Terms<'_>, &[Code], &mut dyn fmt::Write) -> fmt::Result,
    /// Prints an affine unit or a level that has no row, if the grammar can define one.
    pub print_reading: fn(&'static Self, &DynUnits, &mut dyn fmt::Write) -> fmt::Result,
}

impl Standard {
    #[inline]
    pub fn units(&self, mut scan: Scan<'_>) -> Result<DynUnits, ParseError> {
        (self.read)(&mut scan)?;
        scan.units().map(DynUnits::from_terms)
    }
}

/// One factor of a written product.
#[derive(Clone, Copy)]
pub struct Code {
    pub prefix: Prefix,
    pub atom: &'static str,
    pub power: i32,
}

/// Prints the code without its power.
impl Display for Code {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let prefix = self.prefix.symbol();
        write!(f, "{}{}", if prefix.is_ascii() { prefix } else { "u" }, self.atom)
    }
}

/// Why units cannot be written, with the repair.
pub type Reason = &'static str;

pub const ROOT: Reason =
    "it has only whole powers; square the units, or convert to ones without a root";
pub const DIMENSION: Reason = "it has no unit of this dimension";
pub const READING: Reason = "it has no such scale; convert to a linear unit first";
pub const LIMIT: Reason = "the code would pass the limits of the parser; convert to simpler units";

/// Whether two units have one dimension, and give each quantity the same number.
#[inline]
pub fn are_equivalent(left: Terms<'_>, right: Terms<'_>) -> bool {
    let conversion = &Conversion::between(left, right);
    DynUnits::from_terms(left).dimension() == DynUnits::from_terms(right).dimension()
        && [1.0, 2.0].into_iter().all(|x| is_near(conversion.apply(x), x))
}
