//! Parsing with users' own units and conventions.

use core::fmt::{self, Debug, Display};

use unitful_syntax::{DecimalMark, Exponent, Prefix, is_symbol, spells};

#[cfg(any(feature = "ucum", feature = "udunits"))]
use super::Dialect;
use super::own_units::OwnUnits;
use super::symbols::Symbols;
use super::{ParseError, collect, read};
use crate::describe::{Printed, Term, Terms, Unit, from_fn};
use crate::dynamic::{DynNumber, DynQuantity, DynUnits};
use crate::units::Units;

/// The most units in a registry.
const CAPACITY: usize = 256;

/// A parser that knows up to 256 units of your own besides the built-in ones.
///
/// Your symbols take precedence over built-in ones. The exception is a whole built-in symbol such
/// as `min`, which wins over a prefixed form of one of yours. A registry is a plain value: nothing
/// is global, and nothing is allocated.
///
/// ```
/// use unitful::prelude::*;
///
/// unit! { Smoot = "67 in", symbol = "smoot", prefixes }
///
/// let registry = Registry::new().with(Smoot)?;
/// let bridge = registry.parse("3 ksmoot")?;
/// assert_eq!(bridge.try_to(u!("in"))?.value(), 201_000.0);
/// assert_eq!(registry.parse_units("smoot/s")?, u!("{Smoot}/s"));
/// assert_eq!(registry.parse_as::<u32>("2 smoot 3 in")?.to_string(), "137 in");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
#[doc(alias = "register")]
pub struct Registry {
    units: [&'static Unit; CAPACITY],
    len: usize,
    mark: DecimalMark,
    #[cfg(any(feature = "ucum", feature = "udunits"))]
    dialect: Option<Dialect>,
}

impl Registry {
    /// Creates a registry that knows only the built-in units. [`Registry`] has an example.
    #[inline]
    pub const fn new() -> Self {
        Self {
            units: [&Term::ONE.unit; CAPACITY],
            len: 0,
            mark: DecimalMark::Point,
            #[cfg(any(feature = "ucum", feature = "udunits"))]
            dialect: None,
        }
    }

    /// Adds a unit, with the prefixes that it takes. [`Registry`] has an example.
    ///
    /// # Errors
    ///
    /// Returns an error if the unit's symbol is already registered or cannot be read in text, if
    /// the unit is a product, a power or a prefixed unit, or if the registry is full.
    pub fn with<U: Units>(self, _unit: U) -> Result<Self, RegistryError> {
        let unit = const { &U::TERMS };
        self.with_terms(*unit).map_err(|reason| RegistryError { unit, reason })
    }

    #[inline]
    fn with_terms(mut self, terms: Terms<'static>) -> Result<Self, Reason> {
        let Some(Term { unit, prefix: Prefix::NONE, exponent: Exponent::ONE }) = terms.only()
        else {
            return Err(Reason::NotPlain);
        };
        if !is_symbol(unit.symbol()) {
            return Err(Reason::Unreadable);
        }
        let is_same = |known: &&Unit| {
            spells(unit.symbol(), known.symbol(), known.prefixes()) == Some(Prefix::NONE)
        };
        if let Some(&&known) = self.symbols().own.registered.iter().find(|known| is_same(known)) {
            return Err(if known == *unit { Reason::Twice } else { Reason::Clash(known.name()) });
        }
        *self.units.get_mut(self.len).ok_or(Reason::Full)? = unit;
        self.len += 1;
        Ok(self)
    }

    /// Makes the registry read `1,500` as 1.5 and `1.500` as 1500. Numbers that can be read in only
    /// one way, such as `1.5` and `1,234.5`, keep their meaning.
    ///
    /// ```
    /// use unitful::prelude::*;
    ///
    /// let german = Registry::new().with_decimal_comma();
    /// assert_eq!(german.parse("1,500 m")?.value(), 1.5);
    /// assert_eq!(german.parse("1.500 m")?.value(), 1500.0);
    /// # Ok::<(), unitful::ParseError>(())
    /// ```
    #[must_use]
    #[inline]
    pub const fn with_decimal_comma(self) -> Self {
        Self { mark: DecimalMark::Comma, ..self }
    }

    /// Makes the registry read units by the grammar and the table of a standard, in place of the
    /// default ones. It still knows the units that you add. [`Dialect`] has an example.
    #[cfg(any(feature = "ucum", feature = "udunits"))]
    #[must_use]
    #[inline]
    pub const fn with_dialect(self, dialect: Dialect) -> Self {
        Self { dialect: Some(dialect), ..self }
    }

    /// Reads a quantity. [`Registry`] has an example.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`uparse`](crate::uparse).
    #[inline]
    pub fn parse(&self, text: &str) -> Result<DynQuantity, ParseError> {
        self.parse_as(text)
    }

    /// Reads a quantity with the number type `T`. [`Registry`] has an example.
    ///
    /// # Errors
    ///
    /// Returns an error in the same cases as [`uparse`](crate::uparse), and if `T` is an exact type
    /// that cannot hold the number.
    pub fn parse_as<T: DynNumber>(&self, text: &str) -> Result<DynQuantity<T>, ParseError> {
        self.quantity_with(text, &self.symbols())
    }

    /// Reads a quantity by the grammar of this registry.
    pub(super) fn quantity_with<T: DynNumber>(
        &self,
        text: &str,
        symbols: &Symbols<'_>,
    ) -> Result<DynQuantity<T>, ParseError> {
        #[cfg(any(feature = "ucum", feature = "udunits"))]
        if let Some(dialect) = self.dialect {
            return dialect.quantity(text, symbols);
        }
        read::as_written(text, symbols)
    }

    /// Reads a unit string. [`Registry`] has an example.
    ///
    /// # Errors
    ///
    /// Returns an error if the text is not a unit string, is ambiguous, or exceeds a
    /// [limit](crate::guide::run_time#limits).
    #[inline]
    pub fn parse_units(&self, text: &str) -> Result<DynUnits, ParseError> {
        self.units_with(text, &self.symbols())
    }

    /// Reads a unit string by the grammar of this registry.
    #[inline]
    pub(super) fn units_with(
        &self,
        text: &str,
        symbols: &Symbols<'_>,
    ) -> Result<DynUnits, ParseError> {
        #[cfg(any(feature = "ucum", feature = "udunits"))]
        if let Some(dialect) = self.dialect {
            return dialect.units(text, symbols.own.registered);
        }
        collect::units(text, symbols)
    }

    /// Whether a standard fixes the meaning of each spelling.
    #[inline]
    pub(super) fn has_dialect(&self) -> bool {
        #[cfg(any(feature = "ucum", feature = "udunits"))]
        if self.dialect.is_some() {
            return true;
        }
        false
    }

    #[inline]
    pub(super) fn symbols(&self) -> Symbols<'_> {
        let own = OwnUnits { registered: &self.units[..self.len], ..OwnUnits::NONE };
        Symbols { own, mark: self.mark, ..Symbols::BUILT_IN }
    }
}

impl Default for Registry {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl Debug for Registry {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbols = self.symbols().own.registered.iter().map(|unit| unit.symbol());
        let symbols = from_fn(|f| f.debug_list().entries(symbols.clone()).finish());
        let mut fields = f.debug_struct("Registry");
        fields.field("symbols", &symbols).field("decimal_mark", &self.mark);
        #[cfg(any(feature = "ucum", feature = "udunits"))]
        if let Some(dialect) = &self.dialect {
            fields.field("dialect", dialect);
        }
        fields.finish()
    }
}

/// The error for a unit that [`Registry::with`] cannot add.
///
/// ```
/// use unitful::prelude::*;
///
/// unit! { Smoot = "67 in", symbol = "smoot" }
///
/// let error = Registry::new().with(Smoot)?.with(Smoot).unwrap_err();
/// assert!(error.to_string().starts_with("the symbol `smoot` is registered twice"));
/// # Ok::<(), unitful::RegistryError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct RegistryError {
    unit: &'static Terms<'static>,
    reason: Reason,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reason {
    NotPlain,
    Unreadable,
    Twice,
    /// The name of the other unit that has the symbol.
    Clash(&'static str),
    Full,
}

impl Display for RegistryError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit = Printed(*self.unit);
        match self.reason {
            Reason::NotPlain => write!(
                f,
                "`{unit}` is not one named unit; register each unit alone, without prefix or power"
            ),
            Reason::Unreadable => write!(
                f,
                "the symbol `{unit}` cannot be read in text; choose one without spaces or operators"
            ),
            Reason::Twice => {
                write!(f, "the symbol `{unit}` is registered twice; add the unit once")
            }
            Reason::Clash(known) => write!(
                f,
                "the symbol `{unit}` is registered twice, for `{known}` and for `{}`; \
                 change the symbol of one",
                self.unit.only().map_or("", |term| term.unit.name())
            ),
            Reason::Full => {
                write!(f, "there is no room for `{unit}`; the limit is {CAPACITY} units")
            }
        }
    }
}

impl Debug for RegistryError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RegistryError").field(&format_args!("{self}")).finish()
    }
}

impl core::error::Error for RegistryError {}
