//! The crate `chrono`.
