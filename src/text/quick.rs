//! The quick route, for a plain decimal and built-in units as programs write them: `12.5 km`,
//! `12.5 kilometers`, `9.81 m/s^2`. It returns `None` for any other text and for every error, and
//! the general route then starts over.

use core::slice;

use unitful_syntax::{
    Builtin, Exponent, Number as Written, lookup_name, lookup_symbol, plain_product, split_plain,
};

use super::checks::admit;
use super::symbols::Symbols;
use super::wanted::Wanted;
use crate::describe::{Chain, Term, Unit, dimension_place, place_of};
use crate::dynamic::{DynNumber, DynQuantity, DynUnits};
use crate::factor::SmallFactor;
use crate::number::{Accumulator, DynArithmetic};

/// What the quick route knows of a type whose symbols are all the catalogue's.
#[derive(Clone, Copy)]
pub(super) struct Shortcut {
    /// The factor from coherent units to those of the type, if it is small.
    from_coherent: Option<SmallFactor>,
    /// The index of the type's dimension among those of the catalogue's units.
    dimension: Option<u8>,
    /// The type's unit, if it has only one.
    only: Option<Term>,
    takes_any_lone_unit: bool,
}

impl Shortcut {
    pub const fn of<T: DynArithmetic>(wanted: &Wanted) -> Option<Self> {
        match wanted.target.units {
            Some(units) if T::IS_QUICK && wanted.lookup.is_none() => Some(Self {
                from_coherent: SmallFactor::to(units),
                dimension: place_of(wanted.target.dimension),
                only: units.only().copied(),
                takes_any_lone_unit: wanted.target.takes_any_lone_unit(),
            }),
            _ => None,
        }
    }
}

/// Reads a quantity in the units in which it is written.
#[inline]
pub(super) fn as_written<T: DynNumber>(
    text: &str,
    symbols: &Symbols<'_>,
) -> Option<DynQuantity<T>> {
    let (value, symbol) = number::<T>(text)?;
    let (unit, prefix) = symbols.own.unshadowed(symbol)?;
    let term = Term { unit, prefix, exponent: Exponent::ONE };
    Some(DynQuantity::new(
        T::from_accumulator(&value).ok()?,
        DynUnits::from_terms(Chain::new(&[term])),
    ))
}

/// Reads a quantity, and converts it to the units that are wanted.
#[inline(always)]
pub(super) fn in_units<T: DynNumber>(
    text: &str,
    wanted: &'static Wanted,
    shortcut: Shortcut,
) -> Option<T> {
    let (mut value, units) = number::<T>(text)?;
    match lookup_symbol(units).or_else(|| lookup_name(units)) {
        Some(unit) => convert_one(&mut value, unit, wanted, shortcut)?,
        None => value = convert_product(value, units, wanted, shortcut.from_coherent)?,
    }
    T::from_accumulator(&value).ok().filter(|_| value.total_not_finite().is_none())
}

#[inline(always)]
fn number<T: DynArithmetic>(text: &str) -> Option<(T::Accumulator, &str)> {
    let (is_negative, number, units) = split_plain(text)?;
    let mut value = T::Accumulator::of_written(&Written::Decimal(number));
    if is_negative {
        value.negate_total();
    }
    Some((value, units))
}

#[inline(always)]
fn term(Builtin { index, prefix }: Builtin, exponent: Exponent) -> Term {
    Term { unit: Unit::builtin(index), prefix, exponent }
}

#[inline(always)]
fn convert_one(
    value: &mut impl Accumulator,
    unit: Builtin,
    wanted: &'static Wanted,
    shortcut: Shortcut,
) -> Option<()> {
    let term = term(unit, Exponent::ONE);
    let is_own = |own: &&Term| own.unit == term.unit && own.exponent == Exponent::ONE;
    if let Some(own) = shortcut.only.as_ref().filter(is_own) {
        if own.prefix == term.prefix {
            return Some(());
        }
        if let Some(factor) = SmallFactor::between(term.prefix, own.prefix) {
            value.scale_total(factor);
            return Some(());
        }
    }
    if shortcut.dimension != Some(dimension_place(unit.index as u16)) {
        return None;
    }
    let terms = slice::from_ref(&term);
    if !shortcut.takes_any_lone_unit && wanted.misreading(Chain::new(terms)).is_some() {
        return None;
    }
    convert(value, terms, wanted, shortcut.from_coherent);
    Some(())
}

#[inline(never)]
fn convert_product<V: Accumulator>(
    mut value: V,
    units: &str,
    wanted: &'static Wanted,
    from_coherent: Option<SmallFactor>,
) -> Option<V> {
    let (mut terms, mut len) = ([Term::ONE; 4], 0);
    plain_product(units, |unit, exponent| {
        let term = term(unit, exponent);
        // The general route knows what a degree, an affine unit or a level means in a product.
        term.unit.fraction()?;
        if terms[..len].iter().any(|before| before.has_same_unit(&term)) {
            return None;
        }
        *terms.get_mut(len)? = term;
        len += 1;
        Some(())
    })?;
    admit(Chain::new(&terms[..len]), wanted).ok()?;
    convert(&mut value, &terms[..len], wanted, from_coherent);
    Some(value)
}

#[inline(always)]
fn convert(
    value: &mut impl Accumulator,
    terms: &[Term],
    wanted: &'static Wanted,
    from_coherent: Option<SmallFactor>,
) {
    match from_coherent.and_then(|factor| factor.starting_from(terms)) {
        Some(factor) => value.scale_total(factor),
        None => value.convert_total(wanted.meant(Chain::new(terms)), wanted.terms()),
    }
}
