//! A matrix over two axes, and its entries.

use nalgebra::{DimName, SMatrix};

use super::axis::Axis;
use super::entry::{EntryValue, HasEntry, MatrixPlace};
use super::grid::Grid;
use super::value::Bare;
use crate::sealed::Sealed;
use crate::{Qty, Quantity, Real};

/// A matrix that takes a `C` to an `R`. The entry at a row and a column has the unit of the row
/// divided by that of the column.
///
/// It stores only its numbers, in those units. Both axes have one float type, which is `f32` or `f64`.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Matrix, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
///
/// #[derive(Clone, Copy, State)]
/// struct Fix { range: Qty<u!("km")> }
///
/// let f = Matrix::<Cart, Cart>::identity().with(Cart::x, Cart::v, 1.0 * u!("min"));
/// let h = Matrix::<Fix, Cart>::zeros().with(Fix::range, Cart::x, 1.0);
///
/// let cart = f * Cart { x: 200.0 * u!("m"), v: 30.0 * u!("m/s") };
/// assert_eq!((h * cart).range, 2.0 * u!("km"));
/// assert_eq!(f.to_string(), "       x     v\nx      1  60 s\nv  0 s⁻¹     1");
/// ```
///
/// # Operators
///
/// | Left | Operator | Right | Result |
/// |---|---|---|---|
/// | `Matrix<R, C>` | `*` | `Matrix<C, K>` | `Matrix<R, K>` |
/// | `Matrix<R, C>` | `*` | `C` | `R` |
/// | `Matrix<R, C>` | `+`, `-`, `+=`, `-=`, `==` | `Matrix<R, C>` | the same type, or a `bool` |
/// | `Matrix<R, C>` | `*`, `/`, `*=`, `/=` | an `f32` or an `f64` | the same type |
/// | `Matrix<Rate<X>, C>` | `*` | a time, in any unit | `Matrix<X, C>` |
///
/// A matrix also negates, and a time or a number of its own float type may stand on the left of `*`.
///
/// # Printing and storing
///
/// `{}` prints a table with the names of the fields and the unit of each entry, and a precision such
/// as `{:.3}` applies to each number. With the feature `serde`, a matrix is
/// [stored](crate::guide::states#storing-a-matrix) with the names and the units of its axes.
#[derive(Clone, Copy)]
#[must_use]
pub struct Matrix<R: Axis, C: Axis> {
    pub(super) grid: Grid<R::Number, R::Size, C::Size>,
}

impl<R: Axis, C: Axis> Matrix<R, C> {
    /// Every matrix is made here. Generic code cannot say that two axes have one float type, so the
    /// check waits until the program is built.
    #[inline(always)]
    pub(super) fn new(grid: Grid<R::Number, R::Size, C::Size>) -> Self {
        const {
            assert!(
                R::Number::IS_PRIMITIVE
                    && C::Number::IS_PRIMITIVE
                    && R::Number::IS_SINGLE == C::Number::IS_SINGLE,
                "the two axes of a `state::Matrix` need one float type, either `f32` or `f64`"
            );
        }
        Self { grid }
    }

    /// The matrix with zero in each entry. [`Matrix`] has an example.
    #[inline]
    pub fn zeros() -> Self {
        Self::new(Grid::zeros())
    }

    /// The entry at a row and a column. It is a block if either field is a vector.
    ///
    /// ```
    /// use nalgebra::{Matrix3, Vector3};
    /// use unitful::prelude::*;
    /// use unitful::state::{Matrix, State};
    ///
    /// #[derive(Clone, Copy, State)]
    /// struct Drone { position: Qty<u!("m"), Vector3<f64>>, velocity: Qty<u!("m/s"), Vector3<f64>> }
    ///
    /// let mut f = Matrix::<Drone, Drone>::identity();
    /// f.set(Drone::position, Drone::velocity, Matrix3::<f64>::identity() * (20.0 * u!("ms")));
    ///
    /// let block: Qty<u!("s"), Matrix3<f64>> = f.get(Drone::position, Drone::velocity);
    /// assert_eq!(block.at((1, 1)), 0.02 * u!("s"));
    /// ```
    #[inline]
    pub fn get<Row, Column, U: crate::Units, B>(&self, row: Row, column: Column) -> Qty<U, B>
    where
        Self: HasEntry<Row, Column, Units = U, Value = B>,
    {
        Quantity::wrap(self.read_entry(row, column))
    }

    /// Replaces an entry with a value in any unit of its dimension. [`get`](Self::get) has an example.
    ///
    /// A bare number is a pure number: `1.0` between a row in `km` and a column in `m` is stored as
    /// 0.001 km/m.
    #[inline]
    pub fn set<Row, Column, U, B>(
        &mut self,
        row: Row,
        column: Column,
        value: impl EntryValue<Self, U, B>,
    ) where
        Self: HasEntry<Row, Column, Units = U, Value = B>,
    {
        self.write_entry(row, column, value.into_entry());
    }

    /// [`set`](Self::set) for a chain of calls. [`Matrix`] has an example.
    #[inline]
    pub fn with<Row, Column, U, B>(
        mut self,
        row: Row,
        column: Column,
        value: impl EntryValue<Self, U, B>,
    ) -> Self
    where
        Self: HasEntry<Row, Column, Units = U, Value = B>,
    {
        self.set(row, column, value);
        self
    }

    /// The transpose. Each entry keeps its unit, so the axes change places and become reciprocal.
    ///
    /// ```
    /// use unitful::prelude::*;
    /// use unitful::state::{Matrix, Per, State};
    ///
    /// #[derive(Clone, Copy, State)]
    /// struct Cart { x: Qty<u!("m")>, v: Qty<u!("m/s")> }
    ///
    /// let f = Matrix::<Cart, Cart>::identity().with(Cart::x, Cart::v, 2.0 * u!("s"));
    /// let transposed: Matrix<Per<Cart>, Per<Cart>> = f.transpose();
    /// assert_eq!(transposed.get(Cart::v, Cart::x), 2.0 * u!("s"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn transpose(&self) -> Matrix<C::Reciprocal, R::Reciprocal> {
        Matrix::new(self.grid.transpose())
    }

    /// Gives axes to one of nalgebra's matrices. Each number must already be in the unit of its
    /// entry, which nothing can check.
    ///
    /// ```
    /// use nalgebra::Matrix2;
    /// use unitful::prelude::*;
    /// use unitful::state::{Matrix, State};
    ///
    /// #[derive(Clone, Copy, State)]
    /// struct Cart { x: Qty<u!("km")>, v: Qty<u!("km/hr")> }
    ///
    /// let f = Matrix::<Cart, Cart>::from_bare(Matrix2::new(1.0, 0.5, 0.0, 1.0));
    /// assert_eq!(f.get(Cart::x, Cart::v), 30.0 * u!("min"));
    /// assert_eq!((f * f).to_bare(), Matrix2::new(1.0, 1.0, 0.0, 1.0));
    /// ```
    #[inline]
    pub fn from_bare<const M: usize, const N: usize>(bare: SMatrix<R::Number, M, N>) -> Self
    where
        R: Axis<Array = [<R as Axis>::Number; M]>,
        C: Axis<Array = [<C as Axis>::Number; N]>,
    {
        Self::new(Grid::from_slice(bare.numbers()))
    }

    /// The numbers as one of nalgebra's matrices, each in the unit of its entry.
    /// [`from_bare`](Self::from_bare) has an example.
    #[inline]
    pub fn to_bare<const M: usize, const N: usize>(&self) -> SMatrix<R::Number, M, N>
    where
        R: Axis<Array = [<R as Axis>::Number; M]>,
        C: Axis<Array = [<C as Axis>::Number; N]>,
    {
        Bare::from_fn(|row, column| self.grid[(row, column)])
    }
}

impl<X: Axis> Matrix<X, X> {
    /// The matrix that takes each vector to itself. [`Matrix`] has an example.
    #[inline]
    pub fn identity() -> Self {
        let mut identity = Self::zeros();
        (0..X::Size::DIM).for_each(|row| identity.grid[(row, row)] = Real::literal(1.0));
        identity
    }
}

impl<R: Axis, C: Axis> PartialEq for Matrix<R, C> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.grid.as_slice() == other.grid.as_slice()
    }
}

impl<R: Axis, C: Axis> Sealed for Matrix<R, C> {}

#[doc(hidden)]
impl<R: Axis, C: Axis, Row, Column> HasEntry<Row, Column> for Matrix<R, C>
where
    Column: MatrixPlace<Self, R, C, Row>,
{
    type Units = Column::Units;
    type Value = Column::Bare;

    #[inline]
    fn read_entry(&self, row: Row, column: Column) -> Column::Bare {
        let (top, left) = Column::corner(row, column);
        Bare::from_fn(|row, column| self.grid[(top + row, left + column)])
    }

    #[inline]
    fn write_entry(&mut self, row: Row, column: Column, value: Column::Bare) {
        let (top, left) = Column::corner(row, column);
        let rows = Column::Bare::ROWS;
        for (index, number) in value.numbers().iter().enumerate() {
            self.grid[(top + index % rows, left + index / rows)] = *number;
        }
    }
}
