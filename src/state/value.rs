//! What a field or an entry can be: a float or a block of floats, bare or with a unit.

use nalgebra::SMatrix;

use crate::convert::{Path, Readings};
use crate::number::Rescale;
use crate::{NoUnits, Quantity, Real, Tagged, Units};

/// The shape of a block, as a type. That of a float is 1 by 1.
pub struct Shape<const ROWS: usize, const COLUMNS: usize>;

/// A float, or an `SMatrix` of floats.
pub trait Bare: Copy {
    type Number: Real;
    type Shape;
    /// [`Scalar`], or the shape of a matrix.
    type Kind;
    const ROWS: usize;

    /// The numbers, column by column.
    fn numbers(&self) -> &[Self::Number];

    fn from_fn(number: impl FnMut(usize, usize) -> Self::Number) -> Self;
}

/// The kind of a float, which differs from that of a matrix with one entry.
pub struct Scalar;

#[diagnostic::do_not_recommend]
impl<T: Real> Bare for T {
    type Number = T;
    type Shape = Shape<1, 1>;
    type Kind = Scalar;
    const ROWS: usize = 1;

    #[inline(always)]
    fn numbers(&self) -> &[T] {
        core::slice::from_ref(self)
    }

    #[inline(always)]
    fn from_fn(mut number: impl FnMut(usize, usize) -> T) -> T {
        number(0, 0)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Real, const R: usize, const C: usize> Bare for SMatrix<T, R, C> {
    type Number = T;
    type Shape = Shape<R, C>;
    type Kind = Shape<R, C>;
    const ROWS: usize = R;

    #[inline(always)]
    fn numbers(&self) -> &[T] {
        self.data.0.as_flattened()
    }

    #[inline(always)]
    fn from_fn(mut number: impl FnMut(usize, usize) -> T) -> Self {
        // nalgebra's own `from_fn` asks for `T: 'static`, which `Real` does not promise.
        let mut columns = [[T::literal(0.0); R]; C];
        for (j, column) in columns.iter_mut().enumerate() {
            column.iter_mut().enumerate().for_each(|(i, entry)| *entry = number(i, j));
        }
        Self::from_array_storage(nalgebra::ArrayStorage(columns))
    }
}

/// The [`Bare`] type where a field of this kind, as the row, crosses one of the kind `Column`.
pub trait Crossing<Column, T> {
    type Bare: Bare<Number = T>;
}

macro_rules! crossings {
    ($([$($length:ident)*] $row:ty, $column:ty => $bare:ty;)*) => {$(
        impl<T: Real, $(const $length: usize),*> Crossing<$column, T> for $row {
            type Bare = $bare;
        }
    )*};
}

crossings! {
    [] Scalar, Scalar => T;
    [R] Shape<R, 1>, Scalar => SMatrix<T, R, 1>;
    [C] Scalar, Shape<C, 1> => SMatrix<T, 1, C>;
    [R C] Shape<R, 1>, Shape<C, 1> => SMatrix<T, R, C>;
}

/// Something [`Bare`], or a quantity of it, with or without a tag.
#[diagnostic::on_unimplemented(
    message = "a field of a state is a float or an `SVector` of floats, either bare or in a quantity",
    label = "this field is none of these",
    note = "use `f32` or `f64`, and keep other data outside the state",
    note = "the `SVector` is that of nalgebra 0.35; another series does not fit"
)]
pub trait Value {
    type Bare: Bare;
    type Units: Units;

    fn bare(&self) -> &Self::Bare;

    fn from_bare(bare: Self::Bare) -> Self;
}

/// The float type of a [`Value`].
pub type NumberOf<V> = <<V as Value>::Bare as Bare>::Number;

macro_rules! bare_values {
    ($([$($generics:tt)*] $bare:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Value for $bare {
            type Bare = Self;
            type Units = NoUnits;

            #[inline(always)]
            fn bare(&self) -> &Self {
                self
            }

            #[inline(always)]
            fn from_bare(bare: Self) -> Self {
                bare
            }
        }
    )*};
}

bare_values! {
    [T: Real] T;
    [T: Real, const R: usize, const C: usize] SMatrix<T, R, C>;
}

#[diagnostic::do_not_recommend]
impl<B: Bare, D, U: Units> Value for Quantity<B, D, U> {
    type Bare = B;
    type Units = U::Free;

    #[inline(always)]
    fn bare(&self) -> &B {
        self.value_ref()
    }

    #[inline(always)]
    fn from_bare(bare: B) -> Self {
        Self::wrap(bare)
    }
}

#[diagnostic::do_not_recommend]
impl<K, Q: Value> Value for Tagged<K, Q> {
    type Bare = Q::Bare;
    type Units = Q::Units;

    #[inline(always)]
    fn bare(&self) -> &Q::Bare {
        self.untagged_ref().bare()
    }

    #[inline(always)]
    fn from_bare(bare: Q::Bare) -> Self {
        Self::wrap(Q::from_bare(bare))
    }
}

/// Converts a number between units. The caller checks that they have one dimension.
#[inline(always)]
pub fn convert<From: Units, To: Units, T: Real>(number: T) -> T {
    const { crate::units::Mixing::<From, To>::IS_ALLOWED };
    number.rescale(Readings::<From, To>::VALUE)
}
