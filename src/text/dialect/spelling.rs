//! Spelling units with the numbers and the codes that a standard has.

use core::fmt::Write;

use unitful_syntax::{Buffer, Coefficient, Definition, Exponent, Prefix, UNITS, lookup_symbol};

use super::scan::size_of;
use super::standard::{Code, DIMENSION, LIMIT, ROOT, Reason, Standard, are_equivalent};
use crate::describe::{CAPACITY, Chain, Radix, Term, Terms, Unit, printed_order};
use crate::dynamic::DynUnits;
use crate::dynamic::powers::{Power, Powers};
use crate::text::collect;
use crate::text::symbols::Symbols;

impl Standard {
    /// Writes a code for each of the terms.
    #[inline]
    pub(super) fn write_product(
        &'static self,
        terms: Terms<'_>,
        out: &mut dyn Write,
    ) -> Result<(), Reason> {
        let unused = Code { prefix: Prefix::NONE, atom: "", power: 0 };
        let mut spelling = Spelling {
            standard: self,
            numbers: Powers::EMPTY,
            codes: [unused; MOST_CODES],
            len: 0,
        };
        spelling.product(terms, Prefix::NONE, 1)?;
        let codes = &spelling.codes[..spelling.len];
        (self.print)(spelling.numbers.chain(), codes, out).map_err(|_| LIMIT)
    }

    /// Returns the units that `code` is read as, ignoring its power.
    #[inline]
    pub(super) fn meaning(&self, code: &Code) -> Option<DynUnits> {
        self.parse(Buffer::<48>::printed(code).as_str())
    }

    /// The code that reads as exactly this unit with this prefix.
    #[inline]
    fn code_for(&self, unit: Unit, prefix: Prefix, power: i32) -> Option<Code> {
        let term = Term { unit, prefix, exponent: Exponent::ONE };
        let reads_back =
            |code: &Code| self.meaning(code).is_some_and(|back| back.terms().only() == Some(&term));
        let symbol = unit.symbol();
        let mut candidates = self.rows().filter_map(|(atom, definition)| {
            let own = Prefix::from_symbol(definition.strip_suffix(symbol)?)?;
            Some(Code { prefix: if own == prefix { Prefix::NONE } else { prefix }, atom, power })
        });
        candidates.find(reads_back)
    }
}

const MOST_CODES: usize = 4 * CAPACITY;

/// The numbers and the codes that spell some units.
struct Spelling {
    standard: &'static Standard,
    numbers: Powers<Term>,
    codes: [Code; MOST_CODES],
    len: usize,
}

impl Spelling {
    /// Adds a power of `terms`, in the order in which they print. The first gets `prefix`.
    #[inline]
    fn product(&mut self, terms: Terms<'_>, mut prefix: Prefix, power: i32) -> Result<(), Reason> {
        let mut sorted = [Term::ONE; CAPACITY];
        let len = sorted.iter_mut().zip(terms.iter()).map(|(place, term)| *place = *term).count();
        sorted[..len].sort_unstable_by(printed_order);
        for term in &sorted[..len] {
            let own = whole(term.exponent)?;
            let takes_prefix = own == 1 && term.prefix == Prefix::NONE;
            let prefix = if takes_prefix {
                core::mem::replace(&mut prefix, Prefix::NONE)
            } else {
                term.prefix
            };
            self.unit(term.unit, prefix, own.checked_mul(power).ok_or(LIMIT)?)?;
        }
        self.prefix(prefix, power)
    }

    /// Adds a unit by its own code, or else by its definition, or else by its size.
    #[inline]
    fn unit(&mut self, unit: Unit, prefix: Prefix, power: i32) -> Result<(), Reason> {
        if let Some(number) = unit.as_number() {
            self.number(number, power)?;
        } else if let Some(code) = self.standard.code_for(unit, prefix, power) {
            return self.code(code);
        } else if let Some(code) = self.standard.code_for(unit, Prefix::NONE, power) {
            self.code(code)?;
        } else if let Some(definition) = definition_of(unit) {
            return self.product(definition.terms(), prefix, power);
        } else {
            self.by_size(unit, power)?;
        }
        self.prefix(prefix, power)
    }

    #[inline]
    fn by_size(&mut self, unit: Unit, power: i32) -> Result<(), Reason> {
        let raised = |exponent| whole(exponent)?.checked_mul(power).ok_or(LIMIT);
        let plain = |atom, power| Code { prefix: Prefix::NONE, atom, power };
        let mut size = unit.size();
        while let Some(factor) = size.pop() {
            let power = raised(factor.exponent)?;
            match factor.radix {
                Radix::Prime(prime) => self.number(Coefficient::new(prime, 0).ok_or(LIMIT)?, power),
                Radix::Pi => self.code(plain(self.standard.pi, power)),
                Radix::Ln10 => Err(DIMENSION),
            }?;
        }
        if unit.angle() != 0 {
            self.code(plain("rad", i32::from(unit.angle()) * power))?;
        }
        unit.dimension().iter().try_for_each(|factor| {
            let Term { unit, prefix, .. } = factor.base.unit;
            self.code(
                self.standard.code_for(unit, prefix, raised(factor.exponent)?).ok_or(DIMENSION)?,
            )
        })
    }

    #[inline]
    fn prefix(&mut self, prefix: Prefix, power: i32) -> Result<(), Reason> {
        size_of(prefix).map_or(Ok(()), |(number, count)| self.number(number, count * power))
    }

    #[inline]
    fn number(&mut self, number: Coefficient, power: i32) -> Result<(), Reason> {
        let (unit, exponent) = (Unit::Number(number), Exponent::whole(power));
        Term { unit, prefix: Prefix::NONE, exponent }
            .multiply_into(&mut self.numbers)
            .or(Err(LIMIT))
    }

    #[inline]
    fn code(&mut self, code: Code) -> Result<(), Reason> {
        *self.codes.get_mut(self.len).ok_or(LIMIT)? = code;
        self.len += 1;
        Ok(())
    }
}

#[inline]
fn whole(exponent: Exponent) -> Result<i32, Reason> {
    if exponent.denom() == 1 { Ok(exponent.numer()) } else { Err(ROOT) }
}

/// The units by which the catalogue defines `unit`, such as `mi/hr`, if text can hold them.
#[inline]
fn definition_of(unit: Unit) -> Option<DynUnits> {
    let Definition::Scaled(text) = UNITS[lookup_symbol(unit.symbol())?.index].definition else {
        return None;
    };
    let term = Term { unit, prefix: Prefix::NONE, exponent: Exponent::ONE };
    built_in(text.strip_prefix("1 ").unwrap_or(text))
        .filter(|units| are_equivalent(units.terms(), Chain::new(&[term])))
}

/// Reads `text` by the default grammar.
#[inline]
fn built_in(text: &str) -> Option<DynUnits> {
    collect::units(text, &Symbols::BUILT_IN).ok()
}
