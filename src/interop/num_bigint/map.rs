//! A conversion in big numbers.

use core::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, ToPrimitive};

use crate::convert::Path;
use crate::describe::Terms;
use crate::factor::{Conversion, Fraction, for_each_prime};
use crate::number::Scaling;
use crate::units::Units;

/// `(x + zeros[0]) × scale - zeros[1]`.
pub struct Map {
    zeros: [BigRational; 2],
    scale: BigRational,
    /// An irrational scale has about 100 correct bits.
    pub is_exact: bool,
}

impl Map {
    /// `None` to or from a level.
    #[inline]
    pub fn of(conversion: &Conversion) -> Option<Self> {
        let zeros = conversion.zeros()?.map(|Fraction { negative, numer, denom }| {
            let size = BigRational::new(numer.into(), denom.into());
            if negative { -size } else { size }
        });
        let (terms, twos, is_exact) = conversion.scale_in_limbs();
        let [numer, denom] = terms
            .map(|limbs| limbs.iter().rev().fold(BigInt::ZERO, |sum, limb| (sum << 64_u32) + limb));
        let scale = BigRational::new(numer, denom) * power(2, twos);
        Some(Self { zeros, scale, is_exact })
    }

    /// The same between units, which tell a rational scale of any length.
    #[inline]
    fn between(conversion: &Conversion, from: Terms<'_>, to: Terms<'_>) -> Option<Self> {
        let map = Self::of(conversion)?;
        let mut scale = BigRational::one();
        if !map.is_exact && for_each_prime(from, to, |prime, count| scale *= power(prime, count)) {
            return Some(Self { scale, is_exact: true, ..map });
        }
        Some(map)
    }

    pub fn along<P: Path>() -> Option<Self> {
        Self::between(&P::CONVERSION, P::From::TERMS, P::To::TERMS)
    }

    #[inline]
    pub fn image(&self, x: BigRational) -> BigRational {
        (x + &self.zeros[0]) * &self.scale - &self.zeros[1]
    }
}

#[inline]
fn power(base: u64, exponent: i64) -> BigRational {
    Pow::pow(BigRational::from_integer(base.into()), exponent)
}

#[inline]
pub fn to_f64(x: &BigRational) -> f64 {
    x.to_f64().unwrap_or(f64::NAN)
}

/// The image of `x` as a float.
pub fn approximate<P: Path>(x: BigRational) -> f64 {
    match Map::along::<P>() {
        Some(map) => to_f64(&map.image(x)),
        None => P::VALUE.apply(to_f64(&x)),
    }
}

/// How `from` compares with `to` at the end of the path. The reverse path gives the reverse answer.
pub fn order<P: Path>(from: BigRational, to: BigRational, _: P) -> Ordering {
    fn forward<P: Path>(from: BigRational, to: &BigRational) -> Ordering {
        match Map::along::<P>() {
            Some(map) => map.image(from).cmp(to),
            None => approximate::<P>(from).partial_cmp(&to_f64(to)).unwrap_or(Ordering::Less),
        }
    }
    if P::CONVERSION.is_identity() {
        from.cmp(&to)
    } else if P::CONVERSION.compares_in_target() {
        forward::<P>(from, &to)
    } else {
        forward::<P::Reverse>(to, &from).reverse()
    }
}
