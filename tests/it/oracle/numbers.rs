//! Random numbers of each type, and their exact values.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use unitful::Ratio;
use unitful::num_traits::{Signed, ToPrimitive};

pub const ROUNDS: usize = 200;

pub trait Sample: Copy + std::fmt::Debug {
    /// A value whose order of magnitude is random too. Some integers are at their limits.
    fn random(rng: &mut Rng) -> Self;
    fn exactly(self) -> BigRational;
}

pub trait Exact: Sample {
    fn holding(value: &BigRational) -> Option<Self>;
}

macro_rules! exact {
    ($($integer:ident)*) => {$(
        impl Sample for $integer {
            fn random(rng: &mut Rng) -> Self {
                match rng.u8(..12) {
                    0 => Self::MAX - rng.$integer(0..3),
                    1 => Self::MIN + rng.$integer(0..3),
                    2 => rng.$integer(0..3),
                    _ => rng.$integer(..) >> rng.u32(..Self::BITS),
                }
            }

            fn exactly(self) -> BigRational {
                BigInt::from(self).into()
            }
        }

        impl Exact for $integer {
            fn holding(value: &BigRational) -> Option<Self> {
                value.numer().try_into().ok().filter(|_| value.is_integer())
            }
        }

        impl Sample for Ratio<$integer> {
            fn random(rng: &mut Rng) -> Self {
                Self::new($integer::random(rng), $integer::random(rng).max(1))
            }

            fn exactly(self) -> BigRational {
                self.numer().exactly() / self.denom().exactly()
            }
        }

        impl Exact for Ratio<$integer> {
            fn holding(value: &BigRational) -> Option<Self> {
                Some(Self::new_raw(value.numer().try_into().ok()?, value.denom().try_into().ok()?))
            }
        }
    )*};
}

exact!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

pub trait Float: Sample {
    /// How many floats lie between this one and the one nearest to `value`.
    fn ulps_from(self, value: &BigRational) -> u64;
    /// The float this many steps further from zero.
    fn stepped(self, steps: i8) -> Self;
    fn epsilon() -> BigRational;
}

macro_rules! float {
    ($($float:ident: $decades:literal),*) => {$(
        impl Sample for $float {
            fn random(rng: &mut Rng) -> Self {
                ((rng.f64() - 0.5) * 10f64.powi(rng.i32(-$decades..$decades))) as $float
            }

            fn exactly(self) -> BigRational {
                BigRational::from_float(self).unwrap()
            }
        }

        impl Float for $float {
            fn stepped(self, steps: i8) -> Self {
                Self::from_bits(self.to_bits().saturating_add_signed(steps.into()))
            }

            fn epsilon() -> BigRational {
                Self::EPSILON.exactly()
            }

            fn ulps_from(self, value: &BigRational) -> u64 {
                let guess = value.to_f64().unwrap() as $float;
                let bits = [0, -1, 1].map(|step| guess.to_bits().saturating_add_signed(step));
                let candidates = bits.into_iter().map($float::from_bits);
                let nearest = candidates.min_by_key(|x| (x.exactly() - value).abs()).unwrap();
                self.to_bits().abs_diff(nearest.to_bits()).into()
            }
        }
    )*};
}

float!(f32: 12, f64: 40);

/// A number, and others of which some are within a few steps of its conversion.
pub fn near_ties<F: Float>(convert: impl Fn(F) -> F) -> impl Iterator<Item = (F, F)> {
    let mut rng = Rng::with_seed(11);
    (0..120).map(move |round| {
        let x = F::random(&mut rng);
        (x, if round % 4 == 0 { F::random(&mut rng) } else { convert(x).stepped(rng.i8(-2..=2)) })
    })
}
