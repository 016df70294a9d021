//! What can be asked of a term, and of a product of terms.

use core::slice;

use unitful_syntax::{Buffer, Coefficient, Exponent, Prefix, is_spelling};

use super::{Nature, Term, Terms, Unit};

impl Term {
    /// Whether this is a built-in unit whose symbol, with its prefix, already means another unit. The
    /// femtotonne is one, because `ft` is the foot.
    #[inline]
    pub const fn is_hidden(&self) -> bool {
        let mut printed = Buffer::<32>::EMPTY;
        matches!(self.unit, Unit::Builtin(_))
            && self.prefix.index() != 0
            && printed.push(self.prefix.symbol())
            && printed.push(self.unit.symbol())
            && is_spelling(printed.as_str())
    }

    /// The number 1, which no product holds. It fills the unused places of an array.
    pub const ONE: Self = Self {
        unit: Unit::Number(Coefficient::ONE),
        prefix: Prefix::NONE,
        exponent: Exponent::ONE,
    };

    /// Whether both are powers of one unit with one prefix.
    #[inline]
    pub fn has_same_unit(&self, other: &Self) -> bool {
        self.unit == other.unit && self.prefix == other.prefix
    }
}

impl PartialEq for Term {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.has_same_unit(other) && self.exponent == other.exponent
    }
}

impl Eq for Term {}

impl<'a> Terms<'a> {
    /// The nature of the whole product, which is that of its first term.
    #[inline]
    pub const fn nature(self) -> Nature {
        *self.nature_ref()
    }

    #[inline]
    const fn nature_ref(mut self) -> &'static Nature {
        match self.pop() {
            Some(term) => term.unit.nature_ref(),
            None => &Nature::Scalar,
        }
    }

    /// The units without their tick, and the tick. Scalar units have none.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn split_tick(self) -> (Self, Self) {
        let mut tick = self;
        match (self.nature_ref(), tick.pop()) {
            (Nature::Scalar, _) | (_, None) => (self, Self::EMPTY),
            (_, Some(scale)) => (Self::new(slice::from_ref(scale)), tick),
        }
    }

    /// The tick of an affine unit or a level, times `units`.
    #[inline]
    pub const fn tick_times(self, units: &'a Self) -> Self {
        self.with_first_replaced(units)
    }

    /// The units of a difference: the absolute scale of an affine unit, and any other units as they are.
    #[inline]
    pub const fn interval(self) -> Self {
        match self.nature_ref() {
            Nature::Affine { absolute, .. } => self.tick_times(absolute),
            _ => self,
        }
    }

    /// The power of the radian in the product: 1 for `rpm`, 0 for `Hz` and -1 for `N m/deg`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn angle(mut self) -> i8 {
        let mut sum = 0_i8;
        while let Some(Term { unit, exponent, .. }) = self.pop() {
            let power = unit.angle() as i32 * exponent.numer() / exponent.denom();
            sum = sum.wrapping_add(power as i8);
        }
        sum
    }
}
