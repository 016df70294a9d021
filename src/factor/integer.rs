//! The primitive integers and their ratios, brought to one form: a sign and 128-bit magnitudes.

use core::cmp::Ordering;
use core::fmt::{Debug, Display};

use num_rational::Ratio;
use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, FromPrimitive, ToPrimitive,
};

/// One of the twelve primitive integer types.
pub trait Integer:
    Copy
    + num_integer::Integer
    + Bounded
    + CheckedAdd
    + CheckedSub
    + CheckedMul
    + CheckedDiv
    + FromPrimitive
    + ToPrimitive
    + Debug
    + Display
    + 'static
{
    /// Whether the number is negative, and its distance from zero.
    fn to_sign_and_magnitude(self) -> (bool, u128);

    /// The number with this sign and distance from zero, if the type has it.
    fn from_sign_and_magnitude(negative: bool, magnitude: u128) -> Option<Self>;
}

macro_rules! integers {
    ($($int:ty)*) => {$(
        impl Integer for $int {
            #[inline]
            fn to_sign_and_magnitude(self) -> (bool, u128) {
                (self.cmp(&0).is_lt(), self.abs_diff(0) as u128)
            }

            #[inline]
            fn from_sign_and_magnitude(negative: bool, magnitude: u128) -> Option<Self> {
                if negative {
                    0i128.checked_sub_unsigned(magnitude)?.try_into().ok()
                } else {
                    magnitude.try_into().ok()
                }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Which whole number stands for a number between two of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// The nearer one, and at a tie the one further from zero.
    Nearest,
    /// The nearer one, and at a tie the even one.
    NearestEven,
    /// The lower one.
    Floor,
    /// The higher one.
    Ceil,
    /// The one nearer to zero.
    Trunc,
}

/// The number `±numer / denom`, not always in lowest terms. Zero may have either sign.
#[derive(Clone, Copy)]
pub struct Fraction {
    pub negative: bool,
    pub numer: u128,
    pub denom: u128,
}

impl Fraction {
    pub const ZERO: Self = Self { negative: false, numer: 0, denom: 1 };

    #[inline]
    pub fn of<I: Integer>(ratio: Ratio<I>) -> Self {
        let (numer_negative, numer) = ratio.numer().to_sign_and_magnitude();
        let (denom_negative, denom) = ratio.denom().to_sign_and_magnitude();
        Self { negative: numer_negative != denom_negative, numer, denom }
    }

    /// The numerator with the sign, if it fits.
    #[inline]
    pub fn signed_numer<I: Integer>(self) -> Option<I> {
        I::from_sign_and_magnitude(self.negative, self.numer)
    }

    /// The ratio with these very terms, if they fit.
    #[inline]
    pub fn to_ratio<I: Integer>(self) -> Option<Ratio<I>> {
        Some(Ratio::new_raw(self.signed_numer()?, I::from_sign_and_magnitude(false, self.denom)?))
    }

    #[inline]
    pub const fn negated(self) -> Self {
        Self { negative: !self.negative, ..self }
    }

    /// How the number compares with zero.
    #[inline]
    pub const fn sign(self) -> Ordering {
        match self {
            Self { numer: 0, .. } => Ordering::Equal,
            Self { negative: true, .. } => Ordering::Less,
            Self { negative: false, .. } => Ordering::Greater,
        }
    }

    /// The product with `numer / denom`, or `None` on overflow.
    #[inline]
    pub const fn times(self, numer: u64, denom: u64) -> Option<Self> {
        match (self.numer.checked_mul(numer as u128), self.denom.checked_mul(denom as u128)) {
            (Some(numer), Some(denom)) => Some(Self { numer, denom, ..self }),
            _ => None,
        }
    }

    /// The sum, or `None` on overflow.
    #[inline]
    pub const fn plus(self, other: Self) -> Option<Self> {
        if other.numer == 0 {
            return Some(self);
        }
        let (Some(left), Some(right), Some(denom)) = (
            self.numer.checked_mul(other.denom),
            other.numer.checked_mul(self.denom),
            self.denom.checked_mul(other.denom),
        ) else {
            return None;
        };
        if self.negative != other.negative {
            let negative = if left >= right { self.negative } else { other.negative };
            return Some(Self { negative, numer: left.abs_diff(right), denom });
        }
        match left.checked_add(right) {
            Some(numer) => Some(Self { numer, denom, ..self }),
            None => None,
        }
    }

    /// The same number in lowest terms.
    #[inline]
    pub const fn reduced(self) -> Self {
        if self.numer == 1 || self.denom == 1 {
            return self;
        }
        let (mut divisor, mut rest) = (self.numer, self.denom);
        while rest != 0 {
            (divisor, rest) = (rest, div_rem(divisor, rest).1);
        }
        Self {
            numer: div_rem(self.numer, divisor).0,
            denom: div_rem(self.denom, divisor).0,
            ..self
        }
    }

    #[inline]
    pub fn truncated(self) -> Truncated {
        let (whole, rest) = div_rem(self.numer, self.denom);
        let remainder = Leftover::new(rest == 0, rest.cmp(&(self.denom - rest)));
        Truncated { negative: self.negative, whole, remainder }
    }
}

/// Divides in 64 bits where that is enough, since 128-bit division is a library call everywhere.
#[inline]
const fn div_rem(dividend: u128, divisor: u128) -> (u128, u128) {
    if (dividend | divisor) >> 64 == 0 {
        let (dividend, divisor) = (dividend as u64, divisor as u64);
        ((dividend / divisor) as u128, (dividend % divisor) as u128)
    } else {
        (dividend / divisor, dividend % divisor)
    }
}

/// As much of a number as rounding needs.
#[derive(Clone, Copy)]
pub struct Truncated {
    pub negative: bool,
    pub whole: u128,
    pub remainder: Leftover,
}

/// The part of a magnitude after the point.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub enum Leftover {
    Zero,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Leftover {
    /// `to_half` is how the part compares with one half.
    #[inline]
    pub const fn new(is_zero: bool, to_half: Ordering) -> Self {
        match to_half {
            _ if is_zero => Self::Zero,
            Ordering::Less => Self::BelowHalf,
            Ordering::Equal => Self::Half,
            Ordering::Greater => Self::AboveHalf,
        }
    }
}

impl Truncated {
    /// The rounded number, if its magnitude fits 128 bits.
    #[inline]
    pub fn round(self, rounding: Rounding) -> Option<Fraction> {
        let Self { negative, whole, remainder } = self;
        let away_from_zero = match rounding {
            Rounding::NearestEven if whole % 2 == 0 => remainder > Leftover::Half,
            Rounding::Nearest | Rounding::NearestEven => remainder >= Leftover::Half,
            Rounding::Floor => remainder != Leftover::Zero && negative,
            Rounding::Ceil => remainder != Leftover::Zero && !negative,
            Rounding::Trunc => false,
        };
        Some(Fraction { negative, numer: whole.checked_add(away_from_zero.into())?, denom: 1 })
    }
}
