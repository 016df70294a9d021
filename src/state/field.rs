//! The constant that names a field, and the checks on the field's type.

use core::fmt::{self, Debug};

use super::axis::Axis;
use super::layout::FieldLayout;
use super::value::{Bare, NumberOf, Shape, Value};
use crate::operation::refusal;
use crate::units::{AffineUnit, LevelUnit, Scalar};
use crate::{DynUnits, Quantity, Real, Tagged, Units};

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
        S: HasField<Q>,
    {
        let layout = FieldLayout { name, rows: S::FIELD_ROWS, units: S::field_units };
        Self { layout, start, numbers: S::numbers_of_field, from_numbers: S::field_from_numbers }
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

/// A state that can have a field of the type `Q`.
// With `Q` as `Self`, the compiler would report this trait in place of the check that failed.
pub trait HasField<Q>: Axis {
    const FIELD_ROWS: usize;

    fn field_units() -> DynUnits;

    fn numbers_of_field(field: &Q) -> &[Self::Number];

    fn field_from_numbers(numbers: &[Self::Number]) -> Q;
}

impl<S: Axis, Q: Value> HasField<Q> for S
where
    NumberOf<Q>: FieldNumber<S, S::Number>,
    <Q::Units as Units>::Nature: FieldNature<S>,
    <Q::Bare as Bare>::Shape: FieldShape<S>,
{
    const FIELD_ROWS: usize = Q::Bare::ROWS;

    fn field_units() -> DynUnits {
        Q::Units::default().into()
    }

    #[inline(always)]
    fn numbers_of_field(field: &Q) -> &[S::Number] {
        FieldNumber::to_state(field.bare().numbers())
    }

    #[inline(always)]
    fn field_from_numbers(numbers: &[S::Number]) -> Q {
        Q::from_bare(Bare::from_fn(|row, _| FieldNumber::to_field(numbers[row])))
    }
}

/// Holds if `Self`, the number type of a field, is `Wanted`, that of the state `S`.
// The supertrait keeps the compiler from also reporting that a type such as `bool` is not `Real`.
#[diagnostic::on_unimplemented(
    message = "the fields of `{S}` need one float type, but they mix `{Wanted}` and `{Self}`",
    label = "this field holds `{Self}`",
    note = "give each field the type `{Wanted}`, bare or in a quantity; `Qty<U>` holds `f64` unless it says otherwise, as in `Qty<U, f32>`",
    note = "the type parameter of a generic state is its float type"
)]
pub trait FieldNumber<S, Wanted>: Real {
    fn to_state(numbers: &[Self]) -> &[Wanted];

    fn to_field(number: Wanted) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S, T: Real> FieldNumber<S, T> for T {
    #[inline(always)]
    fn to_state(numbers: &[T]) -> &[T] {
        numbers
    }

    #[inline(always)]
    fn to_field(number: T) -> T {
        number
    }
}

/// The float type of a state whose first field has this type.
///
/// For an integer it is `f64`. The state is then sound but for that field, which gives one error.
pub trait FirstField {
    /// `f32`, `f64` or another `Real`.
    type Float;
}

macro_rules! first_fields {
    ($([$($generics:tt)*] $field:ty => $float:ty;)*) => {$(
        impl<$($generics)*> FirstField for $field {
            type Float = $float;
        }
    )*};
    ($($integer:ident)*) => {
        first_fields!($([] $integer => f64;)*);
    };
}

first_fields! {
    [T: Real] T => T;
    [T: FirstField, R, C, Storage] nalgebra::Matrix<T, R, C, Storage> => T::Float;
    [T: FirstField, D, U] Quantity<T, D, U> => T::Float;
    [K, Q: FirstField] Tagged<K, Q> => Q::Float;
}
first_fields!(bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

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
