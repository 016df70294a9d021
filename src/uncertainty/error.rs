//! The error of a model.

use alloc::string::String;
use core::fmt::{self, Display, Formatter};

/// Correlations or points that a [`Model`](super::Model) cannot take. It prints what is wrong.
///
/// ```
/// use unitful::uncertainty::Model;
///
/// let error = Model::new().fit_line([1.0, 2.0], [3.0, 5.0]).unwrap_err();
/// assert!(error.to_string().starts_with("a line needs at least 3 points"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModelError(pub(super) String);

impl Display for ModelError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for ModelError {}

/// Returns a [`ModelError`] with this message.
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err(ModelError(alloc::format!($($message)*)))
    };
}

pub(super) use refuse;
