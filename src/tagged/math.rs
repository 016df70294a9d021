//! Mathematical functions of a tagged quantity.

use core::cmp::Ordering;

use super::{Tagged, TaggedOperand};
use crate::dimension::SameDimension;
use crate::number::Real;
use crate::operation::{
    Comparing, Converting, Dividing, FromZero, Remainder, Shifting, TakingRatio, TakingSign,
};
use crate::quantity::ops::{OperandOf, PowUnits, QuantityLike, Raised, RootUnits};
use crate::quantity::{
    Argument, Compact, Integer, Ordered, PowNumber, Qty, Quantity, Split, SplitUnits,
};
use crate::units::{Supports, Units};

/// Defines methods that call the same method of `Quantity`. `$wrap` makes the result.
macro_rules! delegate {
    ($(
        $wrap:expr => fn $name:ident($($argument:ident: $operation:ident as $bound:path),*)
            -> $result:ty where [$($condition:tt)*];
    )*) => {$(
        #[doc = like!($name)]
        #[inline]
        #[track_caller]
        pub fn $name(self, $($argument: impl TaggedOperand<$operation, K, Quantity: $bound>),*) -> $result
        where
            $($condition)*
        {
            $wrap(self.quantity.$name($($argument.into_quantity()),*))
        }
    )*};
}

#[inline(always)]
fn bare<X>(result: X) -> X {
    result
}

/// # Mathematics
///
/// These keep the tag or give a bare number. A second quantity needs the same tag. Each method
/// panics where the same method of [`Quantity`] does. For the other methods of `Quantity`, call
/// [`untagged`](Self::untagged) first.
///
/// ```
/// use unitful::si::f64::*;
///
/// let limit = Torque::of(200.0, u!("N m"));
/// let demand = Torque::of(-0.3, u!("kN m"));
/// assert_eq!(demand.clamp(-limit, limit), -limit);
/// assert_eq!(demand.abs().ratio(limit), 1.5);
/// ```
impl<K, T, D, U> Tagged<K, Quantity<T, D, U>> {
    delegate! {
        Self::wrap => fn min(other: Comparing as Argument<T, U, Comparing>) -> Self
            where [T: PartialOrd + Clone];
        Self::wrap => fn max(other: Comparing as Argument<T, U, Comparing>) -> Self
            where [T: PartialOrd + Clone];
        Self::wrap => fn clamp(
            low: Comparing as Argument<T, U, Comparing>,
            high: Comparing as Argument<T, U, Comparing>
        ) -> Self where [T: PartialOrd + Clone];
        Self::wrap => fn midpoint(other: Comparing as Argument<T, U, Comparing>) -> Self
            where [T: Ordered];
        Self::wrap => fn abs() -> Self where [T: Ordered, U: Supports<FromZero>];
        Self::wrap => fn rem_euclid(divisor: Remainder as Argument<T, U, Remainder>) -> Self
            where [T: Ordered];

        |sum: Option<_>| sum.map(Self::wrap)
            => fn checked_add(interval: Comparing as Argument<T, U, Shifting>) -> Option<Self>
            where [T: Integer];
        |sum: Option<_>| sum.map(Self::wrap)
            => fn checked_sub(interval: Comparing as Argument<T, U, Shifting>) -> Option<Self>
            where [T: Integer];
        Self::wrap => fn saturating_add(interval: Comparing as Argument<T, U, Shifting>) -> Self
            where [T: Integer];
        Self::wrap => fn saturating_sub(interval: Comparing as Argument<T, U, Shifting>) -> Self
            where [T: Integer];
        Self::wrap => fn wrapping_add(interval: Comparing as Argument<T, U, Shifting>) -> Self
            where [T: Integer];
        Self::wrap => fn wrapping_sub(interval: Comparing as Argument<T, U, Shifting>) -> Self
            where [T: Integer];
        Tagged::wrap => fn abs_diff(other: FromZero as Argument<T, U, FromZero>)
            -> Tagged<K, Quantity<T::Unsigned, D, U>> where [T: Integer];

        bare => fn div_euclid(divisor: Remainder as Argument<T, U, Dividing>) -> T
            where [T: Ordered];
        bare => fn signum() -> T where [T: Ordered, U: Supports<FromZero>];
        bare => fn is_sign_positive() -> bool where [T: Real, U: Supports<FromZero>];
        bare => fn is_sign_negative() -> bool where [T: Real, U: Supports<FromZero>];
        bare => fn is_normal() -> bool where [T: Real, U: Supports<FromZero>];
        bare => fn is_nan() -> bool where [T: Ordered];
        bare => fn is_finite() -> bool where [T: Ordered];
        bare => fn is_infinite() -> bool where [T: Ordered];
        bare => fn compact() -> Compact where [T: Ordered, U: Units];
    }

    #[doc = like!(split)]
    #[inline]
    pub fn split<Parts: SplitUnits>(self, units: Parts) -> Split<T, U, Parts>
    where
        T: Ordered,
        U: Supports<FromZero>,
        D: SameDimension<<Parts::Last as Units>::Dim, Converting>,
    {
        self.quantity.split(units)
    }

    #[doc = like!(copysign, ", which here takes the sign of any tag or none")]
    #[inline]
    #[track_caller]
    pub fn copysign(
        self,
        sign: impl TaggedOperand<
            TakingSign,
            K,
            Quantity: QuantityLike<Number: Ordered, Units: Supports<FromZero>>,
        >,
    ) -> Self
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        Self::wrap(self.quantity.copysign(sign.into_quantity()))
    }

    #[doc = like!(lerp)]
    #[inline]
    #[track_caller]
    pub fn lerp(
        self,
        other: impl TaggedOperand<Comparing, K, Quantity: Argument<T, U, Comparing>>,
        t: T,
    ) -> Self
    where
        T: Ordered,
    {
        Self::wrap(self.quantity.lerp(other.into_quantity(), t))
    }

    #[doc = like!(total_cmp)]
    #[inline]
    #[track_caller]
    pub fn total_cmp<T2: Copy, D2, V>(&self, other: &Tagged<K, Quantity<T2, D2, V>>) -> Ordering
    where
        T: Ordered,
        Quantity<T2, D2, V>: Argument<T, U, Comparing>,
    {
        self.quantity.total_cmp(&other.quantity)
    }

    #[doc = like!(ratio)]
    #[inline]
    pub fn ratio<T2, D2, V>(
        self,
        other: impl TaggedOperand<
            Dividing,
            K,
            Quantity: OperandOf<Quantity<T, D, U>, TakingRatio<Quantity<T2, D2, V>>, Output = T>,
        >,
    ) -> T {
        self.quantity.ratio(other.into_quantity())
    }
}

/// # Powers
///
/// A power is a product, and so has no tag.
///
/// ```
/// use unitful::si::f64::*;
///
/// let inertia = MomentOfInertia::of(2.0, u!("kg m^2"));
/// let stored: Energy = 0.5 * inertia * AngularVelocity::of(3.0, u!("rad/s")).powi::<2>();
/// assert_eq!(stored, 9.0 * u!("J"));
/// ```
impl<K, T, D, U> Tagged<K, Quantity<T, D, U>> {
    #[doc = like!(powi)]
    #[inline]
    #[track_caller]
    pub fn powi<const N: i32>(self) -> Qty<Raised<U, N>, T::Power>
    where
        T: PowNumber<N>,
        U: PowUnits<N>,
    {
        self.quantity.powi::<N>()
    }

    #[doc = like!(recip)]
    #[inline]
    #[track_caller]
    pub fn recip<V: Units>(self) -> Qty<V, T::Power>
    where
        T: PowNumber<-1>,
        U: PowUnits<-1, Power = V>,
    {
        self.quantity.recip()
    }

    #[doc = like!(isqrt)]
    #[inline]
    #[track_caller]
    pub fn isqrt<V: Units>(self) -> Qty<V, T>
    where
        T: Integer,
        U: RootUnits<2, Root = V>,
    {
        self.quantity.isqrt()
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
mod functions {
    use super::{
        Argument, FromZero, Ordered, Qty, Quantity, RootUnits, Supports, Tagged, TaggedOperand,
        Units, bare,
    };
    use crate::operation::Evaluating;

    macro_rules! roots {
        ($($name:ident $degree:literal),*) => {$(
            #[doc = like!($name)]
            #[inline]
            pub fn $name<V: Units>(self) -> Qty<V, T::Real>
            where
                T: Ordered,
                U: RootUnits<$degree, Root = V>,
            {
                self.quantity.$name()
            }
        )*};
    }

    /// # Roots and trigonometry
    ///
    /// These need the
    /// `std` or the `libm` feature.
    ///
    /// ```
    /// use unitful::si::f64::*;
    ///
    /// let slope = Angle::of(30.0, u!("°"));
    /// let downhill: Force = Force::of(100.0, u!("N")) * slope.sin();
    /// assert_eq!(downhill.round_to(u!("N")).value(), 50.0);
    /// ```
    impl<K, T, D, U> Tagged<K, Quantity<T, D, U>> {
        delegate! {
            bare => fn sin() -> T::Real where [T: Ordered, U: Supports<Evaluating>];
            bare => fn cos() -> T::Real where [T: Ordered, U: Supports<Evaluating>];
            bare => fn tan() -> T::Real where [T: Ordered, U: Supports<Evaluating>];
            bare => fn sin_cos() -> (T::Real, T::Real) where [T: Ordered, U: Supports<Evaluating>];
            bare => fn sinh() -> T::Real where [T: Ordered, U: Supports<Evaluating>];
            bare => fn cosh() -> T::Real where [T: Ordered, U: Supports<Evaluating>];
            bare => fn tanh() -> T::Real where [T: Ordered, U: Supports<Evaluating>];
            Tagged::wrap => fn hypot(other: FromZero as Argument<T::Real, U, FromZero>)
                -> Tagged<K, Quantity<T::Real, D, U>> where [T: Ordered];
        }

        roots!(sqrt 2, cbrt 3);
    }
}
