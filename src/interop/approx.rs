//! Approximate equality, across units.

use crate::dimension::Decibel;
use crate::operation::Subtracting;
use crate::quantity::{ConvertTo, Qty, Quantity};
use crate::tagged::Tagged;
use crate::units::{Absolute, AffineUnit, HasAbsolute, LevelUnit, Scalar, Transform, Units};

#[doc(hidden)]
impl<U: Units<Nature: Tolerance<U>>> Transform<Subtracting> for U {
    type Output = <U::Nature as Tolerance<U>>::Units;
}

/// The units in which two quantities in `U` differ. `Self` is the nature of `U`.
pub trait Tolerance<U> {
    type Units: Units;
}

impl<U: Units> Tolerance<U> for Scalar {
    type Units = U;
}

impl<A, U: HasAbsolute<Output: Units>> Tolerance<U> for AffineUnit<A> {
    type Units = Absolute<U>;
}

impl<A, U> Tolerance<U> for LevelUnit<A> {
    type Units = Decibel;
}

/// The impls for one series of the crate. `$default` names the tolerances that only it has.
macro_rules! series {
    ($approx:ident $(, $default:ident)*) => {
        /// The right side is converted to the unit on the left. `epsilon` is a quantity in that unit, or
        /// its interval: `K` for `°C`, and `dB` for a level.
        ///
        /// The [guide](crate::guide::other_crates#approx) has examples.
        impl<T, D, U, D2, V> $approx::AbsDiffEq<Quantity<T, D2, V>> for Quantity<T, D, U>
        where
            Self: PartialEq<Quantity<T, D2, V>>,
            T: $approx::AbsDiffEq + Clone + ConvertTo<V, U, Converted = T>,
            U: Transform<Subtracting, Output: Units>,
        {
            type Epsilon = Qty<U::Output, T::Epsilon>;

            fn default_epsilon() -> Self::Epsilon {
                Quantity::wrap(T::default_epsilon())
            }

            fn abs_diff_eq(&self, other: &Quantity<T, D2, V>, epsilon: Self::Epsilon) -> bool {
                self.holds_against(other, |left, right| left.abs_diff_eq(right, epsilon.value()))
            }
        }

        /// approx gives `max_relative` the type of `epsilon`. Its stored number is the ratio, and its unit
        /// means nothing.
        impl<T, D, U, D2, V> $approx::RelativeEq<Quantity<T, D2, V>> for Quantity<T, D, U>
        where
            Self: PartialEq<Quantity<T, D2, V>>,
            T: $approx::RelativeEq + Clone + ConvertTo<V, U, Converted = T>,
            U: Transform<Subtracting, Output: Units>,
        {
            $(fn $default() -> Self::Epsilon {
                Quantity::wrap(T::$default())
            })*

            fn default_max_relative() -> Self::Epsilon {
                Quantity::wrap(T::default_max_relative())
            }

            fn relative_eq(
                &self,
                other: &Quantity<T, D2, V>,
                epsilon: Self::Epsilon,
                max_relative: Self::Epsilon,
            ) -> bool {
                self.holds_against(other, |left, right| {
                    left.relative_eq(right, epsilon.value(), max_relative.value())
                })
            }
        }

        /// The steps are counted in the unit on the left.
        impl<T, D, U, D2, V> $approx::UlpsEq<Quantity<T, D2, V>> for Quantity<T, D, U>
        where
            Self: PartialEq<Quantity<T, D2, V>>,
            T: $approx::UlpsEq + Clone + ConvertTo<V, U, Converted = T>,
            U: Transform<Subtracting, Output: Units>,
        {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Quantity<T, D2, V>, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                self.holds_against(other, |left, right| left.ulps_eq(right, epsilon.value(), max_ulps))
            }
        }

        /// Both sides and the tolerances have the same tag.
        impl<K, Q: $approx::AbsDiffEq<R>, R> $approx::AbsDiffEq<Tagged<K, R>> for Tagged<K, Q> {
            type Epsilon = Tagged<K, Q::Epsilon>;

            fn default_epsilon() -> Self::Epsilon {
                Tagged::wrap(Q::default_epsilon())
            }

            fn abs_diff_eq(&self, other: &Tagged<K, R>, epsilon: Self::Epsilon) -> bool {
                self.untagged_ref().abs_diff_eq(other.untagged_ref(), epsilon.untagged())
            }
        }

        impl<K, Q: $approx::RelativeEq<R>, R> $approx::RelativeEq<Tagged<K, R>> for Tagged<K, Q> {
            $(fn $default() -> Self::Epsilon {
                Tagged::wrap(Q::$default())
            })*

            fn default_max_relative() -> Self::Epsilon {
                Tagged::wrap(Q::default_max_relative())
            }

            fn relative_eq(
                &self,
                other: &Tagged<K, R>,
                epsilon: Self::Epsilon,
                max_relative: Self::Epsilon,
            ) -> bool {
                let (epsilon, max_relative) = (epsilon.untagged(), max_relative.untagged());
                self.untagged_ref().relative_eq(other.untagged_ref(), epsilon, max_relative)
            }
        }

        impl<K, Q: $approx::UlpsEq<R>, R> $approx::UlpsEq<Tagged<K, R>> for Tagged<K, Q> {
            fn default_max_ulps() -> u32 {
                Q::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Tagged<K, R>, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                self.untagged_ref().ulps_eq(other.untagged_ref(), epsilon.untagged(), max_ulps)
            }
        }
    };
}

#[cfg(feature = "approx")]
series!(approx);
#[cfg(feature = "approx-0_7")]
series!(approx_0_7, default_relative_epsilon);

impl<T, D, U> Quantity<T, D, U> {
    /// `test` of both numbers in `U`. An integer that overflows on the way is close to nothing.
    fn holds_against<D2, V>(
        &self,
        other: &Quantity<T, D2, V>,
        test: impl FnOnce(&T, &T) -> bool,
    ) -> bool
    where
        T: Clone + ConvertTo<V, U, Converted = T>,
    {
        const { T::IS_ALLOWED };
        other.value_ref().clone().try_convert().is_ok_and(|other| test(self.value_ref(), &other))
    }
}
