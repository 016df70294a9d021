//! Reaching the elements of vectors, matrices and arrays.

use typenum::{False, True};

use crate::convert::{ConversionError, Convert, Path};
use crate::extension::expansion::{KeepsType, or_note};
use crate::list::IsSame;
use crate::number::{Mix, Number};
use crate::units::Units;

/// A container, or a reference to one.
pub trait MapElements: Sized {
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
        let mapped =
            self.map_elements(|element| or_note(map(element.clone()), element, &mut failure));
        failure.map_or(Ok(mapped), Err)
    }
}

/// A container that can be changed, whose elements pair off with those of an `Rhs` as in the `+=`
/// of its crate.
pub trait Pairs<Rhs, A: Clone> {
    fn has_shape_of(&self, rhs: &Rhs) -> bool;

    /// Replaces each element with the `map` of it and its partner. It panics if the shapes do not
    /// go together.
    fn map_pairs(&mut self, rhs: &Rhs, map: impl FnMut(A, A) -> A);

    /// [`map_pairs`](Self::map_pairs), or the error of a pair.
    #[inline]
    fn try_map_pairs<E>(&mut self, rhs: &Rhs, map: impl Fn(A, A) -> Result<A, E>) -> Result<(), E> {
        let mut failure = None;
        self.map_pairs(rhs, |own, other| or_note(map(own.clone(), other), own, &mut failure));
        failure.map_or(Ok(()), Err)
    }
}

/// A container or a reference to one, in the shape and the type of its sum with an `Rhs`.
pub trait SumShape<Rhs> {
    type Output;

    fn in_sum_shape(self, rhs: &Rhs) -> Self::Output;
}

pub type ListOf<U> = <U as Units>::List;

/// Whether the path `P` ends in the unit in which it starts.
pub type Stays<P> = IsSame<ListOf<<P as Path>::From>, ListOf<<P as Path>::To>>;

/// Takes the elements of a `C` along the path `P`, unless `Self` is `True`. Thus a borrowed side of
/// a sum that is already in the promoted unit is not copied.
pub trait ConvertUnless<C, P> {
    type Output;

    fn convert_unless<const STRICT: bool>(container: C) -> Result<Self::Output, ConversionError>;
}

impl<C, P> ConvertUnless<C, P> for True {
    type Output = C;

    #[inline(always)]
    fn convert_unless<const STRICT: bool>(container: C) -> Result<C, ConversionError> {
        Ok(container)
    }
}

impl<C: MapElements<Element = A>, A, P> ConvertUnless<C, P> for False
where
    A: Convert<P, Output: KeepsType<A>>,
{
    type Output = C::Owned;

    #[inline]
    fn convert_unless<const STRICT: bool>(container: C) -> Result<C::Owned, ConversionError> {
        container.try_map_elements(|element| element.converted::<STRICT>().map(KeepsType::kept))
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
