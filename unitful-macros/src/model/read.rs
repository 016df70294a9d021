//! Reading unit strings and definitions. They share a file because they call each other: a unit
//! string names units of the catalogue, and each of those is defined by another string.

use std::sync::OnceLock;

use unitful_syntax::{
    Definition, ErrorKind, Exponent, Prefix, Prefixes, UNITS, Vocabulary, Word, lookup, parse_units,
};

use super::number::{self, Number};
use super::{
    Alone, Atom, Dimension, Fault, InBraces, Meaning, Nature, Radix, Reading, Size, Step, Units,
    prefix_size,
};

/// The largest numerator or denominator in the exponent of a radix. It is far beyond any unit of
/// use, and keeps a slip such as `1e1000000` from stalling the compiler.
const SIZE_LIMIT: i32 = 4096;

#[derive(Clone, Copy)]
enum Factor<'t> {
    Builtin(Atom),
    InBraces(Prefix, &'t str),
}

/// The catalogue and the scope of the macro call.
struct InScope;

impl<'t> Vocabulary<'t> for InScope {
    type Unit = Factor<'t>;

    fn resolve(&self, word: Word<'t>) -> Result<Factor<'t>, ErrorKind> {
        match word {
            Word::Name(name) => lookup(name).map(|unit| Factor::Builtin(unit.into())),
            Word::Scope { path, .. } if !is_path(path) => Err(ErrorKind::Other(
                "does not hold the name of a type; write a path, as in `{Smoot}` or `{astro::Jansky}`",
            )),
            Word::Scope { prefix, .. } if !Prefixes::Si.allow(prefix) => Err(ErrorKind::Other(
                "has a binary prefix, which only `bit`, `B` and `bps` take; define the multiple \
                 with `unit!`, as in `1024 {Smoot}`",
            )),
            Word::Scope { prefix, path } => Ok(Factor::InBraces(prefix, path)),
        }
    }
}

fn is_path(path: &str) -> bool {
    path.strip_prefix("::").unwrap_or(path).split("::").all(|segment| match segment.trim() {
        "crate" | "self" | "super" | "Self" => true,
        // The parser would skip a comment.
        segment => !segment.contains('/') && syn::parse_str::<syn::Ident>(segment).is_ok(),
    })
}

impl Units {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let mut factors = Vec::new();
        parse_units(text, &InScope, |factor, exponent| {
            factors.push((factor, exponent));
            Ok(())
        })
        .map_err(|error| match error.kind() {
            ErrorKind::PrefixOnAffine => format!(
                "an affine unit takes no prefix, but {} has one; for readings, as from a sensor, \
                 write `affineunit! {{ Name = \"0 °C\", step = \"mK\", symbol = \"…\" }}`; \
                 only for differences, write `mK`; between two units, put a space",
                error.quoted()
            ),
            _ => error.to_string(),
        })?;

        let mut units = Self::NONE;
        let is_alone = matches!(factors[..], [(_, Exponent::ONE)]);
        for &(factor, exponent) in &factors {
            match factor {
                Factor::Builtin(atom) => units.include(atom, exponent, is_alone)?,
                Factor::InBraces(prefix, path) => {
                    let path = path.replace(char::is_whitespace, "");
                    if is_alone && prefix == Prefix::NONE {
                        units.alone = Some(Alone::InBraces(path.clone()));
                    }
                    units.in_braces.push(InBraces { path, prefix, exponent });
                }
            }
        }

        if !(units.builtin.is_within(Exponent::LIMIT) && units.dimension.is_within(Exponent::LIMIT))
        {
            return Err(format!(
                "an exponent of these units or of their dimension is past the limit; \
                 its numerator and denominator may each be at most {}",
                Exponent::LIMIT
            ));
        }
        Ok(units)
    }

    fn include(&mut self, atom: Atom, exponent: Exponent, is_alone: bool) -> Result<(), Fault> {
        let meaning = Meaning::of(atom.index)?;
        match meaning.nature {
            Nature::Scalar => self.builtin.include(atom, exponent)?,
            Nature::Affine { .. } => {
                self.builtin.multiply(&meaning.units.builtin, exponent)?;
                self.alone = is_alone.then_some(Alone::Affine(atom));
            }
            Nature::Level { .. } if is_alone => self.alone = Some(Alone::Level(atom)),
            Nature::Level { .. } => {
                return Err(format!(
                    "the level `{}` is a logarithm, so it cannot be part of a product or a power; \
                     use a linear unit such as `mW`, or `dB` for a change of level, as in `dB/km`; \
                     `logunit!` defines a level with another reference, such as `1 mW/kHz`",
                    atom.entry().symbols[0]
                ));
            }
        }
        self.dimension.multiply(&meaning.units.dimension, exponent)
    }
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
        if let Some(Alone::Affine(atom)) = units.alone {
            return Err(affine_as_size(text, atom, nature));
        }
        Self::new(nature, positive(number, text)?, units)
    }

    /// An affine unit with its zero at this absolute value, such as `273.15 K`.
    pub fn affine(text: &str) -> Result<Self, Fault> {
        let Reading { numer, denom, units } = Reading::parse(text)?;
        if let Some(Alone::Affine(atom)) = units.alone {
            let symbol = atom.entry().symbols[0];
            return Err(format!(
                "{}; to put the zero at this reading, add the size of one step, \
                 as in `step = \"1 {symbol}\"`",
                cannot_define_by(atom)
            ));
        }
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

impl Reading {
    /// Reads a text such as `273.15 K` or `-40 °C`.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let (number, units) = split(text)?;
        let number = number.ok_or(
            "an affine unit is defined by where it reads zero; start with a number, as in `273.15 K`",
        )?;
        let (numer, denom) = number.size.as_ref().map_or(Ok((0, 1)), as_fraction)?;
        Ok(Self { numer: if number.is_negative { -numer } else { numer }, denom, units })
    }
}

impl Step {
    /// Reads a text such as `1/128 K`. A step is a difference, so `°C` means `K` here.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let (number, units) = split(text)?;
        let size = positive(number, text).map_err(|_| {
            format!(
                "a step must be greater than zero, and `{}` is not; \
                 for a scale that counts downwards, negate its numbers first",
                text.trim()
            )
        })?;
        let is_multiple = size != Size::ONE;
        Ok(Self { meaning: Meaning::new(Nature::Scalar, size, units)?, is_multiple })
    }
}

/// Splits a definition into its number and its units, and refuses a level.
fn split(text: &str) -> Result<(Option<Number>, Units), Fault> {
    let (number, units) = match number::split(text)? {
        (number @ Some(_), "") => (number, Units::NONE),
        (number, units) => (number, Units::parse(units)?),
    };
    if let Some(Alone::Level(atom)) = units.alone {
        return Err(format!(
            "cannot define a unit by the level `{}`: it is a logarithm; \
             write the linear quantity that it stands for, as `100 mW` for `20 dBm`",
            atom.entry().symbols[0]
        ));
    }
    Ok((number, units))
}

/// The size that the number in the definition `text` gives. A missing number is 1.
fn positive(number: Option<Number>, text: &str) -> Result<Size, Fault> {
    match number {
        None => Ok(Size::ONE),
        Some(Number { is_negative: false, size: Some(size) }) => Ok(size),
        Some(_) => Err(format!(
            "the size of a unit must be greater than zero, and `{}` is not; \
             a scale with a zero of its own is defined with `affineunit!`",
            text.trim()
        )),
    }
}

fn cannot_define_by(affine: Atom) -> String {
    let symbol = affine.entry().symbols[0];
    format!("cannot define a unit by the affine unit `{symbol}`: its zero is arbitrary")
}

/// The error for a size or a reference such as `0.1 °C`. Its author may mean a reading or a
/// difference, and the two need different repairs.
fn affine_as_size(text: &str, affine: Atom, nature: Nature) -> Fault {
    let (cause, symbol, text) = (cannot_define_by(affine), affine.entry().symbols[0], text.trim());
    if let Nature::Level { .. } = nature {
        return format!(
            "{cause}; convert the reference to the absolute scale, as `290.15 K` for `17 °C`"
        );
    }
    let absolute = match affine.entry().definition {
        Definition::Affine(zero) => number::split(zero).map_or("", |parts| parts.1),
        _ => "",
    };
    format!(
        "{cause}; for readings, as from a sensor, write \
         `affineunit! {{ Name = \"0 {symbol}\", step = \"{text}\", symbol = \"…\" }}`; \
         only for differences, write `{absolute}` in place of `{symbol}`"
    )
}

/// The numerator and the denominator of the position of a zero.
fn as_fraction(size: &Size) -> Result<(i64, u64), Fault> {
    const TOO_LONG: &str =
        "the zero of an affine unit must be a ratio of 64-bit integers; round it to fewer digits";
    let (mut numer, mut denom) = (1u64, 1u64);
    for &(radix, exponent) in size.factors() {
        let (Radix::Prime(prime), 1) = (radix, exponent.denom()) else {
            return Err("the zero of an affine unit must be rational; \
                        round it, as `3.141592653589793 rad` for `π rad`"
                .into());
        };
        let term = if exponent.numer() > 0 { &mut numer } else { &mut denom };
        let power = prime.checked_pow(exponent.numer().unsigned_abs());
        *term = power.and_then(|power| term.checked_mul(power)).ok_or(TOO_LONG)?;
    }
    Ok((numer.try_into().map_err(|_| TOO_LONG)?, denom))
}
