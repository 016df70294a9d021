//! The errors of the model.

/// An error message: what is wrong, a semicolon, and the repair.
pub type Fault = String;
