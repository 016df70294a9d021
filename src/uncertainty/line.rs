//! A straight line through points, by least squares.

use alloc::vec::Vec;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use num_traits::Float;

use super::centered::{self, Centered};
use super::correlations::Link;
use super::error::{ModelError, refuse};
use super::measured::Measured;
use super::model::Model;
use super::uncertain::Uncertain;
use crate::convert::{Path, Readings};
use crate::dimension::SameDimension;
use crate::generic::{DivUnits, Quotient};
use crate::number::Scaling;
use crate::operation::Converting;
use crate::quantity::{Qty, Quantity};
use crate::stats::{Difference, HasDifference, Sample};
use crate::units::Units;

/// A line that is fitted to points, whose x has the units `X` and whose y has the type `Y`.
/// [`Model::fit_line`] has an example.
pub struct Line<'m, X, Y> {
    fit: Fit<'m>,
    axes: PhantomData<fn() -> (X, Y)>,
}

/// A line by its height at the mean x, which unlike the intercept is independent of the slope.
#[derive(Clone, Copy, Debug)]
struct Fit<'m> {
    center: f64,
    height: Uncertain<'m>,
    slope: Uncertain<'m>,
}

impl Model {
    /// Fits a straight line by ordinary least squares. It takes each x as exact, and estimates the
    /// uncertainty of y from the scatter around the line, with n − 2 degrees of freedom.
    ///
    /// The line adds two inputs to the model, which a budget calls `line height` and `line slope`.
    /// Points that lie exactly on a line give both the uncertainty 0.
    ///
    /// # Errors
    ///
    /// If the two lists differ in length, if there are fewer than three points, if all have the
    /// same x, or if a number is not finite.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::uncertainty::Model;
    ///
    /// let loads = [0.0, 1.0, 2.0, 3.0].map(|it| it * u!("kg"));
    /// let signals = [0.1, 2.0, 4.1, 6.0].map(|it| it * u!("mV"));
    ///
    /// let model = Model::new();
    /// let line = model.fit_line(&loads, &signals)?;
    /// assert_eq!(line.slope().to_string(), "(1.980 ± 0.028) mV kg^-1");
    /// assert_eq!(line.at(1500.0 * u!("g")).to_string(), "(3.050 ± 0.032) mV");
    /// # Ok::<(), unitful::uncertainty::ModelError>(())
    /// ```
    pub fn fit_line<X: Sample<Number = f64>, Y: Sample<Number = f64>>(
        &self,
        xs: impl IntoIterator<Item = X>,
        ys: impl IntoIterator<Item = Y>,
    ) -> Result<Line<'_, X::Units, Y::Owned>, ModelError> {
        let xs = xs.into_iter().map(|x| x.number()).collect();
        let ys = ys.into_iter().map(|y| y.number()).collect();
        Ok(Line { fit: self.fit(xs, ys)?, axes: PhantomData })
    }

    fn fit(&self, xs: Vec<f64>, ys: Vec<f64>) -> Result<Fit<'_>, ModelError> {
        let count = xs.len();
        if count != ys.len() {
            refuse!(
                "a line needs one y for each x, but there are {count} of x and {} of y",
                ys.len()
            );
        } else if count < 3 {
            refuse!("a line needs at least 3 points to show a scatter, and this has {count}");
        }
        let (Some(x), Some(y)) = (Centered::new(xs), Centered::new(ys)) else {
            refuse!("a point of the line is not a finite number");
        };
        if x.length == 0.0 {
            refuse!("all points have the same x, so the line has no slope");
        }
        let r = centered::correlation(&x.direction, &y.direction);
        let residuals = x.direction.iter().zip(&y.direction).map(|(x, y)| y - r * x);
        let freedom = count as f64 - 2.0;
        let scatter = centered::length(residuals) * y.length / Float::sqrt(freedom);

        let height = Measured::new(y.mean, scatter / Float::sqrt(count as f64));
        let slope = Measured::new(r * y.length / x.length, scatter / x.length);
        let first = self.record.borrow().input_count();
        let height = self.push("line height", height, freedom);
        let slope = self.push("line slope", slope, freedom);
        self.link(first, first + 1, Link { correlation: 0.0, is_joint: true })?;
        Ok(Fit { center: x.mean, height, slope })
    }
}

impl<'m, X: Units, Y: Sample> Line<'m, X, Y> {
    /// The slope: a difference of y over a difference of x.
    pub fn slope(&self) -> Qty<Quotient<Difference<Y::Units>, Difference<X>>, Uncertain<'m>>
    where
        X: HasDifference,
        Y::Units: HasDifference<Difference: DivUnits<Difference<X>>>,
    {
        Quantity::wrap(X::from_difference(Y::Units::to_difference(self.fit.slope)))
    }

    /// The height of the line at `x`, which may be in any unit of its dimension, and may itself be
    /// [`Uncertain`].
    ///
    /// The uncertainty is that of the line, and leaves out the scatter of a new observation.
    ///
    /// # Panics
    ///
    /// If `x` belongs to another model.
    #[track_caller]
    pub fn at<S>(&self, x: S) -> Y::With<Y::Units, Uncertain<'m>>
    where
        S: Sample<Number: Into<Uncertain<'m>>>,
        <S::Units as Units>::Dim: SameDimension<X::Dim, Converting>,
    {
        const { crate::units::Mixing::<S::Units, X>::IS_ALLOWED };
        let x = Readings::<S::Units, X>::VALUE.apply(x.number().into());
        Y::with(self.fit.height + self.fit.slope * (x - self.fit.center))
    }
}

impl<X, Y> Clone for Line<'_, X, Y> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<X, Y> Copy for Line<'_, X, Y> {}

impl<X, Y> Debug for Line<'_, X, Y> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Line").field(&self.fit).finish()
    }
}
