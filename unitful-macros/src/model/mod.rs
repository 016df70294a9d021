//! What unit strings and definitions mean, as plain data.

mod atom;
mod fault;
mod key;
mod meaning;
mod named_dimensions;
mod named_types;
mod number;
mod powers;
mod primes;
mod read;
mod size;
mod units;

pub use atom::Atom;
pub use fault::Fault;
pub use key::{USER_DIGIT, in_key_order, key_of, prefix_digits};
pub use meaning::{Meaning, Nature, Reading, Step};
pub use named_dimensions::{Named, named_dimensions};
pub use named_types::NAMED_TYPES;
pub use powers::Powers;
pub use size::{Radix, Size, prefix_size};
pub use units::{Alone, Dimension, InBraces, Units};
