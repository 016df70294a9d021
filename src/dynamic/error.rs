//! The error of an operation on units that are known only at run time.

use core::any::type_name;
use core::fmt::{self, Debug, Display};

use unitful_syntax::Buffer;

use super::DynUnits;
use super::powers::Limit;
use super::target::Misreading;
use crate::factor::Unfit;
use crate::number::short_name;
use crate::units::{DIFFERENCE_IS_NO_READING, mixes_difference_and_reading};

/// An operation on a [`DynQuantity`](crate::DynQuantity) that the compiler would have refused for
/// a [`Quantity`](crate::Quantity), or whose result its number type cannot hold.
///
/// ```
/// use unitful::prelude::*;
///
/// let error = uparse("5 m")?.try_add(1.0 * u!("s")).unwrap_err();
/// assert_eq!(error.to_string(), "cannot add `Length` and `Time`: their dimensions differ");
/// # Ok::<(), unitful::ParseError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias = "DimensionError", alias = "AffineError")]
pub struct DynError {
    cause: Cause,
    /// The units of the two sides as text, or their dimensions where those differ. The units
    /// themselves would make every `Result` large.
    sides: [Buffer<45>; 2],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operation {
    Convert,
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Scale,
    Raise,
    #[cfg(any(feature = "ucum", feature = "udunits"))]
    Write,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cause {
    Dimensions(Operation),
    Refused(Operation, &'static str),
    Misread(Operation, Misreading),
    Limit(Operation, Limit),
    Unfit(Operation, Unfit, &'static str),
}

/// An operation with the units of its two sides, which is what every error names.
#[derive(Clone, Copy)]
pub(crate) struct Attempt<'a> {
    pub operation: Operation,
    pub left: &'a DynUnits,
    pub right: &'a DynUnits,
}

impl Attempt<'_> {
    #[inline]
    pub fn check_dimensions(self) -> Result<(), DynError> {
        let dimensions = [self.left.dimension(), self.right.dimension()];
        if dimensions[0] == dimensions[1] {
            return Ok(());
        }
        let sides = dimensions.map(|dimension| Buffer::printed(&dimension.label()));
        Err(DynError { cause: Cause::Dimensions(self.operation), sides })
    }

    /// Checks that the left units convert to the right ones.
    #[inline]
    pub fn check_conversion(self) -> Result<(), DynError> {
        self.check_dimensions()?;
        if mixes_difference_and_reading(self.left.terms(), self.right.terms()) {
            return Err(self.refused(DIFFERENCE_IS_NO_READING));
        }
        Ok(())
    }

    /// The error for left units that have two meanings in the right ones.
    #[inline]
    pub fn misread(self, misreading: Misreading) -> DynError {
        self.error(Cause::Misread(self.operation, misreading))
    }

    /// The error for natures that do not go together, with the reason and the repair.
    #[inline]
    pub fn refused(self, reason: &'static str) -> DynError {
        self.error(Cause::Refused(self.operation, reason))
    }

    #[inline]
    pub fn past(self, limit: Limit) -> DynError {
        self.error(Cause::Limit(self.operation, limit))
    }

    pub fn unfit<T>(self, unfit: Unfit) -> DynError {
        self.error(Cause::Unfit(self.operation, unfit, short_name(type_name::<T>())))
    }

    #[cold]
    #[inline]
    fn error(self, cause: Cause) -> DynError {
        let text = |units: &DynUnits| match units.terms().pop() {
            Some(_) => Buffer::printed(units),
            None => Buffer::printed(&1),
        };
        DynError { cause, sides: [self.left, self.right].map(text) }
    }
}

impl DynError {
    /// The error for units that the standard with this name cannot express.
    #[cfg(any(feature = "ucum", feature = "udunits"))]
    #[cold]
    #[inline]
    pub(crate) fn unwritable(units: &DynUnits, standard: &str, reason: &'static str) -> Self {
        let sides = [Buffer::printed(units), Buffer::printed(&standard)];
        Self { cause: Cause::Refused(Operation::Write, reason), sides }
    }

    /// Whether the units allow the operation, and it failed only because the number type cannot
    /// hold the result.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let length = DynQuantity::from(1 * u!("mm"));
    /// assert!(length.try_to(u!("m")).unwrap_err().is_unrepresentable());
    /// assert!(!length.try_to(u!("s")).unwrap_err().is_unrepresentable());
    /// ```
    #[inline]
    pub fn is_unrepresentable(&self) -> bool {
        matches!(self.cause, Cause::Unfit(..))
    }
}

impl Display for DynError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Cause::Dimensions(operation)
        | Cause::Refused(operation, _)
        | Cause::Misread(operation, _)
        | Cause::Limit(operation, _)
        | Cause::Unfit(operation, ..)) = self.cause;
        let [left, right] = self.sides.each_ref().map(Buffer::as_str);
        match operation {
            Operation::Convert => write!(f, "cannot convert `{left}` to `{right}`: "),
            Operation::Add => write!(f, "cannot add `{left}` and `{right}`: "),
            Operation::Subtract => write!(f, "cannot subtract `{right}` from `{left}`: "),
            Operation::Multiply => write!(f, "cannot multiply `{left}` by `{right}`: "),
            Operation::Divide => write!(f, "cannot divide `{left}` by `{right}`: "),
            Operation::Negate => write!(f, "cannot negate a quantity in `{left}`: "),
            Operation::Scale => write!(f, "cannot scale a quantity in `{left}`: "),
            Operation::Raise => write!(f, "cannot take a power or a root of `{left}`: "),
            #[cfg(any(feature = "ucum", feature = "udunits"))]
            Operation::Write => write!(f, "cannot write `{left}` in {right}: "),
        }?;
        match self.cause {
            Cause::Dimensions(_) => f.write_str("their dimensions differ"),
            Cause::Refused(_, reason) => f.write_str(reason),
            Cause::Misread(_, misreading) => write!(f, "`{left}` {misreading}"),
            Cause::Limit(_, limit) => write!(f, "{limit}"),
            Cause::Unfit(_, Unfit::Inexact, number) => {
                write!(f, "`{number}` cannot hold the result exactly; use a finer unit or a float")
            }
            Cause::Unfit(_, Unfit::OutOfRange, number) => {
                write!(f, "the result is out of the range of `{number}`; use a wider type")
            }
            Cause::Unfit(_, Unfit::Undefined, number) => {
                write!(f, "the result is not finite, so `{number}` cannot hold it")
            }
        }
    }
}

impl Debug for DynError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DynError").field(&format_args!("{self}")).finish()
    }
}

impl core::error::Error for DynError {}
