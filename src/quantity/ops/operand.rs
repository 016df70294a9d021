//! What may stand to the right of an operator.

use core::marker::PhantomData;

use num_rational::Ratio;

use crate::convert::ConversionError;
use crate::number::{BorrowedForm, Number, Width, for_each_integer};
use crate::quantity::Quantity;
use crate::units::{ContextUnits, FixedUnits, FreeUnits};

/// The right side of `*` and `/`, as one of three forms: a `Quantity`, `BareNumber` or `Alone`.
#[diagnostic::on_unimplemented(
    message = "a quantity or a unit cannot be multiplied or divided by `{Self}`",
    label = "this is not a quantity, a unit or a number",
    note = "if this is an `impl Length`, convert it first, as in `d.to(u!(\"m\"))`; if it is a generic number, it needs the bound `Real`",
    note = "a number type of your own implements `unitful::Number`",
    note = "for another crate's type, turn on its feature, wrap a float in `unitful::generic::AnyFloat`, or write a wrapper of your own",
    note = "if its feature is on, your version of that crate may be of another series, which has a feature of its own, such as `glam-0_32`"
)]
pub trait Operand {
    /// Which of the three forms this is.
    type Form;

    /// Wraps the operand in its form.
    fn into_form(self) -> Self::Form;
}

/// The form of a number.
pub struct BareNumber<N>(pub N);

/// The form of a unit.
pub struct Alone<U>(pub(super) PhantomData<U>);

/// A quantity, a reference to one, or a bare number, which counts as a quantity without units.
///
/// The library implements it for these and for each container that has been added to it. Do not
/// implement it yourself.
///
/// ```
/// use unitful::generic::QuantityLike;
/// use unitful::prelude::*;
///
/// fn push(direction: impl QuantityLike<Number = f64, Units: ScalarUnits>) -> Qty<u!("N")> {
///     (3.0 * u!("N")).copysign(direction)
/// }
///
/// assert_eq!(push(-0.1 * u!("m/s")), push(-1.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "a `Duration` adds only to a time that holds a float; elsewhere it becomes a quantity with `TryFrom`",
    note = "if this is an `impl Length`, convert it first, as in `d.to(u!(\"m\"))`; if it is a generic number, it needs the bound `Real`"
)]
pub trait QuantityLike {
    /// The number type.
    type Number;

    /// The units, which for a bare number are [`NoUnits`](type@crate::NoUnits).
    type Units;

    /// `()`, or the mark of something that only `+` and `-` take.
    #[doc(hidden)]
    type Role;

    #[doc(hidden)]
    fn into_number(self) -> Self::Number;
}

/// What an [operation](crate::generic::op) takes on its right, with a `Left` on its left. The library
/// alone implements it.
///
/// | Operation | `Left` and `Self` are | `Output` is |
/// |---|---|---|
/// | `Adding`, `Subtracting` | whatever `+` and `-` take | the sum or the difference |
/// | `TakingRatio` | quantities of one dimension in scalar units | the number type of `Left` |
/// | `Promoting` | quantities of one dimension, or their units | the pair of promoted quantities, or the units |
/// | `Multiplying`, `Dividing` | scalar units | their product or their quotient |
/// | `DividingElements` | two numbers whose quotient keeps their type, so no integers | that type |
///
/// ```
/// use unitful::generic::{OperandOf, op};
/// use unitful::prelude::*;
///
/// type Depth = Qty<u!("mm"), u16>;
///
/// fn deeper<Step: OperandOf<Depth, op::Adding>>(depth: Depth, step: Step) -> Option<Step::Output> {
///     depth.try_add(step).ok()
/// }
///
/// assert!(deeper(u!("mm") * 65_000u16, u!("mm") * 600u16).is_none());
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity, or a number if the other side is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`",
    note = "a `Duration` adds only to a time that holds a float; elsewhere it becomes a quantity with `TryFrom`",
    note = "if this is an `impl Length`, convert it first, as in `d.to(u!(\"m\"))`; if it is a generic number, it needs the bound `Real`"
)]
pub trait OperandOf<Left, Operation> {
    /// The result of the operation.
    type Output;

    #[doc(hidden)]
    #[track_caller]
    fn operate_on(self, left: Left) -> Result<Self::Output, ConversionError>;
}

/// Holds for the role of an [`QuantityLike`] that every operation takes.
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
#[doc(hidden)]
impl<T, D, U> QuantityLike for Quantity<T, D, U> {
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
#[doc(hidden)]
impl<'a, T: BorrowedForm<'a>, D, U> QuantityLike for &'a Quantity<T, D, U> {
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
        #[doc(hidden)]
        impl<$($parameter),*> QuantityLike for $kind<$($parameter),*>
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
