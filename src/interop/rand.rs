//! Uniform ranges of quantities.

use core::marker::PhantomData;

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use crate::quantity::Quantity;
use crate::tagged::Tagged;

/// The stored number is uniform, so a range of levels is uniform in decibels.
///
/// The [guide](crate::guide::other_crates#rand) has an example.
impl<T: SampleUniform, D, U> SampleUniform for Quantity<T, D, U> {
    type Sampler = Sampler<T::Sampler, D, U>;
}

/// The sampler `S` of a number, whose samples get the units `U`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler<S, D, U>(S, PhantomData<fn() -> (D, U)>);

macro_rules! ranges {
    ($($new:ident $single:ident),*) => {$(
        fn $new<Low, High>(low: Low, high: High) -> Result<Self, Error>
        where
            Low: SampleBorrow<Self::X>,
            High: SampleBorrow<Self::X>,
        {
            Ok(Self(S::$new(low.borrow().value_ref(), high.borrow().value_ref())?, PhantomData))
        }

        // The default would be slower, and would draw other numbers than the bare range does.
        fn $single<R, Low, High>(low: Low, high: High, rng: &mut R) -> Result<Self::X, Error>
        where
            R: Rng + ?Sized,
            Low: SampleBorrow<Self::X>,
            High: SampleBorrow<Self::X>,
        {
            S::$single(low.borrow().value_ref(), high.borrow().value_ref(), rng).map(Quantity::wrap)
        }
    )*};
}

impl<S: UniformSampler, D, U> UniformSampler for Sampler<S, D, U>
where
    S::X: SampleUniform<Sampler = S>,
{
    type X = Quantity<S::X, D, U>;

    ranges!(new sample_single, new_inclusive sample_single_inclusive);

    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        Quantity::wrap(self.0.sample(rng))
    }
}

impl<K, Q: SampleUniform> SampleUniform for Tagged<K, Q> {
    type Sampler = Tagged<K, Q::Sampler>;
}

macro_rules! tagged_ranges {
    ($($new:ident $single:ident),*) => {$(
        fn $new<Low, High>(low: Low, high: High) -> Result<Self, Error>
        where
            Low: SampleBorrow<Self::X>,
            High: SampleBorrow<Self::X>,
        {
            S::$new(low.borrow().untagged_ref(), high.borrow().untagged_ref()).map(Self::wrap)
        }

        fn $single<R, Low, High>(low: Low, high: High, rng: &mut R) -> Result<Self::X, Error>
        where
            R: Rng + ?Sized,
            Low: SampleBorrow<Self::X>,
            High: SampleBorrow<Self::X>,
        {
            let (low, high) = (low.borrow().untagged_ref(), high.borrow().untagged_ref());
            S::$single(low, high, rng).map(Tagged::wrap)
        }
    )*};
}

/// The sampler of a quantity, whose samples get the tag.
impl<K, S: UniformSampler<X: SampleUniform<Sampler = S>>> UniformSampler for Tagged<K, S> {
    type X = Tagged<K, S::X>;

    tagged_ranges!(new sample_single, new_inclusive sample_single_inclusive);

    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        Tagged::wrap(self.untagged_ref().sample(rng))
    }
}
