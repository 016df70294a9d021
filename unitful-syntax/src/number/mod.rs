//! Numbers as people type them.

mod coefficient;
mod decimal;
mod digits;
mod plain;
mod read;

pub use coefficient::Coefficient;
pub use decimal::Decimal;
pub(crate) use decimal::whole_number;
pub use plain::split_plain;
pub(crate) use read::{read, read_decimal, sees_number};

/// Which mark is the decimal one where the text leaves that open, as `1,500` and `1.500` do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1.500` is 1.5, as Rust prints it, and `1,500` is refused.
    #[default]
    Point,
    /// `1,500` is 1.5, and `1.500` is 1500.
    Comma,
}

/// A number without its sign, exactly as it is written.
#[derive(Clone, Copy, Debug)]
pub enum Number<'t> {
    /// `12`, `1,234.5`, `1e-8`, `1.5×10^3`
    Decimal(Decimal<'t>),
    /// `3/4`, `1 1/2`, `½`
    Fraction {
        /// The numerator, with any whole part counted in.
        numer: u128,
        /// The denominator, which is not zero.
        denom: u128,
    },
    /// `inf`
    Infinity,
    /// `NaN`
    NotANumber,
}
