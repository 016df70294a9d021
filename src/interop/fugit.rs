//! The crate `fugit`.
