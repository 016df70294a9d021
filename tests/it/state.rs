//! States and matrices.
