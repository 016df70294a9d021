//! `==` and `<`, across units.

use core::cmp::Ordering;

use super::Quantity;
use crate::convert::Compare;
use crate::dimension::{NoDimensions, SameDimension};
use crate::number::{Equality, Number, Order};
use crate::operation::Comparing;
use crate::units::{Agree, NoUnits, Units};

/// What may stand to the right of a comparison with a quantity.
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

impl<T, D, U: Units, Rhs: Comparand> PartialEq<Rhs> for Quantity<T, D, U>
where
    D: SameDimension<Rhs::Dim, Comparing>,
    U: Agree<Rhs::Units>,
    T: Compare<Equality, U, Rhs::Number, Rhs::Units, bool>,
{
    #[inline(always)]
    fn eq(&self, rhs: &Rhs) -> bool {
        self.value.compare(rhs.number())
    }
}

impl<T, D, U: Units, Rhs: Comparand> PartialOrd<Rhs> for Quantity<T, D, U>
where
    Self: PartialEq<Rhs>,
    T: Compare<Order, U, Rhs::Number, Rhs::Units, Option<Ordering>>,
{
    #[inline(always)]
    fn partial_cmp(&self, rhs: &Rhs) -> Option<Ordering> {
        self.value.compare(rhs.number())
    }
}

impl<T: Eq, D, U> Eq for Quantity<T, D, U> where Self: PartialEq {}

impl<T: Ord, D, U> Ord for Quantity<T, D, U>
where
    Self: PartialOrd,
{
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}
