//! The numbers that a quantity can hold, and how they combine.

mod cast;
mod compare;
mod exact;
#[cfg(any(feature = "std", feature = "libm"))]
mod function;
mod limits;
mod logarithm;
mod mix;
mod operator;
mod ordered;
mod power;
mod real;
mod scaling;

pub use cast::CastFrom;
pub use compare::{Comparands, Equality, Order, Relation};
pub(crate) use exact::for_each_integer;
pub use exact::{Exact, Width};
#[cfg(any(feature = "std", feature = "libm"))]
pub use function::Function;
pub use limits::{Limits, NonFinite};
pub use logarithm::{exp10, log10};
pub use mix::{Lend, Mix, Strict, Widening};
#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
pub use operator::Assign;
pub use operator::{Arithmetic, DivideExactly, ExactlyDividing, FitsInPlace, Operator, Update};
pub use ordered::Ordered;
#[cfg(feature = "num-complex")]
pub use power::Unity;
pub use power::{Reciprocate, WholePower};
pub use real::Real;
pub use scaling::{Between, ConstantSteps, Rescale, Scaling};

/// A type that can be the number of a quantity.
///
/// It is implemented for the primitive numbers and for [`Ratio`](crate::Ratio), and it is open. It
/// has no items: two quantities of your type add, multiply and compare through your own operator
/// impls. To convert them, or to divide by one, also implement one of these:
///
/// - [`Real`], for a type that stands in for a float, such as a dual number.
/// - [`Rescale`], for any other, such as an interval or a fixed-point number.
///
/// Both have an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the number of a quantity",
    note = "in generic code, write `T: Real`; for a type of your own, implement `unitful::Number`"
)]
pub trait Number: Clone {}
