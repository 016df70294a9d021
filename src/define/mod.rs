//! What only the expansions of the macros need: short names for their output, and the type-level
//! half of a definition, for the units in braces that a macro cannot look into.

mod check;
mod data;
mod scope;
mod shorthand;

pub use check::{
    BaseRule, Checked, Defining, DerivedRule, Distinct, Failed, InProduct, UnderPrefix, require,
};
pub use data::{base_power, chain, powers_of, prime_power, radix_power};
pub use scope::{AtomOf, DimOf, Factor, ListOf, PreferenceOf, SizeOf, WithAtom};
pub use shorthand::{Down1, Down2, Down3, Down4, PrimePower, Up1, Up2, Up3, Up4};
