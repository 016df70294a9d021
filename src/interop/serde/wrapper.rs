//! A quantity that is stored as its number, wherever it stands.

use core::ops::{Deref, DerefMut};

/// A quantity that is stored as its bare number, in the unit of its type.
///
/// It goes where the attribute [`bare`](super::bare) cannot: in a tuple, in another crate's
/// collection, or as the whole document. `Q` may be anything that the attribute takes.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::serde::Bare;
///
/// type Sample = (Bare<Qty<u!("s")>>, Bare<Qty<u!("m")>>);
///
/// let (Bare(time), Bare(height)): Sample = serde_json::from_str("[2, 19.6]").unwrap();
/// assert_eq!((height / time).to_string(), "9.8 m s^-1");
/// assert_eq!(serde_json::to_string(&Bare(height)).unwrap(), "19.6");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Bare<Q>(pub Q);

impl<Q> From<Q> for Bare<Q> {
    fn from(quantity: Q) -> Self {
        Self(quantity)
    }
}

impl<Q> Deref for Bare<Q> {
    type Target = Q;

    fn deref(&self) -> &Q {
        &self.0
    }
}

impl<Q> DerefMut for Bare<Q> {
    fn deref_mut(&mut self) -> &mut Q {
        &mut self.0
    }
}
