//! What vectors, matrices and arrays share.
//!
//! A container is no `Number`, which mixes only with its own type. It passes unchanged to its own
//! crate's operators, whether owned, a view or a reference, so units add no copy.

use typenum::{False, True};

use super::compound::KeepsType;
use crate::convert::{ConversionError, Convert, Path};
use crate::list::IsSame;
use crate::number::{Mix, Number};
use crate::units::Units;

/// A container, or a reference to one.
pub trait Container: Sized {
    type Element: Clone;
    type Owned;

    /// Replaces each element: in place if `self` owns them, and else in a copy.
    fn map_elements(self, map: impl FnMut(Self::Element) -> Self::Element) -> Self::Owned;

    /// [`map_elements`](Self::map_elements), or the error of an element. It visits them all, so
    /// that a `map` which cannot fail leaves a loop that vectorizes.
    #[inline]
    fn try_map_elements<E>(
        self,
        map: impl Fn(Self::Element) -> Result<Self::Element, E>,
    ) -> Result<Self::Owned, E> {
        let mut failure = None;
        let mapped = self.map_elements(|element| {
            map(element.clone()).unwrap_or_else(|error| {
                failure = Some(error);
                element
            })
        });
        failure.map_or(Ok(mapped), Err)
    }
}

pub type ListOf<U> = <U as Units>::List;

/// Whether the path `P` ends in the unit in which it starts.
pub type Stays<P> = IsSame<ListOf<<P as Path>::From>, ListOf<<P as Path>::To>>;

/// Takes the elements of a `C` along the path `P`, unless `Self` is `True`. Thus a borrowed side of
/// a sum that is already in the promoted unit is not copied.
pub trait ConvertUnless<C, P> {
    type Output;

    fn convert_unless(container: C) -> Result<Self::Output, ConversionError>;
}

impl<C, P> ConvertUnless<C, P> for True {
    type Output = C;

    #[inline(always)]
    fn convert_unless(container: C) -> Result<C, ConversionError> {
        Ok(container)
    }
}

impl<C: Container<Element = A>, A, P> ConvertUnless<C, P> for False
where
    A: Convert<P, Output: KeepsType<A>>,
{
    type Output = C::Owned;

    #[inline]
    fn convert_unless(container: C) -> Result<C::Owned, ConversionError> {
        container.try_map_elements(|element| element.try_convert().map(KeepsType::kept))
    }
}

/// A scalar that can become an `Element`, as the crates' operators require.
pub trait Widen<Element>: Number {
    fn widen(self) -> Element;
}

impl<N: Number, Element: Mix<N, Left = Element> + From<Element::Right>> Widen<Element> for N {
    #[inline(always)]
    fn widen(self) -> Element {
        Element::right(self).into()
    }
}

/// Makes `$this` a number of quantities. Its elements are `A`. `$other` is any container of the
/// same crate with the same elements, and `$more` are its further parameters. A scalar to its left
/// becomes a `$scalar` through `$wrap`.
macro_rules! container {
    ([$($generics:tt)*] $this:ty, with [$($more:tt)*] $other:ty, after $scalar:ty = $wrap:expr) => {
        container!(@form [$($generics)*] $this, [$($more)*] $other, $scalar = $wrap);
        container!(@form ['this, $($generics)*] &'this $this, [$($more)*] $other, $scalar = $wrap);
        container!(@update [$($generics)*] $this, [$($more)*] $other);

        impl<$($generics)* P> Convert<P> for $this
        where
            Self: Container<Element = A>,
            A: Convert<P, Output: KeepsType<A>>,
        {
            type Output = <Self as Container>::Owned;

            #[inline]
            fn try_convert(self) -> Result<Self::Output, ConversionError> {
                <False as ConvertUnless<Self, P>>::convert_unless(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* P: Path> Convert<P> for &$this
        where
            ListOf<P::From>: SameList<ListOf<P::To>, Output: ConvertUnless<Self, P>>,
        {
            type Output = <Stays<P> as ConvertUnless<Self, P>>::Output;

            #[inline]
            fn try_convert(self) -> Result<Self::Output, ConversionError> {
                Stays::<P>::convert_unless(self)
            }
        }

        impl<$($generics)*> Rounds for $this
        where
            A: Rounds,
            Self: Clone + Container<Element = A, Owned = Self>,
        {
            #[inline]
            fn rescaled(self, scaling: impl Scaling) -> Self {
                self.map_elements(|element| element.rescaled(scaling))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Converts for $this
        where
            A: Converts,
            Self: Container<Element = A, Owned = Self>,
        {
            fn converted_by(self, conversion: &Conversion) -> Result<Self, Unfit> {
                self.try_map_elements(|element| element.converted_by(conversion))
            }
        }

        #[cfg(feature = "serde")]
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> super::serde::Stored for $this {}

        #[diagnostic::do_not_recommend]
        impl<'lent, $($generics)*> Lend<'lent> for $this
        where
            Self: 'lent,
        {
            type Output = &'lent Self;

            #[inline(always)]
            fn lend(&'lent self) -> &'lent Self {
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Lend<'_> for &$this {
            type Output = Self;

            #[inline(always)]
            fn lend(&self) -> Self {
                self
            }
        }
    };

    // All that holds alike for the container and for a reference to it.
    (@form [$($generics:tt)*] $this:ty, [$($more:tt)*] $other:ty, $scalar:ty = $wrap:expr) => {
        bare_operand!([$($generics)*] $this => $this, |self| self);
        divide_exactly!([$($generics)*] $this);

        meet!([$($generics)* $($more)*] $this, $other where [] => Self = identity, $other = identity);
        meet!(['other, $($generics)* $($more)*] $this, &'other $other where []
            => Self = identity, &'other $other = identity);
        meet!([$($generics)* N,] $this, N where [N: Number + Widen<A>] => Self = identity, A = N::widen);
        meet!([$($generics)* N,] N, $this where [N: Number + Widen<A>]
            => $scalar = |scalar: N| $wrap(scalar.widen()), $this = identity);

        right_of_numbers!([$($generics)*] $this);

        // The bare container, to the left of a quantity or a unit.
        pair!([$($generics)* T,] $this, T);
        on_the_left!(['q, $($generics)* T, D, U] [] $this as $this, &'q Quantity<T, D, U>);
        with_units!(attach_container: [$($generics)*] $this);
    };

    // `+=` and its like. ndarray takes the right side only by reference.
    (@update [$($generics:tt)*] $this:ty, [$($more:tt)*] $other:ty) => {
        container!(@assign [$($generics)* N: Number + Widen<A>,] $this, N, A, |rhs| N::widen(rhs));
        container!(@assign [$($generics)* $($more)*] $this, $other, &'any $other, |rhs| &rhs);
        container!(@assign [$($generics)* $($more)*] $this, &$other, &'any $other, |rhs| rhs);
    };
    (@assign [$($generics:tt)*] $this:ty, $rhs:ty, $given:ty, |$name:ident| $give:expr) => {
        impl<$($generics)* Operation, Mode> Update<Operation, $rhs, Mode> for $this
        where
            Operation: for<'any> Assign<Self, $given>,
        {
            #[inline(always)]
            fn update(&mut self, $name: $rhs) {
                Operation::assign(self, $give);
            }
        }
    };
}

/// `container * unit` and `container / unit`.
macro_rules! attach_container {
    ([$($generics:tt)*] $container:ty, $units:ty) => {
        attach!(@ [$($generics)*] $container, $container, $units);
    };
}

/// The names that the macros expand to.
pub(super) mod scope {
    pub use core::convert::identity;

    pub use typenum::False;

    pub use super::super::compound::scope::*;
    pub use super::{Container, ConvertUnless, ListOf, Stays, Widen};
    pub use crate::convert::Path;
    pub use crate::list::SameList;
    pub use crate::number::{Assign, Update};
}
