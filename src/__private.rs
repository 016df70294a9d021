//! What the macros' expansions refer to. None of this is API.

pub use typenum::{B0, B1, NInt, PInt, UInt, consts};
pub use unitful_macros::{
    affineunit, derived_dimension, dimension, logunit, preferunits, tag, u, unit,
};
pub use unitful_syntax::{Exponent, Prefix, Prefixes};

pub use crate::catalog::atoms::*;
pub use crate::catalog::{dims, short};
pub use crate::define::*;
pub use crate::describe::{
    BaseInfo, BasePower, Nature, Radix, RadixPower, Term, Unit, UnitInfo, ZeroPoint,
};
pub use crate::dimension::{BaseDimension, Catalog, Dimension, ShownBase};
pub use crate::generic::Measure;
pub use crate::list::aliases::*;
pub use crate::list::{
    End, Frac, FracPwr, Keyed, Merge, Merged, NoFactors, PrefixedKey, Pwr, Reflexive, Root, ToThe,
};
pub use crate::quantity::promote_list;
pub use crate::tagged::{AnyDimension, PlainTag};
pub use crate::units::{
    AffineAtom, AffineUnit, Atom, CustomPreference, Exponentiated, HasSize, Inverse, LevelUnit,
    Ln10, Multiplied, Pi, Prime, TakesPrefixes, UnitList, WholePwr,
};

// A unit has the name `Chain`.
pub use crate::describe::Chain as Sequence;

// Nothing expands to these. Exported, they print without their paths in the notes of an error.
pub use crate::dimension::{Mismatch, SameDimension, SameDimensionIf};
pub use crate::operation::*;
pub use crate::units::{NatureSupports, OnAffine, OnLevel, Supports};
