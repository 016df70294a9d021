//! What may stand to the right of a comparison.

use super::operand::UnitAsQuantity;
use crate::dimension::NoDimensions;
use crate::number::Number;
use crate::quantity::Quantity;
use crate::units::{ContextUnits, FixedUnits, FreeUnits, NoUnits};

/// A quantity, a reference to one, or a number.
#[diagnostic::on_unimplemented(
    message = "a quantity compares only with a quantity, or with a number if it is dimensionless",
    label = "this is neither",
    note = "a unit alone is not a quantity: write `1.0 * unit`, or compare units with `unit(q) == u!(\"m\")`"
)]
pub trait Comparand {
    type Number;
    type Dim;
    type Units;

    fn number(&self) -> &Self::Number;
}

#[diagnostic::do_not_recommend]
impl<N: Number> Comparand for N {
    type Number = N;
    type Dim = NoDimensions;
    type Units = NoUnits;

    #[inline(always)]
    fn number(&self) -> &N {
        self
    }
}

macro_rules! comparand {
    ($($quantity:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, D, U> Comparand for $quantity {
            type Number = T;
            type Dim = D;
            type Units = U;

            #[inline(always)]
            fn number(&self) -> &T {
                &self.value
            }
        }
    )*};
}

comparand!(Quantity<T, D, U>, &Quantity<T, D, U>);

// As for `QuantityLike`, these never apply and keep one mistake to one error.
macro_rules! not_comparand {
    ($($kind:ident<$($parameter:ident),*>),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($parameter),*> Comparand for $kind<$($parameter),*>
        where
            Self: UnitAsQuantity,
        {
            type Number = ();
            type Dim = ();
            type Units = Self;

            fn number(&self) -> &() {
                &()
            }
        }
    )*};
}

not_comparand!(FreeUnits<List, D, P>, ContextUnits<U, Context>, FixedUnits<U>);
