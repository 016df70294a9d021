//! The crate `jiff`.
