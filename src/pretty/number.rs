//! A number of any type, as the printer sees it.

use core::fmt::{self, Display, Write};

use unitful_syntax::Buffer;

use super::figure::{Figure, Form, Rounding};
use super::notation::Notation;
use super::scan::{Scanned, scan};

#[derive(Clone, Copy)]
pub struct Number<'a> {
    text: &'a dyn Display,
    /// Whether it is an `f32` or an `f64`, which print fewer digits than they have.
    is_float: bool,
}

impl<'a> Number<'a> {
    pub fn of<T: Display>(number: &'a T) -> Self {
        let id = typeid::of::<T>();
        Self { text: number, is_float: id == typeid::of::<f64>() || id == typeid::of::<f32>() }
    }

    /// What the number prints with this precision.
    #[inline]
    pub fn scan(self, precision: Option<usize>) -> Scanned {
        match (self.text, precision) {
            (text, None) => scan(format_args!("{text}")),
            (text, Some(precision)) => scan(format_args!("{text:.precision$}")),
        }
    }

    /// The value in decimal digits, without zeros at its end, if the number is finite and has one
    /// value. A float has the fewest digits that identify it.
    #[inline]
    pub fn figure(self) -> Option<Figure> {
        match self.scan(None) {
            Scanned::Figure(Figure { value, uncertainty: None, .. }) => {
                Some(Figure::new(value, None))
            }
            // An uncertainty is printed rounded, except under `{:#}`.
            Scanned::Figure(rounded) => Some(match scan(format_args!("{:#}", self.text)) {
                Scanned::Figure(whole) if whole.uncertainty.is_some() => whole,
                _ => rounded,
            }),
            Scanned::Ratio([numer, denom]) => Some(Figure::new(numer.divided_by(&denom), None)),
            _ => None,
        }
    }

    /// [`Self::exact_figure`], or the much quicker [`Self::figure`] where that rounds alike.
    #[inline]
    pub fn figure_to_round(self, rounding: Rounding) -> Option<Figure> {
        let figure = self.figure()?;
        let (Rounding::Digits(count @ ..=5), Some(first @ -37..)) =
            (rounding, figure.first_place())
        else {
            return self.exact_figure();
        };
        // Even an `f32` prints six right digits, unless it is subnormal. So only a tie is in doubt.
        let is_tie =
            figure.last == first - i32::from(count) && figure.value.digit(figure.last) == 5;
        if is_tie { self.exact_figure() } else { Some(figure) }
    }

    /// [`Self::figure`] with every digit of a float. To round the few that it prints would be to
    /// round twice: the float 2.675 is a little less than that, so it rounds to 2.67.
    #[inline]
    pub fn exact_figure(self) -> Option<Figure> {
        let figure = self.figure()?;
        let Some(first) = figure.first_place().filter(|_| self.is_float) else {
            return Some(figure);
        };
        // A float has as many places as it has bits after the point.
        match self.scan(Some((56 - first * 10 / 3).clamp(0, 1074) as usize)) {
            Scanned::Figure(exact) => Some(Figure::new(exact.value, None)),
            _ => None,
        }
    }

    /// Whether `figure`, which was scanned from this number, is as large as only an integer of 64 or
    /// 128 bits is. Such a count is expected in full, with or without zeros at its end.
    #[inline]
    pub fn may_be_long_integer(self, figure: &Figure) -> bool {
        !self.is_float
            && figure.uncertainty.is_none()
            && matches!(figure.first_place(), Some(16..39))
    }

    /// The nearest float, if the number is finite and has one value.
    #[inline]
    pub fn to_f64(self) -> Option<f64> {
        let figure = self.figure().filter(|figure| figure.uncertainty.is_none())?;
        let (mut text, form) = (
            Buffer::<96>::EMPTY,
            Form { times_ten: Some(Notation::ASCII.times_ten), ..Form::default() },
        );
        figure.write(form, &Notation::ASCII, &mut text).ok()?;
        text.as_str().parse().ok()
    }

    /// Writes what the number prints, with the characters of the notation.
    #[inline]
    pub fn write_verbatim(
        self,
        has_plus: bool,
        precision: Option<usize>,
        notation: &Notation,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let (text, mut out) = (self.text, Escaping { notation, out });
        match (has_plus, precision) {
            (false, None) => write!(out, "{text}"),
            (true, None) => write!(out, "{text:+}"),
            (false, Some(precision)) => write!(out, "{text:.precision$}"),
            (true, Some(precision)) => write!(out, "{text:+.precision$}"),
        }
    }
}

struct Escaping<'a> {
    notation: &'a Notation,
    out: &'a mut dyn Write,
}

impl Write for Escaping<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.notation.write_escaped(text, self.out)
    }
}
