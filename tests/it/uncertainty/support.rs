//! Assertions for these tests.

use std::panic::{AssertUnwindSafe, catch_unwind};

#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-13 * expected.abs(), "{found} is not {expected}");
}

#[track_caller]
pub fn assert_panics<R>(words: &str, work: impl FnOnce() -> R) {
    let panic = catch_unwind(AssertUnwindSafe(work)).err().expect("no panic");
    let owned = panic.downcast_ref::<String>().map(String::as_str);
    let message = owned.or(panic.downcast_ref::<&str>().copied()).unwrap();
    assert!(message.contains(words), "{message}");
}

#[track_caller]
pub fn assert_refused<T>(words: &str, result: Result<T, impl ToString>) {
    let message = result.err().expect("no error").to_string();
    assert!(message.contains(words), "{message}");
}
