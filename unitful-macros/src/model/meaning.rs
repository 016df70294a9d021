//! What a definition makes of a unit, be it a user's or one of the catalogue.

use std::sync::OnceLock;

use unitful_syntax::{Definition, Exponent, UNITS, lookup};

use super::number::{self, Number};
use super::{Alone, Atom, Dimension, Fault, Radix, Size, Units, prefix_size};

/// The largest numerator or denominator in the exponent of a radix. It is far beyond any unit of
/// use, and keeps a slip such as `1e1000000` from stalling the compiler.
const SIZE_LIMIT: i32 = 4096;

/// A defined unit.
pub struct Meaning {
    pub nature: Nature,
    /// The units in the definition. They give the dimension, and an affine unit's absolute scale.
    pub units: Units,
    /// The size in coherent units, but for that of the factors in braces.
    pub size: Size,
    /// The power of the radian, but for that of the factors in braces.
    pub angle: i8,
}

#[derive(Clone, Copy)]
pub enum Nature {
    Scalar,
    /// The unit reads 0 at `numer / denom` of its absolute units.
    Affine {
        numer: i64,
        denom: u64,
    },
    Level {
        per_decade: u8,
    },
}

impl Meaning {
    /// The meaning of the catalogue's entry at `index`, which is worked out on first use.
    pub fn of(index: usize) -> Result<&'static Self, Fault> {
        static MEANINGS: [OnceLock<Result<Meaning, Fault>>; UNITS.len()] =
            [const { OnceLock::new() }; UNITS.len()];
        let meaning = MEANINGS[index].get_or_init(|| match UNITS[index].definition {
            Definition::Base { coherent, .. } => Self::base(coherent),
            // The radian is defined as the number 1, and every other angle by the radian.
            Definition::Scaled(text) if UNITS[index].symbols[0] == "rad" => {
                Ok(Self { angle: 1, ..Self::multiple(text, Nature::Scalar)? })
            }
            Definition::Scaled(text) => Self::multiple(text, Nature::Scalar),
            Definition::Affine(text) => Self::affine(text),
            Definition::Level { reference, per_decade } => {
                Self::multiple(reference, Nature::Level { per_decade })
            }
        });
        meaning.as_ref().map_err(|fault| format!("in `{}`: {fault}", UNITS[index].symbols[0]))
    }

    /// The built-in unit that, with the prefix of `coherent`, has the size 1.
    fn base(coherent: &str) -> Result<Self, Fault> {
        let coherent = Atom::from(lookup(coherent).map_err(|_| "unknown coherent unit")?);
        let mut size = Size::ONE;
        size.multiply(&prefix_size(coherent.prefix)?, Exponent::whole(-1))?;
        let units = Units { dimension: Dimension::of(coherent), ..Units::NONE };
        Ok(Self { nature: Nature::Scalar, units, size, angle: 0 })
    }

    /// A unit of this size, such as `67 in`, or a level with this reference.
    pub fn multiple(text: &str, nature: Nature) -> Result<Self, Fault> {
        let (number, units) = split(text)?;
        match number {
            None => Self::new(nature, Size::ONE, units),
            Some(Number { is_negative: false, size: Some(size) }) => Self::new(nature, size, units),
            Some(_) => Err(format!(
                "the size of a unit must be greater than zero, and `{}` is not; \
                 a scale with a zero of its own is defined with `affineunit!`",
                text.trim()
            )),
        }
    }

    /// An affine unit with its zero at this absolute value, such as `273.15 K`.
    pub fn affine(text: &str) -> Result<Self, Fault> {
        let (number, units) = split(text)?;
        let number = number.ok_or(
            "an affine unit is defined by where it reads zero; start with a number, as in `273.15 K`",
        )?;
        let (numer, denom) = number.size.as_ref().map_or(Ok((0, 1)), as_fraction)?;
        let numer = if number.is_negative { -numer } else { numer };
        Self::new(Nature::Affine { numer, denom }, Size::ONE, units)
    }

    fn new(nature: Nature, mut size: Size, units: Units) -> Result<Self, Fault> {
        let mut angle = 0_i8;
        for &(atom, exponent) in units.builtin.factors() {
            let factor = Self::of(atom.index)?;
            let power = i32::from(factor.angle) * exponent.numer() / exponent.denom();
            angle = angle.wrapping_add(power as i8);
            size.multiply(&factor.size, exponent)?;
            size.multiply(&prefix_size(atom.prefix)?, exponent)?;
        }
        if !size.is_within(SIZE_LIMIT) {
            return Err(format!(
                "the size is too extreme; keep its powers, as in `1e-26`, within {SIZE_LIMIT}"
            ));
        }
        Ok(Self { nature, units, size, angle })
    }
}

/// The number and the scalar units of a definition.
fn split(text: &str) -> Result<(Option<Number>, Units), Fault> {
    let (number, units) = match number::split(text)? {
        (number @ Some(_), "") => (number, Units::NONE),
        (number, units) => (number, Units::parse(units)?),
    };
    match units.alone {
        Some(Alone::Affine(atom)) => Err(format!(
            "cannot define a unit by the affine unit `{}`: its zero is arbitrary; \
             use the absolute scale, such as `K`",
            atom.entry().symbols[0]
        )),
        Some(Alone::Level(atom)) => Err(format!(
            "cannot define a unit by the level `{}`: it is a logarithm; \
             use a linear unit, such as `mW`",
            atom.entry().symbols[0]
        )),
        _ => Ok((number, units)),
    }
}

/// The numerator and the denominator of the position of a zero.
fn as_fraction(size: &Size) -> Result<(i64, u64), Fault> {
    const TOO_LONG: &str = "the zero of an affine unit must be a ratio of 64-bit integers; round it, or change its unit";
    let (mut numer, mut denom) = (1u64, 1u64);
    for &(radix, exponent) in size.factors() {
        let (Radix::Prime(prime), 1) = (radix, exponent.denom()) else {
            return Err("the zero of an affine unit must be rational; \
                        write it in a unit in which it is, as `90 deg` is for `π/2 rad`"
                .into());
        };
        let term = if exponent.numer() > 0 { &mut numer } else { &mut denom };
        let power = prime.checked_pow(exponent.numer().unsigned_abs());
        *term = power.and_then(|power| term.checked_mul(power)).ok_or(TOO_LONG)?;
    }
    Ok((numer.try_into().map_err(|_| TOO_LONG)?, denom))
}
