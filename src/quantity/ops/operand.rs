//! What may stand to the right of an operator.

use core::marker::PhantomData;

use num_rational::Ratio;

use crate::number::{BorrowedForm, Number, Width, for_each_integer};
use crate::quantity::Quantity;
use crate::units::{ContextUnits, FixedUnits, FreeUnits};

/// The right side of `*` and `/`, as one of three forms: a `Quantity`, [`BareNumber`] or [`Alone`].
#[diagnostic::on_unimplemented(
    message = "a quantity or a unit cannot be multiplied or divided by `{Self}`",
    label = "this is not a quantity, a unit or a number",
    note = "if this is an `impl Length`, convert it first, as in `d.to(u!(\"m\"))`; if it is a generic number, it needs the bound `Real`",
    note = "a number type of your own implements `unitful::Number`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own"
)]
#[allow(missing_docs)]
pub trait Operand {
    type Form;

    fn into_form(self) -> Self::Form;
}

/// The form of a number.
pub struct BareNumber<N>(pub N);

/// The form of a unit.
pub struct Alone<U>(pub(super) PhantomData<U>);

/// The right side of `+`, `-` and `%`, or the argument of a function such as `max`.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "if this is an `impl Length`, convert it first, as in `d.to(u!(\"m\"))`; if it is a generic number, it needs the bound `Real`"
)]
#[allow(missing_docs)]
pub trait Addend {
    type Number;
    type Units;
    /// `()`, or the mark of something that only `+` and `-` take.
    type Role;

    fn into_number(self) -> Self::Number;
}

/// Holds for the role of an [`Addend`] that every operation takes.
pub trait AnyRole {}

impl AnyRole for () {}

macro_rules! references {
    ($($number:ident)*) => {
        $(crate::__operators!(operand [] &$number => $number, |self| *self);)*
    };
}

crate::__operators!(operand [N: Number] N => N, |self| self);
crate::__operators!(operand [I: Width] &Ratio<I> => Ratio<I>, |self| *self);
references!(f32 f64);
for_each_integer!(references);

impl<T, D, U> Operand for Quantity<T, D, U> {
    type Form = Self;

    #[inline(always)]
    fn into_form(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T, D, U> Addend for Quantity<T, D, U> {
    type Number = T;
    type Units = U;
    type Role = ();

    #[inline(always)]
    fn into_number(self) -> T {
        self.value
    }
}

impl<'a, T: BorrowedForm<'a>, D, U> Operand for &'a Quantity<T, D, U> {
    type Form = Quantity<T::Output, D, U>;

    #[inline(always)]
    fn into_form(self) -> Self::Form {
        Quantity::wrap(self.value.borrowed_form())
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: BorrowedForm<'a>, D, U> Addend for &'a Quantity<T, D, U> {
    type Number = T::Output;
    type Units = U;
    type Role = ();

    #[inline(always)]
    fn into_number(self) -> T::Output {
        self.value.borrowed_form()
    }
}

/// Never holds.
pub trait UnitAsQuantity {}

macro_rules! unit_operand {
    ($($kind:ident<$($parameter:ident),*>),*) => {$(
        impl<$($parameter),*> Operand for $kind<$($parameter),*> {
            type Form = Alone<Self>;

            #[inline(always)]
            fn into_form(self) -> Alone<Self> {
                Alone(PhantomData)
            }
        }

        // This never applies. Without it the compiler would take a unit for a number, and go on
        // to report what follows from that.
        #[diagnostic::do_not_recommend]
        impl<$($parameter),*> Addend for $kind<$($parameter),*>
        where
            Self: UnitAsQuantity,
        {
            type Number = ();
            type Units = Self;
            type Role = ();

            fn into_number(self) {}
        }
    )*};
}

unit_operand!(FreeUnits<List, D, P>, ContextUnits<U, Context>, FixedUnits<U>);
