//! `==` and `<`, across units.

use core::cmp::Ordering;

use super::Quantity;
use super::ops::Comparand;
use crate::convert::{EqualAcross, OrderAcross};
use crate::dimension::SameDimension;
use crate::number::{AtLeast, AtMost, Greater, Less, PartialCmp};
use crate::operation::Comparing;
use crate::units::{Mixing, Units};

#[doc(hidden)]
impl<T, D, U: Units, Rhs: Comparand<Units: Units>> PartialEq<Rhs> for Quantity<T, D, U>
where
    D: SameDimension<Rhs::Dim, Comparing>,
    Rhs::Number: EqualAcross<T, U, Rhs::Units>,
{
    #[inline(always)]
    fn eq(&self, rhs: &Rhs) -> bool {
        const { Mixing::<U, Rhs::Units>::IS_ALLOWED };
        Rhs::Number::equals(&self.value, rhs.number())
    }
}

macro_rules! questions {
    ($($method:ident: $question:ident -> $answer:ty;)*) => {$(
        #[inline(always)]
        fn $method(&self, rhs: &Rhs) -> $answer {
            const { Mixing::<U, Rhs::Units>::IS_ALLOWED };
            Rhs::Number::answer::<$question>(&self.value, rhs.number())
        }
    )*};
}

#[doc(hidden)]
impl<T, D, U: Units, Rhs: Comparand<Units: Units>> PartialOrd<Rhs> for Quantity<T, D, U>
where
    Self: PartialEq<Rhs>,
    Rhs::Number: OrderAcross<T, U, Rhs::Units>,
{
    questions! {
        partial_cmp: PartialCmp -> Option<Ordering>;
        lt: Less -> bool;
        le: AtMost -> bool;
        gt: Greater -> bool;
        ge: AtLeast -> bool;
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
