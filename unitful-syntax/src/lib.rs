//! The unit grammar and the table of unit spellings, shared by the macros of `unitful` and by
//! its run-time parser. This crate is an implementation detail and has no stable API.

#![no_std]

mod buffer;
mod catalog;
mod class;
mod clock;
mod cursor;
mod entry;
mod error;
mod exponent;
mod limits;
mod number;
mod prefix;
mod quantity;
mod spelling;
mod units;

pub use buffer::Buffer;
pub use catalog::{
    ABBREVIATIONS, ALIASES, AMBIGUOUS, DIMENSIONS, DISTRUSTED, FIELD, FIRST_UNITS, SIZELESS,
    TRADE_PREFIXES, TRADE_SPELLINGS, TWOFOLD, UNITS, VARIANTS, Variants,
};
pub use entry::{Definition, Entry, NamedDimension};
use error::Fault;
pub use error::{Error, ErrorKind};
pub use exponent::Exponent;
pub use limits::{MAX_DEPTH, MAX_LENGTH};
pub use number::{Coefficient, Decimal, DecimalMark, Number, split_plain};
pub use prefix::{Prefix, Prefixes};
pub use quantity::{QuantityReader, Summand};
pub use spelling::{
    Builtin, Reach, Respelling, is_bearing, is_degree, is_spelling, layout, lookup, lookup_alias,
    lookup_name, lookup_symbol, lookup_tersely, prefixes_of, respell, sizeless, spells, symbol_of,
    twofold, unknown_variant, would_merge,
};
pub use units::{Catalog, Vocabulary, Word, is_symbol, parse_units, plain_product};
