//! The argument of `bare::serialize`.
//!
//! The function takes any type that dereferences to a quantity, as it would if its parameter were a
//! `&Quantity`. It also takes the holders. One blanket impl for each of the two would overlap, were it
//! not that the number `T` of a holder is `AnyHolder`, which is not `Serialize`.

use core::ops::Deref;

use serde::{Serialize, Serializer};

use super::holders::{AnyHolder, Holder, WriteBare};
use crate::quantity::Quantity;

/// What [`bare::serialize`](super::bare::serialize) takes: a `Quantity<T, D, U>`, any type that
/// dereferences to one, or a holder of quantities that is [`WriteBare`]. This trait is sealed.
///
/// [`bare`](super::bare) has an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written as bare numbers",
    note = "`bare` takes a quantity whose unit is in its type, or an `Option`, an array, a `Vec` or a map of them; elsewhere, wrap each quantity in `unitful::serde::Bare`"
)]
pub trait BareArgument<T, D, U>: WriteArgument<T, D, U> {}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A: WriteArgument<T, D, U> + ?Sized, T, D, U> BareArgument<T, D, U> for A {}

pub trait WriteArgument<T, D, U> {
    fn write_argument<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

impl<P, T: Serialize, D, U> WriteArgument<T, D, U> for P
where
    P: LeadsToQuantity<Quantity = Quantity<T, D, U>> + ?Sized,
{
    fn write_argument<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.quantity().value_ref().serialize(serializer)
    }
}

impl<H: WriteBare + Holder + ?Sized> WriteArgument<AnyHolder<()>, (), ()> for H {
    fn write_argument<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.write_bare(serializer)
    }
}

/// A quantity, or a type that dereferences to one in any number of steps.
pub trait LeadsToQuantity {
    type Quantity;

    fn quantity(&self) -> &Self::Quantity;
}

impl<T, D, U> LeadsToQuantity for Quantity<T, D, U> {
    type Quantity = Self;

    fn quantity(&self) -> &Self {
        self
    }
}

impl<P: Deref<Target: LeadsToQuantity> + ?Sized> LeadsToQuantity for P {
    type Quantity = <P::Target as LeadsToQuantity>::Quantity;

    fn quantity(&self) -> &Self::Quantity {
        (**self).quantity()
    }
}
