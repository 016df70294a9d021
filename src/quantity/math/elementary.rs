//! Exponentials, logarithms and the other functions of a pure number.

use crate::convert::{Path, Readings};
use crate::number::{Function, Real};
use crate::operation::Evaluating;
use crate::quantity::Ordered;
use crate::quantity::Quantity;
use crate::units::NoUnits;
use crate::units::Supports;

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident: $function:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(self) -> T::Real
        where
            T: Ordered,
            U: Supports<Evaluating>,
        {
            self.pure_number().evaluate(Function::$function)
        }
    )*};
}

/// # Functions of a pure number
///
/// These take a dimensionless quantity. The scale of the units applies first, and the result is a
/// bare number: an `f64` for an exact `T`. They need the `std` or the `libm` feature.
///
/// ```
/// use unitful::prelude::*;
///
/// let ratio = (1.0 * u!("V")) / (1.0 * u!("mV"));
/// assert_eq!(ratio.log10(), 3.0);
/// assert_eq!((-(5.0 * u!("ms")) / (0.005 * u!("s"))).exp(), (-1.0f64).exp());
/// ```
impl<T, D, U> Quantity<T, D, U> {
    functions! {
        /// e to this power.
        exp: Exp;
        /// e to this power, minus 1.
        exp_m1: ExpM1;
        /// 2 to this power.
        exp2: Exp2;
        /// The natural logarithm.
        ln: Ln;
        /// The natural logarithm of 1 plus this number.
        ln_1p: Ln1p;
        /// The logarithm to base 2.
        log2: Log2;
        /// The logarithm to base 10.
        log10: Log10;
        /// The hyperbolic sine.
        sinh: Sinh;
        /// The hyperbolic cosine.
        cosh: Cosh;
        /// The hyperbolic tangent.
        tanh: Tanh;
        /// The inverse hyperbolic sine.
        asinh: Asinh;
        /// The inverse hyperbolic cosine.
        acosh: Acosh;
        /// The inverse hyperbolic tangent.
        atanh: Atanh;
    }

    /// This number to a power that is known only at run time.
    #[inline]
    pub fn powf(self, exponent: f64) -> T::Real
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        self.pure_number().evaluate(Function::Powf(exponent))
    }

    #[inline]
    pub(super) fn pure_number(self) -> T::Real
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        self.value.convert_to_real(Readings::<U, NoUnits>::VALUE)
    }
}
