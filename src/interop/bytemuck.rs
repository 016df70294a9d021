//! Numbers as quantities, and quantities as bytes, without a copy.
//!
//! `U: Units<Dim = D>` is no matter of memory: it keeps these impls from making a quantity whose
//! dimension is not that of its units. Likewise `Self: From<Q>` keeps a tag from a quantity that cannot
//! take it.

#![allow(unsafe_code)]

use bytemuck::{Pod, TransparentWrapper, Zeroable};

use crate::quantity::Quantity;
use crate::tagged::Tagged;
use crate::units::Units;

// SAFETY: `Quantity` is `repr(transparent)` over `T`, whose zeroed form is valid. Its other field
// is a `PhantomData`.
unsafe impl<T: Zeroable, D, U: Units<Dim = D>> Zeroable for Quantity<T, D, U> {}

// SAFETY: being `repr(transparent)`, `Quantity` has the layout of `T`, so it has no padding and no
// interior mutability. It allows every value of `T`, and so every bit pattern.
unsafe impl<T: Pod, D: 'static, U: Units<Dim = D>> Pod for Quantity<T, D, U> {}

/// The [guide](crate::guide::other_crates#bytemuck) has an example.
// SAFETY: `Quantity` is `repr(transparent)` over `T`. Its other field is a `PhantomData`, which
// anyone can make, and it puts no condition on the value of `T`.
unsafe impl<T, D, U: Units<Dim = D>> TransparentWrapper<T> for Quantity<T, D, U> {}

// SAFETY: `Tagged` is `repr(transparent)` over `Q`, whose zeroed form is valid. Its other field
// is a `PhantomData`.
unsafe impl<K, Q: Zeroable> Zeroable for Tagged<K, Q> where Self: From<Q> {}

// SAFETY: being `repr(transparent)`, `Tagged` has the layout of `Q`, and allows its every value.
unsafe impl<K: 'static, Q: Pod> Pod for Tagged<K, Q> where Self: From<Q> {}

// SAFETY: `Tagged` is `repr(transparent)` over the quantity, which is so over `T`. It puts no
// condition on the value of `T`.
unsafe impl<K, T, D, U> TransparentWrapper<T> for Tagged<K, Quantity<T, D, U>>
where
    Quantity<T, D, U>: TransparentWrapper<T>,
    Self: From<Quantity<T, D, U>>,
{
}
