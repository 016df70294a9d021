//! Printing in the style of the CF conventions.

use core::fmt::{self, Write};

use unitful_syntax::{Coefficient, Exponent};

use crate::describe::{Nature, Terms};
use crate::dynamic::DynUnits;
use crate::dynamic::powers::Powers;
use crate::factor::Conversion;
use crate::number::Scaling;
use crate::text::dialect::standard::{Code, Standard};

/// Prints numbers, codes, and then the numbers that divide: `0.5 kg m-2/3`.
pub fn product(numbers: Terms<'_>, codes: &[Code], out: &mut dyn Write) -> fmt::Result {
    let print_numbers = |sign: i32, mut joint: &str, out: &mut dyn Write| {
        for term in numbers.iter().filter(|term| term.exponent.numer().signum() == sign) {
            let number = term.unit.as_number().ok_or(fmt::Error)?;
            match (number.digits(), number.power()) {
                // A whole number must fit a C `long`.
                (..1_000_000, -3..=3) | (2.., ..0) | (..1_000_000_000, 0) => {
                    write!(out, "{joint}{number}")
                }
                (digits, power) => write!(out, "{joint}{digits}e{power}"),
            }?;
            match term.exponent.numer().unsigned_abs() {
                1 => {}
                power => write!(out, "^{power}")?,
            }
            joint = if sign > 0 { " " } else { "/" };
        }
        Ok(joint == " ")
    };
    let mut is_started = print_numbers(1, "", out)?;
    // With a space, `degree K` would be refused as a way to write kelvins.
    let is_phrase = matches!(codes, [Code { atom: "degree", power: 1, .. }, Code { power: 1, .. }]);
    let joint = if is_phrase { "*" } else { " " };
    for code in codes {
        write!(out, "{}{code}", if is_started { joint } else { "" })?;
        if code.power != 1 {
            write!(out, "{}", code.power)?;
        }
        is_started = true;
    }
    if !is_started {
        out.write_char('1')?;
    }
    print_numbers(-1, "/", out).map(drop)
}

/// Prints `bar @ 1.01325` or `0.05 lg(re V)`.
pub(super) fn reading(
    standard: &'static Standard,
    units: &DynUnits,
    out: &mut dyn Write,
) -> fmt::Result {
    let scalar = units.scalar();
    let write_scalar =
        |out: &mut dyn Write| standard.write_product(scalar.terms(), out).map_err(|_| fmt::Error);
    match units.nature() {
        Nature::Level { per_decade } => {
            let (level, tick) = units.terms().split_tick();
            let decibel = Coefficient::new(100 / u64::from(per_decade), -2).ok_or(fmt::Error)?;
            let mut decades = Powers::of(tick);
            decades.include_number(decibel, Exponent::ONE).map_err(|_| fmt::Error)?;
            product(decades.chain(), &[], out)?;
            let reference = Conversion::of_intervals(level, scalar.terms()).factor_f64();
            write!(out, " lg(re {reference:e} ")?;
            write_scalar(out)?;
            out.write_char(')')
        }
        _ => {
            write_scalar(out)?;
            write!(out, " @ {}", (&Conversion::between(units.terms(), scalar.terms())).apply(0.0))
        }
    }
}
