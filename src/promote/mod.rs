//! Promotion: the units in which two different ones meet, and the route of a sum.
//!
//! A route is a type that names the units of a result and the way there. The units alone decide it,
//! and the numbers then [`Meet`] on it.

mod common_units;
mod exact;
mod meet;
mod meet_in_place;
mod route;
mod sum_in_place;
mod sum_route;

pub use common_units::{AsInterval, Promote, PromoteReadings};
pub use meet::Meet;
pub use meet_in_place::{ByAssigning, ByCopy, MeetInPlace, UpdateMethod};
pub use route::{Keep, Mixed, PromotedNumbers, ResultUnits, Route, Sides, ToLeft};
pub use sum_in_place::SumInPlace;
pub use sum_route::{IsLevel, SumRoute};
