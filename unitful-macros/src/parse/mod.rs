//! The first step of a definition: reading its tokens.

mod attribute;
mod input;

pub use attribute::{Attribute, AttributeKind};
pub use input::{DimensionPath, Input, Setting, Syntax, Value, string};
