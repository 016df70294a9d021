//! Plain data about arithmetic, which the hooks of `Number` pass around.

use crate::factor::{Unfit, Wide};

/// What the arithmetic of a number type does when a result does not fit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exactness {
    /// The type decides, as a float does.
    Rounds,
    /// It is a primitive integer, which in one unit overflows as it does in Rust.
    Integer,
    /// It is a `Ratio`, whose own operators can wrap although the result fits.
    Ratio,
}

/// An arithmetic operator, as a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Sum,
    Difference,
    Product,
    Quotient,
    Remainder,
}

impl Step {
    /// What a message calls the result.
    #[inline]
    pub const fn result(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Difference => "difference",
            Self::Product => "product",
            Self::Quotient => "quotient",
            Self::Remainder => "remainder",
        }
    }
}

/// The real part of a number, and the imaginary part of a complex one.
pub type Parts = (Wide, Option<Wide>);

/// Returns the result of a step on two parts, or an error if their own operator would get it wrong.
pub type Trial = fn(Wide, Step, Wide) -> Result<Wide, Unfit>;
