//! Promotion: the units in which two different ones meet, and the route of a sum.
//!
//! A route is a type that names the units of a result and the way there. The units alone decide it,
//! and the numbers then [`Meet`] on it.

mod additive;
mod common_units;
mod exact;
mod in_place;
mod increment;
mod meet;
mod route;

pub use additive::{Additive, IsLevel};
pub use common_units::{AsInterval, Promote, PromoteReadings};
#[cfg(any(feature = "num-bigint", feature = "num-complex", feature = "rust_decimal"))]
pub use in_place::ByCopy;
pub use in_place::{MeetInPlace, UpdateMethod};
pub use increment::Increment;
pub use meet::Meet;
pub use route::{Align, Keep, Mixed, Route, Sides, Target, ToLeft};
