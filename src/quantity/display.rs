//! Printing a quantity.

use core::fmt::{self, Debug, Display, LowerExp, UpperExp};

use super::Quantity;
use crate::describe::fmt_quantity;
use crate::units::Units;

macro_rules! print_with {
    ($($format:ident)*) => {$(
        impl<T: $format, D, U: Units> $format for Quantity<T, D, U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt_quantity(&|f| $format::fmt(&self.value, f), U::TERMS, f)
            }
        }
    )*};
}

print_with!(Display Debug LowerExp UpperExp);
