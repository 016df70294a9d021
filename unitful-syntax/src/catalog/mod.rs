//! The catalogue: the one table of units, named dimensions and refused spellings. Data only.

mod advice;
mod aliases;
mod ambiguous;
mod dimensions;
mod field;
mod trades;
mod units;
mod variants;

pub use advice::{DISTRUSTED, SIZELESS, TWOFOLD};
pub use aliases::ALIASES;
pub use ambiguous::AMBIGUOUS;
pub use dimensions::DIMENSIONS;
pub use field::{ABBREVIATIONS, CUT_WORDS, FIELD};
pub use trades::{TRADE_PREFIXES, TRADE_SPELLINGS};
pub use units::{FIRST_UNITS, UNITS};
pub use variants::{VARIANTS, Variants};
