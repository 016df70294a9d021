//! A sequence that constants can build and `const fn`s can walk.

/// A slice followed by another chain.
///
/// A generic constant cannot make an array as long as a type-level list, but it can link one item
/// to the constant of the list's tail. Run-time data is a single slice.
#[derive(Debug)]
pub struct Chain<'a, T> {
    items: &'a [T],
    rest: Option<&'a Chain<'a, T>>,
}

impl<'a, T> Chain<'a, T> {
    /// The chain without items.
    pub const EMPTY: Self = Self::new(&[]);

    /// The items of a slice.
    pub const fn new(items: &'a [T]) -> Self {
        Self { items, rest: None }
    }

    /// `first`, then the items of `rest`.
    pub const fn link(first: &'a T, rest: &'a Self) -> Self {
        Self { items: core::slice::from_ref(first), rest: Some(rest) }
    }

    /// The items of a single slice without its first, then those of `rest`.
    #[inline]
    pub const fn with_first_replaced(self, rest: &'a Self) -> Self {
        let ([_, items @ ..] | items) = self.items;
        Self { items, rest: Some(rest) }
    }

    /// Takes the first item off: `Iterator::next` for `const fn`s.
    pub const fn pop(&mut self) -> Option<&'a T> {
        loop {
            match (self.items, self.rest) {
                ([first, items @ ..], _) => {
                    self.items = items;
                    return Some(first);
                }
                ([], Some(rest)) => *self = *rest,
                ([], None) => return None,
            }
        }
    }

    /// The item, if there is exactly one.
    #[inline]
    pub const fn only(mut self) -> Option<&'a T> {
        match (self.pop(), self.pop()) {
            (first, None) => first,
            _ => None,
        }
    }

    /// The items, in order.
    #[inline]
    pub fn iter(mut self) -> impl Iterator<Item = &'a T> + Clone {
        core::iter::from_fn(move || self.pop())
    }
}

impl<T> Clone for Chain<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Chain<'_, T> {}

impl<T: PartialEq> PartialEq for Chain<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<T: Eq> Eq for Chain<'_, T> {}
