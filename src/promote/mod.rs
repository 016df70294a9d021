//! Promotion: the units in which two different ones meet, and the route of a sum.
//!
//! A route is a type that says which conversions a sum needs. The units alone decide it, and the
//! numbers then follow it.

mod additive;
mod increment;
mod kinds;
mod route;

pub use additive::{Additive, IsLevel};
pub use increment::Increment;
pub use kinds::{AsInterval, Promote, PromoteReadings};
pub use route::{Align, Difference, Follow, Keep, Rescaled, Target};
