//! The constants and constructors of a tagged quantity.

use num_traits::ConstZero;

use super::tag::check_target;
use super::{Tag, Tagged, TakesTag};
use crate::dimension::SameDimension;
use crate::dynamic::Entering;
use crate::number::{ConstantSteps, Limits, NonFinite};
use crate::operation::{Converting, Dividing, Multiplying, Tagging};
use crate::quantity::ops::OperandOf;
use crate::quantity::{ConvertTo, HasZero, Qty, Quantity};
use crate::units::{Transform, Units};

/// # Making a tagged quantity, and reaching its number
///
/// ```
/// use unitful::si::f64::*;
///
/// const LIMIT: Torque = Torque::of(0.25, u!("kN m"));
/// assert_eq!(LIMIT, Torque::from_value(250.0));
/// assert_eq!(LIMIT.value(), 250.0);
/// assert!(Torque::ZERO < LIMIT && LIMIT < Torque::INFINITY);
/// ```
impl<K, T, D, U> Tagged<K, Quantity<T, D, U>> {
    #[doc = like!(new)]
    #[inline(always)]
    pub const fn new(value: T, units: U) -> Self
    where
        U: Units<Dim = D> + TakesTag<K, D>,
    {
        Self::wrap(Quantity::new(value, units))
    }

    #[doc = like!(from_value)]
    #[inline(always)]
    pub const fn from_value(value: T) -> Self
    where
        U: Units<Dim = D> + TakesTag<K, D>,
    {
        Self::wrap(Quantity::wrap(value))
    }

    #[doc = like!(value)]
    #[inline(always)]
    pub fn value(self) -> T {
        self.quantity.value()
    }

    #[doc = like!(value_ref)]
    #[inline(always)]
    pub const fn value_ref(&self) -> &T {
        self.quantity.value_ref()
    }

    #[doc = like!(value_mut)]
    #[inline(always)]
    pub const fn value_mut(&mut self) -> &mut T {
        self.quantity.value_mut()
    }

    #[doc = like!(map, ", with the tag")]
    #[inline(always)]
    pub fn map<N>(self, f: impl FnOnce(T) -> N) -> Tagged<K, Quantity<N, D, U>> {
        Tagged::wrap(self.quantity.map(f))
    }
}

macro_rules! constants {
    ($([$number:path $(, $bound:path)?] $($name:ident)*;)*) => {$(
        impl<K, T: $number, D, U: Units<Dim = D>> Tagged<K, Quantity<T, D, U>>
        where
            Self: From<Quantity<T, D, U>> $(+ $bound)?,
        {$(
            #[doc = like!($name)]
            pub const $name: Self = Self::wrap(Quantity::wrap(T::$name));
        )*}
    )*};
}

constants! {
    [ConstZero, HasZero] ZERO;
    [Limits] MIN MAX;
    [NonFinite] INFINITY NEG_INFINITY NAN;
}

// The receivers differ as they do on `Quantity`.
macro_rules! in_const {
    ($($float:ident, $steps:ident, $receiver:ty;)*) => {$(
        /// Functions for `const` items. [`untagged_ref`](Self::untagged_ref) has an example.
        impl<K, D, U: Units> Tagged<K, Quantity<$float, D, U>> {
            #[doc = like!(of, ", by the rules of the tag")]
            #[inline(always)]
            pub const fn of<V>(value: $float, _units: V) -> Self
            where
                K: Tag,
                U: Units<Dim = D> + TakesTag<K, D>,
                V: Units<Dim: SameDimension<D, Converting>>,
            {
                Self::wrap(Quantity::wrap(Entering::<V, U, K>::$steps.run_in_const(value)))
            }

            #[doc = like!(const_to, ", with the tag")]
            #[inline(always)]
            pub const fn const_to<V>(self: $receiver, _units: V) -> Tagged<K, Qty<V::Output, $float>>
            where
                V: Units + Transform<Tagging<K>, Output: Units>,
                D: SameDimension<<V::Output as Units>::Dim, Converting>,
            {
                const { check_target::<K, U, V::Output>() };
                Tagged::wrap(self.quantity.const_to(V::Output::VALUE))
            }

            #[doc = like!(const_mul, ", without the tag")]
            #[inline(always)]
            pub const fn const_mul<D2, V>(
                self: $receiver,
                rhs: Quantity<$float, D2, V>,
            ) -> Qty<V::Output, $float>
            where
                V: OperandOf<U, Multiplying, Output: Units>,
            {
                self.quantity.const_mul(rhs)
            }

            #[doc = like!(const_div, ", without the tag")]
            #[inline(always)]
            pub const fn const_div<D2, V>(
                self: $receiver,
                rhs: Quantity<$float, D2, V>,
            ) -> Qty<V::Output, $float>
            where
                V: OperandOf<U, Dividing, Output: Units>,
            {
                self.quantity.const_div(rhs)
            }
        }
    )*};
}

in_const! {
    f64, F64, Self;
    f32, F32, &Self;
}

macro_rules! integers_in_const {
    ($(#[$attribute:meta] $integer:ident: $receiver:ty;)*) => {$(
        #[$attribute]
        impl<K, D, U: Units> Tagged<K, Quantity<$integer, D, U>> {
            #[doc = like!(const_to, " for an integer, with the tag")]
            #[inline(always)]
            #[track_caller]
            pub const fn const_to<V>(self: $receiver, _units: V) -> Tagged<K, Qty<V::Output, $integer>>
            where
                V: Units + Transform<Tagging<K>, Output: Units>,
                D: SameDimension<<V::Output as Units>::Dim, Converting>,
                $integer: ConvertTo<U, V::Output, Converted = $integer>,
            {
                const { check_target::<K, U, V::Output>() };
                Tagged::wrap(self.quantity.const_to(V::Output::VALUE))
            }
        }
    )*};
    ($($integer:ident)*) => {
        integers_in_const!($(#[doc(hidden)] $integer: &Self;)*);
    };
}

integers_in_const!(#[doc = "Every primitive integer type has this function."] i32: Self;);
integers_in_const!(i8 i16 i64 i128 isize u8 u16 u32 u64 u128 usize);
