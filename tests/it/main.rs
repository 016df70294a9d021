//! The integration tests, with a module for each topic.

mod catalog;
mod compile_errors;
mod constants;
mod definitions;
mod run_time;
mod unit_strings;
