//! Unit strings.

use std::sync::LazyLock;

use unitful_syntax::{
    DIMENSIONS, Definition, ErrorKind, Exponent, Prefix, Prefixes, UNITS, Vocabulary, Word, lookup,
    parse_units,
};

use super::{Atom, Fault, Meaning, Nature, Powers};
use crate::text::{split_while, without};
use crate::token::is_keyword;

/// A built-in dimension. Each base dimension is represented by its coherent unit, whose key it has.
pub type Dimension = Powers<Atom>;

/// What a unit string means.
pub struct Units {
    /// The built-in factors. An affine unit is here as its absolute units, and a level not at all.
    pub builtin: Powers<Atom>,
    /// The dimension, but for that of `scoped`.
    pub dimension: Dimension,
    /// The factors in braces, which only the compiler can resolve.
    pub scoped: Vec<Scoped>,
    /// The unit, if it is the whole string and need not be scalar.
    pub alone: Option<Alone>,
}

/// A factor such as `k{Smoot}^2`.
pub struct Scoped {
    /// A valid path, without spaces.
    pub path: String,
    pub prefix: Prefix,
    pub exponent: Exponent,
}

/// A unit that keeps its nature, because it is the only factor and has the power 1.
pub enum Alone {
    Affine(Atom),
    Level(Atom),
    Scoped(String),
}

#[derive(Clone, Copy)]
enum Factor<'t> {
    Builtin(Atom),
    Scoped(Prefix, &'t str),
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
                "has a binary prefix, which only `bit`, `B` and `bps` take; use an SI prefix, \
                 or define the multiple with `unit!`",
            )),
            Word::Scope { prefix, path } => Ok(Factor::Scoped(prefix, path)),
        }
    }
}

fn is_path(path: &str) -> bool {
    let mut rest = path.strip_prefix("::").unwrap_or(path);
    loop {
        let (segment, after) = split_while(rest, |c| c != ':');
        let is_valid = is_segment(segment.trim());
        match after.strip_prefix("::") {
            Some(next) if is_valid => rest = next,
            _ => return is_valid && after.is_empty(),
        }
    }
}

fn is_segment(segment: &str) -> bool {
    let mut letters = segment.strip_prefix("r#").unwrap_or(segment).chars();
    letters.next().is_some_and(|c| c == '_' || unicode_ident::is_xid_start(c))
        && split_while(letters.as_str(), unicode_ident::is_xid_continue).1.is_empty()
        && !matches!(segment, "r#_" | "r#crate" | "r#self" | "r#super" | "r#Self")
        && (matches!(segment, "crate" | "self" | "super" | "Self") || !is_keyword(segment))
}

impl Units {
    /// The units of a pure number.
    pub const NONE: Self =
        Self { builtin: Powers::ONE, dimension: Powers::ONE, scoped: Vec::new(), alone: None };

    pub fn parse(text: &str) -> Result<Self, Fault> {
        let mut factors = Vec::new();
        parse_units(text, &InScope, |factor, exponent| {
            factors.push((factor, exponent));
            Ok(())
        })
        .map_err(|error| error.to_string())?;

        let mut units = Self::NONE;
        let is_alone = matches!(factors[..], [(_, Exponent::ONE)]);
        for &(factor, exponent) in &factors {
            match factor {
                Factor::Builtin(atom) => units.include(atom, exponent, is_alone)?,
                Factor::Scoped(prefix, path) => {
                    let path = without(path, char::is_whitespace);
                    if is_alone && prefix == Prefix::NONE {
                        units.alone = Some(Alone::Scoped(path.clone()));
                    }
                    units.scoped.push(Scoped { path, prefix, exponent });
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
                     use a linear unit such as `mW`, or the gain `dB`",
                    atom.entry().symbols[0]
                ));
            }
        }
        self.dimension.multiply(&meaning.units.dimension, exponent)
    }
}

/// A built-in dimension that has a name.
pub struct Named {
    pub name: &'static str,
    /// A unit string of that dimension.
    pub example: &'static str,
    pub dimension: Dimension,
}

/// The base dimensions, then the derived ones.
pub fn named_dimensions() -> Result<&'static [Named], Fault> {
    static NAMED: LazyLock<Result<Vec<Named>, Fault>> = LazyLock::new(|| {
        let mut all = Vec::new();
        let mut add = |name, example| -> Result<(), Fault> {
            all.push(Named { name, example, dimension: Units::parse(example)?.dimension });
            Ok(())
        };
        for entry in UNITS.iter() {
            if let Definition::Base { dimension, coherent, .. } = entry.definition {
                add(dimension, coherent)?;
            }
        }
        for derived in DIMENSIONS.iter() {
            add(derived.name, derived.units)?;
        }
        Ok(all)
    });
    NAMED.as_deref().map_err(Fault::clone)
}
