//! The units of a power and of a root, as bounds that generic code can write.
//!
//! The compiler looks for a method by its return type too. If a bound fails there, it prints its own
//! words in place of the library's. So `powi` hides its checks behind its exponent, which is not yet
//! known at that point, and a function without an exponent names its result by a parameter.

use crate::list::{Frac, ToFraction, ToThe};
use crate::quantity::ScalarUnits;
use crate::units::{
    AffineUnit, ContextUnits, FixedUnits, FreeUnits, LevelUnit, Scalar, UnitPower, Units,
};

/// Scalar units that can be raised to the power `N`, or `N / M`. The result is [`Raised`]. The library
/// alone implements it.
///
/// ```
/// use unitful::generic::{PowUnits, Raised};
/// use unitful::prelude::*;
///
/// fn square<U: PowUnits<2>>(x: Qty<U>) -> Qty<Raised<U, 2>> {
///     x.powi::<2>()
/// }
///
/// assert_eq!(square(3.0 * u!("ft")).to_string(), "9 ft^2");
/// ```
#[diagnostic::on_unimplemented(
    message = "a power or a root of generic units needs the bound `PowUnits` or `RootUnits`",
    label = "the compiler does not know the units of this result",
    note = "for `powi::<2>()`, add `{Self}: unitful::generic::PowUnits<2>`; the power has the units `Raised<{Self}, 2>`",
    note = "`recip` needs `PowUnits<-1>`, and `sqrt` needs `RootUnits<2>`, whose root has the units `Rooted<{Self}, 2>`"
)]
pub trait PowUnits<const N: i32, const M: i32 = 1>: ScalarUnits {
    /// The units of the power.
    type Power: ScalarUnits;
}

/// Scalar units that have an `N`th root. The result is [`Rooted`]. The library alone implements it.
///
/// ```
/// use unitful::generic::{RootUnits, Rooted};
/// use unitful::prelude::*;
///
/// fn root<U: RootUnits<2>>(x: Qty<U>) -> Qty<Rooted<U, 2>> {
///     x.sqrt()
/// }
///
/// assert_eq!(root(9.0 * u!("ft^2")).to_string(), "3 ft");
/// ```
#[diagnostic::on_unimplemented(
    message = "a power or a root of generic units needs the bound `PowUnits` or `RootUnits`",
    label = "the compiler does not know the units of this result",
    note = "for `powi::<2>()`, add `{Self}: unitful::generic::PowUnits<2>`; the power has the units `Raised<{Self}, 2>`",
    note = "`recip` needs `PowUnits<-1>`, and `sqrt` needs `RootUnits<2>`, whose root has the units `Rooted<{Self}, 2>`"
)]
pub trait RootUnits<const N: i32>: ScalarUnits {
    /// The units of the root.
    type Root: ScalarUnits;
}

/// The units `U` to the power `N`, or `N / M`. [`PowUnits`] has an example.
pub type Raised<U, const N: i32, const M: i32 = 1> = <U as PowUnits<N, M>>::Power;

/// The `N`th root of the units `U`. [`RootUnits`] has an example.
pub type Rooted<U, const N: i32> = <U as RootUnits<N>>::Root;

#[doc(hidden)]
impl<U: Units, Numer, Denom, Allowed, const N: i32, const M: i32> PowUnits<N, M> for U
where
    ToThe<N, M>: ToFraction<Output = Frac<Numer, Denom>>,
    Numer: AllowedFor<U::Nature, Proof = Allowed>,
    Allowed: OnceKnown<U, Same = U>,
    Allowed::Same: KnownPower<ToThe<N, M>>,
{
    type Power = <Allowed::Same as KnownPower<ToThe<N, M>>>::Output;
}

#[doc(hidden)]
impl<U: PowUnits<1, N>, const N: i32> RootUnits<N> for U {
    type Root = U::Power;
}

/// Gives `U` back. The compiler puts off a bound on the result until it knows `Self`.
pub trait OnceKnown<U> {
    type Same;
}

impl<Known, U> OnceKnown<U> for Known {
    type Same = U;
}

/// Holds if units of this `Nature` can be raised to the exponent `Self`. After a refusal the
/// compiler never learns the `Proof`, and so reports no second error.
#[diagnostic::on_unimplemented(
    message = "a power or a root of generic units needs the bound `PowUnits` or `RootUnits`",
    note = "add a bound such as `U: unitful::generic::PowUnits<2>` or `U: unitful::generic::RootUnits<2>`"
)]
pub trait AllowedFor<Nature> {
    type Proof;
}

impl<Exponent> AllowedFor<Scalar> for Exponent {
    type Proof = ();
}

impl<Exponent, A: AffineBase> AllowedFor<AffineUnit<A>> for Exponent {
    type Proof = A::Never;
}

impl<Exponent, A: LevelBase> AllowedFor<LevelUnit<A>> for Exponent {
    type Proof = A::Never;
}

#[diagnostic::on_unimplemented(
    message = "cannot take a power or a root with the affine unit `{Self}`: its zero is arbitrary",
    label = "this has an affine unit",
    note = "for a change of temperature, write it in `Δ°C` or `Δ°F`, as in `0.5 * u!(\"Δ°C\")`, or subtract two readings",
    note = "for a thermodynamic temperature, convert the reading to the absolute scale, as in `t.to(u!(\"K\")).powi::<4>()`"
)]
pub trait AffineBase {
    type Never;
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply, divide or raise a level in `{Self}`: it is a logarithm",
    label = "this is a level",
    note = "add a gain, as in `level + 3.0 * u!(\"dB\")`, or convert to a linear unit first, as in `level.to(u!(\"W\"))`"
)]
pub trait LevelBase {
    type Never;
}

/// [`PowUnits`], for each kind of units.
#[diagnostic::on_unimplemented(
    message = "a power or a root of generic units needs the bound `PowUnits` or `RootUnits`",
    label = "the compiler does not know the units of this result",
    note = "for `powi::<2>()`, add `{Self}: unitful::generic::PowUnits<2>`; the power has the units `Raised<{Self}, 2>`",
    note = "`recip` needs `PowUnits<-1>`, and `sqrt` needs `RootUnits<2>`, whose root has the units `Rooted<{Self}, 2>`"
)]
pub trait KnownPower<Power>: ScalarUnits {
    type Output: ScalarUnits;
}

macro_rules! unit_powers {
    ($($kind:ident<$($parameter:ident),*>),*) => {$(
        impl<$($parameter,)* Power> KnownPower<Power> for $kind<$($parameter),*>
        where
            Self: ScalarUnits + UnitPower<Power, Output: ScalarUnits>,
        {
            type Output = <Self as UnitPower<Power>>::Output;
        }

        /// Powers and roots, as those of a [`Quantity`](crate::Quantity).
        impl<$($parameter),*> $kind<$($parameter),*> {
            /// These units to the power `N`.
            pub const fn powi<const N: i32>(self) -> Raised<Self, N>
            where
                Self: PowUnits<N>,
            {
                Units::VALUE
            }

            /// These units to the power `N / M`.
            pub const fn powr<const N: i32, const M: i32>(self) -> Raised<Self, N, M>
            where
                Self: PowUnits<N, M>,
            {
                Units::VALUE
            }

            /// These units to the power 1/2.
            pub const fn sqrt<V: Units>(self) -> V
            where
                Self: RootUnits<2, Root = V>,
            {
                V::VALUE
            }

            /// These units to the power 1/3.
            pub const fn cbrt<V: Units>(self) -> V
            where
                Self: RootUnits<3, Root = V>,
            {
                V::VALUE
            }

            /// These units to the power -1.
            pub const fn recip<V: Units>(self) -> V
            where
                Self: PowUnits<-1, Power = V>,
            {
                V::VALUE
            }
        }
    )*};
}

unit_powers!(FreeUnits<List, D, P>, ContextUnits<U, Context>, FixedUnits<U>);
