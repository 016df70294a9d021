//! Derivatives by dual numbers.

use nalgebra::DimName;
use num_dual::Dual64;

use super::axis::{self, Axis, WithNumber};
use super::float::cast;
use super::matrix::Matrix;

/// The derivative of `function` at `point`, exact but for rounding. It needs the feature `num-dual`.
///
/// The function and both of its structs are generic over [`Real`](crate::Real). It is called once for
/// each row of `point`, with that crate's `Dual64` as the number type, and may return a state or a
/// [`Rate`](super::Rate). A closure can pass further arguments, after a `.cast()` to that type.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Matrix, State, jacobian};
///
/// type Meters = u!("m");
///
/// #[derive(Clone, Copy, State)]
/// struct Point<T> { east: Qty<Meters, T>, north: Qty<Meters, T> }
///
/// #[derive(Clone, Copy, State)]
/// struct Echo<T> { range: Qty<Meters, T> }
///
/// fn echo<T: Real>(point: Point<T>) -> Echo<T> {
///     Echo { range: point.east.hypot(point.north) }
/// }
///
/// let point = Point { east: 3.0 * u!("m"), north: 4.0 * u!("m") };
/// let h: Matrix<Echo<f64>, Point<f64>> = jacobian(echo, point);
/// assert_eq!(format!("{:.6}", h.get(Echo::range, Point::north)), "0.800000");
/// ```
pub fn jacobian<X, Y>(
    mut function: impl FnMut(<X as WithNumber<Dual64>>::Output) -> Y,
    point: X,
) -> Matrix<<Y as WithNumber<X::Number>>::Output, X>
where
    X: WithNumber<Dual64>,
    Y: WithNumber<X::Number> + Axis<Number = Dual64>,
{
    let point = X::numbers_of(&point);
    let mut jacobian = Matrix::zeros();
    for column in 0..X::Size::DIM {
        let seeded = |row| Dual64::new(cast(point.as_ref()[row]), f64::from(row == column));
        let result = Y::numbers_of(&function(axis::from_fn(seeded)));
        for (row, dual) in result.as_ref().iter().enumerate() {
            jacobian.grid[(row, column)] = cast(dual.eps);
        }
    }
    jacobian
}
