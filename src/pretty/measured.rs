//! The text of a float with an uncertainty, which the printer recognizes in turn.

use core::fmt::{self, Formatter};

use super::figure::{Figure, Form, Rounding};
use super::notation::Notation;
use super::number::Number;
use super::printer::UNCERTAIN_DIGITS;
use crate::describe::{fmt_suffixed, from_fn};

/// Prints `(9.798 ± 0.042)` or `(6.674 ± 0.015)e-11`, with two digits of the uncertainty. A
/// precision gives the places of both parts instead, and `{:#}` every digit.
#[inline]
pub fn write_measured(value: f64, uncertainty: f64, f: &mut Formatter<'_>) -> fmt::Result {
    let rounding = match f.precision() {
        Some(places) => Rounding::Places(places),
        None if f.alternate() || uncertainty == 0.0 => Rounding::None,
        None => UNCERTAIN_DIGITS,
    };
    let digits = |part: f64| match (Number::of(&part), rounding) {
        (number, Rounding::None) => number.figure(),
        (number, _) => number.exact_figure(),
    };
    let figure = digits(value).zip(digits(uncertainty)).map(|(value, uncertainty)| {
        let mut figure = Figure::new(value.value, Some(uncertainty.value));
        figure.round(rounding);
        figure
    });
    let text = from_fn(|out| match figure {
        Some(figure) => {
            let is_scientific = out.precision().is_none() && figure.needs_power_of_ten();
            let times_ten = is_scientific.then_some(Notation::ASCII.times_ten);
            let form = Form { times_ten, is_concise: false, has_plus: out.sign_plus() };
            figure.write(form, &Notation::UNICODE, out)
        }
        None => write!(out, "({value} ± {uncertainty})"),
    });
    fmt_suffixed(&text, "", f)
}
