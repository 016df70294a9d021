//! `impl_container!`.

mod elements;

pub use elements::*;

/// Makes your vector type a full number of quantities, as those of glam are.
///
/// ```
/// use std::ops::{Add, Div, Mul};
/// use unitful::generic::Container;
/// use unitful::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Arrow([f64; 2]);
///
/// impl Mul<f64> for Arrow {
///     type Output = Self;
///     fn mul(self, k: f64) -> Self { self.map_elements(|x| x * k) }
/// }
/// // `Div<f64>` and `Add` are alike.
/// # impl Div<f64> for Arrow { type Output = Self; fn div(self, k: f64) -> Self { self.map_elements(|x| x / k) } }
/// # impl Add for Arrow { type Output = Self; fn add(self, b: Self) -> Self { Self([0, 1].map(|i| self.0[i] + b.0[i])) } }
///
/// impl Number for Arrow {}
///
/// impl Container for Arrow {
///     type Element = f64;
///
///     fn elements(&self) -> impl Iterator<Item = f64> { self.0.into_iter() }
///     fn map_elements(self, map: impl FnMut(f64) -> f64) -> Self { Self(self.0.map(map)) }
/// }
///
/// unitful::impl_container!(Arrow: f64);
///
/// let moved = Arrow([1.0, 0.0]) * u!("m/s") * (2.0 * u!("s")) + Arrow([0.0, 50.0]) * u!("cm");
/// assert_eq!(moved.value_in(u!("m")), Arrow([2.0, 0.5]));
/// ```
///
/// Implement [`Number`](crate::Number) and [`Container`](crate::generic::Container), and name the
/// type of the elements in the macro. Quantities of your type then convert, add and compare across
/// units. The type may stand on the left of a unit or a quantity, and serde stores its quantities if
/// the type implements serde's traits. In one unit, the operators are your own.
///
/// | Call | Needs | Adds |
/// |---|---|---|
/// | `impl_container!(Arrow: f64)`, or `f32` | `Mul<f64>` and `Div<f64>` | [`Vector`](crate::generic::Vector) and [`Rescale`](crate::generic::Rescale) |
/// | `impl_container!(Pixel: i32)`, or another number type | `Mul<i32>` and `Div<i32>` | `*` and `/` by that type |
/// | `impl_container!([A: Number] Pair<A>)` | | no scaling by an element |
/// | `impl_container!([A: Number] Phasor<A>, imaginary from 1)` | | the same; from that index on, elements take no offset from `°C`, and levels are refused |
///
/// The elements keep their type, so a conversion of integers compiles only if its factor is whole.
/// Only elements that round, such as floats, compare across units.
#[macro_export]
macro_rules! impl_container {
    ([$($generics:tt)+] $($rest:tt)+) => {
        $crate::__container!([$($generics)+,] $($rest)+);
    };
    ($($rest:tt)+) => {
        $crate::__container!([] $($rest)+);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __container {
    (@floats [$($generics:tt)*] $container:ty, $float:ty) => {
        impl<$($generics)*> $crate::generic::Vector for $container {
            type Scalar = $float;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::generic::Rescale for $container {
            const RESCALE_FORMAT: ::core::option::Option<$crate::__number::Format> =
                <$float as $crate::generic::Rescale>::RESCALE_FORMAT;

            #[inline(always)]
            fn rescale(self, scaling: impl $crate::generic::Scaling) -> Self {
                $crate::__number::rescale_floats(self, scaling)
            }

            #[inline(always)]
            fn rescale_as_float(vector: &Self) -> ::core::option::Option<f64> {
                ::core::option::Option::Some($crate::__number::largest_element(vector))
            }

            #[inline(always)]
            fn rescale_to_compare(
                coarse: Self,
                fine: &Self,
                there: impl $crate::generic::Scaling,
                back: impl $crate::generic::Scaling,
            ) -> Self {
                $crate::__number::elements_to_compare(coarse, fine, |coarse, fine| {
                    <$float as $crate::generic::Rescale>::rescale_to_compare(coarse, fine, there, back)
                })
            }
        }

        $crate::__number!([$($generics)*] $container: Rescale);
    };

    // The elements after the first `$reals` take `$path` and `$route`. `$nature` bounds the units.
    (@elements [$($generics:tt)*] $container:ty, $reals:expr, $path:ty, $route:ty, $nature:path) => {
        impl<$($generics)* __A, __P> $crate::__number::Convert<__P> for $container
        where
            Self: $crate::generic::Container<Element = __A>,
            __P: $crate::__number::Path<From: $crate::Units<Nature: $nature>, To: $crate::Units<Nature: $nature>>,
            __A: $crate::__number::Convert<__P, Output: $crate::__number::KeepsType<__A>>,
            __A: $crate::__number::Convert<$path, Output: $crate::__number::KeepsType<__A>>,
        {
            type Output = Self;

            #[inline]
            fn converted<const STRICT: bool>(self) -> ::core::result::Result<Self, $crate::ConversionError> {
                $crate::__number::convert_elements::<Self, __A, __P, $path, STRICT>(self, $reals)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)* __A: $crate::__number::DynConversion> $crate::__number::DynConversion for $container
        where
            Self: $crate::generic::Container<Element = __A>,
        {
            fn converted_by(
                self,
                conversion: &$crate::__number::Conversion,
                infinities: $crate::__number::Infinities,
            ) -> ::core::result::Result<Self, $crate::__number::Unfit> {
                $crate::__number::convert_elements_at_run_time(self, $reals, conversion, infinities)
            }
        }

        impl<$($generics)*> $crate::__number::Rounds for $container
        where
            for<'__any> Self: $crate::generic::Container<Element: $crate::__number::Rounds>,
        {
            #[inline]
            fn convert_to_compare<__P: $crate::__number::Path>(self, fine: &Self) -> Self {
                $crate::__number::round_elements::<Self, __P, $path>(self, fine, $reals)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::__number::UpdateMethod for $container {
            type Method = $crate::__number::ByCopy;
        }

        $crate::__container!(@meet Adding [$($generics)*] $container, $reals, $route, $nature);
        $crate::__container!(@meet Subtracting [$($generics)*] $container, $reals, $route, $nature);
        $crate::__stored!(pair [$($generics)*] $container);
        $crate::__operators!(all [$($generics)*] $container);
    };
    (@meet $marker:ident [$($generics:tt)*] $container:ty, $reals:expr, $route:ty, $nature:path) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* __A, __R> $crate::__number::Meet<$crate::__number::$marker, Self, __R> for $container
        where
            Self: $crate::generic::Container<Element = __A>,
            __R: $crate::__number::Route<
                Left: $crate::__number::Path<From: $crate::Units<Nature: $nature>, To: $crate::Units<Nature: $nature>>,
                Right: $crate::__number::Path<From: $crate::Units<Nature: $nature>, To: $crate::Units<Nature: $nature>>,
            >,
            __A: $crate::__number::Meet<$crate::__number::$marker, __A, __R, Output: $crate::__number::KeepsType<__A>>,
            __A: $crate::__number::Meet<$crate::__number::$marker, __A, $route, Output: $crate::__number::KeepsType<__A>>,
        {
            type Output = Self;

            #[inline]
            fn try_meet(self, rhs: Self) -> ::core::result::Result<Self, $crate::ConversionError> {
                $crate::__number::meet_elements::<Self, __A, $crate::__number::$marker, __R, $route>(self, rhs, $reals)
            }
        }
    };

    ($generics:tt $container:ty: f32) => { $crate::__container!(@floats $generics $container, f32); };
    ($generics:tt $container:ty: f64) => { $crate::__container!(@floats $generics $container, f64); };
    ($generics:tt $container:ty, imaginary from $reals:expr) => {
        $crate::__container!(@elements $generics $container, $reals,
            $crate::__number::BySize<__P>, $crate::__number::Imaginary<__R>, $crate::__number::NotLevel);
    };
    ($generics:tt $container:ty $(: $element:ty)?) => {
        $crate::__container!(@elements $generics $container, usize::MAX, __P, __R, ::core::marker::Sized);
        $($crate::__operators!(scales $generics $container, $element);)?
    };
}
