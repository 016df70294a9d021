//! The catalogue: the one table of units, named dimensions and refused spellings. Data only.

mod aliases;
mod ambiguous;
mod dimensions;
mod units;

pub use aliases::ALIASES;
pub use ambiguous::AMBIGUOUS;
pub use dimensions::DIMENSIONS;
pub use units::{FIRST_UNITS, UNITS};
