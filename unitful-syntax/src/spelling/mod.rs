//! From a spelling to the built-in unit that it means.

mod builtin;
mod dictionary;
mod hash;
pub mod layout;
mod lookup;
mod meanings;
mod names;
mod phrases;
mod respell;
mod suggest;
mod symbols;
mod typos;
#[rustfmt::skip]
mod tables;

pub use builtin::{Builtin, prefixes_of};
pub use dictionary::unknown_variant;
pub(crate) use lookup::is_scale;
pub use lookup::{lookup, lookup_tersely, spells};
pub use names::lookup_name;
pub use phrases::{is_bearing, is_degree, would_merge};
pub(crate) use phrases::{is_decibel, is_kelvin, is_pair, phrase_end};
pub use respell::{Reach, Respelling, respell};
pub(crate) use suggest::write_unknown;
pub use suggest::{sizeless, twofold};
pub use symbols::{is_spelling, lookup_alias, lookup_symbol, symbol_of};
