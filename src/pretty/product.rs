//! The layout of a product of units: the order of its factors, and what joins them.

use core::cmp::Ordering;
use core::fmt::{self, Write};

use unitful_syntax::{Coefficient, Exponent, Prefix};

use super::figure::Form;
use super::notation::{Division, Factor, Notation, write_text};
use super::scan::{Scanned, scan};
use crate::describe::{BasePower, Term, Terms, printed_order};

/// The factors in the order in which people write them. With nowhere to sort them, each step looks
/// for the next one.
#[inline]
pub fn in_order(terms: Terms<'_>) -> impl Iterator<Item = &Term> {
    // The position settles ties, so that two units that look alike are both printed.
    let order = |left: &(usize, &Term), right: &(usize, &Term)| match left.0.cmp(&right.0) {
        Ordering::Equal => Ordering::Equal,
        by_position => (rank(left.1).cmp(&rank(right.1)))
            .then_with(|| printed_order(left.1, right.1))
            .then(by_position),
    };
    let mut previous = None;
    core::iter::from_fn(move || {
        let is_later = |it: &(usize, &Term)| previous.is_none_or(|last| order(it, &last).is_gt());
        let next = terms.iter().enumerate().filter(is_later).min_by(order)?;
        previous = Some(next);
        Some(next.1)
    })
}

/// Gives `N·m`, `t·km`, `mg/(kg·d)`, `W/(m·K)` and `W/(m²·sr)`. Equal ranks go by name.
#[inline]
fn rank(term: &Term) -> u8 {
    let mut dimension = term.unit.dimension();
    let kind = match (dimension.pop(), dimension.pop()) {
        (None, _) if term.unit.as_number().is_some() => 0,
        (None, _) if is_divisor(term) => 6,
        (Some(BasePower { base, exponent: Exponent::ONE }), None) => match base.name {
            "Mass" => 2,
            "Time" => 4,
            "Temperature" => 5,
            _ => 3,
        },
        _ => 1,
    };
    8 * u8::from(is_divisor(term)) + kind
}

#[inline]
fn is_divisor(term: &Term) -> bool {
    term.exponent.numer() < 0
}

/// Units that are ready to be written.
pub struct Product<'a> {
    terms: Terms<'a>,
    /// What is written in place of the first factor, if its prefix has changed.
    pub first: Option<Term>,
    /// How many factors are above the line, and how many below.
    factors: [usize; 2],
    /// How many of those are numbers.
    numbers: [usize; 2],
}

impl<'a> Product<'a> {
    #[inline]
    pub fn new(terms: Terms<'a>) -> Self {
        let (mut factors, mut numbers) = ([0; 2], [0; 2]);
        for term in terms.iter() {
            factors[usize::from(is_divisor(term))] += 1;
            numbers[usize::from(is_divisor(term))] += usize::from(term.unit.as_number().is_some());
        }
        Self { terms, first: None, factors, numbers }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.factors == [0; 2]
    }

    /// Writes the units after a number, with the space between them.
    #[inline]
    pub fn write_after_number(
        &self,
        is_plural: bool,
        notation: &Notation,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let is_angle = self.terms.only().is_some_and(|term| {
            (term.prefix, term.exponent) == (Prefix::NONE, Exponent::ONE)
                && matches!(term.unit.symbol(), "°" | "′" | "″")
        });
        write_text(if is_angle { notation.space_before_angle } else { notation.space }, out)?;
        write_text(notation.around_units[0], out)?;
        // `5 100 m` would be read as 5100 m, and `120 mmHg/(80)` as two values.
        let is_multiple = self.numbers[0] > 0
            || self.numbers[1] > 0 && (self.factors[0] == 0 || self.numbers[1] == self.factors[1]);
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
        let ([above, below], divides_by_number) = (self.factors, self.numbers[1] > 0);
        let division = match notation.division {
            Division::Slash if above == 0 && !divides_by_number => Division::NegativePowers,
            Division::NegativePowers if divides_by_number => Division::Slash,
            division => division,
        };
        // A number and the unit after it are one divisor, as in `liters per (100 kilometers)`.
        let is_grouped = divides_by_number || division == Division::Slash && below > 1;
        let mut previous: Option<&Term> = None;
        for (index, original) in in_order(self.terms).take(above + below).enumerate() {
            let mut term = *self.first.as_ref().filter(|_| index == 0).unwrap_or(original);
            let is_divisor = index >= above && division != Division::NegativePowers;
            if is_divisor {
                term.exponent = term.exponent.negated();
            }
            let follows_number = previous.is_some_and(|it| it.unit.as_number().is_some());
            let is_last_above = index + 1 == above;
            let factor = Factor {
                term,
                is_divisor,
                is_alone: self.factors[usize::from(is_divisor)] == 1,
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
            let form = Form { is_scientific: figure.needs_power_of_ten(), ..Form::default() };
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
            '.' => (self.notation.character)(c, self.out),
            _ => self.out.write_char(c),
        })
    }
}
