//! Sums that keep their digits.

use crate::number::{Function, Ordered, Real};

/// A sample from which the others are measured, so that the digits that all share cancel exactly.
pub struct Origin<T: Ordered> {
    nearest: T::Real,
    rest: f64,
}

impl<T: Ordered> Origin<T> {
    pub fn new(number: T) -> Self {
        Self { nearest: number.to_real(), rest: lost_digits(number) }
    }

    pub fn distance_to(&self, number: T) -> T::Real {
        number.to_real() - self.nearest + Real::literal(lost_digits(number) - self.rest)
    }

    pub fn plus(&self, distance: T::Real) -> T::Real {
        self.nearest + (distance + Real::literal(self.rest))
    }
}

/// What an integer past 2⁵³, such as a timestamp in nanoseconds, loses when it becomes an `f64`.
fn lost_digits<T: Ordered>(number: T) -> f64 {
    let nearest = number.to_real().nearest_f64();
    if nearest.abs() < (1_u64 << f64::MANTISSA_DIGITS) as f64 {
        return 0.0;
    }
    number.fraction().filter(|exact| exact.denom == 1).map_or(0.0, |exact| {
        exact.numer.wrapping_sub(nearest.abs() as u128) as i128 as f64 * nearest.signum()
    })
}

/// A sum that keeps the rounding errors of its additions, by Neumaier's method.
pub struct Total<R> {
    sum: R,
    error: f64,
}

impl<R: Real> Total<R> {
    pub fn new() -> Self {
        Self { sum: R::literal(0.0), error: 0.0 }
    }

    pub fn add(&mut self, term: R) {
        let (a, b) = (self.sum.nearest_f64(), term.nearest_f64());
        let (larger, smaller) = if a.abs() < b.abs() { (b, a) } else { (a, b) };
        self.sum += term;
        let error = (larger - self.sum.nearest_f64()) + smaller;
        self.error += if error.is_finite() { error } else { 0.0 };
    }

    pub fn scale(&mut self, factor: f64) {
        self.sum *= R::literal(factor);
        self.error *= factor;
    }

    pub fn value(&self) -> R {
        self.sum + R::literal(self.error)
    }
}

/// A sum of squares that neither overflows nor underflows where its root does not.
pub struct Squares<R> {
    /// The sum, divided by the square of `unit`.
    total: Total<R>,
    /// A power of two near the largest term, so that dividing by it is exact.
    unit: f64,
}

impl<R: Real> Squares<R> {
    /// How far a term may be from the unit. The square of this leaves room even in an `f32`.
    const RANGE: f64 = 1e12;

    pub fn new() -> Self {
        Self { total: Total::new(), unit: 1.0 }
    }

    /// Adds `weight × term²`.
    pub fn add(&mut self, term: R, weight: f64) {
        let size = term.nearest_f64().abs();
        if size.is_finite() && size > self.unit * Self::RANGE {
            let ratio = self.unit / power_of_two(size);
            self.total.scale(ratio * ratio);
            self.unit = power_of_two(size);
        } else if size > 0.0 && size < self.unit / Self::RANGE && self.is_zero() {
            self.unit = power_of_two(size);
        }
        let scaled = term / R::literal(self.unit);
        self.total.add(scaled * scaled * R::literal(weight));
    }

    fn is_zero(&self) -> bool {
        self.total.sum.nearest_f64() == 0.0
    }

    pub fn mean(&self, count: f64) -> R {
        self.total.value() / R::literal(count) * R::literal(self.unit) * R::literal(self.unit)
    }

    pub fn root_of_mean(&self, count: f64) -> R {
        (self.total.value() / R::literal(count)).evaluate(Function::Sqrt) * R::literal(self.unit)
    }
}

/// The power of two below a positive float, and at least the smallest normal number.
fn power_of_two(size: f64) -> f64 {
    f64::from_bits(size.to_bits() & f64::INFINITY.to_bits()).max(f64::MIN_POSITIVE)
}
