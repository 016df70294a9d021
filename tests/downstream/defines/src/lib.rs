//! A `no_std` library that defines units, under lints that the macros must neither trip nor allow.

#![no_std]
#![forbid(unsafe_code, unused, nonstandard_style, missing_docs, unreachable_pub)]
#![forbid(missing_debug_implementations, unnameable_types, unused_qualifications)]

use unitful::{affineunit, derived_dimension, dimension, logunit, preferunits, tag, unit};

unit! { Yardstick = "1 yd", symbol = "stick" }
unit! { NeverUsed = "1 m", symbol = "never" }
unit! {
    /// The height of Oliver Smoot in 1958.
    pub Smoot = "67/36 {Yardstick}", symbol = "smoot", prefixes
}
affineunit! { pub Barg = "1.01325 bar", symbol = "barg" }
affineunit! { pub Tmp117 = "0 °C", step = "1/128 K", symbol = "tick" }
logunit! { pub DbK = "1 K", symbol = "dBK", power }
dimension! { pub Money, base = Dollar, symbol = "USD", prefixes }
dimension! { Unused, base = Nothing, symbol = "nil" }
derived_dimension! { pub Wage = "{Dollar}/hr" }
preferunits! { pub Campus, base = ["{Smoot}"] }
preferunits! { Idle, base = ["cm"] }
tag! { pub Altitude: unitful::si::f64::Length }
tag! { pub Span: unitful::Length }

/// `u!` with this crate's preference, for callers that may know `unitful` by another name.
#[macro_export]
macro_rules! campus {
    ($units:literal) => {
        $crate::u!($units, $crate::Campus)
    };
}

pub use unitful::u;
