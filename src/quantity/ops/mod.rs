//! The arithmetic operators.
//!
//! Each operator has one impl for a quantity on the left, which first classifies the right side.
//! With two impls that both matched, the compiler would drop the message of the check that failed.

mod comparand;
pub(crate) mod left;
pub(crate) mod operand;
mod product;
mod sum;
mod try_sum;
mod unit_power;
mod unit_product;
mod units;

pub use comparand::Comparand;
pub use operand::{Alone, AnyRole, BareNumber, Operand, OperandOf, QuantityLike};
pub use product::{ChangesUnitsInPlace, ProductWith, ScaleInPlace};
pub use sum::SumWith;
pub use unit_power::{PowUnits, Raised, RootUnits, Rooted};
pub use unit_product::{DivUnits, MulUnits, Product, Quotient};
