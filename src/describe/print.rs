//! Printing units, dimensions and quantities.

mod numbers;

use core::cmp::Ordering;
use core::fmt::{self, Alignment, Display, Formatter, Write};

use unitful_syntax::{Exponent, Prefix, would_merge};

pub use self::numbers::{CAPACITY, has_number};
use super::pad::{ZeroPadded, pad, shortfall};
use super::{BasePower, Chain, Term, Terms, from_fn};

/// Units that implement `Display`, for messages.
#[derive(Clone, Copy)]
pub struct Printed<'a>(pub Terms<'a>);

impl Display for Printed<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt_units(self.0, f)
    }
}

/// Prints units as in `kg m^2 s^-2`, or with superscripts under `{:#}`. No units print nothing.
#[inline]
pub fn fmt_units(terms: Terms<'_>, f: &mut Formatter<'_>) -> fmt::Result {
    let superscripts = f.alternate();
    pad(&|out| write_units(terms, false, superscripts, out), Alignment::Left, f)
}

/// Prints a dimension as in `L M T^-2`, or with superscripts under `{:#}`. No dimension prints `1`.
#[inline]
pub fn fmt_dimension(powers: Chain<'_, BasePower>, f: &mut Formatter<'_>) -> fmt::Result {
    let superscripts = f.alternate();
    let text = |out: &mut dyn Write| match powers.iter().next() {
        Some(_) => write_product(powers, superscripts, out),
        None => out.write_char('1'),
    };
    pad(&text, Alignment::Left, f)
}

/// Prints a number and its units.
///
/// `number` gets a formatter with the precision and the `+` of `f`, and nothing else. Width, fill
/// and alignment apply to the whole, and `#` to the units.
#[inline]
pub fn fmt_quantity(
    number: &dyn Fn(&mut Formatter<'_>) -> fmt::Result,
    terms: Terms<'_>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (plus, precision, superscripts) = (f.sign_plus(), f.precision(), f.alternate());
    let number = from_fn(number);
    let text = |out: &mut dyn Write| {
        match (plus, precision) {
            (false, None) => write!(out, "{number}"),
            (true, None) => write!(out, "{number:+}"),
            (false, Some(precision)) => write!(out, "{number:.precision$}"),
            (true, Some(precision)) => write!(out, "{number:+.precision$}"),
        }?;
        if takes_space(terms) {
            out.write_char(' ')?;
        }
        write_units(terms, true, superscripts, out)
    };
    if f.sign_aware_zero_pad() {
        text(&mut ZeroPadded { zeros: shortfall(&text, f)?, out: f })
    } else {
        pad(&text, Alignment::Right, f)
    }
}

#[inline]
fn write_units(
    terms: Terms<'_>,
    follows_value: bool,
    superscripts: bool,
    out: &mut dyn Write,
) -> fmt::Result {
    if has_number(terms) {
        return numbers::write(terms, follows_value, superscripts, out);
    }
    write_product(terms, superscripts, out)
}

#[inline]
fn takes_space(terms: Terms<'_>) -> bool {
    match terms.only() {
        Some(Term { unit, prefix: Prefix::NONE, exponent: Exponent::ONE }) => {
            !matches!(unit.symbol(), "°" | "′" | "″")
        }
        _ => terms.iter().next().is_some(),
    }
}

/// One factor of a printed product.
pub trait Factor {
    fn exponent(&self) -> Exponent;

    /// The order among factors whose exponents have one sign.
    fn order(&self, other: &Self) -> Ordering;

    fn write_symbol(&self, out: &mut dyn Write) -> fmt::Result;

    /// Whether a space before `next` would be misread: `° F` is degrees Fahrenheit.
    fn needs_star(&self, _next: &Self) -> bool {
        false
    }
}

impl Factor for Term {
    #[inline]
    fn exponent(&self) -> Exponent {
        self.exponent
    }

    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        let is_base = |term: &Self| {
            term.unit.dimension().only().is_some_and(|power| power.exponent == Exponent::ONE)
        };
        (is_base(self).cmp(&is_base(other)))
            .then_with(|| compare_names(self.unit.name(), other.unit.name()))
            .then_with(|| millibits(self.prefix).cmp(&millibits(other.prefix)))
            .then_with(|| self.unit.symbol().cmp(other.unit.symbol()))
    }

    #[inline]
    fn write_symbol(&self, out: &mut dyn Write) -> fmt::Result {
        out.write_str(self.prefix.symbol())?;
        out.write_str(self.unit.symbol())
    }

    #[inline]
    fn needs_star(&self, next: &Self) -> bool {
        let has_power = next.exponent != Exponent::ONE;
        let is_temperature = next.unit.dimension().only().is_some_and(|power| {
            power.exponent == Exponent::ONE && power.base.name == "Temperature"
        });
        self.exponent == Exponent::ONE
            && (self.unit.symbol() == "°" && is_temperature && !has_power
                || would_merge(
                    (self.prefix, self.unit.symbol()),
                    (next.prefix, next.unit.symbol()),
                    has_power,
                ))
    }
}

impl Factor for BasePower {
    #[inline]
    fn exponent(&self) -> Exponent {
        self.exponent
    }

    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        (self.base.rank.cmp(&other.base.rank))
            .then_with(|| compare_names(self.base.name, other.base.name))
            .then_with(|| self.base.symbol.cmp(other.base.symbol))
    }

    #[inline]
    fn write_symbol(&self, out: &mut dyn Write) -> fmt::Result {
        out.write_str(self.base.symbol)
    }
}

#[inline]
fn compare_names(left: &str, right: &str) -> Ordering {
    let lower = |byte: u8| byte.to_ascii_lowercase();
    left.bytes().map(lower).cmp(right.bytes().map(lower))
}

/// The binary logarithm of a prefix in thousandths, which orders decimal and binary ones together.
#[inline]
fn millibits(prefix: Prefix) -> i32 {
    i32::from(prefix.power()) * if prefix.radix() == 10 { 3322 } else { 1000 }
}

/// Which of two factors is printed first.
pub fn printed_order<F: Factor>(left: &F, right: &F) -> Ordering {
    let is_negative = |factor: &F| factor.exponent().numer() < 0;
    is_negative(left).cmp(&is_negative(right)).then_with(|| left.order(right))
}

/// Writes the factors in order. With nowhere to sort them, each round looks for the next one.
fn write_product<F: Factor>(
    factors: Chain<'_, F>,
    superscripts: bool,
    out: &mut dyn Write,
) -> fmt::Result {
    // The position settles ties, so that two units that look alike are both printed.
    let order = |left: &(usize, &F), right: &(usize, &F)| {
        printed_order(left.1, right.1).then(left.0.cmp(&right.0))
    };
    let mut previous = None;
    while let Some(next) = (factors.iter().enumerate())
        .filter(|candidate| previous.is_none_or(|previous| order(candidate, &previous).is_gt()))
        .min_by(order)
    {
        if let Some((_, before)) = previous.replace(next) {
            out.write_char(if before.needs_star(next.1) { '*' } else { ' ' })?;
        }
        next.1.write_symbol(out)?;
        write_exponent(next.1.exponent(), superscripts, out)?;
    }
    Ok(())
}

#[inline]
fn write_exponent(exponent: Exponent, superscripts: bool, out: &mut dyn Write) -> fmt::Result {
    match (exponent.numer(), exponent.denom()) {
        (1, 1) => Ok(()),
        (whole, 1) if superscripts => {
            if whole < 0 {
                out.write_char('⁻')?;
            }
            write_superscript(whole.unsigned_abs(), out)
        }
        (whole, 1) => write!(out, "^{whole}"),
        // Unicode has no superscript fraction that would parse back.
        (numer, denom) => write!(out, "^({numer}/{denom})"),
    }
}

#[inline]
fn write_superscript(number: u32, out: &mut dyn Write) -> fmt::Result {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    if number >= 10 {
        write_superscript(number / 10, out)?;
    }
    out.write_char(DIGITS[number as usize % 10])
}

#[cfg(test)]
mod tests;
