//! The third step of a definition: writing its items.
//!
//! The catalogue and users' definitions share `atom` and `dimension`. They differ in where their
//! structs and their data live, and in how their keys are made.

mod atom;
mod catalog;
mod dimension;
mod header;
mod key;
mod preference;
mod require;
mod si;
mod site;
mod stub;
mod tables;
mod tag;
mod unit;
mod user;
mod user_dimension;

pub use catalog::catalog;
pub use si::si;
pub use stub::stub;
pub use tables::tables;
pub use user::definition;
