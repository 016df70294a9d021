//! The built-in units and dimensions, against sources outside the library.

mod dimensions;
mod factors;
mod reference;
mod spellings;
