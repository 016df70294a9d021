//! `==` and `<`, across units.

use core::cmp::Ordering;

use super::Quantity;
use super::ops::Comparand;
use crate::convert::Compare;
use crate::dimension::SameDimension;
use crate::number::{Equality, Order};
use crate::operation::Comparing;
use crate::units::{Agree, Units};

impl<T, D, U: Units, Rhs: Comparand> PartialEq<Rhs> for Quantity<T, D, U>
where
    D: SameDimension<Rhs::Dim, Comparing>,
    U: Agree<Rhs::Units>,
    Rhs::Number: Compare<Equality, T, U, Rhs::Units, bool>,
{
    #[inline(always)]
    fn eq(&self, rhs: &Rhs) -> bool {
        Rhs::Number::compare(&self.value, rhs.number())
    }
}

impl<T, D, U: Units, Rhs: Comparand> PartialOrd<Rhs> for Quantity<T, D, U>
where
    Self: PartialEq<Rhs>,
    Rhs::Number: Compare<Order, T, U, Rhs::Units, Option<Ordering>>,
{
    #[inline(always)]
    fn partial_cmp(&self, rhs: &Rhs) -> Option<Ordering> {
        Rhs::Number::compare(&self.value, rhs.number())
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
