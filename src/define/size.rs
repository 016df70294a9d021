//! The size of a user's unit as data, worked out by constants from the units that define it.

use unitful_syntax::Exponent;

use crate::describe::{Chain, Radix, RadixPower, Terms};

/// A number times the size of some units, divided by the size of others.
#[derive(Clone, Copy)]
pub struct SizeProduct {
    number: Chain<'static, RadixPower>,
    units: Terms<'static>,
    divisor: Terms<'static>,
}

impl SizeProduct {
    /// The size of `number` of these units.
    #[inline]
    pub const fn new(number: Chain<'static, RadixPower>, units: Terms<'static>) -> Self {
        Self { number, units, divisor: Chain::EMPTY }
    }

    /// The size of `units` divided by that of `divisor`.
    #[inline]
    pub(super) const fn quotient(units: Terms<'static>, divisor: Terms<'static>) -> Self {
        Self { number: Chain::EMPTY, units, divisor }
    }

    /// The power of the radian in the units.
    #[inline]
    pub const fn angle(self) -> i8 {
        self.units.angle()
    }

    /// The number of factors.
    #[inline]
    pub const fn count(self) -> usize {
        let (mut count, mut last) = (0, None);
        while let Some(power) = self.next_after(last) {
            (count, last) = (count + 1, Some(power.radix));
        }
        count
    }

    /// The factors, with each radix once. `N` is their [`count`](Self::count).
    #[inline]
    pub const fn to_array<const N: usize>(self) -> [RadixPower; N] {
        let mut powers = [RadixPower { radix: Radix::Pi, exponent: Exponent::ONE }; N];
        let (mut index, mut last) = (0, None);
        while let Some(power) = self.next_after(last) {
            powers[index] = power;
            (index, last) = (index + 1, Some(power.radix));
        }
        powers
    }

    /// The factor that follows the one of the radix `last`, or the first factor for `None`.
    #[inline]
    pub(super) const fn next_after(self, mut last: Option<Radix>) -> Option<RadixPower> {
        loop {
            let mut search = Search { last, found: None };
            let mut number = self.number;
            while let Some(power) = number.pop() {
                search.include(*power, Exponent::ONE);
            }
            search.include_units(self.units, Exponent::ONE);
            search.include_units(self.divisor, Exponent::whole(-1));
            match search.found {
                Some(cancelled) if cancelled.exponent.numer == 0 => last = Some(cancelled.radix),
                found => return found,
            }
        }
    }
}

/// A search for the lowest radix above `last`, and for the sum of its exponents.
struct Search {
    last: Option<Radix>,
    found: Option<RadixPower>,
}

impl Search {
    /// Includes `factor` to the power `times`.
    #[inline]
    const fn include(&mut self, RadixPower { radix, exponent }: RadixPower, times: Exponent) {
        if matches!(self.last, Some(last) if rank(radix) <= rank(last)) {
            return;
        }
        let earlier = match self.found {
            Some(found) if rank(found.radix) < rank(radix) => return,
            Some(found) if rank(found.radix) == rank(radix) => found.exponent,
            _ => Exponent::ZERO,
        };
        let exponent = in_range(earlier.checked_add(in_range(exponent.checked_mul(times))));
        self.found = Some(RadixPower { radix, exponent });
    }

    /// Includes the size of `units` to the power `times`.
    #[inline]
    const fn include_units(&mut self, mut units: Terms<'_>, times: Exponent) {
        while let Some(term) = units.pop() {
            let times = in_range(term.exponent.checked_mul(times));
            let mut size = term.unit.size();
            while let Some(power) = size.pop() {
                self.include(power, times);
            }
            let exponent = Exponent::whole(term.prefix.power() as i32);
            self.include(RadixPower { radix: Radix::Prime(2), exponent }, times);
            if term.prefix.radix() == 10 {
                self.include(RadixPower { radix: Radix::Prime(5), exponent }, times);
            }
        }
    }
}

/// The number by which a radix sorts, in the sizes of built-in units too.
#[inline]
const fn rank(radix: Radix) -> u64 {
    match radix {
        Radix::Prime(prime) => prime,
        Radix::Pi => 1,
        Radix::Ln10 => 4,
    }
}

#[inline]
const fn in_range(exponent: Option<Exponent>) -> Exponent {
    exponent.expect("the size is too extreme; define the unit with smaller powers")
}
