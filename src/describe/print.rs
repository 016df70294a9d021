//! Printing units, dimensions and quantities in the stored format, which is that of `{}`.

mod misread;
mod numbers;
mod product;

use core::fmt::{self, Display, Formatter, Write};

pub use self::numbers::{CAPACITY, has_number};
use self::product::{compare, power, space_before, write_product};
pub use self::product::{printed_order, suffix};
use super::pad::{Padding, pad};
use super::{BasePower, Chain, Terms, from_fn};

/// Units that implement `Display`, for messages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Printed<'a>(pub Terms<'a>);

impl Display for Printed<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt_units(self.0, f)
    }
}

/// Units in either of their forms: as data, or as text that the compiler has spelled for a type.
pub trait PrintsQuantities {
    /// Whether there are no units.
    #[cfg(feature = "serde")]
    fn is_empty(&self) -> bool;

    /// As [`fmt_units`].
    fn fmt_units(&self, f: &mut Formatter<'_>) -> fmt::Result;

    /// As [`fmt_quantity`].
    fn fmt_quantity(
        &self,
        number: impl Fn(&mut Formatter<'_>) -> fmt::Result,
        f: &mut Formatter<'_>,
    ) -> fmt::Result;
}

impl PrintsQuantities for Terms<'_> {
    #[cfg(feature = "serde")]
    #[inline]
    fn is_empty(&self) -> bool {
        self.iter().next().is_none()
    }

    #[inline]
    fn fmt_units(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt_units(*self, f)
    }

    fn fmt_quantity(
        &self,
        number: impl Fn(&mut Formatter<'_>) -> fmt::Result,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        fmt_quantity(&number, *self, f)
    }
}

/// Prints units as in `kg m^2 s^-2`, or with superscripts under `{:#}`. No units print nothing.
#[inline]
pub fn fmt_units(terms: Terms<'_>, f: &mut Formatter<'_>) -> fmt::Result {
    let superscripts = f.alternate();
    fmt_words(&from_fn(|out| write_units(terms, false, superscripts, out)), f)
}

/// Prints a dimension as in `L M T^-2`, or with superscripts under `{:#}`. No dimension prints `1`.
#[inline]
pub fn fmt_dimension(powers: Chain<'_, BasePower>, f: &mut Formatter<'_>) -> fmt::Result {
    let superscripts = f.alternate();
    fmt_words(&from_fn(|out| write_dimension(powers, superscripts, out)), f)
}

/// Prints text with the width, fill and alignment of `f`, and never cuts it to a precision.
#[inline]
pub fn fmt_words(text: &dyn Display, f: &mut Formatter<'_>) -> fmt::Result {
    pad(text, Padding::Words, f)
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
    let superscripts = f.alternate();
    let units = |out: &mut Formatter<'_>| {
        out.write_str(space_before(terms))?;
        write_units(terms, true, superscripts, out)
    };
    fmt_number_and(&from_fn(number), units, f)
}

/// [`fmt_quantity`] for units that [`suffix`] has spelled.
#[inline]
pub fn fmt_suffixed(number: &dyn Display, suffix: &str, f: &mut Formatter<'_>) -> fmt::Result {
    fmt_number_and(number, move |out| out.write_str(suffix), f)
}

#[inline]
fn fmt_number_and(
    number: &dyn Display,
    suffix: impl Fn(&mut Formatter<'_>) -> fmt::Result,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (plus, precision) = (f.sign_plus(), f.precision());
    let text = from_fn(move |out| {
        match (plus, precision) {
            // `pad` passes no flags on.
            (false, None) => number.fmt(out),
            (true, None) => write!(out, "{number:+}"),
            (false, Some(precision)) => write!(out, "{number:.precision$}"),
            (true, Some(precision)) => write!(out, "{number:+.precision$}"),
        }?;
        suffix(out)
    });
    pad(&text, Padding::Number, f)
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

/// Writes the powers in order. There is no buffer to sort them in, so each round searches for the next.
#[inline]
fn write_dimension(
    powers: Chain<'_, BasePower>,
    superscripts: bool,
    out: &mut dyn Write,
) -> fmt::Result {
    let group = |power: &BasePower| (power.exponent.numer() < 0, power.base.rank);
    // The position settles ties, so that two dimensions that look alike are both printed.
    let order = |left: &(usize, &BasePower), right: &(usize, &BasePower)| {
        (group(left.1).cmp(&group(right.1)))
            .then_with(|| compare(left.1.base.name, right.1.base.name, true))
            .then_with(|| compare(left.1.base.symbol, right.1.base.symbol, false))
            .then(left.0.cmp(&right.0))
    };
    let mut previous = None;
    while let Some(next) = (powers.iter().enumerate())
        .filter(|candidate| previous.is_none_or(|previous| order(candidate, &previous).is_gt()))
        .min_by(order)
    {
        out.write_str(if previous.replace(next).is_some() { " " } else { "" })?;
        out.write_str(next.1.base.symbol)?;
        out.write_str(power(next.1.exponent, superscripts).as_str())?;
    }
    out.write_str(if previous.is_none() { "1" } else { "" })
}

#[cfg(test)]
mod tests;
