//! A quantity that is stored as its number, wherever it stands.

use core::ops::{Deref, DerefMut};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::holders::{ReadBare, WriteBare};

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

impl<Q: WriteBare> Serialize for Bare<Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write_bare(serializer)
    }
}

impl<'de, Q: ReadBare<'de>> Deserialize<'de> for Bare<Q> {
    fn deserialize<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Q::read_bare(deserializer).map(Self)
    }
}
