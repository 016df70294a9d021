//! Measurements with an uncertainty.
