//! The layout of a product of units: what joins its factors, and what stands around them.

use core::fmt::{self, Write};

use unitful_macros::u;
use unitful_syntax::{Coefficient, Exponent};

use super::figure::Form;
use super::notation::{Division, Factor, Notation, write_text};
use super::scan::{Scanned, scan};
use super::spelled::{Spelled, Symbol};
use crate::describe::{Term, Terms};
use crate::units::Units;

/// The units that follow their number without a space.
const ANGLES: Terms<'static> = <u!(crate "°*′*″")>::TERMS;

/// Units that are ready to be written.
pub struct Product<'a> {
    pub units: &'a Spelled<'a>,
    /// What is written in place of the first factor, if its prefix has changed.
    pub first: Option<(Term, Symbol)>,
}

impl Product<'_> {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.units.len() == 0
    }

    /// Writes the units after a number, with the space between them.
    #[inline]
    pub fn write_after_number(
        &self,
        is_plural: bool,
        notation: &Notation,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let Spelled { factors, numbers, .. } = self.units;
        let is_angle = *factors == [1, 0] && ANGLES.iter().any(|angle| angle == self.units.at(0).0);
        write_text(if is_angle { notation.space_before_angle } else { notation.space }, out)?;
        write_text(notation.around_units[0], out)?;
        // `5 100 m` would be read as 5100 m, and `120 mmHg/(80)` as two values.
        let is_multiple =
            numbers[0] > 0 || numbers[1] > 0 && (factors[0] == 0 || numbers[1] == factors[1]);
        if is_multiple {
            out.write_str(notation.multiple)?;
        }
        self.write_factors(is_plural, notation, out)?;
        write_text(if is_multiple { ")" } else { "" }, out)?;
        write_text(notation.around_units[1], out)
    }

    /// Writes the units without a number. No units write nothing.
    #[inline]
    pub fn write_alone(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
        if self.is_empty() {
            return Ok(());
        }
        write_text(notation.commands[2], out)?;
        write_text(notation.around_units[0], out)?;
        self.write_factors(false, notation, out)?;
        write_text(notation.around_units[1], out)
    }

    #[inline]
    fn write_factors(
        &self,
        is_plural: bool,
        notation: &Notation,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let [above, below] = self.units.factors.map(usize::from);
        let divides_by_number = self.units.numbers[1] > 0;
        let division = match notation.division {
            Division::Slash if above == 0 && !divides_by_number => Division::NegativePowers,
            Division::NegativePowers if divides_by_number => Division::Slash,
            division => division,
        };
        // A number and the unit after it are one divisor, as in `liters per (100 kilometers)`.
        let is_grouped = divides_by_number || division == Division::Slash && below > 1;
        let mut previous: Option<&Term> = None;
        for index in 0..above + below {
            let (original, symbol) = self.units.at(index);
            let (mut term, symbol) =
                self.first.filter(|_| index == 0).unwrap_or((*original, symbol));
            let is_divisor = index >= above && division != Division::NegativePowers;
            if is_divisor {
                term.exponent = term.exponent.negated();
            }
            let follows_number = previous.is_some_and(|it| it.unit.as_number().is_some());
            let is_last_above = index + 1 == above;
            let factor = Factor {
                term,
                symbol,
                is_divisor,
                is_alone: self.units.factors[usize::from(is_divisor)] == 1,
                is_first: index == 0,
                is_plural: is_plural && is_last_above || follows_number && is_divisor,
            };
            let would_merge = previous.is_some_and(|it| (notation.would_merge)(it, &factor));
            let mut is_enclosed = false;
            if is_divisor && (index == above || !is_grouped) {
                out.write_str(match (division, index) {
                    (Division::Per, 0) => "per ",
                    (Division::Per, _) => " per ",
                    (_, 0) => "1/",
                    _ => "/",
                })?;
                is_enclosed = would_merge && !is_grouped;
                write_text(if is_grouped || is_enclosed { "(" } else { "" }, out)?;
            } else if index > 0 {
                let is_number = term.unit.as_number().is_some();
                // In a group, a space could join two names to a third, and `*` never does.
                let is_doubtful =
                    would_merge || is_number || is_divisor && division == Division::Per;
                out.write_str(match notation.division {
                    Division::NegativePowers => notation.times,
                    _ if follows_number && !is_number => " ",
                    _ if is_doubtful => "*",
                    _ => notation.times,
                })?;
            }
            match term.unit.as_number() {
                Some(number) => write_number(number, term.exponent, follows_number, notation, out),
                None => (notation.factor)(notation, &factor, out),
            }?;
            let ends_group = is_grouped && index + 1 == above + below;
            write_text(if is_enclosed || ends_group { ")" } else { "" }, out)?;
            previous = Some(original);
        }
        Ok(())
    }
}

/// Writes a number that the units hold, such as the 100 of `L/(100 km)`.
#[inline]
fn write_number(
    number: Coefficient,
    power: Exponent,
    follows_number: bool,
    notation: &Notation,
    out: &mut dyn Write,
) -> fmt::Result {
    let is_enclosed = follows_number || power != Exponent::ONE;
    write_text(if is_enclosed { "(" } else { "" }, out)?;
    match scan(format_args!("{}e{}", number.digits(), number.power())) {
        Scanned::Figure(figure) if !number.prints_as_power() => {
            let times_ten = figure.needs_power_of_ten().then_some(notation.times_ten_in_units);
            let form = Form { times_ten, ..Form::default() };
            figure.write(form, notation, &mut Points { notation, out })
        }
        _ => notation.ten.write(number.power().into(), out),
    }?;
    write_text(if is_enclosed { ")" } else { "" }, out)?;
    notation.write_power(power, out)
}

/// Escapes decimal points, which siunitx would take for products among units.
struct Points<'a> {
    notation: &'a Notation,
    out: &'a mut dyn Write,
}

impl Write for Points<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| match c {
            '.' => self.notation.write_escaped(".", self.out),
            _ => self.out.write_char(c),
        })
    }
}
