//! The crate `uom`.
