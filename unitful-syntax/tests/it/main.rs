//! Tests of the grammar, a module for each topic.

mod numbers;
mod quantities;
mod spellings;
mod support;
mod tables;
mod unit_strings;
