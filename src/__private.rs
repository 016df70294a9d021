//! What the macros' expansions refer to. None of this is API.
//!
//! The crate root hides its re-export of this module, and not the module itself: the compiler
//! prints the whole path of whatever is inside a hidden module.

pub use typenum::{B0, B1, NInt, PInt, UInt, consts};
pub use unitful_macros::{affineunit, derived_dimension, dimension, logunit, preferunits, u, unit};
pub use unitful_syntax::{Exponent, Prefix, Prefixes};

pub use crate::catalog::atoms::*;
pub use crate::catalog::dim;
pub use crate::catalog::steps::*;
pub use crate::define::*;
pub use crate::describe::{
    BaseInfo, BasePower, Nature, Radix, RadixPower, Term, UnitInfo, ZeroPoint,
};
pub use crate::dimension::{BaseDimension, Catalog, Dimension};
pub use crate::generic::Measure;
pub use crate::list::aliases::*;
pub use crate::list::{
    ATerm, Digit, End, Exp, Frac, Keyed, Merge, Merged, Pow, Reflexive, TArr, key_digit,
};
pub use crate::quantity::promote_list;
pub use crate::units::{
    Affine, AffineAtom, Atom, CustomPreference, Exponentiated, HasSize, Level, Ln10, Pi, Prime,
    PrimePower, Product, RadixList, TakesPrefixes, UnitList,
};

// An error message prints a type by an exported name that nothing else has, or else with its path.
// The usual names of these four are taken, by `num-traits` and by variants of enums.
pub use crate::list::{Exp as ToThe, Pow as Pwr};
pub use crate::units::{Affine as AffineUnit, Level as LevelUnit};

// A unit has the name `Chain`.
pub use crate::describe::Chain as Sequence;
