//! Printing a quantity.

use core::fmt::{self, Debug, Display, LowerExp, UpperExp};

use super::Quantity;
use crate::describe::PrintsQuantities;
use crate::units::{Spelled, Units};

macro_rules! print_with {
    ($($format:ident)*) => {$(
        impl<T: $format, D, U: Units> $format for Quantity<T, D, U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Spelled::<U::List>::VALUE.fmt_quantity(|f| $format::fmt(&self.value, f), f)
            }
        }
    )*};
}

print_with!(Display Debug LowerExp UpperExp);
