//! Vectors and matrices whose entries have different units.
