//! What the functions of statistics take.

use crate::number::for_each_integer;
use crate::quantity::{Qty, Quantity};
use crate::tagged::Tagged;
use crate::units::{NoUnits, Units};

pub trait SealedSample {}

/// A quantity, a tagged quantity, a bare `f64`, or a reference to one of them. This trait is sealed.
///
/// With the feature `uncertainty`, a bare `Measured` or `Uncertain` is a sample too.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::stats::{Sample, std_dev};
///
/// fn jitter(times: impl IntoIterator<Item: Sample<Number = f64, Units = u!("ms")>>) -> bool {
///     std_dev(times).is_some()
/// }
///
/// assert!(jitter(&[9.0 * u!("ms"), 11.0 * u!("ms")]));
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity or a reference to one, not `{Self}`",
    note = "give a bare number its unit, as in `2.0 * u!(\"m\")`; leave out the `None`s of an iterator with `.flatten()`"
)]
pub trait Sample: SealedSample {
    /// The number type.
    type Number;

    /// The units. A bare number has [`NoUnits`](type@NoUnits).
    type Units: Units;

    /// The type behind a reference, and otherwise `Self`.
    type Owned: Sample<Number = Self::Number, Units = Self::Units>;

    /// A quantity of `N` in the units `V`, with the tag of this one. For a bare number it is `N`.
    type With<V: Units, N>;

    #[doc(hidden)]
    fn number(&self) -> Self::Number;

    #[doc(hidden)]
    fn with<V: Units, N>(number: N) -> Self::With<V, N>;
}

impl<T, D, U> SealedSample for Quantity<T, D, U> {}

#[diagnostic::do_not_recommend]
impl<T: Clone, D, U: Units> Sample for Quantity<T, D, U> {
    type Number = T;
    type Units = U;
    type Owned = Self;
    type With<V: Units, N> = Qty<V, N>;

    fn number(&self) -> T {
        self.value_ref().clone()
    }

    fn with<V: Units, N>(number: N) -> Qty<V, N> {
        Quantity::wrap(number)
    }
}

impl<K, Q> SealedSample for Tagged<K, Q> {}

#[diagnostic::do_not_recommend]
impl<K, T: Clone, D, U: Units> Sample for Tagged<K, Quantity<T, D, U>> {
    type Number = T;
    type Units = U;
    type Owned = Self;
    type With<V: Units, N> = Tagged<K, Qty<V, N>>;

    fn number(&self) -> T {
        self.value_ref().clone()
    }

    fn with<V: Units, N>(number: N) -> Self::With<V, N> {
        Tagged::wrap(Quantity::wrap(number))
    }
}

impl<S: SealedSample> SealedSample for &S {}

#[diagnostic::do_not_recommend]
impl<S: Sample> Sample for &S {
    type Number = S::Number;
    type Units = S::Units;
    type Owned = S::Owned;
    type With<V: Units, N> = S::With<V, N>;

    fn number(&self) -> S::Number {
        S::number(self)
    }

    fn with<V: Units, N>(number: N) -> Self::With<V, N> {
        S::with(number)
    }
}

/// Makes a [`Sample`] of a bare number.
macro_rules! bare_sample {
    ($($number:ty),*) => {$(
        impl SealedSample for $number {}

        #[diagnostic::do_not_recommend]
        impl Sample for $number {
            type Number = Self;
            type Units = NoUnits;
            type Owned = Self;
            type With<V: Units, N> = N;

            fn number(&self) -> Self {
                *self
            }

            fn with<V: Units, N>(number: N) -> N {
                number
            }
        }
    )*};
}

// A second float would leave the type of a literal open.
bare_sample!(f64);
#[cfg(feature = "uncertainty")]
pub(crate) use bare_sample;

/// A pair of a [`Sample`] and its weight, or a reference to such a pair. The weight is a primitive
/// number or a reference to one. This trait is sealed.
///
/// ```
/// use unitful::prelude::*;
/// use unitful::stats::weighted_mean;
///
/// let (sizes, counts) = ([1.0 * u!("mm"), 5.0 * u!("mm")], [3_usize, 1]);
/// assert_eq!(weighted_mean(sizes.iter().zip(&counts)), Some(2.0 * u!("mm")));
/// ```
#[diagnostic::on_unimplemented(
    message = "a weighted mean takes pairs of a quantity and a bare number",
    note = "if the weight is a quantity, take its number, as in `(temperature, mass.value())`"
)]
pub trait Weighted: SealedPair {
    /// The first of the pair.
    type Sample: Sample;

    #[doc(hidden)]
    fn into_pair(self) -> (Self::Sample, f64);
}

pub trait SealedPair {}

impl<S, W> SealedPair for (S, W) {}
impl<S, W> SealedPair for &(S, W) {}

/// A primitive number or a reference to one.
pub trait Weight {
    fn weight(&self) -> f64;
}

impl<W: Weight> Weight for &W {
    fn weight(&self) -> f64 {
        W::weight(self)
    }
}

macro_rules! weight {
    ($number:ident) => {
        impl Weight for $number {
            #[inline]
            fn weight(&self) -> f64 {
                *self as f64
            }
        }
    };
}

for_each_integer!(weight);
weight!(f32);
weight!(f64);

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<S: Sample, W: Weight> Weighted for (S, W) {
    type Sample = S;

    fn into_pair(self) -> (S, f64) {
        (self.0, self.1.weight())
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<'a, S: Sample, W: Weight> Weighted for &'a (S, W) {
    type Sample = &'a S;

    fn into_pair(self) -> (&'a S, f64) {
        (&self.0, self.1.weight())
    }
}
