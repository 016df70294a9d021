//! Tests of the grammar, a module for each topic.

mod spellings;
mod unit_strings;
