//! Natural numbers of up to 768 bits.

use core::cmp::Ordering;

use super::soft::Soft;

/// Room to compare two 128-bit ratios across a 256-bit factor and two 64-bit zero points.
const LIMBS: usize = 12;

/// A natural number in base 2^64, lowest limb first.
#[derive(Clone, Copy)]
pub struct Big {
    limbs: [u64; LIMBS],
    /// The limbs from this one on are zero, and the one before it is not.
    len: usize,
}

/// A number below 2^256, in less space than a [`Big`].
pub type Packed = [u64; 4];

impl Big {
    pub const ONE: Self = Self::new(1);

    #[inline]
    pub const fn new(number: u128) -> Self {
        Self::unpack([number as u64, (number >> 64) as u64, 0, 0])
    }

    #[inline]
    pub const fn unpack([a, b, c, d]: Packed) -> Self {
        Self::trimmed([a, b, c, d, 0, 0, 0, 0, 0, 0, 0, 0], 4)
    }

    #[inline]
    pub const fn pack(&self) -> Option<Packed> {
        let [a, b, c, d, ..] = self.limbs;
        if self.len <= 4 { Some([a, b, c, d]) } else { None }
    }

    #[inline]
    const fn trimmed(limbs: [u64; LIMBS], mut len: usize) -> Self {
        while len > 0 && limbs[len - 1] == 0 {
            len -= 1;
        }
        Self { limbs, len }
    }

    #[inline]
    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    #[inline]
    const fn bits(&self) -> usize {
        match self.len {
            0 => 0,
            len => 64 * len - self.limbs[len - 1].leading_zeros() as usize,
        }
    }

    #[inline]
    pub const fn compare(&self, other: &Self) -> Ordering {
        let mut index = if self.len > other.len { self.len } else { other.len };
        while index > 0 {
            index -= 1;
            if self.limbs[index] != other.limbs[index] {
                let less = self.limbs[index] < other.limbs[index];
                return if less { Ordering::Less } else { Ordering::Greater };
            }
        }
        Ordering::Equal
    }

    /// The sum, or `None` where it might not fit.
    #[inline]
    pub const fn plus(&self, other: &Self) -> Option<Self> {
        let len = 1 + if self.len > other.len { self.len } else { other.len };
        if len > LIMBS {
            return None;
        }
        let (mut limbs, mut carry, mut index) = ([0; LIMBS], 0, 0);
        while index < len {
            carry += self.limbs[index] as u128 + other.limbs[index] as u128;
            limbs[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        Some(Self::trimmed(limbs, len))
    }

    /// The difference from a number that is no larger.
    #[inline]
    pub const fn minus(&self, other: &Self) -> Self {
        let (mut limbs, mut borrow, mut index) = ([0; LIMBS], 0, 0);
        while index < self.len {
            borrow += self.limbs[index] as i128 - other.limbs[index] as i128;
            limbs[index] = borrow as u64;
            borrow >>= 64;
            index += 1;
        }
        Self::trimmed(limbs, self.len)
    }

    /// The product, or `None` where it might not fit.
    #[inline]
    pub const fn times(&self, other: &Self) -> Option<Self> {
        if self.len + other.len > LIMBS {
            return None;
        }
        let (mut limbs, mut row) = ([0; LIMBS], 0);
        while row < self.len {
            let (mut carry, mut column) = (0, 0);
            while column < other.len {
                carry += self.limbs[row] as u128 * other.limbs[column] as u128;
                carry += limbs[row + column] as u128;
                limbs[row + column] = carry as u64;
                carry >>= 64;
                column += 1;
            }
            limbs[row + column] = carry as u64;
            row += 1;
        }
        Some(Self::trimmed(limbs, self.len + other.len))
    }

    /// The product with `base^power`, or `None` where it might not fit. `base` is at least 2.
    #[inline]
    pub const fn times_power(mut self, base: u64, mut power: u64) -> Option<Self> {
        while power > 0 {
            let mut limb = 1_u64;
            while let (1.., Some(next)) = (power, limb.checked_mul(base)) {
                (limb, power) = (next, power - 1);
            }
            let Some(product) = self.times(&Self::new(limb as u128)) else { return None };
            self = product;
        }
        Some(self)
    }

    /// The quotient and the remainder, or `None` if the quotient does not fit or `divisor` is zero.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> Option<(u128, Self)> {
        if self.len <= 1 && divisor.len == 1 {
            let (dividend, divisor) = (self.limbs[0], divisor.limbs[0]);
            let quotient = dividend.checked_div(divisor)?;
            return Some((quotient.into(), Self::new((dividend - quotient * divisor).into())));
        }
        let mut quotient = Some(0);
        let rest = self.rest_after(divisor, |shift| {
            quotient = quotient.zip(1u128.checked_shl(shift)).map(|(bits, bit)| bits | bit);
        });
        quotient.zip(rest)
    }

    /// The remainder, or `None` if `divisor` is zero. `on_bit` gets each set bit of the quotient.
    #[inline]
    pub fn rest_after(&self, divisor: &Self, mut on_bit: impl FnMut(u32)) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        let mut rest = *self;
        for shift in (0..(self.bits() + 1).saturating_sub(divisor.bits())).rev() {
            let multiple = divisor.shifted_left(shift);
            if rest.compare(&multiple).is_ge() {
                on_bit(shift as u32);
                rest = rest.minus(&multiple);
            }
        }
        Some(rest)
    }

    /// The product with `2^shift`, which must fit.
    #[inline]
    fn shifted_left(&self, shift: usize) -> Self {
        let (mut limbs, mut carry) = ([0; LIMBS], 0);
        for (target, &limb) in limbs[shift / 64..].iter_mut().zip(&self.limbs) {
            carry |= u128::from(limb) << (shift % 64);
            *target = carry as u64;
            carry >>= 64;
        }
        Self::trimmed(limbs, LIMBS)
    }

    #[inline]
    pub const fn to_soft(self) -> Soft {
        let (mut sum, mut index) = (Soft::ZERO, self.len);
        while index > 0 {
            index -= 1;
            sum = sum.plus(Soft::new(false, self.limbs[index] as u128, 64 * index as i64));
        }
        sum
    }
}
