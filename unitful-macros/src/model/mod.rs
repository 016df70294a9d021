//! What unit strings and definitions mean, as plain data. Nothing here knows of tokens.

mod atom;
mod meaning;
mod named_types;
mod number;
mod powers;
mod primes;
mod size;
mod units;

pub use atom::{Atom, USER_DIGIT, prefix_digits};
pub use meaning::{Meaning, Nature};
pub use named_types::NAMED_TYPES;
pub use powers::Powers;
pub use size::{Radix, Size, prefix_size};
pub use units::{Alone, Dimension, Named, Scoped, Units, named_dimensions};

/// What is wrong, then the repair.
pub type Fault = String;
