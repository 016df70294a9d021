//! Mathematical functions of a tagged quantity.

use core::cmp::Ordering;

use super::join::TagAndRest;
use super::{Tagged, TaggedOperand};
use crate::convert::CompareAcross;
use crate::dimension::SameDimension;
use crate::number::{Mix, Ordered, Real};
use crate::operation::{Comparing, Dividing, FromZero, Remainder, TakingRatio};
use crate::quantity::math::{Argument, Counterpart, WholeStep};
use crate::quantity::ops::Addend;
use crate::quantity::{Compact, Divisor, PartsOf, Quantity, Split};
use crate::units::{Supports, Units};

/// Methods that call their namesakes. `$wrap` makes the result.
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

/// Functions that keep the tag or give a bare number. A second quantity needs the same tag. Each
/// method panics where its namesake does, and the rest are there after
/// [`untagged`](Self::untagged).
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
            where [T: PartialOrd + CompareAcross];
        Self::wrap => fn max(other: Comparing as Argument<T, U, Comparing>) -> Self
            where [T: PartialOrd + CompareAcross];
        Self::wrap => fn clamp(
            low: Comparing as Argument<T, U, Comparing>,
            high: Comparing as Argument<T, U, Comparing>
        ) -> Self where [T: PartialOrd + CompareAcross];
        Self::wrap => fn midpoint(other: Comparing as Argument<T, U, Comparing>) -> Self
            where [T: Ordered];
        Self::wrap => fn abs() -> Self where [T: Ordered, U: Supports<FromZero>];
        Self::wrap => fn rem_euclid(divisor: Remainder as Argument<T, U, Remainder>) -> Self
            where [T: Ordered];

        Self::wrap => fn saturating_add(interval: Comparing as WholeStep<T, U>) -> Self where [];
        Self::wrap => fn saturating_sub(interval: Comparing as WholeStep<T, U>) -> Self where [];
        |sum: Option<_>| sum.map(Self::wrap)
            => fn checked_add(interval: Comparing as WholeStep<T, U>) -> Option<Self> where [];
        |sum: Option<_>| sum.map(Self::wrap)
            => fn checked_sub(interval: Comparing as WholeStep<T, U>) -> Option<Self> where [];

        bare => fn div_euclid(divisor: Remainder as Counterpart<T, U, Remainder>) -> T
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
    pub fn split<Parts: PartsOf<D>>(self, units: Parts) -> Split<T, U, Parts>
    where
        T: Ordered,
        U: Units + Supports<FromZero>,
    {
        self.quantity.split(units)
    }

    #[doc = like!(copysign, ", which here takes the sign of any tag or none")]
    #[inline]
    #[track_caller]
    pub fn copysign(
        self,
        sign: impl TagAndRest<Rest: Addend<Number: Ordered, Units: Supports<FromZero>>>,
    ) -> Self
    where
        T: Ordered,
        U: Supports<FromZero>,
    {
        Self::wrap(self.quantity.copysign(sign.into_rest()))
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
        other: impl TaggedOperand<Dividing, K, Quantity: Divisor<Quantity = Quantity<T2, D2, V>>>,
    ) -> T
    where
        T: Real + Mix<T2, Right = T>,
        D: SameDimension<D2, TakingRatio>,
        U: Units + Supports<Dividing>,
        V: Units + Supports<Dividing>,
    {
        self.quantity.ratio(other.into_quantity())
    }
}

mod powers {
    use super::{Quantity, Supports, Tagged, Units};
    use crate::convert::{Path, Readings};
    use crate::list::{ToFraction, ToThe};
    use crate::number::Reciprocate;
    use crate::operation::Raising;
    use crate::quantity::Qty;
    use crate::quantity::math::{Raised, WholePower};
    use crate::units::{PowerOf, ReciprocalOf, ReciprocalUnits};

    /// Powers, which are products and so have no tag.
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
        pub fn powi<const N: i32>(self) -> Raised<Self, U, T, N>
        where
            U: Supports<Raising>,
            Self: PowerOf<U, ToThe<N>, Units: Units>,
            ToThe<N>: ToFraction<Output: WholePower<T>>,
        {
            let value = self.value();
            Quantity::wrap(<ToThe<N> as ToFraction>::Output::raise(value, Readings::<U, U>::VALUE))
        }

        #[doc = like!(recip)]
        #[inline]
        #[track_caller]
        pub fn recip(self) -> Qty<ReciprocalUnits<Self, U>, T::Output>
        where
            U: Supports<Raising>,
            Self: ReciprocalOf<U, Units: Units>,
            T: Reciprocate,
        {
            Quantity::wrap(self.value().reciprocate(Readings::<U, U>::VALUE))
        }
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
mod functions {
    use super::{
        Argument, FromZero, Ordered, Quantity, Supports, Tagged, TaggedOperand, Units, bare,
    };
    use crate::list::ToThe;
    use crate::number::{Function, Real};
    use crate::operation::Raising;
    use crate::quantity::Qty;
    use crate::quantity::math::Pure;
    use crate::units::{PowerOf, PowerUnits};

    macro_rules! roots {
        ($($name:ident $function:ident $degree:literal),*) => {$(
            #[doc = like!($name)]
            #[inline]
            pub fn $name(self) -> Qty<PowerUnits<Self, U, ToThe<1, $degree>>, T::Real>
            where
                U: Supports<Raising>,
                Self: PowerOf<U, ToThe<1, $degree>, Units: Units>,
                T: Ordered,
            {
                Quantity::wrap(self.value().to_real().evaluate(Function::$function))
            }
        )*};
    }

    /// Roots, and the functions of an angle or of another dimensionless quantity. They need the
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
            bare => fn sin() -> T::Real where [T: Ordered, U: Pure];
            bare => fn cos() -> T::Real where [T: Ordered, U: Pure];
            bare => fn tan() -> T::Real where [T: Ordered, U: Pure];
            bare => fn sin_cos() -> (T::Real, T::Real) where [T: Ordered, U: Pure];
            bare => fn sinh() -> T::Real where [T: Ordered, U: Pure];
            bare => fn cosh() -> T::Real where [T: Ordered, U: Pure];
            bare => fn tanh() -> T::Real where [T: Ordered, U: Pure];
            Tagged::wrap => fn hypot(other: FromZero as Argument<T::Real, U, FromZero>)
                -> Tagged<K, Quantity<T::Real, D, U>> where [T: Ordered];
        }

        roots!(sqrt Sqrt 2, cbrt Cbrt 3);
    }
}
