//! Numbers that round when they change units.

use core::cell::Cell;
use core::cmp::Ordering;

use super::near_tie::FloatOrder;
use super::observe::{Checked, Overflow, RoundTrip};
use super::{Real, Scaling};
use crate::factor::Format;

/// A number that rounds when it changes units, and keeps its type.
///
/// Every [`Real`] is one. Implement it, with [`Number`](crate::Number), for a type that is made of
/// floats. The library watches each float that you pass to the [`Scaling`]. So `try_to` reports one
/// that overflows, and a quantity equals its own conversion, as with a bare float.
/// [`impl_number!`](crate::impl_number) adds serde, and a place on the left of an operator.
///
/// ```
/// use unitful::generic::{Rescale, Scaling};
/// use unitful::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Measured { mean: f64, sigma: f64 }
///
/// impl Number for Measured {}
///
/// impl Rescale for Measured {
///     fn rescale(self, scaling: impl Scaling) -> Self {
///         Self { mean: scaling.apply(self.mean), sigma: scaling.apply_to_difference(self.sigma) }
///     }
/// }
///
/// let water = u!("°C") * Measured { mean: 100.0, sigma: 0.5 };
/// assert_eq!(water.value_in(u!("°F")), Measured { mean: 212.0, sigma: 0.9 });
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot change its unit",
    note = "in generic code, write `T: Real`; for a type of your own, implement `Real` or `unitful::generic::Rescale`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own"
)]
pub trait Rescale: Sized {
    /// This number in the new unit.
    fn rescale(self, scaling: impl Scaling) -> Self;

    /// This number in the new unit, or `None` if the type cannot hold it. `try_to` calls this.
    ///
    /// Override it if your type has less range than its floats, or converts by
    /// [`exact_factor_and_offset`](Scaling::exact_factor_and_offset).
    #[inline(always)]
    fn try_rescale(self, scaling: impl Scaling) -> Option<Self> {
        Some(self.rescale(scaling))
    }

    /// The format of the constants of a [`Real`], or of a vector of them.
    #[doc(hidden)]
    const RESCALE_FORMAT: Option<Format> = None;

    #[doc(hidden)]
    const RESCALE_IS_REAL: bool = false;

    /// The nearest `f64` of a [`Real`], or the size of a vector's largest component.
    #[doc(hidden)]
    #[inline(always)]
    fn rescale_as_float(_: &Self) -> Option<f64> {
        None
    }

    /// For a primitive float, two constants that compare as `coarse` and `fine` do.
    #[doc(hidden)]
    #[inline(always)]
    fn rescale_to_constants(
        _coarse: &Self,
        _fine: &Self,
        _there: impl Scaling,
        _back: impl Scaling,
        _first: Ordering,
    ) -> Option<[Self; 2]> {
        None
    }

    /// Converts `coarse` to the unit of `fine` for a comparison. Returns `fine` itself if they
    /// differ only by the rounding of floats.
    #[doc(hidden)]
    #[inline]
    fn rescale_to_compare(
        coarse: Self,
        fine: &Self,
        there: impl Scaling,
        back: impl Scaling,
    ) -> Self
    where
        Self: Clone + PartialEq,
    {
        let overflow = Cell::new(None);
        let image = coarse.clone().rescale(Checked(there, &overflow));
        if overflow.get().is_some() {
            // A finite number compares rightly with an infinite one in any unit.
            if image == *fine { coarse } else { image }
        } else if image == fine.clone().rescale(RoundTrip { back, there }) {
            fine.clone()
        } else {
            image
        }
    }
}

#[diagnostic::do_not_recommend]
impl<R: Real> Rescale for R {
    #[inline(always)]
    fn rescale(self, scaling: impl Scaling) -> Self {
        // A debug build saves a call, and a scaling sees a primitive float on either way.
        if const { R::IS_PRIMITIVE } { self.scaled_by(scaling) } else { scaling.apply(self) }
    }

    const RESCALE_IS_REAL: bool = true;
    const RESCALE_FORMAT: Option<Format> = match size_of::<R>() {
        // A half-precision float has no range to spare for a finer unit.
        ..4 => None,
        _ => Some(if R::IS_SINGLE { Format::F32 } else { Format::F64 }),
    };

    #[inline(always)]
    fn rescale_as_float(number: &R) -> Option<f64> {
        Some(number.nearest_f64())
    }

    #[inline(always)]
    fn rescale_to_compare(coarse: R, fine: &R, there: impl Scaling, back: impl Scaling) -> R {
        FloatOrder::of(coarse, *fine, there, back).relative_to(coarse, *fine)
    }

    #[inline(always)]
    fn rescale_to_constants(
        coarse: &R,
        fine: &R,
        there: impl Scaling,
        back: impl Scaling,
        first: Ordering,
    ) -> Option<[R; 2]> {
        if const { R::IS_PRIMITIVE } {
            Some(FloatOrder::of(*coarse, *fine, there, back).as_constants(first))
        } else {
            None
        }
    }
}

/// [`Rescale::try_rescale`], with any finite float that has not stayed so.
#[inline(always)]
pub fn rescale_checked<T: Rescale>(
    number: T,
    scaling: impl Scaling,
) -> Option<(T, Option<Overflow>)> {
    let overflow = Cell::new(None);
    let image = number.try_rescale(Checked(scaling, &overflow))?;
    Some((image, overflow.get()))
}
