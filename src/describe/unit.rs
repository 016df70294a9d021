//! The properties of a unit, read from the packed tables or from a user's `static`.

use core::mem::replace;
use core::ptr;

use unitful_syntax::{Coefficient, Exponent, Prefixes, prefixes_of, symbol_of};

use super::builtin::{self, PackedSize};
use super::{BasePower, Chain, Nature, Radix, RadixPower, Unit};

impl Unit {
    /// The unit in this row of the catalogue.
    #[inline]
    pub const fn builtin(row: usize) -> Self {
        Self::Builtin(row as u16)
    }

    /// The symbol that is printed.
    #[inline]
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Builtin(row) => symbol_of(row as usize),
            Self::Described(info) => info.symbol,
            Self::Number(_) => "",
        }
    }

    /// The English name, which orders printed units.
    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::Builtin(row) => builtin::name(row),
            Self::Described(info) => info.name,
            Self::Number(_) => "",
        }
    }

    /// The prefixes that it takes.
    #[inline]
    pub const fn prefixes(self) -> Prefixes {
        match self {
            Self::Builtin(row) => prefixes_of(row as usize),
            Self::Described(info) => info.prefixes,
            Self::Number(_) => Prefixes::None,
        }
    }

    /// Its dimension, with each base once.
    #[inline]
    pub const fn dimension(self) -> Chain<'static, BasePower> {
        match self {
            Self::Builtin(row) => builtin::dimension(row),
            Self::Described(info) => info.dimension,
            Self::Number(_) => Chain::EMPTY,
        }
    }

    /// Its size in coherent units, with each radix once. For an affine unit this is the size of
    /// one degree, and for a level the size of the reference.
    #[inline]
    pub const fn size(self) -> Size {
        match self {
            Self::Builtin(row) => Size::Builtin(PackedSize::of(row)),
            Self::Described(info) => Size::Described(info.size),
            Self::Number(number) => Size::of_number(number),
        }
    }

    /// How its numbers relate to the quantity measured.
    #[inline]
    pub const fn nature(self) -> Nature {
        *self.nature_ref()
    }

    #[inline]
    pub(super) const fn nature_ref(self) -> &'static Nature {
        match self {
            Self::Builtin(row) => builtin::nature(row),
            Self::Described(info) => &info.nature,
            Self::Number(_) => &Nature::Scalar,
        }
    }

    /// The power of the radian in its definition, which its dimension does not show.
    #[inline]
    pub const fn angle(self) -> i8 {
        match self {
            Self::Builtin(row) => builtin::angle(row),
            Self::Described(info) => info.angle,
            Self::Number(_) => 0,
        }
    }

    /// The numerator and the denominator of its size, if it is a built-in scalar unit and they fit.
    #[inline]
    pub const fn fraction(self) -> Option<[u64; 2]> {
        match self {
            Self::Builtin(row) => builtin::fraction(row),
            _ => None,
        }
    }

    /// The number, if this is one.
    #[inline]
    pub const fn as_number(self) -> Option<Coefficient> {
        match self {
            Self::Number(number) => Some(number),
            _ => None,
        }
    }

    /// A number that is equal for equal units.
    #[inline]
    pub fn fingerprint(self) -> usize {
        match self {
            Self::Builtin(row) => usize::from(row) + 1,
            Self::Described(info) => ptr::from_ref(info).addr(),
            Self::Number(_) => 0,
        }
    }
}

/// An iterator over the factors of the size of a unit, for `const fn`s.
#[derive(Clone, Copy)]
pub enum Size {
    Builtin(PackedSize),
    Described(Chain<'static, RadixPower>),
    /// `2^twos × 5^fives × rest`. The rest is not split, so it alone may be no prime.
    Number {
        twos: i32,
        fives: i32,
        rest: u64,
    },
}

impl Size {
    #[cfg_attr(debug_assertions, inline)]
    const fn of_number(number: Coefficient) -> Self {
        let (digits, power) = (number.digits(), number.power() as i32);
        let twos = digits.trailing_zeros();
        let (mut fives, mut rest) = (power, digits >> twos);
        while rest % 5 == 0 {
            (fives, rest) = (fives + 1, rest / 5);
        }
        Self::Number { twos: power + twos as i32, fives, rest }
    }

    /// Takes the next factor off: `Iterator::next` for `const fn`s.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn pop(&mut self) -> Option<RadixPower> {
        let (base, power) = match self {
            Self::Builtin(powers) => return powers.pop(),
            Self::Described(powers) => return powers.pop().copied(),
            Self::Number { twos, .. } if *twos != 0 => (2, replace(twos, 0)),
            Self::Number { fives, .. } if *fives != 0 => (5, replace(fives, 0)),
            Self::Number { rest, .. } if *rest != 1 => (replace(rest, 1), 1),
            Self::Number { .. } => return None,
        };
        Some(RadixPower { radix: Radix::Prime(base), exponent: Exponent::whole(power) })
    }
}
