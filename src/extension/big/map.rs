//! A conversion in big fractions.

use core::cmp::Ordering;

use num_traits::{FromPrimitive, Signed, ToPrimitive};

use crate::convert::Path;
use crate::factor::{Conversion, Fraction, for_each_prime};
use crate::number::Scaling;
use crate::units::Units;

/// `(x + zeros[0]) × scale - zeros[1]`.
pub struct Map<F> {
    zeros: [F; 2],
    scale: F,
    /// An irrational scale has about 100 correct bits.
    pub is_exact: bool,
}

impl<F: Clone + Signed + Ord + FromPrimitive + ToPrimitive> Map<F> {
    /// `None` to or from a level.
    pub fn of(conversion: &Conversion) -> Option<Self> {
        let zeros = conversion.zeros()?.map(|Fraction { negative, numer, denom }| {
            let [numer, denom] =
                [numer, denom].map(|it| Self::whole(&[it as u64, (it >> 64) as u64]));
            if negative { -numer / denom } else { numer / denom }
        });
        let ([numer, denom], twos, is_exact) = conversion.scale_in_limbs();
        let scale = Self::whole(&numer) / Self::whole(&denom) * Self::power(2, twos);
        Some(Self { zeros, scale, is_exact })
    }

    /// The same for a path, whose units give a rational scale of any length.
    pub fn along<P: Path>() -> Option<Self> {
        let (map, mut scale) = (Self::of(&P::CONVERSION)?, F::one());
        let include = |prime, count| scale = scale.clone() * Self::power(prime, count);
        if !map.is_exact && for_each_prime(P::From::TERMS, P::To::TERMS, include) {
            return Some(Self { scale, is_exact: true, ..map });
        }
        Some(map)
    }

    pub fn image(self, x: F) -> F {
        let [from, to] = self.zeros;
        (x + from) * self.scale - to
    }

    /// The image of `x` as a float.
    pub fn approximate<P: Path>(x: F) -> f64 {
        let to_f64 = |x: F| x.to_f64().unwrap_or(f64::NAN);
        match Self::along::<P>() {
            Some(map) => to_f64(map.image(x)),
            None => P::VALUE.apply(to_f64(x)),
        }
    }

    /// How `from` compares with `to` at the end of the path. The reverse path gives the reverse answer.
    pub fn order<P: Path>(from: F, to: F) -> Ordering {
        if P::CONVERSION.is_identity() {
            from.cmp(&to)
        } else if P::CONVERSION.compares_in_target() {
            Self::order_in_target::<P>(from, to)
        } else {
            Self::order_in_target::<P::Reverse>(to, from).reverse()
        }
    }

    fn order_in_target<P: Path>(from: F, to: F) -> Ordering {
        match Self::along::<P>() {
            Some(map) => map.image(from).cmp(&to),
            None => Some(Self::approximate::<P>(from))
                .partial_cmp(&to.to_f64())
                .unwrap_or(Ordering::Less),
        }
    }

    /// The number with these digits in base 2^64, lowest first.
    fn whole(limbs: &[u64]) -> F {
        let of = |limb| F::from_u64(limb).expect("a big number holds 64 bits");
        let digits = limbs.iter().rev().skip_while(|&&limb| limb == 0);
        digits
            .map(|&limb| of(limb))
            .reduce(|sum, limb| sum * (of(u64::MAX) + F::one()) + limb)
            .unwrap_or_else(F::zero)
    }

    fn power(base: u64, exponent: i64) -> F {
        let power = num_traits::pow(Self::whole(&[base]), exponent.unsigned_abs() as usize);
        if exponent < 0 { F::one() / power } else { power }
    }
}
