//! `impl_number!`.

/// Makes your type a full number of quantities, as `f64` and `Decimal` are.
///
/// ```
/// use unitful::generic::{Rescale, Scaling};
/// use unitful::prelude::*;
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Range { low: f64, high: f64 }
///
/// impl Number for Range {}
///
/// impl Rescale for Range {
///     fn rescale(self, scaling: impl Scaling) -> Self {
///         Self { low: scaling.apply(self.low), high: scaling.apply(self.high) }
///     }
/// }
///
/// unitful::impl_number!(Range: Rescale);
///
/// let liquid = Range { low: 0.0, high: 100.0 } * u!("°C");
/// assert_eq!(liquid.value_in(u!("°F")), Range { low: 32.0, high: 212.0 });
/// ```
///
/// Implement [`Number`](crate::Number) and one trait of this table. Then name that trait in the macro.
///
/// | Trait | Suits | Its quantities |
/// |---|---|---|
/// | [`Real`](crate::Real) | a stand-in for a float, such as a dual number | do all that those of `f64` do |
/// | [`FixedPoint`](crate::generic::FixedPoint) | a decimal or a fixed-point number | do the same; a conversion is exact and rounds once |
/// | [`BigNumber`](crate::generic::BigNumber) | an integer or a fraction without a limit | convert exactly, calculate and compare |
/// | [`Rescale`](crate::generic::Rescale) | anything else that is made of floats, such as an interval | convert, calculate and compare |
///
/// Each type may then stand on the left of a unit or a quantity, and serde stores its quantities if
/// the type implements serde's traits. For a vector, use [`impl_container!`](crate::impl_container).
///
/// # Generic types, and mixing
///
/// ```text
/// impl_number!([T: Real] Dual<T>: Real);
/// impl_number!(Money: FixedPoint, mixes with i32);
/// impl_number!(Ticks: FixedPoint, scales by i32);
/// ```
///
/// Generic parameters go in brackets before the type.
///
/// After `mixes with`, list the number types that yours implements `From` for. `i32 as i64` goes by way
/// of `i64`. Those types then meet yours on either side of every operator, so `price * 2` compiles.
///
/// `scales by` allows only `*` and `/`, through your own `Mul<i32>` and `Div<i32>`. It suits a type that
/// cannot hold every `i32`.
///
/// With a primitive number on the left, write `2 * &price`. Rust's orphan rule allows your crate no
/// impl for `2 * price`.
#[macro_export]
macro_rules! impl_number {
    ([$($generics:tt)+] $($rest:tt)+) => {
        $crate::__number!([$($generics)+,] $($rest)+);
    };
    ($($rest:tt)+) => {
        $crate::__number!([] $($rest)+);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __number {
    (@mixes $generics:tt $number:ty, $narrow:ty) => {
        $crate::__number!(@mixes $generics $number, $narrow, $narrow);
    };
    (@mixes $generics:tt $number:ty, $narrow:ty, $step:ty) => {
        $crate::__operators!(widens $generics [$number: ::core::convert::From<$step>] $narrow => $number,
            |narrow: $narrow| <$number as ::core::convert::From<$step>>::from(::core::convert::From::from(narrow)));
    };

    // Blanket impls give these two the rest. The functions fail to compile without the trait.
    (@ Real [$($generics:tt)*] $number:ty) => {
        const _: () = {
            #[allow(dead_code)]
            fn needs_the_trait<$($generics)*>(x: $number) -> f64 {
                <$number as $crate::Real>::nearest_f64(x)
            }
        };
    };
    (@ Rescale [$($generics:tt)*] $number:ty) => {
        const _: () = {
            #[allow(dead_code)]
            fn needs_the_trait<$($generics)*>(x: $number, scaling: impl $crate::generic::Scaling) -> $number {
                <$number as $crate::generic::Rescale>::rescale(x, scaling)
            }
        };
        $crate::__stored!(pair [$($generics)*] $number);
    };
    (@ FixedPoint $generics:tt $number:ty) => {
        $crate::__fixed_point!($generics $number);
        $crate::__stored!(digits $generics $number);
    };
    (@ BigNumber $generics:tt $number:ty) => {
        $crate::__big_number!($generics $number);
        $crate::__stored!(pair $generics $number);
    };

    ($generics:tt $number:ty: $kind:ident $(, mixes with $($narrow:ty $(as $step:ty)?),+)? $(,)?) => {
        $crate::__number!(@ $kind $generics $number);
        $crate::__operators!(all $generics $number);
        $($($crate::__number!(@mixes $generics $number, $narrow $(, $step)?);)+)?
    };
    ($generics:tt $number:ty: $kind:ident, scales by $scalar:ty $(,)?) => {
        $crate::__number!($generics $number: $kind);
        $crate::__operators!(scales $generics $number, $scalar);
    };
    ($($rest:tt)*) => {
        ::core::compile_error!(
            "`impl_number!` takes a type and the trait that it implements, as in \
             `impl_number!(Money: FixedPoint)`; the trait is `Real`, `FixedPoint`, `BigNumber` or `Rescale`"
        );
    };
}

/// Lets serde store the quantities of a number type. Without that feature it does nothing.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __stored {
    ($($input:tt)*) => {};
}
