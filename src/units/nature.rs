//! The three natures of units: scalar, affine and level.

use core::marker::PhantomData;

use typenum::False;

use crate::list::{Invert, Merge, NoFactors, Pwr, Raise, SameList};

/// The nature of units whose numbers are in proportion to what they measure.
pub struct Scalar;

/// An affine unit, in the place of a list. It is its own nature.
pub struct AffineUnit<Atom>(PhantomData<Atom>);

/// A level, in the place of a list. It is its own nature.
pub struct LevelUnit<Atom>(PhantomData<Atom>);

macro_rules! stands_alone {
    ($this:ident, unlike $other:ident) => {
        impl<A, B> SameList<$this<B>> for $this<A>
        where
            Pwr<A>: SameList<Pwr<B>>,
        {
            type Output = <Pwr<A> as SameList<Pwr<B>>>::Output;
        }

        stands_alone!(@differ [A, B] $this<A>, $other<B>);
        stands_alone!(@differ [A] $this<A>, NoFactors);
        stands_alone!(@differ [A] NoFactors, $this<A>);
        stands_alone!(@differ [A, Base, const N: i32, Rest] $this<A>, Pwr<Base, N, Rest>);
        stands_alone!(@differ [A, Base, const N: i32, Rest] Pwr<Base, N, Rest>, $this<A>);

        // `Supports` refuses every product and power. These impls let the rest of such an
        // expression resolve, so that its message is the only one.
        impl<A, Rhs> Merge<Rhs> for $this<A> {
            type Output = NoFactors;
        }
        impl<A, Base, const N: i32, Rest> Merge<$this<A>> for Pwr<Base, N, Rest> {
            type Output = Self;
        }
        impl<A> Invert for $this<A> {
            type Output = NoFactors;
        }
        impl<A, Power> Raise<Power> for $this<A> {
            type Output = NoFactors;
        }
    };
    (@differ [$($generics:tt)*] $left:ty, $right:ty) => {
        impl<$($generics)*> SameList<$right> for $left {
            type Output = False;
        }
    };
}

stands_alone!(AffineUnit, unlike LevelUnit);
stands_alone!(LevelUnit, unlike AffineUnit);
