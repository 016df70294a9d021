//! The parts of run-time units, for programs that show them in a way of their own.

use core::fmt::{self, Debug, Display, Formatter};

use num_rational::Ratio;
use unitful_syntax::Buffer;

use super::english::name;
use super::spelled::{Spelled, symbol};
use crate::describe::{Term, Unit, fmt_words, from_fn};
use crate::dynamic::DynUnits;
use crate::units::Units;

impl DynUnits {
    /// The run-time form of a unit type. Unlike `From`, it works in `const` items.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// const SPEEDS: [DynUnits; 2] = [DynUnits::of(u!("km/h")), DynUnits::of(u!("mph"))];
    /// assert_eq!(SPEEDS.map(|units| units.pretty().to_string()), ["km/h", "mph"]);
    /// ```
    pub const fn of<U: Units>(_units: U) -> Self {
        const { Self::from_terms(U::TERMS) }
    }

    /// The factors of the product, in the order in which `pretty` prints them. Base units stay as
    /// they are.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let units: DynUnits = "km/h^2".parse()?;
    /// let factors: Vec<String> = units
    ///     .factors()
    ///     .map(|factor| format!("{} {} {}", factor.symbol(), factor.name(), factor.exponent()))
    ///     .collect();
    /// assert_eq!(factors, ["km kilometer 1", "h hour -2"]);
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    #[inline]
    pub fn factors(&self) -> impl Iterator<Item = UnitFactor> + Clone + use<> {
        let units = *self;
        let at = move |index| UnitFactor(*Spelled::new(units.terms()).at(index).0);
        (0..self.terms().iter().count()).map(at)
    }
}

/// One unit of a product, with its prefix and its exponent. [`DynUnits::factors`] gives them, and has
/// an example.
///
/// A number in the units, such as the 100 of `L/100km`, is a factor too. Its digits are its symbol
/// and its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct UnitFactor(Term);

impl UnitFactor {
    /// The symbol with its prefix, such as `km`. [`DynUnits::factors`] has an example.
    #[inline]
    pub fn symbol(&self) -> Spelling {
        self.spelled(symbol(&self.0))
    }

    /// The English name with its prefix, in the singular, such as `kilometer`. A unit that you
    /// defined is named after its type. [`DynUnits::factors`] has an example.
    #[inline]
    pub fn name(&self) -> Spelling {
        self.spelled(match self.0.unit {
            Unit::Builtin(_) => name(&self.0, false),
            unit => [self.0.prefix.name(), unit.name()],
        })
    }

    /// The exponent, which is negative for a divisor and a fraction for a root.
    /// [`DynUnits::factors`] has an example.
    #[inline]
    pub fn exponent(&self) -> Ratio<i32> {
        Ratio::new_raw(self.0.exponent.numer(), self.0.exponent.denom())
    }

    #[inline]
    fn spelled(&self, [prefix, unit]: [&'static str; 2]) -> Spelling {
        let digits = self.0.unit.as_number().map_or(Buffer::EMPTY, |it| Buffer::printed(&it));
        Spelling { prefix, unit, digits }
    }
}

impl Debug for UnitFactor {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (f.debug_struct("UnitFactor").field("symbol", &self.symbol()))
            .field("exponent", &format_args!("{}", self.exponent()))
            .finish()
    }
}

/// The symbol or the name of a [`UnitFactor`]. It prints, and compares with a string.
///
/// It is not a `&str`, since a prefix and a unit are stored apart and nothing is allocated.
///
/// ```
/// use unitful::prelude::*;
///
/// let factor = DynUnits::of(u!("mV")).factors().next().unwrap();
/// assert_eq!(factor.symbol(), "mV");
/// assert_eq!(format!("{:>10}", factor.name()), " millivolt");
/// ```
#[derive(Clone, Copy)]
pub struct Spelling {
    prefix: &'static str,
    unit: &'static str,
    digits: Buffer<31>,
}

impl Spelling {
    #[inline]
    fn bytes(&self) -> impl Iterator<Item = u8> {
        [self.prefix, self.unit, self.digits.as_str()].into_iter().flat_map(str::bytes)
    }
}

impl Display for Spelling {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (Self { prefix, unit, .. }, digits) = (self, self.digits.as_str());
        fmt_words(&from_fn(|out| write!(out, "{prefix}{unit}{digits}")), f)
    }
}

impl Debug for Spelling {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

impl PartialEq for Spelling {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bytes().eq(other.bytes())
    }
}

impl Eq for Spelling {}

impl PartialEq<&str> for Spelling {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        self.bytes().eq(other.bytes())
    }
}
