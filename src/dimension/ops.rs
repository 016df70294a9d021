//! Arithmetic and equality of dimensions.

use core::hash::{Hash, Hasher};
use core::ops::{Div, Mul};

use typenum::Bit;

use super::Dimensions;
use crate::list::{Invert, Inverted, IsSame, Merge, Merged, SameList};
use crate::operation::ToPower;
use crate::units::Transform;

#[doc(hidden)]
impl<Left: Merge<Right>, Right> Mul<Dimensions<Right>> for Dimensions<Left> {
    type Output = Dimensions<Merged<Left, Right>>;

    fn mul(self, _: Dimensions<Right>) -> Self::Output {
        Dimensions::VALUE
    }
}

#[doc(hidden)]
impl<Left: Merge<Inverted<Right>>, Right: Invert> Div<Dimensions<Right>> for Dimensions<Left> {
    type Output = Dimensions<Merged<Left, Inverted<Right>>>;

    fn div(self, _: Dimensions<Right>) -> Self::Output {
        Dimensions::VALUE
    }
}

#[doc(hidden)]
impl<Left: SameList<Right, Output: Bit>, Right> PartialEq<Dimensions<Right>> for Dimensions<Left> {
    fn eq(&self, _: &Dimensions<Right>) -> bool {
        IsSame::<Left, Right>::BOOL
    }
}

impl<List> Eq for Dimensions<List> where Self: PartialEq {}

impl<List> Hash for Dimensions<List> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// Powers and roots. [`Dimensions`] has an example.
impl<List> Dimensions<List> {
    /// This dimension to the power `N`.
    pub const fn powi<const N: i32>(self) -> Dimensions<List::Output>
    where
        List: Transform<ToPower<N>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power `N / M`.
    pub const fn powr<const N: i32, const M: i32>(self) -> Dimensions<List::Output>
    where
        List: Transform<ToPower<N, M>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power 1/2.
    pub const fn sqrt(self) -> Dimensions<List::Output>
    where
        List: Transform<ToPower<1, 2>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power 1/3.
    pub const fn cbrt(self) -> Dimensions<List::Output>
    where
        List: Transform<ToPower<1, 3>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power -1.
    pub const fn recip(self) -> Dimensions<List::Output>
    where
        List: Transform<ToPower<-1>>,
    {
        Dimensions::VALUE
    }
}
