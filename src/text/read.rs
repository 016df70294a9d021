//! Reading a quantity into each of the three types. All three go through one [`Sum`].

use unitful_syntax::DecimalMark;

use super::sum::Sum;
use super::symbols::Symbols;
use super::wanted::Wanted;
use super::{ParseError, quick};
use crate::dimension::Dimension;
use crate::dynamic::{DimensionedQuantity, DynNumber, DynQuantity};

/// Reads a quantity in the units in which it is written.
#[inline(never)]
pub(super) fn as_written<T: DynNumber>(
    text: &str,
    symbols: &Symbols<'_>,
) -> Result<DynQuantity<T>, ParseError> {
    if T::IS_QUICK && symbols.mark == DecimalMark::Point {
        if let Some(quantity) = quick::as_written(text, symbols) {
            return Ok(quantity);
        }
    }
    let mut sum = Sum::<T>::new(text);
    sum.read(symbols)?;
    sum.quantity(None, |quantity| quantity)
}

/// Reads a quantity of one dimension, in scalar units.
#[inline(never)]
pub(super) fn of_dimension<T: DynNumber, D: Dimension>(
    text: &str,
) -> Result<DimensionedQuantity<T, D>, ParseError> {
    let (mut sum, wanted) = (Sum::<T>::new(text), Wanted::of_dimension::<D>());
    sum.read_for_type(wanted)?;
    sum.make_scalar();
    sum.quantity(Some(wanted), DimensionedQuantity::from_scalar)
}

/// Reads a quantity, and converts it to the units that are wanted.
#[inline(never)]
pub(super) fn in_units<T: DynNumber>(text: &str, wanted: &'static Wanted) -> Result<T, ParseError> {
    let mut sum = Sum::<T>::new(text);
    sum.read_for_type(wanted)?;
    sum.convert(wanted)
}
