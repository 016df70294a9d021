//! Judging what an exact operation gives: the right number, or the library's own refusal.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use num_rational::BigRational;
use unitful::num_traits::Zero;

use super::numbers::{Exact, Float};

thread_local!(static EXPECTS_PANIC: Cell<bool> = const { Cell::new(false) });

/// What `action` gives, or the message of its panic. Thousands of backtraces would be slow, so the
/// panic is silent.
pub fn attempt<R>(action: impl FnOnce() -> R) -> Result<R, String> {
    static QUIET: Once = Once::new();
    QUIET.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !EXPECTS_PANIC.get() {
                report(info);
            }
        }));
    });
    EXPECTS_PANIC.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(action));
    EXPECTS_PANIC.set(false);
    result.map_err(|payload| match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast_ref::<&str>().unwrap().to_string(),
    })
}

/// The number type of a result.
pub trait Outcome: Copy + std::fmt::Debug {
    fn can_hold(value: &BigRational) -> bool;
    fn is(self, value: &BigRational) -> bool;
}

impl<X: Exact> Outcome for X {
    fn can_hold(value: &BigRational) -> bool {
        X::holding(value).is_some()
    }

    fn is(self, value: &BigRational) -> bool {
        self.exactly() == *value
    }
}

impl Outcome for f64 {
    fn can_hold(_: &BigRational) -> bool {
        true
    }

    fn is(self, value: &BigRational) -> bool {
        if value.is_zero() { self == 0.0 } else { self.ulps_from(value) <= 1 }
    }
}

/// Checks that a result which fits is right, and that any other is refused by a message that names
/// the units. `None` is expected of a division by zero.
#[track_caller]
pub fn judge<R: Outcome>(found: Result<R, String>, expected: Option<BigRational>, case: Case<'_>) {
    let Case { what, units } = case;
    match (found, expected.filter(R::can_hold)) {
        (Ok(found), Some(expected)) => {
            assert!(found.is(&expected), "{what}: {found:?}, not {expected}")
        }
        (Err(message), None) => {
            let names_units = units.iter().all(|unit| message.contains(&format!("`{unit}`")));
            assert!(names_units, "{what}: {message}");
        }
        (found, expected) => panic!("{what}: {found:?}, not {:?}", expected.map(|x| x.to_string())),
    }
}

/// An operation in words, and the units that its refusal has to name.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub what: &'a dyn std::fmt::Display,
    pub units: &'a [String],
}
