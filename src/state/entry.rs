//! The entry that two fields name, and the values that can go into it.

use typenum::False;

use super::axis::{Axis, AxisUnits};
use super::field::Field;
use super::value::{Bare, Crossing, NumberOf, Scalar, Shape, Value, convert};
use crate::dimension::{Mismatch, SameDimension};
use crate::operation::refusal;
use crate::sealed::Sealed;
use crate::units::{self, AffineUnit, LevelUnit, UnitQuotient};
use crate::{FreeUnits, Units};

/// A [`Matrix`](super::Matrix) that has an entry at the [`Field`]s `Row` and `Column`, or a
/// [`Rate`](super::Rate) or a [`Per`](super::Per) that has one at `Row`. This trait is sealed.
///
/// It holds if each field belongs to the struct of its axis.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{Covariance, HasEntry, State};
///
/// fn variance<X: State, F: Copy, U: Units>(p: &Covariance<X>, field: F) -> Qty<U>
/// where
///     Covariance<X>: HasEntry<F, F, Units = U, Value = f64>,
/// {
///     p.get(field, field)
/// }
///
/// #[derive(Clone, Copy, State)]
/// struct Tank { level: Qty<u!("cm")> }
///
/// let p = Covariance::from_std_devs(Tank { level: 3.0 * u!("cm") });
/// assert_eq!(variance(&p, Tank::level), 9.0 * u!("cm^2"));
/// ```
pub trait HasEntry<Row, Column = ()>: Sealed {
    /// The units of the row, divided by those of the column.
    type Units: Units;

    /// The float type, or an `SMatrix` of it if either field is a vector.
    type Value;

    #[doc(hidden)]
    fn read_entry(&self, row: Row, column: Column) -> Self::Value;

    #[doc(hidden)]
    fn write_entry(&mut self, row: Row, column: Column, value: Self::Value);
}

/// A value that can go into an entry of `Owner` whose units are `U` and whose bare type is `B`. This
/// trait is implemented wherever it can be.
///
/// The value is a quantity in any scalar unit of the dimension of `U`, with or without a tag. A bare
/// float or block counts as dimensionless. Its float type and its shape are those of `B`.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::state::{EntryValue, Rate, State};
///
/// #[derive(Clone, Copy, State)]
/// struct Tank { level: Qty<u!("m")> }
///
/// fn rising(speed: impl EntryValue<Rate<Tank>, u!("m/s"), f64>) -> Rate<Tank> {
///     Rate::zeros().with(Tank::level, speed)
/// }
///
/// assert_eq!(rising(30.0 * u!("m/min")).to_array(), [0.5]);
/// ```
#[diagnostic::on_unimplemented(
    message = "an entry of `{Owner}` takes floats of its own type, either bare or in a quantity",
    label = "this is neither",
    note = "write a float, such as `1.0` or `500.0 * u!(\"ms\")`; `.cast()` changes the number type of a quantity",
    note = "a block is an `SMatrix` of nalgebra 0.35; another series does not fit"
)]
pub trait EntryValue<Owner, U, B> {
    #[doc(hidden)]
    fn into_entry(self) -> B;
}

#[doc(hidden)]
impl<V: Value, Owner, U: Units, B: Bare> EntryValue<Owner, U, B> for V
where
    <V::Units as Units>::Dim: SameDimension<U::Dim, SettingEntry<Owner>>,
    <V::Units as Units>::Nature: EntryNature<Owner>,
    <V::Bare as Bare>::Shape: SameShape<Owner, B::Shape>,
    (): EntryNumber<Owner, B::Number, NumberOf<V>>,
{
    #[inline(always)]
    fn into_entry(self) -> B {
        let numbers = self.bare().numbers();
        B::from_fn(|row, column| {
            <()>::same(convert::<V::Units, U, _>(numbers[column * B::ROWS + row]))
        })
    }
}

// These never apply. Without them the compiler would take a unit or an integer literal for a float, and
// go on to report what follows from that.
macro_rules! not_entries {
    ($([$($generics:tt)*] $value:ty;)*) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($generics)* Owner, U, B: Never> EntryValue<Owner, U, B> for $value {
            fn into_entry(self) -> B {
                B::VALUE
            }
        }
    )*};
}

not_entries! {
    [List, D, P,] FreeUnits<List, D, P>;
    [] i32;
}

/// Nothing implements this.
pub trait Never {
    const VALUE: Self;
}

/// The operation of setting an entry of `Owner`.
pub struct SettingEntry<Owner>(Owner);

#[diagnostic::on_unimplemented(
    message = "this entry of `{Owner}` is `{Wanted}`, but the value is `{Found}`",
    label = "this is `{Found}`",
    note = "an entry has the unit of its row divided by that of its column; check the order of the fields, and look for a missing factor"
)]
pub trait EntryDimension<Owner, Wanted, Found> {}

impl<Owner, Found, Wanted> Mismatch<Found, Wanted> for (SettingEntry<Owner>, False, False) where
    (): EntryDimension<Owner, Wanted, Found>
{
}

/// Holds for the nature of scalar units.
#[diagnostic::on_unimplemented(
    message = "these generic units might be affine or a level, which this operation refuses",
    note = "add the bound `U: ScalarUnits`"
)]
pub trait EntryNature<Owner> {}

impl<Owner> EntryNature<Owner> for units::Scalar {}
impl<Owner, A: ScalarEntry<Owner>> EntryNature<Owner> for AffineUnit<A> {}
impl<Owner, A: ScalarEntry<Owner>> EntryNature<Owner> for LevelUnit<A> {}

refusal!(
    ScalarEntry<Owner>,
    "`{Owner}` cannot take a reading or a level in `{Self}` as an entry or a factor",
    "this unit has a zero or a reference of its own",
    "convert to an absolute or linear unit first, as in `t.to(u!(\"K\"))`; write a difference in `Δ°C` or `Δ°F`",
);

/// Holds if this shape of a value is `Wanted`, the shape of the entry.
pub trait SameShape<Owner, Wanted> {}

impl<Owner, const R: usize, const C: usize, const R2: usize, const C2: usize>
    SameShape<Owner, Shape<R, C>> for Shape<R2, C2>
where
    (): EntryShape<Owner, R, C, R2, C2>,
{
}

#[diagnostic::on_unimplemented(
    message = "this entry of `{Owner}` has {R} by {C} numbers, but the value has {R2} by {C2}",
    label = "this has {R2} by {C2} numbers",
    note = "the entry of a vector field is a block; write a multiple of the identity as `Matrix3::identity() * value`"
)]
pub trait EntryShape<Owner, const R: usize, const C: usize, const R2: usize, const C2: usize> {}

#[diagnostic::do_not_recommend]
impl<Owner, const R: usize, const C: usize> EntryShape<Owner, R, C, R, C> for () {}

/// Holds if `Found` is `Wanted`, the float type of `Owner`. With neither as `Self`, the compiler can
/// infer either from the other, as for `Matrix3::identity()`.
#[diagnostic::on_unimplemented(
    message = "`{Owner}` holds `{Wanted}`, but this holds `{Found}`",
    label = "the number types differ",
    note = "convert a quantity with `.cast::<{Wanted}>()`, and give the two axes of a matrix one float type"
)]
pub trait EntryNumber<Owner, Wanted, Found> {
    fn same(number: Found) -> Wanted;
}

#[diagnostic::do_not_recommend]
impl<Owner, T> EntryNumber<Owner, T, T> for () {
    #[inline(always)]
    fn same(number: T) -> T {
        number
    }
}

/// The place of the entry in the row `Row` and in this column, on the axes `R` and `C` of `Owner`.
// With the last argument as `Self`, the compiler knows both fields before it checks either.
#[diagnostic::on_unimplemented(
    message = "an entry of `{Owner}` is named by the constants of two fields",
    label = "this needs two constants such as `Cart::x`",
    note = "write the name of the struct and `::`, and not a variable or an index"
)]
pub trait MatrixPlace<Owner, R: Axis, C, Row> {
    type Units: Units;
    type Bare: Bare<Number = R::Number>;

    /// Its first row and its first column.
    fn corner(row: Row, column: Self) -> (usize, usize);
}

type Kind<Q> = <<Q as Value>::Bare as Bare>::Kind;

impl<Owner, R: Axis, C: Axis, S: Axis, Q: Value, S2: Axis, Q2: Value>
    MatrixPlace<Owner, R, C, Field<S, Q>> for Field<S2, Q2>
where
    (): FieldsOf<Owner, R::Fields, C::Fields, S, S2> + EntryNumber<Owner, R::Number, C::Number>,
    R: AxisUnits<Q::Units, Units: UnitQuotient<<C as AxisUnits<Q2::Units>>::Units, Output: Units>>,
    C: AxisUnits<Q2::Units>,
    Kind<Q>: Crossing<Kind<Q2>, R::Number>,
{
    type Units = <R::Units as UnitQuotient<C::Units>>::Output;
    type Bare = <Kind<Q> as Crossing<Kind<Q2>, R::Number>>::Bare;

    #[inline(always)]
    fn corner(row: Field<S, Q>, column: Self) -> (usize, usize) {
        (row.start(), column.start())
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Owner}` takes a field of `{Rows}` and then one of `{Columns}`, but these are fields of `{Row}` and `{Column}`",
    label = "a field of another struct",
    note = "name the row first and the column second, each by a field of the struct of its axis"
)]
pub trait FieldsOf<Owner, Rows, Columns, Row, Column> {}

#[diagnostic::do_not_recommend]
impl<Owner, Rows, Columns> FieldsOf<Owner, Rows, Columns, Rows, Columns> for () {}

/// The place of this field in the vector `A`.
#[diagnostic::on_unimplemented(
    message = "an entry of `{A}` is named by the constant of a field",
    label = "this needs a constant such as `Cart::x`",
    note = "write the name of the struct and `::`, and not a variable or an index"
)]
pub trait VectorPlace<A: Axis> {
    type Units: Units;
    type Bare: Bare<Number = A::Number>;

    fn first_row(self) -> usize;
}

impl<A: Axis, S: Axis, Q: Value> VectorPlace<A> for Field<S, Q>
where
    (): FieldOf<A, A::Fields, S>,
    A: AxisUnits<Q::Units, Units: Units>,
    Kind<Q>: Crossing<Scalar, A::Number>,
{
    type Units = A::Units;
    type Bare = <Kind<Q> as Crossing<Scalar, A::Number>>::Bare;

    #[inline(always)]
    fn first_row(self) -> usize {
        self.start()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Owner}` takes a field of `{Wanted}`, but this is a field of `{Found}`",
    label = "a field of another struct",
    note = "name the row by a constant of `{Wanted}`"
)]
pub trait FieldOf<Owner, Wanted, Found> {}

#[diagnostic::do_not_recommend]
impl<Owner, S> FieldOf<Owner, S, S> for () {}
