//! Origins and logarithms. Each is read where a built-in affine unit or level has that zero.

use unitful_syntax::{Coefficient, ErrorKind, Exponent, Prefix, UNITS};

use super::tokens::{after_shift, is_space, number_len, strip_in_any_case};
use crate::catalog::dimensions::TimeDim;
use crate::describe::{Chain, Nature, Term, Terms, Unit};
use crate::dimension::Dimension;
use crate::dynamic::DynUnits;
use crate::dynamic::dimension::has_dimension;
use crate::factor::Conversion;
use crate::number::{Between, Scaling};
use crate::text::ParseError;
use crate::text::collect::Factors;
use crate::text::dialect::scan::{Scan, is_near};

pub const NO_LEVEL: &str = "has no size here: no built-in level has that base and that reference; \
                            convert the values to a linear unit";
const DATE: &str = "has no size: it is a date, not a unit; read the unit before the origin, and \
                    add the values to that date";
const NO_SCALE: &str = "has no size here: no built-in scale has that origin; add the origin to the \
                        values, and read the unit alone";
const NO_ORIGIN: &str = "is no origin; write one number, as in `K @ 273.15`";

/// Each built-in affine unit and level.
#[inline]
fn readings() -> impl Iterator<Item = Term> {
    let units = (0..UNITS.len()).map(Unit::builtin);
    let terms = units.map(|unit| Term { unit, prefix: Prefix::NONE, exponent: Exponent::ONE });
    terms.filter(|term| !matches!(term.unit.nature(), Nature::Scalar))
}

/// Moves the zero of what was read to the origin that the rest of the text gives.
#[inline(never)]
pub fn shift(scan: &mut Scan<'_>) -> Result<(), ParseError> {
    let (units, shift) = (scan.units()?, scan.at);
    let origin = after_shift(scan.rest()).unwrap_or_default().trim_start_matches(is_space);
    let refusal = |start, words| scan.error(ErrorKind::Other(words), start..scan.text.len());
    if has_dimension(units, <TimeDim as Dimension>::POWERS) {
        return Err(refusal(scan.start, DATE));
    }
    let origin = (origin.parse::<f64>().ok())
        .filter(|value| number_len(origin) == origin.len() && value.is_finite())
        .ok_or_else(|| refusal(shift, NO_ORIGIN))?;
    if origin != 0.0 {
        let scale = shifted(units, origin).ok_or_else(|| refusal(scan.start, NO_SCALE))?;
        scan.replace(scale.terms());
    }
    scan.at = scan.text.len();
    Ok(())
}

/// The units that read `x` where `units` read `x + origin`. Of several, it is those with the
/// simplest tick: `Pa @ 101325` is `kPag/1000`.
#[inline]
fn shifted(units: Terms<'_>, origin: f64) -> Option<DynUnits> {
    let is_level = |units: Terms<'_>| matches!(units.nature(), Nature::Level { .. });
    let has_origin =
        |scale: Terms<'_>| is_near(Between(scale, units).apply(0.0), origin) && !is_level(scale);
    if is_level(units) {
        return None;
    } else if has_origin(units.interval()) {
        return Some(DynUnits::from_terms(units.interval()));
    }
    let with_tick = |term: Term| {
        let scale = Chain::new(core::slice::from_ref(&term));
        if !has_dimension(units, term.unit.dimension()) || !has_origin(scale) {
            return None;
        }
        let size = Conversion::of_intervals(units, scale);
        Some((term, if is_near(size.factor_f64(), 1.0) { (1, 1) } else { size.fraction()? }))
    };
    let (scale, (numer, denom)) =
        readings().filter_map(with_tick).min_by_key(|&(_, (numer, denom))| numer.max(denom))?;
    let mut factors = Factors::Alone(scale);
    for (number, power) in [(numer, 1), (denom, -1)] {
        factors.push(
            (Unit::Number(Coefficient::new(number, 0)?), Prefix::NONE),
            Exponent::whole(power),
        );
    }
    factors.fault().is_none().then(|| DynUnits::from_terms(factors.terms()))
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
#[inline(never)]
pub fn level_with(reference: Terms<'_>) -> Option<(Unit, Coefficient)> {
    readings().find_map(|level| {
        let Nature::Level { per_decade } = level.unit.nature() else { return None };
        let size = || Between(Chain::new(&[level]), reference).apply_to_difference(1.0);
        (has_dimension(reference, level.unit.dimension()) && is_near(size(), 1.0))
            .then_some((level.unit, Coefficient::new(per_decade.into(), 0)?))
    })
}
