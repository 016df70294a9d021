//! The constant that names a field, and the checks on the field's type.

use core::fmt::{self, Debug};

use super::axis::Axis;
use super::layout::FieldLayout;
use super::value::{Bare, NumberOf, Shape, Value};
use crate::Units;
use crate::operation::refusal;
use crate::units::{AffineUnit, LevelUnit, Scalar};

/// A field of the state `S`, whose type is `Q`. It names a row or a column.
///
/// `#[derive(State)]` makes one constant for each field, with the field's name and visibility.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Field, Matrix, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Point { east: Qty<u!("m")>, north: Qty<u!("m")> }
///
/// let fields: [Field<Point, Qty<u!("m")>>; 2] = [Point::east, Point::north];
/// let mut mirror = Matrix::<Point, Point>::zeros();
/// for field in fields {
///     mirror.set(field, field, -1.0);
/// }
/// assert_eq!(mirror, -Matrix::identity());
/// ```
// The constant carries the functions that read and write the field, so that the derive needs the
// checks in one place only, and a field of the wrong type gives one error.
pub struct Field<S: Axis, Q> {
    layout: FieldLayout,
    /// Its first row.
    start: usize,
    numbers: fn(&Q) -> &[S::Number],
    from_numbers: fn(&[S::Number]) -> Q,
}

#[doc(hidden)]
impl<S: Axis, Q> Field<S, Q> {
    pub const fn new(name: &'static str, start: usize) -> Self
    where
        Q: FieldType<S>,
    {
        let layout = FieldLayout { name, rows: Q::ROWS, units: Q::units };
        Self { layout, start, numbers: Q::numbers, from_numbers: Q::from_numbers }
    }

    pub const fn layout(self) -> FieldLayout {
        self.layout
    }

    /// The first row of the next field.
    #[inline(always)]
    pub const fn end(self) -> usize {
        self.start + self.layout.rows
    }

    /// The value of this field, given the numbers of the whole state.
    #[inline(always)]
    pub fn read(self, numbers: &[S::Number]) -> Q {
        (self.from_numbers)(&numbers[self.start..self.end()])
    }

    #[inline(always)]
    pub fn write(self, value: &Q, numbers: &mut [S::Number]) {
        numbers[self.start..self.end()].copy_from_slice((self.numbers)(value));
    }

    #[inline(always)]
    pub(super) fn start(self) -> usize {
        self.start
    }
}

impl<S: Axis, Q> Clone for Field<S, Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Axis, Q> Copy for Field<S, Q> {}

impl<S: Axis, Q> Debug for Field<S, Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.layout.name)
    }
}

/// A type that a field of `S` can have.
pub trait FieldType<S: Axis> {
    const ROWS: usize;

    fn units() -> crate::DynUnits;

    fn numbers(&self) -> &[S::Number];

    fn from_numbers(numbers: &[S::Number]) -> Self;
}

impl<S: Axis, Q: Value> FieldType<S> for Q
where
    (): FieldNumber<S, S::Number, NumberOf<Q>>,
    <Q::Units as Units>::Nature: FieldNature<S>,
    <Q::Bare as Bare>::Shape: FieldShape<S>,
{
    const ROWS: usize = Q::Bare::ROWS;

    fn units() -> crate::DynUnits {
        Q::Units::default().into()
    }

    #[inline(always)]
    fn numbers(&self) -> &[S::Number] {
        <()>::to_state(self.bare().numbers())
    }

    #[inline(always)]
    fn from_numbers(numbers: &[S::Number]) -> Self {
        Q::from_bare(Bare::from_fn(|row, _| <()>::to_field(numbers[row])))
    }
}

/// Holds if `Found`, the float type of a field, is `Wanted`, that of the state `S`.
#[diagnostic::on_unimplemented(
    message = "the fields of `{S}` mix the float types `{Wanted}` and `{Found}`",
    label = "this field holds `{Found}`",
    note = "give all fields one float type; `Qty<U>` holds `f64` unless it says otherwise, as in `Qty<U, f32>`",
    note = "the type parameter of a generic state is its float type"
)]
pub trait FieldNumber<S, Wanted, Found> {
    fn to_state(numbers: &[Found]) -> &[Wanted];

    fn to_field(number: Wanted) -> Found;
}

#[diagnostic::do_not_recommend]
impl<S, T> FieldNumber<S, T, T> for () {
    #[inline(always)]
    fn to_state(numbers: &[T]) -> &[T] {
        numbers
    }

    #[inline(always)]
    fn to_field(number: T) -> T {
        number
    }
}

/// Holds for the nature of scalar units.
pub trait FieldNature<S> {}

impl<S> FieldNature<S> for Scalar {}
impl<S, A: AffineField<S>> FieldNature<S> for AffineUnit<A> {}
impl<S, A: LevelField<S>> FieldNature<S> for LevelUnit<A> {}

refusal!(
    AffineField<S>,
    "a field of `{S}` is a reading in the affine unit `{Self}`, which cannot be added or scaled",
    "the zero of this unit is arbitrary",
    "use the absolute scale: `K` for `°C`, `Ra` for `°F`, `psi` for `psig`",
    "if the field is a difference of temperatures, use `Δ°C` or `Δ°F`",
);
refusal!(
    LevelField<S>,
    "a field of `{S}` is a level in `{Self}`, which cannot be added or scaled",
    "this is a logarithm",
    "use a linear unit, such as `mW` for `dBm`, or keep the distance from a reference level in `dB`",
);

/// Holds for the shape of one column.
#[diagnostic::on_unimplemented(
    message = "a field of `{S}` is a matrix with several columns",
    label = "a field takes rows, so it has one column",
    note = "use an `SVector`, or a field for each column"
)]
pub trait FieldShape<S> {}

#[diagnostic::do_not_recommend]
impl<S, const ROWS: usize> FieldShape<S> for Shape<ROWS, 1> {}
