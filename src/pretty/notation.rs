//! A notation is a table of the choices that the printer leaves open.

use core::fmt::{self, Write};

use unitful_macros::u;
use unitful_syntax::Exponent;

use super::spelled::{Symbol, TEMPERATURE, base_dimension, unit_of};
use crate::describe::{Term, Unit};

const DEGREE: Unit = unit_of::<u!(crate "°")>();
const HERTZ: Unit = unit_of::<u!(crate "Hz")>();
const CARRIER_GAIN: Unit = unit_of::<u!(crate "dBc")>();

type WriteChar = fn(char, &mut dyn Write) -> fmt::Result;

pub struct Notation {
    /// What starts a number with units, a number alone, and units alone.
    pub commands: [&'static str; 3],
    /// What follows the command if the number is not made of digits alone.
    pub verbatim: &'static str,
    pub around_number: [&'static str; 2],
    pub infinity: &'static str,
    pub not_a_number: &'static str,
    /// What stands before a value, between it and its uncertainty, and after that.
    pub uncertainty: [&'static str; 3],
    /// The power of ten after digits.
    pub times_ten: Power,
    /// The same for a number that the units hold.
    pub times_ten_in_units: Power,
    /// A power of ten alone.
    pub ten: Power,

    /// What stands between a number and its units.
    pub space: &'static str,
    /// What stands there instead for `°`, `′` and `″`.
    pub space_before_angle: &'static str,
    /// What starts units that hold a number of their own.
    pub multiple: &'static str,
    pub around_units: [&'static str; 2],
    /// What stands between two units.
    pub times: &'static str,
    pub division: Division,
    pub whole_power: Power,
    pub fractional_power: Power,

    /// Escapes a character of a built-in symbol, or of a number that is printed verbatim.
    pub character: Option<WriteChar>,
    /// Whether the characters of users' symbols go through [`Self::character`] too.
    pub escapes_own_symbols: bool,
    /// Writes one unit with its prefix and its power.
    pub factor: fn(&Self, &Factor, &mut dyn Write) -> fmt::Result,
    /// Whether a factor would be read together with the one before it, as some other unit.
    pub would_merge: fn(&Term, &Factor) -> bool,
}

/// How divisors are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Division {
    /// `J/(kg·K)`
    Slash,
    /// `joules per kilogram per kelvin`
    Per,
    /// `J kg⁻¹ K⁻¹`
    NegativePowers,
}

/// A unit at its place in a product.
pub struct Factor {
    /// Its exponent is the one to write, which is positive after a slash.
    pub term: Term,
    pub symbol: Symbol,
    pub is_divisor: bool,
    /// Whether no other unit is on its side of the line.
    pub is_alone: bool,
    pub is_first: bool,
    pub is_plural: bool,
}

/// How an exponent is written.
#[derive(Clone, Copy)]
pub enum Power {
    /// In superscripts, after this text.
    Raised(&'static str),
    Between(&'static str, &'static str),
}

impl Power {
    #[inline]
    pub fn write(self, power: i32, out: &mut dyn Write) -> fmt::Result {
        self.write_fraction(Exponent { numer: power, denom: 1 }, out)
    }

    #[inline]
    fn write_fraction(self, power: Exponent, out: &mut dyn Write) -> fmt::Result {
        const PLAIN: [&str; 11] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "-"];
        const RAISED: [&str; 11] = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"];
        let (before, signs, after) = match self {
            Self::Raised(before) => (before, &RAISED, ""),
            Self::Between(before, after) => (before, &PLAIN, after),
        };
        write_text(before, out)?;
        write_integer(power.numer(), signs, out)?;
        if power.denom() != 1 {
            out.write_str("/")?;
            write_integer(power.denom(), signs, out)?;
        }
        write_text(after, out)
    }
}

#[inline]
fn write_integer(number: i32, signs: &[&str; 11], out: &mut dyn Write) -> fmt::Result {
    if number < 0 {
        out.write_str(signs[10])?;
    }
    let size = number.unsigned_abs();
    if size >= 10 {
        write_integer((size / 10) as i32, signs, out)?;
    }
    out.write_str(signs[size as usize % 10])
}

#[inline]
fn write_each(text: &str, write: WriteChar, out: &mut dyn Write) -> fmt::Result {
    text.chars().try_for_each(|c| write(c, out))
}

/// Writes an entry of a notation. Most are empty, and then cost no call.
#[inline(always)]
pub fn write_text(text: &str, out: &mut dyn Write) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { out.write_str(text) }
}

impl Notation {
    #[inline]
    pub fn write_power(&self, power: Exponent, out: &mut dyn Write) -> fmt::Result {
        match power {
            Exponent::ONE => Ok(()),
            _ if power.denom() == 1 => self.whole_power.write_fraction(power, out),
            _ => self.fractional_power.write_fraction(power, out),
        }
    }

    #[inline(always)]
    pub fn write_escaped(&self, text: &str, out: &mut dyn Write) -> fmt::Result {
        match self.character {
            Some(write) => write_each(text, write, out),
            None => write_text(text, out),
        }
    }

    /// Writes a factor as a symbol.
    #[inline]
    pub fn write_symbol(&self, factor: &Factor, out: &mut dyn Write) -> fmt::Result {
        let [prefix, symbol] = factor.symbol;
        self.write_escaped(prefix, out)?;
        match factor.term.unit {
            Unit::Described(_) if !self.escapes_own_symbols => out.write_str(symbol),
            _ => self.write_escaped(symbol, out),
        }?;
        self.write_power(factor.term.exponent, out)
    }

    pub const UNICODE: Self = Self {
        commands: [""; 3],
        verbatim: "",
        around_number: [""; 2],
        infinity: "∞",
        not_a_number: "NaN",
        uncertainty: ["(", " ± ", ")"],
        times_ten: Power::Raised("×10"),
        times_ten_in_units: Power::Raised("×10"),
        ten: Power::Raised("10"),
        space: " ",
        space_before_angle: "",
        multiple: "× (",
        around_units: [""; 2],
        times: "·",
        division: Division::Slash,
        whole_power: Power::Raised(""),
        // Unicode has no superscript fraction that would parse back.
        fractional_power: Power::Between("^(", ")"),
        character: None,
        escapes_own_symbols: false,
        factor: Self::write_symbol,
        would_merge: symbols_would_merge,
    };

    pub const ASCII: Self = Self {
        infinity: "inf",
        uncertainty: ["(", " +/- ", ")"],
        times_ten: Power::Between("e", ""),
        times_ten_in_units: Power::Between("e", ""),
        ten: Power::Between("10^", ""),
        space_before_angle: " ",
        multiple: "* (",
        times: "*",
        whole_power: Power::Between("^", ""),
        character: Some(write_ascii),
        ..Self::UNICODE
    };
}

/// `°·K` may be read as a temperature, and `dBc/Hz` is a level of its own.
#[inline]
pub fn symbols_would_merge(previous: &Term, next: &Factor) -> bool {
    let follows_line = next.is_divisor && previous.exponent.numer() > 0;
    previous.unit == CARRIER_GAIN && next.is_divisor && next.term.unit == HERTZ
        || previous.unit == DEGREE
            && !follows_line
            && base_dimension(&next.term) == Some(TEMPERATURE)
}

#[inline]
fn write_ascii(c: char, out: &mut dyn Write) -> fmt::Result {
    out.write_str(match c {
        'μ' => "u",
        'Ω' => "ohm",
        '°' => "deg",
        '′' => "arcmin",
        '″' => "arcsec",
        'Å' => "angstrom",
        'Δ' => "delta_",
        'é' => "e",
        '‰' => "permille",
        '‱' => "permyriad",
        '±' => "+/-",
        _ => return out.write_char(c),
    })
}
