//! The guide, in reading order.

#[doc = include_str!("../docs/units.md")]
pub mod units {}
