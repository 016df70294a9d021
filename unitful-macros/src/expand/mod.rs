//! The third step of a definition: the items. The catalogue and users' definitions share `atom`
//! and `dimension`, and differ only in where their structs live and in how their keys are made.

mod atom;
mod catalog;
mod dimension;
mod key;
mod names;
mod preference;
mod si;
mod stub;
mod tables;
mod user;

pub use catalog::catalog;
pub use si::{dimension_named, si};
pub use stub::stub;
pub use tables::tables;
pub use user::definition;
