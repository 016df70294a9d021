//! Logging with defmt. The number goes out in binary, and the units as text.

use core::fmt::Display;

use defmt::{Display2Format, Format, Formatter, write};
use num_rational::Ratio;

use crate::convert::ConversionError;
use crate::describe::{PrintsQuantities, from_fn};
use crate::dynamic::{DimensionedQuantity, DynDimension, DynError, DynQuantity, DynUnits};
use crate::number::{Rescale, for_each_integer};
use crate::quantity::Quantity;
use crate::tagged::Tagged;
use crate::text::{ParseError, RegistryError};
use crate::units::{Spelled, Units};

/// The number of a quantity that can be logged with defmt.
///
/// It stands in for `Format`, which this crate cannot implement for `Ratio` or for other crates'
/// numbers. Every [`Real`](crate::Real) or [`Rescale`] type that is `Format` has it. Implement it for
/// any other number type of your own.
///
/// ```
/// use unitful::generic::Logged;
/// use unitful::prelude::*;
///
/// fn report<T: Logged>(battery: Qty<u!("mV"), T>) {
///     defmt::info!("battery at {}", battery);
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be logged with defmt",
    note = "in generic code, write `T: Real + defmt::Format`; for another number type, log `defmt::Display2Format(&quantity)`"
)]
pub trait Logged {
    /// Logs the number alone.
    fn log(&self, f: Formatter<'_>);
}

#[diagnostic::do_not_recommend]
impl<T: Rescale + Format> Logged for T {
    #[inline]
    fn log(&self, f: Formatter<'_>) {
        write!(f, "{}", self);
    }
}

macro_rules! integer {
    ($integer:ident) => {
        impl Logged for $integer {
            #[inline]
            fn log(&self, f: Formatter<'_>) {
                write!(f, "{}", self);
            }
        }
    };
}

for_each_integer!(integer);

impl<I: Format + num_traits::One + PartialEq> Logged for Ratio<I> {
    fn log(&self, f: Formatter<'_>) {
        if self.denom().is_one() {
            write!(f, "{}", self.numer());
        } else {
            write!(f, "{}/{}", self.numer(), self.denom());
        }
    }
}

#[cfg(feature = "rust_decimal")]
impl Logged for rust_decimal::Decimal {
    #[inline]
    fn log(&self, f: Formatter<'_>) {
        log_text(self, f);
    }
}

#[cfg(feature = "num-complex")]
impl<A: Format> Logged for num_complex::Complex<A> {
    fn log(&self, f: Formatter<'_>) {
        write!(f, "[{}, {}]", self.re, self.im);
    }
}

/// Logs text without quotes. A derived `Format` passes the hint `:?` down to its fields, and the host
/// quotes a string that has no hint of its own. `:01` is a hint that does nothing to a string.
#[inline]
fn log_text(text: &impl Display, f: Formatter<'_>) {
    write!(f, "{:01}", Display2Format(text));
}

/// Logs what follows the number: the units, with any space before them.
#[inline]
fn log_units(units: impl PrintsQuantities, f: Formatter<'_>) {
    log_text(&from_fn(|f| units.fmt_quantity(|_| Ok(()), f)), f);
}

macro_rules! quantities {
    ($([$($generics:tt)*] $quantity:ty, |$this:ident| $units:expr;)*) => {$(
        /// Logs the number and the units. The [guide](crate::guide::other_crates#defmt) has an
        /// example.
        impl<T: Logged, $($generics)*> Format for $quantity {
            fn format(&$this, f: Formatter<'_>) {
                $this.value_ref().log(f);
                log_units($units, f);
            }
        }
    )*};
}

quantities! {
    [D, U: Units] Quantity<T, D, U>, |self| Spelled::<U::List>::VALUE;
    [D] DimensionedQuantity<T, D>, |self| self.units().terms();
    [] DynQuantity<T>, |self| self.units().terms();
}

macro_rules! as_text {
    ($($type:ty),*) => {$(
        /// Logs what `Display` prints.
        impl Format for $type {
            #[inline]
            fn format(&self, f: Formatter<'_>) {
                log_text(self, f);
            }
        }
    )*};
}

as_text!(DynUnits, DynDimension, ConversionError, DynError, ParseError, RegistryError);

/// Logs the quantity, without its tag.
impl<K, Q: Format> Format for Tagged<K, Q> {
    fn format(&self, f: Formatter<'_>) {
        self.untagged_ref().format(f);
    }
}
