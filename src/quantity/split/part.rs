//! The numbers that the parts of a split quantity can hold.

use num_rational::Ratio;

use crate::factor::{Conversion, Fraction};
use crate::number::{Exact, Real, Width, for_each_integer};

/// The number type of a part.
pub trait Part: Sized {
    /// Whether the type holds its values without rounding.
    const IS_EXACT: bool = true;

    /// The number, from its exact value if there is one and its nearest `f64`.
    fn of(share: (Option<Fraction>, f64)) -> Option<Self>;

    /// The image of a decimal number, which is rounded before it is shared out.
    #[inline]
    fn decimal_image(self, _: &Conversion) -> Option<Self> {
        None
    }

    /// Adds what `whole` holds beyond its nearest `f64`, such as a derivative.
    #[inline]
    fn with_surplus_of(self, _whole: impl FnOnce() -> Self) -> Self {
        self
    }
}

impl<R: Real> Part for R {
    const IS_EXACT: bool = false;

    #[inline]
    fn of((_, nearest): (Option<Fraction>, f64)) -> Option<R> {
        Some(R::literal(nearest))
    }

    #[inline]
    fn with_surplus_of(self, whole: impl FnOnce() -> R) -> R {
        let whole = whole();
        let nearest = whole.nearest_f64();
        if nearest.is_finite() { self + (whole - R::literal(nearest)) } else { self }
    }
}

macro_rules! exact {
    ($number:ty $(where $parameter:ident)?) => {
        impl $(<$parameter: Width>)? Part for $number {
            #[inline]
            fn of((exact, _): (Option<Fraction>, f64)) -> Option<Self> {
                Exact::from_ratio(exact?.to_ratio()?)
            }
        }
    };
}

for_each_integer!(exact);
exact!(Ratio<I> where I);
