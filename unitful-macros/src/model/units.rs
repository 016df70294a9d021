//! The meaning of a unit string.

use unitful_syntax::{Exponent, Prefix};

use super::{Atom, Powers};

/// A built-in dimension. Each base dimension is represented by its coherent unit, whose key it has.
pub type Dimension = Powers<Atom>;

/// What a unit string means.
pub struct Units {
    /// The built-in factors. An affine unit appears as its absolute units, and a level is left out.
    pub builtin: Powers<Atom>,
    /// The dimension of the built-in factors.
    pub dimension: Dimension,
    /// The factors in braces, which only the compiler can resolve.
    pub in_braces: Vec<InBraces>,
    /// The unit, if it is the whole string and may be affine or a level.
    pub alone: Option<Alone>,
}

impl Units {
    /// The units of a pure number.
    pub const NONE: Self =
        Self { builtin: Powers::ONE, dimension: Powers::ONE, in_braces: Vec::new(), alone: None };
}

/// A factor such as `k{Smoot}^2`.
pub struct InBraces {
    /// A valid path, without spaces.
    pub path: String,
    pub prefix: Prefix,
    pub exponent: Exponent,
}

/// A unit that keeps its nature, because it is the only factor and has the power 1.
pub enum Alone {
    Affine(Atom),
    Level(Atom),
    InBraces(String),
}
