//! Trigonometry in any unit of angle.

use unitful_syntax::{Exponent, Prefix, Prefixes};

use super::argument::{Argument, Pure};
use crate::convert::{Path, Readings};
use crate::describe::{Chain, Nature, Radix, RadixPower, Term, Terms, Unit, UnitInfo};
use crate::dimension::{Catalog, Landmarks};
use crate::factor::Conversion;
use crate::number::{Function, Ordered, Real, Scaling};
use crate::operation::FromZero;
use crate::quantity::{Qty, Quantity};
use crate::units::{NoUnits, Units};

type Radians<T> = Qty<<Catalog as Landmarks>::Radian, T>;

const RIGHT_ANGLE: Terms<'static> = Chain::new(&[Term {
    unit: Unit::Described(&UnitInfo {
        symbol: "∟",
        name: "right angle",
        prefixes: Prefixes::None,
        dimension: Chain::EMPTY,
        size: Chain::new(&[
            RadixPower { radix: Radix::Pi, exponent: Exponent::ONE },
            RadixPower { radix: Radix::Prime(2), exponent: Exponent::whole(-1) },
        ]),
        nature: Nature::Scalar,
        angle: 1,
    }),
    prefix: Prefix::NONE,
    exponent: Exponent::ONE,
}]);

/// The size of a right angle in these units, if even an `f32` holds it and its multiples exactly.
#[inline]
const fn right_angle_in(units: Terms<'_>) -> Option<f64> {
    match Conversion::of_intervals(RIGHT_ANGLE, units).fraction() {
        Some((numer, denom))
            if denom.is_power_of_two() && numer >> numer.trailing_zeros() < 1 << 22 =>
        {
            Some(numer as f64 / denom as f64)
        }
        _ => None,
    }
}

/// Trigonometry. Angles are dimensionless, and a number without units counts as radians. In units
/// that divide a right angle evenly, such as degrees and turns, the results at right angles are
/// exact. These need the `std` or the `libm` feature, and turn an exact number into an `f64`.
impl<T, D, U> Quantity<T, D, U> {
    /// The sine.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// assert_eq!((180.0 * u!("°")).sin(), 0.0);
    /// assert_eq!((0.25 * u!("turn")).cos(), 0.0);
    /// assert_eq!((90 * u!("°")).tan(), f64::INFINITY);
    /// assert_eq!((1.0 * u!("rad")).sin_cos(), 1.0f64.sin_cos());
    /// ```
    #[inline]
    pub fn sin(self) -> T::Real
    where
        T: Ordered,
        U: Pure,
    {
        let (quarters, rest) = self.quarters_and_radians();
        sine(quarters, rest)
    }

    /// The cosine. [`sin`](Self::sin) has an example.
    #[inline]
    pub fn cos(self) -> T::Real
    where
        T: Ordered,
        U: Pure,
    {
        let (quarters, rest) = self.quarters_and_radians();
        sine(quarters + 1, rest)
    }

    /// The sine and the cosine. [`sin`](Self::sin) has an example.
    #[inline]
    pub fn sin_cos(self) -> (T::Real, T::Real)
    where
        T: Ordered,
        U: Pure,
    {
        (self.sin(), self.cos())
    }

    /// The tangent. [`sin`](Self::sin) has an example.
    #[inline]
    pub fn tan(self) -> T::Real
    where
        T: Ordered,
        U: Pure,
    {
        match self.quarters_and_radians() {
            (quarters, rest) if quarters % 2 == 0 => rest.evaluate(Function::Tan),
            (quarters, rest) => sine(quarters, rest) / sine(quarters + 1, rest),
        }
    }

    /// The angle of the point `(x, self)`, whose coordinates may be in different units.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let slope = (100.0 * u!("cm")).atan2(1.0 * u!("m"));
    /// assert_eq!(slope.to(u!("°")).value(), 45.0);
    /// assert_eq!((100.0 * u!("%")).atan(), slope);
    /// ```
    #[inline]
    pub fn atan2(self, x: impl Argument<T::Real, U, FromZero>) -> Radians<T::Real>
    where
        T: Ordered,
    {
        Quantity::wrap(self.value.to_real().real_atan2(x.adapt()))
    }

    /// The angle with this sine. [`atan2`](Self::atan2) has an example of its kind.
    #[inline]
    pub fn asin(self) -> Radians<T::Real>
    where
        T: Ordered,
        U: Pure,
    {
        Quantity::wrap(self.pure_number().evaluate(Function::Asin))
    }

    /// The angle with this cosine. [`atan2`](Self::atan2) has an example of its kind.
    #[inline]
    pub fn acos(self) -> Radians<T::Real>
    where
        T: Ordered,
        U: Pure,
    {
        Quantity::wrap(self.pure_number().evaluate(Function::Acos))
    }

    /// The angle with this tangent. [`atan2`](Self::atan2) has an example.
    #[inline]
    pub fn atan(self) -> Radians<T::Real>
    where
        T: Ordered,
        U: Pure,
    {
        Quantity::wrap(self.pure_number().evaluate(Function::Atan))
    }

    /// The angle as whole right angles and a rest in radians. The right angles come off in the
    /// quantity's own unit, where that is exact.
    #[inline]
    fn quarters_and_radians(self) -> (i32, T::Real)
    where
        T: Ordered,
        U: Pure,
    {
        let Some(right_angle) = (const { right_angle_in(<U as Units>::TERMS) }) else {
            return (0, self.pure_number());
        };
        let literal = T::Real::literal;
        let angle = self.value.to_real() % literal(4.0 * right_angle);
        let quarters = num_traits::Float::round(angle.nearest_f64() / right_angle) as i32;
        let rest = angle - literal(f64::from(quarters) * right_angle);
        (quarters, Readings::<U, NoUnits>::VALUE.apply(rest))
    }
}

/// The sine of `quarters` right angles and `rest` radians.
#[inline]
fn sine<R: Real>(quarters: i32, rest: R) -> R {
    let size = rest.evaluate(if quarters % 2 == 0 { Function::Sin } else { Function::Cos });
    // Unlike a negation, a subtraction does not turn 0 into -0.
    if quarters.rem_euclid(4) < 2 { size } else { R::literal(0.0) - size }
}
