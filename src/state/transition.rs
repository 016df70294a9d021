//! The exponential of a linear system.
//!
//! nalgebra's `exp` needs `std`, and chooses its steps by a norm, which changes with the units of the
//! fields. This one scales and squares a Taylor series. It takes only sums and products of matrices,
//! and decides only by traces, none of which depend on the units.

use nalgebra::DimName;

use super::float::cast;
use super::matrix::Matrix;
use super::rate::{Rate, Seconds};
use super::value::convert;
use super::vector::State;
use crate::{Qty, Real, ScalarUnits, TimeUnits};

impl<X: State> Matrix<Rate<X>, X> {
    /// The matrix that advances the linear system `dx/dt = self * x` by the time `dt`. This is the
    /// exponential of `self * dt`, so it is exact but for rounding, however long the step is.
    ///
    /// If an entry or `dt` is not finite, each entry of the result is NaN.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::state::{Matrix, Rate, State};
    ///
    /// #[derive(Clone, Copy, State)]
    /// struct Spring { x: Qty<u!("cm")>, v: Qty<u!("m/s")> }
    ///
    /// let omega = 1.0 * u!("turn/s");
    /// let system = Matrix::<Rate<Spring>, Spring>::zeros()
    ///     .with(Spring::x, Spring::v, 1.0)
    ///     .with(Spring::v, Spring::x, -omega * omega);
    ///
    /// let start = Spring { x: 3.0 * u!("cm"), v: 0.0 * u!("m/s") };
    /// let later = system.transition(500.0 * u!("ms")) * start;
    /// assert_eq!(format!("{:.9}", later.x), "-3.000000000 cm");
    /// ```
    pub fn transition<U: TimeUnits + ScalarUnits, T: Real>(&self, dt: Qty<U, T>) -> Matrix<X, X> {
        let seconds = cast(convert::<U, Seconds, T>(dt.value()));
        exponential(Matrix::new(self.map(|number| number * seconds).grid))
    }
}

fn exponential<X: State>(exponent: Matrix<X, X>) -> Matrix<X, X> {
    let Some(halvings) = halvings(exponent) else {
        return exponent.map(|_| Real::literal(f64::NAN));
    };
    let small = (0..halvings).fold(exponent, |matrix, _| matrix * 0.5);

    // With a spectral radius below 1, the term of this order is below the float's precision. An
    // entry that links the two ends of a chain of fields starts only at the order of the chain's length.
    let order = if X::Number::IS_SINGLE { 10 } else { 18 } + X::Size::DIM;
    let identity = Matrix::identity();
    let series = (1..=order).rev().fold(identity, |sum, k| identity + small * sum / k as f64);
    (0..halvings).fold(series, |matrix, _| matrix * matrix)
}

/// How often `matrix` must be halved to bring the spectral radius of its magnitudes below 1, or
/// `None` if an entry is not finite.
///
/// If the traces of the first `N` powers are at most 1, so are the coefficients of the characteristic
/// polynomial, and its roots are below 2.
fn halvings<X: State>(matrix: Matrix<X, X>) -> Option<u32> {
    let trace = |matrix: &Matrix<X, X>| {
        (0..X::Size::DIM).map(|row| matrix.grid[(row, row)]).sum::<X::Number>().nearest_f64()
    };
    let is_finite = |matrix: &Matrix<X, X>| {
        matrix.grid.as_slice().iter().all(|number| number.nearest_f64().is_finite())
    };
    if !is_finite(&matrix) {
        return None;
    }

    let zero = X::Number::literal(0.0);
    let mut magnitudes = matrix.map(|number| if number < zero { -number } else { number });
    let (mut halvings, mut exponent, mut power) = (1, 1, magnitudes);
    while exponent <= X::Size::DIM {
        if is_finite(&power) && trace(&power) <= 1.0 {
            (exponent, power) = (exponent + 1, power * magnitudes);
        } else {
            magnitudes *= 0.5;
            (halvings, exponent, power) = (halvings + 1, 1, magnitudes);
        }
    }
    Some(halvings)
}
