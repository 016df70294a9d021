//! `Pretty` and `PrettyUnits`, and the options that need no conversion.

use core::fmt::{self, Debug, Display, Formatter, LowerExp};

use super::figure::Rounding;
use super::notation::Notation;
use super::number::Number;
use super::prefix;
use super::printer::{Options, TagRules};
use crate::dynamic::DynUnits;
use crate::units::Units;

/// The most significant digits that can be asked for.
const MAX_DIGITS: usize = 60;

/// A quantity that prints as people write it. [`Quantity::pretty`](crate::Quantity::pretty) makes one.
///
/// `T` is the number type, and `U` is a unit type or [`DynUnits`].
///
/// ```
/// use unitful::prelude::*;
///
/// let flux = 1361.27 * u!("W/m^2");
/// assert_eq!(flux.pretty().to_string(), "1361.27 W/m²");
/// assert_eq!(flux.pretty().auto().digits(3).ascii().to_string(), "1.36 kW/m^2");
/// assert_eq!(format!("[{:>12.0}]", flux.pretty()), "[   1361 W/m²]");
/// assert_eq!(format!("{:.1e}", flux.pretty()), "1.4×10³ W/m²");
/// ```
///
/// The options may come in any order. A precision and a `+` apply to the number, and the width, fill
/// and alignment to the whole text. The [guide](crate::guide::printing) has the rules.
#[derive(Clone, Copy)]
#[must_use = "this only prints when it is formatted"]
pub struct Pretty<T, U> {
    pub(super) number: T,
    /// Takes the place of the number after a conversion whose result `T` cannot hold.
    pub(super) float: Option<f64>,
    pub(super) units: U,
    pub(super) options: Options,
}

/// Units that print as people write them. The method `pretty` of any unit makes one.
///
/// `U` is a unit type or [`DynUnits`].
///
/// ```
/// use unitful::prelude::*;
///
/// assert_eq!(format!("speed ({})", u!("km/h").pretty()), "speed (km/h)");
/// assert_eq!(u!("kg/(m s^2)").pretty().to_string(), "Pa");
/// assert_eq!(u!("kg/(m s^2)").pretty().as_written().ascii().to_string(), "kg/(m*s^2)");
/// assert_eq!(u!("kg/m^3").pretty().names().to_string(), "kilogram per cubic meter");
/// assert_eq!(u!("m/s").pretty().latex().to_string(), r"\mathrm{m\,s^{-1}}");
/// assert_eq!(u!("m/s").pretty().siunitx().to_string(), r"\unit{m.s^{-1}}");
/// ```
#[derive(Clone, Copy)]
#[must_use = "this only prints when it is formatted"]
pub struct PrettyUnits<U> {
    units: U,
    options: Options,
}

impl<T, U> Pretty<T, U> {
    pub(super) const fn new(number: T, units: U) -> Self {
        Self { number, float: None, units, options: Options::DEFAULT }
    }

    /// Rounds to `count` significant digits, and keeps trailing zeros.
    ///
    /// For a number with an uncertainty, `count` is the digits of the uncertainty. It is held to the
    /// range from 1 to 60, and a precision such as `{:.2}` is then ignored.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((1.5 * u!("kV")).pretty().digits(3).to_string(), "1.50 kV");
    /// assert_eq!((8849 * u!("m")).pretty().digits(2).to_string(), "8800 m");
    /// assert_eq!((Ratio::new(2, 3) * u!("L")).pretty().digits(2).to_string(), "0.67 L");
    /// ```
    #[doc(alias = "significant")]
    pub fn digits(mut self, count: usize) -> Self {
        self.options.rounding = Some(Rounding::Digits(count.clamp(1, MAX_DIGITS) as u8));
        self
    }

    /// Gives the first unit above the line the engineering prefix that suits the rounded value.
    ///
    /// It picks only [prefixes that people write](crate::guide::printing#prefixes).
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((4.7e-6 * u!("F")).pretty().auto().to_string(), "4.7 μF");
    /// assert_eq!((999.96 * u!("V")).pretty().auto().digits(3).to_string(), "1.00 kV");
    /// assert_eq!((2500.0 * u!("kg")).pretty().auto().to_string(), "2.5 t");
    /// assert_eq!((7200.0 * u!("s")).pretty().auto().to_string(), "7200 s");
    /// ```
    #[doc(alias = "engineering")]
    pub fn auto(mut self) -> Self {
        self.options.choose_prefix = Some(prefix::choose);
        self
    }

    /// Writes `(9.798 ± 0.042)` as `9.798(42)`. A number without an uncertainty does not change.
    ///
    /// ```
    /// # #[cfg(feature = "uncertainty")] {
    /// use unitful::prelude::*;
    ///
    /// let g = (9.798 * u!("m/s^2")).plus_minus(0.042 * u!("m/s^2"));
    /// assert_eq!(g.pretty().concise().to_string(), "9.798(42) m/s²");
    /// # }
    /// ```
    pub fn concise(mut self) -> Self {
        self.options.is_concise = true;
        self
    }

    pub(crate) fn with_tag(mut self, rules: &'static TagRules) -> Self {
        self.options.tag = rules;
        self
    }

    /// Prints an uncertainty without rounding, for storing it.
    #[cfg(feature = "serde")]
    pub(crate) fn with_every_digit(mut self) -> Self {
        self.options.rounding = Some(Rounding::None);
        self
    }
}

/// The options that `Pretty` and `PrettyUnits` share. Each has an example for a quantity.
macro_rules! shared_options {
    ($($(#[$doc:meta])* $name:ident: $field:ident = $value:expr;)*) => {
        impl<T, U> Pretty<T, U> {$(
            $(#[$doc])*
            pub fn $name(mut self) -> Self {
                self.options.$field = $value;
                self
            }
        )*}

        impl<U> PrettyUnits<U> {$(
            #[doc = concat!("As [`Pretty::", stringify!($name), "`]. [`PrettyUnits`] has an example.")]
            pub fn $name(mut self) -> Self {
                self.options.$field = $value;
                self
            }
        )*}
    };
}

shared_options! {
    /// Prints base units as they are, without the name of a derived unit or the unit of a tag.
    ///
    /// ```
    /// use unitful::si::f64::*;
    ///
    /// let supply = ElectricPotential::of(12.0, u!("V"));
    /// assert_eq!(supply.pretty().to_string(), "12 V");
    /// assert_eq!(supply.pretty().as_written().to_string(), "12 kg·m²/(A·s³)");
    /// ```
    as_written: is_as_written = true;

    /// Writes ASCII, for terminals and logs. A symbol that you defined stays as it is, so that it
    /// parses back.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((9.81 * u!("m/s^2")).pretty().ascii().to_string(), "9.81 m/s^2");
    /// assert_eq!((4.7 * u!("μF")).pretty().ascii().to_string(), "4.7 uF");
    /// assert_eq!((20 * u!("°C")).pretty().ascii().to_string(), "20 degC");
    /// ```
    ascii: notation = &Notation::ASCII;

    /// Writes the English names of the units. A unit that you defined keeps its symbol.
    ///
    /// As NIST SP 811 has it, the name is singular for 1 and for a fraction of 1.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((1 * u!("ft")).pretty().names().to_string(), "1 foot");
    /// assert_eq!((2 * u!("H")).pretty().names().to_string(), "2 henries");
    /// assert_eq!((9.81 * u!("m/s^2")).pretty().names().to_string(), "9.81 meters per second squared");
    /// ```
    names: notation = &Notation::NAMES;

    /// Writes LaTeX for math mode, which needs no package. Special characters in a symbol are escaped.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((9.81 * u!("m/s^2")).pretty().latex().to_string(), r"9.81\,\mathrm{m\,s^{-2}}");
    /// ```
    latex: notation = &Notation::LATEX;

    /// Writes a command of the LaTeX package siunitx, version 3.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((9.81 * u!("m/s^2")).pretty().siunitx().to_string(), r"\qty{9.81}{m.s^{-2}}");
    /// ```
    siunitx: notation = &Notation::SIUNITX;
}

impl<U> PrettyUnits<U> {
    pub(super) const fn new(units: U) -> Self {
        Self { units, options: Options::DEFAULT }
    }
}

impl<T: Display> Pretty<T, DynUnits> {
    pub(super) fn number(&self) -> Number<'_> {
        self.float.as_ref().map_or(Number::of(&self.number), Number::of)
    }
}

/// The options for `{:e}`, whose precision counts the digits after the first.
#[inline]
fn scientific(options: Options, f: &Formatter<'_>) -> Options {
    let digits = f.precision().map(|places| places.min(MAX_DIGITS - 1) as u8 + 1);
    let rounding = options.rounding.or(digits.map(Rounding::Digits));
    Options { rounding, is_scientific: true, ..options }
}

macro_rules! formats {
    ($([$($generics:tt)*] $units:ty, |$this:ident| $number:expr, $spelled:expr;)*) => {$(
        impl<T: Display, $($generics)*> Display for Pretty<T, $units> {
            fn fmt(&$this, f: &mut Formatter<'_>) -> fmt::Result {
                $this.options.fmt($number, $spelled, f)
            }
        }

        /// Always writes a power of ten, in the notation that was chosen.
        impl<T: Display, $($generics)*> LowerExp for Pretty<T, $units> {
            fn fmt(&$this, f: &mut Formatter<'_>) -> fmt::Result {
                scientific($this.options, f).fmt($number, $spelled, f)
            }
        }

        impl<$($generics)*> Display for PrettyUnits<$units> {
            #[inline]
            fn fmt(&$this, f: &mut Formatter<'_>) -> fmt::Result {
                $this.options.fmt_units($spelled, f)
            }
        }
    )*};
}

formats! {
    [U: Units] U, |self| Number::of(&self.number), self.options.units_of::<U>();
    [] DynUnits, |self| self.number(), &self.options.units(self.units.terms());
}

impl<T, U> Debug for Pretty<T, U>
where
    Self: Display,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl<U> Debug for PrettyUnits<U>
where
    Self: Display,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
