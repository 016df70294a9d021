//! Arithmetic and equality of dimensions.

use core::hash::{Hash, Hasher};
use core::ops::{Div, Mul};

use typenum::Bit;

use super::Dimensions;
use crate::list::{Invert, Inverted, IsSame, Merge, Merged, Raise, Raised, SameList, ToThe};

impl<Left: Merge<Right>, Right> Mul<Dimensions<Right>> for Dimensions<Left> {
    type Output = Dimensions<Merged<Left, Right>>;

    fn mul(self, _: Dimensions<Right>) -> Self::Output {
        Dimensions::VALUE
    }
}

impl<Left: Merge<Inverted<Right>>, Right: Invert> Div<Dimensions<Right>> for Dimensions<Left> {
    type Output = Dimensions<Merged<Left, Inverted<Right>>>;

    fn div(self, _: Dimensions<Right>) -> Self::Output {
        Dimensions::VALUE
    }
}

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
    pub const fn powi<const N: i32>(self) -> Dimensions<Raised<List, ToThe<N>>>
    where
        List: Raise<ToThe<N>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power `N / M`.
    pub const fn powr<const N: i32, const M: i32>(self) -> Dimensions<Raised<List, ToThe<N, M>>>
    where
        List: Raise<ToThe<N, M>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power 1/2.
    pub const fn sqrt(self) -> Dimensions<Raised<List, ToThe<1, 2>>>
    where
        List: Raise<ToThe<1, 2>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power 1/3.
    pub const fn cbrt(self) -> Dimensions<Raised<List, ToThe<1, 3>>>
    where
        List: Raise<ToThe<1, 3>>,
    {
        Dimensions::VALUE
    }

    /// This dimension to the power -1.
    pub const fn recip(self) -> Dimensions<Inverted<List>>
    where
        List: Invert,
    {
        Dimensions::VALUE
    }
}
