//! `Decimal` as the number of a quantity. Whatever involves two units is worked out exactly, and
//! rounded once.

mod ordered;
mod text;

use core::cmp::Ordering;

use num_rational::Ratio;
use rust_decimal::Decimal;

use super::scalar::scope::*;
use crate::dynamic::DynArithmetic;
use crate::factor::{Rounding, Wide};
use crate::number::Limits;

/// The most places after the point.
const PLACES: u32 = 28;

#[inline]
fn ratio(x: Decimal) -> Ratio<i128> {
    Ratio::new_raw(x.mantissa(), 10_i128.pow(x.scale()))
}

#[inline]
fn wide(x: Decimal) -> Wide {
    Wide::of(ratio(x))
}

#[inline]
fn whole(x: i128) -> Wide {
    Wide::of(Ratio::new_raw(x, 1))
}

/// The nearest `Decimal`, without trailing zeros. Ties go to even, as in its own operators.
#[inline]
fn nearest(x: Wide) -> Result<Decimal, Unfit> {
    let digits = x.rounded::<i128>(Rounding::Trunc)?.unsigned_abs().checked_ilog10();
    let most = PLACES.checked_sub(digits.unwrap_or(0)).ok_or(Unfit::OutOfRange)?;
    // Only some numbers of 29 digits fit.
    for places in (most.saturating_sub(1)..=most).rev() {
        let scaled = x.times(whole(10_i128.pow(places)));
        let floor = scaled.rounded::<i128>(Rounding::Floor)?;
        let up = match scaled.minus(Wide::of(Ratio::new_raw(2 * floor + 1, 2))).sign() {
            Some(Ordering::Equal) => floor % 2 != 0,
            side => side == Some(Ordering::Greater),
        };
        if let Ok(fitted) = Decimal::try_from_i128_with_scale(floor + i128::from(up), places) {
            return Ok(fitted.normalize());
        }
    }
    Err(Unfit::OutOfRange)
}

/// The image of `x`, which keeps its trailing zeros if the unit stays.
#[inline]
fn image(x: Decimal, conversion: &Conversion) -> Result<Decimal, Unfit> {
    if conversion.is_identity() { Ok(x) } else { nearest(wide(x).converted(conversion)) }
}

#[inline]
fn order<C: ConstantSteps>(from: Decimal, to: Decimal, _: C) -> Ordering {
    C::CONVERSION.compare(ratio(from), ratio(to))
}

exact_scalar!(Decimal, |left, right, path| order(*left, *right, path));
widens!(i64 => Decimal, Decimal::from);

impl Limits for Decimal {
    const MIN: Self = Decimal::MIN;
    const MAX: Self = Decimal::MAX;
}

#[diagnostic::do_not_recommend]
impl<P: Path> Convert<P> for Decimal {
    type Output = Self;

    fn converted<const STRICT: bool>(self) -> Result<Self, ConversionError> {
        let is_lost = |image: &Self| {
            image.is_zero() && wide(self).converted(&P::CONVERSION).sign() != Some(Ordering::Equal)
        };
        let image = image(self, &P::CONVERSION).ok().filter(|image| !(STRICT && is_lost(image)));
        image.ok_or_else(ConversionError::overflow::<P, Self>)
    }
}

#[diagnostic::do_not_recommend]
impl<Operation: Calculation, R: Route> Meet<Operation, Self, R> for Decimal {
    type Output = Self;

    fn try_meet(self, rhs: Self) -> Result<Self, ConversionError> {
        let [left, right, after] = &R::EXACT;
        let sides = [wide(self).converted(left), wide(rhs).converted(right)];
        let result =
            |[left, right]: [Wide; 2]| nearest(Operation::exactly(left, right).converted(after));
        match result(sides) {
            // Where the units are in no rational ratio, only rounded sides have a remainder.
            Err(Unfit::Undefined) if Operation::IS_REMAINDER => {
                nearest(sides[0]).and_then(|left| result([wide(left), wide(nearest(sides[1])?)]))
            }
            result => result,
        }
        .map_err(|unfit| ConversionError::result::<Sides<R>, Self>(Operation::RESULT, unfit))
    }
}

#[diagnostic::do_not_recommend]
impl DivideExactly<Self> for Decimal {
    type Output = Self;

    #[inline]
    fn divide_exactly(self, rhs: Self, units: impl Operands) -> Self {
        let unfit = if rhs.is_zero() { Unfit::Undefined } else { Unfit::OutOfRange };
        units.expect("quotient", self.checked_div(rhs).ok_or(unfit))
    }
}

#[diagnostic::do_not_recommend]
impl DynConversion for Decimal {
    #[inline]
    fn converted_by(self, conversion: &Conversion, _: Infinities) -> Result<Self, Unfit> {
        image(self, conversion)
    }
}

#[diagnostic::do_not_recommend]
impl DynArithmetic for Decimal {
    type Working = Wide;

    #[inline]
    fn nought() -> Self {
        Self::ZERO
    }

    #[inline]
    fn into_working(self) -> Wide {
        wide(self)
    }

    #[inline]
    fn from_working(result: Wide) -> Result<Self, Unfit> {
        nearest(result)
    }

    #[inline]
    fn working_quotient(self, divisor: Self) -> Wide {
        wide(self).over(wide(divisor))
    }

    #[inline]
    fn compare_through(self, conversion: &Conversion, other: Self) -> Option<Ordering> {
        Some(self.total_order_through(conversion, other))
    }

    #[inline]
    fn total_order_through(self, conversion: &Conversion, other: Self) -> Ordering {
        conversion.compare(ratio(self), ratio(other))
    }
}
