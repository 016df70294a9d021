//! The types that can be stored bare: a quantity, and holders of quantities such as `Vec`. A holder
//! is stored as serde would store it if it held the bare numbers.

#[cfg(feature = "alloc")]
use alloc::{
    borrow::{Cow, ToOwned},
    boxed::Box,
    collections::{BTreeMap, VecDeque},
    rc::Rc,
    vec::Vec,
};
use core::cell::{LazyCell, Ref, RefMut};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::mem::ManuallyDrop;
#[cfg(feature = "std")]
use std::{
    collections::HashMap,
    hash::{BuildHasher, Hash},
    sync::{Arc, LazyLock, MutexGuard, RwLockReadGuard, RwLockWriteGuard},
};

use serde::de::{Error, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Bare;
use crate::quantity::{Qty, Quantity};
use crate::tagged::Tagged;
use crate::units::Units;

#[cfg(feature = "alloc")]
extern crate alloc;

/// A quantity, or a holder of quantities, that can be written as bare numbers. This trait is sealed.
///
/// [`bare`](super::bare) lists the holders. A pointer of the standard library to one counts too.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::serde::{Bare, WriteBare};
///
/// fn to_json(lengths: impl WriteBare) -> String {
///     serde_json::to_string(&Bare(lengths)).unwrap()
/// }
///
/// assert_eq!(to_json([Some(1.5 * u!("km")), None]), "[1.5,null]");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written as bare numbers",
    note = "`bare` takes a quantity whose unit is in its type, or an `Option`, an array, a `Vec` or a map of them; elsewhere, wrap each quantity in `unitful::serde::Bare`"
)]
pub trait WriteBare: Parameters {
    #[doc(hidden)]
    fn write_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// A quantity, or a holder of quantities, that can be read from bare numbers. This trait is sealed.
///
/// [`bare`](super::bare) lists the holders.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::serde::{Bare, ReadBare};
///
/// fn from_json<'de, Q: ReadBare<'de>>(json: &'de str) -> Q {
///     serde_json::from_str::<Bare<Q>>(json).unwrap().0
/// }
///
/// let lengths: [Qty<u!("km")>; 2] = from_json("[1.5, 2]");
/// assert_eq!(lengths[1], 2000.0 * u!("m"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read from bare numbers",
    note = "`bare` takes a quantity whose unit is in its type, or an `Option`, an array, a `Vec` or a map of them; elsewhere, wrap each quantity in `unitful::serde::Bare`"
)]
pub trait ReadBare<'de>: Parameters + Sized {
    #[doc(hidden)]
    fn read_bare<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error>;
}

/// The type parameters of `bare::deserialize`. For a quantity they are its own, which a caller may
/// name. Any other holder has [`AnyHolder`] for its number.
pub trait Parameters {
    type Number;
    type Dim;
    type Units;
}

/// Lets a caller of [`bare::deserialize`](super::bare::deserialize) name the number type and the units
/// in place of the result. Every number that is `Deserialize` has this trait, and no program needs to
/// implement it.
///
/// ```
/// use unitful::prelude::*;
///
/// let length = unitful::serde::bare::deserialize::<u8, _, u!("km"), _>(serde_json::json!(3))?;
/// assert_eq!(length.to_string(), "3 km");
/// # Ok::<(), serde_json::Error>(())
/// ```
pub trait HolderOf<'de, U> {
    /// The quantity of this number in the units `U`.
    type Holder;
}

pub struct AnyHolder<H: ?Sized>(PhantomData<H>);

/// What is written bare, other than a `Quantity` and a pointer to one.
pub trait Holder {}

impl<K, Q> Holder for Tagged<K, Q> {}

impl<'de, T: Deserialize<'de>, U: Units> HolderOf<'de, U> for T {
    type Holder = Qty<U, T>;
}

impl<H> HolderOf<'_, ()> for AnyHolder<H> {
    type Holder = H;
}

impl<T, D, U> Parameters for Quantity<T, D, U> {
    type Number = T;
    type Dim = D;
    type Units = U;
}

impl<T: Serialize, D, U> WriteBare for Quantity<T, D, U> {
    fn write_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value_ref().serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>, D, U: Units<Dim = D>> ReadBare<'de> for Quantity<T, D, U> {
    fn read_bare<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        T::deserialize(deserializer).map(Quantity::wrap)
    }
}

impl<K, Q> Parameters for Tagged<K, Q> {
    type Number = AnyHolder<Self>;
    type Dim = ();
    type Units = ();
}

impl<K, Q: WriteBare> WriteBare for Tagged<K, Q> {
    fn write_bare<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.untagged_ref().write_bare(serializer)
    }
}

impl<'de, K, Q: ReadBare<'de> + Into<Self>> ReadBare<'de> for Tagged<K, Q> {
    fn read_bare<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        Q::read_bare(deserializer).map(Self::wrap)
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

/// Implements [`WriteBare`] by `$write` for each `$holder` of `Q`.
macro_rules! written {
    ($(
        [$($generics:tt)*] $holder:ty $(where Q: $bound:ident)?,
        |$this:ident, $serializer:ident| $write:expr;
    )*) => {$(
        impl<$($generics)*> Holder for $holder $(where Q: $bound)? {}

        impl<$($generics)*> Parameters for $holder {
            type Number = AnyHolder<Self>;
            type Dim = ();
            type Units = ();
        }

        written!(@ [$($generics)*] $holder, |$this, $serializer| $write);
    )*};
    (@ [$($generics:tt)*] $holder:ty, |$this:ident, $serializer:ident| $write:expr) => {
        impl<$($generics)*> WriteBare for $holder
        where
            Q: WriteBare,
        {
            fn write_bare<S: Serializer>(&$this, $serializer: S) -> Result<S::Ok, S::Error> {
                $write
            }
        }
    };
}

/// Reads `$holder` as `$wrapped`, which holds `Bare<Q>`, and unwraps that.
macro_rules! read {
    ($([$($generics:tt)*] $holder:ty, |$read:ident: $wrapped:ty| $unwrap:expr;)*) => {$(
        impl<'de, Q: ReadBare<'de>, $($generics)*> ReadBare<'de> for $holder {
            fn read_bare<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                <$wrapped>::deserialize(deserializer).map(|$read| $unwrap)
            }
        }
    )*};
}

/// Implements both traits for a map whose values are quantities.
#[cfg(feature = "alloc")]
macro_rules! map {
    ($map:ident $(<$hasher:ident>)? where $($bounds:tt)*) => {
        impl<K, Q $(, $hasher)?> Holder for $map<K, Q $(, $hasher)?> {}

        impl<K, Q $(, $hasher)?> Parameters for $map<K, Q $(, $hasher)?> {
            type Number = AnyHolder<Self>;
            type Dim = ();
            type Units = ();
        }

        written!(@ [K: Serialize, Q $(, $hasher)?] $map<K, Q $(, $hasher)?>,
            |self, out| out.collect_map(self.iter().map(|(key, value)| (key, Bare(value)))));
        read!([$($bounds)*] $map<K, Q $(, $hasher)?>, |map: $map<K, Bare<Q> $(, $hasher)?>|
            map.into_iter().map(|(key, value)| (key, value.0)).collect(););
    };
}

/// Implements [`WriteBare`] for each `$pointer`, which is written as the `Q` that it points to.
macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ty;)*) => {
        written!($([$($generics)*] $pointer where Q: Holder, |self, out| Q::write_bare(self, out);)*);
    };
}

pointers! {
    [Q: ?Sized] &Q;
    [Q: ?Sized] &mut Q;
    [Q: ?Sized] Ref<'_, Q>;
    [Q: ?Sized] RefMut<'_, Q>;
    [Q: ?Sized] ManuallyDrop<Q>;
    [Q, F: FnOnce() -> Q] LazyCell<Q, F>;
}

#[cfg(feature = "alloc")]
pointers! {
    [Q: ?Sized] Box<Q>;
    [Q: ?Sized] Rc<Q>;
    [Q: ?Sized + ToOwned] Cow<'_, Q>;
}

#[cfg(feature = "std")]
pointers! {
    [Q: ?Sized] Arc<Q>;
    [Q: ?Sized] MutexGuard<'_, Q>;
    [Q: ?Sized] RwLockReadGuard<'_, Q>;
    [Q: ?Sized] RwLockWriteGuard<'_, Q>;
    [Q, F: FnOnce() -> Q] LazyLock<Q, F>;
}

written! {
    [Q] Option<Q>, |self, out| self.as_ref().map(Bare).serialize(out);
    [Q] [Q], |self, out| out.collect_seq(self.iter().map(Bare));
    [Q, const N: usize] [Q; N], |self, out| {
        let mut tuple = out.serialize_tuple(N)?;
        self.iter().try_for_each(|element| tuple.serialize_element(&Bare(element)))?;
        tuple.end()
    };
}

read!([] Option<Q>, |option: Option<Bare<Q>>| option.map(|bare| bare.0););

#[cfg(feature = "alloc")]
written! {
    [Q] Vec<Q>, |self, out| self[..].write_bare(out);
    [Q] VecDeque<Q>, |self, out| out.collect_seq(self.iter().map(Bare));
}

#[cfg(feature = "alloc")]
read! {
    [] Box<Q>, |bare: Bare<Q>| Box::new(bare.0);
    [] Vec<Q>, |all: Vec<Bare<Q>>| all.into_iter().map(|bare| bare.0).collect();
    [] Box<[Q]>, |all: Bare<Vec<Q>>| all.0.into();
    [] VecDeque<Q>, |all: Bare<Vec<Q>>| all.0.into();
}

#[cfg(feature = "alloc")]
map!(BTreeMap where K: Deserialize<'de> + Ord);

#[cfg(feature = "std")]
map!(HashMap<H> where K: Deserialize<'de> + Eq + Hash, H: BuildHasher + Default);

// serde's own impls stop at 32 elements.
impl<'de, Q: ReadBare<'de>, const N: usize> ReadBare<'de> for [Q; N] {
    fn read_bare<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        deserializer.deserialize_tuple(N, ArrayVisitor(PhantomData))
    }
}

struct ArrayVisitor<Q, const N: usize>(PhantomData<Q>);

impl<'de, Q: ReadBare<'de>, const N: usize> Visitor<'de> for ArrayVisitor<Q, N> {
    type Value = [Q; N];

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {N}")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<[Q; N], A::Error> {
        let mut array = [const { None }; N];
        for (index, destination) in array.iter_mut().enumerate() {
            let element = elements.next_element::<Bare<Q>>()?;
            *destination = Some(element.ok_or_else(|| Error::invalid_length(index, &self))?.0);
        }
        // Not every format objects to elements that are left over.
        if let Some(extra @ 1..) = elements.size_hint() {
            return Err(Error::invalid_length(extra.saturating_add(N), &self));
        }
        Ok(array.map(|destination| destination.expect("every destination is filled")))
    }
}
