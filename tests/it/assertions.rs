//! Assertions on the type of a result as well as its value.
//!
//! The two sides have separate type parameters, so the expected value cannot help the compiler to
//! infer the actual one.

use std::any::{TypeId, type_name};
use std::fmt::Debug;
use std::panic::{UnwindSafe, catch_unwind};

use unitful::{Quantity, Ratio};

pub fn ratio(numer: i64, denom: i64) -> Ratio<i64> {
    Ratio::new(numer, denom)
}

#[track_caller]
fn assert_one_type<A: 'static, B: 'static>() {
    let same = TypeId::of::<A>() == TypeId::of::<B>();
    assert!(same, "got a\n{}\nin place of a\n{}", type_name::<A>(), type_name::<B>());
}

/// One type and one value. Unlike `==`, this tells `-0.0` from `0.0` and lets NaN equal NaN.
#[track_caller]
pub fn assert_same<A: Debug + 'static, B: Debug + 'static>(actual: A, expected: B) {
    assert_eq!(format!("{actual:?}"), format!("{expected:?}"));
    assert_one_type::<A, B>();
}

/// An `f64`, or a quantity that holds one.
pub trait Float: 'static {
    fn number(self) -> f64;
}

impl Float for f64 {
    fn number(self) -> f64 {
        self
    }
}

impl<D: 'static, U: 'static> Float for Quantity<f64, D, U> {
    fn number(self) -> f64 {
        self.value()
    }
}

/// One type, and values that agree to 13 digits.
#[track_caller]
pub fn assert_near<A: Float, B: Float>(actual: A, expected: B) {
    assert_one_type::<A, B>();
    let (actual, expected) = (actual.number(), expected.number());
    assert!((actual - expected).abs() <= 1e-13 * expected.abs(), "{actual} is not {expected}");
}

/// The message with which `action` panics.
#[track_caller]
pub fn panic_message<R: Debug>(action: impl FnOnce() -> R + UnwindSafe) -> String {
    match catch_unwind(action).expect_err("there was no panic").downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast_ref::<&str>().expect("the payload is text").to_string(),
    }
}
