//! The methods of a covariance.

use super::axis::{self, Axis};
use super::entry::HasEntry;
use super::grid::Grid;
use super::matrix::Matrix;
use super::per::Per;
use crate::Real;
use crate::generic::Function;

/// The covariance of the state `X`. Each entry has the product of the units of its two fields.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Covariance, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
///
/// let p = Covariance::from_std_devs(Cart { x: 10.0 * u!("m"), v: 2.0 * u!("m/s") });
/// assert_eq!(p.std_devs().v, 2.0 * u!("m/s"));
///
/// let error = Cart { x: 30.0 * u!("m"), v: 0.0 * u!("m/s") };
/// assert_eq!(p.mahalanobis_squared(error), Some(9.0));
///
/// // `with` sets one entry, so a covariance needs it on both sides of the diagonal.
/// let link = 5.0 * u!("m^2/s");
/// let p = p.with(Cart::x, Cart::v, link).with(Cart::v, Cart::x, link);
/// assert_eq!(p.correlation(Cart::x, Cart::v), 0.25);
/// ```
pub type Covariance<X> = Matrix<X, Per<X>>;

/// The methods of a [`Covariance`], which has an example of each.
impl<X: Axis<Reciprocal = Per<X>>> Matrix<X, Per<X>> {
    /// The covariance of independent rows with these standard deviations.
    #[inline]
    pub fn from_std_devs(std_devs: X) -> Self {
        let mut covariance = Self::zeros();
        for (row, &std_dev) in X::numbers_of(&std_devs).as_ref().iter().enumerate() {
            covariance.grid[(row, row)] = std_dev * std_dev;
        }
        covariance
    }

    /// The standard deviation of each row: the square roots of the diagonal. A negative variance
    /// gives NaN.
    #[inline]
    pub fn std_devs(&self) -> X {
        axis::from_fn(|row| self.grid[(row, row)].evaluate(Function::Sqrt))
    }

    /// The correlation coefficient of two fields, as a bare float. If either field is a vector, it is
    /// a bare block of such coefficients. A variance of zero gives NaN.
    pub fn correlation<A, B>(&self, a: A, b: B) -> <Self as HasEntry<A, B>>::Value
    where
        Self: HasEntry<A, B>,
    {
        let std_devs = X::numbers_of(&self.std_devs());
        let std_devs = std_devs.as_ref();
        let coefficient = |i: usize, j: usize| self.grid[(i, j)] / std_devs[i] / std_devs[j];
        Self::new(Grid::from_fn(coefficient)).read_entry(a, b)
    }

    /// The square of the Mahalanobis distance, `xᵀ P⁻¹ x`: how many standard deviations `deviation`
    /// is long, squared. It is `None` where [`try_inverse`](Self::try_inverse) gives `None`.
    #[must_use]
    pub fn mahalanobis_squared(&self, deviation: X) -> Option<X::Number> {
        let (weights, deviation) = (self.solve(deviation)?.to_array(), X::numbers_of(&deviation));
        Some(weights.as_ref().iter().zip(deviation.as_ref()).map(|(&w, &x)| w * x).sum())
    }
}
