//! Trigonometry in any unit of angle.

use core::f64::consts::FRAC_1_SQRT_2;

use num_rational::Ratio;
use unitful_syntax::{Exponent, Prefix, Prefixes};

use super::argument::Argument;
use crate::convert::{Path, Readings};
use crate::describe::{Chain, Nature, Radix, RadixPower, Term, Terms, Unit, UnitInfo};
use crate::factor::{Conversion, Wide};
use crate::number::{self, Exactness, Function, Number, Real, Scaling};
use crate::operation::Evaluating;
use crate::operation::FromZero;
use crate::quantity::Ordered;
use crate::quantity::{Qty, Quantity};
use crate::units::Supports;
use crate::units::{NoUnits, Units};

type Radians<T> = Qty<unitful_macros::u!(crate "rad"), T>;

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

/// # Trigonometry
///
/// Angles are dimensionless, and a number without units counts as radians. In units that divide a
/// right angle evenly, such as degrees and turns, every result that is 0, 1/2 or 1 in size is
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
        U: Supports<Evaluating>,
    {
        self.split_angle().sine(0)
    }

    /// The cosine. [`sin`](Self::sin) has an example.
    #[inline]
    pub fn cos(self) -> T::Real
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        self.split_angle().sine(1)
    }

    /// The sine and the cosine. [`sin`](Self::sin) has an example.
    #[inline]
    pub fn sin_cos(self) -> (T::Real, T::Real)
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        (self.sin(), self.cos())
    }

    /// The tangent. [`sin`](Self::sin) has an example.
    #[inline]
    pub fn tan(self) -> T::Real
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        let angle = self.split_angle();
        if angle.quarters % 2 == 0 && angle.sixths == 0 {
            angle.rest.evaluate(Function::Tan)
        } else {
            angle.sine(0) / angle.sine(1)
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
        U: Supports<Evaluating>,
    {
        Quantity::wrap(self.pure_number().evaluate(Function::Asin))
    }

    /// The angle with this cosine. [`atan2`](Self::atan2) has an example of its kind.
    #[inline]
    pub fn acos(self) -> Radians<T::Real>
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        Quantity::wrap(self.pure_number().evaluate(Function::Acos))
    }

    /// The angle with this tangent. [`atan2`](Self::atan2) has an example.
    #[inline]
    pub fn atan(self) -> Radians<T::Real>
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        Quantity::wrap(self.pure_number().evaluate(Function::Atan))
    }

    /// Subtracts the whole right angles in the quantity's own unit, where that is exact.
    #[inline]
    fn split_angle(self) -> SplitAngle<T::Real>
    where
        T: Ordered,
        U: Supports<Evaluating>,
    {
        let Some(right_angle) = (const { right_angle_in(<U as Units>::TERMS) }) else {
            return SplitAngle { quarters: 0, rest: self.pure_number(), sixths: 0 };
        };
        let literal = T::Real::literal;
        let turn = 4.0 * right_angle;
        // An exact number can have more digits than a float, so its whole turns come off first.
        let within_turn = match (T::NUMBER_EXACTNESS, number::Ordered::fraction(turn)) {
            (Exactness::Rounds, _) | (_, None) => None,
            (_, Some(turn)) => {
                let turn = Wide::of(Ratio::new_raw(turn.numer, turn.denom));
                T::number_to_wide(&self.value).remainder(turn).to_f64().ok()
            }
        };
        let angle = within_turn
            .map_or_else(|| Number::remainder_of(self.value.to_real(), literal(turn)), literal);
        let quarters = num_traits::Float::round(angle.nearest_f64() / right_angle) as i32;
        let rest = angle - literal(f64::from(quarters) * right_angle);
        let is = |sixths: &i8| 6.0 * rest.nearest_f64() == f64::from(*sixths) * right_angle;
        let sixths = [2, -2, 3, -3].into_iter().find(is).unwrap_or(0);
        SplitAngle { quarters, rest: Readings::<U, NoUnits>::VALUE.apply(rest), sixths }
    }
}

/// An angle as whole right angles and a rest in radians.
#[derive(Clone, Copy)]
struct SplitAngle<R> {
    quarters: i32,
    rest: R,
    /// The rest in sixths of a right angle, if it is exactly ±30° or ±45°. Else 0.
    sixths: i8,
}

impl<R: Real> SplitAngle<R> {
    /// The sine of this angle and `more` right angles.
    #[inline]
    fn sine(self, more: i32) -> R {
        let quarters = self.quarters + more;
        let is_sine = quarters % 2 == 0;
        let size = self.rest.evaluate(if is_sine { Function::Sin } else { Function::Cos });
        let known = match (self.sixths.abs(), is_sine) {
            (2, true) => Some(0.5),
            (2, false) => Some(HALF_ROOT_THREE),
            (3, _) => Some(FRAC_1_SQRT_2),
            _ => None,
        };
        // Adding the small correction keeps the slope of a dual number.
        let size = known.map_or(size, |known: f64| {
            let nearest = size.nearest_f64();
            size + (R::literal(if nearest < 0.0 { -known } else { known }) - R::literal(nearest))
        });
        // Unlike a negation, a subtraction does not turn 0 into -0.
        if quarters.rem_euclid(4) < 2 { size } else { R::literal(0.0) - size }
    }
}

/// The cosine of 30°.
const HALF_ROOT_THREE: f64 = 0.866_025_403_784_438_6;
