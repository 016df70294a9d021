//! From units to the codes of a standard. Every code is read back before it is given out.

use core::fmt::{self, Debug, Display, Write};

use unitful_syntax::{
    Buffer, Coefficient, Definition, Exponent, MAX_LENGTH, Prefix, UNITS, lookup_symbol,
};

use super::Standard;
use super::product::{Product, are_equivalent, built_in, size_of};
use crate::describe::{
    CAPACITY, Chain, Nature, Radix, Term, Terms, Unit, has_number, printed_order,
};
use crate::dynamic::powers::{Power, Powers};
use crate::dynamic::{DynError, DynUnits};

/// One factor of a written product.
#[derive(Clone, Copy)]
pub struct Code {
    prefix: Prefix,
    atom: &'static str,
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

/// A text within the parser's limit.
pub struct Text {
    bytes: [u8; MAX_LENGTH],
    len: usize,
}

impl Text {
    #[inline]
    fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }
}

impl Write for Text {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let free = self.bytes.get_mut(self.len..self.len + text.len()).ok_or(fmt::Error)?;
        free.copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}

impl Display for Text {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Debug for Text {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_str(), f)
    }
}

/// Why units cannot be written, with the repair.
type Reason = &'static str;

const ROOT: Reason =
    "it has only whole powers; square the units, or convert to ones without a root";
const DIMENSION: Reason = "it has no unit of this dimension";
const READING: Reason = "it has no such scale; convert to a linear unit first";
const LIMIT: Reason = "the code would pass the limits of the parser; convert to simpler units";

impl Standard {
    #[inline]
    pub(super) fn write(&'static self, units: &DynUnits) -> Result<Text, DynError> {
        let mut text = Text { bytes: [0; MAX_LENGTH], len: 0 };
        let is_scalar = matches!(units.nature(), Nature::Scalar);
        let written = if let Some(code) = self.code_for_whole(units) {
            text.write_str(code).map_err(|_| LIMIT)
        } else if is_scalar {
            self.write_product(units.terms(), &mut text)
        } else {
            (self.print_reading)(units, &mut text).map_err(|_| READING)
        };
        let reads_back = |back: DynUnits| are_equivalent(back.terms(), units.terms());
        match written {
            Ok(()) if self.parse(text.as_str()).is_some_and(reads_back) => Ok(text),
            Ok(()) => Err(if is_scalar { LIMIT } else { READING }),
            Err(reason) => Err(reason),
        }
        .map_err(|reason| DynError::unwritable(units, self.name, reason))
    }

    /// Writes scalar units.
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

    #[inline]
    fn parse(&self, text: &str) -> Option<DynUnits> {
        self.units(Product::new(text, 0, &[])).ok()
    }

    #[inline]
    fn rows(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        (0..).map_while(self.row)
    }

    /// The code of a row for units that are more than a product of codes: a reading, a root, or
    /// the multiple that a code such as `mm[Hg]` is read as.
    #[inline]
    fn code_for_whole(&self, units: &DynUnits) -> Option<&'static str> {
        let terms = units.terms();
        let is_multiple = has_number(terms) && terms.iter().any(|it| it.unit.as_number().is_none());
        let has_root = terms.iter().any(|term| term.exponent.denom() != 1);
        if !is_multiple && !has_root && matches!(units.nature(), Nature::Scalar) {
            return None;
        }
        let symbol = terms.iter().map(|term| term.unit.symbol()).max_by_key(|it| it.len())?;
        let rows = self.rows().filter(|(_, definition)| definition.contains(symbol));
        rows.map(|(code, _)| code).find(|code| self.parse(code).as_ref() == Some(units))
    }

    /// The code that reads as exactly this unit with this prefix.
    #[inline]
    fn code_for(&self, unit: Unit, prefix: Prefix, power: i32) -> Option<Code> {
        let term = Term { unit, prefix, exponent: Exponent::ONE };
        let reads_back = |code: &Code| {
            let back = self.parse(Buffer::<48>::printed(code).as_str());
            back.is_some_and(|back| back.terms().only() == Some(&term))
        };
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
        let mut sorted = [Term::FILLER; CAPACITY];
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
