//! The two functions that levels need. Unlike the rest, they exist in every build.

pub use implementation::{exp10, log10};

#[cfg(any(feature = "std", feature = "libm"))]
mod implementation {
    use crate::number::{Function, Real};

    #[inline]
    pub fn exp10<R: Real>(x: R) -> R {
        x.evaluate(Function::Exp10)
    }

    #[inline]
    pub fn log10<R: Real>(x: R) -> R {
        x.evaluate(Function::Log10)
    }
}

#[cfg(not(any(feature = "std", feature = "libm")))]
mod implementation {
    use core::f64::consts::LN_10;

    use crate::number::Real;
    use crate::number::real::deviation;

    pub fn exp10<R: Real>(x: R) -> R {
        let value = crate::factor::exp10(x.nearest_f64());
        R::literal(value) + deviation(x, value * LN_10)
    }

    pub fn log10<R: Real>(x: R) -> R {
        let nearest = x.nearest_f64();
        R::literal(crate::factor::log10(nearest)) + deviation(x, 1.0 / (nearest * LN_10))
    }
}
