//! Inverses and linear equations.

use super::axis::Axis;
use super::matrix::Matrix;

/// An axis with as many rows as `C`, so that `Matrix<Self, C>` is square. This trait is implemented
/// wherever it can be.
///
/// Generic code needs no bound for `X` with `X`, `Per<X>` or `Rate<X>`.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Matrix, SameSize, State};
///
/// fn estimate<Z: State + SameSize<X>, X: State>(h: Matrix<Z, X>, measured: Z) -> Option<X> {
///     h.solve(measured)
/// }
///
/// #[derive(Clone, Copy, State)]
/// struct Load { mass: Qty<u!("kg")> }
///
/// #[derive(Clone, Copy, State)]
/// struct Signal { voltage: Qty<u!("mV")> }
///
/// let h = Matrix::zeros().with(Signal::voltage, Load::mass, 2.0 * u!("mV/kg"));
/// let load: Load = estimate(h, Signal { voltage: 9.0 * u!("mV") }).unwrap();
/// assert_eq!(load.mass, 4.5 * u!("kg"));
/// ```
pub trait SameSize<C: Axis>: Axis {}

#[doc(hidden)]
impl<R: Axis, C: Axis> SameSize<C> for R where (): Square<R, C, R::Size, C::Size> {}

#[diagnostic::on_unimplemented(
    message = "`Matrix<{R}, {C}>` has no inverse: it is not known to be square",
    label = "`{R}` and `{C}` need the same number of rows",
    note = "invert a square product, such as `h * p * h.transpose() + r`; for two generic axes, add the bound `{R}: SameSize<{C}>`"
)]
pub trait Square<R, C, Rows, Columns> {}

#[diagnostic::do_not_recommend]
impl<R, C, N> Square<R, C, N, N> for () {}

impl<R: Axis, C: Axis> Matrix<R, C> {
    /// The inverse of a square matrix.
    ///
    /// It is `None` if the matrix is singular, or so close to it that rounding could make it so, and
    /// if an entry of the matrix or of its inverse is not finite. The units of the fields affect the
    /// result only by rounding, however far apart they are.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::state::{Matrix, State};
    ///
    /// #[derive(Clone, Copy, State)]
    /// struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
    ///
    /// let forward = Matrix::<Cart, Cart>::identity().with(Cart::x, Cart::v, 2.0 * u!("s"));
    /// let backward = forward.try_inverse().unwrap();
    /// assert_eq!(backward.get(Cart::x, Cart::v), -2.0 * u!("s"));
    ///
    /// assert_eq!(forward.with(Cart::v, Cart::v, 0.0).try_inverse(), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn try_inverse(&self) -> Option<Matrix<C, R>>
    where
        R: SameSize<C>,
    {
        self.grid.try_inverse().map(Matrix::new)
    }

    /// The vector that this square matrix takes to `target`, or `None` where
    /// [`try_inverse`](Self::try_inverse) gives `None`. [`SameSize`] has an example.
    #[must_use]
    pub fn solve(&self, target: R) -> Option<C>
    where
        R: SameSize<C>,
    {
        // A product with an inverse leaves a larger residual than need be, which a second one removes.
        let inverse = self.try_inverse()?;
        let estimate = inverse * target;
        Some(estimate + inverse * (target - *self * estimate))
    }
}
