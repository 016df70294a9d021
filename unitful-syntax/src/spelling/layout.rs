//! What the generator of `tables.rs` shares with the code that reads them.

pub use super::hash::{SLOT_COUNT, home_slot};
pub use super::names::node;
use crate::{ALIASES, AMBIGUOUS, Definition, UNITS};

/// The command that writes `tables.rs`.
pub const REGENERATE: &str = "UPDATE_TABLES=1 cargo test -p unitful-syntax --test it are_current";

/// Whether the tables were made from the catalogue as it is.
#[inline]
pub fn is_current() -> bool {
    checksum() == super::tables::CHECKSUM
}

/// A hash of all in the catalogue that the tables depend on.
#[inline]
pub fn checksum() -> u32 {
    let mut hash = 0_u32;
    let mut add = |bytes: &[u8]| {
        for &byte in bytes.iter().chain(&[0]) {
            hash = (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        }
    };
    for entry in UNITS {
        entry.symbols.iter().chain(entry.names).for_each(|spelling| add(spelling.as_bytes()));
        let is_affine = matches!(entry.definition, Definition::Affine(_));
        add(&[entry.symbols.len() as u8, entry.prefixes as u8, is_affine.into()]);
    }
    ALIASES.iter().flat_map(|row| [row.0, row.1]).for_each(|spelling| add(spelling.as_bytes()));
    AMBIGUOUS.iter().for_each(|row| add(row.0.as_bytes()));
    hash
}
