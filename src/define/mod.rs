//! What only the expansions of the macros need: the type-level half of a definition, for the units
//! in braces that a macro cannot look into.

mod check;
mod failure;
mod scope;

pub use check::{
    BaseRule, Checked, Defining, DerivedRule, Distinct, InProduct, UnderPrefix, require,
};
pub use failure::{Failed, StandIn};
pub use scope::{AsFactor, AtomOf, DimOf, ListOf, PreferenceOf, SizeOf, WithAtom};
