//! Printing and parsing a tagged quantity.

use core::fmt::{self, Debug, Display, LowerExp, UpperExp};

use super::Tagged;

macro_rules! print_with {
    ($($format:ident)*) => {$(
        impl<K, Q: $format> $format for Tagged<K, Q> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $format::fmt(&self.quantity, f)
            }
        }
    )*};
}

print_with!(Display Debug LowerExp UpperExp);
