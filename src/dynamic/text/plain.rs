//! The quick route for a plain decimal and one built-in symbol, such as `12.5 km`. It declines all
//! else and every fault, which the general route then reads or explains.

use unitful_syntax::{Exponent, Number as Written, split_plain};

use super::symbols::Symbols;
use super::target::Target;
use super::wanted::Wanted;
use crate::describe::{Chain, Nature, Term};
use crate::dynamic::number::Working;
use crate::dynamic::powers::are_equal;
use crate::dynamic::{DynNumber, DynQuantity, DynUnits};
use crate::factor::Decades;

/// Reads a quantity in the units in which it is written.
#[inline]
pub(super) fn as_written<T: DynNumber>(
    text: &str,
    symbols: &Symbols<'_>,
) -> Option<DynQuantity<T>> {
    let (value, term) = read::<T>(text, symbols)?;
    Some(DynQuantity::new(T::from_working(value).ok()?, DynUnits::of(Chain::new(&[term]))))
}

/// Reads a quantity, and converts it to the units that are wanted.
#[inline(always)]
pub(super) fn in_units<T: DynNumber>(text: &str, wanted: &'static Wanted) -> Option<T> {
    let (value, term) = read::<T>(text, &Symbols::of(wanted))?;
    let value = match change_of_prefix(term, wanted) {
        Some(decades) => value.through_decades(decades),
        None => change_of_unit(value, term, wanted)?,
    };
    T::from_working(value).ok().filter(|_| value.as_not_finite().is_none())
}

#[inline(always)]
fn read<T: DynNumber>(text: &str, symbols: &Symbols<'_>) -> Option<(T::Working, Term)> {
    let (is_negative, number, symbol) = split_plain(text)?;
    let (unit, prefix) = symbols.unshadowed(symbol)?;
    let size = T::from_written(&Written::Decimal(number)).ok()?;
    let value = if is_negative { size.opposite() } else { size };
    Some((value, Term { unit, prefix, exponent: Exponent::ONE }))
}

/// The conversion, if `term` is the unit that is wanted but for a decimal prefix.
#[inline(always)]
fn change_of_prefix(term: Term, wanted: &Wanted) -> Option<Decades> {
    let target = wanted.terms().only()?;
    let is_decimal = term.prefix.radix() == 10 && target.prefix.radix() == 10;
    if !(term.unit == target.unit && target.exponent == Exponent::ONE && is_decimal) {
        return None;
    }
    debug_assert!(term.prefix == target.prefix || matches!(term.unit.nature(), Nature::Scalar));
    Decades::new(term.prefix.power() - target.prefix.power())
}

#[inline(never)]
fn change_of_unit<W: Working>(value: W, term: Term, wanted: &Wanted) -> Option<W> {
    let (found, target) = (Chain::new(core::slice::from_ref(&term)), Target::of(wanted));
    (are_equal(term.unit.dimension(), wanted.dimension) && target.misreading(found).is_none())
        .then(|| value.through_units(target.meant(found), wanted.terms()))
}
