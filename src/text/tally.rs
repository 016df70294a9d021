pub use crate::number::{DynArithmetic as FromWritten, Tally};
