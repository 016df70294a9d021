//! The procedural macros behind `unitful`. Use them through that crate.
