//! The `Copy` dual numbers of num-dual as [`Real`]s.

use core::f64::consts::LN_10;

use nalgebra::Const;
use num_dual::{
    Dual, Dual2, Dual2SVec, Dual3, DualNum, DualSVec, HyperDual, HyperDualVec, HyperHyperDual,
};
use num_traits::{NumCast, ToPrimitive};

use crate::generic::Function;
use crate::{Number, Real};

/// `T` is the type of the parts: a float, or another dual number.
macro_rules! duals {
    ($([$($size:ident),*] $dual:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: DualNum + Copy, $(const $size: usize),*> Number for $dual {
            // The crate's own `%` panics.
            #[inline]
            fn remainder_of(dividend: Self, divisor: Self) -> <Self as core::ops::Rem>::Output {
                remainder(dividend, divisor)
            }

            #[inline]
            fn assign_remainder(dividend: &mut Self, divisor: Self) {
                *dividend = remainder(*dividend, divisor);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: DualNum + Copy, $(const $size: usize),*> Real for $dual {
            const IS_SINGLE: bool = size_of::<T::Primitive>() == size_of::<f32>();

            #[inline(always)]
            fn literal(value: f64) -> Self {
                constant(value)
            }

            #[inline(always)]
            fn nearest_f64(self) -> f64 {
                real_part(self)
            }

            #[inline(always)]
            fn mul_literal(self, factor: f64) -> Self {
                self * primitive::<Self>(factor)
            }

            #[inline(always)]
            fn div_literal(self, divisor: f64) -> Self {
                self / primitive::<Self>(divisor)
            }

            #[inline]
            fn evaluate(self, function: Function) -> Self {
                evaluate(self, function)
            }

            #[inline]
            fn real_hypot(self, other: Self) -> Self {
                hypot(self, other)
            }

            #[inline]
            fn real_atan2(self, x: Self) -> Self {
                atan2(self, x)
            }
        }

        crate::impl_number!([T: DualNum + Copy $(, const $size: usize)*] $dual: Real, mixes with f32, f64);
        right_of!(f32, f64: [T: DualNum + Copy, $(const $size: usize,)*] $dual);
    )*};
}

duals! {
    [] Dual<T>;
    [] Dual2<T>;
    [] Dual3<T>;
    [] HyperDual<T>;
    [] HyperHyperDual<T>;
    [N] DualSVec<T, N>;
    [N] Dual2SVec<T, N>;
    [M, N] HyperDualVec<T, Const<M>, Const<N>>;
}

#[inline(always)]
fn primitive<D: DualNum>(value: f64) -> D::Primitive {
    NumCast::from(value).expect("any `f64` has a nearest float")
}

#[inline(always)]
fn constant<D: DualNum>(value: f64) -> D {
    D::from(primitive::<D>(value))
}

#[inline(always)]
fn real_part(x: impl DualNum) -> f64 {
    x.re().to_f64().unwrap_or(f64::NAN)
}

/// The derivatives of `x`, with the value 0.
#[inline(always)]
fn variation<D: DualNum + Copy>(x: D) -> D {
    x - x.re()
}

/// The remainder is `x - n y`, where the whole number `n` does not vary.
#[inline]
fn remainder<D: DualNum + Copy>(x: D, y: D) -> D {
    let (dividend, divisor) = (real_part(x), real_part(y));
    let rest = dividend % divisor;
    let count = ((dividend - rest) / divisor).round();
    let moved = constant::<D>(rest) + variation(x);
    if count == 0.0 { moved } else { moved - variation(y) * constant::<D>(count) }
}

#[inline]
fn evaluate<D: DualNum + Real>(x: D, function: Function) -> D {
    match function {
        Function::Sqrt => x.sqrt(),
        Function::Cbrt => x.cbrt(),
        Function::Powf(exponent) => x.powf(primitive::<D>(exponent)),
        Function::Exp => x.exp(),
        Function::ExpM1 => x.exp_m1(),
        Function::Exp2 => x.exp2(),
        // The float's own power keeps whole powers of ten exact.
        Function::Exp10 => match 10f64.powf(real_part(x)) {
            power if power == 0.0 || !power.is_finite() => constant(power),
            power => constant::<D>(power) * (variation(x) * constant::<D>(LN_10)).exp(),
        },
        Function::Ln => x.ln(),
        Function::Ln1p => x.ln_1p(),
        Function::Log2 => x.log2(),
        Function::Log10 => x.log10(),
        Function::Sin => x.sin(),
        Function::Cos => x.cos(),
        Function::Tan => x.tan(),
        Function::Asin => x.asin(),
        Function::Acos => x.acos(),
        Function::Atan => x.atan(),
        Function::Sinh => x.sinh(),
        Function::Cosh => x.cosh(),
        Function::Tanh => x.tanh(),
        Function::Asinh => x.asinh(),
        Function::Acosh => x.acosh(),
        Function::Atanh => x.atanh(),
    }
}

/// The distance of the point `(x, y)` from the origin, and the point in a frame in which its value is
/// `(1, 0)`. There is no such frame at the origin or at infinity.
#[inline]
fn turned<D: DualNum + Copy>(x: D, y: D) -> (f64, Option<(D, D)>) {
    let length = real_part(x).hypot(real_part(y));
    let point = (length != 0.0 && length.is_finite()).then(|| {
        let [cos, sin] = [x, y].map(|part| constant::<D>(real_part(part) / length));
        let [dx, dy] = [x, y].map(|part| variation(part) / constant::<D>(length));
        (constant::<D>(1.0) + dx * cos + dy * sin, dy * cos - dx * sin)
    });
    (length, point)
}

#[inline]
fn hypot<D: DualNum + Copy>(x: D, y: D) -> D {
    match turned(x, y) {
        (length, Some((along, across))) => {
            (along * along + across * across).sqrt() * constant::<D>(length)
        }
        (length, None) => constant(length),
    }
}

/// The crate's own `atan2` divides by `x`, and so has no derivatives on the vertical axis.
#[inline]
fn atan2<D: DualNum + Copy>(y: D, x: D) -> D {
    let angle = constant::<D>(real_part(y).atan2(real_part(x)));
    turned(x, y).1.map_or(angle, |(along, across)| angle + (across / along).atan())
}
