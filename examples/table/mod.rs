//! Reads CSV files whose headers carry units, as people and spreadsheets write them.
//!
//! [`convert`] copies a file with its columns converted, and [`Table`] gives a column as quantities.
//! Another example takes both in with `#[path = "table/mod.rs"] mod table;`.

#![allow(dead_code, unused_imports, reason = "each example uses a part")]

mod cell;
mod column;
mod convert;
mod doubt;
mod factors;
mod heading;
#[path = "../input/mod.rs"]
mod input;
mod layout;
mod missing;
mod name;
#[path = "../notation/mod.rs"]
mod notation;
mod options;
mod output;
mod plan;
mod quantities;
mod report;
mod rows;
mod scale;
mod si;

pub use convert::convert;
pub use options::{Options, USAGE};
pub use quantities::Table;
pub use report::Fallible;
