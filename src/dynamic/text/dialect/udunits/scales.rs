//! Origins and logarithms. Each is read where a built-in affine unit or level is that scale.

use core::fmt::{self, Write};

use unitful_syntax::{Coefficient, Exponent, Prefix, UNITS};

use super::STANDARD;
use super::tokens::{after_shift, is_space, number_len, strip_in_any_case};
use crate::describe::{Chain, Nature, Term, Unit};
use crate::dynamic::text::dialect::product::{Product, is_near};
use crate::dynamic::{DynUnits, ParseError};
use crate::factor::Conversion;
use crate::number::Scaling;

pub const NO_LEVEL: &str = "has no size here: no built-in level has that base and that reference; \
                            convert the values to a linear unit";
const DATE: &str = "has no size: it is a date, not a unit; read the unit before the origin, and \
                    add the values to that date";
const NO_SCALE: &str = "has no size here: no built-in scale has that origin; add the origin to the \
                        values, and read the unit alone";
const NO_ORIGIN: &str = "is no origin; write one number, as in `K @ 273.15`";

/// Each built-in affine unit and level.
#[inline]
fn readings() -> impl Iterator<Item = DynUnits> {
    let units = (0..UNITS.len()).map(Unit::builtin);
    let terms = units.map(|unit| Term { unit, prefix: Prefix::NONE, exponent: Exponent::ONE });
    terms
        .filter(|term| !matches!(term.unit.nature(), Nature::Scalar))
        .map(|term| DynUnits::of(Chain::new(&[term])))
}

/// Moves the zero of what was read to the origin that the rest of the text gives.
#[inline]
pub fn shift(product: &mut Product<'_>) -> Result<(), ParseError> {
    let units = &product.finish()?;
    let (shift, dimension) = (product.at, units.dimension());
    let origin = after_shift(product.rest()).unwrap_or_default().trim_start_matches(is_space);
    product.at = product.text.len();
    if dimension == crate::catalog::dimensions::TimeDim {
        return Err(product.refusal(product.start, DATE));
    }
    let origin = (origin.parse::<f64>().ok())
        .filter(|value| number_len(origin) == origin.len() && value.is_finite())
        .ok_or_else(|| product.refusal(shift, NO_ORIGIN))?;
    if origin == 0.0 {
        return Ok(());
    }
    let is_linear = |units: &DynUnits| !matches!(units.nature(), Nature::Level { .. });
    let is_it = |scale: &DynUnits| {
        let conversion = &Conversion::between(units.terms(), scale.terms());
        is_near(conversion.factor_f64(), 1.0) && is_near(conversion.apply(origin) + origin, origin)
    };
    (readings().chain([units.scalar()]))
        .filter(|scale| is_linear(units) && is_linear(scale) && scale.dimension() == dimension)
        .find(is_it)
        .map(|scale| product.replace(&scale))
        .ok_or_else(|| product.refusal(product.start, NO_SCALE))
}

/// The length of the `lg(re` or its like that `text` starts with.
#[inline]
pub fn logarithm_len(text: &str) -> Option<usize> {
    let rest = ["log", "lg", "ln", "lb"].iter().find_map(|name| text.strip_prefix(name))?;
    let rest = rest.trim_start_matches(is_space).strip_prefix('(')?.trim_start_matches(is_space);
    let rest = strip_in_any_case(rest, "re")?;
    Some(text.len() - rest.strip_prefix(':').unwrap_or(rest).len())
}

/// Whether a logarithm is to the base 10.
#[inline]
pub fn is_decimal(logarithm: &str) -> bool {
    !logarithm.starts_with("ln") && !logarithm.starts_with("lb")
}

/// The built-in level with this reference, and how many of it make a decade.
#[inline]
pub fn level_with(reference: &DynUnits) -> Option<(Unit, Coefficient)> {
    let is_scalar = matches!(reference.nature(), Nature::Scalar);
    readings().find_map(|level| {
        let Nature::Level { per_decade } = level.nature() else { return None };
        let size = || Conversion::of_intervals(level.terms(), reference.terms()).factor_f64();
        (is_scalar && level.dimension() == reference.dimension() && is_near(size(), 1.0))
            .then_some((level.terms().only()?.unit, Coefficient::new(per_decade.into(), 0)?))
    })
}

/// Prints `bar @ 1.01325` or `0.05 lg(re V)`.
pub fn print(units: &DynUnits, out: &mut dyn Write) -> fmt::Result {
    let scalar = units.scalar();
    let write_scalar =
        |out: &mut dyn Write| STANDARD.write_product(scalar.terms(), out).map_err(|_| fmt::Error);
    match units.nature() {
        Nature::Level { per_decade } => {
            let reference = Conversion::of_intervals(units.terms(), scalar.terms()).factor_f64();
            write!(out, "{} lg(re {reference:e} ", 1.0 / f64::from(per_decade))?;
            write_scalar(out)?;
            out.write_char(')')
        }
        _ => {
            write_scalar(out)?;
            write!(out, " @ {}", (&Conversion::between(units.terms(), scalar.terms())).apply(0.0))
        }
    }
}
